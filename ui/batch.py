"""Batch mode fails at its very end for any algorithm with an HTML output, by a slip of QGIS's."""

from __future__ import annotations

import time
from typing import Any, Callable


def mend_results_list() -> Callable[[], None]:
    """Supply the time that batch mode forgets to give, and return what undoes that."""
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return lambda: None
    theirs = resultsList.addResult

    def add(*given: Any, **named: Any) -> Any:
        if not given:
            named.setdefault("timestamp", time.localtime())
        return theirs(*given, **named)

    resultsList.addResult = add
    return lambda: vars(resultsList).pop("addResult", None)

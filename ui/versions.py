"""Processing's dialog, which QGIS 4 has renamed and changed."""

from __future__ import annotations

import importlib
from contextlib import suppress
from typing import Any

_HOMES = {"AlgorithmDialog": "AlgorithmDialog", "algorithm_widget": "AlgorithmWidget"}


def dialog_class() -> Any:
    for module, name in _HOMES.items():
        with suppress(ImportError, AttributeError):
            return getattr(importlib.import_module(f"processing.gui.{module}"), name)
    return None


def wrappers_of(dialog: Any) -> dict[str, Any]:
    """Each parameter's widget wrapper, by name. In later versions a method lists them."""
    found = getattr(dialog.mainWidget(), "wrappers", {})
    return {own.parameterDefinition().name(): own for own in found()} if callable(found) else found

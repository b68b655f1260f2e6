"""Who reads a message: the log of a script or of a dialog, a report, or a figure."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from ..core.base.messages import say
from .translation import Translator, interface_language, language


def _algorithms() -> dict[str, Any]:
    provider = QgsApplication.processingRegistry().providerById("macroseis")
    found = provider.algorithms() if provider else ()
    return {each.name(): each for each in found if each.name().islower()}  # not the models


def on_desktop() -> bool:
    return getattr(sys.modules.get("qgis.utils"), "iface", None) is not None


class Wording(Translator):
    """Parameters and algorithms go by their labels if ``labelled``, and else by their ids.

    A parameter that the running algorithm lacks is given with the algorithm that has it.
    """

    def __init__(
        self, algorithm: Any = None, labelled: bool = True, in_print: bool = False
    ) -> None:
        self._algorithm, self._labelled, self.in_print = algorithm, labelled, in_print

    def number(self, value: float, pattern: str) -> str:
        text = super().number(value, pattern)
        return text.replace("%", " %") if self.in_print else text

    def parameter(self, name: str, source: str) -> str:
        if self._algorithm is not None and self._algorithm.parameterDefinition(name):
            return self._named(self._algorithm, name)
        known = _algorithms()
        owners = [key for key in (source, *sorted(known)) if key in known]
        owner = next((key for key in owners if known[key].parameterDefinition(name)), None)
        if owner is None:
            return name
        named = self._named(known[owner], name)
        return self(say("{option} (an option of {owner})", option=named, owner=self.tool(owner)))

    def _named(self, algorithm: Any, name: str) -> str:
        if not self._labelled:
            return name
        if language() != interface_language():
            algorithm = algorithm.create()  # its labels are made in the language of the moment
        return f"‘{algorithm.parameterDefinition(name).description()}’"

    def tool(self, name: str) -> str:
        found = _algorithms().get(name) if self._labelled else None
        return f"‘{found.displayName()}’" if found else super().tool(name)

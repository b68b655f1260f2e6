"""Processing's own dialog, opened on the layers that suit."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject

from ..processing.compat import plain
from ..processing.dialogs import AS_THEY_ARE, relabel, relabel_laws
from ..processing.translation import tr
from . import preselect
from .study_dialog import StudyExtras
from .updating import open_study
from .versions import dialog_class, wrappers_of


def make_dialog(iface: Any, algorithm: Any, parent: Any) -> Any:
    """None where Processing is not as we know it, which leaves the dialog to it."""
    if (kind := dialog_class()) is None:
        return None
    dialog = kind(algorithm, parent=iface.mainWindow())
    if wrappers := wrappers_of(dialog):
        dialog.preselection = Preselection(dialog, iface.activeLayer())
        for each in algorithm.parameterDefinitions():
            if each.name() == "LAW":
                relabel_laws(wrappers["LAW"].wrappedWidget())
            elif each.type() == "enum" and each.name() not in AS_THEY_ARE:
                relabel(wrappers[each.name()].wrappedWidget(), {o: tr(o) for o in each.options()})
        if algorithm.name() == "study":
            dialog.extras = StudyExtras(dialog, iface)
    return dialog


class Preselection(QObject):
    """A layer that we chose gives way as soon as the user gives what it would clash with."""

    def __init__(self, dialog: Any, active: Any) -> None:
        super().__init__(dialog)
        self._wrappers = wrappers_of(dialog)
        self._context = dialog.mainWidget().processing_context
        self._algorithm = dialog.algorithm()
        self._ours: dict[str, Any] = {}
        self._watch("POINTS", self._follow_points)
        self._watch("EPICENTRE", self._follow_points)
        for name in ("INPUT", "FOLDER"):
            self._watch(name, self._give_way_to_file)
        for definition in self._algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() == "source" and name in ("POINTS", "INPUT"):
                self._choose(name, preselect.best_input(self._algorithm, name, active))
        if "LAYERS" in self._wrappers:
            self._choose("LAYERS", preselect.shown_results() or None)
        if "STUDY" in self._wrappers and (folder := open_study()):
            self._choose("STUDY", str(folder))
        self._follow_points()

    def _watch(self, name: str, react: Any) -> None:
        if name in self._wrappers:
            self._wrappers[name].widgetValueHasChanged.connect(react)

    def _value(self, name: str) -> Any:
        return plain(self._wrappers[name].parameterValue()) if name in self._wrappers else None

    def _choose(self, name: str, layer: Any) -> None:
        if layer is not None:
            self._wrappers[name].setParameterValue(layer, self._context)
            self._ours[name] = self._value(name)

    def _is_free(self, name: str) -> bool:
        """Whether a parameter is there, and holds no choice of the user's."""
        return name in self._wrappers and self._value(name) in (None, "", self._ours.get(name))

    def _withdraw(self, name: str) -> None:
        if self._is_free(name) and self._value(name):
            self._wrappers[name].setParameterValue(None, self._context)

    def _follow_points(self, *_: Any) -> None:
        points = None
        if self._value("POINTS") and not self._value("EPICENTRE"):
            values = {"POINTS": self._value("POINTS")}
            points = self._algorithm.parameterAsVectorLayer(values, "POINTS", self._context)
        for name, find in (
            ("EVENTS", preselect.own_earthquakes),
            ("RUPTURES", preselect.own_ruptures),
        ):
            if self._is_free(name):
                self._withdraw(name)
                self._choose(name, None if points is None else find(points))
        if self._is_free("ONLY_EVENT"):
            self._choose("ONLY_EVENT", "" if points is None else preselect.best_reported(points))

    def _give_way_to_file(self, *_: Any) -> None:
        if self._value("INPUT") or self._value("FOLDER"):
            self._withdraw("POINTS")

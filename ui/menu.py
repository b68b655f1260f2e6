"""The menu and toolbar."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import OverrideCursor

from .. import __version__
from ..core.base.errors import import_failure
from ..core.base.messages import message_of
from ..processing.base import Algorithm, icon
from ..processing.manual import manual_page
from ..processing.translation import tr
from ..processing.wording import Wording
from .batch import mend_results_list
from .dialogs import make_dialog
from .drawing import measure_drawn, start_drawing
from .models import edit_model, register_model_action
from .updating import Updater, make_whole, open_study

_MAPS = {
    "Map of attenuation tendencies": "regionalisation",
    "Map of residuals on basins": "residuals",
    "Map of rms[MI] contours": "location",
}
_ON_TOOLBAR = ("importintensities", "printlayout")
_MAIN = (
    *("findearthquakes", "downloadintensities", "importintensities", "importevents"),
    *("intensitymap", "tendencyfrompoints", "classifytendency", "residuals"),
    *("interpolateresiduals", "locate", "bakunwentworth", "printlayout"),
)
_REAL = {
    "Lisbon, 1755": ("ahead", "17551101_0930_000"),
    "Andalusia, 1884": ("ahead", "18841225_2108_000"),
    "Northridge, 1994": ("usgs", "ci3144585"),
    "Norcia, 2016": ("asmi", "20161030_0640_000"),
}


class Menu:
    """Its menu and toolbar own all the actions, so deleting those two leaves nothing behind."""

    def __init__(self, iface: Any, provider: Any) -> None:
        self.iface = iface
        self.dock: Any = None
        self.panel: Any = None
        self.menu = QMenu("&Macroseis", iface.mainWindow())
        self.menu.setObjectName("macroseisMenu")
        self.menu.setIcon(icon())
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar("Macroseis")
        self.toolbar.setObjectName("macroseisToolbar")

        study = provider.algorithm("study")
        self._add("study", f"{study.displayName()}…", icon(), partial(_open_dialog, study.id()))
        self.updater, title = Updater(iface), provider.algorithm("updatestudy").displayName()
        self._add("update", title, QgsApplication.getThemeIcon("mActionRefresh.svg"), self.update)
        back, undo = QgsApplication.getThemeIcon("mActionUndo.svg"), partial(self.update, True)
        self._add("undo", tr("Undo the last update"), back, undo, False)
        iface.projectRead.connect(make_whole)
        iface.mapCanvas().renderComplete.connect(self._name_towns)
        for name, group in _MAPS.items():
            self._add(f"map_{group}", f"{tr(name)}…", icon(group), partial(self._make_map, name))
        self.menu.addSeparator()
        self._add("place", tr("Place the rest"), icon("data"), self.show_panel, False)
        self._add(
            "draw", tr("Draw isoseismals"), icon("maps"), partial(start_drawing, iface), False
        )
        measure = partial(measure_drawn, iface)
        self._add(
            "measure", tr("Measure the drawn isoseismals"), icon("regionalisation"), measure, False
        )
        self.menu.addSeparator()
        self._add("example", tr("Open example"), icon("maps"), self.open_example, False)
        real = self.menu.addMenu(tr("Download a real earthquake"))
        for title, (service, key) in _REAL.items():
            values = {"SERVICE": service, "EVENT_ID": key}
            show = partial(_open_dialog, "macroseis:downloadintensities", values)
            real.addAction(f"{tr(title)}…", partial(self._guarded, show))
        self.menu.addSeparator()
        for algorithm in map(provider.algorithm, _MAIN):
            name, show = algorithm.name(), partial(_open_dialog, algorithm.id())
            self._add(
                name, f"{algorithm.displayName()}…", algorithm.icon(), show, name in _ON_TOOLBAR
            )
        self.menu.addSeparator()
        self._add("plot", tr("Intensity plot"), icon("laws"), self.show_dock)
        models = self.menu.addMenu(tr("Open a model in the builder"))
        for model in provider.algorithms():
            if isinstance(model, QgsProcessingModelAlgorithm):
                models.addAction(
                    model.displayName(), partial(self._guarded, partial(edit_model, model.id()))
                )
        help_icon = QgsApplication.getThemeIcon("mActionHelpContents.svg")
        self._add("manual", tr("Manual"), help_icon, _open_manual)
        self._remove_model_action = register_model_action()
        self._restore_results_list = mend_results_list()
        Algorithm.make_dialog = partial(make_dialog, iface)

    def _add(
        self, name: str, text: str, picture: QIcon, act: Callable[[], None], on_toolbar: bool = True
    ) -> None:
        action = self.menu.addAction(picture, text)
        action.setObjectName(f"macroseis_{name}")
        action.triggered.connect(lambda _=False: self._guarded(act))
        if on_toolbar:
            self.toolbar.addAction(action)

    def _guarded(self, act: Callable[[], None]) -> None:
        try:
            act()
        except ImportError as error:
            self.iface.messageBar().pushCritical("Macroseis", import_failure(error))
        except (QgsProcessingException, OSError) as error:
            self.iface.messageBar().pushCritical("Macroseis", Wording()(message_of(error)))

    def update(self, undo: bool = False) -> None:
        """With no study open, its folder is asked for."""
        if folder := open_study():
            self.updater.start(folder, undo)
        else:
            _open_dialog("macroseis:updatestudy", {"UNDO": "true"} if undo else None)

    def open_example(self) -> None:
        """The example is made once, in the user's profile."""
        from ..standalone.example import PROJECT, make_example

        folder = Path(QgsApplication.qgisSettingsDirPath(), "macroseis", f"example-{__version__}")
        if not (folder / PROJECT).exists():
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                make_example(folder)
        if self.iface.newProject(True):  # which asks about unsaved work
            self.iface.addProject(str(folder / PROJECT))

    def show_dock(self) -> None:
        if self.dock is None:
            from .dock import Dock

            self.dock = Dock(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)

    def _make_map(self, model: str) -> None:
        from .one_map import end_in_map

        end_in_map(self.iface, _open_dialog(f"macroseis:{model}"))

    def _name_towns(self, painter: Any) -> None:
        if open_study():
            from .town_names import write_names

            write_names(self.iface.mapCanvas(), painter)

    def show_panel(self) -> None:
        if self.panel is None:
            from .place_panel import PlacePanel

            self.panel = PlacePanel(self.iface, self.update)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        self.panel.reload()

    def remove(self) -> None:
        Algorithm.make_dialog = None
        self.iface.projectRead.disconnect(make_whole)
        self.iface.mapCanvas().renderComplete.disconnect(self._name_towns)
        self._remove_model_action()
        self._restore_results_list()
        for dock in (self.dock, self.panel):
            if dock is not None:
                dock.release()
                self.iface.removeDockWidget(dock)
        self.iface.pluginMenu().removeAction(self.menu.menuAction())
        self.iface.mainWindow().removeToolBar(self.toolbar)
        for widget in (self.dock, self.panel, self.toolbar, self.menu):
            if widget is not None:
                widget.setParent(None)
                widget.deleteLater()
        self.dock = self.panel = None


def _open_dialog(algorithm_id: str, values: dict[str, str] | None = None) -> Any:
    import processing

    if not hasattr(processing, "createAlgorithmDialog"):
        raise QgsProcessingException(tr("In this QGIS, open it from the Processing toolbox."))
    # Not execAlgorithmDialog, which trips over a dialog that was closed under another.
    dialog = processing.createAlgorithmDialog(algorithm_id, values or {})
    dialog.show()
    return dialog


def _open_manual() -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(manual_page())))

"""The panel in which a study's unplaced and doubtful reports are placed by hand."""

from __future__ import annotations

import re
from typing import Any, Callable

from qgis.core import QgsCsException, QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsDockWidget, QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QPushButton,
    QWidget,
)

from ..core.analysis.placings import OWN_PLACES, Finder, Waiting
from ..core.base.errors import MacroseisError
from ..core.base.messages import message_of, say
from ..core.base.values import parse_number
from ..core.geometry.gazetteer import Entry
from ..processing.layers.coordinates import transform_between, wgs84
from ..processing.styles import colours
from ..processing.translation import tr
from ..processing.wording import Wording
from .placings import Place, Placings
from .updating import open_study


class PlacePanel(QgsDockWidget):
    def __init__(self, iface: Any, update: Callable[[], None]) -> None:
        super().__init__(tr("Place the rest"), iface.mainWindow())
        self.setObjectName("macroseisPlacePanel")
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._placings: Placings | None = None
        self._finder: Finder | None = None
        self._waiting: list[Waiting] = []
        self._found: list[Entry] = []
        self._marks = [self._mark(colours.LINES[0], 10), self._mark(colours.INK, 20)]
        self._tool = QgsMapToolEmitPoint(self._canvas)
        self._tool.canvasClicked.connect(self._clicked)
        self._build(update)
        iface.projectRead.connect(self.reload)
        QgsProject.instance().layersWillBeRemoved.connect(self._let_go)
        self.closed.connect(self._leave_map)

    def _mark(self, colour: str, size: int) -> Any:
        mark = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PointGeometry)
        mark.setIcon(QgsRubberBand.IconType.ICON_X)
        mark.setIconSize(size)
        mark.setWidth(3)
        mark.setColor(QColor(colour))
        return mark

    def _build(self, update: Callable[[], None]) -> None:
        self.status, self.reports, self.candidates = QLabel(), QListWidget(), QListWidget()
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.earthquake, self.search, self.typed = QComboBox(), QLineEdit(), QLineEdit()
        self.earthquake.setToolTip(tr("The earthquake of a report that has no place yet."))
        self.search.setPlaceholderText(tr("Search the gazetteer"))
        self.typed.setPlaceholderText(tr("Or type longitude and latitude, and press Enter"))
        self.reports.currentRowChanged.connect(self._chosen)
        self.candidates.currentRowChanged.connect(self._show_candidate)
        self.search.returnPressed.connect(self._search)
        self.typed.returnPressed.connect(self._typed)
        grid = QGridLayout()
        wide = self.status, self.reports, self.earthquake, self.search, self.candidates, self.typed
        for row, widget in enumerate(wide):
            grid.addWidget(widget, row, 0, 1, 2)
        actions: dict[str, tuple[str, Callable[[], None]]] = {
            "take": (tr("Take this place"), self._take),
            "click": (tr("Click on the map"), lambda: self._canvas.setMapTool(self._tool)),
            "aside": (tr("Set aside"), lambda: self._settle(None)),
            "undo": (tr("Undo"), self._undo),
            "update": (tr("Update this study"), update),
        }
        self.buttons = {name: QPushButton(text) for name, (text, _) in actions.items()}
        for k, (name, (_, act)) in enumerate(actions.items()):
            self.buttons[name].clicked.connect(lambda _=False, act=act: act())
            grid.addWidget(self.buttons[name], len(wide) + k // 2, k % 2, 1, 1 + (name == "update"))
        self.setWidget(QWidget())
        self.widget().setLayout(grid)

    def reload(self) -> None:
        """Take up the study that is open now."""
        self._placings = self._finder = None
        self.earthquake.clear()
        try:
            if self.isVisible() and (folder := open_study()):
                self._placings = Placings(folder)
                self._finder = Finder(self._placings.bounds())
                self.earthquake.addItems(self._placings.earthquakes())
        except MacroseisError as error:
            self._refresh(message_of(error))
        else:
            self._refresh()

    def _let_go(self, removed: list[Any]) -> None:
        if self._placings and {self._placings.layer, self._placings.layer.id()} & set(removed):
            self._placings = None
            self._refresh()

    def _refresh(self, trouble: str = "") -> None:
        row = max(self.reports.currentRow(), 0)
        self._leave_map()
        self.reports.clear()
        self._waiting = self._placings.waiting() if self._placings else []
        doubtful = tr("in doubt")
        for report in self._waiting:
            doubt = "" if report.row is None else f" ({doubtful})"
            self.reports.addItem(f"{report.text}  {report.name}{doubt}")
        self.reports.setCurrentRow(min(row, len(self._waiting) - 1))
        self.earthquake.setVisible(self.earthquake.count() > 1)
        for widget in (self.typed, self.buttons["click"], self.buttons["aside"]):
            widget.setEnabled(bool(self._waiting))
        self.buttons["undo"].setEnabled(bool(self._placings and self._placings.undoings))
        self.buttons["update"].setEnabled(self._placings is not None)
        state = say(
            "Reports left to place: {count:,}. Your places are kept in {file}, in the study's "
            "folder.",
            count=len(self._waiting),
            file=OWN_PLACES,
        )
        self.status.setText(
            Wording()(trouble or (state if self._placings else say("Open a study first.")))
        )

    def _chosen(self, row: int) -> None:
        self.search.setText(self._waiting[row].name if 0 <= row < self.reports.count() else "")
        self._search()

    def _search(self) -> None:
        self.candidates.clear()
        self._found = self._finder.find(self.search.text()) if self._finder else []
        self.candidates.addItems(
            f"{e.name} ({e.region} {e.lon:.3f} {e.lat:.3f})" for e in self._found
        )
        self._draw(self._marks[0], self._found)
        self._show_candidate(-1)

    def _draw(self, mark: Any, entries: list[Entry]) -> None:
        places = QgsGeometry.fromMultiPointXY([QgsPointXY(e.lon, e.lat) for e in entries])
        mark.reset(QgsWkbTypes.GeometryType.PointGeometry)
        if entries:
            mark.setToGeometry(places, wgs84())

    def _show_candidate(self, row: int) -> None:
        chosen = self._found[row : row + 1] if row >= 0 else []
        self.buttons["take"].setEnabled(bool(chosen and self._waiting))
        self._draw(self._marks[1], chosen)
        place = self._marks[1].getPoint(0, 0) if chosen else None
        if place is not None and not self._canvas.extent().contains(place):
            self._canvas.setCenter(QgsPointXY(place))
            self._canvas.refresh()

    def _take(self) -> None:
        entry = self._found[self.candidates.currentRow()]
        self._settle((entry.lon, entry.lat))

    def _clicked(self, point: Any, _: Any) -> None:
        settings = self._canvas.mapSettings()
        to_degrees = transform_between(
            settings.destinationCrs(), wgs84(), settings.transformContext()
        )
        try:
            place = to_degrees.transform(point)
        except QgsCsException:  # the click is off the Earth
            return
        self._settle((place.x(), place.y()))

    def _typed(self) -> None:
        text = self.typed.text().strip()
        numbers = [
            parse_number(part)
            for part in re.split(r",?\s+|\s*;\s*" if re.search(r"[\s;]", text) else ",", text)
        ]
        if len(numbers) == 2 and abs(numbers[0]) <= 180 and abs(numbers[1]) <= 90:
            self.typed.clear()
            self._settle((numbers[0], numbers[1]))
        else:
            self.status.setText(
                tr("Write the longitude and then the latitude, such as -3.99 36.95.")
            )

    def _settle(self, place: Place | None) -> None:
        if self._placings is None or self.reports.currentRow() < 0:
            return
        report = self._waiting[self.reports.currentRow()]
        try:
            self._placings.settle(report, place, self.earthquake.currentText())
        except (MacroseisError, OSError) as error:
            self._refresh(message_of(error))
        else:
            self._refresh()

    def _undo(self) -> None:
        if self._placings:
            self._placings.undo()
            self._refresh()

    def _leave_map(self) -> None:
        self._canvas.unsetMapTool(self._tool)
        for mark in self._marks:
            self._draw(mark, [])

    def release(self) -> None:
        """Let go of the canvas and the project, before the plugin unloads."""
        self._iface.projectRead.disconnect(self.reload)
        QgsProject.instance().layersWillBeRemoved.disconnect(self._let_go)
        self._leave_map()
        for mark in self._marks:
            self._canvas.scene().removeItem(mark)
        self._tool.deleteLater()

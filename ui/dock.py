"""The dock that links a plot of intensity against distance to the map."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from ..core.base.errors import MacroseisError
from ..core.base.messages import message_of
from ..core.felt.coverage import barycentre
from ..core.geometry.geodesy import distance_km
from ..core.laws.lawfile import read_law
from ..core.location.misfit import Misfit
from ..core.model.law_choice import for_points
from ..processing.parameters import LAW_FILTER
from ..processing.translation import tr
from ..processing.wording import Wording
from .controls import Controls, button
from .plot import Curve, Plot
from .sample import Sample, basin_of, known_epicentre, read_sample
from .trial import Trial

_EDITS = ("dataChanged", "layerModified", "afterRollBack", "updatedFields", "crsChanged")
_FORMATS = {"PNG (*.png)": ".png", "SVG (*.svg)": ".svg", "PDF (*.pdf)": ".pdf"}


class Dock(QgsDockWidget):
    """Changes flow one way: layer → sample → event → plot. No layer is held, only looked up."""

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Macroseis: intensity plot"), iface.mainWindow())
        self.setObjectName("macroseisDock")
        self.iface, self.trial = iface, Trial(iface.mapCanvas())
        self.controls, self.plot, self.status = Controls(), Plot(), QLabel()
        self._sample: Sample | None = None
        self._shown: Sample | None = None
        self._basins: np.ndarray | None = None
        self._placed_for: tuple[str, str] | None = None
        self._watched: list[tuple[Any, Any]] = []
        self._soon = QTimer(self)  # an edit comes as a burst of signals
        self._soon.setSingleShot(True)
        self._soon.setInterval(60)
        self._lay_out()
        self._connect()
        layers = [iface.activeLayer(), *QgsProject.instance().layerTreeRoot().layerOrder()]
        vectors = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
        self.controls.layer.setLayer(
            next((v for v in vectors if "intensity" in v.fields().names()), None)
        )
        self._layer_changed()

    def _lay_out(self) -> None:
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setWordWrap(True)
        self.save = button("mActionSaveMapAsImage.svg", tr("Export the plot as PNG, SVG or PDF"))
        self.plot.setToolTip(tr("Click or drag to select on the map; hold Shift to add"))
        foot = QHBoxLayout()
        foot.addWidget(self.status, 1)
        foot.addWidget(self.save)
        area = QScrollArea()  # or its least height would push the window off a small screen
        area.setWidget(QWidget())
        area.setWidgetResizable(True)
        area.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setWidget(area)
        column = QVBoxLayout(area.widget())
        column.addWidget(self.controls)
        column.addWidget(self.plot, 1)
        column.addLayout(foot)

    def _connect(self) -> None:
        form = self.controls
        form.layer.layerChanged.connect(self._layer_changed)
        form.basins.layerChanged.connect(self._watch)
        for box in (form.intensity_field, form.event_field):
            box.fieldChanged.connect(self._reload_soon)
        form.events.currentIndexChanged.connect(self._event_changed)
        for spin in (form.lon, form.lat, form.depth):
            spin.valueChanged.connect(self.redraw)
        form.magnitude.valueChanged.connect(self._size_typed)
        form.use_mi.toggled.connect(self.redraw)
        form.laws.checkedItemsChanged.connect(self.redraw)
        form.open_law.clicked.connect(self._ask_law)
        form.pick.toggled.connect(self.trial.set_picking)
        self.trial.tool.deactivated.connect(lambda: form.pick.setChecked(False))
        self.trial.picked.connect(self.set_epicentre)
        self.plot.picked.connect(self._select)
        self.save.clicked.connect(self._ask_export)
        self._soon.timeout.connect(self.reload)
        self.visibilityChanged.connect(self._reload_soon)
        self.iface.mapCanvas().destinationCrsChanged.connect(self._reload_soon)

    def _layer_changed(self, *_: Any) -> None:
        self._sample = self._shown = None
        self.controls.show_fields(self.controls.layer.currentLayer())
        self._watch()

    def _watch(self, *_: Any) -> None:
        self._unwatch()
        points = self.controls.layer.currentLayer()
        for layer in (points, self.controls.basins.currentLayer()):
            if layer is not None:
                self._watched += [
                    (layer, getattr(layer, s).connect(self._reload_soon)) for s in _EDITS
                ]
        if points is not None:
            self._watched.append((points, points.selectionChanged.connect(self._highlight)))
        self._reload_soon()

    def _unwatch(self) -> None:
        for layer, connection in self._watched:
            with suppress(RuntimeError, TypeError):  # the layer has been deleted
                layer.disconnect(connection)
        self._watched = []

    def _reload_soon(self, *_: Any) -> None:
        self._soon.start()

    def reload(self) -> None:
        """Read the layer again, and list its events."""
        self._soon.stop()
        if not self.isVisible():
            self.trial.hide()
            return
        form, layer = self.controls, self.controls.layer.currentLayer()
        fields = form.intensity_field.currentField(), form.event_field.currentField()
        readable = layer is not None and layer.isValid() and fields[0] in layer.fields().names()
        self._sample = read_sample(layer, *fields) if readable else None
        counts = Counter(self._sample.events.tolist() if self._sample else ())
        with QSignalBlocker(form.events):
            before = form.events.currentData()
            form.events.clear()
            for key in sorted(counts):
                form.events.addItem(f"{key or tr('no event id')} ({counts[key]:,})", key)
            form.events.setCurrentIndex(max(form.events.findData(before), 0))
        self._event_changed()

    def _event_changed(self, *_: Any) -> None:
        form, event = self.controls, self.controls.events.currentData()
        self._shown = self._sample.of(event) if self._sample and event is not None else None
        if self._shown:
            basins = form.basins.currentLayer()
            self._basins = None if basins is None else basin_of(self._shown.points, basins)
            subject = form.layer.currentLayer().id(), event
            if subject != self._placed_for:  # an edit keeps the user's trial epicentre
                self._placed_for = subject
                points = self._shown.points
                place = known_epicentre(event) or barycentre(points)
                form.choose_law(self._shown.laws.get(event), for_points(points, *place).law.id)
                self.set_epicentre(*place)
                return
        self.redraw()

    def set_epicentre(self, lon: float, lat: float) -> None:
        with QSignalBlocker(self.controls.lon), QSignalBlocker(self.controls.lat):
            self.controls.lon.setValue(lon)
            self.controls.lat.setValue(lat)
        self.redraw()

    def _size_typed(self, *_: Any) -> None:
        with QSignalBlocker(self.controls.use_mi):
            self.controls.use_mi.setChecked(False)
        self.redraw()

    def redraw(self, *_: Any) -> None:
        form, shown = self.controls, self._shown
        self.save.setEnabled(shown is not None)
        if shown is None:
            self.trial.hide()
            self.status.clear()
            self.plot.show_message(tr("Choose points, and their intensity field."))
            return
        lon, lat, depth = form.lon.value(), form.lat.value(), form.depth.value()
        laws, curves, lines = form.chosen_laws(), [], []
        for law in laws:
            mi, rms = Misfit(shown.points, law, depth).at(lon, lat)
            typed = not form.use_mi.isChecked() and law.takes_i0 == laws[0].takes_i0
            curves.append(Curve(law, form.magnitude.value() if typed else mi, depth))
            lines.append(f"{law.id}: {'I0' if law.takes_i0 else 'MI'} {mi:.2f}, rms {rms:.3f}")
        if curves:
            with QSignalBlocker(form.magnitude):
                form.magnitude.setValue(curves[0].size)
        if shown.left_out:
            lines.append(f"{shown.left_out:,} {tr('rows of the layer have no degree or position')}")
        self.status.setText("\n".join(lines))
        title = form.events.currentData() + tr(" (simulated data)") * shown.simulated
        km = distance_km(lon, lat, shown.points.lon, shown.points.lat)
        self.plot.show_points(km, shown.points.intensity, self._basins, curves, title.strip())
        self.trial.mark(lon, lat)
        self._highlight()

    def _highlight(self, *_: Any) -> None:
        layer = self.controls.layer.currentLayer()
        if self._shown and layer is not None:
            self.plot.highlight(np.isin(self._shown.ids, layer.selectedFeatureIds()))

    def _select(self, positions: list[int], adding: bool) -> None:
        layer = self.controls.layer.currentLayer()
        if self._shown and layer is not None:
            ids = self._shown.ids[positions].tolist()
            layer.selectByIds(ids + (layer.selectedFeatureIds() if adding else []))

    def _ask_law(self) -> None:
        if file := QFileDialog.getOpenFileName(self, tr("Add a law file"), "", LAW_FILTER)[0]:
            self.add_law(Path(file))

    def add_law(self, file: Path) -> None:
        try:
            law = read_law(file)
            law.require_intensity()
        except MacroseisError as error:
            self.status.setText(Wording()(message_of(error)))
            return
        self.controls.add_law(law, f"{law.id} ({file.name})")
        self.redraw()

    def _ask_export(self) -> None:
        file, kind = QFileDialog.getSaveFileName(
            self, tr("Export the plot"), "", ";;".join(_FORMATS)
        )
        if not file:
            return
        try:
            known = Path(file).suffix.lower() in _FORMATS.values()
            self.plot.export(Path(file if known else file + _FORMATS[kind]))
        except OSError as error:
            self.status.setText(f"{tr('Cannot write')} {file}: {error.strerror}.")

    def release(self) -> None:
        """Let go of the canvas and the layers, before the plugin unloads."""
        self.visibilityChanged.disconnect(self._reload_soon)
        self.iface.mapCanvas().destinationCrsChanged.disconnect(self._reload_soon)
        for box in (self.controls.layer, self.controls.basins):
            box.blockSignals(True)
        self._unwatch()
        self._soon.stop()
        self.trial.release()

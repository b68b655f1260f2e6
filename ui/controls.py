"""The dock's form."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel
from qgis.gui import (
    QgsCheckableComboBox,
    QgsCollapsibleGroupBoxBasic,
    QgsFieldComboBox,
    QgsMapLayerComboBox,
)
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QToolButton,
    QWidget,
)

from ..core.felt.observations import DEFAULT_DEPTH_KM
from ..core.laws.catalogue import catalogue
from ..core.laws.law import Law
from ..processing.translation import tr


def _spin(low: float, high: float, decimals: int, step: float, suffix: str = "") -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setDecimals(decimals)
    box.setRange(low, high)
    box.setSingleStep(step)
    box.setSuffix(suffix)
    box.setKeyboardTracking(False)
    return box


def button(picture: str, tip: str) -> QToolButton:
    tool = QToolButton()
    tool.setIcon(QgsApplication.getThemeIcon(picture))
    tool.setToolTip(tip)
    return tool


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget, int(not isinstance(widget, (QToolButton, QCheckBox))))
    return row


def _layers(kind: Any) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(kind)
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    return box


class Controls(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.layer = _layers(QgsMapLayerProxyModel.Filter.PointLayer)
        self.basins = _layers(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.intensity_field, self.event_field = QgsFieldComboBox(), QgsFieldComboBox()
        self.event_field.setAllowEmptyFieldName(True)
        self.events = QComboBox()
        self.lon, self.lat = _spin(-180, 180, 4, 0.02, "° E"), _spin(-90, 90, 4, 0.02, "° N")
        self.pick = button("mActionCapturePoint.svg", tr("Pick a trial epicentre on the map"))
        self.pick.setCheckable(True)
        self._laws = catalogue("intensity")
        self.laws = QgsCheckableComboBox()
        self.laws.addItems(list(self._laws))
        for k, law in enumerate(self._laws.values()):
            self.laws.setItemData(k, law.label, Qt.ItemDataRole.ToolTipRole)
        self.open_law = button("mActionFileOpen.svg", tr("Add a law file"))
        self.magnitude, self.depth = _spin(1, 12, 2, 0.1), _spin(0, 800, 1, 1, " km")
        self.depth.setValue(DEFAULT_DEPTH_KM)
        self.use_mi = QCheckBox(tr("Use MI"))
        self.use_mi.setToolTip(
            tr("Draw each law at the size that the points give at this epicentre")
        )
        self.use_mi.setChecked(True)
        for box in (self.layer, self.basins, self.events, self.laws):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )

        more = QgsCollapsibleGroupBoxBasic(tr("Fields and depth"))
        inner = QFormLayout(more)
        inner.addRow(tr("Intensity field"), self.intensity_field)
        inner.addRow(tr("Event field"), self.event_field)
        inner.addRow(tr("Depth"), self.depth)
        more.setCollapsed(True)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(tr("Points"), self.layer)
        form.addRow(tr("Event"), self.events)
        form.addRow(tr("Epicentre"), _row(self.lon, self.lat, self.pick))
        form.addRow(tr("Laws"), _row(self.laws, self.open_law))
        form.addRow(tr("Size"), _row(self.magnitude, self.use_mi))
        form.addRow(tr("Colour by basin"), self.basins)
        form.addRow(more)

    def chosen_laws(self) -> list[Law]:
        return [self._laws[name] for name in self.laws.checkedItems()]

    def choose_law(self, own: str | None, suitable: str) -> None:
        """Show only the layer's own law or, if that is not in the list, the one that suits."""
        with QSignalBlocker(self.laws):
            self.laws.deselectAllOptions()
            self.laws.setCheckedItems([own if own in self._laws else suitable])

    def add_law(self, law: Law, name: str) -> None:
        if name not in self._laws:
            self.laws.addItem(name)
        self._laws[name] = law
        self.laws.setCheckedItems([name])

    def show_fields(self, layer: Any) -> None:
        """List a layer's fields, with the usual ones chosen."""
        for box, usual in (
            (
                self.intensity_field,
                ("intensity", "i_obs", "ExpectedIntensity", "Iobs", "mmi", "cdi"),
            ),
            (self.event_field, ("event_id", "EventID", "EVID")),
        ):
            box.setLayer(layer)
            found = (
                [layer.fields().lookupField(name) for name in usual] if layer is not None else []
            )
            box.setField(next((layer.fields()[k].name() for k in found if k >= 0), ""))

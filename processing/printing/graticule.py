"""The meridians and parallels of a printed map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import Qgis, QgsLayoutItemMap, QgsLayoutItemMapGrid

from ...core.geometry.grid import Bounds, doubling_levels
from ..compat import member
from ..layers.coordinates import Reprojection, wgs84
from ..styles import symbols
from ..translation import ENGLISH, language, number, tr

_HALF_LABEL_MM, _NONE = 5.0, 999.0
_ALL_BUT = (
    "if(abs(@grid_number - if(@grid_axis = 'y', {0}, {4})) < 1e-6, '', "
    "replace(format_number(abs(@grid_number), {1}, 'en'), '.', '{2}') || '°' || "
    "if(abs(@grid_number) < 1e-6, '', "
    "if(@grid_axis = 'y', if(@grid_number > 0, 'N', 'S'), if(@grid_number > 0, 'E', '{3}'))))"
)


def _cornered(view: QgsLayoutItemMap, step: float) -> list[float]:
    """The parallel whose label would meet the meridians', and the meridian whose would be cut."""
    box = view.extent()
    half = np.array([0, _HALF_LABEL_MM * box.height() / view.rect().height()])
    left, low = np.full(2, box.xMinimum()), np.full(2, box.yMinimum())
    frame = Reprojection(view.crs(), view.layout().project().transformContext())
    ends = frame.lonlat(left, low + half)[1], frame.lonlat(box.xMaximum() - half[::-1], low)[0]
    steps = np.floor(np.array(ends) / step).tolist()
    return [last * step if last > first else _NONE for first, last in steps]


def add_graticule(view: QgsLayoutItemMap, bounds: Bounds, most: int) -> None:
    """No more than ``most`` lines each way, labelled at the left and below."""
    kinds, grid = QgsLayoutItemMapGrid, view.grid()
    grid.setEnabled(True)
    grid.setCrs(wgs84())
    span = max(bounds[2] - bounds[0], bounds[3] - bounds[1])
    step = doubling_levels(span / most, span)[0]
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setLineSymbol(symbols.line("#38000000", 0.1))
    grid.setAnnotationEnabled(True)
    digits, cornered = len(f"{step:f}".rstrip("0").partition(".")[2]), _cornered(view, step)
    is_usual = cornered == [_NONE] * 2 and language() == ENGLISH
    form = "DecimalWithSuffix" if is_usual else "CustomFormat"
    grid.setAnnotationFormat(
        member(form, (kinds, "AnnotationFormat"), (Qgis, "MapGridAnnotationFormat"))
    )
    grid.setAnnotationPrecision(digits)
    if not is_usual:
        mark = number(0.5)[1]
        grid.setAnnotationExpression(
            _ALL_BUT.format(cornered[0], digits, mark, tr("W"), cornered[1])
        )
    grid.setAnnotationTextFormat(symbols.text_format(7))

    def side(name: str) -> Any:
        return member(name, (kinds, "BorderSide"), (Qgis, "MapGridBorderSide"))

    shown = {
        "Left": "LatitudeOnly",
        "Bottom": "LongitudeOnly",
        "Top": "HideAll",
        "Right": "HideAll",
    }
    for name, what in shown.items():
        mode = member(what, (kinds, "DisplayMode"), (Qgis, "MapGridComponentVisibility"))
        grid.setAnnotationDisplay(mode, side(name))
    upright = member(
        "Vertical", (kinds, "AnnotationDirection"), (Qgis, "MapGridAnnotationDirection")
    )
    grid.setAnnotationDirection(upright, side("Left"))
    view.updateBoundingRect()

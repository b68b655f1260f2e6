"""The meridians and parallels of a printed map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import Qgis, QgsLayoutItemMap, QgsLayoutItemMapGrid

from ...core.grid import Bounds, doubling_levels
from ..compat import member
from ..layers.coordinates import Reprojection, wgs84
from ..styles import symbols
from ..translation import ENGLISH, language, number, tr

_HALF_LABEL_MM = 5.0
_ALL_BUT = (
    "if(@grid_axis = 'y' AND abs(@grid_number - {0}) < 1e-6, '', "
    "replace(format_number(abs(@grid_number), {1}, 'en'), '.', '{2}') || '°' || "
    "if(abs(@grid_number) < 1e-6, '', "
    "if(@grid_axis = 'y', if(@grid_number > 0, 'N', 'S'), if(@grid_number > 0, 'E', '{3}'))))"
)


def _cornered(view: QgsLayoutItemMap, step: float) -> float | None:
    """The parallel, if any, whose label would run into those of the meridians."""
    box = view.extent()
    up = box.yMinimum() + np.array([0, _HALF_LABEL_MM * box.height() / view.rect().height()])
    frame = Reprojection(view.crs(), view.layout().project().transformContext())
    low, high = np.floor(frame.lonlat(np.full(2, box.xMinimum()), up)[1] / step)
    return float(high * step) if high > low else None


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
    is_usual = cornered is None and language() == ENGLISH
    form = "DecimalWithSuffix" if is_usual else "CustomFormat"
    grid.setAnnotationFormat(
        member(form, (kinds, "AnnotationFormat"), (Qgis, "MapGridAnnotationFormat"))
    )
    grid.setAnnotationPrecision(digits)
    if not is_usual:
        hidden, mark = 99 if cornered is None else cornered, number(0.5)[1]
        grid.setAnnotationExpression(_ALL_BUT.format(hidden, digits, mark, tr("W")))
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

"""The dock's plot of intensity against distance, on which points can be selected."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.widgets import RectangleSelector
from qgis.PyQt.QtCore import pyqtSignal

from ..core.base.files import replacing
from ..core.laws.law import Law
from ..processing.reports import plots
from ..processing.styles import colours
from ..processing.translation import tr

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:  # before matplotlib 3.5
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

_CLICK_PIXELS = 6
_BASIN_COLOURS = (colours.BASIN, "#cc79a7", "#009e73", "#56b4e9")


class Curve(NamedTuple):
    law: Law
    size: float
    depth_km: float


class Plot(FigureCanvasQTAgg):
    """``picked`` carries the positions of the points chosen, and whether to add to the others."""

    picked = pyqtSignal(list, bool)

    def __init__(self) -> None:
        super().__init__(Figure((4.6, 3.6), constrained_layout=True))
        self.setMinimumSize(300, 240)
        self.axes = self.figure.add_subplot()
        self.xy = np.empty((0, 2))
        self.marks: Any = None
        self._selector: Any = None
        self._pressed: tuple[float, float] | None = None
        self.mpl_connect("button_press_event", self._press)
        self.mpl_connect("button_release_event", self._release)

    def _reset(self) -> None:
        if self._selector is not None:
            self._selector.disconnect_events()
        self._selector = self.marks = None
        self.xy = np.empty((0, 2))
        self.axes.clear()

    def show_message(self, text: str) -> None:
        self._reset()
        self.axes.set_axis_off()
        self.axes.text(0.5, 0.5, text, ha="center", color=colours.GREY, wrap=True)
        self.draw_idle()

    def show_points(
        self,
        km: np.ndarray,
        intensity: np.ndarray,
        basins: np.ndarray | None,
        curves: Sequence[Curve],
        title: str,
    ) -> None:
        self._reset()
        axes, km = self.axes, km.clip(plots.NEAREST_KM)
        self.xy = np.column_stack([km, intensity])
        for own, colour, label in _classes(basins, len(km)):
            plots.dots(axes, km[own], intensity[own], colour, label=label)
        plots.medians(axes, km, intensity)
        for (law, size, depth), colour in zip(curves, cycle(colours.LINES)):
            plots.law_curve(axes, law, size, depth, km, colour, f"{law.id}, {law.size} {size:.2f}")
        ring = {"mfc": "#ffff00", "mec": colours.INK, "ms": 5.5, "zorder": 5}
        (self.marks,) = axes.plot([], [], "o", **ring)
        plots.tidy_axes(axes)
        plots.log_axis(axes, tr("Epicentral distance (km)"))
        plots.degree_axis(axes, intensity)
        plots.legend(axes, loc="upper center", bbox_to_anchor=(0.45, -0.2), columnspacing=1, ncol=2)
        rows = (len(axes.get_legend_handles_labels()[0]) + 1) // 2
        self.setMinimumSize(340, 220 + 22 * rows)  # or the legend would leave the axes no room
        axes.set_title(plots.literal(title, 70), fontsize=9)
        axes.set_autoscale_on(False)
        # The selector only draws the rubber band: a drag may end outside the axes.
        self._selector = RectangleSelector(axes, lambda *_: None, useblit=True)
        self.draw_idle()

    def highlight(self, selected: np.ndarray) -> None:
        if self.marks is not None:
            self.marks.set_data(*self.xy[selected].T)
            self.draw_idle()

    def _press(self, event: Any) -> None:
        # In the data's units, since a redraw during the drag may move the axes.
        self._pressed = (event.xdata, event.ydata) if event.inaxes and event.button == 1 else None

    def _release(self, event: Any) -> None:
        start, self._pressed = self._pressed, None
        if start is None or not len(self.xy):
            return
        pixels, corners = (
            self.axes.transData.transform(self.xy),
            np.array([self.axes.transData.transform(start), (event.x, event.y)]),
        )
        if np.ptp(corners, axis=0).max() < _CLICK_PIXELS:
            away = np.hypot(*(pixels - corners[1]).T)
            chosen = (away == away.min()) & (away <= _CLICK_PIXELS)
        else:
            chosen = ((pixels >= corners.min(axis=0)) & (pixels <= corners.max(axis=0))).all(axis=1)
        adding = bool(event.guiEvent and event.guiEvent.modifiers())
        self.picked.emit(np.flatnonzero(chosen).tolist(), adding)

    def export(self, path: Path) -> None:
        """PNG, SVG or PDF by the name's ending, at a paper's size and without the selection."""
        inches, marks = self.figure.get_size_inches().copy(), self.marks
        try:
            self.figure.set_size_inches(6.5, 4.4, forward=False)
            marks.set_visible(False)
            with replacing(path) as scratch:
                self.figure.savefig(scratch, dpi=300)
        finally:
            marks.set_visible(True)
            self.figure.set_size_inches(inches, forward=False)
            self.draw_idle()


def _classes(basins: np.ndarray | None, count: int) -> list[tuple[np.ndarray, str, str | None]]:
    """The basins with most points each get a colour; more colours could not be told apart."""
    if basins is None:
        return [(np.ones(count, dtype=bool), colours.GREY, None)]
    named = [
        name for name, _ in Counter(basins[basins != ""].tolist()).most_common(len(_BASIN_COLOURS))
    ]
    classes = [
        (basins == "", colours.GREY, tr("outside the basins")),
        *((basins == name, c, plots.literal(name, 30)) for name, c in zip(named, _BASIN_COLOURS)),
        (~np.isin(basins, ["", *named]), "#5a3d8a", tr("other basins")),
    ]
    return [(own, colour, label) for own, colour, label in classes if own.any()]

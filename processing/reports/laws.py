"""Laws against distance over their data, and observed against predicted."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np

from ...core.felt.intensity import roman
from ...core.felt.observations import DEFAULT_DEPTH_KM, Paths, groups
from ...core.laws.law import Law
from ...core.tendency.classify import TENDENCIES, TITLES, tendency_law
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page

_MOST_BANDS, _ACROSS = 3, 3


def usual_sizes(law: Law, paths: Paths | None) -> list[float]:
    """Round ones that span the earthquakes, or else the law's range."""
    if paths is None and law.takes_i0:
        return [8.0]
    span = law.size_range or (5.0, 7.0)
    low, high = (
        span
        if paths is None
        else np.quantile(paths.size[np.unique(paths.event, True)[1]], [0.1, 0.9])
    )
    if paths is not None and not np.ptp(paths.size):
        return [float(paths.size[0])]
    return sorted(
        {round(size, int(not law.takes_i0)) for size in np.linspace(low, high, 3).tolist()}
    )


@dataclass(frozen=True)
class LawPlot:
    """``classes`` gives each datum's position in ``TENDENCIES``, or −1.

    Radii, which are ``relative``, are all drawn in each panel, moved by the difference of I0.
    Reports are drawn at the size that is nearest to their earthquake's.
    """

    laws: Sequence[Law]
    sizes: Sequence[float]
    paths: Paths | None = None
    depth_km: float = DEFAULT_DEPTH_KM
    relative: bool = False
    classes: np.ndarray | None = None

    @property
    def _is_one_panel(self) -> bool:
        return len(self.laws) == 1 and self.paths is None

    @property
    def shape(self) -> tuple[int, int]:
        """Columns and rows."""
        count = 1 if self._is_one_panel else len(self.sizes) + (self.paths is not None)
        return (2 if count == 4 else min(count, _ACROSS)), math.ceil(count / _ACROSS)

    def caption(self) -> str:
        parts = [tr("Each law against distance, dashed beyond its range of sizes or distances.")]
        if len(self.laws) <= _MOST_BANDS and any(law.has_sigma for law in self.laws):
            parts.append(tr("The band is ±σ."))
        if self.relative:
            parts.append(tr("Dots are the radii of isoseismals, moved by their difference of I0."))
        elif self.paths is not None:
            parts.append(tr("Dots are the reports of the earthquakes nearest in size."))
        if self.paths is not None:
            parts.append(tr("The last panel sets observed against predicted, with the best line."))
        return " ".join(parts)

    def _styles(self) -> list[tuple[str, str]]:
        known = {
            tendency_law(name).id: (colour, tr(TITLES[name]))
            for name, colour in zip(TENDENCIES, colours.TENDENCY)
        }
        return [known.get(law.id, (c, law.id)) for law, c in zip(self.laws, cycle(colours.LINES))]

    def _size(self, size: float) -> str:
        law = self.laws[0]
        return f"{law.size} {roman(size) if law.takes_i0 else number(size, '.1f')}"

    def draw(self, panels: Any) -> None:
        panels, paths = list(np.ravel(panels)), self.paths
        reach = max((law.distance_range or (0, 300))[1] for law in self.laws)
        km = (
            np.array([1.25, reach])
            if paths is None
            else np.quantile(paths.distance_km, [0.002, 0.998]).clip(1.25)
        )
        count = 1 if self._is_one_panel else len(self.sizes)
        for k, size in enumerate(self.sizes):
            axes = panels[0 if self._is_one_panel else k]
            for law, (colour, label) in zip(self.laws, self._styles()):
                if self._is_one_panel:
                    colour, label = colours.LINES[k % len(colours.LINES)], self._size(size)
                band = len(self.laws) <= _MOST_BANDS
                plots.law_curve(axes, law, size, self.depth_km, km, colour, label, band)
            axes.set_title(
                plots.literal(law.id) if self._is_one_panel else self._size(size), fontsize=9
            )
            if paths is not None:
                self._data(axes, paths, k)
        tops = [law.predict(max(self.sizes), km[0], self.depth_km) for law in self.laws]
        for axes in panels[:count]:
            axes.set_xlim(0.8 * km[0], 1.2 * km[1])
            plots.log_axis(axes, sparse=True)
            if self.laws[0].quantity == "intensity":
                seen = [] if paths is None or self.relative else [paths.intensity.max()]
                plots.degree_axis(axes, np.array([2, max(*tops, *seen, 2) - 0.5]))
            else:
                axes.set(yscale="log", ylabel="PSA (cm/s²)")
        plots.legend(
            panels[0], loc="lower left" if paths is None or self.relative else "upper right"
        )
        if paths is not None:
            self._against(panels[count], paths)
        for axes in panels[count + (paths is not None) :]:
            axes.set_visible(False)

    def _data(self, axes: Any, paths: Paths, panel: int) -> None:
        km = paths.distance_km.clip(plots.NEAREST_KM)
        if self.relative:
            self._dots(axes, km, paths.intensity - paths.size + self.sizes[panel])
            return
        own = np.abs(paths.size[:, None] - self.sizes).argmin(axis=1) == panel
        if own.any():
            plots.dots(axes, km[own], paths.intensity[own])
            ring = (4 * np.log10(km[own])).round()
            rings = (rows for _, rows in groups(ring) if len(rows) >= 3)
            means = [(np.median(km[own][r]), paths.intensity[own][r].mean()) for r in rings]
            style = {"color": colours.INK, "mec": "white", "zorder": 4}
            axes.plot(*np.reshape(means, (-1, 2)).T, "D", label=tr("mean at a distance"), **style)

    def _dots(self, axes: Any, x: np.ndarray, y: np.ndarray) -> None:
        if self.classes is None:
            plots.dots(axes, x, y)
            return
        fills = np.array([*colours.TENDENCY, colours.GREY])[self.classes]
        axes.scatter(x, y, 11, fills, edgecolors=colours.INK, linewidths=0.25, zorder=2)

    def _against(self, axes: Any, paths: Paths) -> None:
        """Under the first law, or under each radius's own tendency where that is drawn."""
        arguments = paths.size, paths.distance_km, paths.depth_km
        predicted, ids = self.laws[0].expected_report(*arguments), {law.id for law in self.laws}
        title = self.laws[0].id
        for k, law in enumerate(map(tendency_law, TENDENCIES)):
            if self.classes is not None and law.id in ids:
                predicted = np.where(self.classes == k, law.predict(*arguments), predicted)
                title = tr("Each by its own class")
        self._dots(axes, predicted, paths.intensity)
        ends = np.array([min(predicted.min(), paths.intensity.min()), paths.intensity.max() + 0.5])
        axes.plot(ends, ends, color=colours.INK, linewidth=0.8, label="1:1")
        if np.ptp(predicted) > 0.1:
            line = np.polyfit(predicted, paths.intensity, 1)
            rms = np.sqrt(np.mean((paths.intensity - predicted) ** 2))
            label = tr("slope {slope:.2f}, rms {rms:.2f}", slope=line[0], rms=rms)
            axes.plot(ends, np.polyval(line, ends), color=colours.LINES[1], label=label)
        axes.set(xlabel=tr("Predicted intensity"), ylabel=tr("Observed intensity"))
        axes.set_title(plots.literal(title), fontsize=9)
        plots.legend(axes, loc="upper left")

    def add_to(self, page: Page) -> None:
        cols, rows = self.shape
        with page.plot(self.caption(), cols, rows, 0.4 + 3 * rows, name="laws") as panels:
            self.draw(panels)

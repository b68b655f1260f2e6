"""Bakun and Wentworth's centre of each earthquake, with its contours of rms[MI] and of MI."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..base.messages import say
from ..base.parallel import in_parallel
from ..base.progress import Progress
from ..geometry.contours import bands, contour_lines
from ..geometry.grid import Grid, bounds_of, resampled, round_levels, size_km
from ..location.bakun_wentworth import Solution, bakun_wentworth
from ..location.earthquakes import Earthquake
from ..location.edges import Edge, do_close, edges
from .centres import MINIMA, Centre, centre_table, each_centre, region_table
from .table import Raster, Table, lines, of_rows, polygons
from .work import Work, shared

_FRAME, _LEAST_FRAME_KM = 0.7, 40.0  # a figure's greatest margin, as a share of the regions' span
_ACROSS = 201


@shared
def solver(work: Work) -> Callable[[Earthquake, Progress], Solution]:
    """What solves a located earthquake, once. Locate's report has the solution too."""
    settings = work.settings
    known: dict[str, Solution] = {}

    def solve(quake: Earthquake, progress: Progress) -> Solution:
        if quake.key not in known:
            known[quake.key] = bakun_wentworth(
                quake.points,
                quake.law,
                depth_km=settings.depth_km,
                weighted=settings.weighting == "distance",
                bounds=settings.extent,
                cell_km=settings.cell_km,
                resamples=int(settings.resamples),
                seed=int(settings.seed),
                progress=progress,
                located=quake.location,
                regions=settings.regions,
                whole=settings.search == "whole",
            )
        return known[quake.key]

    return solve


class Classic:
    def __init__(self, work: Work) -> None:
        self.work = work
        law, solve = work.settings.law, solver(work)

        def task(quake: Earthquake, progress: Progress) -> Solution:
            solution = solve(quake, progress)
            foreign = law.region_warnings(solution.lon, solution.lat) if law else ()
            quake.warnings[:] = *solution.warnings, *foreign  # in place of those of ``locate``
            return solution

        self.centres, solved = each_centre(work, task)
        self._located = {quake.key: quake.location for quake, _ in solved}
        self.solutions = {quake.key: solution for quake, solution in solved}
        if len(self.centres) == 1:
            _conclude(work, self.centres[0])
            if not all(map(do_close, self._edges.values())):
                work.provenance.event["unclosed"] = True
                work.conclude(say("rms[MI] does not close around the epicentre.", kind="unclosed"))
        if work.settings.regions == "bootstrap" and work.settings.resamples:
            work.warn(
                say(
                    "Contours and intervals from resampling are too small: the 95 % one holds the "
                    "epicentre in under half of the earthquakes.",
                    remedy="Set {REGIONS} to calibrated.",
                    kind="bootstrap",
                )
            )

    @cached_property
    def centre(self) -> Table:
        return centre_table(self.work, self.centres, *MINIMA)

    @cached_property
    def confidence(self) -> Table:
        regions = {key: each.regions for key, each in self.solutions.items() if each.regions}
        return region_table(self.work, regions, "rms_mi")

    @cached_property
    def _edges(self) -> dict[str, list[Edge]]:
        found = in_parallel(
            lambda own: list(edges(own)), self.solutions.values(), self.work.cancel_check
        )
        return dict(zip(self.solutions, found))

    @cached_property
    def confidence_lines(self) -> Table:
        rows = [
            (line, key, edge.level, None if is_closing else edge.rms_mi, is_closing)
            for key, own in self._edges.items()
            for edge in own
            for is_closing, line in enumerate((edge.contours, edge.closing))
            if not line.is_empty
        ]
        return of_rows(lines, rows, event_id=str, level=int, rms_mi=float, closing=int)

    @cached_property
    def _shown(self) -> dict[str, Solution]:
        """One earthquake's solution on a grid that fills its figure, where its own does not."""
        if len(self.solutions) != 1 or self.work.settings.extent:
            return self.solutions
        ((key, solution),) = self.solutions.items()
        location = self._located[key]
        regions = [own for own in (solution.regions, location and location.regions) if own]
        if not regions or solution.misfit is None:
            return self.solutions
        lon, lat = np.reshape([own.bounds(95) for own in regions], (-1, 2)).T
        framed = bounds_of(
            lon, lat, max(_FRAME * max(size_km(bounds_of(lon, lat))), _LEAST_FRAME_KM)
        )
        corners = np.reshape(framed, (2, 2)).T
        if (Grid(solution.grid.bounds, 1, 1).cells_of(*corners) == 0).all():
            return self.solutions
        grid = Grid.covering(
            bounds_of(*np.hstack([corners, np.reshape(solution.grid.bounds, (2, 2)).T])),
            across=_ACROSS,
        )
        mi, rms = solution.misfit.on_grid(grid.lons, grid.lats, self.work.cancel_check)
        return {key: replace(solution, grid=grid, mi_grid=mi, rms_mi=rms - solution.rms0)}

    @cached_property
    def rms_bands(self) -> Table:
        """The lowest band has no lower end, and the highest no upper."""
        rows, edges_used = [], set[float]()
        for key, solution in self._shown.items():
            levels = list(self.work.settings.rms_levels or solution.rms_levels())
            ends = [None, *levels, None]
            drawn = bands(solution.grid, solution.rms_mi, levels, self.work.cancel_check)
            rows += [(shape, key, ends[k], ends[k + 1]) for k, shape in drawn.items()]
            edges_used.update(levels)
        table = of_rows(polygons, rows, event_id=str, low=float, high=float)
        return table.adding({}, levels=sorted(edges_used))

    @cached_property
    def rms_contours(self) -> Table:
        given = self.work.settings.rms_levels
        return self._contours(
            "rms_mi", self.solutions, lambda each: (each.rms_mi, given or each.rms_levels())
        )

    @cached_property
    def mi_contours(self) -> Table:
        def contoured(solution: Solution) -> tuple[np.ndarray, Sequence[float]]:
            mi = solution.mi_grid
            return mi, self.work.settings.mi_levels or round_levels(mi.min(), mi.max(), 16)

        return self._contours("mi", self._shown, contoured)

    def _contours(
        self,
        field: str,
        solutions: Mapping[str, Solution],
        contoured: Callable[[Solution], tuple[np.ndarray, Sequence[float]]],
    ) -> Table:
        keys, levels, shapes = [], [], []
        for key, solution in solutions.items():
            drawn = contour_lines(solution.grid, *contoured(solution), self.work.cancel_check)
            keys += [key] * len(drawn)
            levels += [level for level, _ in drawn]
            shapes += [line for _, line in drawn]
        return lines(shapes).adding({"event_id": (str, keys), field: (float, levels)})

    @cached_property
    def grid(self) -> Raster | None:
        """A catalogue shares one grid, which is coarser than each earthquake's where it must be."""
        if not (found := self.solutions):
            return None
        first, *others = found.values()
        grid, layers = first.grid, {}
        if any(other.grid != grid for other in others):
            boxes = np.array([own.grid.bounds for own in found.values()])
            bounds = bounds_of(
                np.linspace(boxes[:, 0], boxes[:, 2], 4).ravel(), boxes[:, 1::2].ravel()
            )
            coarsest = Grid.covering(bounds, across=min(int((2e7 / len(found)) ** 0.5), 3000))
            finest = min(own.grid.cell_km for own in found.values())
            grid = Grid.covering(bounds, max(finest, coarsest.cell_km))
        for key, own in found.items():
            for name, values in (("rms[MI]", own.rms_mi), ("MI", own.mi_grid)):
                layers[f"{key}: " * bool(others) + name] = resampled(own.grid, values, grid)
        return Raster(grid, layers, {"highest": float(first.rms_mi.max())})


def _conclude(work: Work, centre: Centre) -> None:
    size = say("{mi:.1f}", mi=centre.mi)
    if not math.isnan(centre.mi_low):
        size = say(
            "{mi:.1f} (95 % interval {low:.1f} to {high:.1f})",
            mi=centre.mi,
            low=centre.mi_low,
            high=centre.mi_high,
        )
    work.conclude(
        say(
            "The intensity centre is at longitude {lon:.2f}, latitude {lat:.2f}, with MI {size}.",
            kind="classic",
            lon=centre.lon,
            lat=centre.lat,
            size=size,
        )
    )
    if not math.isnan(centre.more["deep_lon"]):
        work.provenance.event["deeper"] = [centre.more["deep_lon"], centre.more["deep_lat"]]

"""Each earthquake's intensity map, isoseismals and radii."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.messages import joined, say
from ..felt.intensity import roman
from ..felt.observations import DEGREES, RADIUS_FIELDS
from ..geometry.grid import Grid
from ..geometry.polygons import Geometry, polygonal
from ..shaking.isoseismals import fall
from ..shaking.outlines import Isoseismal, as_drawn, isoseismals
from .by_hand import by_hand_finding, drawn_by_hand, measured, with_its_sea
from .fields import Mapped, common_grid, each_field, on_grid
from .masks import cells_on, kept_ground
from .table import Columns, Raster, Table, attributes, lines, points, polygons
from .work import Work

_Z90 = 1.645
_VAGUE_I0 = 3.0  # degrees across its interval


class Shaking:
    """``outcomes`` has a row for every earthquake, and ``mapped`` those that have a map."""

    def __init__(self, work: Work) -> None:
        self.work = work
        self.outcomes = each_field(work, 60, isoseismals=True)
        self.mapped = [each for _, each in self.outcomes if each]
        self._by_hand = {own.quake.key: drawn_by_hand(work, own.quake.key) for own in self.mapped}
        if any(self._by_hand.values()):
            self._measure_those_by_hand()
        if len(self.outcomes) == 1:
            for message in filter(None, (finding(self.mapped[0]), decay_finding(self.mapped[0]))):
                work.conclude(message)

    def _measure_those_by_hand(self) -> None:
        redrawn = {}
        for each, nested in zip(self.mapped, self._whole):
            areas = {own.intensity: own.area for own in nested if own.by_hand}
            redrawn[each.quake.key] = replace(each, redrawn=measured(each.drawn, areas))
        self.outcomes = [(row, each and redrawn[each.quake.key]) for row, each in self.outcomes]
        self.mapped = list(redrawn.values())
        degrees = {degree for own in self._by_hand.values() for degree in own}
        self.work.conclude(by_hand_finding(list(degrees)))

    @cached_property
    def surface(self) -> Raster:
        work, mapped = self.work, self.mapped
        grid = common_grid(work, mapped, 2 * len(mapped))
        sites = np.hstack([[each.field.lon, each.field.lat] for each in mapped])
        is_kept, bands = cells_on(kept_ground(work, grid, *sites), grid), {}
        for number, each in enumerate(mapped):
            work.progress(60, 75)(number / len(mapped))
            value, sd = np.where(is_kept, on_grid(each, grid), np.float32("nan"))
            name = f"{each.quake.key}: " if len(self.outcomes) > 1 else ""
            bands.update({f"{name}intensity": value, f"{name}σ of a new report": sd})
        return Raster(grid, bands)

    @cached_property
    def _whole(self) -> list[list[Isoseismal]]:
        """Each earthquake's, with the sea."""
        whole = []
        for number, each in enumerate(self.mapped):
            self.work.progress(75, 85)(number / len(self.mapped))
            key = each.quake.key
            nested = {own.intensity: own for own in isoseismals(key, each.field, each.drawn)}
            ground = self._ground(each, list(nested.values())) if self._by_hand[key] else None
            for degree, area in self._by_hand[key].items():
                if ground is not None and degree in nested:
                    area = with_its_sea(area, nested[degree].area.difference(ground))
                nested[degree] = as_drawn(key, degree, area)
            whole.append([nested[degree] for degree in sorted(nested)])
        return whole

    def _ground(self, mapped: Mapped, nested: list[Isoseismal]) -> Geometry | None:
        """What an earthquake's polygons are kept to; None for all."""
        from shapely.geometry import box

        if not nested:
            return None
        extent = self.work.settings.extent
        grid = Grid.covering(extent or nested[0].area.bounds, across=400)
        ground = kept_ground(self.work, grid, mapped.field.lon, mapped.field.lat)
        return box(*grid.bounds) if ground is None and extent else ground

    @cached_property
    def isoseismals(self) -> Table:
        shown, shapes = [], []
        for each, nested in zip(self.mapped, self._whole):
            ground = self._ground(each, [own for own in nested if not own.by_hand])
            for isoseismal in nested:
                area = isoseismal.area
                if isoseismal.by_hand:
                    area = self._by_hand[each.quake.key][isoseismal.intensity]
                elif ground is not None:
                    area = polygonal(ground.intersection(area))
                if not area.is_empty:
                    shown.append(isoseismal)
                    shapes.append(area)
        support = {
            "inferred": (int, [isoseismal.on_data < 0.5 for isoseismal in shown]),
            "on_data": (float, [round(isoseismal.on_data, 2) for isoseismal in shown]),
            **attributes(shown, by_hand=int),
        }
        return polygons(shapes).adding({**_degrees(shown), **support})

    @cached_property
    def outlines(self) -> Table:
        owners, inferred, shapes = [], [], []
        for isoseismal in (each for nested in self._whole for each in nested):
            for is_inferred, line in isoseismal.lines.items():
                if not line.is_empty:
                    owners.append(isoseismal)
                    inferred.append(is_inferred)
                    shapes.append(line)
        support = {"inferred": (int, inferred), **attributes(owners, by_hand=int)}
        return lines(shapes).adding({**_degrees(owners), **support})

    @cached_property
    def radii(self) -> Table:
        rows = [row for row, _ in self.outcomes]
        figures = np.full((len(rows), 3, len(DEGREES) + 1), np.nan)
        for line, (_, each) in zip(figures, self.outcomes):
            if each:
                line[:] = np.column_stack([each.drawn.i0, each.drawn.radii]).round(1)
        columns = attributes(rows, event_id=str, n=int)
        for end, suffix in enumerate(("", "_low", "_high")):
            for name, values in zip(("i0", *RADIUS_FIELDS), figures[:, end].T):
                columns[name + suffix] = float, values
        columns.update(attributes(rows, law=str, warning=str))
        return points([row.lon for row in rows], [row.lat for row in rows]).adding(columns)


def _degrees(drawn: list[Isoseismal]) -> Columns:
    labels = [roman(isoseismal.intensity) for isoseismal in drawn]
    return {**attributes(drawn, event_id=str, intensity=int), "label": (str, labels)}


def finding(mapped: Mapped) -> str:
    i0, low, high = mapped.drawn.i0
    if not mapped.drawn.decays:
        parts = [say("The reports cannot tell I0.")]
    elif i0 > 11.9 or high - low > _VAGUE_I0 - (high >= 12):  # the scale's end cuts it short
        parts = [
            say(
                "The reports cannot tell I0 (90 % interval {low:.1f} to {high:.1f}).",
                low=low,
                high=high,
            )
        ]
    else:
        parts = [
            say(
                "The shaking at the epicentre, I0, is {i0:.1f} (90 % interval {low:.1f} to "
                "{high:.1f}).",
                i0=i0,
                low=low,
                high=high,
            )
        ]
    has_interval = np.isfinite(mapped.drawn.radii[1])
    if degrees := [own for own in mapped.drawn.degrees if has_interval[own - DEGREES[0]]]:
        middle = degrees[len(degrees) // 2]
        km, least, most = mapped.drawn.radii[:, middle - DEGREES[0]]
        parts.append(
            say(
                "Degree {degree} reached about {km:.0f} km (90 % interval {low:.0f} to "
                "{high:.0f}).",
                degree=roman(middle),
                km=km,
                low=least,
                high=most,
            )
        )
    if step := mapped.field.basin_step:
        parts.append(
            say(
                "Basins add {step:+.2f} degrees (standard error {se:.2f}).",
                step=step[0],
                se=step[1],
            )
        )
    return joined(parts).changed(kind="i0")


def decay_finding(mapped: Mapped) -> str | None:
    if not mapped.drawn.decays or (found := fall(mapped.field)) is None:
        return None
    near, far, lost, sd = found
    return say(
        "From {near} to {far} km, intensity falls by {lost:.1f} degrees (90 % interval {low:.1f} "
        "to {high:.1f}).",
        kind="fall",
        near=near,
        far=far,
        lost=lost,
        low=lost - _Z90 * sd,
        high=lost + _Z90 * sd,
    )

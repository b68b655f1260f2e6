"""A field's isoseismals as polygons, and as lines that are cut where the reports give out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry.coast import on_land
from ..geometry.contours import at_most
from ..geometry.polygons import Geometry, parts, repair
from .field import ShakingField
from .isoseismals import Drawn, constrained

_SHORTEST_RUN = 0.06  # of a ring: a shorter stretch takes after its neighbours


@dataclass(frozen=True)
class Isoseismal:
    """``area`` includes the sea; ``lines`` holds its edge, by whether it is inferred."""

    event_id: str
    intensity: int
    area: Geometry
    lines: dict[bool, Geometry]
    by_hand: bool = False

    @property
    def on_data(self) -> float:
        """The share of its edge that reports constrain."""
        return self.lines[False].length / sum(line.length for line in self.lines.values())


def isoseismals(key: str, field: ShakingField, drawn: Drawn) -> list[Isoseismal]:
    """The weakest first. Each lies within the one before."""
    found: list[Isoseismal] = []
    for degree in drawn.degrees:
        flat = at_most(drawn.grid, -drawn.values, 0.5 - degree)
        area = repair(_on_earth(field, flat))
        if found and not found[-1].area.contains(area):
            area = repair(area.intersection(found[-1].area))
        if not area.is_empty:
            found.append(Isoseismal(key, degree, area, _edges(field, area)))
    return found


def as_drawn(key: str, degree: int, area: Geometry) -> Isoseismal:
    """One of the user's, no part of which is inferred."""
    from shapely.geometry import MultiLineString

    edge = MultiLineString(parts(area.boundary, "LineString"))
    return Isoseismal(key, degree, area, {False: edge, True: MultiLineString()}, by_hand=True)


def _on_earth(field: ShakingField, flat: Geometry) -> Geometry:
    from shapely.geometry import MultiPolygon

    def moved(ring: Any) -> np.ndarray:
        return np.column_stack(field.on_earth(*np.array(ring.coords).T))

    return MultiPolygon([(moved(p.exterior), list(map(moved, p.interiors))) for p in parts(flat)])


def _edges(field: ShakingField, area: Geometry) -> dict[bool, Geometry]:
    from scipy.ndimage import median_filter
    from shapely.geometry import MultiLineString

    runs: dict[bool, list[np.ndarray]] = {False: [], True: []}
    for ring in (ring for part in parts(area) for ring in (part.exterior, *part.interiors)):
        xy = np.array(ring.coords)
        inferred = ~constrained(field, *xy[:-1].T)
        doubtful = np.flatnonzero(
            ~inferred & ~constrained(field, xy[:-1, 0], xy[:-1, 1], at_sea=True)
        )
        if len(doubtful):
            inferred[doubtful] = ~on_land(*xy[doubtful].T)
        inferred = median_filter(inferred, 2 * int(_SHORTEST_RUN * len(xy)) + 1, mode="wrap")
        cuts = [0, *(np.flatnonzero(np.diff(inferred)) + 1), len(inferred)]
        for start, end in zip(cuts, cuts[1:]):
            runs[bool(inferred[start])].append(xy[start : end + 1])
    return {kind: MultiLineString([run.tolist() for run in own]) for kind, own in runs.items()}

"""Isoseismal radii: the table of them, and their measurement from digitised outlines."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geodesy import wrap
from ..intensity import roman
from ..polygons import Geometry, area_km2, beside, parts, repair, unbroken

DEGREES = np.arange(2, 13)
RADIUS_FIELDS = tuple(f"r_{degree}" for degree in DEGREES)
"""A table of radii has one column for each of ``DEGREES``, in km, with NaN for none."""


@dataclass(frozen=True)
class Isoseismals:
    """One earthquake's equal-area radii, and the centroid and degree of its innermost outline."""

    lon: float
    lat: float
    highest: int
    radii: np.ndarray
    notes: tuple[str, ...]


def enclosed(lines: Sequence[Geometry]) -> tuple[Geometry, list[Geometry]]:
    """The ground inside closed lines, and the lines that stay open.

    Pieces that meet end to end are joined first. A loop inside another loop is a hole.
    """
    from shapely.geometry import LineString, MultiPolygon, Polygon
    from shapely.ops import linemerge

    singles = [single for line in lines for single in parts(line, "LineString")]
    pieces = [line for line in singles if not line.is_closed]
    joined = parts(linemerge(pieces), "LineString") if pieces else []
    loops = [line for line in singles + joined if line.is_closed and len(line.coords) > 3]
    area = MultiPolygon()
    for loop in {loop.wkb: loop for loop in loops}.values():
        inside = repair(Polygon(loop.coords))
        hole = area.contains(inside) or inside.contains(area)
        area = area.symmetric_difference(inside) if hole else area.union(inside)
    return area, [LineString(unbroken(line.coords)) for line in joined if not line.is_closed]


def equal_area_radii(outlines: Mapping[int, Sequence[Geometry]]) -> Isoseismals:
    """Radii of circles with the area, on the ellipsoid, that reached each degree or more.

    ``outlines`` holds valid polygons by degree. They may be nested discs or rings, since each
    degree is united with all the higher ones.
    """
    from shapely.geometry import MultiPolygon, Polygon
    from shapely.ops import unary_union

    drawn = {d: [g for g in shapes if not g.is_empty] for d, shapes in outlines.items()}
    drawn = {degree: shapes for degree, shapes in drawn.items() if shapes}
    if not drawn:
        raise InputError("it has no closed isoseismal")
    highest = max(drawn)
    meridian = parts(drawn[highest][0])[0].centroid.x
    radii = np.full(len(DEGREES), np.nan)
    reached, notes = MultiPolygon(), []
    for degree in sorted(drawn, reverse=True):
        reached = unary_union([reached, *(beside(g, meridian) for g in drawn[degree])])
        area = area_km2(reached)
        if degree == highest:
            centre = reached.centroid
        filled = area_km2(unary_union([Polygon(p.exterior) for p in parts(reached)]))
        if filled > 1.02 * area:
            notes.append(
                f"{1 - area / filled:.0%} of the ground inside {roman(degree)} is a hole that no "
                "higher degree fills, and is not counted"
            )
        radii[degree - DEGREES[0]] = math.sqrt(area / math.pi)
    return Isoseismals(float(wrap(centre.x)), centre.y, highest, radii, tuple(notes))

"""Isoseismal radii: the table of them, and their measurement from digitised outlines."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.messages import say
from ..felt.intensity import roman
from ..felt.observations import DEGREES
from ..geometry.geodesy import wrap
from ..geometry.polygons import (
    Geometry,
    area_km2,
    beside,
    equal_area_radius_km,
    parts,
    repair,
    unbroken,
)
from .open_lines import LEAST_SHARE, Place, centre_of_arcs, gap_km, nearly_closes, sector


@dataclass(frozen=True)
class Isoseismals:
    """One earthquake's equal-area radii, its highest degree, and its innermost area's centroid."""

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


def with_gaps_closed(shapes: Sequence[Geometry], degree: int) -> tuple[list[Geometry], list[str]]:
    """A degree's shapes, with each line that nearly closes made a loop; and what to say of that."""
    from shapely.geometry import LineString

    inside, unclosed = enclosed(shapes)
    slips = list(filter(nearly_closes, unclosed))
    if not slips:
        return list(shapes), []
    note = say(
        "Isoseismal {degree} is closed across a gap of {gap:.3g} km.",
        degree=roman(degree),
        gap=max(map(gap_km, slips)),
    )
    loops = [LineString([*line.coords, line.coords[0]]) for line in slips]
    closed = [own for shape in shapes for own in parts(shape)]
    closed += [ring for own in parts(inside) for ring in parts(own.boundary, "LineString")]
    return [*closed, *loops, *(line for line in unclosed if not nearly_closes(line))], [note]


def measure(
    outlines: Mapping[int, Sequence[Geometry]],
    open_lines: str = "skip",
    epicentre: Place | None = None,
) -> Isoseismals:
    """Radii of circles with the area, on the ellipsoid, that reached each degree or more.

    ``outlines`` holds polygons or lines by degree. They may be nested discs or rings, since each
    degree is united with all the higher ones.

    Args:
        outlines: By degree, its polygons or lines.
        open_lines: With ``skip``, a degree with an open line gets no radius. With ``measure``, a
            small gap is closed, and a longer line gets the radius of the sector that it covers.
        epicentre: The longitude and latitude about which sectors are taken. By default, the centre
            of the innermost isoseismal.
    """
    from shapely.geometry import MultiPolygon, Polygon
    from shapely.ops import unary_union

    radii = np.full(len(DEGREES), np.nan)
    reached, meridian = MultiPolygon(), None
    notes: list[str] = []
    centre = epicentre or (math.nan, math.nan)
    for degree in sorted(outlines, reverse=True):
        shapes = outlines[degree]
        if open_lines == "measure":
            shapes, closings = with_gaps_closed(shapes, degree)
            notes += closings
        inside, unclosed = enclosed(shapes)
        own = [g for g in (inside, *map(repair, outlines[degree])) if not g.is_empty]
        if own:
            meridian = parts(own[0])[0].centroid.x if meridian is None else meridian
            reached = unary_union([reached, *(beside(g, meridian) for g in own)])
            if math.isnan(centre[0]):
                centre = float(wrap(reached.centroid.x)), reached.centroid.y
        if unclosed and open_lines == "measure":
            about = centre_of_arcs(unclosed) if math.isnan(centre[0]) else centre
            radius, note = _of_sector(roman(degree), unclosed, about, own)
            radii[degree - DEGREES[0]] = radius
            centre = about if radius > 0 else centre
            notes.append(note)
            continue
        if unclosed or not own:
            notes.append(_fault(roman(degree), unclosed))
            continue
        area = area_km2(reached)
        filled = area_km2(unary_union([Polygon(p.exterior) for p in parts(reached)]))
        if filled > 1.02 * area:
            notes.append(
                say(
                    "{area:.0%} of the ground inside {degree} is a hole that no higher degree "
                    "fills, and is not counted.",
                    area=1 - area / filled,
                    degree=roman(degree),
                )
            )
        radii[degree - DEGREES[0]] = equal_area_radius_km(reached)
    return Isoseismals(*centre, max(outlines), radii, tuple(notes))


def _of_sector(
    degree: str, lines: Sequence[Geometry], centre: Place, closed: Sequence[Geometry]
) -> tuple[float, str]:
    """A radius from open lines, with any islands of the same degree; and what to say of it."""
    from shapely.geometry import Point

    if math.isnan(centre[0]) or any(beside(g, centre[0]).contains(Point(centre)) for g in closed):
        return math.nan, _fault(degree, lines)  # the lines are not what surrounds the centre
    radius_km, share = sector(lines, centre)
    if share < LEAST_SHARE:
        return math.nan, say(
            "Isoseismal {degree} covers under a quarter of the circle, so it has no radius.",
            degree=degree,
        )
    return math.hypot(radius_km, *map(equal_area_radius_km, closed)), say(
        "Isoseismal {degree} is open, and is measured on the {share:.0%} of the circle that it "
        "covers.",
        degree=degree,
        share=share,
    )


def _fault(degree: str, open_lines: Sequence[Geometry]) -> str:
    if not open_lines:
        return say("Isoseismal {degree} encloses no ground, so it has no radius.", degree=degree)
    gap = max(map(gap_km, open_lines))
    return say(
        "Isoseismal {degree} is an open line (its ends are {gap:.3g} km apart), so it has no "
        "radius.",
        degree=degree,
        gap=gap,
    )

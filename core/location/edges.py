"""The edge of a region of rms[MI]: the stretches that are contours, and those that close it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.polygons import Geometry, parts
from .bakun_wentworth import Solution

_TOLERANCE, _LEAST_TOLERANCE = 0.1, 0.002  # as a share of the contour's value, and in magnitude
_MAZE = 2.5  # times the perimeter of a circle of the same area


class Edge(NamedTuple):
    """``closing`` lines bound the region where a source is plausible, and bear no value."""

    level: int
    rms_mi: float
    contours: Geometry
    closing: Geometry
    is_a_maze: bool


def edges(solution: Solution) -> Iterator[Edge]:
    from shapely.affinity import scale
    from shapely.geometry import MultiLineString

    if solution.regions is None or solution.misfit is None:
        return
    for level, region in solution.regions.shapes().items():
        value = solution.regions.thresholds[level]
        stretches: dict[bool, list[np.ndarray]] = {False: [], True: []}
        for ring in parts(region.boundary, "LineString") if not region.is_empty else ():
            vertices = np.array(ring.coords)
            middles = (vertices[1:] + vertices[:-1]) / 2
            error = solution.misfit.rms_along(*middles.T) - solution.rms0 - value
            is_closing = np.abs(error) > max(_TOLERANCE * value, _LEAST_TOLERANCE)
            cuts = [0, *(np.flatnonzero(np.diff(is_closing)) + 1), len(is_closing)]
            for start, end in zip(cuts, cuts[1:]):
                stretches[bool(is_closing[start])].append(vertices[start : end + 1].tolist())
        flat = scale(region, math.cos(math.radians(solution.lat)), 1)
        is_a_maze = flat.length > _MAZE * math.sqrt(4 * math.pi * flat.area)
        contours, closing = (MultiLineString(stretches[kind]) for kind in (False, True))
        yield Edge(level, value, contours, closing, is_a_maze)


def do_close(edges: Sequence[Edge]) -> bool:
    """Whether the contours themselves outline the regions, so that they can be read as such."""
    return not any(own.is_a_maze or own.closing.length > own.contours.length for own in edges)

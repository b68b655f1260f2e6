"""A fault as planes that hang from a top edge, in km east and north of some origin."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.messages import say
from ..geometry.geodesy import east_north
from ..geometry.polygons import Geometry, parts
from ..geometry.rupture import TRACE_DEPTH_KM
from .fault_fields import Attitude

_STEP_KM, _GAP_KM = 2.0, 5.0  # between the vertices of an edge; and between two sections
_DEEPEST_KM = 800.0


class Plane(NamedTuple):
    """It dips to the right of its ``edge``, a row of east and north for each vertex.

    ``share`` is its probability among the ways in which that section of the fault may lie.
    """

    edge: np.ndarray
    dip: float
    top_km: float
    bottom_km: float
    share: float

    @property
    def along(self) -> np.ndarray:
        """Each vertex's distance from the first."""
        return np.append(0, np.cumsum(np.linalg.norm(np.diff(self.edge, axis=0), axis=1)))


def _densified(line: np.ndarray) -> np.ndarray:
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(line[:, :2], axis=0), axis=1)))
    steps = np.linspace(0, along[-1], int(along[-1] / _STEP_KM * 4) + 2)
    return np.column_stack([np.interp(steps, along, values) for values in line.T])


def _right_of(direction: np.ndarray) -> np.ndarray:
    return np.array([direction[1], -direction[0]])


def _unit(bearing: float) -> np.ndarray:
    return np.array([math.sin(math.radians(bearing)), math.cos(math.radians(bearing))])


def _long_axis(xy: np.ndarray) -> np.ndarray:
    return np.linalg.svd(xy - xy.mean(axis=0), full_matrices=False)[2][0]


def _sides(xy: np.ndarray, strike: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The lines that bound some points on the left and on the right, looking along a strike."""
    right = _right_of(strike)
    ahead, across = xy @ strike, xy @ right
    stations = np.linspace(ahead.min(), ahead.max(), int(np.ptp(ahead) / _STEP_KM) + 2)
    nearest = np.abs(ahead[:, None] - stations).argmin(axis=1)
    held = np.unique(nearest)
    ends = np.array([(across[nearest == k].min(), across[nearest == k].max()) for k in held])
    left_side, right_side = (stations[held, None] * strike + end[:, None] * right for end in ends.T)
    return left_side, right_side


def _sections(lines: list[np.ndarray]) -> list[np.ndarray]:
    """The parts of a trace come in any order. Those that nearly meet are made one line."""
    from shapely.geometry import LineString
    from shapely.ops import unary_union

    if len(lines) == 1:
        return lines
    drawn, sections = list(map(LineString, lines)), []
    for group in parts(unary_union([line.buffer(_GAP_KM / 2, 2) for line in drawn])):
        xy = np.vstack([own for own, line in zip(lines, drawn) if group.intersects(line)])
        sections.append(np.mean(_sides(xy, _long_axis(xy)), axis=0))
    return sections


def _hanging(edges: list[np.ndarray], known: Attitude) -> list[Plane]:
    """``edges`` are the top edge, run so that the plane dips to its right; or each that may be."""
    top = 0.0 if math.isnan(known.top_km) else known.top_km
    bottom = known.bottom_km if known.bottom_km > top else max(TRACE_DEPTH_KM, top + 5)
    planes = []
    for dip in known.dips:
        is_one_plane = dip == 90 and np.array_equal(edges[0], edges[-1][::-1])
        own = edges[:1] if is_one_plane else edges
        planes += [Plane(edge, dip, top, bottom, 1 / len(own) / len(known.dips)) for edge in own]
    return planes


def _of_trace(line: np.ndarray, known: Attitude) -> list[Plane]:
    chord = line[-1] - line[0]
    towards = _right_of(chord) @ _unit(known.dip_direction) / max(np.linalg.norm(chord), 1e-9)
    # A direction that runs along the fault does not say which side it is.
    edges = [line] if towards > 0.2 else [line[::-1]] if towards < -0.2 else [line, line[::-1]]
    return _hanging(edges, known)


def _of_outline(ring: np.ndarray, known: Attitude) -> list[Plane]:
    """A plane seen from above. Its depths are in its third column, if those differ."""
    xy, z = ring[:, :2], np.abs(ring[:, 2])
    z = z / 1000 if z.max() > _DEEPEST_KM else z
    if np.ptp(z) > 0.5:
        known = known._replace(top_km=float(z.min()), bottom_km=float(z.max()))
        is_upper = z < z.mean()
        down = xy[~is_upper].mean(axis=0) - xy[is_upper].mean(axis=0)
        strike = _long_axis(xy[z < z.min() + np.ptp(z) / 10])
        right = _right_of(strike) * (1 if _right_of(strike) @ down >= 0 else -1)
        known = known._replace(dip_direction=math.degrees(math.atan2(*right)))
    is_directed = not math.isnan(known.dip_direction)
    left, right = _sides(xy, _unit(known.dip_direction - 90) if is_directed else _long_axis(xy))
    if not known.is_dip_given and known.bottom_km > known.top_km:
        width = float(np.median(np.linalg.norm(right - left, axis=1)))
        dip = math.degrees(math.atan2(known.bottom_km - known.top_km, width))
        known = known._replace(dips=(dip,))
    return _hanging([left] if is_directed else [left, right[::-1]], known)


def planes_of(shape: Geometry, known: Attitude, origin: tuple[float, float]) -> list[Plane]:
    """A line is a trace or a top edge, and a polygon an outline. A ValueError if it is neither."""

    def local(line: Geometry) -> np.ndarray:
        vertices = np.array(line.coords)
        depths = vertices[:, 2] if line.has_z else np.zeros(len(vertices))
        return _densified(np.column_stack([*east_north(origin, *vertices.T[:2]), depths]))

    lines = [local(line)[:, :2] for line in parts(shape, "LineString")]
    planes = [
        plane for line in (_sections(lines) if lines else ()) for plane in _of_trace(line, known)
    ]
    planes += [plane for own in parts(shape) for plane in _of_outline(local(own.exterior), known)]
    if not (planes := [plane for plane in planes if plane.along[-1] > 0.1]):
        raise ValueError(say("it has no trace or outline"))
    return planes

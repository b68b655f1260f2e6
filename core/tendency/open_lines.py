"""Isoseismals that do not close: a slip of the hand, or a line that ends at a coast or a border.

A line r(θ) about a centre sweeps the area A = ½ ∫ r² dθ through the angle Θ. The circle that sweeps
as much through that angle has the radius √(2A / Θ), which for a whole turn is the equal-area one.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.geodesy import destination, distance_km, east_north
from ..geometry.polygons import Geometry

SMALL_GAP = 0.1
"""Of a line's length. Ends that are nearer than this were meant to meet."""
LEAST_SHARE = 0.25
"""Of the circle. A shorter sector says too little of the whole."""
Place = tuple[float, float]


class Sector(NamedTuple):
    radius_km: float
    share: float


def gap_km(line: Geometry) -> float:
    return float(distance_km(*line.coords[0][:2], *line.coords[-1][:2]))


def nearly_closes(line: Geometry) -> bool:
    lon, lat = np.array(line.coords).T[:2]
    length = distance_km(lon[:-1], lat[:-1], lon[1:], lat[1:]).sum()
    return bool(gap_km(line) < SMALL_GAP * length)


def _about(centre: Place, line: Geometry) -> np.ndarray:
    """A line's vertices as complex km from a centre."""
    east, north = east_north(centre, *np.array(line.coords).T[:2])
    return east + 1j * north


def sector(lines: Sequence[Geometry], centre: Place) -> Sector:
    """What some lines sweep about a centre, whichever way each was drawn."""
    twice_area = angle = 0.0
    for line in lines:
        z = _about(centre, line)
        steps = z[1:] * z[:-1].conj()
        twice_area += abs(steps.imag.sum())
        angle += abs(np.angle(steps).sum())
    angle = min(angle, math.tau)
    return Sector(math.sqrt(twice_area / angle) if angle else math.nan, angle / math.tau)


def centre_of_arcs(lines: Sequence[Geometry]) -> Place:
    """Of the circle x² + y² = 2ax + 2by + c that fits them by least squares; NaN if straight."""
    start: Place = lines[0].coords[0][:2]
    z = np.concatenate([_about(start, line) for line in lines])
    design = np.column_stack([2 * z.real, 2 * z.imag, np.ones(len(z))])
    (east, north, _), _, rank, _ = np.linalg.lstsq(design, np.abs(z) ** 2, rcond=None)
    if rank < 3:
        return math.nan, math.nan
    lon, lat = destination(*start, math.degrees(math.atan2(east, north)), math.hypot(east, north))
    return float(lon), float(lat)

"""Contour lines and filled bands of a grid, by marching squares, as shapely geometries.

A contour is linear between the centres of neighbouring cells. The outermost cells keep their values
out to the grid's edge. Where a square is a saddle, its west side is joined to its south, and its
east to its north, at every level, so that no two contours cross. GDAL draws the same lines.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..base.progress import Progress, silent
from .grid import Grid
from .polygons import Geometry, parts, polygonal, repair

_APART = 1e-6  # a value this near a level is taken to be just over it, so that no lines touch
_NORTH, _EAST, _SOUTH, _WEST = range(4)
# By which corners of a square are over the level (1 north-west, 2 north-east, 4 south-east and 8
# south-west), the sides at which each contour enters and leaves. The low ground is on its left.
_CROSSINGS = {
    1: [(_NORTH, _WEST)],
    2: [(_EAST, _NORTH)],
    3: [(_EAST, _WEST)],
    4: [(_SOUTH, _EAST)],
    5: [(_SOUTH, _WEST), (_NORTH, _EAST)],
    6: [(_SOUTH, _NORTH)],
    7: [(_SOUTH, _WEST)],
    8: [(_WEST, _SOUTH)],
    9: [(_NORTH, _SOUTH)],
    10: [(_WEST, _SOUTH), (_EAST, _NORTH)],
    11: [(_EAST, _SOUTH)],
    12: [(_WEST, _EAST)],
    13: [(_NORTH, _EAST)],
    14: [(_WEST, _NORTH)],
}


def _paths(grid: Grid, values: np.ndarray, level: float, closed: bool) -> list[np.ndarray]:
    """The vertices of each contour. If ``closed``, one that meets the grid's edge follows it."""
    west, south, east, north = grid.bounds
    lons, lats = np.r_[west, grid.lons, east], np.r_[north, grid.lats, south]
    excess = np.pad(np.asarray(values, dtype=float) - level, 1, "edge")
    excess[np.abs(excess) < _APART] += _APART
    if closed:  # a wall of high ground, of no width
        excess = np.pad(excess, 1, constant_values=1.0)
        lons, lats = np.pad(lons, 1, "edge"), np.pad(lats, 1, "edge")
    entries, exits = _steps(excess > 0)
    found = []
    for sides in _chains(entries, exits):
        node, runs_south = np.divmod(np.array(sides), 2)
        row, col = np.divmod(node, len(lons))
        next_row, next_col = row + runs_south, col + 1 - runs_south
        share = excess[row, col] / (excess[row, col] - excess[next_row, next_col])
        lon = lons[col] + share * (lons[next_col] - lons[col])
        lat = lats[row] + share * (lats[next_row] - lats[row])
        has_moved = np.r_[True, (np.diff(lon) != 0) | (np.diff(lat) != 0)]
        found.append(np.column_stack([lon, lat])[has_moved])
    return found


def _steps(is_over: np.ndarray) -> tuple[list[int], list[int]]:
    """The sides at which each step of a contour begins and ends.

    A side is numbered by its first node: twice that if it runs east, and one more if south.
    """
    over, width = is_over.astype(np.uint8), is_over.shape[1]
    corners = over[:-1, :-1] + 2 * over[:-1, 1:] + 4 * over[1:, 1:] + 8 * over[1:, :-1]
    row, col = np.nonzero((corners > 0) & (corners < 15))
    kinds, first = corners[row, col], 2 * (row * width + col)
    offset = {_NORTH: 0, _WEST: 1, _EAST: 3, _SOUTH: 2 * width}
    entries: list[int] = []
    exits: list[int] = []
    for kind, crossings in _CROSSINGS.items():
        squares = first[kinds == kind]
        for entry, leaving in crossings:
            entries += (squares + offset[entry]).tolist()
            exits += (squares + offset[leaving]).tolist()
    return entries, exits


def _chains(entries: list[int], exits: list[int]) -> Iterator[list[int]]:
    """The steps end to end: first the lines that have ends, and then the rings."""
    following = dict(zip(entries, exits))
    for start in [*sorted(set(entries) - set(exits)), *sorted(entries)]:
        if start in following:
            chain = [start]
            while chain[-1] in following:
                chain.append(following.pop(chain[-1]))
            yield chain


def contour_lines(
    grid: Grid, values: np.ndarray, levels: Sequence[float], progress: Progress = silent
) -> list[tuple[float, Geometry]]:
    """Each level that the values cross, with its lines."""
    from shapely.geometry import MultiLineString

    found = []
    for number, level in enumerate(sorted(levels)):
        progress(number / len(levels))
        if lines := [path for path in _paths(grid, values, level, False) if len(path) > 1]:
            found.append((float(level), MultiLineString(lines)))
    return found


def _signed_area(ring: np.ndarray) -> float:
    """Positive if it runs anticlockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def at_most(grid: Grid, values: np.ndarray, level: float, progress: Progress = silent) -> Geometry:
    """The ground where the values do not exceed a level."""
    from shapely.geometry import MultiPolygon, Point, Polygon

    progress(0)
    rings = [ring for ring in _paths(grid, values, level, True) if len(ring) > 3]
    areas = np.array(list(map(_signed_area, rings)))
    shells = [rings[k] for k in np.argsort(areas) if areas[k] > 0]  # the smallest first
    boxes = np.reshape([(*shell.min(axis=0), *shell.max(axis=0)) for shell in shells], (-1, 4))
    holes: list[list[np.ndarray]] = [[] for _ in shells]
    for hole in (ring for ring, area in zip(rings, areas) if area < 0):
        is_around = (boxes[:, :2] <= hole[0]) & (boxes[:, 2:] >= hole[0])
        *smaller, largest = np.flatnonzero(is_around.all(axis=1))
        holders = (k for k in smaller if Polygon(shells[k]).contains(Point(hole[0])))
        holes[next(holders, largest)].append(hole)
    ground = MultiPolygon([Polygon(*own) for own in zip(shells, holes)])
    return ground if ground.is_valid else repair(ground)


def bands(
    grid: Grid, values: np.ndarray, levels: Sequence[float], progress: Progress = silent
) -> dict[int, Geometry]:
    """Valid polygons by band: band k lies between ``levels[k - 1]`` and ``levels[k]``."""
    lowest, highest = float(values.min()), float(values.max())
    tops = [level for level in levels if lowest < level < highest]
    found, below = {}, None
    for number, top in enumerate([*tops, highest + 1]):
        progress(number / (len(tops) + 1))
        ground = at_most(grid, values, top)
        band = ground if below is None else polygonal(ground.difference(below))
        if not band.is_empty:
            found[int(np.searchsorted(levels, min(top, highest)))] = band
        below = ground
    return found


def territories(grid: Grid, codes: np.ndarray, progress: Progress = silent) -> dict[int, Geometry]:
    """The cells of each whole number."""
    from shapely.affinity import affine_transform
    from shapely.geometry import MultiPolygon, box
    from shapely.ops import unary_union

    begins_run = np.diff(codes, axis=1, prepend=codes.min() - 1) != 0
    starts = np.flatnonzero(begins_run)
    lengths = np.diff(starts, append=codes.size)
    rows, cols = np.divmod(starts, grid.cols)
    to_degrees = grid.dlon, 0, 0, -grid.dlat, grid.bounds[0], grid.bounds[3]
    found = {}
    for code in np.unique(codes).tolist():
        progress(0)
        own = codes.ravel()[starts] == code
        runs = map(box, cols[own], rows[own], cols[own] + lengths[own], rows[own] + 1)
        cells = unary_union(list(runs)).simplify(0)
        found[code] = affine_transform(MultiPolygon(parts(cells)), to_degrees)
    return found

"""Polygons in longitude and latitude: repair, membership, and the 180° meridian."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.progress import Progress, silent
from .geodesy import destination, geod, wrap
from .grid import Grid

Geometry = Any
"""A shapely geometry."""

_JOINED = 12  # polygons at a time
# Moving a point this far puts one that lies on a shared border in exactly one of the neighbours.
_NUDGE = 1e-9


def parts(geometry: Geometry, kind: str = "Polygon") -> list[Geometry]:
    """The single parts of one kind, out of any nesting of collections."""
    if geometry is None or geometry.is_empty:
        return []
    if hasattr(geometry, "geoms"):
        return [single for member in geometry.geoms for single in parts(member, kind)]
    return [geometry] if geometry.geom_type == kind else []


def polygonal(geometry: Geometry) -> Geometry:
    """An overlay's polygons, without the lines and points where its operands only touched."""
    from shapely.geometry import MultiPolygon

    return MultiPolygon(parts(geometry))


def unbroken(coordinates: Any) -> np.ndarray:
    """A line's vertices with no jump at 180°. An edge from −180 to 180 is meant as drawn."""
    xy = np.array(coordinates, dtype=float)[:, :2]
    steps = np.diff(xy[:, 0])
    turns = np.where((np.abs(steps) > 180) & (np.abs(steps) < 360), np.sign(steps), 0)
    xy[1:, 0] -= 360 * np.cumsum(turns)
    return xy


def repair(geometry: Geometry) -> Geometry:
    """A valid polygon or multipolygon, possibly empty, that covers the same ground."""
    from shapely.geometry import MultiPolygon, Polygon
    from shapely.ops import unary_union
    from shapely.validation import make_valid

    pieces = []
    for polygon in parts(geometry):
        shell = unbroken(polygon.exterior.coords)
        holes = [unbroken(ring.coords) for ring in polygon.interiors]
        for hole in holes:
            hole[:, 0] = wrap(hole[:, 0], (shell[:, 0].min() + shell[:, 0].max()) / 2)
        pieces += parts(make_valid(Polygon(shell, holes)))
    if len(pieces) == 1:
        return pieces[0]
    return unary_union(pieces) if pieces else MultiPolygon()


def _contains_xy(polygon: Geometry, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    import shapely

    if hasattr(shapely, "contains_xy"):
        shapely.prepare(polygon)
        return shapely.contains_xy(polygon, x, y)
    from shapely.vectorized import contains

    return contains(polygon, x, y)


def members(
    polygons: Sequence[Geometry], lon: np.ndarray, lat: np.ndarray, progress: Progress = silent
) -> list[np.ndarray]:
    """For each valid polygon, the positions of the points inside it."""
    found = []
    for number, polygon in enumerate(polygons):
        progress(number / len(polygons))
        if polygon.is_empty:
            found.append(np.empty(0, dtype=int))
            continue
        west, south, east, north = polygon.bounds
        near = np.flatnonzero((lat + _NUDGE >= south) & (lat <= north))
        x = wrap(lon[near] + _NUDGE, (west + east) / 2)
        boxed = (x >= west) & (x <= east)
        near, x = near[boxed], x[boxed]
        found.append(near[_contains_xy(polygon, x, lat[near] + _NUDGE)] if len(near) else near)
    return found


def joined(polygons: Sequence[Geometry], progress: Progress = silent) -> Geometry:
    """The union of valid polygons, in steps between which it can be cancelled."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components
    from shapely.geometry import MultiPolygon
    from shapely.ops import unary_union

    progress(0)
    shapes = sorted((p for p in polygons if not p.is_empty), key=lambda p: p.bounds)
    if not shapes:
        return MultiPolygon()
    west, south, east, north = np.array([shape.bounds for shape in shapes]).T
    ends: Any = np.searchsorted(west, east, "right")
    progress(0)
    pairs = [
        (k, other)
        for k, end in enumerate(ends)
        for other in k + np.flatnonzero((south[k:end] <= north[k]) & (north[k:end] >= south[k]))
    ]
    count, cluster = connected_components(coo_matrix((np.ones(len(pairs)), np.transpose(pairs))))
    found = []
    for number in range(count):
        own = [shapes[k] for k in np.flatnonzero(cluster == number)]
        while len(own) > 1:
            batches, own = [own[k : k + _JOINED] for k in range(0, len(own), _JOINED)], []
            for batch in batches:
                progress(number / count)
                own.append(unary_union(batch))
        found += parts(own[0])
    return MultiPolygon(found)


def largest_first(polygons: Sequence[Geometry]) -> list[int]:
    """The order in which to paint overlapping polygons, so that the smallest prevails."""
    return sorted(range(len(polygons)), key=lambda k: -polygons[k].area)


def smallest_holding(polygons: Sequence[Geometry], lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """For each point, the position of the smallest polygon that holds it; −1 for none."""
    holder, inside = np.full(len(lon), -1), members(polygons, lon, lat)
    for k in largest_first(polygons):
        holder[inside[k]] = k
    return holder


def cells_inside(polygon: Geometry, grid: Grid, progress: Progress = silent) -> np.ndarray:
    """Flat positions of the cells whose centres are inside a valid polygon."""
    found = [np.empty(0, dtype=int)]
    if not polygon.is_empty:
        west, south, east, north = polygon.bounds
        lons, lats = wrap(grid.lons, (west + east) / 2), grid.lats
        cols = np.flatnonzero((lons >= west) & (lons <= east))
        rows = np.flatnonzero((lats >= south) & (lats <= north))
        step = max(100_000 // max(len(cols), 1), 1)
        for start in range(0, len(rows) if len(cols) else 0, step):
            progress(start / len(rows))
            row, col = (a.ravel() for a in np.meshgrid(rows[start : start + step], cols))
            inside = _contains_xy(polygon, lons[col], lats[row])
            found.append(row[inside] * grid.cols + col[inside])
    return np.concatenate(found)


def in_any(memberships: Sequence[np.ndarray], count: int) -> np.ndarray:
    """Whether each of ``count`` points is in at least one polygon."""
    inside = np.zeros(count, dtype=bool)
    for index in memberships:
        inside[index] = True
    return inside


def with_sites(
    polygon: Geometry, grid: Grid, lon: np.ndarray, lat: np.ndarray, within_cells: float
) -> Geometry:
    """A mask, widened around the sites that lie on its edge or within some cells outside it.

    A coastline is coarse, and towns stand right on it.
    """
    from shapely.geometry import Point
    from shapely.ops import unary_union

    cell = max(grid.dlon, grid.dlat)
    lon = wrap(lon, (grid.bounds[0] + grid.bounds[2]) / 2)
    cols = np.floor((lon - grid.bounds[0]) / grid.dlon)
    rows = np.floor((grid.bounds[3] - lat) / grid.dlat)
    seen = (cols >= 0) & (cols < grid.cols) & (rows >= 0) & (rows < grid.rows)
    rows, cols = divmod(np.unique(rows[seen] * grid.cols + cols[seen]).astype(int), grid.cols)
    x, y = grid.lons[cols], grid.lats[rows]
    blanked = ~in_any(members([polygon], x, y), len(x))
    points = map(Point, x[blanked], y[blanked])
    near = (
        p for p in points if math.isinf(within_cells) or p.distance(polygon) <= within_cells * cell
    )
    return polygonal(unary_union([polygon, *(point.buffer(1.5 * cell, 4) for point in near)]))


def area_km2(geometry: Geometry) -> float:
    """Area on the ellipsoid, whichever way the rings run."""

    def ring_area(ring: Geometry) -> float:
        xy = np.array(ring.coords)
        return abs(geod().polygon_area_perimeter(xy[:, 0], xy[:, 1])[0]) / 1e6

    return sum(ring_area(p.exterior) - sum(map(ring_area, p.interiors)) for p in parts(geometry))


def equal_area_radius_km(geometry: Geometry) -> float:
    """The radius of a circle with the same area."""
    return math.sqrt(area_km2(geometry) / math.pi)


def disc(lon: float, lat: float, radius_km: float) -> Geometry:
    """The ground within a distance of a place."""
    from shapely.geometry import Polygon

    x, y = destination(lon, lat, np.arange(360.0, 0, -1), radius_km)
    x = wrap(x, lon)
    pole = np.copysign(90.0, lat)
    if geod().inv(lon, lat, lon, pole)[2] / 1000 >= radius_km:
        return Polygon(np.column_stack([x, y]))
    order = np.argsort(x)  # around a pole the rim spans every meridian
    x, y = x[order], y[order]
    x = np.r_[lon - 180, lon - 180, x, lon + 180, lon + 180]
    return repair(Polygon(np.column_stack([x, np.r_[pole, y[0], y, y[-1], pole]])))


def beside(geometry: Geometry, lon: float) -> Geometry:
    """A valid polygon with each part moved by whole turns to lie nearest a meridian."""
    from shapely.affinity import translate
    from shapely.ops import unary_union

    singles = parts(geometry)
    turns = [round((lon - (p.bounds[0] + p.bounds[2]) / 2) / 360) for p in singles]
    if not any(turns):
        return geometry
    return unary_union([translate(p, 360 * k) for p, k in zip(singles, turns)])


def split_at_180(geometry: Geometry, kind: str) -> list[Geometry]:
    """Single parts within ±180°, cut where they cross that meridian."""
    from shapely.affinity import translate
    from shapely.geometry import box

    if geometry.is_empty or (geometry.bounds[0] >= -180 and geometry.bounds[2] <= 180):
        return parts(geometry, kind)
    world = box(-180, -90, 180, 90)
    pieces = (translate(geometry, shift).intersection(world) for shift in (-360, 0, 360))
    return [single for piece in pieces for single in parts(piece, kind)]

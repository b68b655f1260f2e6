"""Regions of tendency from a kernel that widens where earthquakes are sparse."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..base.progress import Progress, silent
from ..geometry.geodesy import earth_centred, unwrap, wrap
from ..geometry.grid import Bounds, Grid, bounds_of, nearest_cells, size_km
from ..geometry.polygons import Geometry, beside, cells_inside, disc
from .classify import TENDENCIES
from .regions import Smoothed, as_shares, require_events, skill_of, weights

_NEIGHBOURS = (3, 4, 6, 8, 11, 15, 20, 28)
_LEAST_EVENTS = 3


def ground_covered(lon: np.ndarray, lat: np.ndarray) -> Geometry:
    """The hull of the epicentres, widened by a tenth of its length."""
    from shapely.geometry import MultiPoint
    from shapely.ops import unary_union

    margin = min(max(0.1 * max(size_km(bounds_of(lon, lat))), 10), 150)
    hull = MultiPoint(np.column_stack([unwrap(lon), lat]).tolist()).convex_hull
    corners = getattr(hull, "exterior", hull).coords
    return unary_union([beside(disc(x, y, margin), x) for x, y in corners]).convex_hull


def _local(km: np.ndarray, seen: np.ndarray, neighbours: int) -> tuple[np.ndarray, np.ndarray]:
    """Weighted counts and the bandwidth, from each place's nearest events, the nearest first."""
    bandwidth = np.maximum(
        tuned.KERNEL_WIDTH * np.sqrt(np.mean(km[:, :neighbours] ** 2, axis=1)), 1.0
    )
    return np.einsum("ij,ijk->ik", np.exp(-((km / bandwidth[:, None]) ** 2) / 2), seen), bandwidth


def adapt(
    lon: np.ndarray,
    lat: np.ndarray,
    tendency: np.ndarray,
    bounds: Bounds | None = None,
    cell_km: float | None = None,
    progress: Progress = silent,
) -> Smoothed:
    """Probabilities everywhere, and a few regions that tile ``ground_covered``.

    Args:
        lon: Longitudes, in degrees.
        lat: Latitudes, in degrees.
        tendency: Each epicentre's position in ``TENDENCIES``, or its row of probabilities.
        bounds: West, south, east and north of the grid. By default they suit the data.
        cell_km: The side of a cell. By default it suits the bounds.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    from scipy.ndimage import gaussian_filter
    from scipy.spatial import cKDTree

    require_events(len(lon))
    seen, xyz = as_shares(tendency), earth_centred(lon, lat)
    tree, tried = cKDTree(xyz), [k for k in _NEIGHBOURS if k < len(lon) / 2]
    km, index = tree.query(xyz, min(len(lon), 100))
    # Twins lie at no distance either, so the event itself need not come first.
    others = np.argsort(index == np.arange(len(lon))[:, None], axis=1, kind="stable")[:, :-1]
    km, index = (np.take_along_axis(table, others, axis=1) for table in (km, index))
    trials = [_local(km, seen[index], k) for k in tried]
    skills = np.array([skill_of(local, seen) for local, _ in trials])
    widths = np.array([np.median(bandwidth) for _, bandwidth in trials])
    best = int(np.flatnonzero(skills >= skills.max() - tuned.KERNEL_TOLERANCE)[-1])

    ground = ground_covered(lon, lat)
    west, south, east, north = ground.bounds
    grid = Grid.covering(
        bounds or bounds_of([west, (west + east) / 2, east], [south, south, north], 5), cell_km, 240
    )
    local, nearest = np.empty((*grid.shape, len(TENDENCIES))), np.empty(grid.shape)
    for row, parallel in enumerate(grid.lats):
        progress(row / grid.rows)
        nodes = earth_centred(grid.lons, np.full(grid.cols, parallel))
        km, index = tree.query(nodes, min(len(lon), 5 * tried[best]))
        local[row], nearest[row] = _local(km, seen[index], tried[best])[0], km[:, 0]
    probability, blur = weights(local, seen.sum(axis=0)), max(grid.shape) / 70
    inside = np.zeros(grid.shape, dtype=bool)
    inside.ravel()[cells_inside(ground, grid)] = True
    scores = gaussian_filter(probability, (blur, blur, 0))
    likeliest = _merged(scores, inside, _event_counts(grid, lon, lat))
    found = float(widths[best]), float(skills[best]), widths, skills
    return Smoothed(grid, probability, nearest, *found, tried[best], likeliest)


def _event_counts(grid: Grid, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    west, south, east, north = grid.bounds
    box = (-north, -south), (west, east)
    return np.histogram2d(-lat, wrap(lon, (west + east) / 2), grid.shape, box)[0]


def _merged(scores: np.ndarray, inside: np.ndarray, events: np.ndarray) -> np.ndarray:
    """Each cell's likeliest tendency, once slight patches have gone to their neighbours."""
    from scipy.ndimage import binary_opening, label

    if not inside.any():
        return np.full(inside.shape, -1)
    region, reach = np.where(inside, scores.argmax(axis=-1), -1), max(max(inside.shape) // 60, 1)
    for _ in range(3):
        kept, whole = np.zeros(inside.shape, dtype=bool), np.pad(_filled(region), reach, "edge")
        for k in range(len(TENDENCIES)):
            stout = (
                binary_opening(whole == k, iterations=reach)[reach:-reach, reach:-reach] & inside
            )
            patch = label(stout)[0]
            size, held = (np.bincount(patch.ravel(), w) for w in (None, events.ravel()))
            worth = (size >= tuned.LEAST_REGION * inside.sum()) & (held >= 1)
            worth |= (size >= tuned.LEAST_REGION / 4 * inside.sum()) & (held >= 2 * _LEAST_EVENTS)
            kept |= worth[patch] & (patch > 0)
        if not kept.any():
            return np.where(inside, scores[inside].sum(axis=0).argmax(), -1)
        region = np.where(inside, _filled(np.where(kept, region, -1)), -1)
    return region


def _filled(region: np.ndarray) -> np.ndarray:
    """Each cell of −1 takes after the nearest that is not."""
    return region[nearest_cells(region < 0)]


def support(smoothed: Smoothed, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """The weight at each cell of its four nearest earthquakes. One alone gives at most 1."""
    from scipy.spatial import cKDTree

    grid, width = smoothed.grid, tuned.SUPPORT_WIDTH * smoothed.bandwidth_km
    nodes = earth_centred(grid.lons, grid.lats[:, None])
    km = cKDTree(earth_centred(lon, lat)).query(nodes, range(1, min(len(lon), 4) + 1))[0]
    return np.exp(-((km / width) ** 2) / 2).sum(axis=-1)


def borders(smoothed: Smoothed) -> dict[int, np.ndarray]:
    """For each region, a smooth field that is positive where it outweighs those that follow it."""
    from scipy.ndimage import gaussian_filter

    region = _filled(np.asarray(smoothed.likeliest))
    present = list(smoothed.prevailing())
    held = [gaussian_filter((region == k) * 1.0, max(region.shape) / 90) for k in present]
    return {
        k: held[j] - np.max(held[j + 1 :] or [np.full(region.shape, -1)], axis=0)
        for j, k in enumerate(present)
    }

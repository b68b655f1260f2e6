"""How far from the reports a map may be coloured."""

from __future__ import annotations

from typing import Any

import numpy as np

from .. import tuned
from ..base.progress import Progress
from ..geometry.geodesy import chord_to_arc, earth_centred
from ..geometry.grid import Grid
from ..model.variogram import Variogram

_SAMPLED = 20_000


def site_reach(tree: Any, variogram: Variogram) -> np.ndarray:
    """For each site of a k-d tree: enough to meet its neighbours, while it is still correlated."""
    gaps = tree.query(tree.data, min(4, tree.n), workers=-1)[0]
    usual = float(np.median(gaps[:, 1]))
    sample = tree.data[:: tree.n // _SAMPLED + 1]
    spread = float(np.quantile(np.linalg.norm(sample - np.median(sample, axis=0), axis=1), 0.8))
    most = min(
        max(variogram.range_km / 2, usual), max(3 * usual, 0.15 * spread), tuned.RESIDUAL_REACH_KM
    )
    least = min(max(variogram.range_km / 6, usual), 0.7 * most)
    return gaps[:, -1].clip(least, most)


def remoteness(tree: Any, reach: np.ndarray, grid: Grid, progress: Progress) -> np.ndarray:
    """Each cell's distance from a site over that site's reach: the map is blank beyond 1."""
    from scipy.ndimage import gaussian_filter

    km, own = np.empty((2, *grid.shape))
    limit, step = 2 * float(reach.max()) + 2 * grid.cell_km, max(50_000 // grid.cols, 1)
    for top in range(0, grid.rows, step):
        progress(top / grid.rows)
        nodes = earth_centred(grid.lons, grid.lats[top : top + step, None])
        chord, site = tree.query(nodes, distance_upper_bound=limit)
        km[top : top + step] = chord_to_arc(np.minimum(chord, limit))
        own[top : top + step] = np.append(reach, reach.max())[site]
    if not np.ptp(reach):
        return km / own
    # Smoothing joins neighbouring discs, and hides where one site's reach gives way to another's.
    cells = min(float(np.median(reach)) / grid.cell_km / 3, 12)
    ratio = km / gaussian_filter(own, cells, mode="nearest")
    return np.minimum(ratio, gaussian_filter(ratio, cells, mode="nearest"))

"""Distances from every node of a grid to every site, a cache-sized block at a time.

On a grid of meridians and parallels the squared chord from a node to a site separates:

    (ρ − ρs)² + (z − zs)²  +  ρ · 4·ρs·sin²((λ − λs)/2)

with ρ the distance from the Earth's axis. The first term depends on the row alone and the last
factor on the column alone, so a block costs one multiplication and one addition. No large numbers
cancel, and single precision keeps seven digits of even the shortest distance.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.progress import Progress, silent
from .geodesy import MEAN_RADIUS_KM, cylindrical

BLOCK = 50_000
"""Values in a block: a handful of such arrays fit a 1 MB cache."""

_SERIES_LIMIT_KM2 = 1200.0**2


def squared_distances(
    lons: np.ndarray,
    lats: np.ndarray,
    site_lon: np.ndarray,
    site_lat: np.ndarray,
    progress: Progress = silent,
    dtype: type = np.float32,
    block: int = BLOCK,
) -> Iterator[tuple[tuple[slice, slice], np.ndarray]]:
    """Yield ``(rows, cols)`` and the km² from those nodes, row by row, to each site.

    The array, of shape (nodes, sites), is the caller's to overwrite until the next block.
    """
    sites = len(site_lon)
    site_rho, site_z = cylindrical(site_lat)
    rho, z = cylindrical(lats)
    nodes = max(block // sites, 1)
    # A strip of columns keeps its table in cache while the rows go by. It is narrow for many sites,
    # so the rows' table is kept too, unless that would take too much memory.
    width = -(-len(lons) // -(-len(lons) // nodes))
    height = max(nodes // width, 1)
    band = max(2_000_000 // (sites * height), 1) * height
    values: np.ndarray = np.empty(height * width * sites, dtype)
    scratch = np.empty_like(values)
    done = 0
    for first in range(0, len(lats), band):
        band_rho, band_z = rho[first : first + band, None], z[first : first + band, None]
        along = ((band_rho - site_rho) ** 2 + (band_z - site_z) ** 2).astype(dtype)[:, None, :]
        radius: np.ndarray = band_rho.astype(dtype)[:, :, None]
        longest = float(along.max())
        for left in range(0, len(lons), width):
            half = np.radians(lons[left : left + width, None] - site_lon) / 2
            across = (4 * site_rho * np.sin(half) ** 2).astype(dtype)
            short = longest + float(radius.max() * across.max()) < _SERIES_LIMIT_KM2
            for top in range(0, len(along), height):
                count = min(height, len(along) - top)
                out = values[: count * across.size].reshape(count, *across.shape)
                np.multiply(across, radius[top : top + count], out=out)
                out += along[top : top + count]
                out = out.reshape(-1, sites)
                _to_arc(out, scratch[: out.size].reshape(out.shape), short)
                rows = slice(first + top, first + top + count)
                yield (rows, slice(left, left + len(across))), out
                done += len(out)
                progress(done / (len(lons) * len(lats)))


def _to_arc(chord2: np.ndarray, scratch: np.ndarray, short: bool) -> None:
    """Turn squared chords into squared arcs, in place."""
    if short:
        np.multiply(chord2, 1 / (12 * MEAN_RADIUS_KM**2), out=scratch)
        scratch += 1
        chord2 *= scratch
        return
    chord2 *= 1 / (2 * MEAN_RADIUS_KM) ** 2
    np.sqrt(np.minimum(chord2, 1, out=chord2), out=chord2)
    np.arcsin(chord2, out=chord2)
    chord2 *= 2 * MEAN_RADIUS_KM
    chord2 *= chord2


def put(target: np.ndarray, where: tuple[slice, slice], values: np.ndarray) -> None:
    """Store one value for each node of a block."""
    view = target[where]
    view[...] = values.reshape(view.shape)

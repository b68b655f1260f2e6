"""The intensity centres of resampled observations.

A resample is a column of counts, so its sums over the points are one matrix product. They are
taken only at nodes that have a chance of winning.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..base.progress import Progress, part, silent
from ..geometry.blocks import put
from ..geometry.grid import Grid, size_km, touches_edge
from .misfit import Misfit, row_squares
from .regions import LEVELS, Regions

_DEVIATIONS = 4.5  # a node this many standard deviations behind the best wins 3 times in a million
_STRIDE = 3
_TILE = 12
_MANY_NODES = 2000
_RESOLVED_CELLS = 30  # a 95 % region narrower than this is resampled on a finer grid


def draw_counts(points: int, resamples: int, seed: int) -> np.ndarray:
    """How often each point (row) is drawn in each resample (column)."""
    rng = np.random.default_rng(seed)
    counts = np.empty((points, resamples), np.float32)
    for column in counts.T:
        column[:] = np.bincount(rng.integers(points, size=points), minlength=points)
    return counts


def _influence(errors: np.ndarray, weights: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
    """rms² of each node, and its derivative with respect to each point's count."""
    count = errors.shape[1]
    shares = np.full_like(errors, 1 / count) if weights is None else weights**2
    shares /= shares.sum(axis=1, keepdims=True)
    pulled = shares * errors
    squares = (pulled * errors).sum(axis=1, keepdims=True)
    through_mean = pulled.sum(axis=1, keepdims=True) * (2 / count)
    return squares.ravel(), (pulled - through_mean) * errors - shares * squares


def contenders(misfit: Misfit, grid: Grid, rms: np.ndarray, progress: Progress) -> np.ndarray:
    """The nodes whose rms could be the least in some resample."""
    row, col = np.unravel_index(rms.argmin(), rms.shape)
    _, _, errors, weights = next(misfit.blocks(grid.lons[[col]], grid.lats[[row]]))
    least, reference = _influence(errors, weights)
    lons, lats = grid.lons[::_STRIDE], grid.lats[::_STRIDE]
    spread = np.empty((len(lats), len(lons)))
    for where, _, errors, weights in misfit.blocks(lons, lats, progress):
        put(spread, where, np.sqrt(row_squares(_influence(errors, weights)[1] - reference)))
    # Between the nodes sampled, take the largest spread of the four around.
    spread[:-1] = np.maximum(spread[:-1], spread[1:])
    spread[:, :-1] = np.maximum(spread[:, :-1], spread[:, 1:])
    spread = spread.repeat(_STRIDE, axis=0).repeat(_STRIDE, axis=1)[: grid.rows, : grid.cols]
    # With few points, a resample can omit so much that the linear estimate is too small.
    allowance = _DEVIATIONS * (1 + 5 / len(misfit.points))
    return rms**2 <= rms.min() ** 2 + allowance * spread + 1e-6 * least


def winners(
    misfit: Misfit, grid: Grid, rms: np.ndarray, counts: np.ndarray, progress: Progress = silent
) -> tuple[np.ndarray, np.ndarray]:
    """For each resample, the flat position of its best node and its MI there."""
    from scipy.ndimage import maximum_filter, minimum_filter

    possible = contenders(misfit, grid, rms, part(progress, 0, 0.1))
    lons, lats, coarse = grid.lons, grid.lats, np.s_[::_STRIDE, ::_STRIDE]
    if possible.sum() > _MANY_NODES and possible[coarse].any():
        # On a plain of contenders, try a sample of the nodes first. Then look closely only around
        # its winners, and at the pits that may lie between the nodes sampled.
        sample = lons[::_STRIDE], lats[::_STRIDE], possible[coarse]
        won = np.zeros(possible[coarse].shape, dtype=bool)
        won.flat[_search(misfit, *sample, counts, part(progress, 0.1, 0.4))[0]] = True
        near = np.zeros_like(possible)
        near[coarse] = won
        pits = rms == minimum_filter(rms, 3)
        possible &= maximum_filter(near, 2 * _STRIDE + 3) | maximum_filter(pits, 3)
    return _search(misfit, lons, lats, possible, counts, part(progress, 0.4, 1))


def _search(
    misfit: Misfit,
    lons: np.ndarray,
    lats: np.ndarray,
    possible: np.ndarray,
    counts: np.ndarray,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray]:
    from scipy.ndimage import maximum_filter

    tiles = maximum_filter(possible, _TILE, origin=-(_TILE // 2))[::_TILE, ::_TILE]
    points, resamples = counts.shape
    least = np.full(resamples, np.inf, np.float32)
    node, size = np.zeros(resamples, dtype=int), np.zeros(resamples)
    numbers = np.arange(possible.size).reshape(possible.shape)
    for done, (top, left) in enumerate(np.argwhere(tiles) * _TILE):
        tile = slice(top, top + _TILE), slice(left, left + _TILE)
        blocks = misfit.blocks(lons[tile[1]], lats[tile[0]], block=min(_TILE**2 * points, 10**6))
        for where, mi, errors, weights in blocks:
            progress(done / tiles.sum())
            keep = possible[tile][where].ravel()
            if not keep.any():
                continue
            kept = None if weights is None else weights[keep]
            shift, squares = _resampled(errors[keep], kept, counts)
            better = np.flatnonzero(squares.min(axis=0) < least)
            best = squares[:, better].argmin(axis=0)
            least[better] = squares[best, better]
            node[better] = numbers[tile][where].ravel()[keep][best]
            size[better] = mi[keep][best] + shift[best, better]
    return node, size


def _resampled(
    errors: np.ndarray, weights: np.ndarray | None, counts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The change of MI, and rms², for each node (row) and resample (column)."""
    mean_terms = errors / len(counts)
    if weights is None:
        shift, squares = np.split(np.vstack([mean_terms, mean_terms * errors]) @ counts, 2)
        squares -= shift * shift
        return shift, squares
    w2 = weights * weights
    terms = np.vstack([mean_terms, w2, 2 * w2 * errors, w2 * errors * errors])
    shift, total, twice_first, squares = np.split(terms @ counts, 4)
    twice_first *= shift
    squares -= twice_first
    squares /= total
    squares += np.multiply(shift, shift, out=total)
    return shift, squares


def resampled_regions(
    misfit: Misfit,
    grid: Grid,
    rms: np.ndarray,
    counts: np.ndarray,
    rms0: float,
    penalty: Callable[[Grid], Any],
    progress: Progress,
) -> tuple[Regions, np.ndarray]:
    """The contours of rms that enclose 50, 80 and 95 % of the resampled centres, and their MI.

    Ground that has a ``penalty`` holds no centre, and the contours close there.
    """

    def barred(grid: Grid, rms: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        extra = penalty(grid)
        return rms + extra, np.where(extra > 0, np.inf, rms)

    rms, allowed = barred(grid, rms)
    least = float(allowed.min())
    node, sizes = winners(misfit, grid, allowed, counts, part(progress, 0, 0.6))
    reached = rms.ravel()[node]
    region = rms <= np.quantile(reached, 0.98, method="higher")
    window = grid.window(*grid.around(region, 2))
    if max(window.shape) < _RESOLVED_CELLS and not touches_edge(region):
        near = region.ravel()[node]  # the few centres far outside keep their coarse values
        grid = Grid.covering(window.bounds, max(size_km(window.bounds)) / (1.5 * _RESOLVED_CELLS))
        rms, allowed = barred(grid, misfit.on_grid(grid.lons, grid.lats)[1])
        node, sizes[near] = winners(misfit, grid, allowed, counts[:, near], part(progress, 0.6, 1))
        reached[near] = rms.ravel()[node]
    # However tight the data, a region is at least the best node and its nearest rivals.
    smallest = max(float(np.partition(rms.ravel(), 3)[3]), rms0) + 1e-6
    thresholds = {
        level: max(float(np.quantile(reached, level / 100)), smallest) - least for level in LEVELS
    }
    return Regions(grid, rms - least, thresholds), sizes

"""Interpolation of many points as a smooth blend of local interpolations.

The grid is halved until each patch lies well inside the circle of its nearest points. Patches
overlap, and their weights fade to zero across the overlap, so no seam can form.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

from ..base.progress import Progress, part, silent
from ..geometry.geodesy import earth_centred
from ..geometry.grid import Grid, size_km
from .whitening import EXACT_POINTS

NEIGHBOURS = 256
_OVERLAP = 0.2

Predictor = Callable[[np.ndarray, Grid, Progress], np.ndarray]
"""From the positions of some points and a grid, to bands of shape (bands, rows, cols)."""


def blend(
    xyz: np.ndarray, grid: Grid, predict: Predictor, bands: int, progress: Progress = silent
) -> np.ndarray:
    """Run a predictor on all the points at once or, where they are many, patch by patch."""
    from scipy.spatial import cKDTree

    if len(xyz) <= EXACT_POINTS:
        return predict(np.arange(len(xyz)), grid, progress)
    total, weight = np.zeros((bands, *grid.shape)), np.zeros(grid.shape)
    done = 0.0
    for rows, cols, index in _patches(cKDTree(xyz), grid, (0, grid.rows), (0, grid.cols)):
        (wide_rows, down), (wide_cols, across) = _fade(rows, grid.rows), _fade(cols, grid.cols)
        share = (rows[1] - rows[0]) * (cols[1] - cols[0]) / weight.size
        local = grid.window(wide_rows, wide_cols)
        fade = np.outer(down, across)
        values = predict(index, local, part(progress, done, done + share))
        total[:, wide_rows, wide_cols] += values * fade
        weight[wide_rows, wide_cols] += fade
        done += share
    total /= weight
    return total


def _fade(span: tuple[int, int], size: int) -> tuple[slice, np.ndarray]:
    """A span widened by the overlap, and weights that rise smoothly from its two ends."""
    margin = max(round((span[1] - span[0]) * _OVERLAP), 1)
    cells = np.arange(max(span[0] - margin, 0), min(span[1] + margin, size))
    inward = np.minimum(cells - span[0], span[1] - 1 - cells) + margin + 0.5
    t = np.minimum(inward / (2 * margin), 1)
    return slice(int(cells[0]), int(cells[-1]) + 1), t * t * (3 - 2 * t)


def _patches(
    tree: Any, grid: Grid, rows: tuple[int, int], cols: tuple[int, int]
) -> Iterator[tuple[tuple[int, int], tuple[int, int], np.ndarray]]:
    box = grid.window(slice(*rows), slice(*cols)).bounds
    km, index = tree.query(earth_centred((box[0] + box[2]) / 2, (box[1] + box[3]) / 2), NEIGHBOURS)
    width, height = size_km(box)
    reach = (1 + 2 * _OVERLAP) * np.hypot(width, height) / 2
    tall, wide = rows[1] - rows[0], cols[1] - cols[0]
    if 1.15 * reach <= km[-1] or max(tall, wide) <= 2:
        yield rows, cols, index
    elif tall > wide:
        for half in ((rows[0], rows[0] + tall // 2), (rows[0] + tall // 2, rows[1])):
            yield from _patches(tree, grid, half, cols)
    else:
        for half in ((cols[0], cols[0] + wide // 2), (cols[0] + wide // 2, cols[1])):
            yield from _patches(tree, grid, rows, half)

"""The sparse solver: the terms that earthquakes share, their variances and their regression.

    y = Σ Zₖuₖ + ε,    uₖ ~ N(0, σₖ²I),    ε ~ N(0, R)
    (ZᵀR⁻¹Z + G⁻¹) û = ZᵀR⁻¹y,    G = diag(σₖ²)

Each block k has columns Zₖ and heights uₖ. R is all that is the earthquakes' own. These are the
mixed-model equations of Henderson (1975), solved by conjugate gradients. Each σₖ matches the
quadratic forms |ZₖᵀR⁻¹y|², less their terms within one sequence, to their expectations (Rao 1971).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from .. import tuned
from ..base.parallel import in_parallel
from ..base.progress import Progress, silent
from .event_terms import Precision
from .lattice import indicator

_PROBES = 8
_ROUGHNESS = 0.04  # the variance of what those probes give, and of rounding
_MOST_LOG = 12.0
_MOST_STEPS = 600
_BLOCK = 12  # columns that are solved together


@dataclass(frozen=True)
class Block:
    """Some sparse columns. With ``rows``, each report has that row of them, as of its site.

    ``usual`` is the median of the prior on the σ of its heights.
    """

    columns: Any
    rows: Any = None
    usual: float = 1.0

    @property
    def width(self) -> int:
        return int(self.columns.shape[1])

    def times(self, heights: np.ndarray) -> np.ndarray:
        found = self.columns @ heights
        return found if self.rows is None else self.rows @ found

    def gathered(self, values: Any) -> Any:
        return self.columns.T @ (values if self.rows is None else self.rows.T @ values)


class Moments:
    """The variance of each block's heights, from products of residuals of different sequences.

    What is an earthquake's own cancels in those products, whatever its size, so it cannot pass for
    something that repeats. Each product is weighed as the likelihood would weigh it (Rao's MINQUE).
    """

    def __init__(
        self,
        blocks: Sequence[Block],
        precision: Precision,
        sequence: np.ndarray,
        progress: Progress = silent,
    ) -> None:
        self._blocks, self._precision, self._sequences = blocks, precision, int(sequence.max()) + 1
        self._each = [self._by_sequence(block, sequence) for block in blocks]

        def expected(k: int) -> np.ndarray:
            heights = np.random.default_rng(k).choice([-1.0, 1.0], (blocks[k].width, _PROBES))
            return self._products(precision(blocks[k].times(heights))).mean(axis=1)

        found = np.array(in_parallel(expected, range(len(blocks)), progress))
        self._expected = (found + found.T) / 2

    @staticmethod
    def _by_sequence(block: Block, sequence: np.ndarray) -> tuple[Any, Any, np.ndarray, np.ndarray]:
        """Sums for each pair of a column and a sequence; those by column; each pair's two parts."""
        from scipy.sparse import csr_matrix

        whole = (block.columns if block.rows is None else block.rows @ block.columns).tocsr()
        count = int(sequence.max()) + 1
        keys = whole.indices.astype(np.int64) * count + np.repeat(sequence, np.diff(whole.indptr))
        pairs, pair = np.unique(keys, return_inverse=True)
        sums = csr_matrix((whole.data, pair, whole.indptr), (len(sequence), len(pairs))).T
        return sums, indicator(pairs // count, block.width).T, pairs // count, pairs % count

    def _products(self, scores: np.ndarray) -> np.ndarray:
        products = []
        for sums, by_column, _, _ in self._each:
            by_pair = sums @ scores
            products.append(((by_column @ by_pair) ** 2).sum(axis=0) - (by_pair**2).sum(axis=0))
        return np.array(products)

    def sds(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The most probable σ of each block, and as large as it or the data alone may well say.

        The products are taken as normal, with the scatter that random signs would give them. So
        what hangs on a few sequences is weak evidence, and the prior then carries the answer.
        """
        from scipy.optimize import least_squares, nnls

        scores, usual = self._precision(values), np.array([block.usual for block in self._blocks])
        size = np.sqrt(np.diag(self._expected).clip(1e-12))
        expected = self._expected / np.outer(size, size)
        by_chance = _by_chance([self._pairs(k, scores) / size[k] for k in range(len(size))])
        # A few pairs tell as little of which scale repeats as of whether any does.
        levels, axes = np.linalg.eigh(by_chance + np.diag(np.diag(by_chance)) + expected)
        whiten = axes.T / np.sqrt(levels.clip(0) + _ROUGHNESS)[:, None]
        seen, response = whiten @ (self._products(scores) / size), whiten @ expected * size

        def misfit(logs: np.ndarray) -> np.ndarray:
            return np.append(seen - response @ (usual * np.exp(logs)) ** 2, logs / tuned.SD_SPREAD)

        unchecked = np.log(np.sqrt(nnls(response, seen, maxiter=500)[0]).clip(usual) / usual)
        starts = np.zeros(len(usual)), unchecked.clip(max=_MOST_LOG / 2)
        trials = (least_squares(misfit, start, bounds=(-_MOST_LOG, _MOST_LOG)) for start in starts)
        best = min(trials, key=lambda trial: trial.cost)
        doubt = np.sqrt(np.diag(np.linalg.inv(best.jac.T @ best.jac)))
        return usual * np.exp(best.x), usual * np.exp(np.maximum(best.x + doubt, unchecked))

    def _pairs(self, block: int, scores: np.ndarray) -> Any:
        """A block's sum of products for each pair of sequences."""
        from scipy.sparse import csr_matrix

        sums, _, column, sequence = self._each[block]
        shape = self._blocks[block].width, self._sequences
        table = csr_matrix((sums @ scores, (column, sequence)), shape)
        return table.T @ table


def _by_chance(tables: Sequence[Any]) -> np.ndarray:
    """The covariance of the sums of products between sequences, were each given a random sign."""
    return 2 * np.array(
        [[a.multiply(b).sum() - a.diagonal() @ b.diagonal() for b in tables] for a in tables]
    )


class SparseRegression:
    """The heights of all the blocks' columns, each block with a normal prior of a given σ."""

    def __init__(
        self, blocks: Sequence[Block], sds: Sequence[float] | np.ndarray, precision: Precision
    ) -> None:
        from scipy.sparse import csr_matrix, hstack

        self.precision, edges = precision, np.cumsum([0, *(block.width for block in blocks)])
        self.spans = list(map(slice, edges[:-1], edges[1:]))
        self._sd = np.repeat(sds, np.diff(edges))
        self._live = np.flatnonzero(self._sd > 0)
        self._parts: list[tuple[Block, np.ndarray]] = []
        # Blocks that share their rows are applied as one, and then spread to the reports once.
        for rows in {id(block.rows): block.rows for block in blocks}.values():
            sharing = [k for k, block in enumerate(blocks) if block.rows is rows and sds[k] > 0]
            if sharing:
                columns = hstack([csr_matrix(blocks[k].columns) * sds[k] for k in sharing], "csr")
                where = np.concatenate([np.arange(edges[k], edges[k + 1]) for k in sharing])
                self._parts.append((Block(columns, rows), np.searchsorted(self._live, where)))
        probes = self._gathered(precision.draw(np.random.default_rng(0), 2 * _PROBES))
        self._diagonal = 1 + (probes**2).mean(axis=1, keepdims=True)

    def _times(self, standard: np.ndarray) -> np.ndarray:
        return reduce(np.add, (block.times(standard[where]) for block, where in self._parts))

    def _gathered(self, values: np.ndarray) -> np.ndarray:
        found = np.empty((len(self._live), values.shape[1]))
        for block, where in self._parts:
            found[where] = block.gathered(values)
        return found

    def _solve(
        self, right: np.ndarray, kept: np.ndarray | None, within: float, progress: Progress
    ) -> np.ndarray:
        """Conjugate gradients. scipy's take one column at a time, and older ones one thread."""
        solution, residual = np.zeros(right.shape), right.copy()
        direction = residual / self._diagonal
        size = np.einsum("ij,ij->j", residual, direction)
        enough = within**2 * size
        for _ in range(_MOST_STEPS):
            if (size <= enough).all():
                break
            progress(0)
            weighed = self.precision(self._times(direction))
            image = direction + self._gathered(weighed if kept is None else weighed * kept)
            step = size / np.maximum(np.einsum("ij,ij->j", direction, image), 1e-300)
            solution += step * direction
            residual -= step * image
            scaled, before = residual / self._diagonal, size
            size = np.einsum("ij,ij->j", residual, scaled)
            direction = scaled + size / np.maximum(before, 1e-300) * direction
        heights = np.zeros((len(self._sd), right.shape[1]))
        heights[self._live] = solution
        return heights * self._sd[:, None]

    def heights(
        self, values: np.ndarray, kept: np.ndarray | None = None, progress: Progress = silent
    ) -> np.ndarray:
        """For each column of values; from the whole earthquakes that ``kept`` marks, if given."""
        weighed = self.precision(values)
        return self._solve(
            self._gathered(weighed if kept is None else weighed * kept), kept, 3e-4, progress
        )

    def predicted(self, heights: np.ndarray) -> np.ndarray:
        return self._times(heights[self._live] / self._sd[self._live, None])

    def errors(self, count: int, progress: Progress = silent) -> np.ndarray:
        """Random columns, whose covariance is that of the heights given the data."""

        def draw(seed: int) -> np.ndarray:
            rng = np.random.default_rng(seed + 1)
            right = self._gathered(self.precision.draw(rng, _BLOCK))
            right += rng.standard_normal(right.shape)
            return self._solve(right, None, 1e-2, lambda _: progress(0)).astype(np.float32)

        return np.hstack(in_parallel(draw, range(-(-count // _BLOCK)), progress))

    def covariances(self, combinations: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """The covariance of every height with each column's combination of them."""
        right = (combinations * self._sd[:, None])[self._live]
        blocks = np.array_split(right, -(-right.shape[1] // _BLOCK), axis=1)
        return np.hstack(
            in_parallel(
                lambda own: self._solve(own, None, 1e-3, lambda _: progress(0)), blocks, progress
            )
        )

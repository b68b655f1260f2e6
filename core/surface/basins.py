"""Whether residuals in basins differ from those on the ground outside all basins."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..polygons import in_any
from ..progress import Progress, silent
from .correlated import Field
from .variogram import Variogram

SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Contrast:
    """One basin, or all of them together. What the data cannot give is NaN.

    ``contrast`` is the generalised least-squares difference from the ground outside all basins;
    ``raw_difference`` is that of the plain means. ``p_holm`` allows for testing many basins.
    """

    n: int
    mean: float
    raw_difference: float = math.nan
    contrast: float = math.nan
    se: float = math.nan
    p_value: float = math.nan
    p_holm: float = math.nan


@dataclass(frozen=True)
class BasinEffects:
    """``outside`` marks the points in no basin."""

    each: tuple[Contrast, ...]
    overall: Contrast
    outside: np.ndarray

    def verdict(self) -> str:
        """One plain sentence on whether the basins amplify."""
        whole = self.overall
        if math.isnan(whole.contrast):
            side = "outside" if whole.n else "inside"
            return f"No point lies {side} the basins, so their effect cannot be measured."
        p = "p < 0.001" if whole.p_value < 0.001 else f"p = {whole.p_value:.3f}"
        figures = f"{whole.contrast:+.2f} ± {whole.se:.2f} against the ground outside, {p}"
        if whole.p_value >= SIGNIFICANCE:
            return f"No basin effect is found: taken together, the basins differ by {figures}."
        if whole.contrast > 0:
            return f"The basins amplify: taken together, they differ by {figures}."
        return f"The basins shake less than their surroundings: they differ by {figures}."


def can_contrast(inside: np.ndarray) -> bool:
    """Whether there are points both in and out of the basins."""
    return bool(inside.any() and not inside.all())


def holm(p_values: np.ndarray) -> np.ndarray:
    """Holm's adjustment for testing several hypotheses; NaN stays NaN."""
    tested = int(np.isfinite(p_values).sum())
    order = np.argsort(p_values)[:tested]
    adjusted = np.full(len(p_values), np.nan)
    adjusted[order] = np.maximum.accumulate(p_values[order] * np.arange(tested, 0, -1)).clip(max=1)
    return adjusted


def basin_effects(
    field: Field,
    variogram: Variogram,
    memberships: Sequence[np.ndarray],
    progress: Progress = silent,
) -> BasinEffects:
    """Contrast each basin, given as the positions of its points, and all of them together."""
    from scipy.sparse import csr_matrix

    values, count = field.values, len(field.values)
    inside = in_any(memberships, count)
    everything = [*memberships, np.flatnonzero(inside)]
    means = [float(values[index].mean()) if len(index) else math.nan for index in everything]
    if not can_contrast(inside):
        plain = [Contrast(len(index), mean) for index, mean in zip(everything, means)]
        return BasinEffects(tuple(plain[:-1]), plain[-1], ~inside)
    # Overlapping basins are cut into pieces that share no point; piece 0 is the ground outside.
    piece = np.zeros(count, dtype=int)
    for number, index in enumerate(memberships, 1):
        piece[index] = number * count + np.unique(piece[index], return_inverse=True)[1]
    piece = np.unique(piece, return_inverse=True)[1]
    design = csr_matrix((np.ones(count), (np.arange(count), piece)))
    fit = field.regress(variogram, design, progress)
    tests = np.full((len(everything), 3), np.nan)
    for row, index in zip(tests, memberships):
        if len(index):
            combination = np.bincount(piece[index], minlength=design.shape[1]) / len(index)
            combination[0] = -1
            row[:] = fit.test(combination)
    tests[-1] = field.regress(variogram, field.design(inside)).test(np.array([0.0, 1.0]))
    adjusted = [*holm(tests[:-1, 2]), math.nan]
    outside_mean = float(values[~inside].mean())
    results = [
        Contrast(len(index), mean, mean - outside_mean, value, se, p, float(holm_p))
        for index, mean, (value, se, p), holm_p in zip(everything, means, tests.tolist(), adjusted)
    ]
    return BasinEffects(tuple(results[:-1]), results[-1], ~inside)

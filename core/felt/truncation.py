"""Weak shaking goes unreported, so far from a source the reports overstate it."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from .. import tuned


def above(mean: ArrayLike, sd: ArrayLike, limit: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """The mean of a normal variable that exceeds a limit, and the share of its variance left.

    That share is also how much the first rises for each unit that ``mean`` does.

    >>> [round(float(value), 3) for value in above(0, 1, 0)]
    [0.798, 0.363]
    """
    from scipy.special import erfcx

    centre = np.asarray(mean)
    depth = np.clip((limit - centre) / sd, -8, None)
    hazard = math.sqrt(2 / math.pi) / erfcx(depth / math.sqrt(2))
    return centre + sd * hazard, np.clip(1 - hazard * (hazard - depth), 1e-4, 1)


def quantiles_above(mean: float, sd: float, least: float) -> np.ndarray:
    """The median, and the 5 and 95 % points, of a normal variable that exceeds a limit."""
    from scipy.special import ndtr, ndtri

    left = max(float(ndtr((mean - least) / sd)), 1e-9)
    return np.maximum(mean - sd * ndtri(left * np.array([0.5, 0.95, 0.05])), least)


def _weakest(intensity: np.ndarray) -> float:
    return float(np.quantile(intensity, 0.01, method="lower"))


def catch_all(intensity: np.ndarray) -> float | None:
    """The weakest degree, bar a few strays, if it holds most reports: a class for all the rest.

    >>> catch_all(np.array([5, 5, 5, 7])), catch_all(np.array([4, 5, 5, 7]))
    (5.0, None)
    """
    if not len(intensity):
        return None
    weakest = _weakest(intensity)
    return weakest if np.mean(intensity <= weakest) > 0.5 else None


def thinness(count: int) -> float:
    """One for a handful of reports, a half for twenty, and next to nothing for a survey.

    >>> [round(thinness(count), 2) for count in (5, 20, 60)]
    [1.0, 0.5, 0.01]
    """
    return 1 / (1 + (count / 20) ** 4)


def reporting_limit(intensity: np.ndarray, any_not_felt: bool = False) -> float:
    """The shaking under which a survey has no reports: just below its weakest, bar a few strays.

    One that lists where nothing was felt is complete, and has no such limit. Nor has one with a
    ``catch_all``.
    """
    if any_not_felt or not len(intensity) or catch_all(intensity) is not None:
        return -math.inf
    step = next((step for step in (1, 0.5) if not (intensity % step).any()), 0.1)
    return _weakest(intensity) - step / 2


def overstatement(
    seen: np.ndarray,
    base: np.ndarray,
    columns: np.ndarray,
    precision: np.ndarray,
    weight: np.ndarray,
    limit: float,
) -> np.ndarray:
    """By how much reports exceed the shaking on average, at each of their places.

    The shaking is ``base`` plus some columns, whose coefficients have these prior precisions. They
    and the scatter are fitted to the reports as a normal that is cut at ``limit``.
    """
    from scipy.optimize import minimize
    from scipy.special import log_ndtr

    if not math.isfinite(limit):
        return np.zeros(len(seen))
    scaled, cut = columns / np.sqrt(precision), seen > limit

    plain = np.linalg.solve(
        (scaled.T * weight) @ scaled + 0.4 * np.eye(len(precision)),
        scaled.T @ (weight * (seen - base)),
    )
    weight = weight * (np.abs(seen - base - scaled @ plain) < tuned.GROSS_DEGREES)

    def cost(guess: np.ndarray) -> tuple[float, np.ndarray]:
        terms, sd = guess[:-1], math.exp(guess[-1])
        mean = base + scaled @ terms
        z, depth = (seen - mean) / sd, (mean - limit) / sd
        kept = log_ndtr(depth) * cut
        hazard = np.exp(-(depth**2) / 2 - kept) / math.sqrt(2 * math.pi) * cut
        doubt = (guess[-1] - math.log(tuned.CUT_SCATTER)) / tuned.CUT_SCATTER_SPREAD
        total = weight @ (z**2 / 2 + guess[-1] + kept) + terms @ terms / 2 + doubt**2 / 2
        by_terms = scaled.T @ (weight * (hazard - z)) / sd + terms
        by_sd = weight @ (1 - z**2 - hazard * depth) + doubt / tuned.CUT_SCATTER_SPREAD
        return float(total), np.append(by_terms, by_sd)

    start = np.append(plain, math.log(tuned.CUT_SCATTER))
    limits = [(-20, 20)] * len(precision) + [(-2.5, 1)]
    best = minimize(cost, start, jac=True, method="L-BFGS-B", bounds=limits).x
    mean = base + scaled @ best[:-1]
    return (above(mean, math.exp(best[-1]), limit)[0] - mean) * cut

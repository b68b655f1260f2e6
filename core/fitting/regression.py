"""Least squares and resampling by event, shared by the fitters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..base.errors import InsufficientDataError

MOST_FOLDS = 25


class LinearFit(NamedTuple):
    """``r2`` is the share of the (weighted) variance that the fit explains."""

    coefficients: np.ndarray
    errors: np.ndarray
    sigma: float
    r2: float


def r_squared(observed: np.ndarray, residual: np.ndarray) -> float:
    total = float(((observed - observed.mean()) ** 2).sum())
    return 1 - float(residual @ residual) / total if total else float("nan")


def least_squares(
    design: np.ndarray, values: np.ndarray, weights: np.ndarray | None = None
) -> LinearFit:
    """Weighted least squares with standard errors, which are NaN for an exact fit."""
    weights = np.ones(len(values)) if weights is None else weights / weights.mean()
    root = np.sqrt(weights)
    scaled = design * root[:, None]
    beta, _, rank, _ = np.linalg.lstsq(scaled, values * root, rcond=1e-9)
    if rank < design.shape[1]:
        raise InsufficientDataError.saying(
            "The data cannot tell the coefficients apart. They need to span several distances "
            "and, across the events, several sizes."
        )
    squares = float(weights @ (values - design @ beta) ** 2)
    total = float(weights @ (values - np.average(values, weights=weights)) ** 2)
    variance = squares / (len(values) - rank) if len(values) > rank else np.nan
    errors = np.sqrt(variance * np.diag(np.linalg.inv(scaled.T @ scaled)))
    return LinearFit(
        beta, errors, float(np.sqrt(variance)), 1 - squares / total if total else np.nan
    )


def line(x: np.ndarray, y: np.ndarray) -> LinearFit:
    """y = intercept + slope·x, with the coefficients in that order."""
    return least_squares(np.column_stack([np.ones(len(x)), x]), y)


def folds(event: np.ndarray, most: int = MOST_FOLDS) -> Iterator[np.ndarray]:
    """Masks of the rows to leave out: one event at a time, or ``most`` interleaved groups."""
    codes = np.unique(event, return_inverse=True)[1]
    count = min(int(codes.max()) + 1, most)
    return (codes % count == k for k in range(count))


def jackknife_errors(estimates: list[np.ndarray]) -> np.ndarray:
    """Standard errors from the estimates made with each fold left out."""
    return np.std(estimates, axis=0) * np.sqrt(len(estimates) - 1)

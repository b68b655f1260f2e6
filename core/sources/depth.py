"""Depth with magnitude, from binned intensities and a weighted set of laws, as in QUake-MD."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import say
from ..felt.observations import groups
from ..laws.law import Law
from ..model.size import Size
from ..model.size_prior import NO_PRIOR, SizePrior

BINNINGS = ("robs", "ravg")
MAGNITUDES = np.arange(1.5, 9.6, 0.02)
I0_SD = 0.5
_MOSTLY_PRIOR = 0.7
_FEWEST_BINS = 2


class Branch(NamedTuple):
    """A law, its weight, and the binning that it was fitted with."""

    law: Law
    weight: float
    binning: str = "robs"


@dataclass(frozen=True)
class Depth:
    """Medians and 95 % intervals. ``mass`` has a row for each of ``depths`` and sums to one.

    ``prior_share`` is the width of the depth's interval over that of its prior.
    """

    depth_km: float
    depth_low: float
    depth_high: float
    mi: float
    mi_low: float
    mi_high: float
    prior_share: float
    depths: np.ndarray
    mass: np.ndarray

    def with_size(self, size: Size) -> Depth:
        """The same trade-off, about a magnitude that allows for the scatter between earthquakes."""
        from scipy.ndimage import gaussian_filter1d, shift

        step = MAGNITUDES[1] - MAGNITUDES[0]
        lacking = max((size.high - size.low) ** 2 - (self.mi_high - self.mi_low) ** 2, 1e-6)
        mass = shift(self.mass, (0, (size.mi - self.mi) / step), order=1)
        mass = gaussian_filter1d(mass, math.sqrt(lacking) / 3.92 / step, mode="constant")
        return replace(self, mi=size.mi, mi_low=size.low, mi_high=size.high, mass=mass / mass.sum())

    def warnings(self) -> list[str]:
        low, high = self.depths[[0, -1]]
        if self.prior_share > _MOSTLY_PRIOR:
            return [
                say(
                    "The depth is mostly the prior, {low:g} to {high:g} km: the intensities say "
                    "little of it.",
                    low=low,
                    high=high,
                )
            ]
        if self.depth_km > 0.8 * high or self.depth_km < 1.25 * low:
            return [
                say(
                    "The depth presses on a limit of {low:g} to {high:g} km, so it may lie beyond.",
                    low=low,
                    high=high,
                )
            ]
        return []


def binned(
    km: np.ndarray, intensity: np.ndarray, variance: np.ndarray, binning: str
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each bin's distance, intensity and σ. ``ravg`` takes in the half degree on either side."""
    classes, logs, rows = np.round(intensity * 2) / 2, np.log10(np.maximum(km, 0.5)), []
    for degree, own in groups(classes):
        used = np.flatnonzero(np.abs(classes - degree) <= 0.5) if binning == "ravg" else own
        weight = 1 / variance[used]
        middle = np.average(logs[used], weights=weight)
        spread = np.sqrt(np.average((logs[used] - middle) ** 2, weights=weight))
        sd = max(3.5 * spread, 0.71 / math.sqrt(len(used)))
        rows.append((10**middle, np.average(intensity[used], weights=weight), sd))
    distance, level, sigma = np.reshape(rows, (-1, 3)).T
    return distance, level, sigma


def estimate_depth(
    km: np.ndarray,
    intensity: np.ndarray,
    variance: np.ndarray,
    branches: Sequence[Branch],
    i0: float = math.nan,
    limits: tuple[float, float] = (1.0, 25.0),
    prior: SizePrior = NO_PRIOR,
) -> Depth:
    """Each law's probability of depth and magnitude, summed with the weights as they are given.

    The depth's prior is even. I0 is a further point, at the epicentre.

    Args:
        km: Each report's epicentral distance.
        intensity: The degree of each report.
        variance: Its noise, in degrees².
        branches: The laws, with their weights.
        i0: The epicentral intensity, or NaN.
        limits: The least and the greatest depth, in km.
        prior: On the magnitude. By default there is none.
    """
    if not 0 < limits[0] < limits[1]:
        raise InputError.saying(
            "The least depth must be above 0 and below the greatest.", remedy="Check both."
        )
    depths, bins = np.linspace(*limits, 73), {}
    mass = np.zeros((len(depths), len(MAGNITUDES)))
    for law, weight, binning in branches:
        require_depth(law)
        if binning not in bins:
            bins[binning] = binned(km, intensity, variance, binning)
        if len(bins[binning][0]) < _FEWEST_BINS:
            raise InsufficientDataError.saying(
                "There are too few points: a depth takes two different degrees."
            )
        extra = np.array([[0.0], [i0], [I0_SD]])[:, : int(i0 == i0)]
        distance, level, sd = (np.append(own, more) for own, more in zip(bins[binning], extra))
        predicted = law.formula(MAGNITUDES[:, None], distance, depths[:, None, None])
        squares = (((law.as_reported(predicted) - level) / sd) ** 2).sum(axis=-1)
        squares -= 2 * prior.log(MAGNITUDES)
        own = np.exp((squares.min() - squares) / 2)
        mass += weight * own / own.sum()
    mass /= mass.sum()
    depth, size = _quantiles(depths, mass.sum(axis=1)), _quantiles(MAGNITUDES, mass.sum(axis=0))
    share = (depth[2] - depth[1]) / (0.95 * (limits[1] - limits[0]))
    return Depth(*depth, *size, min(share, 1), depths, mass)


def require_depth(law: Law) -> None:
    if law.distance != "hypocentral" or law.takes_i0 or law.quantity != "intensity":
        raise InputError.saying(
            "The law '{law}' cannot give a depth.",
            remedy="Choose laws of magnitude and of hypocentral distance.",
            law=law.id,
        )


def _quantiles(values: np.ndarray, mass: np.ndarray) -> tuple[float, float, float]:
    middle, low, high = np.interp([0.5, 0.025, 0.975], np.cumsum(mass) - mass / 2, values).tolist()
    return middle, low, high

"""What is known of an earthquake's magnitude before its reports are weighed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.values import parse_number
from ..felt.observations import Observations
from ..felt.truncation import thinness
from ..laws.catalogue import catalogue
from ..laws.domain import SURVEY, kind_of_data


@dataclass(frozen=True)
class SizePrior:
    """Student's t about ``mean``, to the power ``weight``; with no ``tails``, a normal one.

    It falls away above the ``greatest`` size that is known of the region.
    """

    mean: float = 6.0
    sd: float = math.inf
    weight: float = 1.0
    tails: float = 0.0
    greatest: float = math.inf

    def log(self, sizes: np.ndarray) -> np.ndarray:
        squares = ((sizes - self.mean) / self.sd) ** 2
        if self.tails:
            squares = (self.tails + 1) * np.log1p(squares / self.tails)
        beyond = np.maximum(sizes - self.greatest, 0) / tuned.BEYOND_GREATEST
        return -(self.weight * squares + beyond**2) / 2


NO_PRIOR = SizePrior()


def usual_prior(points: Observations, lon: float, lat: float) -> SizePrior:
    """By the region and the kind of record.

    A few reports of damage come from a known population of earthquakes. A whole survey may be of
    any, so there the prior only leans.
    """
    laws = catalogue()
    mean, sd = next(
        (
            usual
            for law, usual in tuned.REGIONAL_SIZES.items()
            if (region := laws[law].applies) and region.holds(lon, lat)
        ),
        tuned.WORLD_SIZE,
    )
    greatest = math.inf if (mean, sd) == tuned.WORLD_SIZE else tuned.REGIONS_GREATEST
    if kind_of_data(points.intensity) != SURVEY:
        mean, sd = tuned.INTERNET_SIZE
    else:
        mean -= float(np.interp(points.intensity.max(), *tuned.UNDAMAGING_SIZE))
    weight = tuned.LEAST_PRIOR_WEIGHT + (1 - tuned.LEAST_PRIOR_WEIGHT) * thinness(len(points))
    return SizePrior(mean, sd, weight, tuned.SIZE_TAILS, greatest)


def parse_prior(text: str) -> SizePrior | None:
    """As a user types it; None for the usual one.

    >>> parse_prior("6,2 ± 0,5").mean, parse_prior("6.2, 0.5").sd, parse_prior("auto")
    (6.2, 0.5, None)
    """
    if text.strip().lower() in ("", "auto", "none"):
        return NO_PRIOR if text.strip().lower() == "none" else None
    words = text.replace("±", " ").replace("+-", " ").replace(";", " ").split()
    numbers = [parse_number(word.strip(",")) for word in (words if words[1:] else text.split(","))]
    if len(numbers) != 2 or not (1 <= numbers[0] <= tuned.LARGEST_SIZE and numbers[1] >= 0.05):
        raise InputError.saying(
            "{SIZE_PRIOR} is '{text}'.",
            remedy="Give auto, none, or a magnitude and its σ, such as 6.2, 0.5.",
            text=text,
        )
    return SizePrior(*numbers)

"""Attenuation tendencies from isoseismal radii (López Casado et al. 2000)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.messages import say
from ..felt.intensity import roman
from ..felt.observations import DEGREES
from ..laws.catalogue import get_law
from ..laws.law import Law

TENDENCIES = ("very_high", "high", "medium", "low", "very_low")
TITLES = dict(
    zip(TENDENCIES, (say("very high"), say("high"), say("medium"), say("low"), say("very low")))
)
SHORT_NAMES = ("vhigh", "high", "medium", "low", "vlow")

# Table 3: the largest second, third and fourth radius, in km, of each tendency but the last.
_LIMITS = {2: (10, 20, 40, 60), 3: (20, 40, 60, 80), 4: (30, 60, 90, 130)}
_ORDINALS = {2: "second", 3: "third", 4: "fourth"}


@dataclass(frozen=True)
class Classification:
    """``tendency`` is None where the radii cannot decide; ``basis`` gives the reason either way.

    ``b3`` is in 1/km, ``rms`` in degrees; ``doubts`` name what looks wrong with the row.
    """

    tendency: str | None
    basis: str
    b3: float
    rms: float
    doubts: tuple[str, ...]


def tendency_law(tendency: str) -> Law:
    """The published law of a tendency."""
    return get_law(f"lopez_casado_2000_{tendency}")


def classify(i0: float, radii: np.ndarray) -> Classification:
    """Classify one earthquake from its radii in km for degrees II to XII (NaN for none).

    Args:
        i0: The epicentral intensity.
        radii: Of isoseismals II to XII, in km.

    >>> radii = np.full(11, np.nan)
    >>> radii[[5, 4, 3]] = 10, 40, 80  # VII, VI and V
    >>> classify(7, radii).tendency
    'low'
    """
    radii = np.asarray(radii, dtype=float)
    drawn = radii > 0
    degrees, km = DEGREES[drawn], radii[drawn]
    doubts = _doubts(i0, radii, degrees, km)
    if math.isnan(i0) or not drawn.any():
        basis = "unclassified: no I0" if math.isnan(i0) else "unclassified: no radii"
        return Classification(None, basis, math.nan, math.nan, doubts)
    b3 = float(km @ np.log(i0 / degrees) / (km @ km))
    misfit = {
        name: math.sqrt(np.mean((tendency_law(name).formula(i0, km) - degrees) ** 2))
        for name in TENDENCIES
    }
    candidates, basis = _candidates(i0, dict(zip(degrees.tolist(), km.tolist())))
    if not candidates:
        return Classification(None, basis, b3, math.nan, doubts)
    tendency = min(candidates, key=misfit.__getitem__)
    return Classification(tendency, basis, b3, misfit[tendency], doubts)


def _candidates(i0: float, radius: dict[float, float]) -> tuple[tuple[str, ...], str]:
    """The tendencies that the paper's rule leaves open, and how it got there."""
    if i0 > 8 or i0 % 1:
        cause = "I0 above VIII" if i0 > 8 else "I0 not a whole degree"
        return TENDENCIES, f"lowest rms of the five laws ({cause})"
    # The k-th radius is that of degree I0 − (k − 1): offshore events lack their inner isoseismals.
    votes = {
        k: TENDENCIES[int(np.searchsorted(limits, radius[i0 - k + 1]))]
        for k, limits in _LIMITS.items()
        if i0 - k + 1 in radius
    }
    if 3 in votes and 4 in votes:
        if votes[3] == votes[4]:
            return (votes[3],), "third and fourth radii agree"
        return (votes[3], votes[4]), f"third radius says {votes[3]}, fourth {votes[4]}: lower rms"
    for k in (3, 4, 2):
        if k in votes:
            return (votes[k],), f"{_ORDINALS[k]} radius"
    if len(radius) >= 2:
        return TENDENCIES, "lowest rms of the five laws (no second, third or fourth radius)"
    return (), "unclassified: one radius only, and not the second, third or fourth"


def _doubts(i0: float, radii: np.ndarray, degrees: np.ndarray, km: np.ndarray) -> tuple[str, ...]:
    doubts = []
    if (radii <= 0).any():
        doubts.append("a radius of zero or less was ignored")
    if (np.diff(km) > 0).any():
        doubts.append("radii shrink outward")
    if len(degrees) and degrees[-1] > np.ceil(i0):
        doubts.append(f"isoseismal {roman(degrees[-1])} is above I0 {roman(i0)}")
    return tuple(doubts)

"""Conversions between magnitude scales, and to epicentral intensity."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..base.values import fold

CITATION = "Johnston (1996), as used by Le Goff et al. (2014); I0 by Giner (1996)"
_MOMENT_TYPES = ("mw", "mww", "mwc", "mwb", "mwr", "mwp")
_BODY_TYPES = ("mb", "mblg", "mlg")


class Converted(NamedTuple):
    """NaN where no relation applies; ``note`` then says why."""

    mw: float
    i0: float
    note: str


def _moment_magnitude(log_moment: float) -> float:
    return 2 / 3 * log_moment - 10.7


def mb_from_i0(i0: float) -> float:
    """By López Casado et al. (2000)."""
    return 2.86 + 0.035 * i0**2


def i0_from_mb(mb: float) -> float:
    """Invert mb = 2.86 + 0.035·I0²; NaN where that falls outside I to XII."""
    i0 = math.sqrt(max(mb - 2.86, 0) / 0.035)
    return i0 if 1 <= i0 <= 12 else math.nan


def convert(magnitude: float, scale: str) -> Converted:
    """Mw from Ms, mb or mbLg by Johnston's (1996) relations for stable continental crust.

    Args:
        magnitude: The earthquake's magnitude.
        scale: Its type: Mw, Ms, mb or mbLg.

    >>> round(convert(8.0, "Ms").mw, 1)
    8.2
    """
    kind = fold(scale)
    if math.isnan(magnitude):
        return Converted(math.nan, math.nan, "no magnitude")
    if not 0 < magnitude <= 10:
        return Converted(math.nan, math.nan, "not a magnitude: expected above 0, up to 10")
    if kind in _MOMENT_TYPES:
        return Converted(magnitude, math.nan, "")
    if kind in _BODY_TYPES:
        mw = _moment_magnitude(18.28 + 0.679 * magnitude + 0.077 * magnitude**2)
        return Converted(mw, i0_from_mb(magnitude), "")
    if kind != "ms":
        return Converted(math.nan, math.nan, f"no relation for the type '{scale}'")
    if magnitude < 3.6:
        return Converted(math.nan, math.nan, "the Ms relation starts at 3.6")
    mw = _moment_magnitude(24.66 - 1.083 * magnitude + 0.192 * magnitude**2)
    return Converted(mw, math.nan, "")

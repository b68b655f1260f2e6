"""A catalogue's habit of rating, measured on its instrumental earthquakes.

Their sizes from intensities exceed their magnitudes by dᵢ = b + εᵢ, with εᵢ of σᵢ. The level b has
a normal prior about zero of σ τ, so it is drawn towards none where they are few:

    b̂ = Σ (dᵢ / σᵢ²) / (Σ 1 / σᵢ² + 1 / τ²)
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import tuned


class Calibration(NamedTuple):
    """``left_out`` is each earthquake's error under the level that the others give."""

    level: float
    se: float
    left_out: np.ndarray

    @property
    def rms(self) -> float:
        return math.sqrt(np.mean(self.left_out**2)) if len(self.left_out) else math.nan


def calibrate(excess: np.ndarray, sd: np.ndarray) -> Calibration:
    """
    >>> round(calibrate(np.array([0.4]), np.array([tuned.HABIT_SD])).level, 6)
    0.2
    """
    weight = sd**-2.0
    total, whole = float(weight @ excess), float(weight.sum()) + tuned.HABIT_SD**-2
    others = (total - weight * excess) / (whole - weight)
    return Calibration(total / whole, whole**-0.5 if len(excess) else 0.0, excess - others)

"""Whether reports fall with distance at all, and by how much."""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..base.messages import say

_ENOUGH = 20

NO_DECAY = say(
    "The reports show no decay with distance, so they give no radii, tendency or epicentre.",
    kind="no_decay",
    several="The reports of {count:,} earthquakes show no decay with distance.",
)


def shows_no_decay(km: np.ndarray, intensity: np.ndarray) -> bool:
    """Whether reports that are many enough to show a fall with distance show none."""
    x = np.log(np.hypot(km, 5))
    if len(x) < _ENOUGH:
        return False
    if np.ptp(intensity) == 0 or np.ptp(x) == 0:
        return True
    r = float(np.corrcoef(x, intensity)[0, 1])
    return bool(-r * np.sqrt(len(x) - 2) < tuned.CLEAR_DECAY * np.sqrt(1 - r**2) and r > -0.3)

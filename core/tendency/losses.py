"""López Casado's five tendencies as the degrees that they lose over the first 50 km."""

from __future__ import annotations

from functools import cache

import numpy as np

from .classify import TENDENCIES, tendency_law

USUAL_I0 = 8.0


@cache
def tendency_losses() -> tuple[float, ...]:
    """From very high attenuation to very low, for an earthquake of the usual I0."""
    return tuple(
        float(USUAL_I0 - tendency_law(name).predict(USUAL_I0, 50.0)) for name in TENDENCIES
    )


def tendency_weights(loss: float, sd: float) -> np.ndarray:
    """The chance that an earthquake's loss is nearest each tendency's."""
    from scipy.special import ndtr

    each = np.array(tendency_losses())
    above = ndtr((loss - (each[1:] + each[:-1]) / 2) / sd)
    return np.diff(above, prepend=0, append=1)


def nearest_tendency(loss: float) -> str:
    return TENDENCIES[int(np.abs(np.array(tendency_losses()) - loss).argmin())]

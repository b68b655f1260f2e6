"""How far an unknown rupture lies on average, given its size and the distance to its epicentre.

Faults are simulated as by Thompson and Worden (2018): Wells and Coppersmith's area with its
scatter, any strike, a dip from 10 to 90°, and the hypocentre anywhere on the plane.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

ASPECT, SEISMOGENIC_KM = 1.7, 20.0
_SIZES = np.arange(3.0, 9.76, 0.25)
_KM = np.geomspace(0.1, 3000, 40)
_FAULTS = 4096


def length_km(magnitude: ArrayLike) -> np.ndarray:
    """Wells and Coppersmith's (1994) subsurface length, for any mechanism."""
    return 10 ** (-2.44 + 0.59 * np.asarray(magnitude))


def width_km(magnitude: ArrayLike) -> np.ndarray:
    """Their width down the dip."""
    return 10 ** (-1.01 + 0.32 * np.asarray(magnitude))


def evenly(count: int, dimensions: int) -> np.ndarray:
    """Points that fill a unit cube far more evenly than random ones: multiples of √prime."""
    steps = np.sqrt([2, 3, 5, 7, 11, 13][:dimensions])
    return (np.outer(steps, np.arange(count)) + 0.5) % 1


@cache
def _tables() -> np.ndarray:
    """Mean distances to the projection and to the rupture, of shape (2, sizes, distances)."""
    from scipy.special import ndtri

    turn, tilt, scatter, along, down, sunk = evenly(_FAULTS, 6)
    dip, angle = np.radians(10 + 80 * tilt), 2 * np.pi * turn
    sin, cos = np.sin(dip), np.cos(dip)
    tables = np.empty((2, len(_SIZES), len(_KM)))
    for k, size in enumerate(_SIZES):
        area = 10 ** (-3.49 + 0.91 * size + 0.24 * ndtri(0.001 + 0.998 * scatter))
        width = np.minimum(np.sqrt(area / ASPECT), SEISMOGENIC_KM / sin)
        length, top = area / width, (SEISMOGENIC_KM - width * sin) * sunk
        # The site, from the fault's upper corner: along the strike, and across it down the dip.
        x = along * length + _KM[:, None] * np.cos(angle)
        y = down * width * cos + _KM[:, None] * np.sin(angle)
        beyond = np.maximum(np.maximum(-x, x - length), 0)
        tables[0, k] = np.hypot(beyond, np.maximum(np.maximum(-y, y - width * cos), 0)).mean(axis=1)
        reach = (y * cos - top * sin).clip(0, width)
        tables[1, k] = np.sqrt(beyond**2 + (y - reach * cos) ** 2 + (top + reach * sin) ** 2).mean(
            1
        )
    return tables


def mean_distance(
    magnitude: ArrayLike, epicentral_km: ArrayLike, to_rupture: bool, depth_km: ArrayLike = 10.0
) -> np.ndarray:
    """The mean distance to the rupture, or to its surface projection.

    A source below the crust that is simulated lies deeper by the difference.

    >>> mean_distance([5, 7], 50, to_rupture=False).round().tolist()
    [48.0, 36.0]
    """
    from scipy.ndimage import map_coordinates

    size, km = np.broadcast_arrays(np.asarray(magnitude, float), np.asarray(epicentral_km, float))
    within = km.clip(_KM[0], _KM[-1])
    at = [
        (size.ravel() - _SIZES[0]) / 0.25,
        np.log(within.ravel() / _KM[0]) / np.log(_KM[1] / _KM[0]),
    ]
    logs = map_coordinates(np.log(_tables()[int(to_rupture)] + 0.01), at, order=1, mode="nearest")
    found = np.maximum(np.exp(logs).reshape(km.shape) - 0.01 + (km - within), 0)
    if not to_rupture:
        return found
    flat = mean_distance(size, km, False)
    deeper = np.sqrt(np.maximum(found**2 - flat**2, 0))
    return np.hypot(flat, deeper + np.maximum(np.asarray(depth_km) - SEISMOGENIC_KM, 0))

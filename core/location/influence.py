"""What leaving out each report would change, to first order.

With the residuals r = I − law(M, R) and their derivatives J by east, north and a level, leaving out
report i moves the least-squares solution by

    Δ = −(JᵀWJ + P)⁻¹ Jᵢ wᵢ rᵢ / (1 − hᵢ),    hᵢ = wᵢ Jᵢ (JᵀWJ + P)⁻¹ Jᵢᵀ

(Cook 1977). P is the pull of the prior, and a crowd of neighbours shares one report's weight w.
"""

from __future__ import annotations

import numpy as np

from .. import tuned
from ..felt.pooling import cells
from ..geometry.geodesy import east_north
from .earthquakes import Earthquake

_STEP_KM, _STEP_SIZE = 1.0, 0.1
_PRIOR_KM = 15.0


def influence(quake: Earthquake) -> tuple[np.ndarray, np.ndarray]:
    """For each point, the km that the epicentre would move, and the change in size."""
    source, points = quake.source, quake.points
    x, y = east_north((source.lon, source.lat), points.lon, points.lat)

    def expected(east: float, north: float, size: float) -> np.ndarray:
        km = np.hypot(np.hypot(x - east, y - north), tuned.CORE_KM / 2)
        return quake.law.as_reported(quake.law.formula(source.size + size, km, source.depth_km))

    steps = np.diag([_STEP_KM, _STEP_KM, _STEP_SIZE])
    slopes = np.column_stack(
        [(expected(*own) - expected(*-own)) / (2 * own.sum()) for own in steps]
    )
    residual = points.intensity - expected(0, 0, 0)
    residual = (residual - np.median(residual)).clip(-tuned.OUTLYING, tuned.OUTLYING)
    cell = cells(x, y, tuned.CELL_SIZE)
    noise = tuned.REPORT_SD**2 if points.variance is None else points.variance
    weight = 1 / (noise + tuned.CELL_VARIANCE * np.bincount(cell)[cell])
    prior = np.diag([_PRIOR_KM**-2, _PRIOR_KM**-2, 1.0])
    pulls = np.linalg.solve(slopes.T @ (weight[:, None] * slopes) + prior, slopes.T * weight)
    leverage = (slopes.T * pulls).sum(axis=0)
    east, north, size = -pulls * residual / (1 - leverage)
    return np.hypot(east, north), size

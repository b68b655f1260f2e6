"""The probability of each attenuation tendency, straight from intensity points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..felt.coverage import require_points
from ..felt.observations import Observations
from ..felt.pooling import pooled
from ..felt.truncation import above, reporting_limit, thinness
from ..geometry.geodesy import distance_km, east_north
from ..model.likelihood import PatternLikelihood
from .classify import TENDENCIES, tendency_law

_I0 = np.arange(3, 12.01, 0.1)


@dataclass(frozen=True)
class Odds:
    """``probability`` is in the order of ``TENDENCIES``; the rest are for the likeliest."""

    probability: np.ndarray
    i0: float
    b3: float
    rms: float

    @property
    def tendency(self) -> str:
        return TENDENCIES[int(self.probability.argmax())]


def tendency_odds(points: Observations, lon: float, lat: float, i0: float = math.nan) -> Odds:
    """I0, the size of the errors and how far neighbours share them are integrated out.

    With no I0, the strongest reports stand for it, loosely if none is near the epicentre.

    Args:
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        lon: The epicentre's longitude.
        lat: Its latitude.
        i0: The epicentral intensity, or NaN.
    """
    require_points(points)
    km = distance_km(lon, lat, points.lon, points.lat)
    centre, doubt = (
        _from_reports(points, float(km.min())) if math.isnan(i0) else (i0, tuned.GIVEN_I0_SD)
    )
    cells = pooled(points, (lon, lat), 0.08, 150)
    x, y = east_north((lon, lat), cells.lon, cells.lat)
    laws = [tendency_law(name) for name in TENDENCIES]
    shaking = np.array([law.predict(_I0[:, None], np.hypot(x, y)) for law in laws])
    thin = thinness(len(points))
    # A few reports say little of where the record was cut: their weakest may be so by chance.
    # An I0 from those same reports is as high as they are, which already makes up for that.
    floor = reporting_limit(points.intensity)
    if not math.isnan(i0):
        floor -= thin * float(np.interp(points.intensity.min(), *tuned.THIN_GAPS))
    misfit = cells.intensity - above(shaking, tuned.REPORT_SD, floor)[0]
    noise = np.asarray(cells.variance) / tuned.REPORT_SD**2
    level = (tuned.TENDENCY_LEVEL_SD / tuned.REPORT_SD) ** 2
    pattern = PatternLikelihood(x, y, noise, tuned.TENDENCY_REACH, tuned.TENDENCY_SHARED, level)
    squares = pattern.squares(misfit @ pattern.modes)
    logs = pattern.log(squares, tuned.REPORT_SD**2, tuned.TENDENCY_NOISE_WEIGHT)
    logs -= ((_I0[:, None] - centre) / doubt) ** 2 / 2
    joint = np.exp(logs - logs.max()).sum(axis=-1)
    probability = joint.sum(axis=1) ** (1 - tuned.THIN_DOUBT * thin)
    probability /= probability.sum()
    best = int(probability.argmax())
    fitted = float(np.average(_I0, weights=joint[best]))
    used = fitted if math.isnan(i0) else i0
    b3 = float(km @ np.log(used / np.maximum(points.intensity, 1)) / (km @ km))
    rms = float(np.sqrt(np.mean((points.intensity - laws[best].predict(fitted, km)) ** 2)))
    return Odds(probability, fitted, b3, rms)


def _from_reports(points: Observations, nearest_km: float) -> tuple[float, float]:
    remote = min(nearest_km / 40, 1.5)
    return float(np.sort(points.intensity)[-2:].mean()) + remote, 0.6 + remote / 2

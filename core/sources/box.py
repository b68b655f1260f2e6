"""The azimuth and length of a source, from the elongation of its intensities."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tuned
from ..base.errors import InsufficientDataError
from ..felt.coverage import too_few
from ..felt.observations import Limits, Observations
from ..geometry.geodesy import azimuth, destination, distance_km, east_north, unwrap, wrap
from ..geometry.polygons import Geometry, disc
from ..geometry.rupture_size import length_km, width_km
from ..laws.catalogue import get_law
from ..laws.law import Law
from ..laws.source import Source
from ..location.posterior import Constants, Posterior
from ..model.law_choice import RUPTURE_LAW

METHODS = ("likelihood", "boxer")
STRIKES = np.arange(0, 180, 5.0)
WIDEST_ERROR = 65.0
"""With a wider 90 % half-width, there is no azimuth. Knowing nothing gives 81°."""
_FEWEST_POINTS = 10
_TOP_KM = 5.0


@dataclass(frozen=True)
class Box:
    """``azimuth`` is 0 to 180, or NaN; ``az_err`` is the half-width of its 90 % interval.

    ``p_value`` is Rayleigh's, for Boxer. ``chances`` are those of ``STRIKES``, for the likelihood.
    """

    lon: float
    lat: float
    azimuth: float
    az_err: float
    length_km: float
    width_km: float
    p_value: float = math.nan
    chances: np.ndarray | None = None

    def outline(self) -> Geometry:
        """The box; with no azimuth, a disc as wide as the source is long."""
        from shapely.geometry import Polygon

        if math.isnan(self.azimuth):
            return disc(self.lon, self.lat, self.length_km / 2)
        along, across = np.array([[1, 1, -1, -1], [-1, 1, 1, -1]]) * [
            [self.length_km / 2],
            [self.width_km / 2],
        ]
        bearing = self.azimuth + np.degrees(np.arctan2(across, along))
        lon, lat = destination(self.lon, self.lat, bearing, np.hypot(along, across))
        return Polygon(np.column_stack([wrap(lon, self.lon), lat]))


def boxer_centre(points: Observations) -> tuple[float, float]:
    """The trimmed mean position of the strongest reports."""
    top = math.floor(points.intensity.max())
    strong = points.take(points.intensity >= top - ((points.intensity >= top).sum() < 3))
    cut = int(0.2 * len(strong) + 0.5) * (len(strong) >= 5)
    lon, lat = (np.sort(v)[cut : len(v) - cut].mean() for v in (unwrap(strong.lon), strong.lat))
    return float(wrap(lon)), float(lat)


def boxer(points: Observations, magnitude: float) -> Box:
    """Gasperini et al.'s (2010) weighted axial mean of the bearings of the strongest reports.

    Args:
        points: One earthquake's reports, as ``Observations`` or ``Reports``.
        magnitude: The earthquake's magnitude.
    """
    centre, length = boxer_centre(points), float(length_km(magnitude))
    km = distance_km(*centre, points.lon, points.lat)
    drop = points.intensity.max() - points.intensity
    sets = [
        own for most in (0, 0.5, 1, 1.5) if (own := (drop <= most + 1e-9) & (km > 0)).sum() >= 3
    ]
    if not sets:
        raise InsufficientDataError.saying(
            "There are too few points: Boxer takes 3 within 1.5 degrees of the strongest."
        )
    used = min(sets, key=lambda own: abs(km[own].mean() - length / 2))
    used = sets[-1] if km[sets[-1]].mean() < length / 2 else used
    weight, n = np.cbrt(km[used]) / ((drop[used] + 0.46) / 0.93), int(used.sum())
    doubled = 2 * np.radians(azimuth(*centre, points.lon[used], points.lat[used]))
    mean = np.average(np.exp(1j * doubled), weights=weight)
    r2, angle = max(abs(mean) ** 2, 1e-12), float(np.angle(mean))
    z = n * r2
    series = (
        1 + (2 * z - z**2) / (4 * n) - (24 * z - 132 * z**2 + 76 * z**3 - 9 * z**4) / (288 * n**2)
    )
    dispersion = (1 - np.average(np.cos(2 * (doubled - angle)), weights=weight)) / (2 * r2)
    error = min(1.645 * math.degrees(math.sqrt(max(dispersion, 0) / n) / 2), 90)
    p_value = min(max(math.exp(-z) * series, 0), 1)
    return Box(
        *centre, math.degrees(angle / 2) % 180, error, length, float(width_km(magnitude)), p_value
    )


def likeliest(
    points: Observations, source: Source, law: Law | None = None, limits: Limits | None = None
) -> Box:
    """Weigh line sources through or beside the epicentre by how well each explains the reports.

    Only the intensities count, never where the sites lie, so a coast gives no strike of itself.
    """
    if len(points) < _FEWEST_POINTS:
        raise InsufficientDataError(too_few(len(points), _FEWEST_POINTS))
    law = law or get_law(RUPTURE_LAW)
    posterior = Posterior(points, law, source.depth_km, Constants(), limits)
    origin = (source.lon, source.lat)
    x, y = east_north(origin, posterior.sites.lon, posterior.sites.lat)
    z, slide, aside = (
        v.ravel()
        for v in np.meshgrid(
            [-1.5, -0.5, 0.5, 1.5], np.linspace(-0.45, 0.45, 7), np.linspace(-2, 2, 5)
        )
    )
    length = length_km(source.size) * 10 ** (tuned.LENGTH_SD * z)
    width = float(width_km(source.size))
    ahead = slide * length
    right = aside * math.hypot(0.35 * width, 3)
    prior = -(z**2 + aside**2) / 2
    table = np.geomspace(1, 2e4, 400)
    curve = law.as_measured().formula(source.size, np.hypot(table - 1, _TOP_KM), source.depth_km)
    logs = np.empty((len(STRIKES), len(z)))
    for row, strike in zip(logs, np.radians(STRIKES)):
        along = x * np.sin(strike) + y * np.cos(strike)
        across = x * np.cos(strike) - y * np.sin(strike)
        beyond = np.maximum(np.abs(along - ahead[:, None]) - length[:, None] / 2, 0)
        km = np.hypot(beyond, across - right[:, None])
        row[:] = (
            tuned.STRIKE_TRUST
            * posterior.likelihood(law.as_reported(np.interp(km + 1, table, curve)))
            + prior
        )
    mass = np.exp(logs - logs.max())
    mass /= mass.sum()
    apart = np.abs((STRIKES[:, None] - STRIKES + 90) % 180 - 90)
    chances = np.exp(-((apart / tuned.OFF_STRIKE) ** 2) / 2) @ mass.sum(axis=1)
    chances /= chances.sum()
    best = float(np.degrees(np.angle(chances @ np.exp(2j * np.radians(STRIKES)))) / 2 % 180)
    off = np.abs((STRIKES - best + 90) % 180 - 90)
    error = float(np.interp(0.9, np.cumsum(chances[np.argsort(off)]), np.sort(off) + 1.25))
    sin, cos = np.sin(np.radians(STRIKES)), np.cos(np.radians(STRIKES))
    east, north = sin @ mass @ ahead + cos @ mass @ right, cos @ mass @ ahead - sin @ mass @ right
    lon, lat = destination(*origin, math.degrees(math.atan2(east, north)), math.hypot(east, north))
    found = (
        best if error <= WIDEST_ERROR else math.nan,
        error,
        float(np.exp(mass.sum(axis=0) @ np.log(length))),
    )
    return Box(float(lon), float(lat), *found, width, chances=chances)

"""How the observations lie around an earthquake."""

from __future__ import annotations

import numpy as np

from ..base.errors import InsufficientDataError
from ..base.messages import say
from ..geometry.geodesy import azimuth, distance_km, quick_east_north, unwrap, wrap
from ..geometry.grid import Bounds, bounds_of
from .observations import Observations

FEWEST_POINTS = 3
FEW_POINTS = 15
ONE_SIDED_DEGREES = 180


def too_few(places: int, needed: int) -> str:
    return say(
        "There are too few points: it takes degrees at {needed} places, and there are {places}.",
        kind="too_few",
        several="{count:,} earthquakes have too few points for this: it takes degrees at {needed} "
        "places.",
        needed=needed,
        places=places,
    )


def require_points(points: Observations) -> None:
    """Refuse observations that cannot fix an epicentre."""
    places = len(set(zip(points.lon.tolist(), points.lat.tolist())))
    if places < FEWEST_POINTS:
        raise InsufficientDataError(too_few(places, FEWEST_POINTS))


def strongest(points: Observations, within: float = 12) -> Observations:
    """The sites of highest intensity, lowering the bar by half degrees until there are three.

    None is taken that is not ``within`` so many degrees of the highest.
    """
    third = np.sort(points.intensity)[::-1][:3][-1]
    top = points.intensity.max()
    bar = top - 0.5 * np.ceil((top - third) / 0.5 - 1e-9)
    return points.take(points.intensity >= max(bar, top - within) - 1e-9)


def barycentre(points: Observations, within: float = 12) -> tuple[float, float]:
    """The 20 % trimmed mean position of the strongest sites."""
    strong = strongest(points, within)
    cut = int(0.2 * len(strong))
    middle = slice(cut, len(strong) - cut)
    lon, lat = (np.sort(values)[middle].mean() for values in (unwrap(strong.lon), strong.lat))
    return float(wrap(lon)), float(lat)


def azimuthal_gap(points: Observations, lon: float, lat: float) -> float:
    """The widest angle, seen from a place, that holds no observation."""
    bearings = np.sort(azimuth(lon, lat, points.lon, points.lat))
    return float(np.diff(bearings, append=bearings[0] + 360).max())


def search_bounds(points: Observations) -> Bounds:
    """A square around the barycentre, wide enough for a source well outside the observations."""
    lon, lat = barycentre(points)
    spread = float(np.quantile(distance_km(lon, lat, points.lon, points.lat), 0.75))
    return bounds_of(lon, lat, min(max(spread, 150), 600))


def coverage_warnings(
    points: Observations, lon: float, lat: float, doubt_km: float = 0.0
) -> list[str]:
    """What weakens any location made from these observations.

    A report within ``doubt_km`` of the place may lie on any side of the source, so it fills no gap.
    """
    found: list[str] = []
    if len(points) < FEW_POINTS:
        found.append(
            say(
                "Few points: only {count} have a degree.",
                kind="few_points",
                several="{count:,} earthquakes have few points, so their results are rough.",
                count=len(points),
            )
        )
    if np.ptp(points.intensity) < 1:
        found.append(
            say(
                "The intensities span less than one degree, so their decay says little.",
                kind="narrow_span",
                several="The intensities of {count:,} earthquakes span less than one degree, so "
                "their decay says little.",
            )
        )
    beyond = points.take(distance_km(lon, lat, points.lon, points.lat) >= doubt_km)
    sure = beyond if 2 * len(beyond) > len(points) else points
    if (gap := azimuthal_gap(sure, lon, lat)) > ONE_SIDED_DEGREES:
        found.append(
            say(
                "The points are one-sided (a gap of {gap:.0f}°), so distance trades off against "
                "size.",
                kind="one_sided",
                several="The points of {count:,} earthquakes are one-sided, so distance trades "
                "off against size.",
                gap=gap,
            )
        )
    return found


def border_warnings(points: Observations, lon: np.ndarray, lat: np.ndarray) -> list[str]:
    """Of reports that surround the estimate, but not a fifth of some equally likely epicentres."""
    x, y = quick_east_north((lon[0], lat[0]), points.lon, points.lat)
    east, north = quick_east_north((lon[0], lat[0]), lon, lat)
    bearings = np.sort(np.degrees(np.arctan2(x - east[:, None], y - north[:, None])), axis=1)
    gaps = np.diff(bearings, append=bearings[:, :1] + 360).max(axis=1)
    if np.mean(gaps > ONE_SIDED_DEGREES) < 1 / 5:
        return []
    return [
        say(
            "The source may well lie beyond the reports, which are then one-sided, as where they "
            "stop at a border or a coast.",
            kind="one_sided",
            several="The points of {count:,} earthquakes are one-sided, so distance trades "
            "off against size.",
        )
    ]

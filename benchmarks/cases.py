"""Earthquakes with known epicentres, for measuring how well they are located."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from macroseis.core.fitting.intensity_law import FitOptions, fit_law
from macroseis.core.geodesy import azimuth, distance_km
from macroseis.core.laws.catalogue import get_law
from macroseis.core.laws.law import Law
from macroseis.core.observations import Events, Observations, Paths
from macroseis.core.readers.events import read_events
from macroseis.core.readers.intensities import read_intensities
from macroseis.core.readers.records import Imported

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "outside"
DEPTH_KM = 10.0
DRAWS = 4


@dataclass(frozen=True)
class Case:
    """Observations, a law that never saw them, and the instrumental answer."""

    name: str
    country: str
    points: Observations
    law: Law
    lon: float
    lat: float
    magnitude: float


def _degrees(table: Imported) -> tuple[Observations, np.ndarray]:
    intensity = np.array(table.fields["intensity"])
    keep = intensity >= 2
    ids = np.array(table.fields["event_id"], dtype=object)
    return Observations(table.lon[keep], table.lat[keep], intensity[keep]), ids[keep]


def _country(name: str, table: Imported, origins: Imported, tested: np.ndarray) -> list[Case]:
    points, ids = _degrees(table)
    names = origins.fields["event_id"]
    depths = np.full(len(names), DEPTH_KM)
    events = Events(tuple(names), origins.lon, origins.lat, origins.fields["magnitude"], depths)
    event = np.array([names.index(key) if key in names else -1 for key in ids])
    points, event = points.take(event >= 0), event[event >= 0]
    paths = Paths.between(points, events, event)
    cases = []
    for k in np.flatnonzero(tested):
        law = fit_law(paths.take(event != k), FitOptions(distance="hypocentral")).law
        truth = float(events.lon[k]), float(events.lat[k]), float(events.size[k])
        cases.append(Case(names[k], name, points.take(event == k), law, *truth))
    return cases


def instrumental() -> list[Case]:
    """The French events from 2008 on, and the Australian ones with 20 points or more."""
    french = read_events(DATA / "france" / "FRinstru01.txt")
    recent = np.array(dict(french.extras)["Year"]) >= 2008
    cases = _country("France", read_intensities(DATA / "france/Obs_FRextended.txt"), french, recent)
    australian = read_intensities(DATA / "australia" / "australian_test_data.csv")
    origins = read_events(DATA / "australia" / "australian_test_data.csv")
    rich = [australian.fields["event_id"].count(key) >= 20 for key in origins.fields["event_id"]]
    return cases + _country("Australia", australian, origins, np.array(rich))


def sparse(cases: list[Case], count: int) -> list[Case]:
    """Each event several times, with ``count`` points drawn at random."""
    rng = np.random.default_rng(count)
    return [
        dataclasses.replace(c, points=c.points.take(rng.permutation(len(c.points))[:count]))
        for c in cases
        for _ in range(DRAWS)
    ]


def one_sided(cases: list[Case]) -> list[Case]:
    """Each event behind a coast 30 km to the north, east, south and west, if 10 points remain."""
    kept = []
    for case in cases:
        ends = case.lon, case.lat, case.points.lon, case.points.lat
        for bearing in range(0, 360, 360 // DRAWS):
            beyond = distance_km(*ends) * np.cos(np.radians(azimuth(*ends) - bearing)) > 30
            if beyond.sum() >= 10:
                kept.append(dataclasses.replace(case, points=case.points.take(beyond)))
    return kept


def elsewhere() -> list[Case]:
    """Earthquakes with no part in choosing the constants, under laws made from other data."""
    northridge = "bakun_2006", -118.5357, 34.213, 6.7
    cases = []
    for name, file, source, law, *truth in (
        ("Northridge, survey", "northridge/northridge_stations_dat.xml", "Dewey", *northridge),
        ("Northridge, DYFI", "northridge/dyfi_dat.xml", "", *northridge),
        ("Norcia", "norcia/macro.xml", "", "allen_2012", 13.109, 42.830, 6.61),
        ("Lorca, DYFI", "lorca/stationlist.json", "", "allen_2012", -1.672, 37.699, 5.1),
        ("Tennessee, DYFI", "dyfi/cdi_geo.txt", "", "musson_2013", -84.73, 35.61, np.nan),
    ):
        table = read_intensities(DATA / file)
        for row, text in enumerate(table.fields["source"]):
            if source not in (text or ""):
                table.fields["intensity"][row] = np.nan
        cases.append(Case(name, "", _degrees(table)[0], get_law(law), *truth))
    return cases

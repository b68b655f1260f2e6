"""The sets of real earthquakes that laws are fitted to and that methods are scored on."""

from __future__ import annotations

import csv
import math
import zipfile
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from macroseis.core.base.values import event_key, parse_number
from macroseis.core.felt.intensity import parse_intensity
from macroseis.core.felt.noise import QUALITY_SD, report_variance
from macroseis.core.felt.observations import DEFAULT_DEPTH_KM, Observations
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.domain import SURVEY, kind_of_data
from macroseis.core.readers.intensities import read_intensities

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "outside"
INSTRUMENTAL = ("dyfi", "emsc", "strong", "france", "australia")


@dataclass(frozen=True)
class Quake:
    """``points`` have degrees from II. ``located`` is false where the epicentre is macroseismic."""

    name: str
    set: str
    points: Observations
    lon: float
    lat: float
    magnitude: float
    depth_km: float = DEFAULT_DEPTH_KM
    located: bool = True
    sequence: str = ""
    i0: float = math.nan
    places: tuple[str, ...] = ()

    @property
    def km(self) -> np.ndarray:
        return distance_km(self.lon, self.lat, self.points.lon, self.points.lat)


def table(file: str, separator: str = ",") -> list[dict[str, Any]]:
    with (DATA / file).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream, delimiter=separator))


def _points(rows: list[dict[str, Any]], lon: str, lat: str, intensity: str) -> Observations:
    x, y, degree, nresp = (
        np.array([parse_number(row.get(name)) for row in rows])
        for name in (lon, lat, intensity, "nresp")
    )
    quality = [QUALITY_SD.get(row.get("QIobs"), np.nan) for row in rows]
    return Observations(x, y, degree, report_variance(nresp, np.nan, quality)).take(degree >= 2)


def _by_event(rows: list[dict[str, Any]], key: str) -> dict[str, list[dict[str, Any]]]:
    found: dict[str, list[dict[str, Any]]] = {}
    for row in rows:
        found.setdefault(event_key(row[key]), []).append(row)
    return found


def _catalogue(name: str) -> list[Quake]:
    rows = _by_event(table(f"{name}-catalogue/points.csv"), "event_id")
    return [
        Quake(
            e["event_id"],
            name,
            _points(rows[e["event_id"]], "lon", "lat", "intensity"),
            *(float(e[key]) for key in ("lon", "lat", "magnitude", "depth_km") if key in e),
        )
        for e in table(f"{name}-catalogue/events.csv")
    ]


def _france() -> list[Quake]:
    rows = _by_event(table("france/Obs_FRextended.txt", ";"), "EVID")
    return [
        Quake(
            event_key(e["EVID"]),
            "france",
            _points(rows[event_key(e["EVID"])], "Lon", "Lat", "Iobs"),
            *(float(e[key]) for key in ("Lon", "Lat", "Mag", "Depth")),
            located=float(e["Year"]) >= 2008,
        )
        for e in table("france/FRinstru01.txt", ";")
    ]


def _australia() -> list[Quake]:
    events = _by_event(table("australia/australian_test_data.csv"), "YYYYMMDDHHMN")
    return [
        Quake(
            key,
            "australia",
            _points(rows, "OBLO", "OBLA", "MMI"),
            *(float(rows[0][name]) for name in ("EVLO", "EVLA", "MW")),
        )
        for key, rows in events.items()
        if len(rows) >= 20
    ]


def _ahead(folder: str = "ahead-iberia") -> list[Quake]:
    found = []
    for file in sorted(DATA.glob(f"{folder}/*/*_dat.xml")):
        if "<station " not in file.read_text("utf-8"):
            continue
        read = read_intensities(file)
        degree, event = np.array(read.fields["intensity"]), read.events
        keep = degree >= 2
        points = Observations(read.lon[keep], read.lat[keep], degree[keep])
        origin = float(event.lon[0]), float(event.lat[0]), event.fields["magnitude"][0]
        found.append(Quake(file.parent.name, "ahead", points, *origin, located=False))
    return found


def _italy() -> list[Quake]:
    """A magnitude that is missing is NaN."""
    rows, found = _by_event(table("italy/points.csv"), "event_id"), []
    for e in table("italy/events.csv"):
        own = [
            r for r in rows[event_key(e["event_id"])] if parse_intensity(r["intensity"]).value >= 2
        ]
        columns = [
            (float(r["lon"]), float(r["lat"]), parse_intensity(r["intensity"]).value) for r in own
        ]
        points = Observations(*np.reshape(columns, (-1, 3)).T)
        origin = (parse_number(e[key]) for key in ("lon", "lat", "magnitude"))
        more = {
            "sequence": e["sequence_id"],
            "i0": parse_number(e["io"]),
            "places": tuple(r["place_id"] for r in own),
        }
        found.append(Quake(e["event_id"], "italy", points, *origin, located=False, **more))
    return found


def _italy_instrumental() -> list[Quake]:
    known = {event_key(quake.name): quake for quake in quakes("italy")}
    return [
        replace(
            known[event_key(e["event_id"])],
            set="italy-instrumental",
            **{key: float(e[key]) for key in ("lon", "lat")},
            magnitude=float(e["mw"]),
            located=True,
        )
        for e in table("italy-instrumental/origins.csv")
    ]


def _mediterranean() -> list[Quake]:
    """The field surveys with an instrumental Mw, from Italy to Iran."""
    strong = [q for q in quakes("strong") if 10 < q.lon < 60 and q.lat > 30]
    surveys = [q for q in strong if kind_of_data(q.points.intensity) == SURVEY]
    return [q for q in quakes("italy-instrumental") if len(q.points) >= 3] + surveys


def _atlas() -> list[Quake]:
    """Its sizes are of many kinds, so all are given 4.5, and their own levels do the rest."""
    with zipfile.ZipFile(DATA / "australia-atlas/atlas.zip") as archive:
        lines = archive.read(archive.namelist()[0]).decode("utf-8", "replace").splitlines()
    rows = [
        {**row, "key": f"{row['EQ_DATE']} {row['EQ_TIME']} {row['EQ_NAME']}"}
        for row in csv.DictReader(lines)
    ]
    return [
        Quake(
            key.replace("/", "-"),
            "atlas",
            _points(own, "X", "Y", "INTERP_MMI"),
            float(own[0]["EQ_LONG"]),
            float(own[0]["EQ_LAT"]),
            4.5,
            located=False,
        )
        for key, own in _by_event(rows, "key").items()
    ]


@cache
def quakes(name: str) -> list[Quake]:
    """One of ``INSTRUMENTAL``, or "ahead", "europe", "italy", and the others below."""
    readers = {"france": _france, "australia": _australia, "ahead": _ahead, "italy": _italy}
    readers.update(
        atlas=_atlas, mediterranean=_mediterranean, europe=lambda: _ahead("ahead-europe")
    )
    readers["italy-instrumental"] = _italy_instrumental
    return readers[name]() if name in readers else _catalogue(name)

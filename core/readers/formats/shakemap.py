"""ShakeMap's station lists and ``event.xml``."""

from __future__ import annotations

import re

from ..records import Table
from .markup import Node

ORIGIN_HEADER = ("event_id", "lon", "lat", "magnitude", "mag_type", "depth_km", "time", "name")
STATION_HEADER = (
    *("event_id", "place", "lon", "lat", "intensity", "source", "intensity_flag"),
    *("station_type", "netid", "insttype", "nresp", "intensity_stddev", "scale"),
)
_OF_A_GRID = (
    *("event_id", "lon", "lat", "magnitude", "magnitude_type", "depth"),
    *("event_timestamp", "event_description"),
)
NO_TIME = "0001-01-01T00:00:00"
"""A grid must have a time, so ours give this one where the day is not known."""

_RESPONSES = re.compile(r"(\d+) responses?\b")  # older lists have the count only in the name
_AHEAD = re.compile(r"AHEAD|DBMI|ASMI|EPICA|CPTI")


def implied_scale(network: str, source: str) -> str:
    """The scale that a station's provider is known to use."""
    if network.lower() in ("ciim", "dyfi", "mmi") or "did you feel" in source.lower():
        return "MMI"
    return "EMS-98" if source.upper() == "EMSC" else ""


def responses(stated: str, name: str) -> str:
    counted = _RESPONSES.search(name)
    return stated or (counted[1] if counted else "")


def origins(root: Node) -> Table | None:
    """The ``earthquake`` elements of a document."""
    quakes = list(root.all("earthquake"))
    rows = [
        (q.line, [q["id"], q["lon"], q["lat"], q["mag"], "", q["depth"], _time(q), q["locstring"]])
        for q in quakes
    ]
    if root.tag == "shakemap_grid":
        rows = [
            (event.line, [event[name].replace(NO_TIME, "") for name in _OF_A_GRID])
            for event in root.all("event")
        ]
    table = Table("ShakeMap event XML", ORIGIN_HEADER, rows)
    table.from_ahead = any(_AHEAD.search(q["catalog"]) for q in quakes)
    return table if rows else None


def _time(quake: Node) -> str:
    date = "-".join(quake[key].zfill(2) for key in ("year", "month", "day") if quake[key])
    return quake["time"] or date


def stations(root: Node) -> Table:
    """The stations of a list, instruments and all."""
    rows = []
    for s in root.all("station"):
        place = s["name"] or s["code"]
        cells = ["", place, s["lon"], s["lat"], s["intensity"], s["source"], s["intensity_flag"]]
        cells += [s["station_type"], s["netid"], s["insttype"], responses(s["nresp"], place)]
        scale = s["scale"] or implied_scale(s["netid"], s["source"])
        rows.append((s.line, [*cells, s["intensity_stddev"], scale]))
    table = Table("ShakeMap station XML", STATION_HEADER, rows)
    table.event_id = next((n["unid"] or n["eventid"] for n in root.all("stationlist")), "")
    table.origins = origins(root)
    table.from_ahead = any(_AHEAD.search(node["reference"]) for node in root.all("stationlist"))
    return table

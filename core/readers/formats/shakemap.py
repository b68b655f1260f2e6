"""ShakeMap's station lists and ``event.xml``."""

from __future__ import annotations

import re

from ..records import Rejected, Table
from .markup import Node

ORIGIN_HEADER = ("event_id", "lon", "lat", "magnitude", "mag_type", "depth_km", "time", "name")
STATION_HEADER = ("event_id", "place", "lon", "lat", "intensity", "source", "intensity_flag")
INSTRUMENT = "an instrument, not an observation"

_OBSERVER_NETWORKS = ("intensity", "mmi", "ciim", "dyfi")
_AHEAD = re.compile(r"AHEAD|DBMI|ASMI|EPICA|CPTI")


def is_observation(network: str, instrument: str = "", station_type: str = "") -> bool:
    """Instruments carry an intensity too, but it is computed from their ground motion."""
    if station_type:
        return station_type.lower() == "macroseismic"
    return network.lower() in _OBSERVER_NETWORKS or instrument.lower() == "observed"


def origins(root: Node) -> Table | None:
    """The ``earthquake`` elements of a document."""
    quakes = list(root.all("earthquake"))
    rows = [
        (q.line, [q["id"], q["lon"], q["lat"], q["mag"], "", q["depth"], _time(q), q["locstring"]])
        for q in quakes
    ]
    table = Table("ShakeMap event XML", ORIGIN_HEADER, rows)
    table.from_ahead = any(_AHEAD.search(q["catalog"]) for q in quakes)
    return table if rows else None


def _time(quake: Node) -> str:
    date = "-".join(quake[key].zfill(2) for key in ("year", "month", "day") if quake[key])
    return quake["time"] or date


def stations(root: Node) -> Table:
    """The observations of a station list; instruments are rejected."""
    rows, rejected = [], []
    for s in root.all("station"):
        place = s["name"] or s["code"]
        cells = ["", place, s["lon"], s["lat"], s["intensity"], s["source"], s["intensity_flag"]]
        if is_observation(s["netid"], s["insttype"]):
            rows.append((s.line, cells))
        else:
            rejected.append(Rejected(s.line, INSTRUMENT, " ".join(cells).strip()))
    table = Table("ShakeMap station XML", STATION_HEADER, rows, rejected=rejected)
    table.origins = origins(root)
    table.from_ahead = any(_AHEAD.search(node["reference"]) for node in root.all("stationlist"))
    return table

"""QuakeML, and its macroseismic extension."""

from __future__ import annotations

import math
from itertools import takewhile

from ...base.messages import say
from ...base.values import parse_number
from ..records import Rejected, Table
from .markup import Node
from .shakemap import ORIGIN_HEADER

_HEADER = ("event_id", "place", "lon", "lat", "intensity", "source", "scale", "nresp", "quality")
_EMPTY = Node("", {}, 0)


def short_id(identifier: str) -> str:
    """The part of a resource identifier that people use."""
    return identifier.replace("=", "/").rpartition("/")[2]


def _preferred(event: Node, tag: str) -> Node:
    found = list(event.all(tag))
    wanted = event.text_at(f"preferred{tag}id")
    return next((node for node in found if node["publicid"] == wanted), (found or [_EMPTY])[0])


def _composite(origin: Node) -> str:
    """A date whose month or day may be unknown."""
    parts = (origin.text_at("compositetime", part, "value") for part in ("year", "month", "day"))
    return "-".join(text.zfill(2) for text in takewhile(bool, parts))


def origins(root: Node) -> Table | None:
    """Each event's preferred origin and magnitude."""
    rows = []
    for event in root.all("event"):
        origin, size = _preferred(event, "origin"), _preferred(event, "magnitude")
        metres = parse_number(origin.text_at("depth", "value"))
        cells = [
            short_id(event["publicid"]),
            origin.text_at("longitude", "value"),
            origin.text_at("latitude", "value"),
            size.text_at("mag", "value"),
            size.text_at("type"),
            "" if math.isnan(metres) else repr(metres / 1000),
            origin.text_at("time", "value") or _composite(origin),
            event.text_at("description", "text"),
        ]
        rows.append((event.line, cells))
    return Table("QuakeML", ORIGIN_HEADER, rows) if rows else None


def _superseded(root: Node) -> set[str]:
    """Points that belong only to a study other than their event's preferred one."""
    sets = {
        node["publicid"]: {ref.text_at() for ref in node.all("mdpreference")}
        for node in root.all("mdpset")
    }
    other: set[str] = set()
    kept: set[str] = set()
    for event in root.all("macroseismicevent"):
        if (preferred := event.text_at("preferredmdpsetid")) in sets:
            kept |= sets[preferred]
            other.update(*(sets.get(ref.text_at(), ()) for ref in event.all("mdpsetreference")))
    return other - kept


def data_points(root: Node) -> Table:
    """The macroseismic data points, each joined to the place that has its coordinates."""
    places = {place["publicid"]: place for place in root.all("place")}
    superseded = _superseded(root)
    rows, rejected = [], []
    for point in root.all("mdp"):
        place = places.get(point.text_at("placereference")) or next(point.all("place"), _EMPTY)
        value = ("intensity", "expectedintensity")
        cells = [
            short_id(point.text_at("eventreference")),
            place.text_at("preferredname", "name") or place.text_at("name", "name"),
            place.text_at("referencelongitude", "value"),
            place.text_at("referencelatitude", "value"),
            next(
                filter(None, (point.text_at(*value, t) for t in ("class", "numeric", "text"))), ""
            ),
            short_id(point.text_at("reportreference")),
            point.text_at("intensity", "macroseismicscale"),
            point.text_at("reportcount"),
            point.text_at("quality"),
        ]
        if point["publicid"] in superseded:
            rejected.append(
                Rejected(point.line, say("not in the preferred study"), " ".join(cells))
            )
        else:
            rows.append((point.line, cells))
    return Table("macroseismic QuakeML", _HEADER, rows, rejected=rejected, origins=origins(root))

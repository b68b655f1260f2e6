"""The ``event.xml`` beside a station list, which counts only if it is the same earthquake's."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.messages import say
from ...base.values import fold, parse_number
from ...geometry.geodesy import distance_km
from ..records import Table
from . import shakemap
from .decoding import decode
from .markup import parse_xml

_LARGEST_BYTES = 1_000_000
_SAME_ORIGIN_KM = 100.0
_NEAREST_STATION_KM = 1000.0
_DATED_NAME = re.compile(r"\d{8}_\d+(_\d+)?")


def _km(origin: Sequence[str], lon: Sequence[str], lat: Sequence[str]) -> float:
    x, y = (np.array([parse_number(text) for text in axis]) for axis in (lon, lat))
    away = distance_km(parse_number(origin[1]), parse_number(origin[2]), x, y)
    return float(np.nanmin(away)) if np.isfinite(away).any() else 0.0


def _difference(table: Table, path: Path, theirs: Sequence[str]) -> str:
    """What shows that an origin is another earthquake's; empty if nothing does."""
    inline = table.origins.sample()[0] if table.origins else None
    if inline:  # agencies give one earthquake different ids, so its own origin decides
        days = {time[:10] for time in (inline[6], theirs[6]) if len(time) >= 10}
        same = len(days) < 2 and _km(theirs, inline[1:2], inline[2:3]) < _SAME_ORIGIN_KM
        return "" if same else say("the list gives another origin")
    named = _DATED_NAME.match(path.name) if _DATED_NAME.fullmatch(theirs[0]) else None
    own, other = fold(table.event_id or (named[0] if named else "")), fold(theirs[0])
    if own and other and not (own.endswith(other) or other.endswith(own)):
        return say("the list is of '{value}'", value=table.event_id or (named and named[0]))
    stations = table.sample()
    far = stations and _km(theirs, [s[2] for s in stations], [s[3] for s in stations])
    return (
        say("the stations are {far:,.0f} km from it", far=far)
        if far and far > _NEAREST_STATION_KM
        else ""
    )


def add_event_xml(table: Table, path: Path) -> None:
    """Give a station list the origin that lies beside it, or say why not."""
    beside = path.with_name("event.xml")
    if not beside.is_file() or beside == path or beside.stat().st_size > _LARGEST_BYTES:
        return
    try:
        origins = shakemap.origins(parse_xml(decode(beside.read_bytes())[0]))
    except (InputError, OSError) as error:
        table.warnings.append(
            say("The event.xml beside the file is not used. {error}", error=error)
        )
        return
    if origins is None:
        return
    if difference := _difference(table, path, theirs := origins.sample()[0]):
        table.warnings.append(
            say(
                "The event.xml beside the file is not used: it is of '{theirs}', and {difference}.",
                theirs=theirs[0],
                difference=difference,
            )
        )
        return
    table.origins = origins
    table.from_ahead |= origins.from_ahead
    table.notes.append(say("The origin is that of the event.xml beside the file."))

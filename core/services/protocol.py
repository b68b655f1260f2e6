"""What every service shares: a search, the way to fetch, and the errors."""

from __future__ import annotations

import calendar
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Callable, NamedTuple, Protocol, TypeVar
from urllib.parse import quote, urlencode

import numpy as np

from ..base.errors import InputError
from ..base.messages import message_of, say
from ..geometry.geodesy import wrap
from ..geometry.grid import Bounds
from ..readers.formats.limits import require_modest_json
from ..readers.formats.recognition import cause_of
from ..readers.records import Imported
from ..readers.ruptures import RuptureFile

UNREADABLE_REPLY = "unreadable_reply"
Parsed = TypeVar("Parsed")


class ServiceError(InputError):
    """A request failed, or its reply cannot be used."""


class NoDataError(ServiceError):
    """The service answered that it has nothing."""


class UnreachableError(ServiceError):
    """No answer came."""


class Fetch(Protocol):
    def __call__(self, url: str, parse: Callable[[bytes], Parsed]) -> Parsed:
        """The reply, parsed. ``parse`` raises InputError for one that must not be kept."""


class Listed(NamedTuple):
    """An earthquake that a service has. ``reports`` counts its points or its witnesses."""

    event_id: str
    lon: float
    lat: float
    magnitude: float
    mag_type: str | None
    depth_km: float
    date: str | None
    name: str | None
    reports: int | None = None


@dataclass
class Download:
    """``points.events`` is the origin, if the service gave one."""

    points: Imported
    credits: list[str] = field(default_factory=list)
    rupture: RuptureFile | None = None


@dataclass(frozen=True)
class Search:
    """``start`` and ``end`` are ISO times, or empty."""

    bounds: Bounds | None = None
    start: str = ""
    end: str = ""
    least_magnitude: float | None = None

    def boxes(self) -> Iterator[tuple[float | None, ...]]:
        """West, south, east and north within ±180°: two boxes, if it crosses that meridian."""
        if self.bounds is None:
            yield (None,) * 4
            return
        west, south, east, north = (round(value, 4) for value in self.bounds)
        first = float(wrap(west + 1e-9) - 1e-9)
        last = first + min(east - west, 360)
        yield round(first, 4), south, round(min(last, 180), 4), north
        if last > 180.0001:
            yield -180, south, round(last - 360, 4), north

    def fdsn(self) -> Iterator[dict[str, Any]]:
        """The standard parameters, for each box."""
        for box in self.boxes():
            sides = dict(zip(("minlongitude", "minlatitude", "maxlongitude", "maxlatitude"), box))
            limits = {
                "starttime": self.start,
                "endtime": self.end,
                "minmagnitude": self.least_magnitude,
            }
            yield {**sides, **limits, "orderby": "time-asc"}


def moment(text: str, last: bool = False) -> str:
    """The first or the last second of a year, a month or a day.

    >>> moment("1755"), moment("1884-02", last=True)
    ('1755-01-01T00:00:00', '1884-02-29T23:59:59')
    """
    match = re.fullmatch(r"(\d{4})(?:-(\d\d?|--)(?:-(\d\d?|--))?)?", text.strip())
    year, month, day = (
        int(part) if part and part != "--" else 0 for part in (match.groups() if match else "000")
    )
    month = month or (12 if last else 1)
    if year < 1000 or month > 12 or day > (days := calendar.monthrange(year, month)[1]):
        raise InputError.saying(
            "'{text}' is no date from the year 1000.",
            remedy="Write 1755, 1755-11 or 1755-11-01.",
            text=text,
        )
    return (
        f"{year}-{month:02}-{day or (days if last else 1):02}T{'23:59:59' if last else '00:00:00'}"
    )


def address(base: str, values: Mapping[str, Any]) -> str:
    """A URL whose values stay values, whatever they hold. Empty ones are left out."""
    given = {name: value for name, value in values.items() if value not in (None, "")}
    return f"{base}?{urlencode(given, quote_via=quote, safe='')}"


def paged(page: Callable[[int], tuple[list[Listed], int]], least_full: int) -> list[Listed]:
    """Every page's earthquakes. ``page`` takes how many rows have come, and also counts its own.

    A server may give fewer than were asked for, so only a page under ``least_full`` is the last.
    """
    found: dict[str, Listed] = {}
    seen = 0
    while True:
        try:
            rows, count = page(seen)
        except NoDataError:
            break
        before, seen = len(found), seen + count
        found.update((row.event_id, row) for row in rows)
        if count < least_full:
            break
        if rows and len(found) == before:
            raise ServiceError(
                say(
                    "The service repeats a page, so the list would be cut short.",
                    remedy="Narrow the search.",
                )
            )
    return list(found.values())


def from_json(body: bytes, read: Callable[[Any], Parsed]) -> Parsed:
    try:
        require_modest_json(body)
        return read(json.loads(body))
    except InputError as error:
        raise (
            error if isinstance(error, ServiceError) else ServiceError(message_of(error))
        ) from None
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        OverflowError,
        RecursionError,
    ) as error:
        raise ServiceError(
            say("The reply is cut short, or not what was asked for.", remedy="Try again later.")
        ) from error


def from_file(body: bytes, name: str, read: Callable[[Path], Parsed]) -> Parsed:
    """Hand a reply to one of the readers of files."""
    with TemporaryDirectory(prefix="macroseis-") as folder:
        (path := Path(folder, name)).write_bytes(body)
        try:
            return read(path)
        except InputError as error:
            raise ServiceError(
                say(
                    "Cannot import the reply. {error}", kind=UNREADABLE_REPLY, error=cause_of(error)
                )
            ) from error


def as_table(rows: list[Listed]) -> Imported:
    """Earthquakes as the importer gives them."""
    names = [name for name in Listed._fields if name not in ("lon", "lat")]
    lon, lat = np.reshape([(row.lon, row.lat) for row in rows], (-1, 2)).T
    fields = {name: [getattr(row, name) for row in rows] for name in names}
    return Imported(lon, lat, list(range(1, len(rows) + 1)), fields, [], [], [], [])

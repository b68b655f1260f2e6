"""Earthquakes that a table of observations names only by repeating their date or their origin."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache

from ..base.errors import InputError
from ..base.messages import message_of, say, term
from .columns import Columns
from .coordinates import position
from .dates import date_ids, moments
from .pairs import Pair
from .records import Table

_ORIGIN = ("event_lon", "event_lat")
_ABOUT = ("magnitude", "mag_type", "depth", "i0")


def find_origin(columns: Columns, pair: Pair | None) -> None:
    """Note the columns of an origin that each row repeats. They still pass through."""
    if pair is None:
        return
    columns.seen.update(event_lon=pair.lon, event_lat=pair.lat)
    for role in (*_ABOUT, "event_name"):
        try:
            columns.find(role, keep=True)
        except InputError as error:
            cause = message_of(error).changed(remedy="")
            columns.warnings.append(
                say(
                    "The origins have no {role}. {cause}",
                    remedy="Use {tool[importevents]}.",
                    role=term(role),
                    cause=cause,
                )
            )


def identify(
    texts: dict[str, list[str]], columns: Columns, warnings: list[str]
) -> list[str | None]:
    """An id for each row: its date, with the time or a number where one day has several."""
    count = len(next(iter(texts.values())))
    placed = _ORIGIN[0] in texts
    places = list(map(cache(position), *(texts[r] for r in _ORIGIN))) if placed else [()] * count
    days, times = [""] * count, [""] * count
    if {"date", "year"} & texts.keys():
        when, doubts = moments(texts, columns.title("date"))
        warnings += doubts
        days, times = date_ids(texts, [date for date, _ in when]), [time for _, time in when]
    # A witness's own time of writing must not make each report an earthquake.
    distinct = len(set(zip(days, times)))
    if not placed and distinct > max(count / 3, 2 * len(set(days))):
        times = [""] * count
    # A row whose origin is blank or spoilt goes with the others of its date.
    usual = {when: place for when, place in zip(zip(days, times), places) if place and when[0]}
    keys = [(*when, place or usual.get(when, ())) for when, place in zip(zip(days, times), places)]
    events = list(dict.fromkeys(keys))
    by_day, by_time = Counter(key[0] for key in events), Counter(key[:2] for key in events)
    names: dict[tuple[str, str, tuple[float, ...]], str | None] = {}
    for number, key in enumerate(events, 1):
        day, time, place = key
        name = day if by_day[day] == 1 or not time else f"{day}T{time}"
        if by_time[day, time] > 1 or (place and not day):
            name = f"{name}#{number}" if name else f"event {number}"
        names[key] = name or None
    if len(events) > 1 and not placed:
        warnings.append(
            say(
                "No column names the earthquake, so the dates tell {count:,} apart.",
                remedy="If they are one, give its id in {EVENT_ID}.",
                count=len(events),
            )
        )
    return [names[key] for key in keys]


def inline_origins(
    columns: Columns, texts: dict[str, list[str]], ids: Sequence[str | None], lines: Sequence[int]
) -> Table | None:
    """A table with a row for each origin that the rows repeat."""
    if _ORIGIN[0] not in texts:
        return None
    first: dict[tuple[str | None, tuple[float, ...]], int] = {}
    for row, key in enumerate(zip(ids, map(cache(position), *(texts[role] for role in _ORIGIN)))):
        first.setdefault(key, row)
    rows = [row for key, row in first.items() if key[1]]
    dates = [date for date, _ in moments(texts, columns.title("date"))[0]] or [""] * len(ids)
    roles = [role for role in (*_ORIGIN, *_ABOUT) if role in texts]
    # The titles are kept, since they may give a unit or the way that longitudes run.
    header = [*map(columns.title, roles), "event_id", "date", "name"]
    known = [*(texts[role] for role in roles), ids, dates, texts.get("event_name", [""] * len(ids))]
    body = [(lines[row], [values[row] or "" for values in known]) for row in rows]
    settled = {role.replace("event_", ""): str(k) for k, role in enumerate(roles, 1)}
    return Table("origins", header, body, columns=settled) if body else None

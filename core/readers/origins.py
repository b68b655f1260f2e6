"""Earthquakes that a table of observations names only by repeating their date or their origin."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any

from ..base.errors import InputError
from ..base.messages import listing, message_of, say, term
from ..base.progress import Progress, silent
from ..base.values import event_key, parse_number
from .columns import Columns
from .coordinates import position
from .dates import date_ids, moments
from .magnitude_columns import find_magnitudes, magnitude_roles
from .names import roles
from .pairs import Pair
from .records import Table
from .voting import outvoted, outvoted_warning

_ORIGIN = ("event_lon", "event_lat")
_ABOUT = ("magnitude", "mag_type", "depth", "i0")
_TELLING = (
    "event",
    *_ORIGIN,
    "date",
    "time",
    "year",
    "month",
    "day",
    "month_day",
    "hour",
    "minute",
)


def find_origin(columns: Columns, pair: Pair | None) -> None:
    """Note the columns of an origin that each row repeats. They still pass through."""
    if pair is None:
        return
    columns.seen.update(event_lon=pair.lon, event_lat=pair.lat)
    for role in (*_ABOUT, "event_name"):
        try:
            if role == "magnitude":
                find_magnitudes(columns, keep=True)
            else:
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


def _moments(
    texts: dict[str, list[str]], columns: Columns, warnings: list[str], count: int
) -> tuple[list[str], list[str]]:
    if not {"date", "year"} & texts.keys():
        return [""] * count, [""] * count
    when, doubts = moments(texts, columns.title("date"))
    warnings += doubts
    return date_ids(texts, [date for date, _ in when]), [time for _, time in when]


def _corrected(
    signatures: list[Any], texts: dict[str, list[str]], columns: Columns, lines: Sequence[int]
) -> list[str]:
    """Give each odd row its earthquake's signature and cells, and return a warning of that."""
    odd, changed = outvoted(signatures), []
    for row, other in odd.items():
        signatures[row] = signatures[other]
        for role in filter(texts.__contains__, _TELLING):
            changed += [columns.title(role)] * (texts[role][row] != texts[role][other])
            texts[role][row] = texts[role][other]
    return [outvoted_warning([lines[row] for row in odd], changed)] if odd else []


def identify(
    texts: dict[str, list[str]],
    columns: Columns,
    warnings: list[str],
    lines: Sequence[int] = (),
    progress: Progress = silent,
) -> list[str | None]:
    """An id for each row, from its earthquake's id or name, its date and its origin together.

    Earthquakes that share a name add their date; those of one day, their time or a number.
    """
    count, is_labelled = len(next(iter(texts.values()))), "event" in texts
    labels = list(map(cache(event_key), texts.get("event", [""] * count)))
    placed = _ORIGIN[0] in texts
    is_id = is_labelled and roles(columns.title("event")).get("event") != 1
    if is_id and not placed:
        return [label or None for label in labels]
    places = list(map(cache(position), *(texts[r] for r in _ORIGIN))) if placed else [()] * count
    progress(0.2)
    days, times = _moments(texts, columns, [] if is_labelled else warnings, count)
    # A witness's own time of writing must not make each report an earthquake.
    if not placed and len(set(zip(days, times))) > max(count / 3, 2 * len(set(days))):
        times = [""] * count
    if (
        is_labelled
        and not placed
        and len(set(zip(labels, days))) > max(count / 3, len(set(labels)))
    ):
        days = times = [""] * count
    progress(0.4)
    # A row whose origin is blank or spoilt goes with the others of its name and date.
    known = list(zip(labels, zip(days, times)))
    usual = {key: place for key, place in zip(known, places) if place and (key[0] or key[1][0])}
    keys: list[Any] = [
        (label, when if when[0] else (), place or usual.get((label, when), ()))
        for (label, when), place in zip(known, places)
    ]
    progress(0.6)
    warnings += _corrected(keys, texts, columns, lines or range(1, count + 1))
    progress(0.8)
    if is_id:  # an id stands, unless it has several origins
        first: dict[Any, Any] = {}
        keys = [first.setdefault((key[0], key[2]) if key[0] else key, key) for key in keys]
    names = _names(list(dict.fromkeys(keys)))
    if len(names) > 1 and not placed and not is_labelled:
        warnings.append(
            say(
                "No column names the earthquake, so the dates tell {count:,} apart.",
                remedy="If they are one, give its id in {EVENT_ID}.",
                count=len(names),
            )
        )
    if shared := dict.fromkeys(key[0] for key, name in names.items() if key[0] and key[0] != name):
        warnings.append(
            say(
                "Several earthquakes share each of {names}, and are told apart by date and origin.",
                names=listing(shared, 4),
            )
        )
        texts.setdefault("event_name", [] if is_id else texts["event"])
    return [names[key] for key in keys]


def _names(events: list[Any]) -> dict[Any, str | None]:
    parts = [(label, *(when or ("", ""))) for label, when, _ in events]
    sharing = [Counter(own[:depth] for own in parts) for depth in (1, 2, 3)]
    names: dict[Any, str | None] = {}
    for number, (event, (label, day, time)) in enumerate(zip(events, parts), 1):
        when = day if sharing[1][label, day] == 1 or not time else f"{day}T{time}"
        name = label if label and sharing[0][label,] == 1 else f"{label} {when}".strip()
        if (sharing[2][label, day, time] > 1 and (name or event[2])) or (event[2] and not name):
            name = f"{name}#{number}" if name else f"event {number}"
        names[event] = name or None
    return names


def inline_origins(
    columns: Columns,
    texts: dict[str, list[str]],
    ids: Sequence[str | None],
    lines: Sequence[int],
    warnings: list[str],
) -> Table | None:
    """A table with a row for each origin that the rows repeat. Each cell is the commonest."""
    if _ORIGIN[0] not in texts:
        return None
    members: dict[tuple[str | None, tuple[float, ...]], list[int]] = {}
    for row, key in enumerate(zip(ids, map(cache(position), *(texts[role] for role in _ORIGIN)))):
        members.setdefault(key, []).append(row)
    dates = [date for date, _ in moments(texts, columns.title("date"))[0]] or [""] * len(ids)
    about = [role for role in (*_ORIGIN, *_ABOUT) if role in texts]
    about += [role for role in magnitude_roles(texts) if role not in about]
    # The titles are kept, since they may give a unit or the way that longitudes run.
    header = [*map(columns.title, about), "event_id", "date", "name"]
    known: list[Any] = [
        *(texts[r] for r in about),
        ids,
        dates,
        texts.get("event_name") or [""] * len(ids),
    ]
    body, odd = [], {}
    for rows in (rows for key, rows in members.items() if key[1]):
        cells = []
        for title, values in zip(header, known):
            votes = Counter(values[row] for row in rows if values[row]).most_common(2)
            cells.append(votes[0][0] if votes else "")
            if votes[1:] and abs(parse_number(votes[0][0]) - parse_number(votes[1][0])) > 0:
                odd.update({lines[row]: title for row in rows if values[row] == votes[1][0]})
        body.append((lines[rows[0]], cells))
    warnings += [outvoted_warning(sorted(odd), list(odd.values()))] if odd else []
    chosen = [role for role in about if role != "magnitude" or "magnitude_2" not in texts]
    settled = {
        role.replace("event_", ""): str(k)
        for k, role in enumerate(about, 1)
        if role in chosen and not role.startswith("magnitude_")
    }
    return Table("origins", header, body, columns=settled) if body else None

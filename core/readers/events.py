"""Importing earthquakes: epicentres with magnitudes, depths, I0 and isoseismal radii."""

from __future__ import annotations

import math
import re
from collections import Counter
from pathlib import Path
from typing import Any, Callable

from ..base.errors import InputError
from ..base.messages import listing, say
from ..base.progress import Progress, part, silent
from ..base.values import event_key, fold, is_blank, is_doubtful, parse_number, ungrouped
from ..felt.intensity import UNREADABLE, parse_intensity
from ..felt.observations import RADIUS_FIELDS
from .columns import Columns, unmarked
from .dates import date_ids, filled, moments
from .formats.recognition import naming, open_table
from .magnitude_columns import find_magnitudes, magnitude_roles, type_of
from .names import candidates
from .origins import identify
from .pairs import coordinate_pairs
from .positions import position_warnings
from .records import Imported, Options, Table
from .rows import RowReader


def read_events(
    path: str | Path, options: Options | None = None, progress: Progress = silent
) -> Imported:
    """Read a catalogue, a table of radii, QuakeML, or the origins in a file of observations.

    Args:
        path: The file.
        options: What the user knows and the file does not say.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """
    path, options = Path(path), options or Options()
    with naming(path):
        table = open_table(path, options, "magnitude", part(progress, 0, 0.2))
        if table.origins:
            table.origins.notes += table.notes
            table = table.origins
        events = events_of(table, options, part(progress, 0.2, 1))
    events.warnings += position_warnings(events)
    return events


def events_of(table: Table, options: Options, progress: Progress = silent) -> Imported:
    """The earthquakes of a table. Where each row is an observation, its origin is kept once."""
    columns = Columns(table.header, options.columns, table.sample())
    site, origin = columns.find_pairs(own_is_site=False) or (None, None)
    repeated = origin is not None or (
        columns.is_named("lon") and len(coordinate_pairs(table.header)) > 1
    )
    for k, axis in enumerate(("lon", "lat")):
        if pair := origin or site:
            columns.taken[axis] = int(pair[k])
        else:
            columns.find(axis, f"event_{axis}", axis, required=True)
    if columns.find("event") is None and not repeated:
        row_ids = candidates(table.header, "row_id")
        cells = filled(columns.sample, row_ids[0]) if row_ids else []
        # Numbers that mostly repeat are codes, as of references, and no ids.
        is_code = len(set(cells)) < 0.8 * len(cells) and {"date", "year"} & columns.seen.keys()
        if row_ids and row_ids[0] != columns.seen.get("time") and not is_code:
            columns.taken["event"] = row_ids[0]
    find_magnitudes(columns)
    for role in ("mag_type", "depth", "i0"):
        columns.find(role)
    columns.find("event_name", "event_name", *["place"] * (not repeated), keep=True)
    columns.find_radii()
    sized = {"magnitude", *RADIUS_FIELDS} & columns.taken.keys()
    observed = candidates(table.header, "intensity")
    if observed and not (repeated or sized or columns.is_named("i0")):
        raise InputError.saying(
            "It holds intensities ('{column}') and no earthquake origins.",
            remedy="Use {tool[importintensities]}; if these are epicentres, name that column "
            "in {I0_COLUMN}.",
            column=table.header[observed[0]],
        )
    if observed and not repeated and "i0" not in columns.taken and _one_row_each(columns):
        columns.find("i0", "intensity", keep=True)  # a catalogue's own intensity is the greatest
    reader = RowReader(table, columns, options)
    reader.trust_names_up_to(("lon", "lat", "event", "magnitude"))
    events, texts = reader.read(lambda cells: "", progress)
    dates, doubts = moments(texts, columns.title("date"))
    events.warnings += doubts
    if repeated:
        placed = {"event_lon": texts["lon"], "event_lat": texts["lat"]}
        found = identify({**texts, **placed}, columns, [], events.lines)
        events.fields["event_id"] = [key or options.event_id or None for key in found]
    else:
        events.fields["event_id"] = _identifiers(events, texts, dates, options.event_id)
    _add_numbers(events, texts, columns, reader.decimal_mark)
    events.fields["date"] = [date or None for date, _ in dates] or [None] * len(events)
    events.fields["name"] = [text or None for text in texts.get("event_name", [""] * len(events))]
    events.extras = [
        (name, values)
        for name, values in events.extras
        if values != events.fields.get(name.lower())
    ]
    if repeated:
        return _distinct(events)
    ids = events.fields["event_id"]
    if len(set(ids)) < len(ids):
        events.warnings.append(
            say(
                "{count:,} rows repeat an event id.",
                remedy="Give each earthquake its own before joining observations to them.",
                count=len(ids) - len(set(ids)),
            )
        )
    return events


def _one_row_each(columns: Columns) -> bool:
    """Whether the rows are earthquakes, and not reports that repeat an earthquake's magnitude."""
    event = columns.taken.get("event")
    keys = (
        [event] if event is not None else [k for r, k in columns.seen.items() if r != "event_name"]
    )
    rows = {tuple(row[k] for k in keys if k < len(row)) for row in columns.sample}
    return bool(keys) and len(rows) > 0.8 * len(columns.sample)


def _identifiers(
    events: Imported, texts: dict[str, list[str]], when: list[tuple[str, str]], fallback: str
) -> list[str | None]:
    """The id column, else the date, else the line number."""
    if "event" in texts:
        return [event_key(text) or fallback or None for text in texts["event"]]
    if not {"date", "year"} & texts.keys():
        events.notes.append(say("There is no id or date, so each event's id is its line number."))
        return [fallback if fallback and len(events) == 1 else str(line) for line in events.lines]
    days = date_ids(texts, [date for date, _ in when])
    shared = Counter(days)
    return [
        (f"{day}T{time}" if shared[day] > 1 and time else day) or None
        for day, (_, time) in zip(days, when)
    ]


def _within(low: float, high: float, scale: float = 1.0) -> Callable[[str], float]:
    def parse(text: str) -> float:
        value = parse_number(re.sub(r"\s*km$", "", text)) * scale
        return value if low < value <= high else math.nan

    return parse


def _add_numbers(
    events: Imported, texts: dict[str, list[str]], columns: Columns, mark: str
) -> None:
    title, marks = columns.title, []
    for role in magnitude_roles(texts):
        pairs = list(map(unmarked, texts[role]))
        texts[role] = [text for text, _ in pairs]
        marks.append([mark for _, mark in pairs])
    metres = re.search(r"(?<!k)(m|meters|metres)$", fold(title("depth")))
    parsers = {
        "magnitude": _within(0, 10),
        "depth": _within(-9, 800, 0.001 if metres else 1),
        "i0": lambda text: parse_intensity(text).value,
        **dict.fromkeys(RADIUS_FIELDS, _within(0, 20_000)),
    }
    for role, parse in parsers.items():
        if role not in texts:
            continue
        values = [parse(ungrouped(text, mark)) for text in texts[role]]
        if role == "magnitude":
            values = _best_magnitudes(events, texts, columns, values)
        can_be_large = role in RADIUS_FIELDS or (role == "depth" and metres)
        if can_be_large and not mark and (doubt := next(filter(is_doubtful, texts[role]), None)):
            events.warnings.append(
                say(
                    "In '{column}', the mark in '{doubt}' is read as decimal.",
                    remedy="If it sets off thousands, remove it.",
                    column=title(role),
                    doubt=doubt,
                )
            )
        events.fields["depth_km" if role == "depth" else role] = values
        unread = [
            say("line {line} ('{text}')", line=line, text=text)
            for line, text, value in zip(events.lines, texts[role], values)
            if math.isnan(value) and not is_blank(text)
            if role != "magnitude" or "magnitude_2" not in texts or parse_number(text) > 0
            if role != "i0" or parse_intensity(text).kind == UNREADABLE
        ]
        if unread:
            events.warnings.append(
                say(
                    "'{column}' is not a possible value, and is left empty, on {unread}.",
                    column=title(role),
                    unread=listing(unread),
                )
            )
    if any(map(any, marks)):
        events.fields["mag_mark"] = [next(filter(None, own), None) for own in zip(*marks)]
        events.notes.append(say("The marks on the magnitudes are kept in mag_mark."))
    if "mag_type" in events.fields:  # it follows the numbers
        events.fields["mag_type"] = events.fields.pop("mag_type")
    elif "mag_type" in texts:
        events.fields["mag_type"] = [text or None for text in texts["mag_type"]]


def _best_magnitudes(
    events: Imported, texts: dict[str, list[str]], columns: Columns, values: list[float]
) -> list[float]:
    """Each earthquake takes the best that it has, and ``mag_type`` says which."""
    usual = type_of(columns.title("magnitude"))
    types: list[str | None] = [
        text or None for text in texts.get("mag_type", [usual] * len(values))
    ]
    parse, used = _within(0, 10), Counter[str]()
    for role in (role for role in magnitude_roles(texts) if role != "magnitude"):
        for row, text in enumerate(texts[role]):
            if math.isnan(values[row]) and not math.isnan(value := parse(text)):
                values[row], types[row] = value, type_of(columns.title(role)) or None
                used[columns.title(role)] += 1
    if any(types) or "mag_type" in texts:
        events.fields["mag_type"] = types
    if used:
        events.warnings.append(
            say(
                "{count:,} earthquakes have no '{best}', and take {others} as it stands.",
                remedy="To convert those, use {tool[convertmagnitudes]}.",
                count=sum(used.values()),
                best=columns.title("magnitude"),
                others=listing((f"'{name}'" for name in used), 4),
            )
        )
    return values


def _distinct(events: Imported) -> Imported:
    first: dict[Any, int] = {}
    origins = list(zip(events.fields["event_id"], events.lon.tolist(), events.lat.tolist()))
    votes = Counter(origins)
    for row in sorted(range(len(origins)), key=lambda row: -votes[origins[row]]):
        first.setdefault(origins[row][0] or origins[row], row)
    rows = sorted(first.values())
    events.notes.append(
        say(
            "{count:,} rows repeat the origins of {total:,} events.",
            count=len(events),
            total=len(rows),
        )
    )
    events.extras = []
    return events.take(rows)

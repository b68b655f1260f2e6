"""Importing earthquakes: epicentres with magnitudes, depths, I0 and isoseismal radii."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any, Callable

from ..errors import InputError, listing
from ..intensity import NO_DEGREE, parse_intensity
from ..progress import Progress, part, silent
from ..tendency.radii import RADIUS_FIELDS
from ..values import event_key, fold, is_blank, is_doubtful, parse_number, ungrouped
from .columns import Columns, candidates
from .formats.recognition import naming, open_table
from .positions import position_warnings
from .records import Imported, Options, Table
from .rows import RowReader

_MAGNITUDE_TYPES = {"mw": "Mw", "mwdef": "Mw", "ms": "Ms", "mb": "mb", "mblg": "mbLg", "ml": "ML"}


def read_events(
    path: str | Path, options: Options | None = None, progress: Progress = silent
) -> Imported:
    """Read a catalogue, a table of radii, QuakeML, or the origins in a file of observations."""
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
    columns = Columns(table.header, options.columns)
    repeated = bool(candidates(table.header, "event_lon") and candidates(table.header, "lon"))
    for axis in ("lon", "lat"):
        columns.find(axis, f"event_{axis}", axis, required=True)
    if columns.find("event") is None and (row_ids := candidates(table.header, "row_id")):
        columns.taken["event"] = row_ids[0]
    for role in ("magnitude", "mag_type", "depth", "i0"):
        columns.find(role)
    columns.find_radii()
    sized = {"magnitude", *RADIUS_FIELDS} & columns.taken.keys()
    observed = candidates(table.header, "intensity")
    if observed and not (repeated or sized or columns.is_named("i0")):
        raise InputError(
            f"it holds intensities ('{table.header[observed[0]]}') and no earthquake origins. Use "
            "'importintensities'; if these are epicentres, name that column in I0_COLUMN"
        )
    reader = RowReader(table, columns, options)
    reader.trust_names_up_to(("lon", "lat", "event", "magnitude"))
    events, texts = reader.read(lambda cells: "", progress)
    events.fields["event_id"] = _identifiers(events, texts, options.event_id)
    _add_numbers(events, texts, columns, reader.decimal_mark)
    if repeated:
        return _distinct(events)
    ids = events.fields["event_id"]
    if len(set(ids)) < len(ids):
        events.warnings.append(
            f"{len(ids) - len(set(ids)):,} rows repeat an event id. Give each earthquake its own "
            "before joining observations to them."
        )
    return events


def _identifiers(events: Imported, texts: dict[str, list[str]], fallback: str) -> list[str | None]:
    """The id column, else the date, else the line number."""
    if "event" in texts:
        return [event_key(text) or fallback or None for text in texts["event"]]
    names = [name for name, _ in events.extras]
    found = {r: candidates(names, r) for r in ("year", "month", "day", "month_day")}
    date = {role: events.extras[k[0]][1] for role, k in found.items() if k}
    if "year" not in date:
        events.notes.append("There is no id or date, so each event's id is its line number.")
        return [fallback if fallback and len(events) == 1 else str(line) for line in events.lines]
    ids: list[str | None] = []
    for row in range(len(events)):
        cell = {role: event_key(values[row]) for role, values in date.items()}
        joined = cell.get("month_day", "").zfill(4)
        month, day = joined.split("/")[:2] if "/" in joined else (joined[:2], joined[2:])
        month, day = cell.get("month", month).zfill(2), cell.get("day", day).zfill(2)
        ids.append(f"{cell['year']}-{month}-{day}")
    return ids


def _within(low: float, high: float, scale: float = 1.0) -> Callable[[str], float]:
    def parse(text: str) -> float:
        value = parse_number(re.sub(r"\s*km$", "", text)) * scale
        return value if low < value <= high else math.nan

    return parse


def _add_numbers(
    events: Imported, texts: dict[str, list[str]], columns: Columns, mark: str
) -> None:
    def title(role: str) -> str:
        return columns.header[columns.taken[role]] if role in texts else ""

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
        can_be_large = role in RADIUS_FIELDS or (role == "depth" and metres)
        if can_be_large and not mark and (doubt := next(filter(is_doubtful, texts[role]), None)):
            events.warnings.append(
                f"In '{title(role)}', the mark in '{doubt}' is read as decimal. If it sets off "
                "thousands, remove it."
            )
        events.fields["depth_km" if role == "depth" else role] = values
        unread = [
            f"line {line} ('{text}')"
            for line, text, value in zip(events.lines, texts[role], values)
            if math.isnan(value) and not is_blank(text)
            if role != "i0" or parse_intensity(text).kind != NO_DEGREE
        ]
        if unread:
            events.warnings.append(
                f"'{title(role)}' is not a possible value, and is left empty, on {listing(unread)}."
            )
    if "mag_type" in texts:
        events.fields["mag_type"] = [text or None for text in texts["mag_type"]]
    elif scale := _MAGNITUDE_TYPES.get(fold(title("magnitude"))):
        events.fields["mag_type"] = [scale] * len(events)


def _distinct(events: Imported) -> Imported:
    first: dict[Any, int] = {}
    unnamed = events.fields["event_id"] == list(map(str, events.lines))
    for row, (key, lon, lat) in enumerate(zip(events.fields["event_id"], events.lon, events.lat)):
        first.setdefault((None if unnamed else key, lon, lat), row)
    rows = list(first.values())
    notes = [*events.notes, f"{len(events):,} rows repeat the origins of {len(rows):,} events."]
    return Imported(
        events.lon[rows],
        events.lat[rows],
        [events.lines[k] for k in rows],
        {name: [values[k] for k in rows] for name, values in events.fields.items()},
        [],
        events.rejected,
        notes,
        events.warnings,
    )

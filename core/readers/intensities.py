"""Importing intensity observations."""

from __future__ import annotations

import dataclasses
import math
from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Callable

from ..errors import InputError, listing
from ..intensity import CODE, DEGREE, UNREADABLE, Intensity, parse_intensity
from ..progress import Progress, part, silent
from ..values import event_key, fold, parse_number
from .columns import Columns, candidates
from .events import events_of
from .formats.recognition import naming, open_table
from .formats.shakemap import INSTRUMENT
from .positions import origin_warnings, position_warnings, sea_warnings
from .records import Imported, Options, Table
from .rows import RowReader

# AHEAD's letter codes as numbers. The meaning of the last two is not confirmed.
_AHEAD_CODES = {3.9: "felt", 6.4: "damage", 8.6: "heavy_damage", 5.6: CODE, 1.8: CODE}


def read_intensities(
    path: str | Path, options: Options | None = None, progress: Progress = silent
) -> Imported:
    """Read a file of observations, in any of the formats of the manual."""
    path, options = Path(path), options or Options()
    with naming(path):
        table = open_table(path, options, "intensity", part(progress, 0, 0.2))
        if not table.rows and {row.reason for row in table.rejected} == {INSTRUMENT}:
            raise InputError(
                f"it holds only instruments ({len(table.rejected)} stations) and no felt "
                "observations. Choose the file with the macroseismic data"
            )
        points = _points(table, options, part(progress, 0.2, 0.9))
        _add_events(points, path, table, options, part(progress, 0.9, 1))
    progress(1)
    points.warnings += position_warnings(points)
    progress(1)
    far = origin_warnings(points, points.events) if points.events else []
    points.warnings += far or sea_warnings(points, options)
    kinds = Counter(points.fields["kind"]).most_common()
    points.notes.append(f"Kinds: {', '.join(f'{n:,} {kind}' for kind, n in kinds)}.")
    return points


def _points(table: Table, options: Options, progress: Progress) -> Imported:
    columns = Columns(table.header, options.columns)
    for role in ("lon", "lat", "intensity"):
        columns.find(role, required=True)
    for role in ("event", "place", "source", "flag"):
        columns.find(role)
    reader = RowReader(table, columns, options)
    reader.trust_names_up_to(("lon", "lat", "intensity"))
    value, flag = columns.taken["intensity"], columns.taken.get("flag")

    def objection(cells: Sequence[str]) -> str:
        if flag is not None and fold(cells[flag]).strip("0") not in ("", "false", "no", "null"):
            return "flagged as suspect in the file"
        if parse_intensity(cells[value]).kind == UNREADABLE:
            return (
                f"intensity '{cells[value]}' cannot be read: write I to XII as 7, 7.5, VII or "
                "VII-VIII (spreadsheets turn 7-8 into a date unless the cell is text)"
            )
        return ""

    points, texts = reader.read(objection, progress)
    sisfrance = fold(table.header[value]) == "iobs"
    meaning = _meanings(texts["intensity"], points, table.from_ahead, sisfrance, options)
    makers: dict[str, tuple[str, Callable[[str], object]]] = {
        "event_id": ("event", lambda text: event_key(text) or options.event_id or None),
        "place": ("place", lambda text: text or None),
        "intensity": ("intensity", lambda text: meaning[text].value),
        "i_text": ("intensity", lambda text: text or None),
        "kind": ("intensity", lambda text: meaning[text].kind),
        "source": ("source", lambda text: text or None),
    }
    for name, (role, make) in makers.items():
        progress(1)
        points.fields[name] = list(map(cache(make), texts.get(role, [""] * len(points))))
    return points


def _meanings(
    texts: list[str], points: Imported, from_ahead: bool, sisfrance: bool, options: Options
) -> dict[str, Intensity]:
    """What each distinct text means in this file, where some numbers may be codes."""
    counts = Counter(texts)
    meaning = {text: parse_intensity(text) for text in counts}
    if sisfrance:
        meaning.update({t: Intensity(math.nan, "felt") for t in counts if parse_number(t) == -1})
    decimals = {t: m.value for t, m in meaning.items() if m.kind == DEGREE and m.value % 0.5}
    coded = options.decimal_codes
    if coded is None and decimals:
        like_codes = set(decimals.values()) <= _AHEAD_CODES.keys()
        # True decimals take many values; a long list with only AHEAD's few cannot be chance.
        many = len(texts) >= 20 and sum(counts[text] for text in decimals) >= 5
        coded = from_ahead or (like_codes and many)
        if like_codes and not from_ahead:
            points.warnings.append(
                f"The only decimals are {listing(sorted(decimals))}, which AHEAD uses as codes. "
                f"They are read as {'codes' if coded else 'intensities'}; see DECIMAL_CODES."
            )
    if coded and decimals:
        for text, value in decimals.items():
            meaning[text] = Intensity(math.nan, _AHEAD_CODES.get(value, CODE))
        points.notes.append(f"AHEAD's codes, not degrees: {listing(sorted(decimals))}.")
    return meaning


def _add_events(
    points: Imported, path: Path, table: Table, options: Options, progress: Progress
) -> None:
    """The origins that the file gives, in elements of their own or repeated on every row."""
    inline = candidates(table.header, "event_lon") and candidates(table.header, "event_lat")
    named = {role: name for role, name in options.columns.items() if role == "event"}
    try:
        if table.origins:
            events = events_of(table.origins, Options())
        elif inline:
            again = open_table(path, options, "intensity")
            events = events_of(again, dataclasses.replace(options, columns=named), progress)
        else:
            return
    except InputError as error:
        points.warnings.append(f"The file's origins are left out: {error}.")
        return
    points.events = events
    said = {warning[:30] for warning in points.warnings}  # a table read twice repeats itself
    points.warnings += [warning for warning in events.warnings if warning[:30] not in said]
    if table.origins and events.rejected:
        lines = listing(f"line {row.line} ({row.reason})" for row in events.rejected)
        points.warnings.append(f"Origins left out: {lines}.")
    if len(events) == 1 and len(set(points.fields["event_id"])) == 1:
        shared = options.event_id or events.fields["event_id"][0]
        events.fields["event_id"], points.fields["event_id"] = [shared], [shared] * len(points)

"""Recognising a file by its content, whatever its extension."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...progress import Progress, silent
from ..records import MAX_BYTES, MAX_ROWS, Options, Table
from . import quakeml, shakemap
from .decoding import decode
from .delimited import sheet_table, text_table
from .geojson import json_table
from .markup import parse_xml

_FENCE = re.compile(r"\A\s*```\w*[ \t]*(?=\n)|(?<=\n)```\s*\Z")


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name in front of whatever goes wrong while it is read."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot open {path}: {error.strerror}. Check its path.") from error
    except InputError as error:
        raise InputError(f"Cannot import {path}: {error}.") from error


def open_table(path: Path, options: Options, role: str, progress: Progress = silent) -> Table:
    """A file's observations (``role`` is ``"intensity"``) or earthquakes (``"magnitude"``)."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"it is over the limit of {MAX_BYTES // 10**6} MB. Split it")
    data = path.read_bytes()
    if data.startswith(b"PK\x03\x04"):
        if not options.read_sheets:
            raise InputError("spreadsheets are read through QGIS. Save it as CSV")
        return sheet_table(options.read_sheets(path), options, role)
    text, warnings = decode(data, options.encoding)
    if "```" in text[:100]:
        text = _FENCE.sub("", text)
    start = text[:1000].lstrip()[:1]
    if start == "<":
        table = _xml_table(text, role, progress)
    elif start == "{" or re.match(r"\s*\[\s*[{\[]", text):
        table = json_table(text, options)
    elif text.count("\n") > MAX_ROWS + 100:
        raise InputError(f"it is over the limit of {MAX_ROWS:,} rows. Split it")
    else:
        table = text_table(text, options)
    table.warnings += warnings
    if table.format.startswith("ShakeMap station"):
        _add_event_xml(table, path.with_name("event.xml"))
    return table


def _xml_table(text: str, role: str, progress: Progress) -> Table:
    root = parse_xml(text, progress)
    if next(root.all("station"), None) or next(root.all("stationlist"), None):
        return shakemap.stations(root)
    if role == "intensity" and next(root.all("mdp"), None):
        return quakeml.data_points(root)
    origins = shakemap.origins(root) or quakeml.origins(root)
    if origins is None:
        raise InputError(
            f"its XML (<{root.tag}>) is neither ShakeMap's nor QuakeML. Save the data as a table"
        )
    if role == "intensity":
        raise InputError("it holds earthquakes and no intensities. Use 'importevents'")
    return origins


def _add_event_xml(table: Table, beside: Path) -> None:
    if not beside.is_file():
        return
    try:
        with naming(beside):
            origins = shakemap.origins(parse_xml(decode(beside.read_bytes())[0]))
    except InputError as error:
        table.warnings.append(f"{error} Its origin is not used.")
        return
    if origins:
        table.origins = origins
        table.from_ahead |= origins.from_ahead
        table.notes.append("The origin is that of the event.xml beside the file.")

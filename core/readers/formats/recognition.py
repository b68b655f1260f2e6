"""Recognising a file by its content, whatever its extension."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...base.errors import InputError
from ...base.messages import message_of
from ...base.progress import Progress, silent
from ..records import MAX_BYTES, MAX_ROWS, Options, Table
from ..written_positions import derive_position
from . import quakeml, shakemap
from .decoding import decode
from .delimited import sheet_table, text_table
from .geojson import FOREIGN_CRS, json_table
from .ign import macro_table
from .limits import check_limits
from .lists import list_table
from .markup import parse_xml
from .neighbour import add_event_xml
from .web_page import is_web_page, page_tables

_GIS_FILES = (".shp", ".gpkg", ".gdb", ".sqlite", ".fgb", ".tab", ".mif", ".gmt", ".dbf", ".xls")
_GIS_SIGNATURES = (b"SQLite format", b"\0\0\x27\x0a", b"fgb")
_FENCE = re.compile(r"\A\s*```\w*[ \t]*(?=\n)|(?<=\n)```\s*\Z")


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name in front of whatever goes wrong while it is read."""
    try:
        yield
    except OSError as error:
        raise InputError.saying(
            "Cannot open {path}: {cause}.",
            remedy="Check its path.",
            path=path,
            cause=error.strerror,
        ) from error
    except InputError as error:
        raise InputError.saying(
            "Cannot import {path}. {error}", kind="cannot_import", path=path, error=error
        ) from error


def cause_of(error: InputError) -> str:
    """What went wrong, without the name that ``naming`` put before it."""
    message = message_of(error)
    return message.figures.get("error", message) if message.kind == "cannot_import" else message


def open_table(path: Path, options: Options, role: str, progress: Progress = silent) -> Table:
    """A file's observations (``role`` is ``"intensity"``) or earthquakes (``"magnitude"``)."""
    table = _any_table(path, options, role, progress)
    derive_position(table, options)
    return table


def _any_table(path: Path, options: Options, role: str, progress: Progress) -> Table:
    if not path.is_dir():
        check_limits(path, MAX_ROWS, MAX_BYTES)
    data = b"" if path.is_dir() else path.read_bytes()
    if data.startswith(b"PK\x03\x04"):
        if not options.read_sheets:
            raise InputError.saying("Spreadsheets are read through QGIS.", remedy="Save it as CSV.")
        return sheet_table(options.read_sheets(path), options, role)
    foreign = path.suffix.lower() in _GIS_FILES or data.startswith(_GIS_SIGNATURES)
    if foreign and (layers := _layers(path, options, role)):
        return layers
    try:
        text, warnings = decode(data, options.encoding)
    except InputError:
        if not foreign and (layers := _layers(path, options, role)):
            return layers
        raise
    del data
    if "```" in text[:100]:
        text = _FENCE.sub("", text)
    start = text[:1000].lstrip()[:1]
    if start == "<" and is_web_page(text):
        table = sheet_table(page_tables(text) or {"1": []}, options, role)
    elif start == "<":
        table = _xml_table(text, role, progress) or _layers(path, options, role) or _unknown_xml()
    elif start in ("{", "\x1e") or re.match(r"\s*\[\s*[{\[]", text):
        table = _json_table(text, path, options, role)
    else:
        table = macro_table(text) or list_table(text) or text_table(text, options)
    if options.sheet and start != "<":
        raise InputError.saying(
            "It is no workbook, and has no sheets.", remedy="Leave {SHEET} empty."
        )
    table.warnings += warnings
    if table.format.startswith("ShakeMap station"):
        add_event_xml(table, path)
    return table


def _json_table(text: str, path: Path, options: Options, role: str) -> Table:
    try:
        return json_table(text, options)
    except InputError as error:
        if message_of(error).kind == FOREIGN_CRS and (layers := _layers(path, options, role)):
            return layers
        raise


def _layers(path: Path, options: Options, role: str) -> Table | None:
    """The table of a file that GDAL reads."""
    layers = options.read_layers(path) if options.read_layers else None
    if not layers:
        return None
    table = sheet_table(layers, options, role)
    table.format = table.format.replace("sheet", "GIS layer", 1)
    return table


def _unknown_xml() -> Table:
    raise InputError.saying(
        "Its XML is neither ShakeMap's, QuakeML nor a map's.",
        remedy="Save the data as a table.",
    )


def _xml_table(text: str, role: str, progress: Progress) -> Table | None:
    root = parse_xml(text, progress)
    if next(root.all("station"), None) or next(root.all("stationlist"), None):
        return shakemap.stations(root)
    if role == "intensity" and next(root.all("mdp"), None):
        return quakeml.data_points(root)
    origins = shakemap.origins(root) or quakeml.origins(root)
    if origins is None:
        return None
    if role == "intensity" and root.tag == "shakemap_grid":
        raise InputError.saying(
            "It is a ShakeMap's modelled grid, and holds no observations.",
            remedy="Give that ShakeMap's station list; {tool[importevents]} reads its origin.",
        )
    if role == "intensity":
        raise InputError.saying(
            "It holds earthquakes and no intensities.",
            remedy="Use {tool[importevents]}.",
            kind="epicentres",
        )
    return origins

"""The user's own gazetteer: a table of names and coordinates, or a country file of GeoNames."""

from __future__ import annotations

import math
import re
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ..base.errors import InputError
from ..base.messages import say
from ..base.values import fold, parse_number
from ..geometry.gazetteer import Entry
from .archives import is_archive, members_of
from .columns import Columns
from .dates import filled
from .formats.recognition import naming, open_table
from .records import Options, Row
from .rows import RowReader

_GEONAMES_COLUMNS = 19


def entry(name: str, others: str, lon: float, lat: float, people: float, region: str) -> Entry:
    keys = dict.fromkeys(filter(None, map(fold, [name, *re.split("[,;|]", others)])))
    return Entry(tuple(keys), name, lon, lat, 0 if math.isnan(people) else people, region)


def _geonames(path: Path) -> list[Entry]:
    """Its populated places; nothing if it is no such file."""
    with path.open(encoding="utf-8", errors="replace") as stream:
        first = stream.readline(100_000).split("\t")
        if len(first) != _GEONAMES_COLUMNS or not first[0].isdigit():
            return []
        stream.seek(0)
        return [
            entry(c[1], f"{c[2]},{c[3]}", lon, lat, parse_number(c[14]), c[8])
            for c in (line.split("\t") for line in stream)
            if len(c) == _GEONAMES_COLUMNS and c[6] == "P"
            if math.isfinite((lon := parse_number(c[5])) + (lat := parse_number(c[4])))
        ]


def read_gazetteer(path: Path, options: Options) -> list[Entry]:
    """``options`` lend their readers of other formats, and their CRS to projected coordinates."""
    plain = replace(Options(), read_sheets=options.read_sheets, read_layers=options.read_layers)
    with naming(path), tempfile.TemporaryDirectory(prefix="macroseis-") as scratch:
        files = [m.path for m in members_of([path], Path(scratch))] if is_archive(path) else [path]
        if found := [each for file in files if file.is_file() for each in _geonames(file)]:
            return found
        table = open_table(files[0] if len(files) == 1 else path, plain, "place")
        columns = Columns(table.header, {}, table.sample())
        if None in [columns.find(role) for role in ("lon", "lat", "place")]:
            raise InputError.saying(
                "A gazetteer needs a name, a longitude and a latitude.",
                remedy="Call its columns so.",
            )
        for role in ("other_names", "people"):
            columns.find(role)
        columns.find("region", "municipality", "region", "country")
        eastings = map(parse_number, filled(columns.sample, columns.taken["lon"]))
        if options.projected and max(map(abs, eastings), default=0) > 360:
            plain = replace(plain, projected=True, to_lonlat=options.to_lonlat)
        names: dict[int, str] = {}
        table.rows = _noting(table.rows, columns.taken["place"], names)
        places, texts = RowReader(table, columns, plain).read(lambda cells: "", lambda done: None)
    others, people, regions = (
        texts.get(role, [""] * len(places)) for role in ("other_names", "people", "region")
    )
    where = places.lon.tolist(), places.lat.tolist()
    found = list(map(entry, texts["place"], others, *where, map(parse_number, people), regions))
    for row in (row for row in places.rejected if fold(names.get(row.line, ""))):
        fault = say(
            "line {line} of {file} cannot be read: {reason}",
            line=row.line,
            file=path.name,
            reason=row.reason,
        )
        found.append(entry(names[row.line], "", math.nan, math.nan, 0, "")._replace(fault=fault))
    return found


def _noting(rows: Iterable[Row], column: int, names: dict[int, str]) -> Iterator[Row]:
    for line, cells in rows:
        names[line] = "".join(cells[column : column + 1])
        yield line, cells

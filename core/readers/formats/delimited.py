"""Tables in text files and spreadsheets: the separator, the header, and the rows under it."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, zip_longest

from ...base.errors import InputError
from ...base.messages import listing, say, term
from ...base.values import parse_number, tidy
from ...felt.intensity import DEGREE, parse_intensity
from ...felt.scales import scale_in
from ..names import LISTING, candidates, header_score
from ..records import Options, Row, Table

_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}
_TOP_ROWS = 100
_LONGEST_RECORD = 20  # lines that one quoted cell may span
_HEADER_PREFIX = re.compile(r"^\s*[#%]+\s*(columns:\s*)?", re.IGNORECASE)
_UNIT = re.compile(r"(?i)[(\[][^\d].*[)\]]|(?:[°º]|deg\w*|gra[du]\w*)\.?\s*[NSEWO]?|[NSEWO]|k?m|Mw")
_DECORATION = re.compile(r"\s*(```\w*|sep=.|[-=|:+\s]+)\s*")


def _split(text: str, separator: str, strict: bool) -> list[str]:
    return next(csv.reader([text], delimiter=separator, skipinitialspace=True, strict=strict))


def _quoted(lines: list[str], at: int, separator: str) -> tuple[list[str], int]:
    """The cells of a record that has quotes, and its number of lines.

    A quote that is never closed is taken as text, so that it cannot swallow the rows below.
    """
    for count in range(1, _LONGEST_RECORD if lines[at].count('"') % 2 else 2):
        try:
            return _split("\n".join(lines[at : at + count]), separator, strict=True), count
        except csv.Error:
            continue
    if lines[at].count('"') % 2 == 0 and len(lines[at]) < csv.field_size_limit():
        return _split(lines[at], separator, strict=False), 1
    return [cell.lstrip('"') for cell in lines[at].split(separator)], 1


def _records(lines: list[str], separator: str) -> Iterator[Row]:
    at = 0
    while at < len(lines):
        line, count = lines[at], 1
        if '"' in line:
            cells, count = _quoted(lines, at, separator)
        else:
            cells = line.split(None if separator == " " else separator)
        if not (line[:1] in "`s-=|:+" and _DECORATION.fullmatch(line)):
            yield at + 1, cells
        at += count


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    for line, cells in rows:
        stripped = [cell.strip() for cell in cells]
        if any(stripped):
            yield line, stripped


def _names(cells: Iterable[str]) -> list[str]:
    return [" ".join(_HEADER_PREFIX.sub("", tidy(cell)).split()) for cell in cells]


def _best_header(top: list[Row], options: Options) -> tuple[int, int]:
    """The score and position of the row that looks most like a header."""
    scores = [
        (header_score(_names(cells), options.columns), -k)
        for k, (_, cells) in enumerate(top)
        if sum(parse_number(cell) % 1 > 0 for cell in cells) < 2  # no header has decimals
    ]
    score, position = max(scores, default=(0, 0))
    return score, -position


def _is_data(row: Row) -> bool:
    return sum(bool(re.match(r"[-+−]?\d", cell)) for cell in row[1]) >= 2


def _second_header(top: list[Row]) -> int | None:
    """Where the reports begin, if a small table of the earthquake stands above them."""
    headers = [
        (k, names)
        for k, (_, cells) in enumerate(top[:20])
        if header_score(names := _names(cells), {}) >= 100
    ]
    if len(headers) < 2 or headers[1][0] < headers[0][0] + 2:
        return None
    (_, above), (position, below) = headers[:2]
    sized = candidates(above, "magnitude") or candidates(above, "i0")
    return position if sized and above != below and candidates(below, "intensity") else None


def _stated_origin(lines: list[Sequence[str]]) -> Table | None:
    """From lines above a table such as "Latitude: 37.0" and "Magnitude = 6.5"."""
    pairs = (
        re.fullmatch(
            r"[#%\s]*([^\d:=\t]{1,30}?0?)\s*[:=\t]\s*(\S.*)", "\t".join(filter(None, cells))
        )
        for cells in lines
    )
    stated = {pair[1]: pair[2].replace("\t", ",") for pair in pairs if pair}
    if header_score(list(stated), {}) < 100:
        return None
    return Table("origins", list(stated), [(1, list(stated.values()))])


def _has_row_names(header: list[str], body: list[Row]) -> bool:
    """R numbers its rows, and gives that column no name."""
    if len(body) < 3 or any(len(cells) != len(header) + 1 for _, cells in body):
        return False
    numbers = [int(cells[0]) if cells[0].isdecimal() else -1 for _, cells in body]
    is_numbered = min(numbers) > 0 and len(set(numbers)) == len(numbers)
    # If the first name is of an id, the numbers are its own, and the extra cell is at the end.
    is_own = bool(candidates(header[:1], "row_id") or candidates(header[:1], "event"))
    return is_numbered and any(cells[-1] for _, cells in body) and not is_own


def _are_units(cells: Sequence[str], below: list[Row]) -> bool:
    """Whether the row under a header goes on with it: it has units or a scale over the data."""
    units = [cell for cell in cells if cell]
    is_unit = [bool(_UNIT.fullmatch(cell) or scale_in(cell) == cell.upper()) for cell in units]
    if not all(is_unit):  # a word may stand among them, but no figure
        others = (cell for cell, own in zip(units, is_unit) if not own)
        if sum(is_unit) < max(2, len(units) / 2) or any(map(re.compile(r"\d").search, others)):
            return False
    return bool(below) and parse_intensity(units[-1]).kind != DEGREE


def _with_units(header: Sequence[str], units: Sequence[str]) -> list[str]:
    pairs = zip_longest(header, (unit.strip("()[] ") for unit in units), fillvalue="")
    return [f"{name} ({unit})" if name and unit else name or unit for name, unit in pairs]


def _table(kind: str, separator: str, rows: Iterator[Row], options: Options) -> Table:
    top = list(islice(rows, _TOP_ROWS))
    if not top:
        raise InputError.saying("It is empty.", remedy="Export it again.")
    if (second := _second_header(top)) is not None:
        table = _table(kind, separator, chain(top[second:], rows), options)
        table.origins = _table(kind, separator, iter(top[:second]), Options())
        table.notes.append(say("The origin is that of the lines above the table."))
        return table
    score, position = _best_header(top, options)
    first_data = next((k for k, row in enumerate(top) if _is_data(row)), len(top))
    if score < LISTING and first_data == len(top):
        raise InputError.saying(
            "It has no table of coordinates.", remedy="See the manual's page on input formats."
        )
    if score < LISTING:
        position = first_data - 1
        if position >= 0 and len(top[position][1]) < len(top[first_data][1]) - 1:
            position = -1  # a title, not a header
    if position >= 0:
        header, body = _names(top[position][1]), top[position + 1 :]
        if separator == " " and not header[0]:  # "# lon lat": the mark is no column
            header = header[1:]
    elif all(options.columns.get(axis, "").isdigit() for axis in ("lon", "lat")):
        body = top[first_data:]
        header = [f"column_{k + 1}" for k in range(max(len(cells) for _, cells in body))]
    else:
        raise InputError.saying(
            "It has no header.",
            remedy="Add one, or give the columns' numbers, counted from 1, in {LON_COLUMN}, "
            "{LAT_COLUMN} and the other _COLUMN parameters.",
        )
    if position >= 0 and body and _are_units(body[0][1], body[1:]):
        header = _with_units(header, body[0][1])
        top.remove(body.pop(0))
    while header and not header[-1]:
        header.pop()
    if _has_row_names(header, body):
        header.insert(0, "row")
    table = Table(kind, header, chain(body, rows), separator)
    if titles := [line for line, _ in top[: len(top) - len(body) - (position >= 0)]]:
        table.titles = [cells for _, cells in top[: len(titles)]]
        table.origins = _stated_origin(list(table.titles))
        table.notes.append(
            say("Lines above the table, taken as its title: {titles}.", titles=listing(titles))
        )
    if "icorr" in map(
        str.lower, header
    ):  # EMSC's testimonies, whose first line is the earthquake's id
        first = "".join(top[0][1]).lstrip("# ")
        table.scale, table.event_id = "EMS-98", first if re.fullmatch(r"\d{8}_\d+", first) else ""
    table.from_ahead = any(name.lower() == "mdpsetid" for name in header)
    return table


def text_table(text: str, options: Options) -> Table:
    """The table in delimited text, whatever its separator."""
    lines = text.split("\n")

    def fitness(separator: str) -> tuple[int, int]:
        top = list(islice(_filled(_records(lines, separator)), _TOP_ROWS))
        score = _best_header(top, options)[0]
        # Any row splits on spaces, so they win only where nothing else does.
        placed = score >= LISTING and (score - score % LISTING + 1 if separator == " " else score)
        return int(placed), sum(map(_is_data, top))

    separator = max(_SEPARATORS, key=fitness)
    kind = say("table separated by {separators}", separators=term(_SEPARATORS[separator]))
    return _table(kind, separator, _filled(_records(lines, separator)), options)


def sheet_table(sheets: Mapping[str, Iterable[Row]], options: Options, role: str) -> Table:
    """The table in a workbook: the sheet named, or the only one with a column for ``role``.

    A sheet of earthquakes beside one of observations gives their origins.
    """
    if options.sheet and options.sheet not in sheets:
        raise InputError.saying(
            "It has no sheet '{sheet}'.",
            remedy="Set {SHEET} to one of {sheets}.",
            sheet=options.sheet,
            sheets=listing(sheets),
        )
    tables, errors = {}, []
    for name in [options.sheet] if options.sheet else sheets:
        try:
            tables[name] = _table(
                say("sheet '{name}'", name=name), "\t", _filled(sheets[name]), options
            )
        except InputError as error:
            errors.append(error)
    if not tables:
        raise (
            errors[0]
            if errors
            else InputError.saying("It has no sheets.", remedy="Export it again.")
        )
    fitting = [name for name, t in tables.items() if candidates(t.header, role)] or list(tables)
    if len(fitting) > 1:  # earthquakes may list an intensity, and observations a magnitude
        other = "magnitude" if role == "intensity" else "intensity"
        fitting = [n for n in fitting if not candidates(tables[n].header, other)] or fitting
    if len(fitting) > 1:
        raise InputError.saying(
            "The sheets {fitting} all hold tables.",
            remedy="Name one in {SHEET}.",
            fitting=listing(fitting),
        )
    table = tables[fitting[0]]
    placed = [
        name
        for name, t in tables.items()
        if t is not table and any(candidates(t.header, axis) for axis in ("lon", "event_lon"))
        if any(candidates(t.header, size) for size in ("magnitude", "i0"))
    ]
    if role == "intensity" and len(placed) == 1:
        table.origins = tables[placed[0]]
        table.notes.append(say("The origins are those of the sheet '{placed}'.", placed=placed[0]))
    if others := [
        n for n in sheets if tables.get(n) is None or tables[n] not in (table, table.origins)
    ]:
        table.notes.append(say("Other sheets, not read: {others}.", others=listing(others)))
    return table

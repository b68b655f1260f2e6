"""Positions as tables have them: in one cell, in other units, or from another meridian."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..base.messages import say
from ..base.values import fold, is_blank, parse_number
from .coordinates import position
from .dates import filled
from .names import axis_of, candidates
from .records import Options, Table

_WKT = re.compile(r"(?i)(?:SRID=\d+;)?\s*(?:MULTI)?POINT\s*Z?M?\s*\(+\s*(\S+)\s+([^\s)]+)[^,]*")
_PACKED = re.compile(r"(?i)\b(deg|gra[a-z]*|d+|g+)[.,] ?(min[a-z]*|m+)(\.?s[a-z]*)?\b")
_LETTERED = re.compile(r"(.*?\d.*?[NSEWO])[\s,;]*(.*?\d.*?[NSEWO])")


def _halves(cell: str, lon_first: bool) -> list[str]:
    """Longitude and latitude; or the cell itself, which is then refused by name."""
    if wkt := _WKT.fullmatch(cell):
        return [wkt[1], wkt[2]]
    text = cell.strip("()[] ")
    if lettered := _LETTERED.fullmatch(text):
        return sorted(lettered.groups(), key=lambda half: half[-1] in "NS")
    for mark in (r"\s*[;/|]\s*", r",\s+|\s+,\s*", r"\s+", ","):
        if len(halves := re.split(mark, text)) == 2:
            return halves if lon_first else halves[::-1]
    return [cell, cell]


def _has_coordinates(header: Sequence[str], options: Options) -> bool:
    """An X with no Y is something else."""
    found = [axis in options.columns or bool(candidates(header, axis)) for axis in ("lon", "lat")]
    is_named = {"lon", "lat"} & options.columns.keys() or any(map(axis_of, header))
    return all(found) or (any(found) and bool(is_named))


def derive_position(table: Table, options: Options) -> None:
    """Give a longitude and a latitude to a table that has them in another way."""
    if _has_coordinates(table.header, options):
        return
    names, sample = list(map(fold, table.header)), table.sample()
    if {"m", "p"} <= set(names):  # Portugal's distances to the meridian and to the perpendicular
        table.header = [{"m": "x", "p": "y"}.get(fold(name), name) for name in table.header]
        return
    for k, name in enumerate(table.header):
        lon_first = bool(re.search("(lo?ng?|x).*(lat|y)", names[k])) or options.projected
        cells = filled(sample, k)
        is_wkt = any(map(_WKT.fullmatch, cells[:5]))
        if not (is_wkt or candidates([name], "position")):
            continue
        if 2 * sum(bool(position(*_halves(cell, lon_first))) for cell in cells) > len(cells):
            table.extend(["lon", "lat"], lambda row: _halves(row[k], lon_first))  # noqa: B023
            if not (is_wkt or lon_first or "lat" in names[k] or _LETTERED.fullmatch(cells[0])):
                table.warnings.append(
                    say(
                        "'{column}' is read as a latitude and then a longitude.",
                        remedy="If it is the other way round, call it lon_lat.",
                        column=name,
                    )
                )
            return


def lacks_positions(table: Table, options: Options) -> bool:
    """Whether its reports are to be placed by name. Such a table is given empty coordinates."""
    header, sample = table.header, table.sample()
    if not ("place" in options.columns or candidates(header, "place")) or not sample:
        return False
    if _has_coordinates(header, options):
        named = options.columns.get("lon")
        own = [header.index(named)] if named in header else candidates(header, "lon")
        blank = sum(all(k >= len(row) or is_blank(row[k]) for k in own) for row in sample)
        return bool(own) and (bool(options.gazetteer) or (blank > 1 and 3 * blank >= len(sample)))
    origins = [k for axis in ("event_lon", "event_lat") for k in candidates(header, axis)]
    epicentres = {tuple(row[k] for k in origins if k < len(row)) for row in sample}
    if len(epicentres) > max(0.8 * len(sample), 1):
        return False  # a catalogue of earthquakes

    def could_be_one(k: int) -> bool:
        numbers = np.array(list(map(parse_number, filled(sample, k))))
        is_fine = (numbers * 10 % 1 > 1e-6) | (np.abs(numbers) > 20_000)
        return k not in origins and len(set(numbers[is_fine])) > len(sample) / 2

    if sum(map(could_be_one, range(len(header)))) >= 2 and not options.gazetteer:
        return False  # coordinates under names that we do not know
    table.extend(["lon", "lat"], lambda row: ["", ""])
    return True


def is_packed(name: str) -> bool:
    """Whether a column's name says that its decimals are minutes, and perhaps seconds."""
    return bool(_PACKED.search(name.replace("_", " ")))


def unpacked(text: str) -> str:
    """Such a number as degrees, minutes and seconds.

    >>> unpacked("-7.4"), unpacked("39,4330")
    ('-7 40 0', '39 43 30')
    """
    found = re.fullmatch(r"(\D*\d+)[.,](\d+)(\D*)", text)
    if not found:
        return text
    digits = found[2].ljust(2, "0")
    seconds = f"{digits[2:4].ljust(2, '0')}.{digits[4:]}".rstrip(".") if digits[2:] else "0"
    return f"{found[1]} {digits[:2]} {seconds}{found[3]}"

"""The reports that wait for someone to place them, and the user's own list of places."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from ..base.files import write_text
from ..base.values import fold
from ..exports.sheets import csv_text, inert
from ..felt.intensity import parse_intensity
from ..geometry.gazetteer import Entry, by_spelling, shipped, shipped_within, spellings
from ..geometry.geodesy import distance_km
from ..geometry.grid import Bounds
from ..readers.placing import is_unplaced
from .table import Table

OWN_PLACES = "my_places.csv"
_HEADER = ["name", "lon", "lat"]
_MOST_FOUND = 12


class Waiting(NamedTuple):
    """``text`` is its degree as written. A doubtful report has a ``row`` among the points."""

    name: str
    text: str
    row: int | None = None


def _strength(report: Waiting) -> float:
    degree = parse_intensity(report.text).value
    return 0.0 if math.isnan(degree) else degree


def waiting(points: Table, rejected: Table | None) -> list[Waiting]:
    """The unplaced and the doubtful, the strongest first.

    A report that had no place has one now if the user has added a point of its name.
    """
    names, texts = points.keys("place"), points.keys("i_text")
    matches = zip(names, points.keys("placed_as"))
    added = [fold(name) for name, match in matches if not match]
    found = []
    for reason, row in zip(rejected.keys("reason"), rejected.keys("text")) if rejected else ():
        name, _, text = row.partition("\t")
        if is_unplaced(reason) and fold(name) in added:
            added.remove(fold(name))
        elif is_unplaced(reason):
            found.append(Waiting(name, text))
    rows = zip(names, texts, points.ids.tolist(), points.keys("doubt"))
    found += [Waiting(name, text, row) for name, text, row, doubt in rows if doubt]
    return sorted(found, key=lambda report: (-_strength(report), report.row is not None))


class Finder:
    """Searches the gazetteer: by a whole name anywhere, and by a likeness within some bounds."""

    def __init__(self, bounds: Bounds) -> None:
        west, south, east, north = bounds
        self._middle = (west + east) / 2, (south + north) / 2
        self._near = by_spelling(shipped_within(bounds))

    def find(self, name: str) -> list[Entry]:
        """Those of that very name come first, and the nearest of them first."""
        keys = [key for keys in spellings(name) for key in keys if key]
        if not keys:
            return []
        words = [word for word in map(fold, re.split(r"\W+", name)) if len(word) > 4]
        alike = get_close_matches(keys[0], self._near, cutoff=0.75)
        alike += [key for key in self._near if keys[0] in key or key in words]
        exact = self._nearest_first(shipped(keys))
        similar = [entry for key in alike for entry in self._near[key]]
        return list(dict.fromkeys([*exact[: _MOST_FOUND // 2], *similar]))[:_MOST_FOUND]

    def _nearest_first(self, entries: Sequence[Entry]) -> list[Entry]:
        return sorted(entries, key=lambda own: float(distance_km(*self._middle, own.lon, own.lat)))


def note_place(file: Path, name: str, place: tuple[float, float] | None) -> None:
    """Write a name's position in the user's gazetteer, or with None take the name out."""
    rows = list(csv.reader(file.read_text("utf-8-sig").splitlines())) if file.exists() else []
    rows = [row for row in rows or [_HEADER] if row[:1] != [inert(name)]]
    if place:
        rows.append([name, *(f"{degrees:.5f}" for degrees in place)])
    write_text(file, csv_text(rows))

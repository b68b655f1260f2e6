"""What observations and earthquakes share: rows with a position, each kept or accounted for."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, message_of, say
from ..base.progress import Progress
from ..base.values import decimal_mark, fold, is_blank, parse_number, ungrouped
from .columns import Columns
from .coordinates import parse_coordinate
from .dates import filled
from .guesses import guessed
from .names import candidates
from .records import MAX_ROWS, Imported, Options, Rejected, Row, Table
from .referencing import are_zones, from_angles, from_metres, from_zones
from .written_positions import is_packed, unpacked

_REVERSED = {"lon": "(w|o|west|oeste|ouest|ovest)", "lat": "(s|south|sul|sur|sud)"}
_TEXT_ROLES = ("event", "place", "source", "station_type", "network", "instrument")
_PLACES = ("place", "parish", "municipality")
_WHOLE = re.compile(r"[-+]?\d+")


class RowReader:
    """Reads the rows of a table once its columns have been found."""

    def __init__(
        self, table: Table, columns: Columns, options: Options, by_name: bool = False
    ) -> None:
        """``by_name``, a row with a place and no coordinates is kept, with NaN."""
        self._by_name = by_name
        self.table, self.columns, self.options = table, columns, options
        self._width = len(table.header)
        self._top = table.sample()
        for axis in ("lon", "lat"):
            for piece in ("minutes", "seconds", "letter"):
                columns.find(f"{axis}_{piece}")
        numeric = [k for role, k in columns.taken.items() if role not in _TEXT_ROLES]
        cells = (row[k] for row in self._top for k in numeric if k < len(row))
        self.decimal_mark = decimal_mark(cells)
        self._flip = {axis: self._is_reversed(axis) for axis in ("lon", "lat")}
        self._packed = {axis: is_packed(columns.title(axis)) for axis in ("lon", "lat")}
        zones = [k for k in candidates(table.header, "zone") if are_zones(filled(self._top, k))]
        self._zone = zones[0] if zones and options.projected else None
        self._pieces = {
            axis: [k for role, k in columns.taken.items() if role.split("_")[0] == axis]
            for axis in ("lon", "lat")
        }

    def _is_reversed(self, axis: str) -> bool:
        """Whether the user, or a header such as "Longitude (W)", says the sign is the other way."""
        if axis == "lon" and self.options.west_positive:
            return True
        k = self.columns.taken[axis]
        name = self.table.header[k]
        if not re.fullmatch(f"(lon|lat)[a-z]*?(deg)?{_REVERSED[axis]}", fold(name)):
            return False
        if not re.search(rf"[\W_º]{_REVERSED[axis]}\W*$", name.lower()) or "/" in name:
            return False
        reverse = any(parse_number(cells[k]) > 0 for cells in self._top if k < len(cells))
        if reverse:
            guess = say("Going by its name, positive '{name}' is taken as negative.", name=name)
            self.table.warnings.append(guessed(guess, say("If not, rename that column.")))
        return reverse

    def trust_names_up_to(self, needed: Sequence[str]) -> None:
        """Where most rows outrun the header, use no name beyond the columns that are needed."""
        long = [cells for cells in self._top if any(cells[self._width :])]
        if self.table.separator == " " or len(long) <= len(self._top) / 2:
            return
        taken = self.columns.taken
        sure = [k for role, k in taken.items() if role in needed or self.columns.is_named(role)]
        self._width = max(sure) + 1
        for found in (taken, self.columns.seen):
            for role in [role for role, k in found.items() if k >= self._width]:
                del found[role]
        if self._width < len(self.table.header):
            self.table.warnings.append(
                say(
                    "The header has {count} names for {total} fields, so the columns after "
                    "'{column}' cannot be told apart and are left out.",
                    remedy="Complete the header to keep them.",
                    count=len(self.table.header),
                    total=len(long[0]),
                    column=self.table.header[self._width - 1],
                )
            )

    def _aligned(self, cells: Sequence[str]) -> Sequence[str]:
        """One cell for each name, or a ValueError where the cells may have slipped."""
        surplus = len(cells) - len(self.table.header)
        if surplus and self.table.separator == " ":
            k = self.columns.taken.get("place")
            if surplus < 0 or k is None:
                raise ValueError(say("its fields do not match the header: separate them with tabs"))
            return [*cells[:k], " ".join(cells[k : k + surplus + 1]), *cells[k + surplus + 1 :]]
        if surplus > 0 and self.table.separator == "," and any(cells[-surplus:]):
            for role, k in self.columns.taken.items():
                split = _WHOLE.fullmatch(cells[k]) and cells[k + 1].isdecimal()
                if split and role not in ("event", "flag"):
                    raise ValueError(
                        say(
                            "more fields than names, as if commas were both separator and decimal "
                            "mark: save the file with semicolons"
                        )
                    )
        return [*cells, *[""] * -surplus] if surplus < 0 else cells

    def _coordinate(self, cells: Sequence[str], axis: str) -> float:
        pieces = self._pieces[axis]
        text = cells[pieces[0]] if len(pieces) == 1 else " ".join(cells[k] for k in pieces)
        if not self.options.projected:
            text = unpacked(text) if self._packed[axis] else text
            return parse_coordinate(text, axis, self._flip[axis])
        if math.isnan(value := parse_number(ungrouped(text, self.decimal_mark))):
            raise ValueError(say("the coordinate '{text}' is not a number", text=text))
        return value

    def _position(self, cells: Sequence[str]) -> tuple[float, float]:
        taken = self.columns.taken
        if self._by_name and is_blank(cells[taken["lon"]]) and is_blank(cells[taken["lat"]]):
            named = (k for role, k in {**taken, **self.columns.seen}.items() if role in _PLACES)
            if all(is_blank(cells[k]) for k in named):
                raise ValueError(say("no place"))
            return math.nan, math.nan
        return self._coordinate(cells, "lon"), self._coordinate(cells, "lat")

    def read(
        self, objection: Callable[[Sequence[str]], str], progress: Progress
    ) -> tuple[Imported, dict[str, list[str]]]:
        """The rows that have a position and meet no objection, and their text by role."""
        table = self.table
        kept: list[Row] = []
        xs, ys = [], []
        for count, (line, raw) in enumerate(table.rows):
            if count % 5000 == 0:
                progress(count / (count + 100_000))
                if count > MAX_ROWS:
                    raise InputError.saying(
                        "It is over the limit of {max_rows:,} rows.",
                        remedy="Split it.",
                        max_rows=MAX_ROWS,
                    )
            try:
                if raw[0].startswith("#") and table.format.startswith("table") and raw[0] != "#N/A":
                    raise ValueError(say("a comment"))
                cells = self._aligned(raw)
                if reason := objection(cells):
                    raise ValueError(reason)
                x, y = self._position(cells)
                if x == 0 and y == 0:
                    raise ValueError(say("both coordinates are zero, which stands for no position"))
            except ValueError as error:
                table.rejected.append(Rejected(line, message_of(error), table.separator.join(raw)))
                continue
            # Tuples of text drop out of the garbage collector's sight, which keeps time linear.
            kept.append((line, tuple(cells)))
            xs.append(x)
            ys.append(y)
        lon, lat, kept = self._placed(np.array(xs), np.array(ys), kept)
        table.rejected.sort()
        if not kept:
            raise InputError(_nothing_kept(table.rejected))
        taken = self.columns.taken
        texts, extras = {}, []
        for role, k in {**taken, **self.columns.seen}.items():
            progress(0.95)
            texts[role] = [cells[k] for _, cells in kept]
        for k, name in enumerate(table.header[: self._width]):
            progress(0.95)
            if k not in taken.values():
                extras.append((name or f"column_{k + 1}", _typed([cells[k] for _, cells in kept])))
        if self._width == len(table.header) and (
            long := [line for line, cells in kept if any(cells[self._width :])]
        ):
            table.warnings.append(
                say("Fields beyond the header are left out on lines {long}.", long=listing(long))
            )
        table.warnings += self.columns.warnings
        notes = [
            say("Format: {format}.", format=table.format),
            *table.notes,
            self.columns.describe(),
        ]
        lines = [line for line, _ in kept]
        return Imported(lon, lat, lines, {}, extras, table.rejected, notes, table.warnings), texts

    def _placed(
        self, x: np.ndarray, y: np.ndarray, kept: list[Row]
    ) -> tuple[np.ndarray, np.ndarray, list[Row]]:
        table, options, title = self.table, self.options, self.columns.title("lon")
        given = np.isfinite(x)
        if not given.any():
            return x, y, kept
        if options.projected:
            zones = [] if self._zone is None else [cells[self._zone] for _, cells in kept]
            column = table.header[self._zone or 0]
            metres = from_metres(table, options, title, x, y)
            lon, lat = from_zones(table, options, column, zones, *metres)
        else:
            lon, lat = from_angles(table, options, title, x, y)
        good = (np.isfinite(lon) & np.isfinite(lat)) | ~given
        for line, cells in (kept[k] for k in np.flatnonzero(~good)):
            self.table.rejected.append(Rejected(line, say("outside the CRS"), " ".join(cells)))
        return lon[good], lat[good], [row for row, ok in zip(kept, good) if ok]


def _nothing_kept(rejected: list[Rejected]) -> str:
    if not rejected:
        return say("It has a header and no rows.", remedy="Export it again.")
    reason = Counter(row.reason for row in rejected).most_common(1)[0][0]
    line = next(row.line for row in rejected if row.reason == reason)
    return say(
        "None of its {count:,} rows can be used. Line {line}: {reason}.",
        count=len(rejected),
        line=line,
        reason=reason,
    )


def _typed(texts: list[str]) -> list[Any]:
    """A column as numbers if every value is one; postcodes and long ids stay text."""
    numbers: dict[str, float | None] = {}
    for text in set(texts):
        number = parse_number(text)
        if is_blank(text):
            numbers[text] = None
        elif math.isnan(number) or re.match(r"0\d|\d{16}", text):
            return [text or None for text in texts]
        else:
            numbers[text] = number
    if all(n is None or (n.is_integer() and abs(n) < 1e15) for n in numbers.values()):
        numbers = {text: None if n is None else int(n) for text, n in numbers.items()}
    return [numbers[text] for text in texts]

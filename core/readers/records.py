"""What the readers take and give."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

from ..geometry import coast
from ..geometry.gazetteer import Entry

MAX_ROWS = 2_000_000
MAX_BYTES = 500_000_000
ORIGIN_ROLES = ("magnitude", "depth", "i0")
_SAMPLE = 200

Row = tuple[int, Sequence[str]]
"""A line number, counted from 1, and the cells on it."""


class Rejected(NamedTuple):
    """An input row that is not in the output; with ``line`` 0, a whole file of an archive."""

    line: int
    reason: str
    text: str
    file: str = ""


@dataclass(frozen=True)
class Options:
    """What the user knows and the file does not say, and the services that need GDAL or QGIS.

    ``columns`` maps a role (``lon``, ``lat``, ``intensity``...) to a column's name or number.
    ``decimal_codes`` says whether 3.9, 6.4 and the like are AHEAD's codes; None decides by content.
    ``to_lonlat`` converts from the file's CRS, whose units are not degrees if ``projected``.
    ``read_layers`` gives a GIS file's layers, each a header and rows; None if it is no such file.
    ``epicentres`` are those that are known from elsewhere, by id, and guide the placing of names.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    west_positive: bool = False
    encoding: str = ""
    sheet: str = ""
    event_id: str = ""
    decimal_codes: bool | None = None
    projected: bool = False
    to_lonlat: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]] | None = None
    read_sheets: Callable[[Path], Mapping[str, Iterable[Row]]] | None = None
    on_land: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = coast.on_land
    read_layers: Callable[[Path], Mapping[str, Iterable[Row]] | None] | None = None
    gazetteer: Sequence[Entry] = ()
    epicentres: Mapping[str, tuple[float, float]] = field(default_factory=dict)


@dataclass
class Table:
    """Any input format, reduced to a header and rows of text. The rows can be read once.

    ``scale`` and ``event_id`` are those that the format gives to rows that have none.
    ``columns`` are roles that are settled already, as in ``Options``. ``titles`` are the rows above
    the header.
    """

    format: str
    header: Sequence[str]
    rows: Iterable[Row]
    separator: str = "\t"
    rejected: list[Rejected] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    origins: Table | None = None
    from_ahead: bool = False
    scale: str = ""
    event_id: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    titles: Sequence[Sequence[str]] = ()

    def extend(self, names: Sequence[str], cells: Callable[[Sequence[str]], list[str]]) -> None:
        """Add columns, whose cells are made from each row's."""
        width = len(self.header)

        def extended(row: Sequence[str]) -> list[str]:
            own = [*row[:width], *[""] * (width - len(row))]
            return [*own, *cells(own), *row[width:]]

        self.header = [*self.header, *names]
        self.rows = ((line, extended(row)) for line, row in self.rows)

    def sample(self) -> list[Sequence[str]]:
        """The cells of the first rows, which are still there to be read."""
        rest = iter(self.rows)
        top = list(islice(rest, _SAMPLE))
        if not isinstance(self.rows, list):
            self.rows = chain(top, rest)
        return [cells for _, cells in top]


@dataclass
class Imported:
    """Points in WGS84 with their attributes by field name, and an account of every input row.

    ``columns`` names the file's column for each role.
    """

    lon: np.ndarray
    lat: np.ndarray
    lines: list[int]
    fields: dict[str, list[Any]]
    extras: list[tuple[str, list[Any]]]
    rejected: list[Rejected]
    notes: list[str]
    warnings: list[str]
    events: Imported | None = None
    columns: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, rows: list[int]) -> Imported:
        return replace(
            self,
            lon=self.lon[rows],
            lat=self.lat[rows],
            lines=[self.lines[k] for k in rows],
            fields={name: [values[k] for k in rows] for name, values in self.fields.items()},
            extras=[(name, [values[k] for k in rows]) for name, values in self.extras],
        )

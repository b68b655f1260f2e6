"""What the readers take and give."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

MAX_ROWS = 2_000_000
MAX_BYTES = 500_000_000

Row = tuple[int, Sequence[str]]
"""A line number, counted from 1, and the cells on it."""


class Rejected(NamedTuple):
    """An input row that is not in the output."""

    line: int
    reason: str
    text: str


@dataclass(frozen=True)
class Options:
    """What the user knows and the file does not say, and the services that need GDAL or QGIS.

    ``columns`` maps a role (``lon``, ``lat``, ``intensity``...) to a column's name or number.
    ``decimal_codes`` says whether 3.9, 6.4 and the like are AHEAD's codes; None decides by content.
    ``to_lonlat`` converts from the file's CRS, whose units are not degrees if ``projected``.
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
    on_land: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None


@dataclass
class Table:
    """Any input format, reduced to a header and rows of text. The rows can be read once."""

    format: str
    header: Sequence[str]
    rows: Iterable[Row]
    separator: str = "\t"
    rejected: list[Rejected] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    origins: Table | None = None
    from_ahead: bool = False


@dataclass
class Imported:
    """Points in WGS84 with their attributes by field name, and an account of every input row."""

    lon: np.ndarray
    lat: np.ndarray
    lines: list[int]
    fields: dict[str, list[Any]]
    extras: list[tuple[str, list[Any]]]
    rejected: list[Rejected]
    notes: list[str]
    warnings: list[str]
    events: Imported | None = None

    def __len__(self) -> int:
        return len(self.lines)

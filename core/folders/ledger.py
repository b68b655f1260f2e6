"""The tables that we wrote in a GeoPackage, as we wrote them. Every other table is the user's."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .record import reading

UNKNOWN = ""
"""The digest of a table whose release did not record it."""


@dataclass
class Written:
    """``fields`` are ours, and ``digest`` is of those and the shapes.

    A table that may be redrawn also has ``rows``: by number, the digests of a shape and its values.
    """

    table: str
    fields: list[str] = field(default_factory=list)
    digest: str = UNKNOWN
    rows: dict[str, list[str]] = field(default_factory=dict)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _columns(store: sqlite3.Connection, table: str) -> tuple[str, list[str]]:
    """The geometry's column as SQL, and the fields."""
    asked = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
    shape = next((name for (name,) in store.execute(asked, (table,))), "")
    listed = store.execute("SELECT name FROM pragma_table_info(?) WHERE NOT pk", (table,))
    return _quoted(shape) if shape else "NULL", [name for (name,) in listed if name != shape]


def fields_in(package: Path, table: str) -> list[str]:
    with closing(reading(package)) as store:
        return _columns(store, table)[1]


def _rows(store: sqlite3.Connection, table: str, fields: Sequence[str]) -> Iterator[Any]:
    """Each row's number, shape and values. A field that is gone is NULL."""
    shape, present = _columns(store, table)
    columns = ["rowid", shape, *(_quoted(name) if name in present else "NULL" for name in fields)]
    return store.execute(" ".join(["SELECT", ", ".join(columns), "FROM", _quoted(table)]))


def _short(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:12]


def as_it_stands(
    package: Path, table: str, fields: Sequence[str] | None = None, by_row: bool = False
) -> Written:
    """By default, all its fields are ours."""
    with closing(reading(package)) as store:
        found = Written(table, list(_columns(store, table)[1] if fields is None else fields))
        digest = hashlib.sha256()
        for row in _rows(store, table, found.fields):
            digest.update(repr(row).encode())
            if by_row:
                found.rows[str(row[0])] = [_short(row[1]), _short(row[2:])]
    found.digest = digest.hexdigest()
    return found


@dataclass(frozen=True)
class Edits:
    """Of a table that may be redrawn, by the numbers of its rows."""

    redrawn: list[int]
    """Those with another shape, and new ones."""
    retyped: list[int]
    deleted: list[int]


def is_edited(package: Path, written: Written) -> bool:
    if written.digest == UNKNOWN:
        return False
    return as_it_stands(package, written.table, written.fields).digest != written.digest


def edits_of(package: Path, written: Written) -> Edits:
    if not written.rows and not is_edited(package, written):
        return Edits([], [], [])
    before = written.rows
    now = as_it_stands(package, written.table, written.fields, by_row=True).rows
    return Edits(
        [int(k) for k in now if k not in before or now[k][0] != before[k][0]],
        [int(k) for k in now if k in before and now[k][1] != before[k][1]],
        [int(k) for k in before if k not in now],
    )

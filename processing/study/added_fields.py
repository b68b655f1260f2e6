"""The fields that the user has added to our tables of results, carried over to the new ones."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from ...core.analysis.register import TABLES
from ..layers.containers import open_package
from .ownership import Tables

_KEYS = ("event_id", "caption", "fault", "level")


def carry_fields(tables: Tables, package: Path, roles: Collection[str]) -> list[str]:
    """To the tables of some roles. It names the fields that have values with no row to go to."""
    old_store, store, lost = open_package(tables.earlier), open_package(package, update=True), []
    for role, written in tables.written.items():
        if role in tables.kept:
            continue
        old = old_store.GetLayerByName(written.table)
        new = store.GetLayerByName(written.table) if role in roles else None
        ours = {field.name.lower() for field in new.schema} if new is not None else set()
        before = set(map(str.lower, written.fields)) or ours  # an earlier release did not say
        added = [field for field in old.schema if before and field.name.lower() not in before]
        if role in TABLES and TABLES[role].is_data:  # whose own fields are written back
            added = [field for field in added if field.name.lower() not in ours]
        carried = [field for field in added if new is not None and field.name.lower() not in ours]
        left = _carry(old, new, carried) if carried else []
        for field in added:
            rows = left if field in carried else old
            if any(row[field.name] is not None for row in rows):
                lost.append(f"{written.table}.{field.name}")
    return lost


def _carry(old: Any, new: Any, fields: Sequence[Any]) -> list[Any]:
    """It returns the old rows that are no longer there."""
    for field in fields:
        new.CreateField(field)
    before, rows = list(old), list(new)
    key = _row_key(before, rows)
    left = {key(row): row for row in before}
    new.StartTransaction()
    for row in rows:
        if (theirs := left.pop(key(row), None)) is not None:
            for field in fields:
                row[field.name] = theirs[field.name]
            new.SetFeature(row)
    new.CommitTransaction()
    return list(left.values())


def _row_key(before: Sequence[Any], rows: Sequence[Any]) -> Any:
    """What tells the same row in two tables: a name, a place or a degree; or else its number."""

    def place(row: Any) -> Any:
        return row.GetGeometryRef() and row.GetGeometryRef().ExportToWkt()

    named = [lambda row, name=name: row.items().get(name) for name in _KEYS]
    for key in (*named, place, lambda row: row.items().get("intensity")):
        known = list(map(key, before))
        if None not in known and len(set(known)) == len(known) and set(known) & set(map(key, rows)):
            return key
    return lambda row: row.GetFID() if len(rows) == len(before) else object()

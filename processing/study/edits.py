"""What the user has done to a study's tables, and the copy of them that an update starts from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from ...core.analysis.felt import SET_ASIDE, is_set_aside
from ...core.base.messages import listing, say
from ...core.base.values import event_key, parse_number
from ...core.felt.intensity import parse_intensity, roman
from ...core.folders.record import reading, table_digest
from ...core.geometry.geodesy import distance_km
from ..layers.containers import open_package, tables_in

SOURCES = ("points", "earthquakes", "rejected", "ruptures", "drawn", "listed_radii")
"""The tables that hold data. An update leaves them as they are."""
EDITABLE = ("basins", "labels", "labels_close_up", "land")
_VALUES = {"points": ("intensity", "place"), "earthquakes": ("magnitude", "name")}
_KEYS = ("event_id", "caption")

Snapshot = dict[str, list[Any]]
"""By row: longitude, latitude, value, name, earthquake, and whether it is set aside."""


def copy_package(source: Path, target: Path) -> None:
    """With whatever is still in its journal."""
    import sqlite3

    with closing(reading(source)) as old, closing(sqlite3.connect(target)) as new:
        old.backup(new)
        new.execute("PRAGMA journal_mode = DELETE")


def digests(package: Path) -> dict[str, str]:
    present = tables_in(package)
    return {table: table_digest(package, table) for table in EDITABLE if table in present}


def snapshot(package: Path, table: str, where: str = "") -> Snapshot:
    store = open_package(package)
    layer = store.GetLayerByName(table) if store else None
    if layer is None:
        return {}
    layer.SetAttributeFilter(where or None)
    names = *_VALUES.get(table, ("", "")), "event_id", SET_ASIDE
    columns, found = list(map(layer.GetLayerDefn().GetFieldIndex, names)), {}
    for row in layer:
        shape = row.GetGeometryRef()
        place = (None, None) if shape is None or shape.IsEmpty() else shape.GetPoint_2D(0)
        *values, aside = (row.GetField(k) if k >= 0 else None for k in columns)
        found[str(row.GetFID())] = [*place, *values, is_set_aside(aside)]
    return found


def imported(package: Path) -> dict[str, Snapshot]:
    """With the marks that the figures have for epicentres, which a user may well move."""
    marks = [table for table in tables_in(package) if table.startswith("mark_")]
    return {table: snapshot(package, table) for table in (*_VALUES, *marks)}


def _moved_km(before: Sequence[Any], now: Sequence[Any]) -> float:
    ends = [*before[:2], *now[:2]]
    return 0.0 if None in ends or ends[:2] == ends[2:] else float(distance_km(*ends))


def _degree(value: object) -> str:
    degree = parse_intensity(value).value
    return roman(degree) if degree == degree else "–"


def edits(before: Mapping[str, Snapshot], package: Path, where: str) -> Iterator[str]:
    """Each kind of edit since the import, as a sentence. ``where`` is the reports' filter."""
    old, now = before.get("points", {}), snapshot(package, "points")
    shown, both = snapshot(package, "points", where) if where else now, [k for k in now if k in old]
    names = {k: row[3] or f"#{k}" for k, row in {**old, **now}.items()}
    corrected = (
        f"{names[k]} ({_degree(old[k][2])} → {_degree(now[k][2])})"
        for k in both
        if old[k][2] != now[k][2]
    )
    kinds = {
        say("Degrees corrected"): list(corrected),
        say("Reports moved"): [names[k] for k in both if _moved_km(old[k], now[k]) > 0.001],
        say("Reports given to another earthquake"): [
            names[k] for k in both if event_key(old[k][4]) != event_key(now[k][4])
        ],
        say("Reports added"): [names[k] for k in now if old and k not in old],
        say("Reports deleted"): [names[k] for k in old if k not in now],
        say("Reports set aside"): [names[k] for k in now if now[k][5]],
        say("Reports filtered out"): [names[k] for k in now if k not in shown],
    }
    for kind, own in kinds.items():
        if own:
            yield say(
                "{what} ({count:,}): {names}.", what=kind, count=len(own), names=listing(own, 40)
            )
    old = before.get("earthquakes", {})
    for k, row in snapshot(package, "earthquakes").items():
        name = row[3] or row[4] or f"#{k}"
        if k in old and (km := _moved_km(old[k], row)) > 0.001:
            yield say(
                "The epicentre of {name} was moved {km:.1f} km, to longitude {lon:.3f}, latitude "
                "{lat:.3f}.",
                name=name,
                km=km,
                lon=row[0],
                lat=row[1],
            )
        if k in old and old[k][2] != row[2]:
            size = parse_number(row[2])
            yield say("The magnitude of {name} was changed to {size:.1f}.", name=name, size=size)


def moved_mark(before: Mapping[str, Snapshot], package: Path) -> list[float]:
    """Where the user has dragged the figures' own mark of the given epicentre; or nothing."""
    given = [row[:2] for row in snapshot(package, "earthquakes").values()]
    for table, rows in before.items():
        for key, row in rows.items() if table.startswith("mark_") and len(rows) == 1 else ():
            now = snapshot(package, table).get(key, row)
            if given == [row[:2]] and _moved_km(row, now):
                return now[:2]
    return []


def adopt_new_reports(package: Path) -> None:
    """A report that was added to one earthquake's is of that earthquake, though it does not say."""
    store = open_package(package, update=True)
    layer = store.GetLayerByName("points")
    if layer is None or layer.GetLayerDefn().GetFieldIndex("event_id") < 0:
        return
    rows = list(layer)
    ids = {row["event_id"] for row in rows} - {None, ""}
    for row in (row for row in rows if len(ids) == 1 and not row["event_id"]):
        row["event_id"] = next(iter(ids))
        layer.SetFeature(row)


def carry_fields(earlier: Path, package: Path, tables: Sequence[str]) -> list[str]:
    """Give new tables the fields that the user had added. It returns those whose rows are gone."""
    old_store, store, lost = open_package(earlier), open_package(package, update=True), []
    for table in tables:
        old, new = old_store.GetLayerByName(table), store.GetLayerByName(table)
        if old is None or new is None:
            continue
        ours = {field.name.lower() for field in new.schema}
        added = [field for field in old.schema if field.name.lower() not in ours | _OPTIONAL]
        if not added:
            continue
        for field in added:
            new.CreateField(field)
        before, rows = list(old), list(new)
        key = _row_key(before, rows)
        values = {key(row): row for row in before}
        for row, theirs in ((row, values.pop(key(row))) for row in rows if key(row) in values):
            for field in added:
                row[field.name] = theirs[field.name]
            new.SetFeature(row)
        lost += [f"{table}.{f.name}" for f in added if any(r[f.name] for r in values.values())]
    return lost


def _row_key(before: Sequence[Any], rows: Sequence[Any]) -> Any:
    """What tells the same row in two tables: a name, a place, or else its position."""

    def place(row: Any) -> Any:
        return row.GetGeometryRef() and row.GetGeometryRef().ExportToWkt()

    named = [lambda row, name=name: row.items().get(name) for name in (*_KEYS, "level")]
    for key in (*named, place, lambda row: row.items().get("intensity")):
        known = list(map(key, before))
        if None not in known and len(set(known)) == len(known) and set(known) & set(map(key, rows)):
            return key
    return lambda row: row.GetFID() if len(rows) == len(before) else object()


# Our own fields that a table has only with some inputs.
_OPTIONAL = {"given_lon", "given_lat", "given_size", "apart_km", "rjb_km", "rrup_km", "ev_mean"}

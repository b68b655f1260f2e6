"""What the user has done to a study's tables, and the copy of them that an update starts from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from ...core.analysis.felt import SET_ASIDE, is_set_aside
from ...core.base.errors import InputError
from ...core.base.messages import listing, say
from ...core.base.values import event_key, parse_number
from ...core.felt.intensity import DEGREE, NO_DEGREE, UNREADABLE, parse_intensity, roman
from ...core.folders.record import reading
from ...core.geometry.geodesy import distance_km
from ..layers.containers import open_package
from .base_map import MARK
from .ownership import Tables

_VALUES = {
    "points": ("intensity", "place", "i_text"),
    "earthquakes": ("magnitude", "name", "depth_km"),
}

Snapshot = dict[str, list[Any]]
"""By row: longitude, latitude, value, name, earthquake, whether it is set aside, and a second
value, which 0.4.0 did not record."""


def copy_package(source: Path, target: Path) -> None:
    """With whatever is still in its journal."""
    import sqlite3

    with closing(reading(source)) as old, closing(sqlite3.connect(target)) as new:
        old.backup(new)
        new.execute("PRAGMA journal_mode = DELETE")


def snapshot(package: Path, tables: Tables, role: str, where: str = "") -> Snapshot:
    store = open_package(package)
    layer = store.GetLayerByName(tables.name(role)) if store else None
    if layer is None:
        return {}
    layer.SetAttributeFilter(where or None)
    value, name, second = _VALUES.get(role, ("", "", ""))
    names = value, name, "event_id", SET_ASIDE, second
    columns, found = list(map(layer.GetLayerDefn().GetFieldIndex, names)), {}
    for row in layer:
        shape = row.GetGeometryRef()
        place = (None, None) if shape is None or shape.IsEmpty() else shape.GetPoint_2D(0)
        *values, aside, more = (row.GetField(k) if k >= 0 else None for k in columns)
        found[str(row.GetFID())] = [*place, *values, is_set_aside(aside), more]
    return found


def snapshots(package: Path, tables: Tables, roles: Iterable[str]) -> dict[str, Snapshot]:
    """Of the data, and of the figures' marks for epicentres, which a user may well move."""
    wanted = (role for role in roles if role in _VALUES or role.startswith(MARK))
    return {role: snapshot(package, tables, role) for role in wanted}


def _moved_km(before: Sequence[Any], now: Sequence[Any]) -> float:
    ends = [*before[:2], *now[:2]]
    return 0.0 if None in ends or ends[:2] == ends[2:] else float(distance_km(*ends))


def _degree(value: object) -> str:
    degree = parse_intensity(value).value
    return roman(degree) if degree == degree else "–"


def edits(
    before: Mapping[str, Snapshot], package: Path, tables: Tables, where: str
) -> Iterator[str]:
    """Each kind of edit since the import, as a sentence. ``where`` is the reports' filter."""
    old, now = before.get("points", {}), snapshot(package, tables, "points")
    shown, both = (
        snapshot(package, tables, "points", where) if where else now,
        [k for k in now if k in old],
    )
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
    for k, row in snapshot(package, tables, "earthquakes").items():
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


def moved_mark(before: Mapping[str, Snapshot], tables: Tables) -> tuple[str, list[float]] | None:
    """If the user has dragged the figures' own mark of the given epicentre: its role, and where."""
    given = [row[:2] for row in snapshot(tables.earlier, tables, "earthquakes").values()]
    for role, rows in before.items():
        for key, row in rows.items() if role.startswith(MARK) and len(rows) == 1 else ():
            now = snapshot(tables.earlier, tables, role).get(key, row)
            if given == [row[:2]] and _moved_km(row, now):
                return role, now[:2]
    return None


def retyped_settings(before: Snapshot, tables: Tables) -> Iterator[str]:
    """The settings that give way to what the user has since typed in the table of earthquakes."""
    for key, row in snapshot(tables.earlier, tables, "earthquakes").items():
        old = before.get(key, row)
        yield from ["SIZE"] * (old[2] != row[2])
        yield from ["DEPTH_KM"] * (old[6:] not in ([], row[6:]))


def tidy_reports(package: Path, table: str, before: Snapshot) -> None:
    """Fill in what follows from the user's edits, since ``before``.

    A report that was added to one earthquake's is of that earthquake, though it does not say. A
    degree, its text and its kind agree, whichever of the first two was corrected.
    """
    store = open_package(package, update=True)
    layer = store.GetLayerByName(table)
    fields, rows = {field.name for field in layer.schema}, list(layer)
    ids = {row["event_id"] for row in rows} - {None, ""} if "event_id" in fields else set()
    layer.StartTransaction()
    for row in rows:
        changes = {"event_id": next(iter(ids))} if len(ids) == 1 and not row["event_id"] else {}
        if before and {"intensity", "i_text", "kind"} <= fields:
            changes.update(_agreeing(row, before.get(str(row.GetFID()), [None] * 7)))
        for name, value in changes.items():
            row[name] = value
        if changes:
            layer.SetFeature(row)
    layer.CommitTransaction()


def _agreeing(row: Any, before: Sequence[Any]) -> dict[str, Any]:
    value, text = row["intensity"], row["i_text"]
    is_retyped = list(before[6:]) not in ([], [text])
    if value == before[2] and not is_retyped:
        return {}
    read = parse_intensity(text)
    if value is not None and value != before[2]:
        if is_retyped and read.value != value and text:
            raise InputError.saying(
                "Report {number} was corrected to {value} in 'intensity', and to '{text}' in "
                "'i_text'.",
                remedy="Make them agree.",
                number=row.GetFID(),
                value=_degree(value),
                text=text,
            )
        return {"i_text": text if read.value == value else roman(value), "kind": DEGREE}
    if not is_retyped:
        return {"i_text": None, "kind": NO_DEGREE}
    if read.kind == UNREADABLE:
        raise InputError.saying(
            "Report {number} has '{text}' in 'i_text', which is no intensity.",
            remedy="Write it as 7, 7.5, VII or VII-VIII.",
            number=row.GetFID(),
            text=text,
        )
    return {"intensity": read.value if read.value == read.value else None, "kind": read.kind}

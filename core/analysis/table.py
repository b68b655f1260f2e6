"""Rows with their places or shapes: what an analysis is given, and what it gives."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..base.messages import listing, say
from ..base.values import event_key, fold, parse_number
from ..geometry.grid import Grid
from ..geometry.polygons import Geometry
from .provenance import Provenance

POINT, LINE, POLYGON, SOLID = "point", "line", "polygon", "solid"
"""The kinds of geometry. A solid is a polygon with depths, which may have no area from above."""
Columns = Mapping[str, tuple[type, Any]]
"""Each new field's type (float, int or str) and its values. NaN and None stand for NULL."""
RESERVED = ("fid", "geom", "geometry", "ogc_fid")
"""The names that GeoPackage and SQLite keep for columns of their own."""
_NAME_ENDINGS = ("name", "nome", "nombre", "nom")


class Column:
    """A field's type and its values. Those of a layer are read when they are first needed."""

    def __init__(self, kind: type, values: Any) -> None:
        self.kind, self._values = kind, values

    @cached_property
    def cells(self) -> list[Any]:
        """Plain Python values, with None for NULL."""
        if callable(self._values):
            return list(self._values())
        if self.kind is str:
            return [None if value is None or value == "" else str(value) for value in self._values]
        if self.kind is int:
            return [None if cell is None or cell != cell else int(cell) for cell in self._values]
        numbers = np.asarray(self._values, dtype=float)
        cells = numbers.tolist()
        for k in np.flatnonzero(~np.isfinite(numbers)):
            cells[k] = None
        return cells

    def take(self, rows: list[int]) -> Column:
        return Column(self.kind, lambda: map(self.cells.__getitem__, rows))


def free_name(name: str, taken: set[str]) -> str:
    """A field name that is not yet taken, in any case; it then is."""
    free, number = name, 1
    while free.lower() in taken:
        free = f"{name[:6]}_in{number if number > 1 else ''}"
        number += 1
    taken.add(free.lower())
    return free


@dataclass(frozen=True, eq=False)
class Table:
    """Points have ``lon`` and ``lat`` (NaN for no place), and other geometries have ``shapes``.

    Messages call the table by its ``label``, and its rows by their ``ids``. ``record`` is where it
    came from. ``facts`` are what its style needs, such as the levels of its bands. ``stored`` is
    the caller's own form of the rows, which has a ``take`` and is handed back with the results.
    """

    ids: np.ndarray
    columns: Mapping[str, Column] = field(default_factory=dict)
    geometry: str = ""
    lon: np.ndarray = field(default_factory=lambda: np.empty(0))
    lat: np.ndarray = field(default_factory=lambda: np.empty(0))
    shapes: Sequence[Geometry] = ()
    label: str = say("The layer")
    record: Provenance = field(default_factory=Provenance)
    facts: Mapping[str, Any] = field(default_factory=dict)
    stored: Any = None

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, index: np.ndarray) -> Table:
        rows = index.tolist()
        placed = index if len(self.lon) else index[:0]
        return replace(
            self,
            ids=self.ids[index],
            columns={name: column.take(rows) for name, column in self.columns.items()},
            lon=self.lon[placed],
            lat=self.lat[placed],
            shapes=[self.shapes[k] for k in rows] if self.shapes else (),
            stored=self.stored and self.stored.take(rows),
        )

    def in_order(self, earthquake: str | None, *values: str | None) -> Table:
        """By earthquake, place and values, so that the order in which rows came changes nothing.

        The solvers take points in turn, or draw among them by their positions in the table.
        """
        fields = [self.keys(name) for name in (earthquake, *values) if name and self.has(name)]
        ranks = [np.unique(np.array(keys), return_inverse=True)[1] for keys in fields]
        first = 1 if earthquake and self.has(earthquake) else 0
        keys = [*ranks[:first], self.lon.round(6), self.lat.round(6), *ranks[first:]]
        return self.take(np.lexsort(keys[::-1]))

    def as_given(self) -> Table:
        """The reverse of ``in_order``, for a result that has the rows of an input."""
        return self.take(np.argsort(self.ids, kind="stable"))

    def adding(self, columns: Columns, **facts: Any) -> Table:
        """With more fields. One that it has by the same name is kept under another."""
        new = {name.lower() for name in columns}
        taken = {*new, *RESERVED, *map(str.lower, self.columns)}
        kept = {
            free_name(name, taken) if name.lower() in new else name: column
            for name, column in self.columns.items()
        }
        added = {name: Column(*column) for name, column in columns.items()}
        return replace(self, columns={**kept, **added}, facts={**self.facts, **facts})

    def spelling(self, name: str) -> str | None:
        """A field's name as the table has it, in whatever case."""
        if name in self.columns:
            return name
        return next((own for own in self.columns if own.lower() == name.lower()), None)

    def has(self, name: str) -> bool:
        return self.spelling(name) is not None

    def first_of(self, *names: str) -> str | None:
        return next(filter(self.has, names), None)

    def is_numeric(self, name: str) -> bool:
        return self.columns[self.spelling(name) or name].kind is not str

    def column(self, name: str, parse: Callable[[Any], Any] = lambda value: value) -> list[Any]:
        """A field's values, None for NULL, with each distinct one parsed once."""
        values = self.columns[self.spelling(name) or name].cells
        parsed = {value: parse(value) for value in set(values)}
        return list(map(parsed.__getitem__, values))

    def numbers(self, name: str, parse: Callable[[Any], float] = parse_number) -> np.ndarray:
        """NaN, never 0, where a value is NULL or no number."""
        return np.array(self.column(name, parse), dtype=float)

    def keys(self, *names: str | None) -> list[str]:
        """The first of some fields that it has, as ids that match across types; else all empty."""
        name = self.first_of(*filter(None, names))
        return self.column(name, event_key) if name else [""] * len(self)

    def name_field(self) -> str | None:
        """The field of names that tells most rows apart; those called "name" are preferred."""

        def telling(name: str) -> float:
            keys = set(self.keys(name))
            worded = [key for key in keys if re.search(r"[^\W\d_]{3}", key) and len(key) < 80]
            if fold(name).endswith(_NAME_ENDINGS) or fold(name).startswith(_NAME_ENDINGS):
                return 2 * len(worded) + 0.5 + len(keys) / (len(self) + 1) / 2
            return len(worded) if 2 * len(worded) > len(self) else 0

        texts = [name for name in self.columns if not self.is_numeric(name)]
        return max(filter(telling, texts), key=telling, default=None)

    def mention(self, index: Iterable[int]) -> str:
        """Some rows, for a message: by their earthquakes' ids where each row is one."""
        index = sorted(index, key=self.ids.__getitem__)
        if self.has("event_id") and not self.has("intensity") and len(self) < 100_000:
            keys = self.keys("event_id")
            if len(set(keys)) > 0.8 * len(keys) and all(keys[k] for k in index):
                names = listing(keys[k] for k in index)
                if len(index) == 1:
                    return say("earthquake {names}", names=names, subjects=names.subjects)
                return say("earthquakes {names}", names=names, subjects=names.subjects)
        ids = list(dict.fromkeys(self.ids[index].tolist()))
        if len(ids) == 1:
            return say("feature {names}", names=listing(ids), subjects=ids)
        return say("features {names}", names=listing(ids), subjects=ids)

    def as_dict(self) -> dict[str, Any]:
        """Columns by name, as ``pandas.DataFrame`` takes them, with shapes in ``geometry``."""
        from shapely.geometry import Point

        columns: dict[str, Any] = {
            name: np.array(column.cells, dtype=float) if column.kind is float else column.cells[:]
            for name, column in self.columns.items()
        }
        if self.geometry:
            places = (Point(x, y) if np.isfinite(x) else None for x, y in zip(self.lon, self.lat))
            columns["geometry"] = np.empty(len(self), dtype=object)
            for k, shape in enumerate(places if self.geometry == POINT else self.shapes):
                columns["geometry"][k] = shape
        return columns


@dataclass(frozen=True, eq=False)
class Raster:
    """Named bands on a grid, with NaN where they are blank."""

    grid: Grid
    bands: Mapping[str, np.ndarray]
    facts: Mapping[str, Any] = field(default_factory=dict)
    record: Provenance = field(default_factory=Provenance)


def plain_rows(count: int) -> Table:
    return Table(np.arange(1, count + 1))


def points(lon: Sequence[float] | np.ndarray, lat: Sequence[float] | np.ndarray) -> Table:
    lons, lats = np.array(lon, dtype=float), np.array(lat, dtype=float)
    return replace(plain_rows(len(lons)), geometry=POINT, lon=lons, lat=lats)


def shaped(geometry: str, shapes: Sequence[Geometry]) -> Table:
    return replace(plain_rows(len(shapes)), geometry=geometry, shapes=list(shapes))


def lines(shapes: Sequence[Geometry]) -> Table:
    return shaped(LINE, shapes)


def polygons(shapes: Sequence[Geometry]) -> Table:
    return shaped(POLYGON, shapes)


def of_rows(
    make: Callable[[Sequence[Geometry]], Table], rows: Sequence[Sequence[Any]], **kinds: type
) -> Table:
    """Each row is a shape and then its values, in the order of the fields."""
    fields = enumerate(kinds.items(), 1)
    columns = {name: (kind, [row[k] for row in rows]) for k, (name, kind) in fields}
    return make([row[0] for row in rows]).adding(columns)


def attributes(items: Sequence[Any], **kinds: type) -> dict[str, tuple[type, Any]]:
    """Columns from the attributes of the same names."""
    return {name: (kind, [getattr(item, name) for item in items]) for name, kind in kinds.items()}


def widest(values: Iterable[Any]) -> type:
    """The type of field that can hold some values."""
    kinds = set(map(type, values)) - {type(None)}
    if not kinds or kinds - {int, float}:
        return str
    return float if float in kinds else int

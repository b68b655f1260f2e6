"""Vector outputs: new columns, on new geometries or on the features of an input."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...core.base.errors import InputError
from ...core.base.messages import option, say
from ...core.base.progress import Progress
from ...core.base.values import parse_number
from ...core.geometry.polygons import Geometry
from ..compat import make_field, plain
from ..job import Job, Output, Style
from ..parameters import is_optional
from .containers import table_options
from .coordinates import Reprojection, to_qgis, wgs84
from .destinations import sink_parameters
from .reading import Rows

Columns = Mapping[str, tuple[type, Any]]
"""Each new field's type (float, int or str) and its values; NaN and None become NULL."""

_BATCH = 2000
_FORMULA = re.compile(r"\s*[=+\-@]")
_RESERVED = ("fid", "geom", "geometry", "ogc_fid")  # the own columns of GeoPackage and SQLite
_AGAIN = "\0"  # ends the key of a column whose name an earlier one has
_TABLES = (".csv", ".tsv", ".xlsx", ".ods")


@dataclass(frozen=True)
class _Made:
    """Features that are made only as they are written, so that a million fit in memory."""

    geometries: Any
    count: int

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[QgsFeature]:
        for geometry in self.geometries():
            feature = QgsFeature()
            feature.setGeometry(geometry)
            yield feature


def _new(wkb_type: Any, geometries: Any, count: int) -> Rows:
    features: Any = _Made(geometries, count)
    return Rows("", QgsFields(), wgs84(), wkb_type, features)


def points(lon: Sequence[float] | np.ndarray, lat: Sequence[float] | np.ndarray) -> Rows:
    """New WGS84 points; NaN gives a row with no geometry."""

    def geometries() -> Iterator[QgsGeometry]:
        for x, y in zip(map(float, lon), map(float, lat)):
            yield QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x == x else QgsGeometry()

    return _new(QgsWkbTypes.Type.Point, geometries, len(lon))


def _shapes(wkb_type: Any, shapes: Sequence[Geometry]) -> Rows:
    return _new(
        wkb_type,
        lambda: (QgsGeometry() if s is None else to_qgis(s, wkb_type) for s in shapes),
        len(shapes),
    )


def lines(shapes: Sequence[Geometry]) -> Rows:
    return _shapes(QgsWkbTypes.Type.MultiLineString, shapes)


def polygons(shapes: Sequence[Geometry]) -> Rows:
    return _shapes(QgsWkbTypes.Type.MultiPolygon, shapes)


def solids(parts: Sequence[Sequence[np.ndarray]]) -> Rows:
    """Polygons with Z, each from its rings. A vertical one has no area, so none is repaired."""

    def geometries() -> Iterator[QgsGeometry]:
        for rings in parts:
            texts = (", ".join(" ".join(map(repr, corner)) for corner in r.tolist()) for r in rings)
            yield QgsGeometry.fromWkt(f"MultiPolygonZ({', '.join(f'(({t}))' for t in texts)})")

    return _new(QgsWkbTypes.Type.MultiPolygonZ, geometries, len(parts))


def table(count: int) -> Rows:
    return _new(QgsWkbTypes.Type.NoGeometry, lambda: (QgsGeometry() for _ in range(count)), count)


def attributes(items: Sequence[Any], **kinds: type) -> dict[str, tuple[type, Any]]:
    """Columns from the attributes of the same names."""
    return {name: (kind, [getattr(item, name) for item in items]) for name, kind in kinds.items()}


def free_name(name: str, taken: set[str]) -> str:
    """A field name that is not yet taken, in any case; it then is."""
    found, number = name, 1
    while found.lower() in taken:
        found, number = f"{name[:6]}_in{number if number > 1 else ''}", number + 1
    taken.add(found.lower())
    return found


def as_multi(rows: Rows) -> Rows:
    """Shapefiles mix single and multiple parts under one type, and other formats refuse that."""
    features = [QgsFeature(feature) for feature in rows.features]
    for feature in features:
        geometry = feature.geometry()
        geometry.convertToMultiType()
        feature.setGeometry(geometry)
    return replace(rows, features=features, wkb_type=QgsWkbTypes.multiType(rows.wkb_type))


def _has_key(rows: Rows) -> bool:
    """Whether the field fid holds distinct whole numbers, as a GeoPackage requires."""
    field = rows.fields.at(rows.fields.lookupField("fid"))
    rules = field.constraints()
    declared = field.isNumeric() and rules.constraints() & rules.Constraint.ConstraintUnique
    # The ids of a GeoPackage's features are its key, and are much quicker to read.
    values = list(map(QgsFeature.id, rows.features)) if declared else rows.raw("fid")
    return set(map(type, values)) == {int} and len(set(values)) == len(values)


def _fields(job: Job, name: str, rows: Rows, columns: Columns) -> QgsFields:
    """The input's fields and then ours. Here, and nowhere else, names are kept from colliding."""
    ours = {column.lower() for column in columns}
    barred = {*ours, *_RESERVED} - ({"fid"} if rows.has("fid") and _has_key(rows) else set())
    taken = {*barred, *(field.lower() for field in rows.fields.names())}
    fields = QgsFields()
    for field in map(QgsField, rows.fields.toList()):
        if (old := field.name()).lower() in barred:
            field.setName(free_name(old, taken))
            job.info(
                say(
                    "In {name}, the input's field '{old}' is kept as '{title}'.",
                    name=option(name),
                    old=old,
                    title=field.name(),
                )
            )
        barred.add(old.lower())
        fields.append(field)
    used = set(_RESERVED)
    for column, (kind, _) in columns.items():
        title = column.rstrip(_AGAIN)
        fields.append(make_field(free_name(title, taken) if title.lower() in used else title, kind))
        used.add(title.lower())
    return fields


def _with_coordinates(job: Job, rows: Rows, columns: Columns, as_text: bool) -> Columns:
    """A table has no geometry, so it gets each feature's place; a CSV, also its outline."""
    names = {name.lower() for name in (*rows.fields.names(), *columns)}
    if rows.wkb_type == QgsWkbTypes.Type.NoGeometry or {"lon", "lat"} <= names:
        return columns
    shapes = [feature.geometry() for feature in rows.features]
    middles = (
        QgsPointXY(np.nan, np.nan) if s.isEmpty() else s.centroid().asPoint() for s in shapes
    )
    x, y = np.reshape([(point.x(), point.y()) for point in middles], (-1, 2)).T
    lon, lat = Reprojection(rows.crs, job.context.transformContext()).lonlat(x, y)
    more: dict[str, tuple[type, Any]] = {"lon": (float, lon), "lat": (float, lat)}
    if (
        as_text
        and QgsWkbTypes.geometryType(rows.wkb_type) != QgsWkbTypes.GeometryType.PointGeometry
    ):
        more["wkt"] = str, [None if shape.isEmpty() else shape.asWkt(6) for shape in shapes]
    return {**columns, **more}


def _cells(kind: type, values: Any) -> list[Any]:
    """Plain Python values: with a numpy scalar, QGIS drops the feature without a word."""
    if kind is str:
        return [None if value is None or value == "" else str(value) for value in values]
    if kind is int:
        return [None if value is None or value != value else int(value) for value in values]
    numbers = np.asarray(values, dtype=float)
    cells = numbers.tolist()
    for k in np.flatnonzero(~np.isfinite(numbers)):
        cells[k] = None
    return cells


def _inert(value: Any) -> Any:
    """Text that a spreadsheet will not run as a formula."""
    risky = isinstance(value, str) and _FORMULA.match(value) and np.isnan(parse_number(value))
    return f"'{value}" if risky else value


def add_layer(
    job: Job, name: str, rows: Rows, columns: Columns, style: Style | None = None
) -> None:
    """Queue a layer, if the user asked for it. The rows' own attributes pass through."""

    def write(progress: Progress) -> str:
        file = job.targets[name].file
        suffix = file.suffix.lower() if file else ""
        as_text = suffix in _TABLES[:2]
        written = _with_coordinates(job, rows, columns, as_text) if suffix in _TABLES else columns
        fields = _fields(job, name, rows, written)
        for k, title in enumerate(fields.names() if as_text else ()):
            fields.rename(k, _inert(title))
        kind = job.context, fields, rows.wkb_type, rows.crs
        sink, where = job.algorithm.parameterAsSink(
            sink_parameters(job, name), name, *kind, layerOptions=table_options(file, len(rows))
        )
        if sink is None:
            raise InputError(job.algorithm.invalidSinkError(job.parameters, name))
        try:
            for done, batch in _batches(rows, written, as_text):
                progress(done / len(rows))
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise QgsProcessingException(
                        say(
                            "{where} refuses it ({lastError}).",
                            remedy="Try a GeoPackage.",
                            where=where,
                            lastError=sink.lastError(),
                        )
                    )
            sink.flushBuffer()
        finally:
            del sink  # which closes the file
        return where

    if job.given(name):
        spare = not len(rows) and is_optional(job.definition(name))
        job.outputs.append(Output(name, write, style or (lambda layer: None), is_spare=spare))


def _batches(rows: Rows, columns: Columns, as_text: bool) -> Iterator[tuple[int, list[QgsFeature]]]:
    """The features with their new values, set a column at a time: ``map`` keeps the loops in C."""
    features, own = iter(rows.features), rows.fields.count()
    for done in range(0, len(rows), _BATCH):
        batch = list(islice(features, _BATCH))
        list(map(QgsFeature.resizeAttributes, batch, repeat(own + len(columns))))
        for k, (kind, values) in enumerate(columns.values(), own):
            cells = _cells(kind, values[done : done + _BATCH])
            list(map(QgsFeature.setAttribute, batch, repeat(k), cells))
        if as_text:
            batch = list(map(QgsFeature, batch))  # another output may share these features
            for feature in batch:
                feature.setAttributes([_inert(plain(value)) for value in feature.attributes()])
        yield done, batch


def extra_columns(
    extras: Sequence[tuple[str, list[Any]]], used: Sequence[str]
) -> dict[str, tuple[type, Any]]:
    """A file's other columns, each of the widest type among its values."""
    found: dict[str, tuple[type, Any]] = {}
    for name, values in extras:
        while name in used or name in found:
            name += _AGAIN
        kinds = set(map(type, values))
        found[name] = next((kind for kind in (str, float, int) if kind in kinds), str), values
    return found

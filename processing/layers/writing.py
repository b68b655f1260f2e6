"""A table of the core's as a vector output: new geometries, or the features of an input."""

from __future__ import annotations

from collections.abc import Iterator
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

from ...core.analysis.table import LINE, POINT, POLYGON, RESERVED, SOLID, Table, free_name
from ...core.base.errors import InputError
from ...core.base.messages import option, say
from ...core.base.progress import Progress
from ...core.exports.sheets import inert
from ..compat import make_field, plain
from ..job import Job, Output, Style
from ..parameters import is_optional
from .containers import table_options
from .coordinates import Reprojection, to_qgis, wgs84
from .destinations import sink_parameters

_BATCH = 2000
_TEXTS, _SHEETS = (".csv", ".tsv"), (".xlsx", ".ods")
_WKB_TYPES = {
    "": QgsWkbTypes.Type.NoGeometry,
    POINT: QgsWkbTypes.Type.Point,
    LINE: QgsWkbTypes.Type.MultiLineString,
    POLYGON: QgsWkbTypes.Type.MultiPolygon,
    SOLID: QgsWkbTypes.Type.MultiPolygonZ,
}


def kind_of_layer(table: Table) -> tuple[Any, Any]:
    """Its type of geometry and its CRS. Features that pass through keep theirs."""
    if table.stored:
        return table.stored.wkb_type, table.stored.crs
    return _WKB_TYPES[table.geometry], wgs84()


def geometries(table: Table) -> Iterator[QgsGeometry]:
    """Each is made only as it is written, so that a million fit in memory."""
    if table.stored:
        yield from map(QgsFeature.geometry, table.stored.features)
    elif table.geometry == POINT:
        for x, y in zip(table.lon.tolist(), table.lat.tolist()):
            yield QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x == x else QgsGeometry()
    elif table.geometry:
        wkb_type = _WKB_TYPES[table.geometry]
        yield from (QgsGeometry() if s is None else to_qgis(s, wkb_type) for s in table.shapes)
    else:
        yield from (QgsGeometry() for _ in range(len(table)))


def _has_key(table: Table) -> bool:
    """Whether the field fid holds distinct whole numbers, as a GeoPackage requires."""
    values = table.column("fid") if table.has("fid") else [None]
    return set(map(type, values)) == {int} and len(set(values)) == len(values)


def fields_of(table: Table) -> QgsFields:
    """The input's fields and then ours, by names that a GeoPackage takes."""
    given = table.stored.fields.toList() if table.stored else []
    used = set(RESERVED) - ({"fid"} if _has_key(table) else set())
    taken = {*used, *map(str.lower, table.columns)}
    fields = QgsFields()
    for position, (name, column) in enumerate(table.columns.items()):
        field = (
            QgsField(given[position]) if position < len(given) else make_field(name, column.kind)
        )
        field.setName(free_name(name, taken) if name.lower() in used else name)
        used.add(name.lower())
        fields.append(field)
    return fields


def _with_coordinates(job: Job, table: Table, as_text: bool) -> Table:
    """A table has no geometry, so it gets each feature's place; a CSV, also its outline."""
    wkb_type, crs = kind_of_layer(table)
    if wkb_type == QgsWkbTypes.Type.NoGeometry or (table.has("lon") and table.has("lat")):
        return table
    shapes = list(geometries(table))
    middles = (
        QgsPointXY(np.nan, np.nan) if s.isEmpty() else s.centroid().asPoint() for s in shapes
    )
    x, y = np.reshape([(point.x(), point.y()) for point in middles], (-1, 2)).T
    lon, lat = Reprojection(crs, job.context.transformContext()).lonlat(x, y)
    more: dict[str, tuple[type, Any]] = {"lon": (float, lon), "lat": (float, lat)}
    if as_text and QgsWkbTypes.geometryType(wkb_type) != QgsWkbTypes.GeometryType.PointGeometry:
        more["wkt"] = str, [None if shape.isEmpty() else shape.asWkt(6) for shape in shapes]
    return table.adding(more)


def add_layer(job: Job, name: str, table: Table, style: Style | None = None) -> None:
    """Queue a layer, if the user asked for it."""

    def write(progress: Progress) -> str:
        file = job.targets[name].file
        suffix = file.suffix.lower() if file else ""
        as_text = suffix in _TEXTS
        written = _with_coordinates(job, table, as_text) if suffix in _TEXTS + _SHEETS else table
        fields = fields_of(written)
        for old, title in zip(table.stored.fields.names() if table.stored else (), fields.names()):
            if old != title:
                job.info(
                    say(
                        "In {name}, the input's field '{old}' is kept as '{title}'.",
                        name=option(name),
                        old=old,
                        title=title,
                    )
                )
        for k, title in enumerate(fields.names() if as_text else ()):
            fields.rename(k, inert(title))
        kind = job.context, fields, *kind_of_layer(table)
        sink, where = job.algorithm.parameterAsSink(
            sink_parameters(job, name), name, *kind, layerOptions=table_options(file, len(table))
        )
        if sink is None:
            raise InputError(job.algorithm.invalidSinkError(job.parameters, name))
        try:
            for done, batch in _batches(written, as_text):
                progress(done / len(table))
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
        spare = not table and is_optional(job.definition(name))
        job.outputs.append(Output(name, write, style or (lambda layer: None), is_spare=spare))


def _features(table: Table) -> Iterator[QgsFeature]:
    if table.stored:
        yield from table.stored.features
        return
    for geometry in geometries(table):
        feature = QgsFeature()
        feature.setGeometry(geometry)
        yield feature


def _batches(table: Table, as_text: bool) -> Iterator[tuple[int, list[QgsFeature]]]:
    """The features with their new values, set a column at a time: ``map`` keeps the loops in C.

    The values are plain: with a numpy scalar, QGIS drops the feature without a word.
    """
    features, columns = _features(table), list(table.columns.values())
    first_new = table.stored.fields.count() if table.stored else 0
    for done in range(0, len(table), _BATCH):
        batch = list(islice(features, _BATCH))
        list(map(QgsFeature.resizeAttributes, batch, repeat(len(columns))))
        for position in range(first_new, len(columns)):
            cells = columns[position].cells[done : done + _BATCH]
            list(map(QgsFeature.setAttribute, batch, repeat(position), cells))
        if as_text:
            batch = list(map(QgsFeature, batch))  # another output may share these features
            for feature in batch:
                feature.setAttributes([inert(plain(value)) for value in feature.attributes()])
        yield done, batch

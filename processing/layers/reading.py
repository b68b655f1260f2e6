"""An input layer as a table of the core's, which keeps its features to be written again."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ...core.analysis.provenance import Provenance
from ...core.analysis.shapes import as_polygons
from ...core.analysis.table import POINT, POLYGON, Column, Table
from ...core.base.errors import InputError
from ...core.base.messages import listing, option, say
from ...core.base.progress import Progress, part, silent
from ..compat import make_field, plain
from ..job import Job
from .coordinates import Reprojection, whole
from .metadata import origin, provenance_of

_BATCH = 250  # so few temporary objects that they do not wake the garbage collector
# Only their shapes are used, so an earlier result's warnings lapse.
_OUTLINES = ("BASINS", "MASK", "FAULTS", "BY_HAND")
UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks  # we repair them
_NESTED = (8, 9, 11)  # Qt's numbers for a map, a list and a list of texts
_WHOLE = (1, 2, 3, 4, 5)  # and for truths and whole numbers


@dataclass(frozen=True)
class Features:
    """Rows as QGIS has them. Their fields are the first of their table's."""

    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: Sequence[QgsFeature]

    def take(self, rows: list[int]) -> Features:
        features = [self.features[k] for k in rows]
        if len(set(rows)) < len(rows):  # a row that is taken twice must hold two sets of values
            features = list(map(QgsFeature, features))
        return replace(self, features=features)

    def cells(self, position: int) -> list[Any]:
        values = list(map(itemgetter(position), self.features))
        return values if set(map(type, values)) <= {str, float, int} else list(map(plain, values))

    def table(self, **about: Any) -> Table:
        columns = {}
        for position, field in enumerate(self.fields):
            kind = int if int(field.type()) in _WHOLE else float if field.isNumeric() else str
            columns[field.name()] = Column(kind, partial(self.cells, position))
        ids = np.fromiter(map(QgsFeature.id, self.features), np.int64, len(self.features))
        return Table(ids, columns, stored=self, **about)


def features_of(source: Any, progress: Progress = silent) -> Features:
    """Of a layer, or of Processing's source, whose invalid geometries are taken too."""
    is_source = isinstance(source, QgsProcessingFeatureSource)
    stream = source.getFeatures(QgsFeatureRequest(), *([UNCHECKED] if is_source else []))
    features: list[QgsFeature] = []
    total = source.featureCount()
    while batch := list(islice(stream, _BATCH)):
        features += batch
        progress(len(features) / max(total, len(features)))
    fields = _nested_as_text(source.fields(), features)
    return Features(fields, whole(source.sourceCrs()), source.wkbType(), features)


def with_metadata(job: Job, layer: Any) -> Any:
    """Processing opens a path without what is stored beside it."""
    opened = layer.id() in job.context.temporaryLayerStore().mapLayers()
    if opened and layer.providerType() != "memory" and not origin(layer)[0]:
        layer.loadDefaultMetadata()
    return layer


def note_input(job: Job, name: str, layer: Any) -> Provenance:
    """Keep a layer's file from being overwritten, and its record for the outputs' metadata."""
    where = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    file, table = where.get("path"), plain(where.get("layerName")) or ""
    if file:
        job.protect(file, table)
    # Never the whole source, which may hold a password.
    job.input_names[name] = (
        ", ".join(filter(None, (Path(file).name, table))) if file else layer.name()
    )
    record = provenance_of(with_metadata(job, layer))
    if name in _OUTLINES:
        job.provenance.simulated |= record.simulated
    else:
        job.provenance.inherit(record)
    return record


def is_empty(job: Job, name: str) -> bool:
    """Whether a parameter names a layer that has no features."""
    arguments = job.parameters, name, job.context
    source = job.algorithm.parameterAsSource(*arguments) if job.given(name) else None
    return source is not None and source.featureCount() == 0


def read_rows(job: Job, name: str, progress: Progress = silent) -> Table:
    """All the features of a parameter, or the selected ones if the user asked for that."""
    arguments = job.parameters, name, job.context
    source = job.algorithm.parameterAsSource(*arguments)
    if source is None:
        raise InputError(job.algorithm.invalidSourceError(job.parameters, name))
    layer = job.algorithm.parameterAsVectorLayer(*arguments)
    record = Provenance() if layer is None else note_input(job, name, layer)
    title = job.input_names.setdefault(name, source.sourceName())
    label = say("{option} ('{title}')", option=option(name), title=title, brief=say("The layer"))
    rows = features_of(source, progress).table(label=label, record=record)
    if len(rows) < (stated := source.featureCount()):
        job.warn(
            say(
                "{label} says that it has {total:,} features, and gave only {count:,}.",
                remedy="A web service may limit or break off its reply: download the data.",
                kind="cut_short",
                label=label,
                total=stated,
                count=len(rows),
            )
        )
    if not rows:
        raise InputError.saying(
            "{label} has no features.", remedy="Check its filter, and the selection.", label=label
        )
    return rows


def _nested_as_text(fields: QgsFields, features: Sequence[QgsFeature]) -> QgsFields:
    """Few formats can hold a field of JSON or of lists, so its values become text."""
    nested = [k for k, own in enumerate(fields) if int(own.type()) in _NESTED]
    for feature in features if nested else ():
        for k in nested:
            if isinstance(value := feature.attribute(k), (dict, list)):
                feature.setAttribute(k, json.dumps(value, ensure_ascii=False, default=str))
    flat = QgsFields()
    for k, own in enumerate(fields):
        flat.append(make_field(own.name(), str) if k in nested else own)
    return flat if nested else fields


def reprojection(job: Job, rows: Table) -> Reprojection:
    if rows.stored.wkb_type == QgsWkbTypes.Type.NoGeometry:
        raise InputError.saying(
            "{layer} is a table with no geometry.",
            remedy="Import its file with {tool[importintensities]} or {tool[importevents]} first.",
            layer=rows.label,
        )
    if not rows.stored.crs.isValid():
        job.warn(
            say(
                "{layer} has no CRS, so it is taken as WGS84 longitude and latitude.",
                layer=rows.label,
            )
        )
    return Reprojection(rows.stored.crs, job.context.transformContext())


def with_positions(rows: Table, transform: Reprojection, progress: Progress = silent) -> Table:
    """One row for each point of a multipoint; a cell or a line stands at its centroid."""
    stored: Features = rows.stored
    features: list[QgsFeature] = []
    coordinates = [np.empty((2, 0))]
    for start in range(0, len(rows), _BATCH):
        progress(start / len(rows))
        batch = stored.features[start : start + _BATCH]
        places: Sequence[QgsPointXY]
        try:
            places = list(map(QgsGeometry.asPoint, map(QgsFeature.geometry, batch)))
        except (TypeError, ValueError):  # not all are single points
            batch, places = zip(*(pair for feature in batch for pair in _single_points(feature)))
        features += batch
        coordinates.append(
            np.array([list(map(axis, places)) for axis in (QgsPointXY.x, QgsPointXY.y)])
        )
    lon, lat = transform.lonlat(*np.hstack(coordinates))
    is_points = QgsWkbTypes.geometryType(stored.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
    wkb_type = QgsWkbTypes.singleType(stored.wkb_type) if is_points else QgsWkbTypes.Type.Point
    singles = Features(stored.fields, transform.crs, wkb_type, features)
    return singles.table(label=rows.label, record=rows.record, geometry=POINT, lon=lon, lat=lat)


def _single_points(feature: QgsFeature) -> Iterator[tuple[QgsFeature, QgsPointXY]]:
    geometry = feature.geometry()
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        geometry = geometry.centroid()
    for piece in [QgsGeometry()] if geometry.isEmpty() else geometry.asGeometryCollection():
        single = QgsFeature(feature)
        single.setGeometry(piece)
        yield single, QgsPointXY(math.nan, math.nan) if piece.isEmpty() else piece.asPoint()


def read_points(job: Job, name: str, progress: Progress = silent) -> Table:
    return as_points(job, read_rows(job, name, part(progress, 0, 0.5)), part(progress, 0.5, 1))


def as_points(job: Job, rows: Table, progress: Progress = silent) -> Table:
    """Whose ``lon`` is NaN where a row has no position."""
    rows = with_positions(rows, reprojection(job, rows), progress)
    if rows and np.isnan(rows.lon).all():
        raise InputError.saying(
            "No feature of {layer} has a position on the Earth.",
            remedy="Check its CRS.",
            layer=rows.label,
        )
    return rows


def with_shapes(job: Job, rows: Table, progress: Progress = silent) -> Table:
    """With each geometry in degrees, as drawn; None where there is none."""
    transform, shapes = reprojection(job, rows), []
    for k, feature in enumerate(rows.stored.features):
        progress(k / len(rows))
        shapes.append(transform.shape(feature.geometry()))
    if lost := [k for k, shape in enumerate(shapes) if shape is None]:
        if len(lost) == len(rows):
            raise InputError.saying(
                "No feature of {layer} lies on the Earth.",
                remedy="Check its CRS.",
                layer=rows.label,
            )
        job.remark(
            say(
                "{layer} has no usable geometry in {rows}.",
                layer=rows.label,
                rows=rows.mention(lost),
            )
        )
    return replace(rows, geometry=POLYGON, shapes=shapes)


def _require_one_layer(job: Job, name: str) -> None:
    """Given a file of several layers, QGIS takes the first, whatever it is."""
    layer = job.algorithm.parameterAsVectorLayer(job.parameters, name, job.context)
    if layer is None or layer.providerType() != "ogr" or "|layer" in layer.source():
        return
    every = QgsProviderRegistry.instance().querySublayers(layer.source())
    kind = QgsWkbTypes.GeometryType.PolygonGeometry
    names = [own.name() for own in every if QgsWkbTypes.geometryType(own.wkbType()) == kind]
    if len({own.name() for own in every}) > 1 and names and names != [every[0].name()]:
        raise InputError.saying(
            "The file of {option} has several layers; those of polygons are {names}.",
            remedy="Name one, as in {example}.",
            option=option(name),
            names=listing(names, 20),
            example=f"{Path(layer.source()).name}|layername={names[-1]}",
        )


def read_polygons(job: Job, name: str, progress: Progress = silent) -> Table:
    """A layer with each geometry a valid, possibly empty, polygon in degrees."""
    _require_one_layer(job, name)
    return polygons_of(job, read_rows(job, name), progress)


def polygons_of(job: Job, rows: Table, progress: Progress = silent) -> Table:
    """Shapefiles mix single and multiple parts under one type, so all become multiple."""
    stored: Features = rows.stored
    rows = as_polygons(with_shapes(job, rows, progress))
    for feature in stored.features:
        geometry = feature.geometry()
        geometry.convertToMultiType()
        feature.setGeometry(geometry)
    return replace(rows, stored=replace(stored, wkb_type=QgsWkbTypes.multiType(stored.wkb_type)))

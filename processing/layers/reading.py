"""An input layer's features, and their attributes and geometries as arrays."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any, Callable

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

from ...core.base.errors import InputError, MacroseisError
from ...core.base.messages import listing, option, say
from ...core.base.progress import Progress, silent
from ...core.base.values import event_key, fold, parse_number
from ...core.geometry.polygons import Geometry, parts, repair
from ..compat import make_field, plain
from ..job import Job
from ..parameters import is_optional
from .coordinates import Reprojection, whole
from .metadata import origin, provenance_of

_BATCH = 250  # so few temporary objects that they do not wake the garbage collector
_OUTLINES = ("BASINS", "MASK")  # only their shapes are used, so an earlier result's warnings lapse
UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks  # we repair them
_NESTED = (8, 9, 11)  # Qt's numbers for a map, a list and a list of texts
_NAME_ENDINGS = ("name", "nome", "nombre", "nom")


@dataclass(frozen=True)
class Rows:
    """Features of one layer. ``label`` names it in messages; ``lon`` and ``lat`` are for points."""

    label: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: Sequence[QgsFeature]
    lon: np.ndarray = field(default_factory=lambda: np.empty(0))
    lat: np.ndarray = field(default_factory=lambda: np.empty(0))
    parameter: str = ""
    _read: dict[str, list[Any]] = field(default_factory=dict, init=False, compare=False)

    def __len__(self) -> int:
        return len(self.features)

    def take(self, index: np.ndarray) -> Rows:
        features = [self.features[k] for k in index.tolist()]
        placed = index if len(self.lon) else index[:0]
        return replace(self, features=features, lon=self.lon[placed], lat=self.lat[placed])

    def has(self, name: str) -> bool:
        return self.fields.lookupField(name) >= 0

    def raw(self, name: str) -> list[Any]:
        """A field's values as QGIS gives them."""
        return list(map(itemgetter(self.fields.lookupField(name)), self.features))

    def column(self, name: str, parse: Callable[[Any], Any] = lambda value: value) -> list[Any]:
        """A field's values, None for NULL, with each distinct one parsed once."""
        if name not in self._read:
            raw = self.raw(name)
            is_plain = set(map(type, raw)) <= {str, float, int}
            self._read[name] = raw if is_plain else list(map(plain, raw))
        values = self._read[name]
        parsed = {value: parse(value) for value in set(values)}
        return list(map(parsed.__getitem__, values))

    def numbers(self, name: str, parse: Callable[[Any], float] = parse_number) -> np.ndarray:
        """NaN, never 0, where a value is NULL or no number."""
        return np.array(self.column(name, parse), dtype=float)

    def keys(self, name: str | None) -> list[str]:
        """Identifiers that match across types; empty where there is none."""
        return self.column(name, event_key) if name else [""] * len(self)

    def name_field(self) -> str | None:
        """The field of names that tells most features apart; those called "name" are preferred."""

        def telling(name: str) -> float:
            worded = {
                key for key in self.keys(name) if re.search(r"[^\W\d_]{3}", key) and len(key) < 80
            }
            called = fold(name).endswith(_NAME_ENDINGS) or fold(name).startswith(_NAME_ENDINGS)
            if called:
                return 2 * len(worded) + 0.5 + len(set(self.keys(name))) / (len(self) + 1) / 2
            return len(worded) if 2 * len(worded) > len(self) else 0

        texts = [own.name() for own in self.fields if not own.isNumeric()]
        return max(filter(telling, texts), key=telling, default=None)

    def mention(self, index: Iterable[int]) -> str:
        """Some rows, for a message: by their earthquakes' ids where each row is one."""
        index = list(index)
        if self.has("event_id") and not self.has("intensity") and len(self) < 100_000:
            keys = self.keys("event_id")
            if len(set(keys)) > 0.8 * len(keys) and all(keys[k] for k in index):
                names = listing(keys[k] for k in index)
                if len(index) == 1:
                    return say("earthquake {names}", names=names, subjects=names.subjects)
                return say("earthquakes {names}", names=names, subjects=names.subjects)
        ids = list(dict.fromkeys(self.features[k].id() for k in index))
        if len(ids) == 1:
            return say("feature {names}", names=listing(ids), subjects=ids)
        return say("features {names}", names=listing(ids), subjects=ids)


def field_of(job: Job, name: str, rows: Rows, *usual: str, quiet: bool = False) -> str | None:
    """The field that a parameter names. Left out, it is the first usual one that the layer has.

    ``quiet`` is for a field that most layers lack, whose absence is then not worth a word.
    """
    definition = job.definition(name)
    optional = is_optional(definition)
    if job.given(name):
        wanted = [job.text(name)]
    elif name in job.parameters and optional:  # emptied on purpose
        return None
    else:
        wanted = [text for text in (*usual, plain(definition.defaultValue())) if text]
    found = next(filter(rows.has, wanted), None)
    if found is None and optional and job.given(name) and wanted == [definition.defaultValue()]:
        # A model passes the default on as if the user had chosen it.
        job.remark(
            *[
                say(
                    "{layer} has no field '{wanted}', so {name} is taken as empty.",
                    layer=rows.label,
                    wanted=wanted[0],
                    name=option(name),
                )
            ]
            * (not quiet)
        )
    elif found is None and (job.given(name) or not optional):
        raise missing_field(name, rows, wanted[0] if wanted else "")
    return found


def required_field(job: Job, name: str, rows: Rows, *usual: str) -> str:
    found = field_of(job, name, rows, *usual) or next(filter(rows.has, usual), None)
    if found is None:
        raise missing_field(name, rows, "")
    return found


def missing_field(parameter: str, rows: Rows, name: str) -> MacroseisError:
    choices = listing(rows.fields.names(), 25) or say("its fields (it has none)")
    figures: dict[str, Any] = {"layer": rows.label, "option": option(parameter), "choices": choices}
    if name:
        return InputError.saying(
            "{layer} has no field '{name}'.",
            remedy="Set {option} to one of {choices}.",
            name=name,
            **figures,
        )
    return InputError.saying(
        "{layer} needs a field to be chosen.",
        remedy="Set {option} to one of {choices}.",
        **figures,
    )


def with_metadata(job: Job, layer: Any) -> Any:
    """Processing opens a path without what is stored beside it."""
    opened = layer.id() in job.context.temporaryLayerStore().mapLayers()
    if opened and layer.providerType() != "memory" and not origin(layer)[0]:
        layer.loadDefaultMetadata()
    return layer


def note_input(job: Job, name: str, layer: Any) -> None:
    """Keep a layer's file from being overwritten, and its origin for the outputs' metadata."""
    where = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    file, table = where.get("path"), plain(where.get("layerName")) or ""
    if file:
        job.protect(file, table)
    # Never the whole source, which may hold a password.
    job.input_names[name] = (
        ", ".join(filter(None, (Path(file).name, table))) if file else layer.name()
    )
    record = job.records.get(layer.source()) or provenance_of(with_metadata(job, layer))
    if name in _OUTLINES:
        job.provenance.simulated |= record.simulated
    else:
        job.provenance.inherit(record)


def is_empty(job: Job, name: str) -> bool:
    """Whether a parameter names a layer that has no features."""
    arguments = job.parameters, name, job.context
    source = job.algorithm.parameterAsSource(*arguments) if job.given(name) else None
    return source is not None and source.featureCount() == 0


def read_rows(job: Job, name: str, progress: Progress = silent) -> Rows:
    """All the features of a parameter, or the selected ones if the user asked for that."""
    arguments = job.parameters, name, job.context
    source = job.algorithm.parameterAsSource(*arguments)
    if source is None:
        raise InputError(job.algorithm.invalidSourceError(job.parameters, name))
    if (layer := job.algorithm.parameterAsVectorLayer(*arguments)) is not None:
        note_input(job, name, layer)
    title = job.input_names.setdefault(name, source.sourceName())
    label = brief = say("The layer")
    if str(job.parameters[name]) not in job.records:  # else it is a study's own, not the user's
        label = say("{option} ('{title}')", option=option(name), title=title, brief=brief)
    features: list[QgsFeature] = []
    stream, total = source.getFeatures(QgsFeatureRequest(), UNCHECKED), source.featureCount()
    while batch := list(islice(stream, _BATCH)):
        features += batch
        progress(len(features) / max(total, len(features)))
    if not features:
        raise InputError.saying(
            "{label} has no features.",
            remedy="Check its filter, and the selection.",
            label=label,
        )
    fields = nested_as_text(source.fields(), features)
    crs = whole(source.sourceCrs())
    return Rows(label, fields, crs, source.wkbType(), features, parameter=name)


def nested_as_text(fields: QgsFields, features: Sequence[QgsFeature]) -> QgsFields:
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


def reprojection(job: Job, rows: Rows) -> Reprojection:
    if rows.wkb_type == QgsWkbTypes.Type.NoGeometry:
        raise InputError.saying(
            "{layer} is a table with no geometry.",
            remedy="Import its file with {tool[importintensities]} or {tool[importevents]} first.",
            layer=rows.label,
        )
    if not rows.crs.isValid():
        job.warn(
            say(
                "{layer} has no CRS, so it is taken as WGS84 longitude and latitude.",
                layer=rows.label,
            )
        )
    return Reprojection(rows.crs, job.context.transformContext())


def with_positions(rows: Rows, transform: Reprojection, progress: Progress = silent) -> Rows:
    """One row for each point of a multipoint; a cell or a line stands at its centroid."""
    features: list[QgsFeature] = []
    coordinates = [np.empty((2, 0))]
    for start in range(0, len(rows), _BATCH):
        progress(start / len(rows))
        batch = rows.features[start : start + _BATCH]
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
    pointlike = QgsWkbTypes.geometryType(rows.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
    wkb_type = QgsWkbTypes.singleType(rows.wkb_type) if pointlike else QgsWkbTypes.Type.Point
    return replace(rows, crs=transform.crs, wkb_type=wkb_type, features=features, lon=lon, lat=lat)


def _single_points(feature: QgsFeature) -> Iterator[tuple[QgsFeature, QgsPointXY]]:
    geometry = feature.geometry()
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        geometry = geometry.centroid()
    for piece in [QgsGeometry()] if geometry.isEmpty() else geometry.asGeometryCollection():
        single = QgsFeature(feature)
        single.setGeometry(piece)
        yield single, QgsPointXY(math.nan, math.nan) if piece.isEmpty() else piece.asPoint()


def read_points(job: Job, name: str, progress: Progress = silent) -> Rows:
    """A layer as points, whose ``lon`` is NaN where a row has no position."""
    key = name, str(job.parameters[name])
    if key in job.points_read:
        note_input(
            job, name, job.algorithm.parameterAsVectorLayer(job.parameters, name, job.context)
        )
        return job.points_read[key]
    rows = read_rows(job, name, lambda fraction: progress(fraction / 2))
    rows = with_positions(rows, reprojection(job, rows), lambda done: progress(0.5 + done / 2))
    if np.isnan(rows.lon).all():
        raise InputError.saying(
            "No feature of {layer} has a position on the Earth.",
            remedy="Check its CRS.",
            layer=rows.label,
        )
    if name == "POINTS" and key[1] in job.records:
        job.points_read.clear()
        job.points_read[key] = rows
    return rows


def read_shapes(job: Job, name: str, progress: Progress = silent) -> tuple[Rows, list[Geometry]]:
    """A layer with each geometry in degrees, as drawn; None where there is none."""
    rows = read_rows(job, name)
    transform, shapes = reprojection(job, rows), []
    for k, feature in enumerate(rows.features):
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
    return rows, shapes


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


def read_polygons(job: Job, name: str, progress: Progress = silent) -> tuple[Rows, list[Geometry]]:
    """A layer with each geometry a valid, possibly empty, polygon in degrees."""
    _require_one_layer(job, name)
    rows, shapes = read_shapes(job, name, lambda fraction: progress(fraction / 2))
    if not any(map(parts, shapes)):
        raise InputError.saying(
            "{layer} has no polygons.", remedy="Choose a polygon layer.", layer=rows.label
        )
    polygons = []
    for k, shape in enumerate(shapes):
        progress(0.5 + k / len(shapes) / 2)
        polygons.append(repair(shape))
    return rows, polygons

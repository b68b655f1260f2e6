"""What a study was given, as the reports and the settings of an analysis."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMemoryProviderUtils, QgsVectorLayer, QgsWkbTypes

from ...core.analysis.analysis import Analysis
from ...core.analysis.felt import SET_ASIDE
from ...core.analysis.reports import Reader, Reports
from ...core.analysis.table import Table
from ...core.base.errors import InputError
from ...core.base.messages import option
from ...core.readers.records import ORIGIN_ROLES, Options
from ..inputs import files
from ..inputs.case import read_epicentre, read_settings
from ..inputs.covariate import read_quantity
from ..inputs.law import read_other_laws
from ..inputs.ruptures import read_faults, read_ruptures
from ..inputs.units import read_basins
from ..job import Job
from ..layers.containers import copy_layer
from ..layers.coordinates import whole
from ..layers.metadata import origin
from ..layers.reading import (
    features_of,
    is_empty,
    note_input,
    read_points,
    with_metadata,
    with_shapes,
)
from ..layers.stored_styles import load_style, open_layer

READING = tuple(each.name() for each in files.reading_parameters(*files.POINT_ROLES))
FILE_TYPES = ("source", "vector", "raster", "file")
"""Of the parameters that name a file or a layer."""
_OF_ORIGINS = tuple(f"{role.upper()}_COLUMN" for role in ORIGIN_ROLES)
_LAYERS = ("POINTS", "EVENTS", "RUPTURES", "BASINS", "UNITS", "DEM", "COVARIATE")
_BASE_MAP = ("COAST", "FAULTS", "HILLSHADE", "TOWNS")


def layer_of(job: Job, name: str) -> Any:
    """None if it is not given, or is a file that is no layer."""
    return (
        job.algorithm.parameterAsLayer(job.parameters, name, job.context)
        if job.given(name)
        else None
    )


def _path_of(job: Job, name: str) -> str:
    value = job.parameters.get(name)
    return value if isinstance(value, str) and Path(value).is_file() else ""


def protect_inputs(job: Job) -> None:
    for name in (*_LAYERS, *_BASE_MAP):
        if (layer := layer_of(job, name)) is not None:
            note_input(job, name, layer)
        elif path := _path_of(job, name):
            job.protect(path)
    if job.given("POINTS") == (job.given("INPUT") or job.given("FOLDER")):
        raise InputError.saying(
            "Give a file in {INPUT}, a {FOLDER}, or a layer in {POINTS}; one of them."
        )
    if not job.given("POINTS"):
        files.given_paths(job)


def copy_features(job: Job, parameter: str, file: Path, table: str) -> None:
    """Write a parameter's features, the selected ones if it says so."""
    features = job.algorithm.parameterAsSource(job.parameters, parameter, job.context)
    if features is None:
        raise InputError.saying(
            "Cannot open the layer of {name}.", remedy="Check its path.", name=option(parameter)
        )
    stored = features_of(features)
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        table, stored.fields, stored.wkb_type, stored.crs
    )
    job.hold(layer).dataProvider().addFeatures(stored.features)
    copy_layer(layer, file, table)


def _as_file(job: Job, name: str, scratch: Path) -> Path:
    if path := _path_of(job, name):
        return Path(path)
    copy_features(job, name, scratch / f"{name.lower()}.gpkg", name.lower())
    return scratch / f"{name.lower()}.gpkg"


def _options(job: Job) -> Options:
    """A field that is chosen is a column of the import."""
    options = files.read_options(job)
    columns = dict(options.columns)
    for role in ("intensity", "event"):
        field, column = f"{role.upper()}_FIELD", f"{role.upper()}_COLUMN"
        if job.chosen(field) and columns.setdefault(role, job.text(field)) != job.text(field):
            raise InputError.saying(
                "{one} and {other} differ.",
                remedy="Give one of them.",
                one=option(field),
                other=option(column),
            )
    typed = read_epicentre(job) if job.given("EPICENTRE") else None
    return replace(options, columns=columns, epicentres={"": typed} if typed else {})


def _read_shapes(job: Job, path: Path) -> Table:
    stored = features_of(job.hold(open_layer(job.protect(str(path)))))
    if job.given("CRS"):
        crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        stored = replace(stored, crs=whole(crs))
    return with_shapes(job, stored.table(label=path.name))


def _origins(job: Job, reader: Reader, scratch: Path) -> Table | None:
    """A layer that names its earthquakes is taken as it is, and anything else is imported."""
    if not job.given("EVENTS"):
        return None
    if job.given("EPICENTRE"):
        raise InputError.saying(
            "Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both."
        )
    layer = layer_of(job, "EVENTS")
    if (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        and not any(map(job.given, _OF_ORIGINS))
    ):
        is_named = origin(layer)[0] or layer.fields().lookupField("event_id") >= 0
        if is_named or job.chosen("EVENTS_ID_FIELD") or job.chosen("EVENTS_SIZE_FIELD"):
            return read_points(job, "EVENTS") if layer.featureCount() else None
    return reader.origins(_as_file(job, "EVENTS", scratch), files.with_gdal(job))


def _is_ready(job: Job) -> bool:
    """Whether POINTS is a layer of ours, which needs no import."""
    layer = layer_of(job, "POINTS")
    if layer is None or any(map(job.chosen, (*READING, "INTENSITY_FIELD", "EVENT_FIELD"))):
        return False
    return bool(origin(with_metadata(job, layer))[0]) and "intensity" in layer.fields().names()


def read_reports(job: Job, scratch: Path, kept: Reports | None = None) -> Reports:
    """An update has ``kept`` the study's own, of which only those that are given are replaced."""
    reader = Reader(_options(job), job, job.progress(0, 8), lambda path: _read_shapes(job, path))
    origins, rupture_file = _origins(job, reader, scratch), _path_of(job, "RUPTURES")
    if rupture_file.lower().endswith((".txt", ".json")):
        ruptures: Table | None = reader.ruptures([Path(rupture_file)])
    else:
        ruptures = read_ruptures(job)
    if kept is not None:
        return replace(kept, origins=origins or kept.origins, ruptures=ruptures or kept.ruptures)
    if not job.given("POINTS"):
        return reader.reports(files.given_paths(job), origins, ruptures)
    if _is_ready(job):
        return Reports(read_points(job, "POINTS"), origins, ruptures)
    return reader.reports([_as_file(job, "POINTS", scratch)], origins, ruptures)


def analysis_of(job: Job, reports: Reports, **more: Any) -> Analysis:
    if reports.points is not None and not reports.points.has(SET_ASIDE):
        blank = {SET_ASIDE: (str, [None] * len(reports.points))}
        reports = replace(reports, points=reports.points.adding(blank))
    ground = {"basins": read_basins(job), "dem": read_quantity(job, "DEM")}
    faults = None if is_empty(job, "FAULTS") else read_faults(job)
    settings = read_settings(job, faults=faults, laws=read_other_laws(job), **ground, **more)
    imported = ("INTENSITY_FIELD", "EVENT_FIELD")  # which now have our names
    fields = {name: field for name, field in settings.fields.items() if name not in imported}
    return Analysis(reports, replace(settings, fields=fields), job, job.progress(8, 70))


def style_of_basins(job: Job) -> Any:
    """The user's renderer, if they have drawn the polygons by class."""
    layer = layer_of(job, "BASINS")
    if not isinstance(layer, QgsVectorLayer):
        return None
    if layer.id() in job.context.temporaryLayerStore().mapLayers():
        load_style(layer)  # Processing opened it from a path, without its style
    renderer = layer.renderer()
    return None if renderer is None or renderer.type() == "singleSymbol" else renderer.clone()

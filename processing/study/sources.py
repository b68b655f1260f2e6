"""What a study was given: its files sorted by what they hold, and brought into its GeoPackage."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsLayerMetadata, QgsMemoryProviderUtils, QgsWkbTypes

from ...core.base.errors import InputError
from ...core.base.messages import listing, option, say
from ...core.readers.archives import is_archive, is_data, members_of
from ...core.readers.contents import EPICENTRES, POINTS, contents
from ...core.readers.records import ORIGIN_ROLES
from ...core.readers.ruptures import rupture_in
from ..compat import plain
from ..inputs import files
from ..job import Job
from ..layers.classes import is_raster_file
from ..layers.containers import copy_layer
from ..layers.metadata import origin
from ..layers.reading import UNCHECKED, nested_as_text, note_input
from ..layers.stored_styles import store_style
from ..styles import intensities as styles
from .steps import Steps

READING = tuple(each.name() for each in files.reading_parameters(*files.POINT_ROLES))
_OF_ORIGINS = tuple(f"{role.upper()}_COLUMN" for role in ORIGIN_ROLES)
_LAYERS = ("POINTS", "EVENTS", "RUPTURES", "BASINS", "UNITS", "DEM", "COVARIATE")
_BASE_MAP = ("COAST", "FAULTS", "HILLSHADE", "TOWNS")
_AS_COLUMNS = {"INTENSITY": "intensity", "EVENT": "event_id"}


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


def given(job: Job, *names: str) -> dict[str, Any]:
    """The user's values. A layer that only this run's context knows goes as the layer itself."""
    values = {name: job.parameters[name] for name in names if job.given(name)}
    for name, value in values.items():
        is_layer = job.definition(name).type() in ("source", "raster")
        if is_layer and isinstance(value, str) and not (name == "BASINS" and is_raster_file(value)):
            values[name] = layer_of(job, name)
            if values[name] is None:
                raise InputError.saying(
                    "Cannot open the layer of {name}.",
                    remedy="Check its path.",
                    name=option(name),
                )
    return values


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


def sorted_files(job: Job, scratch: Path) -> dict[str, list[Path]]:
    """The given files by what they hold; a ZIP's are unpacked into a scratch folder."""
    if job.given("POINTS"):
        return {POINTS: []}
    paths, options = files.given_paths(job), files.read_options(job)
    found: dict[str, list[Path]] = {}
    for member in members_of(paths, Path(tempfile.mkdtemp(dir=scratch))):
        job.cancel_check()
        is_table = member.path in paths or is_data(member.path)
        if (
            is_table
            and not member.fault
            and not is_archive(member.path)
            and not rupture_in(member.path)
        ):
            found.setdefault(contents(member.path, options), []).append(member.path)
    if set(found) == {EPICENTRES}:
        raise InputError.saying(
            "{names} holds epicentres, and no intensities or isoseismals.",
            remedy="Give it in {EVENTS} beside your reports; or import it with "
            "{tool[importevents]}, and use {tool[scenario]}, {tool[maximumintensity]} or "
            "{tool[placehistory]}, which need only origins.",
            names=listing((path.name for path in found[EPICENTRES]), 3),
        )
    return found or {POINTS: []}


def copy_features(job: Job, parameter: str, file: Path, table: str) -> None:
    """Write a parameter's features, the selected ones if it says so."""
    features = job.algorithm.parameterAsSource(job.parameters, parameter, job.context)
    if features is None:
        raise InputError.saying(
            "Cannot open the layer of {name}.", remedy="Check its path.", name=option(parameter)
        )
    rows = list(features.getFeatures(QgsFeatureRequest(), UNCHECKED))
    fields = nested_as_text(features.fields(), rows)
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        table, fields, features.wkbType(), features.sourceCrs()
    )
    layer.dataProvider().addFeatures(rows)
    copy_layer(layer, file, table)


def keep(steps: Steps, parameter: str, table: str, style: Any = None) -> None:
    """Copy a layer into the study with its record; and with its own style, unless given one."""
    copy_features(steps.job, parameter, steps.package, table)
    theirs = layer_of(steps.job, parameter)
    steps.made[table] = QgsLayerMetadata() if theirs is None else theirs.metadata()
    ours = steps.layer(table)
    if style:
        style(ours)
    elif theirs is not None:
        ours.setRenderer(theirs.renderer().clone())
    store_style(ours, steps.package, table)
    ours.saveDefaultMetadata()


def felt_style(layer: Any) -> None:
    request = QgsFeatureRequest().setSubsetOfAttributes(["intensity"], layer.fields())
    styles.felt_points([plain(row["intensity"]) or 0 for row in layer.getFeatures(request)])(layer)


def _as_file(steps: Steps, name: str) -> str:
    if path := _path_of(steps.job, name):
        return path
    copy_features(steps.job, name, steps.scratch / f"{name.lower()}.gpkg", name.lower())
    return str(steps.scratch / f"{name.lower()}.gpkg")


def import_points(steps: Steps) -> None:
    job = steps.job
    values = {name: job.parameters[name] for name in READING if job.chosen(name)}
    if job.given("EVENTS"):
        values = {name: value for name, value in values.items() if name not in _OF_ORIGINS}
    for role in filter(lambda role: job.chosen(f"{role}_FIELD"), _AS_COLUMNS):
        field, column = f"{role}_FIELD", f"{role}_COLUMN"
        if values.setdefault(column, job.text(field)) != job.text(field):
            raise InputError.saying(
                "{one} and {other} differ.",
                remedy="Give one of them.",
                one=option(field),
                other=option(column),
            )
    if job.given("POINTS"):
        layer = layer_of(job, "POINTS")
        if (
            layer is not None
            and origin(layer)[0]
            and not values
            and "intensity" in layer.fields().names()
        ):
            keep(steps, "POINTS", "points", felt_style)
            return
        values["INPUT"] = _as_file(steps, "POINTS")
    tables = {"OUTPUT": "points", "REJECTED": "rejected"}
    if not job.given("EVENTS"):
        tables["EVENTS"] = "earthquakes"
    steps.run(
        "Import",
        "importintensities",
        tables,
        needed=True,
        configuration={files.TAKES_ISOSEISMALS: True},
        **{**given(job, "INPUT", "FOLDER"), **values},
    )


def import_origins(steps: Steps) -> None:
    """EVENTS becomes the table ``earthquakes``, whatever it is."""
    job = steps.job
    if not job.given("EVENTS"):
        return
    layer, columns = layer_of(job, "EVENTS"), given(job, *_OF_ORIGINS)
    is_points = layer is not None and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    if (
        is_points
        and not columns
        and (
            origin(layer)[0]
            or layer.fields().lookupField("event_id") >= 0
            or job.chosen("EVENTS_ID_FIELD")
            or job.chosen("EVENTS_SIZE_FIELD")
        )
    ):
        keep(steps, "EVENTS", "earthquakes", styles.epicentres)
    else:
        steps.run(
            "Origins",
            "importevents",
            {"OUTPUT": "earthquakes"},
            needed=True,
            INPUT=_as_file(steps, "EVENTS"),
            **columns,
        )


def import_ruptures(steps: Steps) -> bool:
    """Those that are given; or a folder's own, for each of its earthquakes that has just one."""
    job, path = steps.job, _path_of(steps.job, "RUPTURES")
    if path.lower().endswith((".txt", ".json")):
        return steps.run(
            "Rupture", "importruptures", {"OUTPUT": "ruptures"}, needed=True, INPUT=path
        )
    if job.given("RUPTURES"):
        keep(steps, "RUPTURES", "ruptures")
    if steps.filled("ruptures"):
        return True
    if not (job.given("FOLDER") and steps.filled("earthquakes")):
        return False
    earthquakes = steps.layer("earthquakes")
    ids = earthquakes.uniqueValues(earthquakes.fields().lookupField("event_id"))
    found: dict[str, list[str]] = {}
    for file in sorted(job.file("FOLDER").rglob("*")):
        if (own := rupture_in(file)) and own.rings and own.event_id in ids:
            found.setdefault(own.event_id, []).append(str(file))
    if several := [key for key, paths in found.items() if paths[1:]]:
        job.warn(
            say(
                "{names}: several ruptures, so none is used.",
                remedy="Give {RUPTURES}.",
                names=listing(several),
            )
        )
    own_files = [paths[0] for paths in found.values() if not paths[1:]]
    return bool(own_files) and steps.run(
        "Rupture", "importruptures", {"OUTPUT": "ruptures"}, INPUT=own_files
    )

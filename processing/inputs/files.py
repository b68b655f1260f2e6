"""What the two importers share: how to read the file, and the account of its rows."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProcessingParameterCrs

from ...core.base.errors import InputError
from ...core.base.messages import listing
from ...core.geometry.gazetteer import Entry
from ...core.readers.collection import read_many
from ...core.readers.gazetteers import read_gazetteer
from ...core.readers.records import Imported, Options
from .. import parameters as p
from ..job import Job
from ..layers.containers import copy_layer
from ..layers.coordinates import Reprojection
from .gis_files import read_layers
from .spreadsheets import read_sheets

_FILTER = "Tables and agency files (*.csv *.tsv *.txt *.xlsx *.ods *.xml *.json *.geojson "
_FILTER += "*.zip *.kml *.kmz *.shp *.gpkg)"
_ROLES = {
    "lon": "Longitude or x column",
    "lat": "Latitude or y column",
    "event": "Event id column",
    "intensity": "Intensity column",
    "place": "Place column",
    "region": "Province or district column",
    "magnitude": "Magnitude column",
    "depth": "Depth column",
    "i0": "I0 column",
}
POINT_ROLES = tuple(_ROLES)
_CODES = {"auto": None, "codes": True, "intensities": False}


def source_parameters() -> list[p.Parameter]:
    file = "Its format is recognised by its content. It may be a ZIP, and a script may repeat it."
    folder = "Every file in it and in its subfolders. One that fails is listed, and stops nothing."
    return [p.files("INPUT", "File", file, _FILTER), p.folder("FOLDER", "Or a folder", folder)]


def given_paths(job: Job) -> list[Path]:
    """Each INPUT, and FOLDER. No output may then replace a file among them."""
    value = job.parameters.get("INPUT")
    if isinstance(value, list):
        paths = [job.protect(str(each)) for each in value]
    else:
        paths = [job.file("INPUT")] if job.given("INPUT") else []
    paths += [job.file("FOLDER")] if job.given("FOLDER") else []
    if not paths:
        raise InputError.saying("Give a file in {INPUT}, or a folder in {FOLDER}.")
    if missing := [path for path in paths if not path.exists()]:
        raise InputError.saying(
            "Cannot open {missing}: there is no such file.",
            remedy="Check its path.",
            missing=listing(missing),
        )
    return paths


def read_all(job: Job, options: Options, events_only: bool = False) -> Imported:
    paths = given_paths(job)
    table = read_many(paths, options, job.progress(0, 80), events_only)
    for folder in filter(Path.is_dir, paths):
        for name in set(table.fields.get("file", ())):
            job.protect(str(folder / name))
    return table


def reading_parameters(*roles: str) -> list[p.Parameter]:
    """How to read a file, with a column for each of some roles."""
    column = (
        "Its name, or its number counted from 1. By default it is found by its name and values."
    )
    crs = "The CRS of the coordinates, if they are not WGS84 degrees."
    codes = "Whether 3.9, 6.4 and the like are AHEAD's or CFTI's codes. 'auto' goes by the file."
    places = (
        "For reports that have names and no coordinates: a layer or table of places, or a country "
        "file of GeoNames. Names that it lacks are looked up among the places that ship."
    )
    gazetteer = p.source("GAZETTEER", "Your own gazetteer", places, p.POINT, optional=True)
    decimals = p.choice("DECIMAL_CODES", "Decimals such as 3.9 are", codes, _CODES)
    return [
        *p.advanced(
            *(p.text(f"{role.upper()}_COLUMN", _ROLES[role], column) for role in roles),
            p.define(QgsProcessingParameterCrs, "CRS", "CRS of the file", crs, optional=True),
            p.later(
                p.flag(
                    "WEST_POSITIVE", "Longitudes are positive to the west", "As in older tables."
                )
            ),
            p.text("ENCODING", "Encoding", "Such as cp1250. By default it is detected."),
            p.text("SHEET", "Sheet", "For a workbook with several tables."),
            p.text("EVENT_ID", "Event id", "For rows to which the file gives none."),
        ),
        *(p.advanced(p.later(decimals), p.or_any_file(gazetteer)) if "intensity" in roles else ()),
    ]


def rejected_parameter() -> p.Parameter:
    about = "Each row that is not in the output: its line, the reason, its text and file."
    return p.sink("REJECTED", "Rejected rows", about, p.TABLE)


def with_gdal(job: Job) -> Options:
    """No options, but for the readers of workbooks and of GIS files."""
    context = job.context.transformContext()
    return Options(read_sheets=read_sheets, read_layers=lambda path: read_layers(path, context))


def read_options(job: Job) -> Options:
    named = {role: f"{role.upper()}_COLUMN" for role in _ROLES}
    transform, context = None, job.context.transformContext()
    if job.given("CRS"):
        crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        if not crs.isValid():
            raise InputError.saying(
                "CRS '{value}' is not known.",
                remedy="Write it as EPSG:3763.",
                value=job.text("CRS"),
            )
        transform = Reprojection(crs, context)
    options = Options(
        columns={role: job.text(name) for role, name in named.items() if job.given(name)},
        west_positive=job.flag("WEST_POSITIVE"),
        encoding=job.text("ENCODING"),
        sheet=job.text("SHEET"),
        event_id=job.text("EVENT_ID"),
        decimal_codes=_CODES[job.choice("DECIMAL_CODES")]
        if job.definition("DECIMAL_CODES")
        else None,
        projected=bool(transform and not transform.crs.isGeographic()),
        to_lonlat=transform.lonlat if transform else None,
        read_sheets=read_sheets,
        read_layers=lambda path: read_layers(path, context, as_stored=transform is not None),
    )
    if job.definition("GAZETTEER") is None or not job.given("GAZETTEER"):
        return options
    return replace(options, gazetteer=_gazetteer(job, options))


def _gazetteer(job: Job, options: Options) -> list[Entry]:
    context, value = job.context.transformContext(), job.parameters["GAZETTEER"]
    options = replace(options, read_layers=lambda path: read_layers(path, context))
    if isinstance(value, str) and Path(value).is_file():
        return read_gazetteer(job.protect(value), options)
    source = job.algorithm.parameterAsSource(job.parameters, "GAZETTEER", job.context)
    if source is None:
        raise InputError(job.algorithm.invalidSourceError(job.parameters, "GAZETTEER"))
    with tempfile.TemporaryDirectory(prefix="macroseis-") as scratch:
        copy = Path(scratch, "gazetteer.gpkg")
        copy_layer(job.hold(source.materialize(QgsFeatureRequest())), copy, "places")
        return read_gazetteer(copy, options)

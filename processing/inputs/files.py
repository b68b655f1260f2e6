"""What the two importers share: how to read the file, and the account of its rows."""

from __future__ import annotations

import math
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingParameterCrs

from ...core.base.errors import InputError
from ...core.base.messages import kind_of, listing, merged, say
from ...core.base.values import fold, parse_number
from ...core.felt.observations import event_title
from ...core.felt.strongest import strongest_report
from ...core.geometry.coast import on_land
from ...core.geometry.gazetteer import CREDIT, Entry
from ...core.readers.collection import read_many
from ...core.readers.gazetteers import read_gazetteer
from ...core.readers.outlines import ISOSEISMALS
from ...core.readers.records import Imported, Options, Rejected
from .. import parameters as p
from ..job import Job, Style
from ..layers import writing
from ..layers.containers import copy_layer
from ..layers.coordinates import Reprojection
from ..styles import intensities as styles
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
TAKES_ISOSEISMALS = "takes_isoseismals"
"""A key of an importer's configuration: its caller will use any files of isoseismals."""
POINT_ROLES = tuple(_ROLES)
_CODES = {"auto": None, "codes": True, "intensities": False}
_ALIKE = {"doubt": say("a place that is in doubt")}
_KINDS: dict[str, type] = {"nresp": int, "reports": int}
_KINDS.update(dict.fromkeys(("event_id", "place", "i_text", "kind", "source", "mag_type"), str))
_KINDS.update(dict.fromkeys(("scale", "survey", "quality", "date", "name", "file", "service"), str))
_KINDS.update(placed_as=str, doubt=str)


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
        on_land=on_land,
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
        copy_layer(source.materialize(QgsFeatureRequest()), copy, "places")
        return read_gazetteer(copy, options)


def add_imported(job: Job, name: str, table: Imported, style: Style) -> None:
    columns: dict[str, tuple[type, Any]] = {
        field: (_KINDS.get(field, float), values) for field, values in table.fields.items()
    }
    columns.update(writing.extra_columns(table.extras, list(columns)))
    job.provenance.simulated |= "simulated" in map(fold, columns)
    writing.add_layer(job, name, writing.points(table.lon, table.lat), columns, style)


def _not_imported(reason: str) -> str:
    return say("Not imported. {reason}", kind=kind_of(reason), reason=reason)


def _rejection(rows: list[Rejected]) -> str:
    lines = listing(
        say("{line} of {file}", line=row.line, file=row.file) if row.file else row.line
        for row in rows
    )
    figures: dict[str, Any] = {"reason": rows[0].reason, "lines": lines, "subjects": lines.subjects}
    if len(rows) == 1:
        return say("1 row rejected ({reason}): line {lines}.", **figures)
    return say("{count:,} rows rejected ({reason}): lines {lines}.", count=len(rows), **figures)


def account_for(job: Job, table: Imported, what: str) -> None:
    """Log how the file was read and what became of its rows, and queue the rejected ones."""
    rejected = [row for row in table.rejected if row.line]
    job.info(
        *table.notes,
        say(
            "{count:,} {what} imported; {rejected:,} rows rejected.",
            count=len(table),
            what=what,
            rejected=len(rejected),
        ),
    )
    for warning in table.warnings:
        if "file" in table.fields and kind_of(warning) != "mixed_scales":
            job.remark(warning)  # what concerns some files of many is no caveat on them all
        else:
            job.warn(warning)
    elsewhere = [ISOSEISMALS] * bool(job.algorithm.configuration.get(TAKES_ISOSEISMALS))
    failed = {
        row.file: [_not_imported(row.reason)]
        for row in table.rejected
        if not row.line and kind_of(row.reason) not in elsewhere
    }
    job.remark(*merged({**failed, "": []}, say("files")))
    alike: dict[str, list[Rejected]] = {}
    for row in rejected:
        alike.setdefault(kind_of(row.reason) or row.reason, []).append(row)
    job.books.open(len(table) + len(rejected))
    job.books.close(
        len(table), {_ALIKE.get(key, rows[0].reason): len(rows) for key, rows in alike.items()}
    )
    job.remark(*map(_rejection, sorted(alike.values(), key=len, reverse=True)[:10]))
    columns = writing.attributes(table.rejected, line=int, reason=str, text=str, file=str)
    columns["line"] = int, [row.line or None for row in table.rejected]
    writing.add_layer(job, "REJECTED", writing.table(len(table.rejected)), columns)


def add_intensities(job: Job, table: Imported, origins: str = "EVENTS") -> None:
    """Queue OUTPUT, the origins and REJECTED, and record the earthquake if there is one."""
    add_imported(job, "OUTPUT", table, styles.felt_points(table.fields["intensity"]))
    add_imported(job, origins, table.events or no_events(), styles.epicentres)
    account_for(job, table, say("points"))
    job.info(say("Earthquakes with an origin given: {count:,}.", count=len(table.events or ())))
    _conclude_strongest(job, table)
    if "placed_as" in table.fields:
        job.provenance.credits.append(say("Places: {source}.", source=CREDIT))
    known = {"count": len(set(table.fields["event_id"]))}
    facts: dict[str, Any] = {"scale": ", ".join(sorted(set(filter(None, table.fields["scale"]))))}
    if table.events and len(table.events) == known["count"] == 1:
        facts.update({key: table.events.fields[key][0] for key in ("name", "date")})
        source = (table.events.fields.get(key, [None])[0] for key in ("magnitude", "depth_km"))
        numbers = map(parse_number, (table.events.lon[0], table.events.lat[0], *source))
        facts["origin"] = [None if math.isnan(number) else float(number) for number in numbers]
    job.provenance.event = {**known, **{key: value for key, value in facts.items() if value}}


def _conclude_strongest(job: Job, table: Imported) -> None:
    ids, events = table.fields["event_id"], (table.events or no_events()).fields
    own = zip(events["name"], events["date"], events["event_id"])
    titles = {key: event_title(name or "", date or "", key or "") for name, date, key in own}
    earthquakes = [titles.get(key, key or "") for key in ids] if len(set(ids)) > 1 else []
    degrees = np.array(table.fields["intensity"], dtype=float)
    for finding in strongest_report(
        table.lon, table.lat, degrees, table.fields["place"], earthquakes
    ):
        job.conclude(finding)


def no_events() -> Imported:
    """An empty table with the usual fields, so that a model's next step finds them."""
    fields: dict[str, list[Any]] = {
        n: [] for n in ("event_id", "magnitude", "depth_km", "date", "name")
    }
    return Imported(np.empty(0), np.empty(0), [], fields, [], [], [], [])

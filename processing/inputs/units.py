"""What the ground is tested by: basins, or the units of a geological map, and their reference."""

from __future__ import annotations

import csv
import glob
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.base.errors import InputError
from ...core.base.messages import listing, say
from ...core.base.values import event_key, fold
from ...core.geometry.polygons import Geometry, in_any, members
from ...core.readers.formats.decoding import decode
from ...core.surface.basins import FEWEST_SITES
from ...core.surface.tiles import unit_tiles
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..layers.classes import class_polygons, is_raster_file
from ..layers.reading import Rows, note_input, required_field
from ..styles import colours
from .areas import Areas, areas_parameters, pooled_by, read_areas


@dataclass(frozen=True)
class Units:
    """The ``areas`` to test, and the ``reference`` unit if they have one, with its name."""

    areas: Areas
    reference: Geometry | None = None
    name: str = ""
    is_pooled: bool = False

    @cached_property
    def is_a_map(self) -> bool:
        """Whether they are kinds of ground, which need a colour each, and not separate basins."""
        polygons = self.areas.polygons
        if len(polygons) < 2 or self.is_pooled:
            return len(polygons) > 1
        pairs = combinations(polygons, 2) if len(polygons) <= len(colours.UNITS) else ()
        return any(one.intersects(other) for one, other in pairs)


def units_parameters() -> list[p.Parameter]:
    polygons = "Polygons, which may overlap or be invalid."
    classes = (
        "A geological map as whole numbers. A table beside it whose name ends in 'legend.csv' "
        "names the classes."
    )
    unit = (
        "Polygons that share its value are tested as one, such as a geological unit. For a "
        "raster, a column of its legend. With no basins, a field of the points, such as a soil "
        "class."
    )
    reference = (
        "The unit that the others are compared with, such as bedrock. By default, the ground "
        "outside them or, if there is none, the best-reported unit."
    )
    edge = (
        "Places this near a basin count as inside it, since outlines and old coordinates are "
        "rough. The report says if the verdict depends on them."
    )
    return [
        p.define(
            p.AnyFile,
            "BASINS",
            "Basins or geological units",
            polygons,
            types=[p.POLYGON],
            optional=True,
        ),
        *areas_parameters("BASINS", "Basins", polygons)[1:],
        p.field("UNIT_FIELD", "Pool the basins by", unit, "BASINS", None, optional=True),
        p.text("REFERENCE", "Reference unit", reference),
        *p.advanced(
            p.raster_layer("UNITS", "Or a raster of units", classes),
            p.later(p.number("EDGE_KM", "Width of an edge (km)", edge, 0, 0, 50)),
        ),
    ]


def units_raster(job: Job) -> Any:
    """The raster of classes, however it was given; None if there is none."""
    as_basins = is_raster_file(job.parameters.get("BASINS"))
    if job.given("UNITS") and job.given("BASINS"):
        raise InputError.saying("Give the units in {BASINS} or in {UNITS}; not both.")
    if not (as_basins or job.given("UNITS")):
        return None
    given = {"UNITS": job.parameters["BASINS" if as_basins else "UNITS"]}
    layer = job.algorithm.parameterAsRasterLayer(given, "UNITS", job.context)
    if layer is None or layer.providerType() != "gdal":
        raise InputError.saying(
            "{UNITS} is not a raster file that can be read.",
            remedy="Choose one, such as a GeoTIFF.",
        )
    note_input(job, "BASINS" if as_basins else "UNITS", layer)
    return layer


def _legend(job: Job, layer: Any) -> dict[int, str]:
    """The name of each class: from a table beside the file, or from the file's own names."""
    file = Path(layer.source())
    table = next(iter(sorted(file.parent.glob(f"{glob.escape(file.stem)}*legend.csv"))), None)
    wanted = job.text("UNIT_FIELD") or job.text("NAME_FIELD")
    header: list[str] = []
    rows: list[list[str]] = []
    if table:
        header, *rows = csv.reader(decode(job.protect(str(table)).read_bytes())[0].splitlines())
    if wanted and fold(wanted) not in map(fold, header):
        raise InputError.saying(
            "The raster's legend has no column '{name}'.",
            remedy="Leave {UNIT_FIELD} empty, or name one of: {columns}.",
            name=wanted,
            columns=listing(header) or "–",
        )
    rows = [row for row in rows if len(row) == len(header) and row[0].strip().isdigit()]
    if not rows:
        dataset = gdal.Open(str(file))
        return dict(enumerate(dataset.GetRasterBand(1).GetCategoryNames() or ()))
    if wanted:
        column = list(map(fold, header)).index(fold(wanted))
    else:
        column = max(range(len(header))[::-1], key=lambda k: (k > 0, len({row[k] for row in rows})))
    return {int(row[0]): row[column].strip() for row in rows}


def _classes(job: Job, layer: Any, rows: Rows) -> Areas:
    shapes = class_polygons(layer, _legend(job, layer), rows.lon, rows.lat, job)
    polygons = list(shapes.values())
    return Areas(writing.polygons(polygons), polygons, list(shapes))


def _of_the_points(job: Job, parameter: str, rows: Rows) -> Areas:
    name = required_field(job, parameter, rows)
    labels = np.array(rows.keys(name), dtype=object)
    tiles, outvoted = unit_tiles(rows.lon, rows.lat, labels)
    if not 0 < len(tiles) <= max(len(rows) / FEWEST_SITES, 2):
        raise InputError.saying(
            "'{name}' of {layer} has {count:,} different values, so it names no units.",
            remedy="Choose a field of a few classes. A quantity goes in {COVARIATE}.",
            name=name,
            layer=rows.label,
            count=len(tiles),
        )
    if len(outvoted):
        job.remark(
            say(
                "In {rows}, '{name}' differs from that of most reports at the same place, which is "
                "used.",
                name=name,
                rows=rows.mention(outvoted),
            )
        )
    job.warn(
        say(
            "The units are known at the reports alone: their outlines only surround those.",
            kind="tiles",
        )
    )
    return Areas(writing.polygons(list(tiles.values())), list(tiles.values()), list(tiles))


def _field_of_units(job: Job, areas: Areas, rows: Rows) -> str:
    """Polygons that cover the reports, and share a few values of a field, are a geological map."""
    own = areas.rows
    kinds = {field.name(): len(set(own.keys(field.name())) - {""}) for field in own.fields}
    fitting = [name for name, count in kinds.items() if 1 < count <= len(own) / 2]
    if not fitting or job.given("NAME_FIELD"):
        return ""
    if in_any(members(areas.polygons, rows.lon, rows.lat), len(rows)).mean() < 0.9:
        return ""
    name = max(fitting, key=lambda name: (not own.fields.field(name).isNumeric(), kinds[name]))
    job.warn(
        say(
            "The polygons cover the ground, so they are pooled as the units of '{name}'.",
            remedy="To choose another field, set {UNIT_FIELD}.",
            name=name,
        )
    )
    return name


def read_units(job: Job, rows: Rows) -> Units | None:
    """``rows`` are the points. Where units cover them all, one is the reference."""
    raster = units_raster(job)
    named = next(filter(job.given, ("POINT_UNIT_FIELD", "UNIT_FIELD")), "")
    has_map = raster is not None or job.given("BASINS")
    if has_map and named == "POINT_UNIT_FIELD":
        raise InputError.saying("Give the units in {BASINS} or in {POINT_UNIT_FIELD}; not both.")
    areas: Areas | None
    if named and not has_map:
        areas = _of_the_points(job, named, rows)
    elif raster is None:
        areas = read_areas(job, "BASINS", job.progress(3, 6), rows)
    else:
        areas = _classes(job, raster, rows)
    if areas is None:
        job.refuse_without("BASINS", "REFERENCE", "NAME_FIELD", "EDGE_KM")
        return None
    is_pooled, are_polygons = raster is not None or bool(named), has_map and raster is None
    if are_polygons and is_pooled:
        areas = pooled_by(job, areas, required_field(job, "UNIT_FIELD", areas.rows))
    elif are_polygons and (name := _field_of_units(job, areas, rows)):
        areas, is_pooled = pooled_by(job, areas, name), True
    if job.given("REFERENCE"):
        return _against(areas, _position(areas, job.text("REFERENCE")))
    if not is_pooled:
        return Units(areas)
    held = members(areas.polygons, rows.lon, rows.lat)
    outside = len(rows) - int(in_any(held, len(rows)).sum())
    # Beyond a raster's classes lies no kind of ground, only what it does not map. So for a blank.
    has_outside = are_polygons and outside >= max(FEWEST_SITES, 0.05 * len(rows))
    if has_outside or sum(len(own) > 0 for own in held) < 2:
        return Units(areas, is_pooled=True)
    units = _against(areas, int(np.argmax([len(own) for own in held])))
    job.warn(
        say(
            "The units cover the ground, so each is compared with the best-reported one, '{name}'.",
            remedy="To choose another, set {REFERENCE}.",
            name=units.name,
        )
    )
    return units


def _position(areas: Areas, name: str) -> int:
    for same in (str, fold, event_key):
        if (wanted := same(name)) in (known := list(map(same, areas.names))) and wanted:
            return known.index(wanted)
    raise InputError.saying(
        "There is no unit '{name}'.",
        remedy="Set {REFERENCE} to one of {names}.",
        name=name,
        names=listing(areas.names, 20),
    )


def _against(areas: Areas, reference: int) -> Units:
    others = [k for k in range(len(areas.names)) if k != reference]
    if not others:
        raise InputError.saying(
            "The reference is the only unit.", remedy="Leave {REFERENCE} empty."
        )
    polygons, names = [areas.polygons[k] for k in others], [areas.names[k] for k in others]
    rest = replace(areas, rows=writing.polygons(polygons), polygons=polygons, names=names)
    return Units(rest, areas.polygons[reference], areas.names[reference], is_pooled=True)

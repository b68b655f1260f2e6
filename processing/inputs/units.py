"""What the ground is tested by: basins, or the units of a geological map."""

from __future__ import annotations

import csv
import glob
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.analysis.settings import Classes
from ...core.analysis.table import Table
from ...core.base.errors import InputError
from ...core.base.messages import listing
from ...core.base.values import fold
from ...core.readers.formats.decoding import decode
from .. import parameters as p
from ..job import Job
from ..layers.classes import class_polygons, is_raster_file
from ..layers.reading import note_input, read_polygons
from .areas import areas_parameters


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


def read_basins(job: Job) -> Table | Classes | None:
    """Polygons, or what gives a raster's classes as polygons around the reports."""
    if (raster := units_raster(job)) is not None:
        return partial(class_polygons, raster, _legend(job, raster), job=job)
    return read_polygons(job, "BASINS", job.progress(4, 6)) if job.given("BASINS") else None

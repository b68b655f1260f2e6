"""Grids as GDAL rasters."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter, QgsRasterLayer

from ...core.analysis.table import Raster
from ...core.base.errors import InputError
from ...core.base.files import replacing
from ...core.base.messages import option
from ...core.base.progress import Progress
from ...core.geometry.grid import Grid
from ..job import Job, Output, Style
from .coordinates import wgs84
from .metadata import run_of, tags

NO_DATA = -9999.0


def _in_memory(grid: Grid, bands: list[np.ndarray]) -> Any:
    """A GDAL dataset in WGS84, whose longitudes run on past 180 where the grid does."""
    dataset = gdal.GetDriverByName("MEM").Create(
        "", grid.cols, grid.rows, len(bands), gdal.GDT_Float32
    )
    dataset.SetGeoTransform((grid.bounds[0], grid.dlon, 0, grid.bounds[3], 0, -grid.dlat))
    for number, values in enumerate(bands, 1):
        data = np.where(np.isfinite(values), values, NO_DATA).astype(np.float32).tobytes()
        dataset.GetRasterBand(number).WriteRaster(0, 0, grid.cols, grid.rows, data)
    return dataset


def run_on(layer: QgsRasterLayer) -> None:
    """Tell QGIS if a raster's longitudes pass 180°, or it draws only half. A GeoTIFF cannot."""
    west, east = layer.extent().xMinimum(), layer.extent().xMaximum()
    if layer.crs() == wgs84() and max(-west, east) > 180:
        definition = f"+proj=longlat +ellps=WGS84 +lon_wrap={180 if east > 180 else -180}"
        layer.setCrs(QgsCoordinateReferenceSystem.fromProj(definition))


def write_raster(path: Path, raster: Raster, tags: Mapping[str, str]) -> None:
    dataset = _in_memory(raster.grid, list(raster.bands.values()))
    dataset.SetProjection(wgs84().toWkt())
    dataset.SetMetadata({f"MACROSEIS_{key.upper()}": text for key, text in tags.items()})
    for number, title in enumerate(raster.bands, 1):
        dataset.GetRasterBand(number).SetDescription(title)
        dataset.GetRasterBand(number).SetNoDataValue(NO_DATA)
    with replacing(path) as scratch:
        scratch.touch()  # an unwritable folder then gives Python's message
        options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3"]
        written = False
        with suppress(RuntimeError):  # which GDAL raises only if someone has asked it to
            written = (
                gdal.GetDriverByName("GTiff").CreateCopy(str(scratch), dataset, options=options)
                is not None
            )
        if not written:
            raise OSError(gdal.GetLastErrorMsg())
    Path(f"{path}.aux.xml").unlink(missing_ok=True)  # the statistics of an earlier raster


def add_raster(job: Job, name: str, raster: Raster, style: Style) -> None:
    """Queue a raster with named bands, if the user asked for it."""

    def write(progress: Progress) -> str:
        path = Path(job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context))
        if QgsRasterFileWriter.driverForExtension(path.suffix) not in ("", "GTiff"):
            raise InputError.saying(
                "{name} is written as a GeoTIFF.",
                remedy="End its name, {path}, in .tif.",
                name=option(name),
                path=path,
            )
        write_raster(path, raster, tags(run_of(job)))
        return str(path)

    if job.given(name):
        job.outputs.append(Output(name, write, style, is_raster=True))

"""Values from a raster in any CRS: elevations, or a covariate."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsRectangle

from ...core.base.errors import InputError
from ...core.base.messages import option, say
from ...core.base.values import fold
from ...core.felt.observations import groups
from ...core.geometry.geodesy import distance_km, wrap
from ...core.surface.profile import Terrain
from ..job import Job
from ..layers.coordinates import Reprojection
from ..layers.reading import note_input

_TILE = 512
_METRES = {"ft": 0.3048, "foot": 0.3048, "feet": 0.3048, "km": 1000.0, "cm": 0.01, "dm": 0.1}
_METRES.update(dict.fromkeys(("ussurveyfoot", "usfoot", "ftus", "usft", "footus"), 1200 / 3937))
_METRES.update(dict.fromkeys(("", "m", "metre", "meter", "metres", "meters"), 1.0))


def declared_unit(job: Job, name: str) -> str:
    """The unit of band 1, or of a compound CRS's heights; empty where the file names none."""
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return (dataset.GetRasterBand(1).GetUnitType() or "").strip() if dataset else ""


def read_terrain(job: Job, name: str, missing: Sequence[float] = ()) -> Terrain:
    """Elevations in metres, whatever unit the DEM declares."""
    raw, unit = read_raster(job, name, missing), declared_unit(job, name)
    metres = _METRES.get(fold(unit))
    if metres is None:
        job.warn(
            say(
                "{name} declares the unit '{unit}', which is not known, and is read as metres.",
                name=option(name),
                unit=unit,
            )
        )
    elif metres != 1:
        job.info(
            say(
                "{name} declares its heights in {unit}; they are converted to metres.",
                name=option(name),
                unit=unit,
            )
        )
    return Terrain(lambda lon, lat: (metres or 1) * raw.elevation(lon, lat), raw.cell_km)


def as_array(block: Any, provider: Any) -> np.ndarray:
    """A block of band 1, with NaN where it has no value."""
    shape = block.height(), block.width()
    missing = block.noDataValue() if block.hasNoDataValue() else math.nan
    if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
        return np.full(shape, np.nan)
    values = np.frombuffer(bytes(block.data())).reshape(shape).copy()
    values[np.isclose(values, missing, rtol=1e-7, atol=0)] = np.nan
    for own in provider.userNoDataValues(1):
        values[(values >= own.min()) & (values <= own.max())] = np.nan
    return values


def read_raster(job: Job, name: str, missing: Sequence[float] = ()) -> Terrain:
    """Bilinear values from band 1 as they are, read only where they are asked for."""
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    if layer is None or not layer.isValid() or not layer.width():
        raise InputError.saying(
            "{name} is not a raster that can be read.",
            remedy="Choose one, such as a GeoTIFF.",
            name=option(name),
        )
    note_input(job, name, layer)
    if not layer.crs().isValid():
        job.warn(
            say(
                "{name} ('{title}') has no CRS, so it is taken as WGS84.",
                name=option(name),
                title=layer.name(),
            )
        )
    transform = Reprojection(layer.crs(), job.context.transformContext())
    provider, box = job.hold(layer.dataProvider().clone()), layer.extent()  # safe in our thread
    cols, rows = layer.width(), layer.height()
    dx, dy = box.width() / cols, box.height() / rows

    def cells(col: np.ndarray, row: np.ndarray) -> np.ndarray:
        col, row = col.clip(0, cols - 1).astype(int), row.clip(0, rows - 1).astype(int)
        values = np.empty(len(col))
        for _, own in groups(row // _TILE * (cols // _TILE + 1) + col // _TILE):
            job.cancel_check()
            left = col[own].min()
            top = row[own].min()
            right = col[own].max() + 1
            bottom = row[own].max() + 1
            window = QgsRectangle(
                box.xMinimum() + left * dx,
                box.yMaximum() - bottom * dy,
                box.xMinimum() + right * dx,
                box.yMaximum() - top * dy,
            )
            block = as_array(
                provider.block(1, window, int(right - left), int(bottom - top)), provider
            )
            values[own] = block[row[own] - top, col[own] - left]
        return np.where(np.isin(values, missing), np.nan, values)

    def elevation(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        x, y = transform.xy(lon, lat)
        if transform.crs.isGeographic():
            x = wrap(x, box.center().x())
        u, v = (x - box.xMinimum()) / dx, (box.yMaximum() - y) / dy
        inside = (u >= 0) & (u <= cols) & (v >= 0) & (v <= rows)
        (col, s), (row, t) = divmod(u[inside] - 0.5, 1), divmod(v[inside] - 0.5, 1)
        result = np.full(len(x), np.nan)
        if not inside.any():
            return result
        corners = [(i, j) for i in (0, 1) for j in (0, 1)]
        values = np.array([cells(col + i, row + j) for i, j in corners])
        weights = np.array([(s if i else 1 - s) * (t if j else 1 - t) for i, j in corners])
        known = (weights * np.isfinite(values)).sum(axis=0)  # a coastal town has sea beside it
        result[inside] = np.nansum(weights * values, axis=0) / np.where(known > 0.25, known, np.nan)
        return result

    centre = box.center()
    lon, lat = transform.lonlat(np.full(2, centre.x()), centre.y() + np.array([-dy, dy]) / 2)
    if np.isnan(lon).any():
        raise InputError.saying(
            "{name} ('{title}') does not lie on the Earth.",
            remedy="Check its CRS.",
            name=option(name),
            title=layer.name(),
        )
    return Terrain(elevation, float(distance_km(lon[0], lat[0], lon[1], lat[1])))

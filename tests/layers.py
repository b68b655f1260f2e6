"""Making layers, running algorithms on them, and reading what comes out."""

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from macroseis.core.base.files import RESOURCES
from macroseis.processing.compat import make_field, plain
from macroseis.processing.layers.coordinates import transform_between
from macroseis.processing.layers.stored_styles import open_layer
from macroseis.processing.runner import create

EXAMPLE = RESOURCES / "example"
TEMP = "TEMPORARY_OUTPUT"
NORTHRIDGE = {"EPICENTRE": "-118.5357,34.213 [EPSG:4326]", "SIZE": 6.7, "DEPTH_KM": 18}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)


class Results(dict):
    log = warnings = ""

    def html(self):
        return Path(self["REPORT"]).read_text(encoding="utf-8")


def run_algorithm(name, *temporary, feedback=None, **parameters):
    """The first output, and those named, are made as temporary ones."""
    import processing

    algorithm = create(name)
    first = [each.name() for each in algorithm.destinationParameterDefinitions()[:1]]
    parameters = {**dict.fromkeys((*first, *temporary), TEMP), **parameters}
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    log = feedback or Log()
    results = Results(processing.run(f"macroseis:{name}", parameters, feedback=log))
    results.log, results.warnings = "\n".join(log.lines), log.warnings
    return results


def layer(kind, shapes, /, crs="EPSG:4326", **columns):
    """A memory layer from WKT. Each field's type is that of its first value that is not None."""
    made = QgsVectorLayer(kind, "made", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    columns = {k: v.tolist() if isinstance(v, np.ndarray) else list(v) for k, v in columns.items()}
    kinds = (next((type(v) for v in values if v is not None), str) for values in columns.values())
    made.dataProvider().addAttributes(list(map(make_field, columns, kinds)))
    made.updateFields()
    features = []
    for wkt, *values in zip(shapes, *columns.values()):
        features.append(QgsFeature(made.fields()))
        features[-1].setGeometry(QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry())
        features[-1].setAttributes(values)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def points(lon, lat, **columns):
    return layer(
        "Point", [f"POINT({float(x)!r} {float(y)!r})" for x, y in zip(lon, lat)], **columns
    )


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), **columns)


def box(west, south, east, north):
    ring = (west, south), (east, south), (east, north), (west, north), (west, south)
    return f"POLYGON(({', '.join(f'{x} {y}' for x, y in ring)}))"


def opened(source, name=""):
    """With its stored style: by QGIS's own means where those are sound, as in 3.22 they are not."""
    if not isinstance(source, (str, Path)):
        return source
    if Qgis.QGIS_VERSION_INT >= 34400:
        return QgsVectorLayer(str(source), name)
    return open_layer(source, name, styled=True)


def rows(source):
    source = opened(source)
    names = source.fields().names()
    return [dict(zip(names, map(plain, f.attributes()))) for f in source.getFeatures()]


def column(source, name):
    return [row[name] for row in rows(source)]


def geometries(source):
    return [feature.geometry() for feature in opened(source).getFeatures()]


def lonlat(source):
    return np.array([(g.asPoint().x(), g.asPoint().y()) for g in geometries(source)]).T


def reprojected(source, crs):
    source = opened(source)
    target = QgsCoordinateReferenceSystem(crs)
    transform = transform_between(source.crs(), target, QgsProject.instance().transformContext())
    shapes = geometries(source)
    for shape in shapes:
        shape.transform(transform)
    kind = "Point" if source.geometryType() == 0 else "MultiPolygon"
    columns = {name: column(source, name) for name in source.fields().names()}
    return layer(kind, [shape.asWkt() for shape in shapes], crs, **columns)


def raster(path):
    """The bands, with NaN where blank; and the longitudes and latitudes of the cells."""
    dataset = gdal.Open(str(path))
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    bands = np.frombuffer(dataset.ReadRaster(), np.float32).reshape(shape)
    west, dx, _, north, _, dy = dataset.GetGeoTransform()
    lons, lats = west + dx * (np.arange(shape[2]) + 0.5), north + dy * (np.arange(shape[1]) + 0.5)
    return np.where(bands == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, bands), lons, lats


def at(surface, lon, lat):
    """The first band, in the cell nearest to a place."""
    bands, lons, lats = raster(surface)
    return bands[0, np.abs(lats - lat).argmin(), np.abs(lons - lon).argmin()]


def northridge_points(outside):
    """The 457 points of Dewey et al. (1995)."""
    found = run_algorithm(
        "importintensities", INPUT=outside / "northridge/northridge_stations_dat.xml"
    )
    assert found["OUTPUT"].setSubsetString("source LIKE '%Dewey%'")
    return found["OUTPUT"]


def iberian_radii():
    return run_algorithm("importevents", INPUT=EXAMPLE / "isoseismal_radii.csv")["OUTPUT"]


def french_set(outside):
    """The parameters that join the French observations to their 31 instrumental events."""
    return {
        "POINTS": run_algorithm("importintensities", INPUT=outside / "france/Obs_FRextended.txt")[
            "OUTPUT"
        ],
        "EVENTS": run_algorithm("importevents", INPUT=outside / "france/FRinstru01.txt")["OUTPUT"],
    }

"""Each job beside its rival. A function yields (what, ours, theirs, figure, target) rows."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from pykrige.ok import OrdinaryKriging
from qgis.analysis import QgsGridFileWriter, QgsIDWInterpolator, QgsInterpolator
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from macroseis.benchmarks import workloads
from macroseis.benchmarks.workloads import fastest, run
from macroseis.core.geometry.geodesy import km_per_degree
from macroseis.core.laws.catalogue import get_law
from macroseis.core.location.misfit import Misfit
from macroseis.core.model.kriging import krige
from macroseis.core.model.variogram import Variogram
from macroseis.core.surface.idw import inverse_distance
from macroseis.tests import layers, references

Row = tuple[str, str, str, str, str]
_SAMPLED_NODES = 1500


def _amount(value: float, unit: str) -> str:
    return f"{value:{',.0f' if value >= 100 else '.3g'}} {unit}".strip()


def faster(what: str, ours: float, theirs: float, target: float) -> Row:
    ratio = theirs / ours
    goal = f"{target:g}×{'' if ratio >= target else ', MISSED'}"
    return what, f"{ours:.3f} s", f"{theirs:.2f} s", f"{ratio:.1f}× faster", goal


def slower(what: str, ours: float, theirs: float, target: float, unit: str = "s") -> Row:
    ratio = ours / theirs
    goal = f"at most {target:g}×{'' if ratio <= target else ', MISSED'}"
    return what, _amount(ours, unit), _amount(theirs, unit), f"{ratio:.2f}× as much", goal


def under(what: str, value: float, limit: float, unit: str) -> Row:
    goal = f"under {limit:g} {unit}".strip() + ("" if value < limit else ", MISSED")
    return what, "", "", _amount(value, unit), goal


def grid_search(folder: Path) -> Iterator[Row]:
    points, grid = workloads.felt(500), workloads.grid(301)
    rows, cols = np.random.default_rng(0).integers(301, size=(2, _SAMPLED_NODES))
    nodes = list(zip(grid.lons[cols], grid.lats[rows]))
    layer = layers.points(points.lon, points.lat, intensity=points.intensity)
    outputs = ("CENTRE", "RMS_CONTOURS", "MI_CONTOURS", "CONFIDENCE")
    given = {"POINTS": layer, **workloads.on_grid(301), **dict.fromkeys(outputs, layers.TEMP)}
    for name in ("le_goff_2014", "bakun_2006"):
        law = get_law(name)

        def loop(law: Any = law) -> list[float]:
            return [references.mi_and_rms(points, law, *node)[1] for node in nodes]

        def kernel(law: Any = law) -> np.ndarray:
            return Misfit(points, law).on_grid(grid.lons, grid.lats)[1]

        rival, ours, whole, resampled, allen = fastest(
            loop,
            kernel,
            lambda name=name: run("bakunwentworth", LAW=name, RESAMPLES=0, **given),
            lambda name=name: run("bakunwentworth", LAW=name, RESAMPLES=1000, **given),
            lambda: kernel(get_law("allen_2012")),
        )
        rival *= 301**2 / _SAMPLED_NODES
        yield faster(f"rms[MI] kernel, `{name}`; a `Geod` loop", ours, rival, 200)
        yield faster("… the whole algorithm, with contours", whole, rival, 150)
        yield under("… its largest error", np.abs(kernel()[rows, cols] - loop()).max(), 2e-4, "")
        yield slower("… with 1,000 resamples; with none", resampled, whole, 3)
        yield slower("… the kernel of `allen_2012`; of this law", allen, ours, 5)


def interpolation(folder: Path) -> Iterator[Row]:
    (lon, lat, values), grid = workloads.residuals(500), workloads.grid(300)
    east, north = km_per_degree(39)
    layer = layers.points(lon, lat, residual=values)
    given = {"POINTS": layer, "SURFACE": str(folder / "surface.tif"), **workloads.on_grid(300)}

    def pykrige() -> None:
        terms = {"psill": 0.2, "range": 50, "nugget": 0.16}
        model = OrdinaryKriging(lon * east, lat * north, values, "exponential", terms)
        model.execute("grid", grid.lons * east, grid.lats * north, backend="C")

    rival, ours, whole = fastest(
        pykrige,
        lambda: krige(lon, lat, values, Variogram(0.16, 0.2, 50), grid),
        lambda: run("interpolateresiduals", **given),
        repeats=4,
    )
    yield faster("kriging kernel with variance; PyKrige's C", ours, rival, 7)
    yield faster("… the whole algorithm, with variogram and cross-validation", whole, rival, 5)

    def qgis_idw() -> None:
        data = QgsInterpolator.LayerData()
        data.source, data.interpolationAttribute = layer, 0
        data.valueSource = QgsInterpolator.ValueSource.ValueAttribute
        method, box = QgsIDWInterpolator([data]), QgsRectangle(*grid.bounds)
        QgsGridFileWriter(method, str(folder / "idw.asc"), box, 300, 300).writeFile()

    rival, ours = fastest(qgis_idw, lambda: inverse_distance(lon, lat, values, grid), repeats=3)
    yield faster("inverse-distance kernel; QGIS's IDW", ours, rival, 5)


def national_residuals(folder: Path) -> Iterator[Row]:
    given = workloads.national_database(folder)

    def copy() -> None:
        source, options = QgsVectorLayer(given["POINTS"]), QgsVectorFileWriter.SaveVectorOptions()
        kind = source.fields(), source.wkbType(), source.crs(), QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(str(folder / "copy.gpkg"), *kind, options)
        for feature in source.getFeatures():
            writer.addFeature(feature, QgsFeatureSink.Flag.FastInsert)

    output = str(folder / "residuals.gpkg")
    rival, ours = fastest(copy, lambda: run("residuals", OUTPUT=output, **given), repeats=8)
    yield slower("residuals of 150,000 points; copying their GeoPackage", ours, rival, 1.5)
    held = QgsVectorLayer(given["POINTS"]).materialize(QgsFeatureRequest())

    def copy_in_memory() -> None:
        target = held.materialize(QgsFeatureRequest().setLimit(0))
        sink = target.dataProvider()
        for feature in held.getFeatures():
            sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert)

    in_memory = {**given, "POINTS": held, "OUTPUT": layers.TEMP}
    rival, ours = fastest(copy_in_memory, lambda: run("residuals", **in_memory), repeats=4)
    yield slower("… from memory to memory, where a copy costs next to nothing", ours, rival, 1.5)

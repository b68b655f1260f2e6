"""The Iberian example: a GeoPackage, a project with three layouts, and their reports."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ..core.base.files import RESOURCES
from ..processing.layers.containers import close_files
from ..processing.layers.coordinates import wgs84
from ..processing.layers.stored_styles import open_layer
from ..processing.printing.coast import world_coast
from ..processing.printing.layout import build_layout
from ..processing.printing.sheets import compose
from ..processing.printing.views import Wishes
from ..processing.runner import run
from ..processing.translation import tr

PROJECT = "macroseis.qgz"
SIMULATED_WITH = "macroseis_iberia_large"
_PACKAGE = "macroseis.gpkg"
_DATA = RESOURCES / "example"
_IBERIA = (-12.8, 34.6, 3.8, 44.3)
_BENAVENTE = "Points simulated for the Benavente earthquake of 1909 (Mw 6.0)"
# For each map: its title, its note, and its tables with their names in the legend.
_MAPS = {
    "tendency": (
        "Attenuation tendencies in Iberia",
        "From the radii of 132 earthquakes in Table 1 of the paper below.",
        {
            "tendency": "Attenuation",
            "regions": "Prevailing attenuation",
        },
    ),
    "residuals": (
        "Intensity residuals and basins (simulated data)",
        f"{_BENAVENTE}, with 0.6 of a degree added in schematic basins.",
        {
            "residuals": "Residual at a point (simulated)",
            "basins": "Basins (schematic)",
            "bands": "Kriged residual (simulated)",
        },
    ),
    "location": (
        "Intensity centre, MI and rms[MI] (simulated data)",
        f"{_BENAVENTE}. Method of Bakun and Wentworth (1997).",
        {
            "centre": "Intensity centre (simulated)",
            "intensities": "Intensity (simulated)",
            "confidence": "Confidence: rms[MI] (simulated)",
            "mi_contours": "MI (simulated)",
        },
    ),
}
_VIEWS = {
    "residuals": (-10.0, 37.5, -6.7, 40.5),
    "location": (-9.35, 38.52, -8.25, 39.28),
}


def _compute(folder: Path) -> None:
    context, file = QgsProcessingContext(), folder / _PACKAGE

    def step(name: str, tables: dict[str, str], **values: Any) -> dict[str, Any]:
        sinks = {key: f"{file}|layername={t}" for key, t in tables.items()}
        return run(name, {**values, **sinks}, context)

    radii = step("importevents", {}, INPUT=str(_DATA / "isoseismal_radii.csv"), OUTPUT="memory:")
    classified = step("classifytendency", {"OUTPUT": "tendency"}, INPUT=radii["OUTPUT"])
    step("regionalise", {"OUTPUT": "regions"}, INPUT=classified["OUTPUT"])
    table = str(_DATA / "benavente_simulated.csv")
    points = step("importintensities", {"OUTPUT": "intensities"}, INPUT=table)["OUTPUT"]
    origin = {"EPICENTRE": "-8.8,38.9 [EPSG:4326]", "SIZE": 6.0, "LAW": SIMULATED_WITH}
    residuals = step("residuals", {"OUTPUT": "residuals"}, POINTS=points, **origin)
    step(
        "interpolateresiduals",
        {"BANDS": "bands", "BASIN_STATS": "basins"},
        POINTS=residuals["OUTPUT"],
        BASINS=str(_DATA / "basins_schematic.geojson"),
        BASIN_DRIFT=True,
        REMOVE_TREND=True,
        LAND_ONLY=True,
        SURFACE=str(folder / "residuals_simulated.tif"),
        REPORT=str(folder / "residuals_simulated.html"),
    )
    outputs = ("CENTRE", "MI_CONTOURS", "CONFIDENCE")
    step(
        "bakunwentworth",
        {name: name.lower() for name in outputs},
        POINTS=points,
        LAW=SIMULATED_WITH,
    )
    close_files(context)


def _assemble(folder: Path) -> None:
    project = QgsProject()
    root = project.layerTreeRoot()
    groups = {name: root.addGroup(tr(title)) for name, (title, _, _) in _MAPS.items()}
    if coast := world_coast(_IBERIA):
        root.insertLayer(0, project.addMapLayer(coast.shore, False))
        root.addGroup(tr("Base map")).addLayer(project.addMapLayer(coast.land, False))
    for name, (title, note, tables) in _MAPS.items():
        layers = [
            open_layer(f"{folder / _PACKAGE}|layername={table}", tr(label), styled=True)
            for table, label in tables.items()
        ]
        for layer in layers:
            layer.loadDefaultMetadata()
            node = groups[name].addLayer(project.addMapLayer(layer, False))
            node.setExpanded(layer is layers[0] and name == "tendency")
        groups[name].setItemVisibilityChecked(name == "tendency")
        sheet = compose(project, layers, Wishes(tr(title), tr(note), _VIEWS.get(name)))
        build_layout(project, sheet)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32630"))
    project.setTitle(tr("Macroseis example"))
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(QgsRectangle(*_IBERIA), wgs84())
    )
    if not project.write(str(folder / PROJECT)):
        raise OSError(project.error())
    project.clear()


def make_example(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".making-") as scratch:
        _compute(Path(scratch))
        for journal in ("wal", "shm"):  # an earlier GeoPackage's would corrupt the new one
            (folder / f"{_PACKAGE}-{journal}").unlink(missing_ok=True)
        for file in Path(scratch).iterdir():
            os.replace(file, folder / file.name)
    _assemble(folder)

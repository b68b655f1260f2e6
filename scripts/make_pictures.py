"""Makes the manual's maps and screenshots, from real earthquakes and the example.

scripts/python scripts/make_pictures.py
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
DATA, DPI = ROOT.parent / "shared" / "data" / "outside", 130
_AHEAD = "Data: AHEAD (Albini, Locati, Rovida and Stucchi 2013), CC BY 4.0."
_CFTI = "Data: CFTI5Med (Guidoboni et al. 2018), INGV, CC BY 4.0."
_USGS = "Data: U.S. Geological Survey. Basins: California DWR Bulletin 118."


def _call(*words: object) -> None:
    command = [sys.executable, "-m", "macroseis", *map(str, words)]
    subprocess.run(command, check=True, capture_output=True)


def _keep(file: Path, name: str) -> None:
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtGui import QImage

    width, smooth = round(180 * DPI / 25.4), Qt.TransformationMode.SmoothTransformation
    QImage(str(file)).scaledToWidth(width, smooth).save(str(ROOT / f"docs/images/{name}.png"))


def studies(folder: Path) -> None:
    basins = "--basins", DATA / "northridge/basins.geojson"
    for source, note, more, pictures in (
        (
            "ahead-iberia/18841225_2108_000",
            _AHEAD,
            (),
            {"isoseismals": "isoseismals", "rms": "rms"},
        ),
        (
            "ahead-iberia/18841225_2108_000",
            f"{_AHEAD} Faults: EFSM20 (Basili et al.), CC BY 4.0.",
            ("--set", f"FAULTS={DATA / 'faults/efsm20_iberia.geojson'}"),
            {"faults": "faults"},
        ),
        ("ahead-iberia/17551101_0930_000", _AHEAD, (), {"location": "location"}),
        ("ahead-iberia", _AHEAD, (), {"maximum": "maximum", "location": "origins"}),
        ("italy", _CFTI, (), {"residuals": "stack"}),
        ("northridge/northridge_stations_dat.xml", _USGS, basins, {"residuals": "basins"}),
    ):
        _call("study", DATA / source, folder / "study", "--set", f"NOTE={note}", *more)
        for figure, name in pictures.items():
            _keep(folder / "study" / "figures" / f"{figure}.png", name)


def laws(folder: Path) -> None:
    radii, classes, plot = (folder / name for name in ("r.gpkg", "c.gpkg", "laws.png"))
    table = ROOT / "resources/example/isoseismal_radii.csv"
    _call("run", "importevents", f"INPUT={table}", f"OUTPUT={radii}")
    _call("run", "classifytendency", f"INPUT={radii}", f"OUTPUT={classes}")
    _call("run", "plotlaws", f"RADII={classes}", f"OUTPUT={plot}")
    _keep(plot, "laws")


def steps(desktop: Any) -> None:
    """Runs in QGIS."""
    from qgis.core import QgsLayoutExporter, QgsProject
    from qgis.PyQt.QtCore import QSize, Qt

    desktop.install()
    desktop.find("macroseis_example").trigger()
    desktop.iface.messageBar().clearWidgets()
    desktop.find("Browser").close()
    project, pictures = QgsProject.instance(), Path(desktop.settings["pictures"])
    (layout,) = (x for x in project.layoutManager().layouts() if "tendenc" in x.name())
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), DPI).save(
        str(pictures / "tendency.png")
    )
    desktop.picture(desktop.window, "example")
    felt, basins = desktop.layer("Intensity (simulated)"), desktop.layer("Basins (schematic)")
    for name, values in {
        "study": {"OUTPUT": "Documents/Macroseis/study-1"},
        "interpolateresiduals": {"POINTS": felt, "BASINS": basins},
    }.items():
        dialog = desktop.dialog(name, values)
        dialog.resize(860, 640 if name == "study" else 800)
        desktop.picture(dialog, f"dialog-{name}")
        dialog.close()
    for group, shown in zip(project.layerTreeRoot().findGroups(), (False, False, True)):
        group.setItemVisibilityChecked(shown)
        group.setExpanded(shown)
    desktop.iface.setActiveLayer(felt)
    desktop.find("macroseis_plot").trigger()
    dock = desktop.find("macroseisDock")
    desktop.window.resizeDocks([dock], [520], Qt.Orientation.Horizontal)
    dock.controls.basins.setLayer(basins)
    felt.selectByExpression("intensity = 8")
    desktop.wait()
    desktop.iface.mapCanvas().zoomToSelected(felt)
    desktop.picture(desktop.window, "dock")


if __name__ == "__main__":
    from macroseis.tests.ui.desktop import drive

    # Not in the temporary folder, whose layers QGIS marks as temporary.
    with tempfile.TemporaryDirectory(dir=Path.home()) as folder:
        package = subprocess.check_output([ROOT / "scripts/package", folder], text=True).strip()
        studies(Path(folder))
        laws(Path(folder))
        errors = drive(
            Path(__file__).resolve(), package, Path(folder), pictures=ROOT / "docs/images"
        )
    sys.exit("\n".join(errors) or 0)

"""Makes the manual's maps and screenshots, from the example in the real desktop.

scripts/python scripts/make_pictures.py
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def steps(desktop: Any) -> None:
    """Runs in QGIS."""
    from qgis.core import QgsLayoutExporter, QgsProject
    from qgis.PyQt.QtCore import QSize, Qt

    desktop.install()
    desktop.find("macroseis_example").trigger()
    desktop.iface.messageBar().clearWidgets()
    desktop.find("Browser").close()
    project, pictures = QgsProject.instance(), Path(desktop.settings["pictures"])
    for name, layout in zip(
        ("tendency", "residuals", "location"), project.layoutManager().layouts()
    ):
        image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 120)
        image.save(str(pictures / f"{name}.png"))
    desktop.picture(desktop.window, "example")
    felt, basins = desktop.layer("Intensity (simulated)"), desktop.layer("Basins (schematic)")
    residuals = desktop.layer("Residual at a point (simulated)")
    for name, values in {
        "classifytendency": {"INPUT": desktop.layer("Attenuation")},
        "residuals": {"POINTS": felt, "EPICENTRE": "-8.8,38.9 [EPSG:4326]", "SIZE": 6},
        "interpolateresiduals": {"POINTS": residuals, "BASINS": basins, "BASIN_DRIFT": True},
        "bakunwentworth": {"POINTS": felt},
    }.items():
        dialog = desktop.dialog(name, values)
        dialog.resize(860, 460 if name == "classifytendency" else 800)
        desktop.picture(dialog, f"dialog-{name}")
        dialog.close()
    for group, shown in zip(project.layerTreeRoot().children(), (False, False, True)):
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
        errors = drive(
            Path(__file__).resolve(), package, Path(folder), pictures=ROOT / "docs/images"
        )
    sys.exit("\n".join(errors) or 0)

"""The tutorials, followed to the letter in the desktop by test_desktop.py."""

import tempfile
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QScrollArea


def chosen(dialog, name):
    value = dialog.mainWidget().wrappers[name].parameterValue()
    return QgsProject.instance().mapLayer(value) if isinstance(value, str) else None


def run(desktop, name, expected=None, **values):
    """From the toolbox. ``expected`` are the layers that the dialog must have preselected."""
    dialog = desktop.dialog(name)
    for parameter, layer in (expected or {}).items():
        assert chosen(dialog, parameter) == layer, (name, parameter)
    desktop.picture(desktop.fill(dialog, **values), f"dialog-{name}")
    results = desktop.press_run(dialog)
    return {key: QgsProject.instance().mapLayer(str(value)) for key, value in results.items()}


def folder_is_in_view(dialog):
    widget = dialog.mainWidget().wrappers["OUTPUT"].wrappedWidget()
    view = dialog.mainWidget().findChild(QScrollArea).viewport()
    return widget.mapTo(view, QPoint(0, widget.height())).y() <= view.height()


def felt(desktop, outside):
    """A study with nothing changed outlives QGIS, asks about unsaved work, and can be run again."""
    project = QgsProject.instance()
    assert desktop.from_menu("study", folder_is_in_view)
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "Mine", "memory"))
    project.setDirty(True)
    file = str(next((outside / "ahead-iberia").glob("1884*/*_dat.xml")))
    results, asked = desktop.study("Cancel", INPUT=file)
    assert asked
    assert desktop.layer("Mine")
    folder = Path(results["OUTPUT"])
    assert desktop.folder in folder.parents
    assert folder.parent.parent != Path(tempfile.gettempdir())

    said = []
    QgsApplication.messageLog().messageReceived.connect(lambda text, *_: said.append(text))
    results, _ = desktop.study(INPUT=file, OUTPUT=str(folder))
    assert project.fileName() == results["PROJECT"]
    names = [layer.name() for layer in project.mapLayers().values()]
    assert len(names) == len(set(names))
    noise = "font", "inline definition", "unable to open"
    assert not [text for text in said if any(words in text.lower() for words in noise)]
    alarms = Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical
    assert not [
        item.text() for item in desktop.iface.messageBar().items() if item.level() in alarms
    ]
    desktop.picture(desktop.window, "study")
    project.clear()


def location_and_residuals(desktop, outside):
    project, folder = QgsProject.instance(), outside / "northridge"
    basins = QgsVectorLayer(str(folder / "basins.geojson"), "Geology")
    project.addMapLayer(basins)
    file = next((outside / "ahead-iberia").glob("1884*/*_dat.xml"))
    imported = run(desktop, "importintensities", INPUT=str(file))
    points = {"POINTS": imported["OUTPUT"]}
    both = {**points, "EVENTS": imported["EVENTS"]}
    for name in ("locate", "bakunwentworth"):
        assert run(desktop, name, points)["CENTRE"].featureCount() == 1
    for name in ("sourcebox", "estimatedepth", "ranklaws"):
        assert any(run(desktop, name, both).values())
    residuals = run(desktop, "residuals", both)["OUTPUT"]
    bands = run(desktop, "interpolateresiduals", {"POINTS": residuals})["BANDS"]
    drawn = desktop.iface.mapCanvas().layers
    desktop.wait(lambda: bands in drawn())
    assert basins in drawn()
    assert residuals not in drawn()
    desktop.iface.setActiveLayer(bands)
    desktop.iface.zoomToActiveLayer()
    desktop.picture(desktop.window, "residuals")
    project.clear()


def tendency(desktop):
    from macroseis.tests.layers import EXAMPLE

    radii = run(desktop, "importevents", INPUT=str(EXAMPLE / "isoseismal_radii.csv"))["OUTPUT"]
    classified = run(desktop, "classifytendency", {"INPUT": radii})["OUTPUT"]
    regions = run(desktop, "regionalise", {"INPUT": classified})["OUTPUT"]
    run(desktop, "printlayout", LAYERS=[classified.id(), regions.id()], DPI=60)
    assert len(QgsProject.instance().layoutManager().layouts()) == 1
    QgsProject.instance().clear()


def with_one_thread(desktop, outside):
    QgsApplication.setMaxThreads(1)
    folder = outside / "northridge"
    results, _ = desktop.study(
        INPUT=str(folder / "northridge_stations_dat.xml"), BASINS=str(folder / "basins.geojson")
    )
    assert "basins" in Path(results["HTML"]).read_text(encoding="utf-8")
    assert QgsProject.instance().fileName() == results["PROJECT"]


def steps(desktop):
    desktop.install()
    desktop.lend_tests()
    outside = Path(desktop.settings["outside"])
    felt(desktop, outside)
    location_and_residuals(desktop, outside)
    tendency(desktop)
    with_one_thread(desktop, outside)

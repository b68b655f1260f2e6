"""A study is revised in the desktop, and the plugin unticked while one runs."""

from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication


def table(name):
    layers = QgsProject.instance().mapLayers().values()
    return next(x for x in layers if x.source().endswith(f"layername={name}"))


def revise(desktop, folder):
    from macroseis.tests.layers import column, run_algorithm
    from macroseis.tests.recipes import BASINS
    from macroseis.tests.studies import layout_of, pixels, recolour

    project, reports, origin = QgsProject.instance(), table("points"), table("earthquakes")
    reports.startEditing()
    reports.changeAttributeValue(1, reports.fields().lookupField("intensity"), 9.0)
    origin.startEditing()
    origin.changeGeometry(1, QgsGeometry.fromWkt("POINT(-8.7 39)"))
    recolour(reports, "#ff00ff")
    layout_of(project, "isoseismals").itemById("title").setText("Revised")
    added = QgsVectorLayer(BASINS, "Mine")
    added.renderer().symbol().setColor(QColor("#00ff00"))
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(added, False))
    bar = desktop.iface.messageBar()
    bar.clearWidgets()
    desktop.find("macroseis_update").trigger()
    desktop.wait(lambda: any(item.title() == "Macroseis" for item in bar.items()))
    said = [item.text() for item in bar.items()]
    assert "The study is finished." in said, said
    assert (folder / "figures/isoseismals.txt").read_text("utf-8").startswith("Revised")
    for colour in ("#ff00ff", "#00ff00"):
        assert pixels(folder / "figures/isoseismals.png", colour) > 2000
    assert not list(folder.glob("earlier-*"))
    assert table("residuals").crs().authid() == "EPSG:4326"
    given = {"POINTS": table("points"), "EPICENTRE": "-8.7,39 [EPSG:4326]", "SIZE": 6}
    assert column(given["POINTS"], "intensity")[0] == 9
    fresh = run_algorithm("residuals", **given)["OUTPUT"]
    assert column(table("residuals"), "residual") == column(fresh, "residual")
    desktop.picture(desktop.window, "updated")


def print_later(desktop, folder):
    """After more reports and another magnitude; and then the update is undone."""
    from macroseis.tests.layers import run_algorithm

    def press(action):
        bar = desktop.iface.messageBar()
        bar.clearWidgets()
        desktop.find(action).trigger()
        desktop.wait(lambda: any(item.title() == "Macroseis" for item in bar.items()))

    def printed():
        files = {"OUTPUT": folder.parent / "later.png", "CAPTION": folder.parent / "later.txt"}
        run_algorithm("printlayout", LAYERS=[table("isoseismals"), table("points")], **files)
        return files["CAPTION"].read_text("utf-8")

    reports, origin = table("points"), table("earthquakes")
    count, added = reports.featureCount(), QgsFeature(reports.fields())
    added.setGeometry(QgsGeometry.fromWkt("POINT(-8.6 39.1)"))
    added["intensity"] = 7.0
    reports.startEditing()
    reports.addFeature(added)
    origin.startEditing()
    origin.changeAttributeValue(1, origin.fields().lookupField("magnitude"), 6.3)
    press("macroseis_update")
    assert f"M 6.3; {count + 1} points" in printed()
    press("macroseis_undo")
    assert f"M 6.0; {count} points" in printed()


def preselection(desktop):
    desktop.iface.setActiveLayer(table("residuals"))
    for name in ("study", "printlayout"):
        desktop.find(f"macroseis_{name}").trigger()
    desktop.wait()
    dialogs = {
        w.algorithm().name(): w
        for w in QApplication.topLevelWidgets()
        if hasattr(w, "runButton") and w.isVisible()
    }
    assert dialogs["study"].mainWidget().wrappers["POINTS"].parameterValue() == table("points").id()
    chosen = dialogs["printlayout"].mainWidget().wrappers["LAYERS"].parameterValue()
    assert table("isoseismals").source() in chosen, chosen
    for name in ("study", "printlayout"):
        dialogs[name].close()
        desktop.wait()


def small_screen(desktop):
    desktop.window.resize(1366, 700)
    desktop.iface.setActiveLayer(table("points"))
    desktop.find("macroseis_plot").trigger()
    dock = desktop.find("macroseisDock")
    desktop.wait(lambda: len(dock.plot.xy))
    assert (dock.controls.lon.value(), dock.controls.lat.value()) == (-8.7, 39)
    dock.controls.laws.setCheckedItems(["allen_2012", "bakun_2006"])
    dock.controls.basins.setLayer(desktop.layer("Mine"))
    desktop.picture(desktop.window, "small")
    assert dock.minimumSizeHint().height() < 250
    assert dock.plot.axes.bbox.height > 100


def untick(desktop, given):
    folder = desktop.folder / "cut_short"
    desktop.dialog("study", {**given, "OUTPUT": str(folder)}).runButton().click()
    desktop.wait(lambda: list(folder.glob(".macroseis-draft*/new/study.gpkg")))
    assert qgis.utils.unloadPlugin("macroseis")
    desktop.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert not folder.exists()


def steps(desktop):
    desktop.install()
    desktop.lend_tests()
    from macroseis.tests.recipes import BENAVENTE, ORIGIN

    file, folder = desktop.folder / "felt.csv", desktop.folder / "study"
    file.write_text("\n".join(Path(BENAVENTE).read_text().splitlines()[:61]))
    given = {"INPUT": str(file), **ORIGIN}
    desktop.study(**given, OUTPUT=str(folder))
    revise(desktop, folder)
    preselection(desktop)
    small_screen(desktop)
    print_later(desktop, folder)
    untick(desktop, given)

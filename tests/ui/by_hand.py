"""Reports are placed, and isoseismals drawn, with the mouse and the keyboard."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QPushButton

TOWNS = (
    "Granada,VII Motril,VII Antequera,VI Almuñécar,VII Nerja,VII Málaga,VII Archidona,VI Guadix,V"
)
HAMLETS = "Cortijo Uno,IX", "Zafaraya Alta,IX", "Cortijo Tres,VIII", "Cortijo Cuatro,VII"
LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def table(name):
    layers = QgsProject.instance().mapLayers().values()
    return next(x for x in layers if x.source().endswith(f"layername={name}"))


def places(layer):
    return {
        row["place"]: row.geometry().asPoint() for row in layer.getFeatures() if row.hasGeometry()
    }


def click(desktop, lon, lat, button=LEFT):
    from macroseis.processing.layers.coordinates import wgs84

    canvas = desktop.iface.mapCanvas()
    crs = canvas.mapSettings().destinationCrs()
    place = QgsCoordinateTransform(wgs84(), crs, QgsProject.instance()).transform(
        QgsPointXY(lon, lat)
    )
    pixel = canvas.getCoordinateTransform().transform(place)
    QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))


def enter(box, text):
    box.setText(text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def place_the_rest(desktop, file, folder):
    from macroseis.tests.layers import run_algorithm

    assert "Cortijo Uno" in (folder / "report.html").read_text("utf-8").partition("<img")[0]
    desktop.find("macroseis_place").trigger()
    panel = desktop.find("macroseisPlacePanel")
    desktop.wait()

    def listed():
        return [panel.reports.item(k).text() for k in range(panel.reports.count())]

    before = listed()
    assert before[:3] == ["IX  Cortijo Uno", "IX  Zafaraya Alta", "VIII  Cortijo Tres"], before
    panel.buttons["aside"].click()
    assert listed() == before[1:]
    panel.buttons["undo"].click()
    assert listed() == before
    panel.buttons["click"].click()
    click(desktop, -3.9, 36.95)
    assert panel.candidates.item(0).text().startswith("Zafarraya")
    panel.candidates.setCurrentRow(0)
    desktop.picture(desktop.window, "placing")
    panel.buttons["take"].click()
    enter(panel.search, "Jayena")
    panel.candidates.setCurrentRow(0)
    panel.buttons["take"].click()
    panel.reports.setCurrentRow(listed().index("VII  Cortijo Cuatro"))
    enter(panel.typed, "somewhere")
    enter(panel.typed, "-4,25 37,05")
    panel.reports.setCurrentRow(listed().index("V  Cortijo Cinco"))
    panel.buttons["aside"].click()
    bar = desktop.iface.messageBar()
    bar.clearWidgets()
    panel.buttons["update"].click()
    desktop.wait(lambda: any(item.title() == "Macroseis" for item in bar.items()))
    assert "The study is finished." in [item.text() for item in bar.items()]
    assert not [line for line in listed() if "Cortijo" in line]
    again = run_algorithm("importintensities", INPUT=file, GAZETTEER=str(folder / "my_places.csv"))
    expected = (-3.9, 36.95), (-4.14, 36.97), (-3.82, 36.95), (-4.25, 37.05)
    for found in (places(table("residuals")), places(again["OUTPUT"])):
        assert "Cortijo Cinco" not in found
        for hamlet, place in zip(HAMLETS, expected):
            assert tuple(found[hamlet.split(",")[0]]) == pytest.approx(place, abs=0.02)
    panel.close()


def draw(desktop):
    from macroseis.core.geometry.geodesy import destination

    degrees, timer = ["VIII", "VII", "VI"], QTimer()

    def fill_in():
        for form in QApplication.topLevelWidgets():
            if form.inherits("QgsAttributeDialog") and form.isVisible():
                box = form.findChild(QComboBox, "intensity")
                box.setCurrentIndex(box.findText(degrees.pop(0)))
                form.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).click()

    timer.timeout.connect(fill_in)
    timer.start(100)
    desktop.find("macroseis_draw").trigger()
    layer = desktop.iface.activeLayer()
    for count, (km, sweep) in enumerate(((12, 355), (25, 355), (45, 180)), 1):
        for lon, lat in zip(*destination(-3.9, 37, np.linspace(-90, sweep - 90, 30), km)):
            click(desktop, lon, lat)
        click(desktop, lon, lat, RIGHT)
        desktop.wait(lambda count=count: layer.featureCount() == count)
    timer.stop()
    desktop.picture(desktop.window, "drawing")
    known = set(QgsProject.instance().mapLayers())
    desktop.find("macroseis_measure").trigger()
    (new,) = set(QgsProject.instance().mapLayers()) - known
    (row,) = QgsProject.instance().mapLayer(new).getFeatures()
    assert [row["r_8"], row["r_7"], row["r_6"]] == pytest.approx([12, 25, 45], rel=0.05)
    assert row["tendency"] == "medium" and "VI is open" in row["warning"]


def one_map(desktop):
    from macroseis.tests.recipes import BENAVENTE

    with desktop.answering("Discard"):
        desktop.iface.newProject(False)
    bar = desktop.iface.messageBar()
    bar.clearWidgets()
    values = {"INPUT": BENAVENTE, "LAW": "bakun_2006"}
    desktop.from_menu("map_location", lambda d: desktop.press_run(desktop.fill(d, **values)))
    desktop.wait(lambda: any(item.text() == "The map is finished." for item in bar.items()))
    desktop.picture(desktop.window, "one_map")
    assert 50_000 < desktop.iface.mapCanvas().scale() < 3_000_000
    offered = [b.text() for item in bar.items() for b in item.findChildren(QPushButton)]
    assert "Open its figure" in offered


def steps(desktop):
    desktop.install()
    desktop.lend_tests()
    desktop.window.resize(1366, 768)
    file, folder = desktop.folder / "names.csv", desktop.folder / "study"
    lines = ["place,intensity", *TOWNS.split(), *HAMLETS, "Cortijo Cinco,V"]
    file.write_text("\n".join(lines), "utf-8")
    desktop.study(
        INPUT=str(file), EPICENTRE="-3.98,36.96 [EPSG:4326]", SIZE=6.5, OUTPUT=str(folder)
    )
    place_the_rest(desktop, file, folder)
    draw(desktop)
    QgsProject.instance().mapLayersByName("Drawn isoseismals")[0].commitChanges()
    one_map(desktop)

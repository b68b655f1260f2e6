"""A new user's first minutes, run inside the desktop by test_desktop.py."""

import sys
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
TRUE_LAW = "macroseis_iberia_large"  # which the example was simulated with


def example(desktop):
    desktop.find("macroseis_example").trigger()
    project = QgsProject.instance()
    assert len(project.layoutManager().layouts()) == 3
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert len(desktop.layer("Attenuation").renderer().categories()) == 6


def dialogs(desktop):
    project, felt = QgsProject.instance(), desktop.layer("Intensity (simulated)")
    desktop.iface.setActiveLayer(felt)
    dialog = desktop.dialog("locate", {"POINTS": felt})
    laws = dialog.mainWidget().wrappers["LAW"].wrappedWidget()
    assert laws.currentData() == "auto"
    assert "Portugal; Mw 4.4 to 6.2" in laws.itemText(laws.findData("le_goff_2014"))
    laws.setCurrentIndex(laws.findData(TRUE_LAW))
    results = desktop.press_run(dialog)
    centre = project.mapLayer(results["CENTRE"])
    assert abs(next(centre.getFeatures())["mi"] - 6) < 0.15
    assert centre.labelsEnabled()
    dialog = desktop.dialog(
        "ranklaws",
        {
            "POINTS": felt,
            "EVENTS": centre,
            "EVENTS_SIZE_FIELD": "mi",
            "LAWS": ["allen_2012", TRUE_LAW],
        },
    )
    ranking = project.mapLayer(desktop.press_run(dialog)["OUTPUT"])
    assert [row["law"] for row in ranking.getFeatures()] == [TRUE_LAW, "allen_2012"]
    desktop.press_run(
        desktop.dialog("printlayout", {"LAYERS": [felt.id(), centre.id()], "DPI": 50})
    )
    assert len(project.layoutManager().layouts()) == 4
    file = next(Path(QgsApplication.qgisSettingsDirPath()).rglob("benavente_simulated.csv"))
    desktop.press_run(desktop.dialog("File to location and residuals", {"INPUT": str(file)}))
    assert len(project.layoutManager().layouts()) == 5


def drag(plot, *corners):
    QApplication.processEvents()
    plot.draw()  # which settles the axes' place
    pixels = plot.axes.transData.transform(corners)
    pixels[:, 1] = plot.figure.bbox.height - pixels[:, 1]
    ends = [QPoint(int(x), int(y)) for x, y in pixels / plot.devicePixelRatioF()]
    QTest.mousePress(plot, LEFT, PLAIN, ends[0])
    QApplication.sendEvent(
        plot, QMouseEvent(QEvent.Type.MouseMove, QPointF(ends[1]), LEFT, LEFT, PLAIN)
    )
    QTest.mouseRelease(plot, LEFT, PLAIN, ends[1])


def selecting(desktop, dock, felt):
    drag(dock.plot, (dock.plot.xy[:, 0].min() * 0.9, 7.75), (dock.plot.xy[:, 0].max(), 10.2))
    assert felt.selectedFeatureCount() > 10
    wrong = set(felt.selectedFeatureIds()) ^ {f.id() for f in felt.getFeatures("intensity >= 8")}
    assert not wrong, [felt.getFeature(k)["intensity"] for k in wrong]
    felt.selectByExpression("intensity = 6")
    assert set(dock.plot.marks.get_ydata()) == {6}
    assert len(dock.plot.marks.get_ydata()) == felt.selectedFeatureCount()


def trying(desktop, dock):
    form, canvas, before = dock.controls, desktop.iface.mapCanvas(), dock.status.text()
    form.pick.click()
    QTest.mouseClick(
        canvas.viewport(), LEFT, PLAIN, QPoint(canvas.width() // 3, canvas.height() // 2)
    )
    assert dock.status.text() != before
    place = canvas.mapSettings().mapToLayerCoordinates(
        desktop.layer("Attenuation"),
        QgsPointXY(
            canvas.getCoordinateTransform().toMapCoordinates(
                canvas.width() // 3, canvas.height() // 2
            )
        ),
    )
    assert np.allclose([form.lon.value(), form.lat.value()], [place.x(), place.y()], atol=0.05)
    form.laws.setCheckedItems(["allen_2012"])
    form.magnitude.setValue(5.5)
    form.basins.setLayer(desktop.layer("Basins (schematic)"))
    desktop.wait()
    legend = [text.get_text() for text in dock.plot.axes.get_legend().get_texts()]
    assert {"allen_2012, Mw 5.50", "le_goff_2014, Mw 5.50", "Sado (schematic)"} <= set(legend)
    dock.plot.draw()
    assert dock.plot.axes.get_legend().get_window_extent().y1 < dock.plot.axes.bbox.y0
    for suffix, start in (("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")):
        dock.plot.export(desktop.folder / f"plot.{suffix}")
        assert (desktop.folder / f"plot.{suffix}").read_bytes().startswith(start)


def editing(desktop, dock, felt):
    count = len(dock.plot.xy)
    felt.startEditing()
    felt.deleteFeature(1)
    felt.changeAttributeValue(2, felt.fields().lookupField("intensity"), None)
    desktop.wait(lambda: len(dock.plot.xy) == count - 2)
    felt.rollBack()
    desktop.wait(lambda: len(dock.plot.xy) == count)
    QgsProject.instance().removeMapLayers([desktop.layer("Basins (schematic)").id(), felt.id()])
    desktop.wait()
    QgsProject.instance().removeAllMapLayers()
    desktop.wait(lambda: len(dock.plot.xy) == 0)


def plot(desktop):
    felt = desktop.layer("Intensity (simulated)")
    desktop.iface.setActiveLayer(felt)
    desktop.find("macroseis_plot").trigger()
    dock = desktop.find("macroseisDock")
    desktop.wait(lambda: len(dock.plot.xy) == felt.featureCount())
    desktop.wait()
    assert "le_goff_2014: MI 5." in dock.status.text()
    selecting(desktop, dock, felt)
    trying(desktop, dock)
    editing(desktop, dock, felt)


def reloading(desktop, items):
    registry, canvas = QgsApplication.processingRegistry(), desktop.iface.mapCanvas()
    count = len(registry.providerById("macroseis").algorithms())
    assert qgis.utils.unloadPlugin("macroseis")
    desktop.wait()
    assert registry.providerById("macroseis") is None
    for name in ("macroseisMenu", "macroseisToolbar", "macroseisDock", "macroseis_example"):
        assert desktop.find(name) is None, name
    assert len(canvas.scene().items()) <= items
    left = [module for name, module in sys.modules.items() if name.startswith("macroseis")]
    assert all(hasattr(module, "__path__") for module in left), left  # folders hold no code
    QgsProject.instance().clear()
    assert qgis.utils.loadPlugin("macroseis")
    assert qgis.utils.startPlugin("macroseis")
    assert len(registry.providerById("macroseis").algorithms()) == count
    example(desktop)
    desktop.find("macroseis_plot").trigger()
    desktop.wait(lambda: len(desktop.find("macroseisDock").plot.xy) > 0)


def both_orders(desktop):
    """QGIS unloads plugins in the order in which it loaded them, so either may go first."""
    for order in (("processing", "macroseis"), ("macroseis", "processing")):
        for name in order:
            assert qgis.utils.unloadPlugin(name)
        desktop.wait()
        for name in order:
            assert qgis.utils.loadPlugin(name)
            assert qgis.utils.startPlugin(name)
        assert desktop.find("macroseis_study") is not None


def steps(desktop):
    desktop.install()
    example(desktop)
    dialogs(desktop)
    items = len(desktop.iface.mapCanvas().scene().items())
    plot(desktop)
    reloading(desktop, items)
    both_orders(desktop)

"""What the printed page shows, read from its pixels and its items."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage
from scipy import ndimage

from macroseis.processing.styles import colours
from macroseis.tests.layers import EXAMPLE, iberian_radii

DPI = 300


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    data = image.constBits().asstring(image.bytesPerLine() * image.height())
    return np.frombuffer(data, np.uint32).reshape(image.height(), -1) & 0xFFFFFF


def printed(layout, item="map"):
    """The colours of one item of a page, as whole numbers."""
    layout.itemById("map").grid().setEnabled(False)  # its hairlines would cut marks in two
    page = pixels(QgsLayoutExporter(layout).renderPageToImage(0, QSize(), DPI))
    box = layout.itemById(item).mapRectToScene(layout.itemById(item).rect())
    left, top, right, bottom = (round(mm * DPI / 25.4) for mm in box.getCoords())
    return page[top:bottom, left:right]


def code(colour):
    return int(colour[1:], 16)


def marks(page, colour, least_mm2):
    patch = ndimage.label(page == code(colour))[0]
    return int((np.bincount(patch.ravel())[1:] > least_mm2 * (DPI / 25.4) ** 2).sum())


def layout_of(found):
    return QgsProject.instance().layoutManager().layoutByName(found["LAYOUT"])


def study_layouts(found):
    assert QgsProject.instance().read(found["PROJECT"])
    return {
        x.name().rpartition(": ")[2].lower(): x
        for x in QgsProject.instance().layoutManager().layouts()
    }


def test_each_of_the_131_classified_epicentres_is_on_the_printed_map(run, tmp_path):
    found = run("study", INPUT=EXAMPLE / "isoseismal_radii.csv", OUTPUT=tmp_path)
    (layout,) = study_layouts(found).values()
    page = printed(layout)
    assert [marks(page, colour, 1.5) for colour in colours.TENDENCY] == [25, 40, 24, 16, 26]
    assert layout.itemById("facts").text() == "131 classified earthquakes"
    assert "radii" in " ".join(file.name for file in Path(tmp_path, "figures").glob("plot_*"))
    # Each region has one colour, which is the legend's, on land and at sea.
    legend, kinds = printed(layout, "legend"), np.unique(page, return_counts=True)
    broad = set(kinds[0][kinds[1] > 0.004 * page.size].tolist()) - {0xFFFFFF, code("#e4e3df")}
    assert len(broad) >= 4
    assert broad <= set(np.unique(legend).tolist())


def test_a_narrow_figure_drops_no_epicentre_either(run):
    classified = run("classifytendency", INPUT=iberian_radii())["OUTPUT"]
    page = printed(layout_of(run("printlayout", LAYERS=[classified], WIDTH="one_column", DPI=30)))
    assert [marks(page, colour, 0.5) for colour in colours.TENDENCY] == [25, 40, 24, 16, 26]


@pytest.mark.parametrize("width", ["two_column", "one_column"])
def test_the_map_takes_the_page(run, width):
    felt = run("importintensities", INPUT=EXAMPLE / "benavente_simulated.csv")["OUTPUT"]
    made = run("bakunwentworth", "CONFIDENCE", "MI_CONTOURS", POINTS=felt)
    layers = [felt, made["CENTRE"], made["CONFIDENCE"], made["MI_CONTOURS"]]
    layout = layout_of(run("printlayout", LAYERS=layers, WIDTH=width, CAPTIONED=False, DPI=30))
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 30)  # which sizes the legend
    page, legend = layout.pageCollection().page(0).rect(), layout.itemById("legend")
    assert layout.itemById("map").rect().width() > 0.9 * page.width()
    assert legend.sceneBoundingRect().right() <= page.width()
    assert legend.rect().height() < (0.11 if width == "two_column" else 0.25) * page.height()

"""What the printed page shows, read from its pixels and its items."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingUtils,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage
from scipy import ndimage

from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.towns import known_towns
from macroseis.processing.layers.coordinates import Reprojection
from macroseis.processing.styles import colours
from macroseis.tests import simulate
from macroseis.tests.layers import (
    EXAMPLE,
    TEMP,
    box,
    column,
    geometries,
    iberian_radii,
    layer,
    lonlat,
    points,
    rows,
)
from macroseis.tests.recipes import BASINS, BENAVENTE, ORIGIN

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
    paper_frame_and_land = {0xFFFFFF, 0, code("#e4e3df")}
    broad = set(kinds[0][kinds[1] > 0.004 * page.size].tolist()) - paper_frame_and_land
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


def on_the_canvas(subject):
    """The colours that the project's visible layers give, over the extent of one."""
    settings = QgsMapSettings()
    settings.setLayers(QgsProject.instance().layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(subject.crs())
    settings.setExtent(subject.extent())
    settings.setOutputSize(QSize(900, 900))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return pixels(job.renderedImage())


def test_on_the_canvas_the_bands_keep_their_colours_over_the_users_basins(run):
    import processing

    basins = QgsVectorLayer(BASINS, "Mine")
    basins.renderer().symbol().setColor(QColor("#e5b636"))
    QgsProject.instance().addMapLayer(basins)
    given = {"POINTS": run("importintensities", INPUT=BENAVENTE)["OUTPUT"], "BASINS": basins}
    outputs = dict.fromkeys(("SURFACE", "BANDS", "BASIN_STATS", "MAPPED"), TEMP)
    made = processing.runAndLoadResults(
        "macroseis:interpolateresiduals", {**given, **ORIGIN, **outputs}
    )
    bands = QgsProject.instance().mapLayer(made["BANDS"])
    legend = {own.color().rgb() & 0xFFFFFF for own in bands.renderer().symbols(QgsRenderContext())}
    canvas = on_the_canvas(basins)
    flat = ndimage.minimum_filter(canvas, 2) == ndimage.maximum_filter(canvas, 2)  # no line's edge
    seen, counts = np.unique(canvas[flat], return_counts=True)
    broad = set(seen[counts > 0.005 * counts.sum()].tolist())
    assert len(broad & legend) >= 2
    assert broad <= legend | {0xFFFFFF, 0xE5B636}


def test_on_the_canvas_the_classified_epicentres_stay_over_their_regions(run):
    import processing

    made = processing.runAndLoadResults(
        "macroseis:classifytendency", {"INPUT": iberian_radii(), "OUTPUT": TEMP}
    )
    processing.runAndLoadResults("macroseis:regionalise", {"INPUT": made["OUTPUT"], "OUTPUT": TEMP})
    epicentres, regions = QgsProject.instance().layerTreeRoot().checkedLayers()
    assert epicentres.id() == made["OUTPUT"]
    assert set(map(code, colours.TENDENCY)) <= set(np.unique(on_the_canvas(regions)).tolist())


def test_names_are_as_typed_and_a_nameless_basin_goes_by_its_reports(run):
    made = simulate.felt(np.random.default_rng(0), 200, -3.6, 37.2, noise=0.3)
    typed = "BACIA DO TEJO-SADO e da Margem Esquerda do Rio, com o Seu Aluvião"
    shapes = [box(-3.75, 37.05, -3.45, 40.5), box(-4.9, 36.9, -4.2, 37.6)]
    given = {
        "POINTS": points(made.lon, made.lat, residual=made.intensity % 1),
        "BASINS": layer("Polygon", shapes, name=[None, typed]),
    }
    found = run("interpolateresiduals", "BANDS", "BASIN_STATS", **given, CELL_KM=10)
    nameless, named = rows(found["BASIN_STATS"])
    towns = known_towns()
    own = towns.names == nameless["caption"].removeprefix("near ")
    assert towns.lat[own].min() < 37.9  # the polygon's own middle is at 38.8
    layout = layout_of(run("printlayout", LAYERS=[found["BANDS"], found["BASIN_STATS"]], DPI=30))
    texts = [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    assert f"{typed} ({named['n']})" in texts


def test_no_label_covers_the_epicentre(run):
    made = simulate.felt(np.random.default_rng(0), 40, -3.6, 37.2)
    felt = points(made.lon, made.lat, intensity=made.intensity)
    residuals = run("residuals", POINTS=felt, EPICENTRE="-3.6,37.2 [EPSG:4326]", SIZE=6)["OUTPUT"]
    around = destination(-3.6, 37.2, np.arange(0, 360, 45), 6)
    towns = points(*around, name=[f"A long name {k}" for k in range(8)])
    layout = layout_of(run("printlayout", LAYERS=[residuals], TOWNS=towns, DPI=30))
    exporter, view = QgsLayoutExporter(layout), layout.referenceMap()
    exporter.exportToImage(
        QgsProcessingUtils.generateTempFilename("a.png"), exporter.ImageExportSettings()
    )
    labels = exporter.labelingResults()[view.uuid()].allLabels()
    x, y = Reprojection(view.crs(), QgsProject.instance().transformContext()).xy(
        np.array([-3.6]), np.array([37.2])
    )
    star = QgsRectangle(x[0], y[0], x[0], y[0]).buffered(
        1.8 * view.extent().width() / view.rect().width()
    )
    assert len(labels) >= 3
    assert not [own.labelText for own in labels if own.labelRect.intersects(star)]


def test_a_catalogue_shows_its_data_and_says_what_has_no_map(run, outside, tmp_path):
    found = run("study", FOLDER=outside / "ahead-iberia", OUTPUT=tmp_path)
    layouts = study_layouts(found)
    layout = layouts["mean residual of each place"]
    assert layout.itemById("map_2") is None
    assert "mean residual of a place" in layout.itemById("notes").text()
    page = printed(layout)
    assert sum(marks(page, colours.residual(end, 0.6), 0.2) for end in (-0.6, 0.6)) > 80
    lon, lat = lonlat(f"{tmp_path}/study.gpkg|layername=stack")
    x, y = Reprojection(layout.referenceMap().crs(), QgsProject.instance().transformContext()).xy(
        lon, lat
    )
    assert np.mean([layout.referenceMap().extent().contains(*at) for at in zip(x, y)]) > 0.9
    assert not (tmp_path / "figures" / "attenuation.png").exists()
    assert "so it has no map" in Path(found["HTML"]).read_text("utf-8")


def test_1884_has_a_smooth_isoseismal_and_its_contours_fill_their_frame(run, outside, tmp_path):
    found = run("study", FOLDER=outside / "ahead-iberia/18841225_2108_000", OUTPUT=tmp_path)
    lines = f"{tmp_path}/study.gpkg|layername=outlines"
    for shape, degree in zip(geometries(lines), column(lines, "intensity")):
        for line in shape.asMultiPolyline() * (degree == 6):
            steps = np.diff([complex(p.x() * 0.8, p.y()) for p in line])
            steps = steps[np.abs(steps) > 1e-3]
            assert np.degrees(np.abs(np.angle(steps[1:] / steps[:-1]))).max(initial=0) < 45
    view = study_layouts(found)["intensity centre and rms[mi]"].referenceMap()
    radius = max(column(f"{tmp_path}/study.gpkg|layername=classic_confidence", "radius_km"))
    assert 0.45 < 2000 * radius / view.extent().height() < 0.9
    assert "too small" not in (tmp_path / "figures/rms.txt").read_text("utf-8")

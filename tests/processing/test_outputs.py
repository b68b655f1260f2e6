"""Styles, metadata, layouts, and what is left on disk."""

import pytest
from osgeo import gdal
from qgis.core import (
    QgsLayoutItemLabel,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage

from macroseis import __version__
from macroseis.tests.layers import EXAMPLE, TEMP, column, iberian_radii, opened, rows

ORIGIN = {"EPICENTRE": "-8.8,38.9 [EPSG:4326]", "SIZE": 6}


@pytest.fixture
def felt(run):
    return run("importintensities", INPUT=EXAMPLE / "benavente_simulated.csv")["OUTPUT"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_file_opens_styled_and_records_how_it_was_made(run, felt, tmp_path, suffix):
    run("residuals", POINTS=felt, OUTPUT=tmp_path / f"r.{suffix}", **ORIGIN)
    again = opened(str(tmp_path / f"r.{suffix}"))
    again.loadDefaultMetadata()
    classes = again.renderer().ranges()
    colours = [each.symbol().color() for each in classes]
    assert classes[3].lowerValue() == -classes[3].upperValue()
    assert colours[0].red() > colours[0].blue()
    assert min(colours[3].getRgb()[:3]) > 220
    for fact in (__version__, "le_goff_2014", "SIZE=6", "MIN_INTENSITY=2", "Simulated"):
        assert fact in again.metadata().abstract()
    assert suffix != "gpkg" or not list(tmp_path.glob("*.qml"))


@pytest.mark.parametrize("to_file", [False, True])
def test_outputs_load_into_the_project_styled(run, felt, tmp_path, to_file):
    import processing

    names = "CENTRE", "MI_CONTOURS", "CONFIDENCE"
    outputs = {name: str(tmp_path / f"{name}.gpkg") if to_file else TEMP for name in names}
    processing.runAndLoadResults(
        "macroseis:bakunwentworth", {"POINTS": felt, "GRID": TEMP, **outputs}
    )
    loaded = {x.metadata().title(): x for x in QgsProject.instance().mapLayers().values()}
    solid = loaded["MI contours"].renderer().symbol().symbolLayer(0)
    regions = loaded["Confidence contours of rms[MI]"].renderer().categories()
    assert solid.penStyle() == Qt.PenStyle.SolidLine
    assert loaded["MI contours"].labelsEnabled()
    assert regions[0].symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.NoBrush
    assert loaded["rms[MI] grid"].renderer().type() == "singlebandpseudocolor"
    assert all("simulated" in layer.name() for layer in loaded.values())


def test_empty_extra_outputs_stay_off_the_map(run):
    import processing

    outputs = dict.fromkeys(("OUTPUT", "EVENTS", "REJECTED"), TEMP)
    file = str(EXAMPLE / "benavente_simulated.csv")
    processing.runAndLoadResults("macroseis:importintensities", {"INPUT": file, **outputs})
    assert [x.name() for x in QgsProject.instance().mapLayers().values()] == [
        "Intensities (simulated)"
    ]


def test_a_surface_inherits_the_law_of_its_residuals(run, felt, tmp_path):
    file = run("residuals", POINTS=felt, OUTPUT=tmp_path / "r.gpkg", **ORIGIN)["OUTPUT"]
    surface = run("interpolateresiduals", POINTS=file, CELL_KM=10)["SURFACE"]
    tags = gdal.Open(surface).GetMetadata()
    assert "Le Goff" in tags["MACROSEIS_LAW"]
    assert "POINTS=r.gpkg" in tags["MACROSEIS_PARAMETERS"]
    assert "Simulated" in tags["MACROSEIS_NOTE"]


def test_the_tendency_ramp_is_ordered_in_lightness(run):
    found = run("classifytendency", INPUT=iberian_radii())["OUTPUT"]
    classes = found.renderer().categories()
    greys = [each.symbol().color().getRgb()[1] for each in classes[:5]]
    assert greys == sorted(greys)


def test_an_input_is_never_overwritten(run, felt, tmp_path):
    file = run("residuals", POINTS=felt, OUTPUT=tmp_path / "r.gpkg", **ORIGIN)["OUTPUT"]
    before = rows(file)
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        run("residuals", POINTS=file, OUTPUT=file, **ORIGIN)
    beside = f"ogr:dbname='{file}' table=\"again\" (geom)"
    assert len(rows(run("residuals", POINTS=file, OUTPUT=beside, **ORIGIN)["OUTPUT"])) == len(
        before
    )
    assert rows(f"{file}|layername=r") == before


def test_if_one_output_fails_none_is_left(run, felt, tmp_path):
    outputs = {"CENTRE": tmp_path / "c.shp", "CONFIDENCE": tmp_path / "r.gpkg"}
    (tmp_path / "taken.html").mkdir()
    with pytest.raises(QgsProcessingException, match="Cannot write REPORT"):
        run("locate", POINTS=felt, REPORT=tmp_path / "taken.html", **outputs)
    assert [file.name for file in tmp_path.iterdir()] == ["taken.html"]


def test_a_failure_takes_only_its_own_table_out_of_a_geopackage(run, felt, tmp_path):
    file = run("residuals", POINTS=felt, OUTPUT=tmp_path / "r.gpkg", **ORIGIN)["OUTPUT"]
    (tmp_path / "taken.html").mkdir()
    table = f"ogr:dbname='{file}' table=\"centre\" (geom)"
    with pytest.raises(QgsProcessingException, match="Cannot write REPORT"):
        run("locate", POINTS=felt, CENTRE=table, REPORT=tmp_path / "taken.html")
    assert not opened(f"{file}|layername=centre").isValid()
    assert len(rows(f"{file}|layername=r")) == 300


def test_a_raster_across_180_is_printed_whole(run, tmp_path):
    surface = run("scenario", "SURFACE", EPICENTRE="180,-30", SIZE=5.5)["SURFACE"]
    run("printlayout", LAYERS=[surface], OUTPUT=tmp_path / "map.png", DPI=51)
    image = QImage(str(tmp_path / "map.png"))
    west, east = (image.pixelColor(2 * (88 + mm), 2 * 85) for mm in (-20, 20))
    assert min(west.saturation(), east.saturation()) > 30


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_files_are_printed_in_their_stored_style(run, felt, tmp_path, suffix):
    file = run("residuals", POINTS=felt, OUTPUT=tmp_path / f"r.{suffix}", **ORIGIN)["OUTPUT"]
    name = run("printlayout", LAYERS=[file], OUTPUT=tmp_path / "map.png", DPI=30)["LAYOUT"]
    star, _, drawn, *_ = (
        QgsProject.instance().layoutManager().layoutByName(name).referenceMap().layers()
    )
    assert star.name() == "Epicentre"
    assert (drawn.name(), drawn.renderer().type()) == ("Residuals", "graduatedSymbol")


def test_a_layout_has_its_parts_and_stays_editable(run, felt, tmp_path):
    found = run("bakunwentworth", "MI_CONTOURS", "GRID", POINTS=felt)
    layers = [found["MI_CONTOURS"], found["GRID"], felt, found["CENTRE"]]
    files = {"OUTPUT": tmp_path / "map.pdf", "PROJECT": tmp_path / "map.qgz"}
    name = run("printlayout", LAYERS=layers, TITLE="A [% 1 + 1 %] <b>", **files)["LAYOUT"]
    assert files["OUTPUT"].read_bytes().startswith(b"%PDF")
    saved = QgsProject()
    assert saved.read(str(files["PROJECT"]))
    for project in (QgsProject.instance(), saved):
        layout = project.layoutManager().layoutByName(name)
        texts = {
            i.id(): i.currentText() for i in layout.items() if isinstance(i, QgsLayoutItemLabel)
        }
        assert "1 + 1" in texts["title"]
        assert "simulated" in texts["title"]
        assert "Le Goff et al. (2014)" in texts["notes"]
        assert layout.itemById("scale") is not None
        view = layout.referenceMap()
        assert view.grid().enabled()
        base = ("Places", "Coast", "Land", "Kept clear of labels")
        centre, points, _, grid = (x for x in view.layers() if x.name() not in base)
        assert column(centre, "n") == [300]
        assert {"VII", "VII–VIII"} <= {c.label() for c in points.renderer().categories()}
        assert isinstance(grid, QgsRasterLayer)
        assert grid.renderer().type() == "singlebandpseudocolor"

import json
import re
import shlex

import pytest
from osgeo import gdal
from qgis.core import QgsLayoutItemLabel, QgsProcessingException, QgsProject

from macroseis.core.analysis import sources
from macroseis.core.geometry.polygons import disc
from macroseis.core.laws.catalogue import get_law
from macroseis.tests.layers import EXAMPLE, Log, geometries, layer, points, rows
from macroseis.tests.recipes import ORIGIN
from macroseis.tests.studies import caption, simulated_study


def texts(layout):
    return {i.id(): i.currentText() for i in layout.items() if isinstance(i, QgsLayoutItemLabel)}


def test_a_real_file_gives_a_whole_study_that_can_be_moved(run, outside, tmp_path):
    file = next(outside.glob("ahead-iberia/1755*/*dat.xml"))
    run("study", INPUT=file, BASINS=outside / "lower-tagus/aluviao.geojson", OUTPUT=tmp_path / "a")
    folder = (tmp_path / "a").rename(tmp_path / "moved")
    assert {f.name for f in folder.glob("[!.]*")} == {
        "study.gpkg",
        "study.qgz",
        "report.html",
        "figures",
        "rasters",
        "inputs",
        "tables",
    }
    assert {f.suffix for f in (folder / "figures").iterdir()} == {".pdf", ".png", ".svg", ".txt"}
    project = QgsProject()
    assert project.read(str(folder / "study.qgz"))
    assert all(x.isValid() for x in project.mapLayers().values())
    assert project.mapLayersByName("Epicentre")[0].featureCount() == 1
    layouts = project.layoutManager().layouts()
    assert len(layouts) == 4
    assert all(texts(x)["title"].startswith("Lisboa, 1755-11-01") for x in layouts)
    report = (folder / "report.html").read_text()
    assert len(re.findall('class="lead"', report)) >= 4
    assert "not done" not in report
    assert "The reports cannot tell I0" in report  # none lies within 100 km
    (dots,) = project.mapLayersByName("Residual at a point")
    classes = dots.renderer().ranges()
    assert [c.symbol().angle() for c in classes] == [180 * (c.upperValue() < 0) for c in classes]
    assert f"run study {shlex.quote(f'INPUT={file}')}" in report.replace("&#x27;", "'")


@pytest.mark.usefixtures("undrawn")
def test_a_catalogue_gets_its_own_results(run, outside, tmp_path):
    files = [str(next(outside.glob(f"ahead-iberia/{y}*/*dat.xml"))) for y in (1428, 1858, 1169)]
    run("study", INPUT=files, OUTPUT=tmp_path)
    assert len(rows(f"{tmp_path}/study.gpkg|layername=centre")) == 3
    assert rows(f"{tmp_path}/study.gpkg|layername=maximum")
    assert (
        "Regions: not done. 2 classified events are too few"
        in (tmp_path / "report.html").read_text()
    )


@pytest.mark.usefixtures("undrawn")
def test_a_file_with_no_origin_is_located_once_for_every_step(run, outside, tmp_path, monkeypatch):
    calls, locating = [], sources.from_reports
    monkeypatch.setattr(
        sources, "from_reports", lambda *a, **k: calls.append(a) or locating(*a, **k)
    )
    run("study", INPUT=outside / "lorca/stationlist.json", OUTPUT=tmp_path)
    # The table of variants locates it again, each time with another law or with fewer reports.
    assert sum(len(call[1]) == len(calls[0][1]) and call[4] is None for call in calls) == 1
    tables = (f"{tmp_path}/study.gpkg|layername={t}" for t in ("centre", "radii", "tendency"))
    assert len({place.asWkt(6) for (place,) in map(geometries, tables)}) == 1
    assert "No origin was given" in (tmp_path / "report.html").read_text()
    (drawn,), (classed,) = (
        rows(f"{tmp_path}/study.gpkg|layername={t}") for t in ("radii", "tendency")
    )
    assert drawn["r_5"] == classed["r_5"] > 0


@pytest.mark.usefixtures("undrawn")
def test_a_folders_rupture_is_used_and_is_no_failed_table(run, outside, tmp_path):
    run("study", FOLDER=outside / "el-mayor", OUTPUT=tmp_path)
    assert "Not imported" not in (tmp_path / "report.html").read_text()
    laws = {row["law"] for row in rows(f"{tmp_path}/study.gpkg|layername=residuals")} - {None}
    assert [get_law(law).is_finite for law in laws] == [True]
    project = QgsProject()
    project.read(str(tmp_path / "study.qgz"))
    shore, first, *_ = project.layerTreeRoot().children()
    assert shore.name() == "Borders"
    order = [x.name() for x in first.findLayers()]
    assert order.index("Rupture") < order.index("Isoseismals")


@pytest.mark.parametrize(("south", "hidden"), [(39.99, True), (39.7, False)])
def test_a_parallel_at_the_corner_has_no_label(run, tmp_path, south, hidden):
    given = {"EXTENT": f"-6,-3,{south},42.4 [EPSG:4326]", "OUTPUT": tmp_path / "map.pdf"}
    name = run("printlayout", LAYERS=[points([-4], [41])], **given)["LAYOUT"]
    grid = QgsProject.instance().layoutManager().layoutByName(name).referenceMap().grid()
    assert ("'y', 40.0" in grid.annotationExpression()) == hidden


def test_too_few_points_are_told_and_a_study_replaces_only_its_own(run, tmp_path):
    given = points([-4, -4.1], [40, 40.1], grade=["VI", "<b>"])
    for _ in range(2):
        run("study", POINTS=given, INTENSITY_FIELD="grade", OUTPUT=tmp_path)
    report = (tmp_path / "report.html").read_text()
    assert "These data cannot tell" in report
    assert "too few points" in report
    assert "intensity &#x27;&lt;b&gt;&#x27; cannot be read" in report
    assert report.count("<b>") == report.count("</b>")
    assert "Location: not done. The layer gives no location" in report
    assert not re.search("Tables and plots|five attenuation tendencies", report)
    assert (tmp_path / "figures/isoseismals.png").is_file()  # of the reports alone
    (tmp_path / "report.html").write_text("mine")
    with pytest.raises(QgsProcessingException, match="no earlier study"):
        run("study", POINTS=given, OUTPUT=tmp_path)
    assert (tmp_path / "report.html").read_text() == "mine"


@pytest.mark.usefixtures("undrawn")
def test_a_cancelled_study_leaves_nothing(run, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda done: done > 15 and log.cancel())
    run("study", INPUT=EXAMPLE / "benavente_simulated.csv", OUTPUT=tmp_path / "a", feedback=log)
    assert list(tmp_path.iterdir()) == []


def test_a_figure_has_its_width_its_formats_and_the_users_base_map(run, outside, tmp_path):
    felt = run("importintensities", INPUT=outside / "northridge/dyfi_dat.xml")["OUTPUT"]
    base = {
        "COAST": outside / "northridge/basins.geojson",
        "FAULTS": layer("LineString", ["LINESTRING(-119 34,-118 34.5)"]),
        "HILLSHADE": outside / "northridge/md30_gmted_gmt.grd",
    }
    for suffix in ("svg", "tif"):
        file = tmp_path / f"map.{suffix}"
        name = run("printlayout", LAYERS=[felt], WIDTH="one_column", DPI=127, OUTPUT=file, **base)[
            "LAYOUT"
        ]
    assert 'width="8' in (tmp_path / "map.svg").read_text()[:400]
    assert gdal.Open(str(file)).RasterXSize == 88 * 5
    layout = QgsProject.instance().layoutManager().layoutByName(name)
    assert "Faults" in [x.name() for x in layout.referenceMap().layers()]
    assert "outside the frame" in texts(layout)["notes"]
    assert "Natural Earth" not in texts(layout)["notes"]


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize("origin", [{}, ORIGIN], ids=["located", "given"])
def test_a_typed_name_date_and_scale_are_said_once(run, tmp_path, origin):
    study = simulated_study(tmp_path, NAME="Ribatejo", DATE="1909-04-23", SCALE="MSK-64", **origin)
    first = caption(study, "isoseismals")
    assert "Ribatejo" in first and "1909" in first and "MSK-64" in first
    run("updatestudy", STUDY=study)
    assert caption(study, "isoseismals") == first


@pytest.mark.usefixtures("undrawn")
def test_a_study_closes_a_small_gap_in_a_drawn_isoseismal(run, tmp_path):
    features = [
        {
            "type": "Feature",
            "properties": {"grado": degree},
            "geometry": {"type": "LineString", "coordinates": disc(-4, 37, km).exterior.coords[:n]},
        }
        for degree, km, n in (("VIII", 13, 357), ("VII", 30, 361), ("VI", 55, 361))
    ]
    file = tmp_path / "drawn.geojson"
    file.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    run("study", INPUT=file, OUTPUT=tmp_path / "study")
    (row,) = rows(f"{tmp_path}/study/study.gpkg|layername=drawn_radii")
    assert [row["r_8"], row["r_7"], row["r_6"]] == pytest.approx([13, 30, 55], rel=2e-3)
    assert "closed across a gap" in (tmp_path / "study/report.html").read_text("utf-8")

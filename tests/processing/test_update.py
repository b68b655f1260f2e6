"""A study that is edited and updated, on simulated reports."""

import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemLabel,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QColor

from macroseis.processing.compat import make_field
from macroseis.processing.layers.containers import copy_layer
from macroseis.tests.layers import (
    Log,
    box,
    column,
    layer,
    lonlat,
    opened,
    rows,
    table,
)
from macroseis.tests.recipes import BASINS, ORIGIN
from macroseis.tests.studies import (
    edit,
    layout_of,
    move,
    own,
    pixels,
    recolour,
    reports_in,
    simulated_study,
)


@pytest.fixture(scope="module")
def original(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    basins = shutil.copy(BASINS, folder)
    simulated_study(folder, BASINS=basins, NOTE="Our archive", **ORIGIN)
    Path(basins).unlink()
    return folder


@pytest.fixture
def study(original, tmp_path):
    """A copy, as a colleague would have it."""
    return shutil.copytree(original / "study", tmp_path / "sent")


@pytest.mark.usefixtures("undrawn")
def test_the_answers_are_those_of_a_new_study_of_the_corrected_data(run, study, tmp_path):
    edit(study, "points", 1, intensity=9.0)
    edit(study, "points", 2, set_aside="a doubtful source")
    move(study, "points", 3, "POINT(-8.5 39.1)")
    move(study, "earthquakes", 1, "POINT(-8.7 39)")
    reports, added = own(study, "points"), QgsFeature(own(study, "points").fields())
    added.setGeometry(QgsGeometry.fromWkt("POINT(-8.2 38.5)"))
    added["intensity"] = 6.0
    assert reports.dataProvider().deleteFeatures([4])
    assert reports.dataProvider().addFeature(added)
    project = QgsProject()
    project.read(str(study / "study.qgz"))
    assert reports_in(project).setSubsetString("fid <> 5")
    project.write()
    project.clear()
    found = run("updatestudy", STUDY=study)

    assert reports.setSubsetString("fid NOT IN (2, 5)")
    lines = map("{},{},{}".format, *lonlat(reports), column(reports, "intensity"))
    (tmp_path / "again.csv").write_text("\n".join(["lon,lat,intensity", *lines]))
    given = {"EPICENTRE": "-8.7,39 [EPSG:4326]", "SIZE": 6, "BASINS": BASINS}
    run("study", INPUT=tmp_path / "again.csv", OUTPUT=tmp_path / "new", **given)
    for name, field in (
        ("centre", "mi"),
        ("residuals", "residual"),
        ("radii", "r_7"),
        ("basins", "contrast"),
    ):
        ours, theirs = (column(own(folder, name), field) for folder in (study, tmp_path / "new"))
        assert ours == pytest.approx(theirs, abs=1e-6), name
    methods = Path(found["HTML"]).read_text("utf-8").partition("<h2>Methods")[2]
    for words in ("corrected (1)", "→ IX", "moved (1)", "added (1)", "deleted (1)", "aside (1)"):
        assert words in methods
    assert "filtered out (1)" in methods
    assert "was moved 14.1 km" in methods
    assert '<th class="text">before' in Path(found["HTML"]).read_text("utf-8")
    assert own(study, "points").featureCount() == 60
    assert "Our archive" in (study / "figures/rms.txt").read_text("utf-8")
    assert not list(study.glob("earlier-*"))


def test_the_users_work_stays_through_two_updates(run, study):
    copy_layer(table(remark=["mine"]), study / "study.gpkg", "notes")
    centre = own(study, "centre")
    centre.dataProvider().addAttributes([make_field("opinion", str)])
    edit(study, "centre", 1, opinion="too far east")
    edit(study, "labels", 1, name="Minha Aldeia")
    copy_layer(layer("Polygon", [box(-8.4, 38.6, -8.2, 38.8)]), study / "quarry.gpkg", "quarry")
    project = QgsProject()
    project.read(str(study / "study.qgz"))
    recolour(reports_in(project), "#ff00ff")
    quarry = project.addMapLayer(opened(str(study / "quarry.gpkg"), "Quarry"))
    quarry.renderer().symbol().setColor(QColor("#00ff00"))
    layout = layout_of(project, "isoseismals")
    layout.itemById("title").setText("Benavente, revised")
    extent = QgsRectangle(layout.itemById("map").extent())
    extent.scale(0.8)
    layout.itemById("map").zoomToExtent(extent)
    label = QgsLayoutItemLabel(layout)
    label.setId("mine")
    layout.addLayoutItem(label)
    poster = QgsPrintLayout(project)
    poster.initializeDefaults()
    poster.setName("Poster")
    project.layoutManager().addLayout(poster)
    project.write()
    project.clear()
    for size in (6.1, 6.2):
        edit(study, "points", 1, intensity=11.0)
        run("updatestudy", STUDY=study, SIZE=size)
        project.read(str(study / "study.qgz"))
        assert all(x.isValid() for x in project.mapLayers().values())
        layout = layout_of(project, "isoseismals")
        assert layout.itemById("map").extent().width() == pytest.approx(extent.width())
        assert layout.itemById("mine") is not None
        assert "XI" in [c.label() for c in reports_in(project).renderer().categories()]
        caption = (study / "figures/isoseismals.txt").read_text("utf-8")
        assert caption.startswith("Benavente, revised")
        assert f"M {size}" in caption
        project.clear()
        assert pixels(study / "figures/isoseismals.png", "#ff00ff") > 3000
        assert pixels(study / "figures/isoseismals.png", "#00ff00") > 3000
    assert (study / "figures/own_Poster.pdf").exists()
    assert column(own(study, "notes"), "remark") == ["mine"]
    assert column(own(study, "centre"), "opinion") == ["too far east"]
    assert rows(own(study, "labels"))[0]["name"] == "Minha Aldeia"
    assert not list(study.glob("earlier-*"))


@pytest.mark.usefixtures("undrawn")
def test_a_redrawn_basin_a_dragged_mark_and_a_new_setting_count(run, study):
    move(study, "basins", 1, box(-9.3, 38.3, -8.0, 39.6).replace("POLYGON", "MULTIPOLYGON(") + ")")
    before = column(own(study, "basins"), "n")
    (mark,) = (t for t in ("mark_1", "mark_2", "mark_3") if own(study, t).featureCount() == 1)
    move(study, mark, 1, "POINT(-8.6 38.8)")
    run("updatestudy", STUDY=study, LANGUAGE="pt", REMOVE_TREND=False)
    assert column(own(study, "basins"), "n")[0] > before[0]
    assert lonlat(own(study, "earthquakes")).ravel().tolist() == [-8.6, 38.8]
    page = (study / "report.html").read_text("utf-8")
    assert 'lang="pt"' in page
    assert "REMOVE_TREND = false" in page.replace("False", "false")


@pytest.mark.parametrize("percent", [5, 60, 90])
@pytest.mark.usefixtures("undrawn")
def test_an_update_that_is_stopped_leaves_the_study_with_its_edits(run, study, percent):
    edit(study, "points", 1, intensity=9.0)
    before, log = (study / "report.html").read_bytes(), Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    run("updatestudy", STUDY=study, feedback=log)
    assert (study / "report.html").read_bytes() == before
    assert column(own(study, "points"), "intensity")[0] == 9
    assert not list(study.glob(".macroseis-draft*"))


@pytest.mark.usefixtures("undrawn")
def test_a_study_of_an_earlier_release_is_updated_by_its_report(run, study):
    for name in (".macroseis-study.json", ".macroseis-as-written.qgz"):
        (study / name).unlink()
    shutil.rmtree(study / "inputs")
    project = QgsProject()
    project.read(str(study / "study.qgz"))
    layout_of(project, "rms").itemById("title").setText("My contours")
    project.write()
    project.clear()
    edit(study, "points", 1, intensity=9.0)
    run("updatestudy", STUDY=study)
    assert column(own(study, "residuals"), "i_obs")[0] == 9
    assert own(study, "basins").featureCount() > 0
    caption = (study / "figures/rms.txt").read_text("utf-8")
    assert caption.startswith("My contours")
    assert "Our archive" in caption


def test_what_cannot_be_updated_is_refused(run, study, tmp_path):
    with pytest.raises(QgsProcessingException, match="holds no study"):
        run("updatestudy", STUDY=tmp_path)
    with pytest.raises(QgsProcessingException, match="LON_COLUMN does nothing without INPUT"):
        run("updatestudy", STUDY=study, LON_COLUMN="x")


@pytest.mark.usefixtures("undrawn")
def test_a_typed_epicentre_keeps_the_files_magnitude_and_is_the_one_origin(run, tmp_path):
    lines = (Path(__file__).parents[1] / "cases/tables/one_origin_typo.csv").read_text()
    (tmp_path / "one.csv").write_text("\n".join(lines.splitlines()[:15]))
    run("study", INPUT=tmp_path / "one.csv", OUTPUT=tmp_path, EPICENTRE="-8.5,39.04 [EPSG:4326]")
    assert column(own(tmp_path, "earthquakes"), "magnitude") == [5.6]
    assert lonlat(own(tmp_path, "radii")).ravel().tolist() == [-8.5, 39.04]
    assert column(own(tmp_path, "residuals"), "dist_km")[3] == pytest.approx(0)

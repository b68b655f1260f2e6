"""Whatever the user does to a study is used, carried over or kept in a copy. Data are simulated."""

import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from macroseis.core.base.files import RESOURCES
from macroseis.core.folders import draft
from macroseis.core.folders.record import RECORD, table_digest
from macroseis.core.geometry.polygons import disc
from macroseis.processing.layers.containers import copy_layer, open_package
from macroseis.processing.layers.stored_styles import store_style
from macroseis.processing.study.memory import MEMORY
from macroseis.tests.layers import Log, box, column, layer, rows, table
from macroseis.tests.recipes import BASINS, ORIGIN
from macroseis.tests.studies import (
    add_field,
    caption,
    edit,
    layout_of,
    move,
    new_layout,
    own,
    project_of,
    recolour,
    reports_in,
    simulated_study,
)

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.fixture(scope="module")
def original(qgis, tmp_path_factory):
    return simulated_study(tmp_path_factory.mktemp("original"), BASINS=BASINS, **ORIGIN)


@pytest.fixture
def study(original, tmp_path):
    return shutil.copytree(original, tmp_path / "study")


def update(run, study, **values):
    log = Log()
    run("updatestudy", STUDY=study, feedback=log, **values)
    return "\n".join(log.lines)


def report(study):
    return (study / "report.html").read_text("utf-8")


def multi(wkt):
    shape = QgsGeometry.fromWkt(wkt)
    shape.convertToMultiType()
    return shape.asWkt()


def add_report(study, wkt, **values):
    reports = own(study, "points")
    added = QgsFeature(reports.fields())
    added.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        added[name] = value
    assert reports.dataProvider().addFeature(added)


@pytest.mark.parametrize("again", ["study", "updatestudy"])
def test_work_that_was_carried_through_an_update_is_still_the_users(run, study, original, again):
    edit(study, "points", 1, intensity=9.0)
    copy_layer(table(remark=["mine"]), study / "study.gpkg", "notes")
    with project_of(study) as project:
        new_layout(project, "Poster")
    update(run, study)
    log, where = Log(), {"OUTPUT" if again == "study" else "STUDY": study}
    run(again, INPUT=original.parent / "felt.csv", feedback=log, **where)
    (copy,) = study.glob("earlier-*")
    assert copy.name in "".join(log.lines) and copy.name in report(study)
    assert column(own(copy, "points"), "intensity")[0] == 9
    assert column(own(copy, "notes"), "remark") == ["mine"]
    with project_of(copy, save=False) as project:
        assert project.layoutManager().layoutByName("Poster")


def test_a_table_is_the_users_whatever_its_name(run, study):
    names = "sites", "geology", "regions", "mark_walls", "ruptures", "residuals_with_dem"
    for name in names:
        copy_layer(table(remark=[name]), study / "study.gpkg", name)
    trace = layer("LineString", ["LINESTRING(-8.85 38.85, -8.75 38.95)"])
    said = update(run, study, RUPTURES=trace)
    assert "Given anew: RUPTURES" in said
    update(run, study)
    assert [column(own(study, name), "remark") for name in names] == [[name] for name in names]
    assert own(study, "ruptures_2").featureCount() == 1
    assert "rjb_km" in own(study, "residuals").fields().names()
    assert not list(study.glob("earlier-*"))


def test_an_edited_result_is_kept_in_a_copy_that_the_log_and_the_report_name(run, study):
    edit(study, "centre", 1, mi=9.9)
    said = update(run, study)
    (copy,) = study.glob("earlier-*")
    assert column(own(copy, "centre"), "mi") == [9.9] != column(own(study, "centre"), "mi")
    for text in (said, report(study)):
        assert "changed or added centre." in text and copy.name in text


@pytest.mark.parametrize("name", ["isoseismals", "outlines"])
def test_a_redrawn_isoseismal_stays_and_is_measured_as_drawn(run, study, name):
    shapes, circle = own(study, name), disc(-8.5, 39.1, 21)
    first, *others = (row.id() for row in shapes.getFeatures() if row["intensity"] == 7)
    assert shapes.dataProvider().deleteFeatures(others)
    move(study, name, first, multi(circle.wkt if name == "isoseismals" else circle.boundary.wkt))
    for _ in range(2):
        update(run, study)
        assert column(own(study, "radii"), "r_7") == [pytest.approx(21, abs=0.11)]
        (drawn,) = (row for row in own(study, "isoseismals").getFeatures() if row["by_hand"])
        assert drawn.geometry().area() == pytest.approx(circle.area)
        for text in (caption(study, "isoseismals"), report(study)):
            assert "Drawn by hand, and measured as drawn: VII." in text
    assert not list(study.glob("earlier-*"))
    edit(study, "isoseismals", drawn.id(), by_hand=0)
    update(run, study)
    assert not any(column(own(study, "isoseismals"), "by_hand"))


def test_an_isoseismal_that_still_ends_at_the_coast_keeps_its_sea(run, study):
    weakest = min(own(study, "isoseismals").getFeatures(), key=lambda row: row["intensity"])
    field, shape = f"r_{weakest['intensity']}", weakest.geometry()
    (before,), x, y = column(own(study, "radii"), field), -8.0, 39.0
    hole = disc(x, y, 10)
    assert shape.contains(QgsGeometry.fromWkt(hole.wkt))
    move(
        study,
        "isoseismals",
        weakest.id(),
        multi(shape.difference(QgsGeometry.fromWkt(hole.wkt)).asWkt()),
    )
    update(run, study)
    expected = math.sqrt(before**2 - 10**2)
    assert column(own(study, "radii"), field) == [pytest.approx(expected, abs=0.5)]


def test_a_redrawn_unit_is_used_against_the_same_reference(run, tmp_path):
    boxes = [
        box(-12, 35, -8.6, 44),
        box(-8.6, 35, -8, 39),
        box(-8.6, 39, -8, 44),
        box(-8, 35, 0, 44),
    ]
    units = layer("Polygon", boxes, rock=["sand", "clay", "clay", "granite"])
    given = {"BASINS": units, "UNIT_FIELD": "rock", "REFERENCE": "granite"}
    study = simulated_study(tmp_path, **given, **ORIGIN)
    clay = next(row for row in own(study, "basins").getFeatures() if row["rock"] == "clay")
    smaller = multi(box(-8.6, 35, -8, 39.2))
    move(study, "basins", clay.id(), smaller)
    update(run, study)
    inside = sum(
        QgsGeometry.fromWkt(smaller).contains(row.geometry())
        for row in own(study, "points").getFeatures()
    )
    counts = {row["rock"]: row["n"] for row in rows(own(study, "basins"))}
    assert counts.keys() == {"sand", "clay"} and counts["clay"] == inside < clay["n"]
    assert "granite" in report(study)


def test_titles_and_styles_return_with_their_figures(run, study):
    stems = "location", "rms", "residuals"
    with project_of(study) as project:
        for stem in stems:
            layout_of(project, stem).itemById("title").setText(f"My {stem}")
        project.mapLayersByName("Isoseismals (simulated)")[0].setOpacity(0.37)
        reports_in(project).setSubsetString("fid < 3")
    update(run, study)
    assert not (study / "figures/rms.txt").exists()
    update(run, study)
    with project_of(study) as project:
        reports_in(project).setSubsetString("")
    update(run, study)
    assert all(caption(study, stem).startswith(f"My {stem}") for stem in stems)
    with project_of(study, save=False) as project:
        assert project.mapLayersByName("Isoseismals (simulated)")[0].opacity() == 0.37
        assert all(each.isValid() for each in project.mapLayers().values())


def test_a_style_that_the_user_stored_stays_the_default(run, study):
    reports = own(study, "residuals")
    reports.setOpacity(0.37)
    store_style(reports, study / "study.gpkg", "residuals")
    open_package(study / "study.gpkg", update=True).ExecuteSQL(
        "UPDATE layer_styles SET description = 'mine' WHERE f_table_name = 'residuals'"
    )
    update(run, study)
    assert own(study, "residuals").opacity() == 0.37


def test_an_edited_caption_and_a_later_print_have_the_new_results(run, study, tmp_path):
    with project_of(study) as project:
        facts = layout_of(project, "isoseismals").itemById("facts")
        facts.setText(facts.text().replace("points", "villages"))
        for each in project.mapLayers().values():
            metadata = each.metadata()
            metadata.setLicenses(["Ours"])
            each.setMetadata(metadata)
    stale = own(study, "isoseismals").metadata()
    add_report(study, "POINT(-8.7 38.95)", intensity=10.0, place="Aldeia Nova")
    edit(study, "earthquakes", 1, magnitude=6.2)
    said = update(run, study)
    assert "SIZE was 6, and is now not set" in said.replace("6.0", "6")
    assert "M 6.2; 61 villages" in caption(study, "isoseismals")
    with project_of(study, save=False) as project:
        (shown,) = project.mapLayersByName("Isoseismals (simulated)")
        assert shown.metadata().licenses() == ["Ours"]
        assert shown.metadata().keywords() == own(study, "isoseismals").metadata().keywords()
    in_another_project = own(study, "isoseismals")
    in_another_project.setMetadata(stale)
    for layers, words in (
        ([in_another_project], "M 6.2; 61"),
        ([own(study, "points")], "X, at Aldeia Nova"),
    ):
        run("printlayout", LAYERS=layers, OUTPUT=tmp_path / "a.png", CAPTION=tmp_path / "a.txt")
        assert words in (tmp_path / "a.txt").read_text("utf-8")


def test_a_town_that_the_user_places_is_no_longer_counted_as_unplaced(run, tmp_path):
    names = "Toledo,7", "Aranjuez,6", "Talavera de la Reina,5", "Xyzzy Alto,6", "Xyzzy Bajo,5"
    (tmp_path / "names.csv").write_text("\n".join(["place,intensity", *names]))
    run("study", INPUT=tmp_path / "names.csv", OUTPUT=(study := tmp_path / "study"))
    assert "2 could not be" in caption(study, "isoseismals")
    add_report(study, "POINT(-4.1 39.9)", intensity=6.0, place="Xyzzy Alto")
    for _ in range(2):
        update(run, study)
        assert "1 could not be" in caption(study, "isoseismals")
        assert "2 could not be" not in report(study)


def test_a_degree_its_text_and_its_kind_agree(run, study):
    def first(count):
        found = rows(own(study, "points"))[:count]
        return [(row["intensity"], row["i_text"], row["kind"]) for row in found]

    edit(study, "points", 1, i_text="VIII-IX")
    edit(study, "points", 2, i_text="felt")
    edit(study, "points", 3, intensity=9.0)
    update(run, study)
    assert first(3) == [(8.5, "VIII-IX", "degree"), (None, "felt", "felt"), (9, "IX", "degree")]
    edit(study, "points", 1, intensity=3.0)
    edit(study, "points", 2, intensity=4.0)
    edit(study, "points", 3, i_text="5")
    update(run, study)
    assert first(3) == [(3, "III", "degree"), (4, "IV", "degree"), (5, "5", "degree")]
    assert column(own(study, "residuals"), "i_obs")[:3] == [3, 4, 5]
    edit(study, "points", 1, i_text="2024-07-08")
    with pytest.raises(QgsProcessingException, match="Report 1 has '2024-07-08' in 'i_text'"):
        update(run, study)


def test_another_law_is_listed_though_its_citation_has_a_form_feed(run, study, tmp_path):
    law = json.loads((RESOURCES / "laws" / "bakun_2006.json").read_text("utf-8"))
    law.update(id="mine", citation="Page one\fpage two")
    (tmp_path / "law.json").write_text(json.dumps(law))
    update(run, study, LAW_FILE=tmp_path / "law.json")
    assert "and is now mine." in report(study)
    with project_of(study) as project:
        layout_of(project, "rms").itemById("title").setText("Mine")
    update(run, study)
    assert caption(study, "rms").startswith("Mine")


def test_one_bad_layout_or_layer_costs_only_itself(run, study):
    with project_of(study) as project:
        new_layout(project, "Empty", has_page=False)
        new_layout(project, "Figure 2 (a)")
        new_layout(project, "Figure 2 a")
        project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "Jottings", "memory"))
    said = update(run, study)
    assert "'Empty' is not exported. It has no page." in said
    assert "no figure has them: Jottings" in said
    assert len(list(study.glob("figures/own_Figure_2*.png"))) == 2


def test_a_renamed_field_is_named(run, study):
    reports = own(study, "points")
    reports.dataProvider().renameAttributes({reports.fields().lookupField("intensity"): "grado"})
    with pytest.raises(QgsProcessingException, match="no longer has the field 'intensity'"):
        update(run, study)


def test_a_study_that_another_program_has_open_is_refused(run, study):
    code = "import sqlite3, sys; sqlite3.connect(sys.argv[1]).execute('BEGIN IMMEDIATE').fetchall()"
    code = code.replace("sqlite3.connect(sys.argv[1])", "(held := sqlite3.connect(sys.argv[1]))")
    command = [sys.executable, "-c", f"{code}; print(flush=True); input()", study / "study.gpkg"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        with pytest.raises(QgsProcessingException, match="Another program has"):
            update(run, study)
        holder.communicate(b"\n")
    assert "The study is updated." in update(run, study)


def test_the_last_update_is_undone_and_the_folder_does_not_grow(run, study):
    counts = []
    for degree in (9.0, 10.0, 11.0):
        edit(study, "points", 1, intensity=degree)
        before = report(study)
        update(run, study)
        counts.append(len(list(study.rglob("*"))))
    assert counts[1] == counts[2]
    update(run, study, UNDO=True)
    assert report(study) == before
    assert column(own(study, "residuals"), "i_obs")[0] == 10
    assert column(own(study, "points"), "intensity")[0] == 11
    assert not list(study.glob("earlier-*"))
    with pytest.raises(QgsProcessingException, match="no update to undo"):
        update(run, study, UNDO=True)


def test_a_move_that_was_cut_short_is_finished(run, study, tmp_path, monkeypatch):
    def replace(source, target):
        real(source, target)
        if Path(source) == study / "study.gpkg" and not (tmp_path / "killed").exists():
            shutil.copytree(study, tmp_path / "killed")

    real = os.replace
    monkeypatch.setattr(draft.os, "replace", replace)
    edit(study, "points", 1, intensity=9.0)
    update(run, study)
    assert not (tmp_path / "killed/study.gpkg").exists()
    update(run, tmp_path / "killed")
    assert column(own(tmp_path / "killed", "residuals"), "i_obs")[0] == 9


def test_an_export_keeps_the_users_files_of_the_same_names(run, tmp_path):
    for name in ("README.md", "gmpe_logic_tree.xml"):
        (tmp_path / name).write_text("mine")
    for law in ("allen_2012", "macroseis_mediterranean"):
        run("exportopenquake", LAW=law, OUTPUT=tmp_path)
    (copy,) = tmp_path.glob("earlier-*")
    assert [file.read_text() for file in copy.iterdir()] == ["mine", "mine"]


def test_the_hidden_files_of_format_1_are_migrated(run, study):
    memory, record = (json.loads((study / name).read_text("utf-8")) for name in (MEMORY, RECORD))
    old = {name: memory[name] for name in ("settings", "files", "answers")}
    old["imported"] = {
        name: {key: row[:6] for key, row in held.items()}
        for name, held in memory["imported"].items()
    }
    old["digests"] = {
        name: table_digest(study / "study.gpkg", name) for name in ("basins", "labels")
    }
    (study / MEMORY).write_text(json.dumps({"format": 1, **old}))
    (study / RECORD).write_text(json.dumps({"format": 1, "files": record["files"]}))
    edit(study, "points", 1, intensity=9.0)
    edit(study, "labels", 1, name="Minha Aldeia")
    add_field(study, "centre", "opinion")
    edit(study, "centre", 1, opinion="too far east")
    copy_layer(table(remark=["mine"]), study / "study.gpkg", "sites")
    with project_of(study) as project:
        recolour(reports_in(project), "#ff00ff")
    assert "Degrees corrected (1)" in update(run, study)
    assert column(own(study, "labels"), "name")[0] == "Minha Aldeia"
    assert column(own(study, "centre"), "opinion") == ["too far east"]
    assert column(own(study, "sites"), "remark") == ["mine"]
    assert json.loads((study / MEMORY).read_text("utf-8"))["format"] == 2
    assert len(list(study.glob("earlier-*"))) == 1  # for edits of results, which it cannot tell

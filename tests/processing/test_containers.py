"""Writing never destroys what it did not make."""

import os

import pytest
from qgis.core import QgsProcessingException

from macroseis.processing.layers.containers import tables_in
from macroseis.processing.layers.stored_styles import store_style
from macroseis.tests.layers import EXAMPLE, opened, rows
from macroseis.tests.recipes import ORIGIN

TABLE = EXAMPLE / "portugal_events.csv"


@pytest.fixture
def project(run, tmp_path):
    file = tmp_path / "o'clock" / "project.gpkg"
    run("importevents", INPUT=TABLE, OUTPUT=f"{file}|layername=Mine")
    return file


def test_other_tables_survive_a_run_and_a_rerun(run, project):
    for levels in ("7,8", "6,7,8"):
        found = run("scenario", ISOSEISMALS=project, LEVELS=levels, **ORIGIN)["ISOSEISMALS"]
    assert sorted(tables_in(project)) == ["Mine", "project"]
    assert (len(rows(found)), len(rows(f"{project}|layername=Mine"))) == (3, 30)
    assert len(opened(found).renderer().categories()) == 3


def test_two_outputs_share_a_file(run, tmp_path):
    file = tmp_path / "a.gpkg"
    found = run(
        "importintensities", INPUT=EXAMPLE / "benavente_simulated.csv", OUTPUT=file, REJECTED=file
    )
    assert (sorted(tables_in(file)), len(rows(found["OUTPUT"]))) == (["output", "rejected"], 300)


@pytest.mark.parametrize("target", ["o'clock/project.gpkg|layername=Mine", "old.shp", "old.csv"])
def test_a_failure_puts_back_what_was_there(run, project, tmp_path, target):
    run("importevents", INPUT=TABLE, OUTPUT=tmp_path / target)
    before, files = rows(tmp_path / target), set(tmp_path.rglob("*"))
    with pytest.raises(QgsProcessingException, match="GeoTIFF"):
        run(
            "scenario",
            ISOSEISMALS=tmp_path / target,
            SURFACE=tmp_path / "s.png",
            CELL_KM=20,
            **ORIGIN,
        )
    assert rows(tmp_path / target) == before
    assert {file for file in tmp_path.rglob("*") if "gpkg-" not in file.name} <= files


def test_a_table_of_the_users_is_not_replaced_by_accident(run, project):
    from osgeo import ogr

    ogr.Open(str(project), 1).CreateLayer("project")
    with pytest.raises(QgsProcessingException, match="layername=isoseismals"):
        run("scenario", ISOSEISMALS=project, **ORIGIN)


def test_a_file_that_another_program_holds_says_so_and_survives(run, tmp_path, monkeypatch):
    """Linux lets an open file be moved, so the refusal that Windows gives is played here."""
    (file := tmp_path / "open.csv").write_text("mine")

    def refuse(source, target):
        raise PermissionError(13, "Access is denied", str(source), None, str(target))

    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(QgsProcessingException, match=r"another program holds .*open\.csv open"):
        run("importevents", INPUT=TABLE, OUTPUT=file)
    assert file.read_text() == "mine"


def test_a_style_is_stored_twice_with_no_question_and_the_users_own_stays(run, tmp_path):
    file = tmp_path / "felt.gpkg"
    run("importintensities", INPUT=EXAMPLE / "benavente_simulated.csv", OUTPUT=file)
    felt = opened(f"{file}|layername=felt")
    felt.saveStyleToDatabase("mine", "", True, "")
    felt.setOpacity(0.25)
    assert store_style(felt, file, "felt")
    assert store_style(felt, file, "felt")
    del felt
    styles = rows(f"{file}|layername=layer_styles")
    assert {s["styleName"]: s["useAsDefault"] for s in styles} == {"mine": False, "felt": True}
    assert opened(f"{file}|layername=felt").opacity() == 0.25

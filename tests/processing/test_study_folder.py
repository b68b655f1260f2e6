"""A study's folder through reruns, edits, signals and a full disk."""

import hashlib
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
)

from macroseis.core.base.files import RESOURCES
from macroseis.core.folders.draft import drafting
from macroseis.core.folders.record import RECORD, changed_since, files_in, read_record
from macroseis.processing.compat import make_field
from macroseis.processing.study.memory import AS_WRITTEN, MEMORY
from macroseis.tests.layers import EXAMPLE, column, lonlat, opened, points

pytestmark = pytest.mark.usefixtures("undrawn")
CASES = RESOURCES.parent / "tests/cases/desktop"
FIRST, SECOND = CASES / "first_run.csv", CASES / "second_run.csv"


@pytest.fixture(scope="module")
def first(qgis, tmp_path_factory):
    from macroseis.tests.layers import run_algorithm

    return run_algorithm("study", INPUT=FIRST, OUTPUT=tmp_path_factory.mktemp("first"))["OUTPUT"]


@pytest.fixture
def folder(first, tmp_path):
    (tmp_path / "macroseis").symlink_to(RESOURCES.parent)
    return Path(shutil.copytree(first, tmp_path / "study"))


@pytest.fixture
def few(tmp_path):
    """A file whose study is quick."""
    (tmp_path / "few.csv").write_text("lon,lat,intensity\n-8,40,7\n-8.2,40,6\n")
    return tmp_path / "few.csv"


def seen(folder):
    names = (name for name in files_in(folder) if not name.startswith("."))
    return {name: hashlib.sha256((folder / name).read_bytes()).hexdigest() for name in names}


def command(file, folder):
    words = [sys.executable, "-m", "macroseis", "study", file, folder]
    return subprocess.Popen(words, cwd=folder.parent, stderr=subprocess.PIPE, text=True)


def test_a_study_keeps_its_rasters_and_has_each_layer_once(run, folder):
    project = QgsProject()
    assert project.read(str(folder / "study.qgz"))
    layers = list(project.mapLayers().values())
    assert all(layer.isValid() for layer in layers)
    assert len({layer.name() for layer in layers}) == len(layers)
    assert not [layer for layer in layers if "FeatureCollection" in layer.source()]
    rasters = {Path(layer.source()).name for layer in layers if layer.providerType() == "gdal"}
    assert rasters == {"intensity_surface.tif", "residual_surface.tif", "rms_surface.tif"}


def test_a_rerun_under_its_open_project_shows_only_the_new_results(run, folder):
    project = QgsProject.instance()
    assert project.read(str(folder / "study.qgz"))
    before = lonlat(project.mapLayersByName("From the intensities")[0])[0, 0]
    found = run("study", INPUT=SECOND, OUTPUT=folder)
    after = lonlat(project.mapLayersByName("From the intensities")[0])[0, 0]
    assert after == pytest.approx(before - 4, abs=0.1)
    labels = (x for layout in project.layoutManager().layouts() for x in layout.items())
    captions = " ".join(x.text() for x in labels if isinstance(x, QgsLayoutItemLabel))
    for text in (captions, (folder / "report.html").read_text()):
        assert f"{-after:.2f}" in text
        assert f"{-before:.2f}" not in text
    assert "reloaded" in found.log
    assert not list(folder.glob("earlier*"))  # merely opening it changed nothing


@pytest.mark.parametrize("saved", [True, False])
def test_the_users_work_survives_a_rerun(run, folder, few, saved):
    project = QgsProject.instance()
    project.read(str(folder / "study.qgz"))
    geology = shutil.copy(EXAMPLE / "basins_schematic.geojson", folder.parent)
    project.addMapLayers([opened(str(geology), "Geology"), points([1], [2])])
    layout = QgsPrintLayout(project)
    layout.setName("Mine")
    project.layoutManager().addLayout(layout)
    (felt,) = project.mapLayersByName("Intensity")
    felt.setOpacity(0.3)
    felt.startEditing()
    felt.addAttribute(make_field("soil", str))
    felt.changeAttributeValue(1, felt.fields().lookupField("intensity"), 2.5)
    (folder / "figures/plot_mine.svg").write_text("mine")
    if saved:
        assert felt.commitChanges() and project.write()
        project.clear()
    del felt, layout

    log = run("study", INPUT=few, OUTPUT=folder).log
    (copy,) = folder.glob("earlier-*")
    assert str(copy) in log and "figures/plot_mine.svg" in log
    assert (folder / "figures/plot_mine.svg").read_text() == "mine"
    assert saved or project.mapLayersByName("made")[0].featureCount() == 1
    earlier = QgsProject()
    assert earlier.read(str(copy / "study.qgz"))
    assert all(layer.isValid() for layer in earlier.mapLayers().values())
    assert earlier.layoutManager().layoutByName("Mine") and earlier.mapLayersByName("Geology")
    (felt,) = earlier.mapLayersByName("Intensity")
    assert (felt.opacity(), column(felt, "intensity")[0]) == (0.3, 2.5)
    assert "soil" in felt.fields().names()
    assert column(f"{folder}/study.gpkg|layername=points", "intensity") == [7, 6]


def test_a_layer_in_another_project_follows_the_rerun_and_keeps_its_style(run, folder, few):
    felt = opened(f"{folder}/study.gpkg|layername=points", "Mine")
    QgsProject.instance().addMapLayer(felt).setOpacity(0.3)
    run("study", INPUT=few, OUTPUT=folder)
    assert (column(felt, "intensity"), felt.opacity()) == ([7, 6], 0.3)


def test_a_study_with_no_record_is_kept_whole(run, folder, few):
    (folder / RECORD).unlink()
    before = seen(folder)
    log = run("study", INPUT=few, OUTPUT=folder).log
    (copy,) = folder.glob("earlier-*")
    assert seen(copy) == before
    assert str(copy) in log


def test_the_users_base_map_is_found_from_the_finished_study(run, tmp_path, few):
    coast = shutil.copy(EXAMPLE / "basins_schematic.geojson", tmp_path)
    project = QgsProject()
    project.read(run("study", INPUT=few, COAST=str(coast), OUTPUT=tmp_path / "a")["PROJECT"])
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert Path(project.mapLayersByName("Land")[0].source()) == Path(coast)


def test_a_second_run_is_refused_before_it_starts(run, folder):
    before = seen(folder)
    with drafting(folder), pytest.raises(QgsProcessingException, match="Another run"):
        run("study", INPUT=SECOND, OUTPUT=folder)
    assert seen(folder) == before


def test_a_temporary_folder_is_warned_of(run, few):
    assert "deleted when QGIS quits" in run("study", INPUT=few).warnings[0]


def test_a_rerun_stopped_at_any_moment_leaves_one_whole_study(run, folder, few):
    started = time.monotonic()
    assert command(few, folder.with_name("timed")).wait() == 0
    seconds, rng = time.monotonic() - started, random.Random(0)
    signals, stopped = (signal.SIGINT, signal.SIGTERM, signal.SIGKILL, signal.SIGHUP), 0
    for moment in range(10):
        before, process, number = seen(folder), command(few, folder), signals[moment % 4]
        time.sleep(seconds * (0.25 + 0.07 * (moment + rng.random())))
        process.send_signal(number)
        said = process.communicate()[1]
        record = read_record(folder)
        assert set(record) == {*seen(folder), MEMORY, AS_WRITTEN} and not changed_since(
            folder, record
        )
        assert seen(folder) != before or process.returncode != 0
        assert "not done. Traceback" not in said
        stopped += seen(folder) == before
    assert stopped
    run("study", INPUT=few, OUTPUT=folder)
    assert sorted(file.name for file in folder.glob(".*")) == sorted([RECORD, MEMORY, AS_WRITTEN])


def test_ctrl_c_during_a_step_stops_the_study(folder):
    before, process = seen(folder), command(SECOND, folder)
    next(line for line in process.stderr if "imported" in line)
    process.send_signal(signal.SIGINT)
    assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 128 + signal.SIGINT
    assert seen(folder) == before


@pytest.mark.parametrize("kilobytes", [60, 400, 700])
def test_a_full_disk_is_named(folder, kilobytes):
    before, small = seen(folder), folder.with_name("small")
    small.mkdir()
    if os.geteuid() or subprocess.run(["unshare", "-m", "true"]).returncode:
        pytest.skip("needs the right to mount a small disk")
    size = sum(file.stat().st_blocks // 2 for file in folder.rglob("*")) + kilobytes
    script = (
        f"mount -t tmpfs -o size={size}k none small && cp -a study/. small && "
        f'! "$0" -m macroseis study "$1" small && cp -a small after'
    )
    words = ["unshare", "-m", "sh", "-c", script, sys.executable, SECOND]
    done = subprocess.run(words, cwd=folder.parent, capture_output=True, text=True)
    assert "the disk is full" in done.stderr.splitlines()[-1], done.stderr
    assert seen(folder.with_name("after")) == before

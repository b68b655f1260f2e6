"""What can be checked here of Windows, macOS and QGIS 4, none of which is run."""

import configparser
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from macroseis.core.base.errors import import_failure
from macroseis.core.base.files import RESOURCES
from macroseis.standalone.handover import usual_pythons


def test_qgiss_python_is_found_where_the_installers_put_it(tmp_path):
    names = (
        "QGIS 3.40.1/bin/python-qgis-ltr.bat",
        "QGIS 4.0.0/bin/python-qgis.bat",
        "Applications/QGIS-LTR.app/Contents/MacOS/bin/python3",
    )
    older, newer, mac = (tmp_path / name for name in names)
    for file in (older, newer, mac):
        file.parent.mkdir(parents=True)
        file.touch()
    assert usual_pythons("win32", {"PROGRAMFILES": str(tmp_path)}) == [newer, older]
    assert usual_pythons("darwin", {"HOME": "nowhere"}, tmp_path) == [mac]
    assert usual_pythons("linux", {}, tmp_path) == []


@pytest.mark.parametrize(
    "error, platform, words",
    [
        (ModuleNotFoundError(name="osgeo"), "linux", ["needs", "apt install python3-gdal"]),
        (ModuleNotFoundError(name="shapely.ops"), "win32", ["needs", "OSGeo4W", "python3-shapely"]),
        (
            ImportError("dlopen(scipy/_lib.so): wrong"),
            "darwin",
            ["scipy is installed but", "QGIS.app"],
        ),
    ],
)
def test_a_missing_or_broken_package_has_its_systems_remedy(error, platform, words):
    assert all(word in import_failure(error, platform) for word in words)


def test_qgis_4_is_allowed_and_a_moved_enum_is_found(qgis):
    from macroseis.processing.compat import member

    metadata = configparser.ConfigParser()
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["qgisMaximumVersion"] == "4.99"
    moved = SimpleNamespace(Side=SimpleNamespace(Left=7))
    assert member("Left", (object, "Gone"), (moved, "Side")) == 7


def test_the_citation_has_this_version():
    import macroseis

    assert f"version: {macroseis.__version__}\n" in (RESOURCES.parent / "CITATION.cff").read_text()


@pytest.mark.parametrize("name", ["_core", "qgis._core", "PyQt5.QtCore"])
def test_a_qgis_that_fails_to_load_names_a_package_that_exists(name):
    assert "install python3-qgis'" in import_failure(ImportError("broken", name=name), "linux")


def test_the_command_line_has_fonts_on_windows(qgis):
    from macroseis.processing.runner import platform_for

    assert [platform_for(system) for system in ("win32", "linux")] == ["windows", "offscreen"]


def test_the_dialog_of_qgis_4_is_found(qgis, monkeypatch):
    from macroseis.ui import versions

    renamed = SimpleNamespace(AlgorithmWidget="the widget")
    monkeypatch.setitem(sys.modules, "processing.gui.AlgorithmDialog", None)
    monkeypatch.setitem(sys.modules, "processing.gui.algorithm_widget", renamed)
    assert versions.dialog_class() == "the widget"
    wrapper = SimpleNamespace(parameterDefinition=lambda: SimpleNamespace(name=lambda: "LAW"))
    dialog = SimpleNamespace(mainWidget=lambda: SimpleNamespace(wrappers=lambda: [wrapper]))
    assert versions.wrappers_of(dialog) == {"LAW": wrapper}


@pytest.fixture
def windows_rules(monkeypatch):
    """An open file cannot be moved or replaced, and SQLite takes no URI with a server in it."""

    def guarded(act):
        def checked(*paths, **options):
            held = {os.path.realpath(fd) for fd in Path("/proc/self/fd").iterdir()}
            if busy := held & set(map(os.path.realpath, paths)):
                raise PermissionError(13, "The file is being used by another process", min(busy))
            return act(*paths, **options)

        return checked

    for name in ("replace", "rename"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    monkeypatch.setattr(Path, "as_uri", lambda path: f"file://server{path}")


@pytest.mark.usefixtures("undrawn")
def test_the_example_a_study_its_rerun_and_its_update_keep_to_windows_rules(
    run, windows_rules, tmp_path
):
    from macroseis.standalone.example import PROJECT, make_example
    from macroseis.tests.recipes import BASINS

    make_example(tmp_path / "example")
    assert (tmp_path / "example" / PROJECT).exists()
    (tmp_path / "few.csv").write_text("lon,lat,intensity\n-9,39,7\n-8.6,39,6\n-8.8,38.4,4\n")
    for _ in range(2):
        run("study", INPUT=tmp_path / "few.csv", BASINS=BASINS, OUTPUT=tmp_path / "study")
    page = Path(run("updatestudy", STUDY=tmp_path / "study")["HTML"]).read_text("utf-8")
    assert "The answers are as they were" in page

"""What can be checked here of Windows, macOS and QGIS 4, none of which is run."""

import configparser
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

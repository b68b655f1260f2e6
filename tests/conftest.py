"""Loads the checkout as ``macroseis``, whatever its folder is called, and starts real QGIS."""

import gc
import importlib.util
import os
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
_spec = importlib.util.spec_from_file_location(
    "macroseis", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["macroseis"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["macroseis"])
pytest.register_assert_rewrite("macroseis.tests")

_profile = tempfile.TemporaryDirectory(prefix="macroseis-profile-")
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=_profile.name)
os.environ["GDAL_PAM_ENABLED"] = "NO"  # or GDAL writes statistics beside the shared rasters


@pytest.fixture(scope="session")
def outside():
    """Other people's data, which are read in place and never copied into the project."""
    folder = ROOT.parent / "shared" / "data" / "outside"
    if not folder.is_dir():
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop(f"needs the third-party data in {folder}")
    return folder


@pytest.fixture(scope="session")
def qgis():
    from qgis.core import QgsApplication

    from macroseis.processing.runner import start

    start()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    gc.freeze()  # or each collection searches all the libraries again


@pytest.fixture
def run(qgis):
    """Runs an algorithm through QGIS's own ``processing.run``."""
    from qgis.core import QgsProject

    from macroseis.tests.layers import run_algorithm

    yield run_algorithm
    QgsProject.instance().clear()


@pytest.fixture
def unprinted(qgis, monkeypatch):
    """A study lays its figures out, and writes a blank picture for each."""
    from macroseis.processing.study import figures
    from macroseis.tests.studies import blank

    monkeypatch.setattr(figures, "exporting", blank)


@pytest.fixture
def undrawn(unprinted, monkeypatch):
    """For tests that are not about figures: the plots too are made, and not drawn."""
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda figure, file, **options: None)


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    import subprocess

    folder = tmp_path_factory.mktemp("zip")
    subprocess.run([ROOT / "scripts" / "package", folder], check=True, capture_output=True)
    return next(folder.glob("*.zip"))


def pytest_sessionfinish(session, exitstatus):
    session.config.macroseis_status = int(exitstatus)


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    """Leave before the interpreter's shutdown, in which QGIS can crash."""
    if "qgis.core" in sys.modules and hasattr(config, "macroseis_status"):
        _profile.cleanup()
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(config.macroseis_status)

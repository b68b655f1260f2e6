"""The ZIP under qgis_process, and pip installations outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from macroseis.core.base.files import RESOURCES

ROOT = RESOURCES.parent
MODELS = [
    "Map of attenuation tendencies",
    "Map of residuals on basins",
    "Map of rms[MI] contours",
    "Isoseismals to regions",
    "Folder to tendencies and regions",
    "File to basins and profile",
    "File to location and residuals",
    "Catalogue to validated law",
]


def call(*command, status=0, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    return done


def test_the_zip_is_what_the_plugin_repository_wants(plugin_zip):
    names = zipfile.ZipFile(plugin_zip).namelist()
    assert plugin_zip.stat().st_size < 15e6
    assert {name.split("/")[0] for name in names} == {"macroseis"}
    for needed in (
        "LICENSE",
        "metadata.txt",
        "resources/i18n/macroseis_es.ts",
        "resources/help/index.html",
        "resources/help/algorithms.html",
    ):
        assert f"macroseis/{needed}" in names
    assert not [name for name in names if name.endswith((".pyc", ".so")) or "/tests/" in name]


@pytest.fixture(scope="module")
def qgis_process(plugin_zip, tmp_path_factory):
    home = tmp_path_factory.mktemp("clean")
    zipfile.ZipFile(plugin_zip).extractall(home / "plugins")
    private = {"HOME": home, "QGIS_CUSTOM_CONFIG_PATH": home, "QGIS_PLUGINPATH": home / "plugins"}
    environment = {**os.environ, **{name: str(value) for name, value in private.items()}}
    program = shutil.which("qgis_process")
    program = shutil.which(f"{program}.bin") or program  # Debian 12's wrapper is broken
    call(program, "plugins", "enable", "macroseis", env=environment, cwd=home)

    def run(name, values):
        pairs = [
            f"{k}={v}" for k, vs in values.items() for v in (vs if isinstance(vs, list) else [vs])
        ]
        return call(program, "run", f"macroseis:{name}", "--", *pairs, env=environment, cwd=home)

    return run


@pytest.fixture(scope="module")
def inputs(qgis, tmp_path_factory):
    from macroseis.tests.recipes import recipes

    algorithms, models = recipes(tmp_path_factory.mktemp("inputs"))
    assert list(models) == MODELS
    return {**algorithms, **models}


@pytest.mark.parametrize(
    "name",
    ["classifytendency", "interpolateresiduals", "bakunwentworth", "ranklaws", "study", *MODELS],
)
def test_algorithms_and_models_run_from_the_zip(qgis_process, inputs, tmp_path, name):
    from macroseis.processing.runner import create
    from macroseis.tests.layers import opened
    from macroseis.tests.recipes import destinations

    outputs = destinations(create(name), tmp_path)
    qgis_process(name, {**inputs[name], **outputs})
    assert all(Path(file).stat().st_size for file in outputs.values())
    # Zones have no weak ground, and one earthquake has no places that repeat.
    spare = {file for name, file in outputs.items() if "Weak" in name or name in ("SITES", "STACK")}
    assert all(opened(f).featureCount() > 0 for f in tmp_path.glob("*.gpkg") if str(f) not in spare)


@pytest.mark.parametrize("through", ["wheel", "git"])
def test_pip_installs_a_working_command_line(tmp_path, through):
    """The wheel's venv sees QGIS. The other does not, and hands over to the Python that has it."""
    source, venv = tmp_path / "any-name", tmp_path / "venv"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "demo-output")
    )
    pip = sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", "--no-index"
    if through == "git":
        identity = "-c", "user.name=test", "-c", "user.email="
        for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Copy"]):
            call("git", *arguments, cwd=source)
    call(*pip, f"git+file://{source}" if through == "git" else source, cwd=tmp_path)
    shutil.rmtree(source)
    call(
        Path(sys.base_prefix, "bin/python3"),
        "-m",
        "venv",
        *["--system-site-packages"] * (through == "wheel"),
        venv,
    )
    python = venv / "bin" / "python"
    call(
        python,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        *tmp_path.glob("*.whl"),
        cwd=tmp_path,
    )

    def macroseis(*arguments, status=0):
        return call(python, "-m", "macroseis", *arguments, status=status, cwd=tmp_path)

    macroseis("demo", "out")
    made = {file.name for file in (tmp_path / "out").glob("[!.]*")}
    assert made == {
        "study.gpkg",
        "study.qgz",
        "report.html",
        "figures",
        "rasters",
        "inputs",
        "tables",
    }
    report = (tmp_path / "out/report.html").read_text("utf-8")
    assert 7 < float(re.search(r"I0, is (\d+\.\d)", report)[1]) < 9.5
    points = "POINTS=out/study.gpkg|layername=points"
    simulated_with = "LAW=macroseis_iberia_large"
    said = macroseis("run", "locate", points, simulated_with, "CENTRE=centre.gpkg").stderr
    assert float(re.search(r"magnitude (\d\.\d+)", said)[1]) == pytest.approx(6, abs=0.15)
    assert (tmp_path / "centre.gpkg").exists()
    assert "CENTRE is missing" in macroseis("run", "locate", points, status=1).stderr
    (tmp_path / "a & b.csv").write_text("lon,lat,intensity\n-4,40,7\n-4.2,40,6\n-4,40.4,4\n")
    assert "report.html" in macroseis("study", "a & b.csv", "mine", "--set", "LANGUAGE=pt").stdout
    assert "O que se sentiu" in (tmp_path / "mine/report.html").read_text("utf-8")
    assert "bakunwentworth" in macroseis("list").stdout
    assert "MIN_INTENSITY" in macroseis("help", "locate").stdout

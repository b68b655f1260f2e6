"""The project's own rules."""

import ast
import graphlib
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

import macroseis
from macroseis.core.base.files import RESOURCES

ROOT = RESOURCES.parent
FORBIDDEN = {
    "core": {"qgis", "PyQt5", "PyQt6", "osgeo", "matplotlib", ".processing", ".standalone", ".ui"},
    "processing": {"PyQt5", "PyQt6", ".standalone", ".ui"},
    "standalone": {"PyQt5", "PyQt6", ".ui"},
    "ui": {"PyQt5", "PyQt6"},
}


def imported(file):
    """Top-level names; one of our own folders has a dot before it."""
    package = file.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level:
            parts = [*package[: len(package) - node.level + 1], *(node.module or "").split(".")]
            yield f".{parts[0]}"
        elif isinstance(node, ast.ImportFrom):
            yield node.module.split(".")[0]


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_run_one_way(folder):
    files = list((ROOT / folder).rglob("*.py"))
    assert len(files) > 2
    for file in files:
        assert not set(imported(file)) & (FORBIDDEN[folder] | {"macroseis"}), file


def modules_used(file):
    """Our own modules that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for path in (base, *(base / alias.name for alias in node.names)):
                if path.with_suffix(".py").is_file():
                    yield path.with_suffix(".py")


def test_no_imports_run_in_a_circle():
    files = [
        *ROOT.glob("*.py"),
        *(f for folder in FORBIDDEN for f in (ROOT / folder).rglob("*.py")),
    ]
    graph = {file: set(modules_used(file)) for file in files}
    assert sum(map(len, graph.values())) > len(files)
    graphlib.TopologicalSorter(graph).prepare()  # which names any circle


FLOORS = (
    "base tuned.py earlier_names.py",
    "geometry folders",
    "felt",
    "readers",
    "laws services",
    "model exports",
    "location tendency fitting",
    "sources catalogue",
    "surface shaking",
    "analysis",
    "__init__.py",
)


def test_the_folders_of_the_core_import_downwards_only():
    floor = {name: k for k, names in enumerate(FLOORS) for name in names.split()}
    for file in (ROOT / "core").rglob("*.py"):
        home = file.relative_to(ROOT / "core").parts[0]
        for used in modules_used(file):
            other = used.relative_to(ROOT / "core").parts[0]
            assert other == home or floor[other] < floor[home], (file, used)


def test_the_manual_lists_the_public_functions():
    from macroseis import core

    table = (ROOT / "docs/notebook.md").read_text(encoding="utf-8").partition("| for |")[2]
    listed = re.findall(r"`(\w+)`", table.partition("\n\n")[0])
    assert sorted(listed) == core.__all__
    assert all(callable(getattr(core, name)) for name in listed)


def test_every_public_argument_is_documented():
    from macroseis import core

    publics = [getattr(core, name) for name in core.__all__ if name != "MacroseisError"]
    for public in (*publics, core.Reports.read, core.Reports.from_table):
        described = re.findall(r"^    (\w+): \S", inspect.getdoc(public), re.MULTILINE)
        assert described == list(inspect.signature(public).parameters), public


@pytest.fixture
def python(tmp_path):
    (tmp_path / "macroseis").symlink_to(ROOT)

    def run(code):
        done = subprocess.run(
            [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


LOAD = """
import os, sys
from qgis.core import QgsApplication
theirs = set(sys.modules)  # QGIS 3.40 imports shapely itself
{block}
app = QgsApplication([], False)
app.initQgis()
app.messageLog().messageReceived.connect(lambda text, *_: print(text))
import macroseis
plugin = macroseis.classFactory(None)
plugin.initProcessing()
{then}
sys.stdout.flush()
os._exit(0)
"""


def test_loading_imports_neither_scipy_nor_matplotlib(python):
    then = "import macroseis.ui.menu\n"
    then += "print(len(plugin.provider.algorithms()), *set(sys.modules) - theirs)"
    count, *modules = python(LOAD.format(block="", then=then)).splitlines()[-1].split()
    files = *ROOT.glob("processing/algorithms/*/[a-z]*.py"), *RESOURCES.glob("models/*.model3")
    assert int(count) == len(files)
    assert not {"scipy", "matplotlib", "shapely", "pyproj"} & set(modules)


def test_a_missing_package_is_one_message(python):
    assert "python3-numpy" in python(LOAD.format(block="sys.modules['numpy'] = None", then=""))
    then = f"""
from qgis.core import QgsProcessingContext, QgsProcessingException
from macroseis.processing.runner import run
try:
    values = dict(INPUT={str(RESOURCES / "example/benavente_simulated.csv")!r}, OUTPUT="memory:")
    context = QgsProcessingContext()
    points = run("importintensities", values, context)["OUTPUT"]
    run("locate", dict(POINTS=points, CENTRE="memory:"), context)
except QgsProcessingException as error:
    print(error)
"""
    output = python(LOAD.format(block="sys.modules['scipy'] = None", then=then))
    assert "python3-scipy" in output
    assert "Traceback" not in output


def test_the_examples_in_docstrings_and_in_the_manual_hold(python):
    output = python(f"""
import doctest, importlib, pkgutil, sys
sys.modules["qgis"] = sys.modules["osgeo"] = None
import macroseis.core as core
names = [found.name for found in pkgutil.walk_packages(core.__path__, "macroseis.core.")]
results = [doctest.testmod(importlib.import_module(name)) for name in names]
results.append(doctest.testfile({str(ROOT / "docs/notebook.md")!r}, False, encoding="utf-8"))
print(sum(r.failed for r in results), sum(r.attempted for r in results) > 20)
""")
    assert output == "0 True\n"


def test_one_version_everywhere():
    for name in ("metadata.txt", "pyproject.toml"):
        found = re.search(r'^version ?= ?"?([\d.]+)', (ROOT / name).read_text(), re.MULTILINE)
        assert found[1] == macroseis.__version__


def test_the_generated_pages_are_current(qgis):
    from macroseis.scripts.make_reference import pages

    for name, text in pages().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run make_reference.py"


def test_the_manuals_links_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!https?://)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)


def test_the_simulated_example_is_what_its_script_makes(qgis, tmp_path):
    from macroseis.scripts.simulate_benavente import main

    main(tmp_path)
    made = sorted(tmp_path.iterdir())
    assert len(made) == 2
    for file in made:
        assert file.read_text() == Path(RESOURCES, "example", file.name).read_text()

"""Records what this version promises, in tests/releases. Run it once for each release.

scripts/python scripts/record_release.py
"""

from __future__ import annotations

import json
import os
import shutil
import tempfile
import zipfile
from pathlib import Path

from macroseis import __version__
from macroseis.core.base.files import RESOURCES
from macroseis.processing.runner import start


def record(folder: Path, scratch: Path) -> None:
    from macroseis.tests import interface
    from macroseis.tests.layers import run_algorithm
    from macroseis.tests.recipes import recipes

    inputs = recipes(scratch)[0]
    made = {name: interface.fields(name, given, scratch / name) for name, given in inputs.items()}
    promised = {"algorithms": interface.parameters(), "core": interface.public_core()}
    for part, content in {**promised, "fields": made}.items():
        lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in content.items())
        (folder / f"{part}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    shutil.copytree(RESOURCES / "models", folder / "models")
    law = folder / "simulated_law.json"
    run_algorithm("fitlaw", **inputs["fitlaw"], NAME="simulated", OUTPUT_LAW=law)
    centre = folder / "simulated_centre.gpkg"
    run_algorithm("locate", **inputs["locate"], CENTRE=centre)
    run_algorithm("printlayout", LAYERS=[str(centre)], DPI=30, PROJECT=folder / "simulated.qgz")
    make_movable(folder / "simulated.qgz")


def make_movable(project: Path) -> None:
    """Take this folder's own path out of a project."""
    with zipfile.ZipFile(project) as old:
        members = {name: old.read(name) for name in old.namelist()}
    with zipfile.ZipFile(project, "w", zipfile.ZIP_DEFLATED) as new:
        for name, data in members.items():
            new.writestr(name, data.replace(bytes(project.parent), b"."))


if __name__ == "__main__":
    import sys

    from qgis.core import QgsApplication

    os.environ["OGR_SQLITE_JOURNAL"] = "DELETE"
    start()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    target = RESOURCES.parent / "tests" / "releases" / __version__
    target.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as temporary:
        record(target, Path(temporary))
    os._exit(0)  # QGIS can crash while the interpreter shuts down

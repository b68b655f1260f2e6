"""PyQGIS cannot be installed by pip, so the command line runs again in the Python that has it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess  # nosec B404
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

_NO_QGIS = (
    "Error: this Python has no QGIS, and none was found in the usual places. Install QGIS (on "
    "Debian or Ubuntu, 'sudo apt install python3-qgis'), or name its Python in MACROSEIS_PYTHON."
)


def usual_pythons(
    platform: str, environment: Mapping[str, str], root: Path = Path("/")
) -> list[Path]:
    """Those that exist among the places where the installers put it, the newest QGIS first."""
    homes, patterns = [root], ["usr/bin/python3", "usr/local/bin/python3"]
    if platform == "win32":
        drive = environment.get("SYSTEMDRIVE", "C:")
        named = environment.get("OSGEO4W_ROOT"), environment.get("PROGRAMFILES"), f"{drive}/"
        homes = [Path(folder) for folder in named if folder]
        patterns = [f"{folder}bin/python-qgis*.bat" for folder in ("", "QGIS*/", "OSGeo4W*/")]
    elif platform == "darwin":
        homes = [root / "Applications", Path(environment.get("HOME", root), "Applications")]
        patterns = [f"QGIS*.app/Contents/MacOS/{name}" for name in ("bin/python3", "python")]
    found = [path for home in homes for own in patterns for path in sorted(home.glob(own))[::-1]]
    conda = Path(environment.get("CONDA_PREFIX", ""), "bin")
    has_qgis = conda.is_absolute() and (conda / "qgis").exists()
    return [conda / "python"] * has_qgis + found


def hand_over(arguments: Sequence[str]) -> int:
    """Run the command in QGIS's Python, and return its exit status."""
    named = os.environ.get("MACROSEIS_PYTHON")
    found = [shutil.which(named)] if named else usual_pythons(sys.platform, os.environ)
    if os.environ.get("MACROSEIS_ARGUMENTS") or not any(found):
        print(_NO_QGIS, file=sys.stderr)
        return 1
    # Only this package goes along: the other numpy here would not suit QGIS. The arguments go in
    # the environment, since on Windows a batch file would take an & in them for a command.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    shown = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    if of_qgis := [each for each in shown if Path(each).parts[-2:] == ("qgis", "python")]:
        environment["PYTHONPATH"] = os.pathsep.join(of_qgis)  # where conda keeps PyQGIS
    environment["MACROSEIS_ARGUMENTS"] = json.dumps(list(arguments))
    starter = Path(__file__).with_name("starter.py")
    return subprocess.call([str(found[0]), str(starter)], env=environment)  # nosec B603

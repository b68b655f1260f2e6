"""The command line: ``python -m macroseis study FILE FOLDER``, and any algorithm by name."""

from __future__ import annotations

import argparse
import gc
import importlib.util
import os
import sys
from pathlib import Path

from . import __version__
from .core.base.errors import import_failure
from .standalone.handover import hand_over


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("macroseis", description="Felt intensities in QGIS.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    study = commands.add_parser("study", help="from a file to maps, a project and a report")
    study.add_argument("source", metavar="FILE_OR_FOLDER")
    study.add_argument("folder", metavar="FOLDER", help="where the study goes")
    study.add_argument("--basins", metavar="FILE", help="basins or geology: polygons, or a raster")
    study.add_argument("--covariate", metavar="FILE", help="a raster to test, such as Vs30")
    study.add_argument("--dem", metavar="FILE", help="elevations to test")
    study.add_argument("--events", metavar="FILE", help="epicentres, in any file")
    more = "any other parameter, such as WIDTH=one_column; 'help study' lists them"
    study.add_argument(
        "--set", dest="pairs", metavar="NAME=VALUE", action="append", default=[], help=more
    )
    update = commands.add_parser("update", help="make a study again, with your edits")
    update.add_argument("folder", metavar="FOLDER")
    update.add_argument("--basins", metavar="FILE", help="other basins or geology")
    update.add_argument("--undo", action="store_true", help="put it back as it was before")
    update.add_argument(
        "--set", dest="pairs", metavar="NAME=VALUE", action="append", default=[], help=more
    )
    commands.add_parser("demo", help="make a study of simulated data").add_argument("folder")
    run = commands.add_parser("run", help="run an algorithm or a model")
    run.add_argument("name", metavar="ALGORITHM")
    run.add_argument("pairs", metavar="NAME=VALUE", nargs=argparse.REMAINDER)
    commands.add_parser("list", help="name the algorithms")
    commands.add_parser("help", help="describe one").add_argument("name", metavar="ALGORITHM")
    check = commands.add_parser("check-services", help="try each web service once")
    check.add_argument("--url", default="", help="replaces every service's scheme and host")
    return parser


def main() -> None:
    arguments = _parser().parse_args()
    # In conda, PYTHONPATH shows PyQGIS even to a venv that lacks what it needs.
    needed = ("qgis", "osgeo") if sys.prefix != sys.base_prefix else ("qgis",)
    if not all(map(importlib.util.find_spec, needed)):
        sys.exit(hand_over(sys.argv[1:]))
    if Path("/usr/share/proj").is_dir():  # which pyproj does not find from a venv
        os.environ.setdefault("PROJ_DATA", "/usr/share/proj")
    os.environ.setdefault("OGR_SQLITE_JOURNAL", "DELETE")  # leave each GeoPackage as one file
    gc.set_threshold(50_000)  # or a tenth of a study goes to searching the libraries for cycles
    try:
        from .standalone.commands import execute
    except ImportError as error:
        sys.exit(f"Error: {import_failure(error)}")

    status = execute(**vars(arguments))
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)  # QGIS can crash while the interpreter shuts down


if __name__ == "__main__":
    main()

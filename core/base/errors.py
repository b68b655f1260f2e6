"""The exceptions that Macroseis raises, and what to do about a missing package."""

from __future__ import annotations

import re
import sys
import traceback
from typing import Any

from .messages import say


class MacroseisError(Exception):
    """Something the user can mend. The message names the cause and the remedy."""

    @classmethod
    def saying(cls, template: str, /, **parts: Any) -> MacroseisError:
        """With the message that ``say`` makes of these."""
        return cls(say(template, **parts))


class InputError(MacroseisError):
    """A file, field or parameter cannot be used as it is."""


class WriteError(InputError):
    """An output cannot be written."""


class InsufficientDataError(MacroseisError):
    """The data are too few, or too alike, to support the estimate."""


class CancelledError(Exception):
    """Raised by a progress callback to stop a computation."""


def wrong_type(name: str, value: object, wanted: str) -> MacroseisError:
    """For an argument of a public function."""
    return InputError.saying(
        "'{name}' is of the type {type}.",
        remedy="Give {wanted}.",
        name=name,
        type=type(value).__name__,
        wanted=wanted,
    )


def _remedy(package: str, platform: str) -> str:
    if platform == "win32":
        return say(
            "In the OSGeo4W setup, tick python3-{package}, or qgis-full, which has them all.",
            package=package,
        )
    if platform == "darwin" and package == "gdal":
        return say("It is part of QGIS for macOS, so install QGIS again.")
    if platform == "darwin":
        return say(
            "Run 'python3 -m pip install {package}' with the Python inside QGIS.app.",
            package=package,
        )
    return say(
        "On Debian or Ubuntu, run 'sudo apt install python3-{package}'; likewise elsewhere.",
        package=package,
    )


def _package(name: str | None) -> str:
    first = re.sub("^_gdal.*|^osgeo", "gdal", (name or "numpy").split(".")[0])
    return "qgis" if re.match("_|PyQt|Qt|sip", first) else first


def missing_package(name: str | None, platform: str = sys.platform) -> str:
    """How to install a Python package that QGIS's installer left out."""
    package = _package(name)
    return say(
        "Macroseis needs the Python package {package}.",
        remedy="Install it and restart QGIS. {how}",
        package=package,
        how=_remedy(package, platform),
    )


def import_failure(error: ImportError, platform: str = sys.platform) -> str:
    """The message for a package that is missing, or that is there and fails to load."""
    files = [frame.filename for frame in traceback.extract_tb(error.__traceback__)]
    clues = " ".join([error.name or "", *files, error.path or "", str(error)])
    known = re.search(r"\b(numpy|scipy|shapely|pyproj|matplotlib|osgeo)\b", clues)
    package = _package(known[1] if known else error.name or "qgis")
    if isinstance(error, ModuleNotFoundError) and _package(error.name) == package:
        return missing_package(package, platform)
    cause = next(iter(str(error).strip().splitlines()), "")[:200]
    return say(
        "The Python package {package} is installed but fails to load ({cause}).",
        remedy="Install it again and restart QGIS. {how}",
        package=package,
        cause=cause,
        how=_remedy(package, platform),
    )

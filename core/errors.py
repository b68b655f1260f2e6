"""The exceptions that Macroseis raises, and the wording shared by its messages."""

from __future__ import annotations

import re
import sys
import traceback
from collections.abc import Iterable, Mapping, Sequence


class MacroseisError(Exception):
    """Something the user can mend. The message names the cause and the remedy."""


class InputError(MacroseisError):
    """A file, field or parameter cannot be used as it is."""


class WriteError(InputError):
    """An output cannot be written."""


class InsufficientDataError(MacroseisError):
    """The data are too few, or too alike, to support the estimate."""


class CancelledError(Exception):
    """Raised by a progress callback to stop a computation."""


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items, for a message.

    >>> listing(range(5), most=3)
    '0, 1, 2 and 2 more'
    """
    texts = [str(item) for item in items]
    rest = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def merged(warnings: Mapping[str, Sequence[str]], what: str) -> list[str]:
    """Named items' warnings, with those that differ only in their figures made one.

    >>> merged({"a": ["Only 3 points."], "b": ["Only 4 points."]}, "earthquakes")
    ['2 earthquakes (a, b); for the first: Only 3 points.']
    """
    alike: dict[str, dict[str, str]] = {}
    for name, texts in warnings.items():
        for text in texts:
            pattern = re.sub(r"[-+]?\d[\d.,]*|\b[IVX]+\b", "#", text)
            alike.setdefault(pattern, {}).setdefault(name, text)
    found = []
    for items in alike.values():
        name, text = next(iter(items.items()))
        if len(items) > 1:
            first = "; for the first" * (len(set(items.values())) > 1)
            name = f"{len(items):,} {what} ({listing(items, 4)}){first}"
        found.append(f"{name}: {text}" if name and len(warnings) > 1 else text)
    return found


def _remedy(package: str, platform: str) -> str:
    if platform == "win32":
        return f"in the OSGeo4W setup, tick python3-{package}, or qgis-full, which has them all"
    if platform == "darwin" and package == "gdal":
        return "it is part of QGIS for macOS, so install QGIS again"
    if platform == "darwin":
        return f"run 'python3 -m pip install {package}' with the Python inside QGIS.app"
    return f"on Debian or Ubuntu, 'sudo apt install python3-{package}'; likewise elsewhere"


def _package(name: str | None) -> str:
    return re.sub("^_gdal.*|^osgeo", "gdal", (name or "numpy").split(".")[0])


def missing_package(name: str | None, platform: str = sys.platform) -> str:
    """How to install a Python package that QGIS's installer left out."""
    package = _package(name)
    return (
        f"Macroseis needs the Python package {package}. Install it and restart QGIS: "
        f"{_remedy(package, platform)}."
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
    return (
        f"The Python package {package} is installed but fails to load ({cause}). Install it again "
        f"and restart QGIS: {_remedy(package, platform)}."
    )

"""ShakeMap's rupture files: rupture.json, and the text of *_fault.txt."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..base.errors import InputError, MacroseisError
from ..base.messages import say
from ..geometry.geodesy import distance_km
from .events import read_events
from .formats.decoding import decode

ORDERS = ("auto", "lon_lat", "lat_lon")
_MOST_BYTES = 20_000_000
_NEAR_KM = 300.0


@dataclass
class RuptureFile:
    """``rings`` are closed, of longitude, latitude and depth in km; none for a point source."""

    event_id: str = ""
    reference: str = ""
    rings: list[np.ndarray] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_rupture(path: str | Path, order: str = "auto") -> RuptureFile:
    """``order`` is that of a text file's columns, which changed between ShakeMap 3.5 and 4.

    Args:
        path: The file.
        order: "lon_lat", "lat_lon" or "auto".
    """
    path = Path(path)
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise InputError.saying("It is far too large for a rupture.", remedy="Check the file.")
        text, guesses = decode(path.read_bytes(), remedy=say("save it as UTF-8"))
        is_json = text.lstrip().startswith("{") or path.suffix.lower() == ".json"
        found = _from_json(text) if is_json else _from_text(text, path, order)
        found.warnings += guesses
        found.rings = [_checked(ring, number) for number, ring in enumerate(found.rings, 1)]
    except OSError as error:
        raise InputError.saying(
            "Cannot read {path}: {cause}.",
            remedy="Check its name.",
            path=path,
            cause=error.strerror,
        ) from error
    except InputError as error:
        raise InputError.saying("Cannot import {path}. {error}", path=path, error=error) from error
    return found


def _checked(ring: np.ndarray, number: int) -> np.ndarray:
    if not np.isfinite(ring).all():
        raise InputError.saying(
            "Ring {number} has a corner with no number.", remedy="Fill it in.", number=number
        )
    if len(np.unique(ring, axis=0)) < 3:
        raise InputError.saying(
            "Ring {number} has fewer than three corners.",
            remedy="Give its top and its bottom.",
            number=number,
        )
    if not (np.abs(ring) <= [360, 90, 800]).all():
        raise InputError.saying(
            "Ring {number} is not on the Earth. Corners are longitude, latitude and depth in "
            "km; in a text file with latitude first, set {ORDER}.",
            number=number,
        )
    return ring if (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])


def _rings(nested: Any) -> list[np.ndarray]:
    if not isinstance(nested[0][0], list):
        return [np.array(nested, dtype=float).reshape(len(nested), 3)]
    return [ring for part in nested for ring in _rings(part)]


def _from_json(text: str) -> RuptureFile:
    try:
        document = json.loads(text)
        about = document.get("metadata") or {}
        shapes = [f["geometry"] for f in document["features"]]
        found = RuptureFile(str(about.get("id") or ""), str(about.get("reference") or ""))
        for shape in shapes:
            if shape["type"] not in ("Point", "Polygon", "MultiPolygon"):
                raise InputError.saying(
                    "It holds a {type}.",
                    remedy="Give it as a layer in {RUPTURES}.",
                    type=shape["type"],
                )
            found.rings += [] if shape["type"] == "Point" else _rings(shape["coordinates"])
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError.saying(
            "It is not a whole rupture.json, of polygons with depths ({error}).",
            remedy="Download it again, or give it as a layer in {RUPTURES}.",
            error=error,
        ) from error
    return found


def _from_text(text: str, path: Path, order: str) -> RuptureFile:
    rings: list[list[list[float]]] = [[]]
    comments = []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if line.startswith("#"):
            comments += line.strip("#").split()
        elif line.startswith(">"):
            rings.append([])
        elif line:
            try:
                first, second, depth = map(float, re.split(r"[\s,;]+", line.strip(",; ")))
            except ValueError as error:
                raise InputError.saying(
                    "Line {number} is not three numbers.",
                    remedy="Write longitude, latitude and depth in km.",
                    number=number,
                ) from error
            rings[-1].append([first, second, depth])
    found = RuptureFile("", " ".join(comments), [np.array(ring) for ring in rings if ring])
    if not found.rings:
        raise InputError.saying(
            "It has no corners.", remedy="Write longitude, latitude and depth on each line."
        )
    corners = np.vstack(found.rings)
    swapped = {"lon_lat": False, "lat_lon": True}.get(order)
    if swapped is None and np.abs(corners[:, :2]).max() > 90:
        swapped = bool(np.abs(corners[:, 1]).max() > 90)
    key, lon, lat = _event_beside(path)
    fitting = {}
    for turned in (False, True) if swapped is None else (swapped,):
        x, y = corners[:, :2].T[:: -1 if turned else 1]
        if np.abs(y).max() <= 90 and (km := float(distance_km(lon, lat, x, y).min())) < _NEAR_KM:
            fitting[turned] = km
    if fitting:
        swapped, found.event_id = min(fitting, key=fitting.__getitem__), key
    if len(fitting) > 1:
        found.warnings.append(
            say(
                "{name} fits its epicentre with either column first, at {near:.0f} and {far:.0f} "
                "km. The nearer is taken.",
                remedy="To choose, set {ORDER}.",
                name=path.name,
                near=min(fitting.values()),
                far=max(fitting.values()),
            )
        )
    if swapped is None:
        found.warnings.append(
            say(
                "{name} is read as longitude, then latitude, as in ShakeMap 4.",
                remedy="If it is from version 3.5, set {ORDER} to lat_lon.",
                name=path.name,
            )
        )
    found.rings = [ring[:, [1, 0, 2]] if swapped else ring for ring in found.rings]
    return found


def _event_beside(path: Path) -> tuple[str, float, float]:
    """The id and epicentre in the event.xml of the same folder; NaN if there is none."""
    try:
        event = read_events(path.with_name("event.xml"))
    except MacroseisError:
        return "", np.nan, np.nan
    return str(event.fields["event_id"][0]), float(event.lon[0]), float(event.lat[0])


def rupture_in(path: Path) -> RuptureFile | None:
    """What a file holds, if its name or its folder's, and its content, are those of a rupture."""
    if not re.search(r"fault.*\.txt$|rupture.*\.json$", f"{path.parent.name}/{path.name}".lower()):
        return None
    try:
        return read_rupture(path)
    except InputError:
        return None

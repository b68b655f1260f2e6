"""GeoJSON: ShakeMap's ``stationlist.json``, Did You Feel It? cells, and plain features.

JSON has no useful lines, so a row's "line" is the feature's position, counted from 1.
"""

from __future__ import annotations

import json
import re
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...geometry.geodesy import unwrap, wrap
from ..names import candidates
from ..outlines import refuse_isoseismals
from ..records import Options, Table
from .limits import require_modest_json
from .shakemap import STATION_HEADER, implied_scale, responses

FOREIGN_CRS = "foreign_crs"


def _text(value: Any) -> str:
    if isinstance(value, (dict, list)):
        return json.dumps(value, ensure_ascii=False)
    return "" if value is None else str(value).strip()


def _member(parent: Any, name: str) -> dict[str, Any]:
    value = parent.get(name) if isinstance(parent, dict) else None
    return value if isinstance(value, dict) else {}


def _position(feature: Any) -> list[str]:
    """Longitude, latitude and any third number: of a point, or of the middle of a cell."""
    geometry = _member(feature, "geometry")
    kind, coordinates = geometry.get("type"), geometry.get("coordinates")
    if kind == "MultiPoint" and isinstance(coordinates, list) and len(coordinates) == 1:
        kind, coordinates = "Point", coordinates[0]
    if kind == "Point" and isinstance(coordinates, list):
        return [*map(_text, coordinates), "", "", ""][:3]
    if kind == "Polygon" and isinstance(coordinates, list):
        try:  # rings come closed or not, so each corner counts once
            corners = np.unique(np.array(coordinates[0], dtype=float)[:, :2], axis=0)
        except (ValueError, IndexError, TypeError, KeyError):
            return ["", "", ""]
        x, y = corners.T
        middle = wrap(unwrap(x).mean()) if np.abs(x).max() <= 360 else x.mean()
        return [repr(float(middle)), repr(float(y.mean())), ""]
    return ["", "", ""]


def _box(coordinates: Any) -> list[float]:
    """West, south, east and north of nested coordinates; nothing if they are not numbers."""
    try:
        while isinstance(coordinates[0][0], list):
            coordinates = [inner for outer in coordinates for inner in outer]
        xs, ys = ([float(corner[k]) for corner in coordinates] for k in (0, 1))
    except (ValueError, LookupError, TypeError):
        return []
    return [min(xs), min(ys), max(xs), max(ys)]


def _parsed(text: str) -> Any:
    """A sequence, with a feature on each line, is as their collection."""
    lines = list(filter(str.strip, text.replace("\x1e", "").split("\n")))
    if lines[1:] and all(line.strip()[:1] + line.strip()[-1:] == "{}" for line in lines):
        return {"features": list(map(json.loads, lines))}
    return json.loads(text)


def json_table(text: str, options: Options) -> Table:
    """The features of a GeoJSON text."""
    require_modest_json(text)
    try:
        content = _parsed(text)
    except (ValueError, RecursionError) as error:
        raise InputError.saying(
            "Its JSON is broken ({error}).",
            remedy="Mend it, or download it again.",
            error=error,
        ) from error
    single = isinstance(content, dict) and content.get("type") == "Feature"
    features = [content] if single else isinstance(content, dict) and content.get("features")
    if not isinstance(features, list):
        raise InputError.saying(
            "It is JSON but not GeoJSON: it has no 'features'.", remedy="Save it as a table."
        )
    crs = _text(_member(_member(content, "crs"), "properties").get("name"))
    if crs and not re.search(r"CRS84|\b4326$", crs) and not options.to_lonlat:
        raise InputError.saying(
            "Its coordinates are in {crs}.", remedy="Give that in {CRS}.", kind=FOREIGN_CRS, crs=crs
        )
    kinds = {_text(_member(feature, "geometry").get("type")) for feature in features}
    if kinds and all("Line" in kind or "Polygon" in kind for kind in kinds):
        boxes = filter(
            None, (_box(_member(feature, "geometry").get("coordinates")) for feature in features)
        )
        refuse_isoseismals(list(boxes), all("Line" in kind for kind in kinds))
    properties = [_member(feature, "properties") for feature in features]
    if any("station_type" in p or {"network", "channels"} <= p.keys() for p in properties):
        return _stations(features, _text(_member(content, "metadata").get("eventid")))
    return _features(features, properties)


def _stations(features: list[Any], event_id: str) -> Table:
    rows = []
    for number, feature in enumerate(features, 1):
        p = _member(feature, "properties")
        name, source, network = (_text(p.get(key)) for key in ("name", "source", "network"))
        cells = ["", name, *_position(feature)[:2], _text(p.get("intensity")), source]
        cells += [_text(p.get("intensity_flag")), _text(p.get("station_type")), network]
        cells += [_text(p.get("instrumentType")), responses(_text(p.get("nresp")), name)]
        scale = _text(p.get("scale")) or implied_scale(network, source)
        rows.append((number, [*cells, _text(p.get("intensity_stddev")), scale]))
    return Table("ShakeMap stationlist.json", STATION_HEADER, rows, event_id=event_id)


def _features(features: list[Any], properties: list[dict[str, Any]]) -> Table:
    keys = list(dict.fromkeys(key for p in properties for key in p))
    # The geometry is the position, whatever the properties repeat.
    keys = [key for key in keys if not (candidates([key], "lon") or candidates([key], "lat"))]
    catalogue = "mag" in keys and "magType" in keys  # the USGS feed: depth is the third coordinate
    header = ["lon", "lat", *(["depth_km", "event_id"] if catalogue else []), *keys]
    rows = []
    for number, (feature, p) in enumerate(zip(features, properties), 1):
        position = _position(feature)
        start = [*position, _text(p and feature.get("id"))] if catalogue else position[:2]
        rows.append((number, start + [_text(p.get(key)).replace("<br>", " ") for key in keys]))
    return Table("Did You Feel It? GeoJSON" if "nresp" in keys else "GeoJSON", header, rows)

"""Polygons, lines and points from a GeoJSON file or from shapely, as a table."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..base.errors import InputError, wrong_type
from ..base.messages import say
from ..geometry.polygons import parts, repair
from ..readers.formats.decoding import decode
from ..readers.formats.recognition import naming
from .provenance import Provenance
from .table import POLYGON, Table, shaped, widest


def shapes_from(given: Any, what: str) -> Table:
    """Of a GeoJSON file, a GeoDataFrame, a shape, or a list or a mapping by name of shapes."""
    from shapely.geometry import shape

    if isinstance(given, Table):
        return given
    if isinstance(given, (str, Path)):
        with naming(Path(given)):
            return replace(shapes_from(_geojson(Path(given)), what), label=Path(given).name)
    if getattr(given, "crs", None) is not None and hasattr(given, "to_crs"):
        given = given.to_crs(4326)
    features = _features(getattr(given, "__geo_interface__", given), what)
    try:
        shapes = [shape(each["geometry"]) if each["geometry"] else None for each in features]
    except (ValueError, TypeError, KeyError, AttributeError, IndexError) as error:
        raise InputError.saying(
            "A geometry of {what} cannot be read ({error}).", what=what, error=error
        ) from error
    boxes = [each.bounds for each in shapes if each is not None and not each.is_empty]
    if any(max(-west, east) > 360 or max(-south, north) > 90 for west, south, east, north in boxes):
        raise InputError.saying(
            "{what} is not in degrees.", remedy="Convert it to WGS84 (EPSG:4326).", what=what
        )
    rows = [each.get("properties") or {} for each in features]
    names = dict.fromkeys(name for row in rows for name in row)
    values = {name: [row.get(name) for row in rows] for name in names}
    table = shaped(POLYGON, shapes).adding({n: (widest(v), v) for n, v in values.items()})
    return replace(table, label=what, record=Provenance(simulated=table.has("simulated")))


def polygons_from(given: Any, what: str) -> Table:
    return as_polygons(shapes_from(given, what))


def as_polygons(rows: Table) -> Table:
    """With each shape a valid, possibly empty, polygon."""
    if not any(map(parts, rows.shapes)):
        raise InputError.saying(
            "{layer} has no polygons.", remedy="Choose a polygon layer.", layer=rows.label
        )
    return replace(rows, geometry=POLYGON, shapes=list(map(repair, rows.shapes)))


def _geojson(file: Path) -> Any:
    try:
        content = json.loads(decode(file.read_bytes())[0])
        system = str((content.get("crs") or {}).get("properties", {}).get("name", "CRS84"))
    except (ValueError, AttributeError, InputError) as error:
        raise InputError.saying(
            "Without QGIS, shapes are read from GeoJSON alone.",
            remedy="Save it as that, or give a GeoDataFrame.",
        ) from error
    if not re.search(r"CRS84|\b4326$", system):
        raise InputError.saying(
            "{what} is not in degrees.", remedy="Convert it to WGS84 (EPSG:4326).", what=system
        )
    return content


def _features(given: Any, what: str) -> list[Mapping[str, Any]]:
    if isinstance(given, Mapping) and isinstance(given.get("type"), str):
        if given["type"] == "FeatureCollection":
            return list(given.get("features") or ())
        return [given if given["type"] == "Feature" else {"geometry": given}]
    if isinstance(given, Mapping):
        return [{"geometry": each, "properties": {"name": name}} for name, each in given.items()]
    if isinstance(given, (list, tuple)):
        return [{"geometry": each} for each in given]
    raise wrong_type(what, given, say("a GeoJSON file, a GeoDataFrame or shapely geometries"))

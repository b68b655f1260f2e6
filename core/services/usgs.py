"""The USGS's ComCat: Did You Feel It? cells, and ShakeMap's rupture."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, Callable

from ..base.messages import kind_of, say
from ..base.values import parse_number
from ..readers.intensities import read_intensities
from ..readers.records import Imported
from ..readers.ruptures import read_rupture
from .protocol import (
    UNREADABLE_REPLY,
    Download,
    Fetch,
    Listed,
    NoDataError,
    Parsed,
    Search,
    ServiceError,
    address,
    as_table,
    from_file,
    from_json,
    paged,
)

_PAGE, _LEAST_FULL = 5000, 100
_PATH = "/fdsnws/event/1/query"
_CELLS = ("dyfi_geo_1km.geojson", "dyfi_geo_10km.geojson", "cdi_geo.txt", "cdi_zip.txt")
_RUPTURE = ("download/rupture.json",)
File = tuple[str, dict[str, Any]]


@dataclass(frozen=True)
class Usgs:
    title: str
    host: str
    credit: str
    example: str

    def find(self, search: Search, fetch: Fetch) -> list[Listed]:
        found = []
        for values in search.fdsn():
            # With no start, the service would give the last thirty days alone.
            values.update(starttime=search.start or "1000-01-01T00:00:00", producttype="dyfi")

            def page(seen: int, values: dict[str, object] = values) -> tuple[list[Listed], int]:
                url = address(
                    self.host + _PATH,
                    {"format": "geojson", **values, "limit": _PAGE, "offset": seen + 1},
                )
                rows = fetch(
                    url, lambda body: from_json(body, lambda d: list(map(_listed, d["features"])))
                )
                return rows, len(rows)

            found += paged(page, _LEAST_FULL)
        return found

    def download(self, key: str, fetch: Fetch) -> Download:
        url = address(self.host + _PATH, {"format": "geojson", "eventid": key})
        event, cells, faults = fetch(url, lambda body: from_json(body, _detail))
        if not cells:
            raise NoDataError(say("The USGS has no Did You Feel It? points for it."))
        found = Download(_first_with_points(fetch, cells))
        found.points.events = as_table([event._replace(event_id=key)])
        try:
            found.rupture = _file(fetch, faults[0], read_rupture) if faults else None
        except ServiceError as error:
            found.points.warnings.append(say("Its rupture is left out. {error}", error=error))
        return found


def _first_with_points(fetch: Fetch, files: Sequence[File]) -> Imported:
    """A small earthquake's finest file may be empty, while a coarser one has its reports."""
    for file in files[:-1]:
        try:
            return _file(fetch, file, read_intensities)
        except ServiceError as error:
            if kind_of(error.args[0]) != UNREADABLE_REPLY:
                raise
    return _file(fetch, files[-1], read_intensities)


def _listed(feature: Any) -> Listed:
    own, (lon, lat, *depth) = feature["properties"], feature["geometry"]["coordinates"]
    day = (datetime(1970, 1, 1) + timedelta(milliseconds=own["time"])).date().isoformat()
    size = parse_number(own.get("mag")), own.get("magType"), parse_number(next(iter(depth), None))
    felt = int(own["felt"]) if own.get("felt") else None
    return Listed(str(feature["id"]), float(lon), float(lat), *size, day, own.get("place"), felt)


def _detail(feature: Any) -> tuple[Listed, list[File], list[File]]:
    def files(product: str, names: Sequence[str]) -> list[File]:
        """Those that the preferred version of a product has, the best first."""
        versions = [
            v
            for v in feature["properties"].get("products", {}).get(product, ())
            if v.get("status") != "DELETE"
        ]
        best: Any = max(versions, key=lambda v: v.get("preferredWeight", 0), default={})
        held = best.get("contents", {})
        return [
            (name, {**held[name], "url": str(held[name]["url"])}) for name in names if name in held
        ]

    return _listed(feature), files("dyfi", _CELLS), files("shakemap", _RUPTURE)


def _file(fetch: Fetch, file: File, read: Callable[[Path], Parsed]) -> Parsed:
    name, about = file

    def parse(body: bytes) -> Parsed:
        digest = base64.b64encode(hashlib.sha256(body).digest()).decode()
        if about.get("length", len(body)) != len(body) or (about.get("sha256") or digest) != digest:
            raise ServiceError(
                say("{name} arrived cut short or changed.", remedy="Try again.", name=name)
            )
        return from_file(body, name.rpartition("/")[2], read)

    return fetch(about["url"], parse)

"""EMSC's testimonies, which come one witness to a row and are averaged here in cells."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.messages import say
from ..base.values import parse_number
from ..felt.aggregation import aggregate
from ..felt.observations import Observations
from ..readers.collection import read_many
from ..readers.records import Imported
from .protocol import (
    Download,
    Fetch,
    Listed,
    NoDataError,
    Search,
    ServiceError,
    address,
    as_table,
    from_file,
    from_json,
    paged,
)

CELL_KM = 5.0
_PAGE, _LEAST_FULL = 500, 50
_PATH = "/testimonies-ws/api/search"


@dataclass(frozen=True)
class Emsc:
    title: str
    host: str
    credit: str
    example: str

    def find(self, search: Search, fetch: Fetch) -> list[Listed]:
        """The end and the magnitude are applied here too, since the service may not know them."""
        found = []
        for box in search.boxes():
            values = {
                **dict(zip(("minlon", "minlat", "maxlon", "maxlat"), box)),
                "starttime": search.start,
                "end": search.end,
            }

            def page(seen: int, values: dict[str, Any] = values) -> tuple[list[Listed], int]:
                url = address(
                    self.host + _PATH,
                    {**values, "format": "json", "limit": _PAGE, "offset": seen or None},
                )
                rows = fetch(url, _events)
                # Its offset may count from 0 or from 1. A page that overlaps the last suits both.
                return rows, len(rows) - bool(seen and rows)

            found += paged(page, _LEAST_FULL)
        least = search.least_magnitude
        return [
            row
            for row in found
            if (least is None or row.magnitude >= least) and (row.date or "") <= (search.end or "9")
        ]

    def download(self, key: str, fetch: Fetch) -> Download:
        if not re.fullmatch(r"[\w.-]+", key):  # it goes inside a list, which a comma would split
            raise ServiceError(say("That is no EMSC id. They look like 20170919_0000091."))
        url = address(self.host + _PATH, {"unids": f"[{key}]", "includeTestimonies": "true"})
        points = _in_cells(
            fetch(url, lambda body: from_file(body, "reply.zip", lambda path: read_many([path])))
        )
        try:
            rows = fetch(address(self.host + _PATH, {"eventid": key, "format": "json"}), _events)
            points.events = as_table([row for row in rows if row.event_id == key][:1]) or None
        except ServiceError as error:
            points.warnings.append(say("Its origin is left out. {error}", error=error))
        return Download(points, [say("Intensities as corrected by Bossu et al. (2016).")])


def _events(body: bytes) -> list[Listed]:
    def listed(row: Any) -> Listed:
        lon, lat, size, depth = (
            parse_number(row.get(f"ev_{n}"))
            for n in ("longitude", "latitude", "mag_value", "depth")
        )
        day = str(row.get("ev_event_time") or "")[:10] or None
        count = int(row.get("ev_nbtestimonies") or 0)
        return Listed(
            str(row["ev_unid"]),
            lon,
            lat,
            size,
            row.get("ev_mag_type"),
            depth,
            day,
            row.get("ev_region"),
            count or None,
        )

    return from_json(body, lambda rows: list(map(listed, rows)))


def _in_cells(witnesses: Imported) -> Imported:
    seen = np.array(witnesses.fields["intensity"], dtype=float)
    if not (graded := np.isfinite(seen)).any():
        raise NoDataError(say("None of its testimonies has an intensity."))
    cells = aggregate(
        Observations(witnesses.lon[graded], witnesses.lat[graded], seen[graded]), CELL_KM
    )
    count = len(cells.lon)
    fields: dict[str, list[Any]] = {
        name: [None] * count for name in ("event_id", "place", "intensity", "i_text")
    }
    fields.update(kind=["degree"] * count, source=["EMSC"] * count)
    fields.update({name: getattr(cells, name).tolist() for name in ("intensity", "nresp", "i_sd")})
    fields["scale"] = witnesses.fields["scale"][:1] * count
    note = say(
        "{count:,} witnesses are averaged in {total:,} cells of {cell_km:g} km.",
        count=graded.sum(),
        total=count,
        cell_km=CELL_KM,
    )
    lost: list[str] = []
    if not graded.all():
        lost.append(say("{count:,} witnesses have no intensity.", count=(~graded).sum()))
    return Imported(
        cells.lon,
        cells.lat,
        list(range(1, count + 1)),
        fields,
        [],
        witnesses.rejected,
        [note],
        lost,
    )

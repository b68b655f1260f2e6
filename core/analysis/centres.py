"""The centres and regions that both locators give."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from ..base.errors import InputError
from ..base.messages import say
from ..base.parallel import in_parallel
from ..base.progress import Progress
from ..felt.decay import NO_DECAY
from ..geometry.polygons import Geometry, equal_area_radius_km
from ..laws.law import Law
from ..location.earthquakes import Earthquake
from ..location.regions import Regions
from .felt import with_limits
from .provenance import LOCATED
from .sources import as_located, each_quake
from .table import Table, attributes, points, polygons
from .work import Work

MINIMA = ("rms0", "local_lon", "local_lat", "local_mi", "deep_lon", "deep_lat", "deep_mi")
_MORE = ("shake_lon", "shake_lat", *MINIMA)


@dataclass(frozen=True)
class Centre:
    """A row of CENTRE. An earthquake that could not be located has only its ``warning``."""

    event_id: str
    n: int
    warning: str
    lon: float = math.nan
    lat: float = math.nan
    mi: float = math.nan
    mi_low: float = math.nan
    mi_high: float = math.nan
    law: str = ""
    more: Mapping[str, float] = field(default_factory=dict)
    decays: bool = True


def each_centre(
    work: Work, solve: Callable[[Earthquake, Progress], Any]
) -> tuple[list[Centre], list[tuple[Earthquake, Any]]]:
    """A row for every earthquake; and those that are located, each with what ``solve`` gives."""
    felt = with_limits(work)
    sources = as_located(work)

    def task(quake: Earthquake, progress: Progress) -> tuple[Earthquake, Any]:
        return quake, solve(quake, progress)

    centres, solved = [], []
    for row, result in each_quake(work, sources.on_reference_ground, sources, task, locating=True):
        if result is None:
            if len(set(felt.keys)) == 1:
                figures: dict[str, Any] = {"layer": felt.rows.label, "error": row.warning}
                raise InputError.saying(
                    "{layer} gives no location. {error}", remedy="Check its fields.", **figures
                )
            centres.append(Centre(row.event_id, row.n, row.warning))
            continue
        solved.append(result)
        found = result[1]
        more = {name: getattr(found, name) for name in _MORE if hasattr(found, name)}
        if found.regions:
            more["radius_km"] = found.regions.radius_km(95)
        values = found.lon, found.lat, found.mi, found.mi_low, found.mi_high
        decays = NO_DECAY not in found.warnings
        centres.append(Centre(row.event_id, row.n, row.warning, *values, row.law, more, decays))
    if len(centres) == len(solved) == 1:
        _describe(work, centres[0], solved[0][0].law)
    return centres, solved


def _describe(work: Work, centre: Centre, law: Law) -> None:
    figures: dict[str, Any] = {
        "lon": centre.lon,
        "lat": centre.lat,
        "mi": centre.mi,
        "count": centre.n,
    }
    work.info(
        say(
            "Longitude {lon:.3f}, latitude {lat:.3f}, magnitude {mi:.2f}, from {count:,} points.",
            **figures,
        )
    )
    if not work.provenance.event.get("lon"):
        size = "I0" if law.takes_i0 else "MI" if "rms0" in centre.more else LOCATED
        work.provenance.event.update(magnitude=centre.mi, size=size)
        if centre.event_id:
            work.provenance.event.setdefault("id", centre.event_id)


def centre_table(work: Work, centres: Sequence[Centre], *more: str) -> Table:
    kinds = {"event_id": str, "n": int, "mi": float, "mi_low": float, "mi_high": float}
    columns = attributes(centres, **kinds, warning=str, lon=float, lat=float, law=str)
    for name in more:
        columns[name] = float, [centre.more.get(name, math.nan) for centre in centres]
    size = work.settings.law.size if work.settings.law else "Mw"
    return points(columns["lon"][1], columns["lat"][1]).adding(columns, size=size)


def region_table(work: Work, regions: Mapping[str, Regions], value: str = "") -> Table:
    """``value`` names a field for each contour's own value."""
    keys: list[str] = []
    levels: list[int] = []
    shapes: list[Geometry] = []
    for key, drawn in zip(
        regions, in_parallel(Regions.shapes, regions.values(), work.cancel_check)
    ):
        keys += [key] * len(drawn)
        levels += drawn
        shapes += drawn.values()
    columns: dict[str, tuple[type, Any]] = {
        "event_id": (str, keys),
        "level": (int, levels),
        "radius_km": (float, list(map(equal_area_radius_km, shapes))),
    }
    if value:
        columns[value] = float, [regions[key].thresholds[k] for key, k in zip(keys, levels)]
    return polygons(shapes).adding(columns)

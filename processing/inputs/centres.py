"""The centres and regions that both locators give."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

from ...core.base.errors import InputError
from ...core.base.messages import kind_of, say
from ...core.base.parallel import in_parallel
from ...core.base.progress import Progress
from ...core.felt.decay import NO_DECAY
from ...core.felt.observations import Events
from ...core.geometry.geodesy import distance_km
from ...core.geometry.polygons import equal_area_radius_km
from ...core.laws.depths import deep_warnings
from ...core.laws.law import Law
from ...core.location.earthquakes import Earthquake
from ...core.location.independence import independence_warnings
from ...core.location.regions import Regions
from .. import parameters as p
from ..job import Job, Style
from ..layers import writing
from ..layers.reading import is_empty
from ..styles import location as styles
from .events import describe, positions, read_origins
from .points import Felt
from .quakes import each_quake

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


def centre_parameter() -> p.Parameter:
    about = (
        "A point for each earthquake, with its size mi, the 95 % interval mi_low to mi_high, "
        "its law and "
        "any warning. One with too few points has a row with no geometry."
    )
    return p.sink("CENTRE", "Intensity centre", about, p.POINT)


def each_centre(
    job: Job, felt: Felt, named: Law | None, solve: Callable[[Earthquake, Progress], Any]
) -> tuple[list[Centre], list[tuple[Earthquake, Any]]]:
    """A row for every earthquake; and those that are located, each with what ``solve`` gives."""

    def work(quake: Earthquake, progress: Progress) -> tuple[Earthquake, Any]:
        return quake, solve(quake, progress)

    centres, solved = [], []
    for row, result in each_quake(job, felt, None, named, work, locating=True):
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
        _describe(job, centres[0], solved[0][0].law)
    return centres, solved


def _describe(job: Job, centre: Centre, law: Law) -> None:
    figures: dict[str, Any] = {
        "lon": centre.lon,
        "lat": centre.lat,
        "mi": centre.mi,
        "count": centre.n,
    }
    job.info(
        say(
            "Longitude {lon:.3f}, latitude {lat:.3f}, MI {mi:.2f}, from {count:,} points.",
            **figures,
        )
    )
    if not job.provenance.event.get("lon"):
        job.provenance.event.update(magnitude=centre.mi, size="I0" if law.takes_i0 else "MI")
        if centre.event_id:
            job.provenance.event.setdefault("id", centre.event_id)


def add_centres(job: Job, centres: Sequence[Centre], named: Law | None, *more: str) -> None:
    kinds = {"event_id": str, "n": int, "mi": float, "mi_low": float, "mi_high": float}
    columns = writing.attributes(centres, **kinds, warning=str, lon=float, lat=float, law=str)
    columns.update({name: (float, [c.more.get(name, math.nan) for c in centres]) for name in more})
    rows = writing.points([c.lon for c in centres], [c.lat for c in centres])
    writing.add_layer(job, "CENTRE", rows, columns, styles.centre(named.size if named else "Mw"))


def add_regions(job: Job, regions: Mapping[str, Regions], style: Style, value: str = "") -> None:
    """``value`` names a field for each contour's own value."""
    keys, levels, shapes = [], [], []
    for key, own in zip(regions, in_parallel(Regions.shapes, regions.values(), job.cancel_check)):
        for level, shape in own.items():
            keys.append(key)
            levels.append(level)
            shapes.append(shape)
    columns: dict[str, tuple[type, Any]] = {
        "event_id": (str, keys),
        "level": (int, levels),
        "radius_km": (float, list(map(equal_area_radius_km, shapes))),
    }
    if value:
        columns[value] = float, [regions[key].thresholds[k] for key, k in zip(keys, levels)]
    writing.add_layer(job, "CONFIDENCE", writing.polygons(shapes), columns, style)


def given_origins(job: Job) -> Events | None:
    """Those to set beside ours."""
    if not job.given("EVENTS") or is_empty(job, "EVENTS"):
        return None
    return read_origins(job, None, sized=False)


def beside_given(
    job: Job, felt: Felt, centres: Sequence[Centre], events: Events | None
) -> list[Centre]:
    """The centres, each with the origin that EVENTS gives it, and the distance between them."""
    if events is None:
        return list(centres)
    position, found = positions(job, set(felt.keys), events), []
    for centre in centres:
        more = dict(centre.more)
        if (k := position.get(centre.event_id)) is not None:
            more.update(given_lon=events.lon[k], given_lat=events.lat[k], given_size=events.size[k])
            more["excess"] = math.nan if events.takes_i0 else centre.mi - events.size[k]
            more["apart_km"] = float(
                distance_km(centre.lon, centre.lat, events.lon[k], events.lat[k])
            )
            if len(centres) == 1:
                describe(job, events.one(k))
        found.append(replace(centre, more=more))
    laws = {law.id: law for law in job.provenance.laws}
    compared = [c for c in centres if c.event_id in position and c.law in laws]
    pairs = [(position[centre.event_id], laws[centre.law]) for centre in compared]
    job.warn(*independence_warnings(events, pairs))
    deep = {
        centre.event_id: deep_warnings(centre.lon, centre.lat, events.depth_km[k], 0, law)
        for centre, (k, law) in zip(compared, pairs)
    }
    if not any(kind_of(message).endswith("deep") for message in job.provenance.warnings):
        job.warn_each(deep)
    return found

"""Locating each earthquake of a layer in turn, and the outputs that both locators have."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np

from ...core.base.errors import InputError, InsufficientDataError
from ...core.base.messages import message_of, say
from ...core.base.parallel import started
from ...core.base.progress import Progress
from ...core.felt.decay import NO_DECAY
from ...core.felt.observations import Events, Limits, Observations, groups
from ...core.geometry.geodesy import distance_km
from ...core.geometry.polygons import equal_area_radius_km
from ...core.laws.law import Law
from ...core.location.independence import independence_warnings
from ...core.location.regions import Regions
from ...core.model.law_choice import Choice
from .. import parameters as p
from ..job import Job, Style
from ..layers import writing
from ..layers.contours import region_shapes
from ..layers.reading import is_empty
from ..layers.screening import usable
from ..styles import location as styles
from .events import describe, positions, read_origins
from .law import announce
from .points import Felt

_MORE = (
    "rms0",
    "shake_lon",
    "shake_lat",
    "local_lon",
    "local_lat",
    "local_mi",
    "deep_lon",
    "deep_lat",
    "deep_mi",
)
Solver = Callable[[Observations, Limits, str, Progress], tuple[Any, Choice]]
"""From an earthquake's points, limits and kind of data, to a solution and the law behind it."""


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


def split_events(job: Job, felt: Felt) -> list[tuple[str, np.ndarray]]:
    """Each earthquake's id, and the positions of its usable rows, which may be none."""
    keys, reasons = np.array(felt.keys, dtype=object), felt.reasons.copy()
    if not len(keys):
        return []
    named = any(felt.keys)
    if named:
        reasons[(keys == "") & (reasons == "")] = say("no event id")
    usable(job, felt.rows, reasons)
    return [(str(k), rows[reasons[rows] == ""]) for k, rows in groups(keys) if k or not named]


def _started(
    job: Job, felt: Felt, events: list[tuple[str, np.ndarray]], solve: Solver
) -> Iterator[tuple[str, Observations, Callable[[], tuple[Any, Choice]]]]:
    """Each earthquake in turn, with a call for its solution. A few are solved at once."""
    progress = job.progress(10, 80) if len(events) == 1 else job.cancel_check

    def work(event: tuple[str, np.ndarray]) -> tuple[Any, Choice]:
        points, rest = _arguments(felt, event[1])
        return solve(points, *rest, progress)

    for (key, index), result in zip(events, started(work, events)):
        yield key, felt.observations(index), result


def _arguments(felt: Felt, index: np.ndarray) -> tuple[Observations, tuple[Limits, str]]:
    return felt.observations(index), (felt.limits(index), felt.kind(index))


def each_event(
    job: Job, felt: Felt, solve: Solver, centres: list[Centre]
) -> Iterator[tuple[str, Observations, Any, Law]]:
    """Yield each earthquake that ``solve`` can locate, and add every one to ``centres``."""
    events, choices = split_events(job, felt), {}
    warnings: dict[str, list[str]] = {}
    for k, (key, points, result) in enumerate(_started(job, felt, events, solve)):
        try:
            found, choice = result()
            job.progress(10, 80)((k + 1) / len(events))
        except InsufficientDataError as error:
            if len(events) == 1:
                raise InputError(
                    say(
                        "{layer} gives no location. {error}",
                        remedy="Check its fields.",
                        layer=felt.rows.label,
                        error=error,
                    )
                ) from error
            warnings[key] = [message_of(error)]
            centres.append(Centre(key, len(points), warnings[key][0]))
            continue
        if len(events) == 1:
            job.info(
                say(
                    "Longitude {lon:.3f}, latitude {lat:.3f}, MI {mi:.2f}, from {count:,} points.",
                    lon=found.lon,
                    lat=found.lat,
                    mi=found.mi,
                    count=len(points),
                )
            )
        warnings[key] = list(found.warnings)
        if choice.reason:
            choices[key] = choice
        else:
            warnings[key] += choice.law.region_warnings(found.lon, found.lat)
        values = found.lon, found.lat, found.mi, found.mi_low, found.mi_high
        more = {name: getattr(found, name) for name in _MORE if hasattr(found, name)}
        if found.regions:
            more["radius_km"] = found.regions.radius_km(95)
        said = " ".join(warnings[key])
        centres.append(
            Centre(
                key, len(points), said, *values, choice.law.id, more, NO_DECAY not in found.warnings
            )
        )
        yield key, points, found, choice.law
    announce(job, choices)
    job.warn_each(warnings)
    if len(centres) == 1 and not job.provenance.event.get("lon"):
        size = "I0" if choice.law.takes_i0 else "MI"
        job.provenance.event.update(magnitude=centres[0].mi, size=size)
        if centres[0].event_id:
            job.provenance.event.setdefault("id", centres[0].event_id)
    counts = {"count": len(events), "points": sum(centre.n for centre in centres)}
    job.provenance.event = {**(job.provenance.event if len(events) == 1 else {}), **counts}


def add_centres(job: Job, centres: Sequence[Centre], named: Law | None, *more: str) -> None:
    kinds = {"event_id": str, "n": int, "mi": float, "mi_low": float, "mi_high": float}
    columns = writing.attributes(centres, **kinds, warning=str, lon=float, lat=float, law=str)
    columns.update({name: (float, [c.more.get(name, math.nan) for c in centres]) for name in more})
    rows = writing.points([c.lon for c in centres], [c.lat for c in centres])
    writing.add_layer(job, "CENTRE", rows, columns, styles.centre(named.size if named else "Mw"))


def add_regions(job: Job, regions: Mapping[str, Regions], style: Style, value: str = "") -> None:
    """``value`` names a field for each contour's own value."""
    keys, levels, shapes = [], [], []
    for key, own in regions.items():
        job.cancel_check()
        for level, shape in region_shapes(own).items():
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
    return found

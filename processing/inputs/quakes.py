"""Each earthquake of a layer with its source and law: as given, or else found from its points."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np

from ...core.errors import InputError, InsufficientDataError
from ...core.laws.catalogue import catalogue
from ...core.laws.choice import Choice, for_points, for_size
from ...core.laws.domain import kind_of_data
from ...core.laws.law import Law
from ...core.location.coverage import require_points
from ...core.location.locate import locate, locate_choosing
from ...core.location.magnitude import size_at
from ...core.messages import listing, message_of, say
from ...core.observations import Events, Limits, Observations
from ...core.progress import Progress
from ...core.sources.source import Source
from ..job import Job
from ..layers.reading import is_empty
from .catalogue import split_events
from .events import describe, positions, read_origins
from .law import announce
from .points import Felt

Result = TypeVar("Result")
_ASTRAY_KM = 1500.0


@dataclass(frozen=True)
class Quake:
    """``index`` holds the rows of its ``points``; ``given_size`` is NaN where none is given."""

    key: str
    index: np.ndarray
    points: Observations
    limits: Limits
    source: Source
    law: Law
    given_size: float
    warnings: list[str]


@dataclass(frozen=True)
class Row:
    """What every earthquake gets, even one that failed."""

    event_id: str
    n: int
    lon: float = math.nan
    lat: float = math.nan
    warning: str = ""
    law: str = ""


def optional_origins(
    job: Job, takes_i0: bool | None, size_parameter: str = "EVENTS_SIZE_FIELD"
) -> Events | None:
    if is_empty(job, "EVENTS"):
        return None  # as the importer gives for files with no origin
    if job.given("EVENTS") or job.given("EPICENTRE"):
        return read_origins(job, takes_i0, size_parameter, sized=False)
    if job.given("RUPTURES"):
        raise InputError(
            say(
                "A rupture needs its earthquake.",
                remedy="Give {EVENTS} or {EPICENTRE} with {RUPTURES}.",
            )
        )
    return None


def each_quake(
    job: Job,
    felt: Felt,
    events: Events | None,
    named: Law | None,
    work: Callable[[Quake, Progress], Result],
    end: float = 80,
    announced: bool = True,
) -> Iterator[tuple[Row, Result | None]]:
    """Do some work on each earthquake. One that has too few points gets a row with the reason.

    The law that is chosen for each is ``announced``, unless the work has laws of its own.
    """
    split = split_events(job, felt)
    position = positions(job, set(felt.keys), events) if events else {}
    warnings: dict[str, list[str]] = {}
    choices, located = {}, []
    for number, (key, index) in enumerate(split):
        step = (end - 5) / len(split)
        progress = job.progress(5 + step * number, 5 + step * (number + 1))
        progress(0)
        k, points = position.get(key), felt.observations(index)
        known = events if k is not None else None
        row = Row(key or (known.ids[k or 0] if known else ""), len(points))
        if known:
            row = replace(row, lon=float(known.lon[k or 0]), lat=float(known.lat[k or 0]))
        try:
            require_points(points)
            kind = kind_of_data(felt.intensity[felt.with_degrees(index)])
            if known:
                source, choice, said = _given(points, known, k or 0, named, kind)
            else:
                source, choice, said = _located(job, points, felt.limits(index), named, kind)
                located.append(key)
            size = float(known.size[k]) if known else math.nan
            own = felt.with_degrees(index), points, felt.limits(index)
            result = work(Quake(row.event_id, *own, source, choice.law, size, said), progress)
        except InsufficientDataError as error:
            warnings[key] = [message_of(error)]
            yield replace(row, warning=warnings[key][0]), None
            continue
        warnings[key] = said
        if choice.reason:
            choices[key] = choice
        if len(split) == 1:
            describe(job, known.one(k or 0) if known else _as_event(key, source, choice.law))
        yield (
            Row(row.event_id, row.n, source.lon, source.lat, " ".join(said), choice.law.id),
            result,
        )
    if located and len(split) == 1:
        job.explain(say("No origin was given, so the intensities located it."))
    elif located:
        job.explain(
            say(
                "No origin was given for {names}, so the intensities located it.",
                names=listing(map(job.title, located), 4),
            )
        )
    announce(job, choices if announced else {})
    job.warn_each(warnings)
    counts = {"count": len(split), "points": sum(len(felt.with_degrees(i)) for _, i in split)}
    job.provenance.event = {**(job.provenance.event if len(split) == 1 else {}), **counts}


def _as_event(key: str, source: Source, law: Law) -> Events:
    values = (np.array([v]) for v in (source.lon, source.lat, source.size, source.depth_km))
    lon, lat, size, depth = values
    return Events((key,), lon, lat, size, depth, law.takes_i0, (law.id,))


def _located(
    job: Job, points: Observations, limits: Limits, named: Law | None, kind: str
) -> tuple[Source, Choice, list[str]]:
    depth = job.number("DEPTH_KM")
    if named:
        found = locate(points, named, depth, None, job.cancel_check, (), limits, kind)
        choice = Choice(named)
    else:
        found, choice = locate_choosing(points, depth, kind, job.cancel_check, limits=limits)
    return Source(found.lon, found.lat, found.mi, depth), choice, list(found.warnings)


def _given(
    points: Observations, events: Events, k: int, named: Law | None, kind: str
) -> tuple[Source, Choice, list[str]]:
    """Without a magnitude that the law can take, the points give the size."""
    lon, lat, size, depth = (
        float(v[k]) for v in (events.lon, events.lat, events.size, events.depth_km)
    )
    source = Source(lon, lat, size, depth, events.rupture(k))
    if (km := float(np.median(source.surface_km(points.lon, points.lat)))) > _ASTRAY_KM:
        raise InsufficientDataError(
            say(
                "The points lie about {km:,.0f} km from their epicentre.",
                remedy="Check its CRS, and that longitude comes before latitude.",
                kind="astray",
                km=km,
            )
        )
    if named:
        choice = Choice(named)
    elif events.takes_i0 or not size <= 9.9:
        choice, size = for_points(points, lon, lat, depth, kind), math.nan
    elif events.laws and events.laws[k] in catalogue("intensity"):
        choice = Choice(
            catalogue("intensity")[events.laws[k]], (), say("the size was found with it")
        )
    else:
        choice = for_size(lon, lat, size, depth, kind, ruptured=bool(source.rupture))
    if math.isnan(size):
        source = replace(source, size=size_at(points, choice.law, lon, lat, depth))
    said = (*named.region_warnings(lon, lat), *source.warnings(named)) if named else ()
    return source, choice, list(said)

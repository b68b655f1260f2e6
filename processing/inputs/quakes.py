"""Each earthquake of a layer with its source and law: as given, or else found from its points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np

from ...core.base.errors import InputError, InsufficientDataError
from ...core.base.messages import listing, message_of, say
from ...core.base.parallel import started
from ...core.base.progress import Progress
from ...core.felt.coverage import require_points
from ...core.felt.observations import Events, Limits, Observations
from ...core.laws.catalogue import catalogue
from ...core.laws.law import Law
from ...core.laws.source import Source
from ...core.location.locate import locate, locate_choosing
from ...core.model.law_choice import Choice, for_points, for_size
from ...core.model.size import size_at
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
    job.refuse_without("EVENTS", "EVENTS_SIZE_FIELD", "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD")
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
    thin: bool = False,
    unreported: Sequence[int] = (),
) -> Iterator[tuple[Row, Result | None]]:
    """Do some work on each earthquake. One that has too few points gets a row with the reason.

    The law that is chosen for each is ``announced``, unless the work has laws of its own. ``thin``
    work needs no points where the origin is known, and also takes the ``unreported`` events.
    """
    split = split_events(job, felt)
    position = positions(job, set(felt.keys), events) if events and split else {}
    if events:
        split += [(events.ids[k], np.empty(0, dtype=int)) for k in unreported]
        position.update({events.ids[k]: k for k in unreported})
    depth = job.number("DEPTH_KM")
    typed = job.optional_number("SIZE") if job.definition("SIZE") else None

    def attempt(event: tuple[str, np.ndarray]) -> tuple[Quake, Choice, Result]:
        key, index = event
        k, points, limits = position.get(key), felt.observations(index), felt.limits(index)
        if not thin or k is None:
            require_points(points)
        if events and k is not None:
            key, size = key or events.ids[k], float(events.size[k])
            source, choice, said = _given(points, events, k, named, felt.kind(index))
        else:
            size = math.nan
            source, choice, said = _located(
                points, limits, named, felt.kind(index), depth, job.cancel_check
            )
            source = source if typed is None else replace(source, size=typed)
        quake = Quake(key, felt.with_degrees(index), points, limits, source, choice.law, size, said)
        return (
            quake,
            choice,
            work(quake, job.progress(5, end) if len(split) == 1 else job.cancel_check),
        )

    warnings: dict[str, list[str]] = {}
    choices, located = {}, []
    for number, ((key, index), outcome) in enumerate(zip(split, started(attempt, split))):
        k, count = position.get(key), len(felt.with_degrees(index))
        known = events.one(k) if events and k is not None else None
        try:
            quake, choice, result = outcome()
        except InsufficientDataError as error:
            warnings[key] = [message_of(error)]
            place = (float(known.lon[0]), float(known.lat[0])) if known else (math.nan, math.nan)
            yield Row(key or (known.ids[0] if known else ""), count, *place, warnings[key][0]), None
            continue
        job.progress(5, end)((number + 1) / len(split))
        warnings[key], source = quake.warnings, quake.source
        if known is None:
            located.append(key)
        if choice.reason:
            choices[key] = choice
        if len(split) == 1:
            describe(job, known or _as_event(key, source, choice.law))
        yield (
            Row(quake.key, count, source.lon, source.lat, " ".join(quake.warnings), choice.law.id),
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
    points: Observations,
    limits: Limits,
    named: Law | None,
    kind: str,
    depth: float,
    progress: Progress,
) -> tuple[Source, Choice, list[str]]:
    if named:
        found = locate(points, named, depth, None, progress, (), limits, kind)
        choice = Choice(named)
    else:
        found, choice = locate_choosing(points, depth, kind, progress, limits=limits)
    return Source(found.lon, found.lat, found.mi, depth), choice, list(found.warnings)


def _given(
    points: Observations, events: Events, k: int, named: Law | None, kind: str
) -> tuple[Source, Choice, list[str]]:
    """Without a magnitude that the law can take, the points give the size."""
    lon, lat, size, depth = (
        float(v[k]) for v in (events.lon, events.lat, events.size, events.depth_km)
    )
    source = Source(lon, lat, size, depth, events.rupture(k))
    if not len(points) and not size <= (12 if events.takes_i0 else 9.9):
        raise InsufficientDataError(
            say(
                "It has neither a size nor a degree.",
                kind="too_few",
                several="{count:,} earthquakes have neither a size nor a degree.",
            )
        )
    if (
        len(points)
        and (km := float(np.median(source.surface_km(points.lon, points.lat)))) > _ASTRAY_KM
    ):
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
        if events.takes_i0 and not named.takes_i0:
            size = math.nan
    elif events.takes_i0 and not len(points):
        try:
            choice = for_size(lon, lat, size, depth, kind, takes_i0=True)
        except InputError as error:  # no law of I0 is made for there
            raise InsufficientDataError(message_of(error)) from error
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


def without_rows(felt: Felt, events: Events) -> list[int]:
    """The positions of the earthquakes that no row belongs to."""
    if len(events) == 1 and felt.keys:
        return []
    keys, dates = set(felt.keys) - {""}, events.dates or [""] * len(events)
    return [k for k, key in enumerate(events.ids) if key not in keys and dates[k] not in keys]

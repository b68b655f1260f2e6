"""Each earthquake of a layer with its source and law: as given, or else found from its points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np

from ...core.base.errors import InputError, InsufficientDataError
from ...core.base.helpers import aside
from ...core.base.messages import listing, message_of, say
from ...core.base.parallel import started
from ...core.base.progress import Progress
from ...core.felt.coverage import require_points
from ...core.felt.observations import Events, groups
from ...core.laws.law import Law
from ...core.laws.source import Source
from ...core.location.earthquakes import Earthquake, from_origin, from_reports
from ..job import Job
from ..layers.reading import is_empty
from ..layers.screening import usable
from .events import describe, positions, read_origins
from .law import announce, given_prior
from .points import Felt

SHARED_LOCATIONS = "shared_locations"
"""Of an algorithm's configuration: the earthquakes that a study has located from these reports."""
_UNFIT = say("an earthquake whose reports cannot give this")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Row:
    """What every earthquake gets, even one that failed."""

    event_id: str
    n: int
    lon: float = math.nan
    lat: float = math.nan
    warning: str = ""
    law: str = ""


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


def optional_origins(
    job: Job, takes_i0: bool | None, size_parameter: str = "EVENTS_SIZE_FIELD"
) -> Events | None:
    if is_empty(job, "EVENTS"):
        return None  # as the importer gives for files with no origin
    if job.given("EVENTS") or job.given("EPICENTRE"):
        return read_origins(job, takes_i0, size_parameter, sized=False)
    job.refuse_without("EVENTS", "EVENTS_SIZE_FIELD", "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD")
    if job.given("RUPTURES"):
        raise InputError.saying(
            "A rupture needs its earthquake.",
            remedy="Give {EVENTS} or {EPICENTRE} with {RUPTURES}.",
        )
    return None


def each_quake(
    job: Job,
    felt: Felt,
    events: Events | None,
    named: Law | None,
    work: Callable[[Earthquake, Progress], Result],
    end: float = 80,
    announced: bool = True,
    thin: bool = False,
    unreported: Sequence[int] = (),
    locating: bool = False,
) -> Iterator[tuple[Row, Result | None]]:
    """Do some work on each earthquake. One that has too few points gets a row with the reason.

    The law that is chosen for each is ``announced``, unless the work has laws of its own. ``thin``
    work needs no points where the origin is known, and also takes the ``unreported`` events. Work
    that is ``locating`` gives the origin itself, so nothing is said or recorded of the one found.
    """
    split = split_events(job, felt)
    position = positions(job, set(felt.keys), events) if events and split else {}
    if events:
        split += [(events.ids[k], np.empty(0, dtype=int)) for k in unreported]
        position.update({events.ids[k]: k for k in unreported})
    origins = {key: events.one(k) for key, k in position.items()} if events else {}
    depth, is_alone = job.number("DEPTH_KM"), len(split) == 1
    prior, found = given_prior(job), job.algorithm.configuration.get(SHARED_LOCATIONS, {})
    typed = job.optional_number("SIZE") if job.definition("SIZE") else None

    def attempt(event: tuple[str, np.ndarray]) -> tuple[Earthquake, Result]:
        key, index = event
        points, limits, kind = felt.observations(index), felt.limits(index), felt.kind(index)
        if not (thin and key in origins):
            require_points(points)
        if key in origins:
            quake = from_origin(key, points, limits, kind, named, origins[key], prior)
        else:
            progress = job.progress(5, 30) if is_alone else job.cancel_check
            if key not in found:
                given = key, points, limits, kind, named, depth, prior
                found[key] = aside(from_reports, *given, progress=progress)
            quake = (
                found[key] if SHARED_LOCATIONS in job.algorithm.configuration else found.pop(key)
            )
            source = replace(quake.source, size=typed or quake.source.size)
            quake = replace(quake, source=source, warnings=list(quake.warnings))
        quake = replace(quake, index=felt.with_degrees(index))
        return quake, work(quake, job.progress(5, end) if is_alone else job.cancel_check)

    warnings: dict[str, list[str]] = {}
    choices, located = {}, []
    for number, ((key, index), outcome) in enumerate(zip(split, started(attempt, split))):
        known, count = origins.get(key), len(felt.with_degrees(index))
        try:
            quake, result = outcome()
        except InsufficientDataError as error:
            warnings[key] = [message_of(error)]
            job.books.close(job.books.used - len(index), {_UNFIT: len(index)})
            place = (float(known.lon[0]), float(known.lat[0])) if known else (math.nan, math.nan)
            yield Row(key or (known.ids[0] if known else ""), count, *place, warnings[key][0]), None
            continue
        job.progress(5, end)((number + 1) / len(split))
        warnings[key], source = quake.warnings, quake.source
        located += [key] * (known is None and not locating)
        if quake.choice.reason:
            choices[key] = quake.choice
        if is_alone and not locating:
            describe(job, known or _as_event(key, source, quake.law))
        yield (
            Row(quake.key, count, source.lon, source.lat, " ".join(quake.warnings), quake.law.id),
            result,
        )
    if located and is_alone:
        job.explain(say("No origin was given, so the intensities located it."))
    elif located:
        names = listing(map(job.title, located), 4)
        job.explain(
            say("No origin was given for {names}, so the intensities located it.", names=names)
        )
    announce(job, choices if announced else {})
    job.warn_each(warnings)
    counts = {"count": len(split), "points": sum(len(felt.with_degrees(i)) for _, i in split)}
    job.provenance.event = {**(job.provenance.event if is_alone else {}), **counts}


def _as_event(key: str, source: Source, law: Law) -> Events:
    values = (np.array([v]) for v in (source.lon, source.lat, source.size, source.depth_km))
    lon, lat, size, depth = values
    return Events((key,), lon, lat, size, depth, law.takes_i0, (law.id,))


def without_rows(felt: Felt, events: Events) -> list[int]:
    """The positions of the earthquakes that no row belongs to."""
    if len(events) == 1 and felt.keys:
        return []
    keys, dates = set(felt.keys) - {""}, events.dates or [""] * len(events)
    return [k for k, key in enumerate(events.ids) if key not in keys and dates[k] not in keys]

"""Each earthquake with its source and its law: as given, or else as its reports tell."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, TypeVar

import numpy as np

from ..base.errors import InputError, InsufficientDataError
from ..base.messages import listing, message_of, say
from ..base.parallel import started
from ..base.progress import Progress, part, silent
from ..felt.coverage import require_points
from ..felt.observations import Events
from ..location.earthquakes import Earthquake, from_origin, from_reports
from ..shaking.field import ShakingField
from ..shaking.isoseismals import Drawn, draw
from .felt import Felt, site_terms_of, with_limits
from .laws import announce, takes_i0
from .origins import any_origins, describe, positions
from .work import Work, shared

_UNFIT = say("an earthquake whose reports cannot give this")
_NO_ROWS = np.empty(0, dtype=int)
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


class Sources:
    """The earthquakes of some reports, by their ids. Each is located, sized and mapped once.

    ``origins`` has the given origin of each that has one. Those that others have only as a place
    to start from, ``located``, are the same for every step.
    """

    def __init__(self, work: Work, events: Events | None, located: Sources | None = None) -> None:
        self.events, self._settings, self._located = events, work.settings, located
        self._felt = with_limits(work.aside())
        self.on_reference_ground = replace(
            self._felt, site_term=site_terms_of(work, self._felt) if self._felt.keys else None
        )
        self.origins: dict[str, Events] = {}
        if events and self._felt.keys:
            matched = positions(work, set(self._felt.keys), events)
            self.origins = {key: events.one(k) for key, k in matched.items()}
        self._earthquakes: dict[str, Earthquake] = {}
        self._fields: dict[str, ShakingField] = {}
        self._drawn: dict[str, Drawn] = {}

    @cached_property
    def unreported(self) -> list[int]:
        """The positions, among the ``events``, of those that no report belongs to."""
        events, keys = self.events, set(self._felt.keys)
        if events is None or (len(events) == 1 and keys):
            return []
        named, dates = keys - {""}, events.dates or [""] * len(events)
        return [k for k, key in enumerate(events.ids) if not {key, dates[k]} & named]

    def earthquake(self, key: str, origin: Events | None, progress: Progress) -> Earthquake:
        if key not in self._earthquakes:
            self._earthquakes[key] = self._work_out(key, origin, progress)
        return self._earthquakes[key]

    def _work_out(self, key: str, origin: Events | None, progress: Progress) -> Earthquake:
        settings, felt = self._settings, self._felt if origin else self.on_reference_ground
        rows = self._felt.by_earthquake.get(key, _NO_ROWS)
        given = key, felt.observations(rows), felt.limits(rows), felt.kind(rows), settings.law
        if origin:
            return from_origin(*given, origin, settings.size_prior)
        if self._located is None:
            return from_reports(*given, settings.depth_km, settings.size_prior, progress)
        located = self._located.earthquake(key, None, progress)
        if settings.size is None:
            return located
        typed = replace(origins_from([located]), size=np.array([settings.size]), laws=())
        return from_origin(*given, typed, settings.size_prior)

    def field(self, quake: Earthquake, progress: Progress) -> ShakingField:
        if quake.key not in self._fields:
            ground = self._settings.stepped, self._settings.corrections
            self._fields[quake.key] = ShakingField(
                quake.points, quake.source, quake.law, quake.limits, *ground, progress=progress
            )
        return self._fields[quake.key]

    def drawn(self, quake: Earthquake, intervals: bool = True) -> Drawn:
        """Its isoseismals. If their ``intervals`` are not needed, they may have none."""
        if quake.key in self._drawn:
            return self._drawn[quake.key]
        drawn = draw(self.field(quake, silent), intervals)
        return self._drawn.setdefault(quake.key, drawn) if intervals else drawn


@shared
def as_located(work: Work) -> Sources:
    """Every earthquake where its reports put it, whatever origin is given."""
    return Sources(work, None)


@shared
def as_given(work: Work) -> Sources:
    """Every earthquake at its given origin, and located only if it has none."""
    return about(work, any_origins(work, takes_i0(work)))


def about(work: Work, events: Events | None) -> Sources:
    return Sources(work, events, as_located(work))


def origins_from(quakes: Sequence[Earthquake]) -> Events:
    sources = [quake.source for quake in quakes]
    return Events(
        ids=tuple(quake.key for quake in quakes),
        lon=np.array([source.lon for source in sources]),
        lat=np.array([source.lat for source in sources]),
        size=np.array([source.size for source in sources]),
        depth_km=np.array([source.depth_km for source in sources]),
        takes_i0=quakes[0].law.takes_i0,
        laws=tuple(quake.law.id for quake in quakes),
        ruptures=tuple(source.rupture for source in sources),
    )


def each_quake(
    work: Work,
    felt: Felt,
    sources: Sources,
    task: Callable[[Earthquake, Progress], Result],
    end: float = 80,
    announced: bool = True,
    thin: bool = False,
    unreported: Sequence[int] = (),
    locating: bool = False,
) -> Iterator[tuple[Row, Result | None]]:
    """Do a task for each earthquake. One that has too few points gets a row with the reason.

    The law that is chosen for each is ``announced``, unless the task has laws of its own. A
    ``thin`` task needs no points where the origin is known, and also takes the ``unreported``
    events. One that is ``locating`` gives the origin itself, so nothing is said of the one found.
    """
    felt.account(work)
    earthquakes = [
        (key, rows, sources.origins.get(key)) for key, rows in felt.by_earthquake.items()
    ]
    if events := sources.events:
        earthquakes += [(events.ids[k], _NO_ROWS, events.one(k)) for k in unreported]
    is_alone, progress = len(earthquakes) == 1, work.progress(5, end)
    within = progress if is_alone else work.cancel_check
    if work.settings.law:
        work.provenance.use(work.settings.law)

    def attempt(earthquake: tuple[str, np.ndarray, Events | None]) -> tuple[Earthquake, Result]:
        key, rows, origin = earthquake
        points = felt.observations(rows)
        if not (thin and origin):
            require_points(points)
        known = sources.earthquake(key, origin, part(within, 0, 0.4))
        quake = replace(
            known, points=points, warnings=list(known.warnings), index=felt.with_degrees(rows)
        )
        return quake, task(quake, part(within, 0.4, 1))

    warnings: dict[str, list[str]] = {}
    choices, located, total = {}, [], 0
    outcomes = zip(earthquakes, started(attempt, earthquakes))
    for number, ((key, rows, origin), outcome) in enumerate(outcomes, 1):
        count = len(felt.with_degrees(rows))
        total += count
        try:
            quake, result = outcome()
        except InsufficientDataError as error:
            warnings[key] = [message_of(error)]
            work.books.close(work.books.used - len(rows), {_UNFIT: len(rows)})
            row = Row(key, count, warning=warnings[key][0])
            if origin:
                row = Row(key or origin.ids[0], count, origin.lon[0], origin.lat[0], row.warning)
            yield row, None
            continue
        progress(number / len(earthquakes))
        warnings[key] = quake.warnings
        if origin is None and not locating:
            located.append(key)
        if quake.choice.reason:
            choices[key] = quake.choice
        if is_alone and not locating:
            describe(work, origin or _as_origin(work, quake))
        where = quake.source.lon, quake.source.lat
        yield Row(quake.key, count, *where, " ".join(quake.warnings), quake.law.id), result
    if located and is_alone:
        work.explain(say("No origin was given, so the intensities located it."))
    elif located:
        names = listing(map(work.title, located), 4)
        work.explain(
            say("No origin was given for {names}, so the intensities located it.", names=names)
        )
    announce(work, choices if announced else {})
    work.warn_each(warnings)
    known = work.provenance.event if is_alone else {}
    work.provenance.event = {**known, "count": len(earthquakes), "points": total}


def _as_origin(work: Work, quake: Earthquake) -> Events:
    """A size that was typed is no law's."""
    origin = origins_from([quake])
    return replace(origin, laws=()) if work.settings.size else origin


def completed_origins(work: Work, felt: Felt, sources: Sources) -> Events:
    """Those that are given, with what they lack as the reports tell it."""
    events, keys = sources.events, set(felt.keys) - {""}
    has_all = events and (len(events) == 1 or keys <= {*events.ids, *events.dates})
    if events and has_all and np.isfinite(events.size).all():
        return events
    outcomes = each_quake(work, felt, sources, lambda quake, _: quake, 6, False, thin=True)
    quakes = [quake for _, quake in outcomes if quake]
    if not quakes:
        raise InputError.saying(
            "{layer} has too few points to locate an earthquake by.",
            remedy="Give its origin in {EVENTS}, or in {EPICENTRE} and {SIZE}.",
            layer=felt.rows.label,
        )
    completed = origins_from(quakes) if quakes[1:] else _as_origin(work, quakes[0])

    def carried(name: str) -> tuple[str, ...]:
        texts = dict(zip(events.ids, getattr(events, name))) if events else {}
        return tuple(texts.get(key, "") for key in completed.ids) if texts else ()

    return replace(
        completed, names=carried("names"), dates=carried("dates"), sequences=carried("sequences")
    )


def of_the_file(work: Work) -> Sources:
    """As ``as_given``; failing any origin, with the one that the reports' own file gave."""
    sources, settings = as_given(work), work.settings
    if sources.events or not (origin := work.provenance.event.get("origin")):
        return sources
    lon, lat, size, depth = np.array(origin, dtype=float)[:, None]
    if settings.size or takes_i0(work):
        size = np.array([settings.size or np.nan])
    if work.chosen("DEPTH_KM") or not depth[0] >= 0:
        depth = np.array([settings.depth_km])
    work.explain(say("The origin is the one that the reports' file gives."))
    return about(work, Events(("",), lon, lat, size, depth, bool(takes_i0(work)), sized=False))

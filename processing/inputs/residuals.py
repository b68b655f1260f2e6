"""Reports less their laws: for the layer of residuals, and for a map that is given intensities."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.base.errors import InputError
from ...core.base.messages import option, say
from ...core.felt.observations import Events
from ...core.felt.sequences import SEQUENCE_FIELDS, sequences_of
from ...core.laws.law import Law
from ...core.model.trend import Trend
from ...core.readers.names import candidates
from ...core.surface.residuals import Residuals, residuals
from .. import parameters as p
from ..job import Job
from ..layers.reading import Rows, field_of, read_points
from .events import Joined, events_parameters, join
from .law import given_law, law_parameters, laws_for, prior_parameter
from .points import (
    Felt,
    degree,
    felt_in,
    points_parameters,
    read_surveys,
    read_trend,
    sequences_in,
    values_in,
)
from .quakes import each_quake, optional_origins

COMPLETES_ORIGINS = "completes_origins"
"""A key of a configuration: an earthquake that lacks an origin or a size takes its reports'."""
Columns = dict[str, tuple[type, Any]]


@dataclass(frozen=True)
class Values:
    """What a residual map is made of. ``columns`` are those that were computed for it."""

    rows: Rows
    values: np.ndarray
    trend: Trend | None
    columns: Columns


def compare(
    job: Job, felt: Felt, joined: Joined, named: Law | None, remove: bool, terms: Any = 0.0
) -> tuple[Residuals, Columns]:
    """The residuals of the rows that were joined, and the fields that a layer of them has."""
    paths, laws = joined.paths, laws_for(job, named, joined.events, joined.paths)
    found = residuals(paths, laws, remove, terms)
    job.warn(*found.warnings)
    job.info(
        say(
            "{count:,} residuals: mean {mean:+.3f}, standard deviation {sd:.3f}.",
            count=len(paths),
            mean=found.residual.mean(),
            sd=found.residual.std(),
        )
    )
    columns: Columns = {
        "dist_km": (float, paths.distance_km),
        "i_obs": (float, paths.intensity),
        "i_pred": (float, found.predicted),
        "residual": (float, found.residual),
        "law": (str, np.array([law.id for law in laws], dtype=object)[paths.event]),
    }
    is_catalogue = bool(np.ptp(paths.event))
    if is_catalogue and not felt.rows.has("event_id"):
        columns["event_id"] = str, np.array(joined.events.ids, object)[paths.event]
    survey = read_surveys(job, felt.rows)
    if survey is not None and job.text("SURVEY_FIELD") != "survey":
        columns["survey"] = str, survey[joined.index]
    if is_catalogue:
        titles = np.array(list(map(job.title, joined.events.ids)), dtype=object)
        columns["ev_name"] = str, titles[paths.event]
        if not any(map(felt.rows.has, SEQUENCE_FIELDS)):
            columns["sequence"] = str, sequences_of(joined.events)[paths.event]
    if paths.rjb_km is not None:
        columns.update(rjb_km=(float, paths.rjb_km), rrup_km=(float, paths.rrup_km))
    if remove:
        columns["ev_mean"] = float, found.event_mean
    return found, columns


def parameters_of_intensities() -> list[p.Parameter]:
    """What a map needs besides, if its points have intensities and no residuals."""
    about = {each.name(): each for each in points_parameters(optional=True)}
    events, size, *rest = events_parameters()
    law, file = law_parameters()
    more = p.advanced(
        size, about["INTENSITY_FIELD"], about["MIN_INTENSITY"], file, prior_parameter()
    )
    return list(map(p.later, [events, *rest, law, *more]))


def _intensity_field(job: Job, rows: Rows) -> str | None:
    """The field of intensities to take residuals of; None if the points have their values."""
    value = job.text("VALUE_FIELD") or "residual"
    if job.chosen("INTENSITY_FIELD") and not job.chosen("VALUE_FIELD"):
        return field_of(job, "INTENSITY_FIELD", rows)
    if rows.has(value):
        is_named = value == job.text("INTENSITY_FIELD") or candidates([value], "intensity")
        # A residual may be called "int_diff", but half of them would not be degrees.
        is_degrees = is_named and np.isfinite(rows.numbers(value, degree)).sum() >= 0.8 * max(
            np.isfinite(rows.numbers(value)).sum(), 1
        )
        return value if is_degrees else None
    return None if job.chosen("VALUE_FIELD") else field_of(job, "INTENSITY_FIELD", rows, quiet=True)


def read_values_or_intensities(job: Job) -> Values:
    rows = read_points(job, "POINTS", job.progress(0, 3))
    if (name := _intensity_field(job, rows)) is None:
        if unused := next(
            filter(job.chosen, ("EVENTS", "EPICENTRE", "SIZE", "LAW", "LAW_FILE")), ""
        ):
            job.warn(
                say(
                    "{layer} has its residuals already, so {name} is not used.",
                    remedy="To compute them again, set {VALUE_FIELD} to the intensities.",
                    layer=rows.label,
                    name=option(unused),
                )
            )
        return Values(*read_trend(job, *values_in(job, rows)), {})
    job.explain(say("The residuals are computed from the intensities in '{name}'.", name=name))
    named, felt = given_law(job), felt_in(job, rows, name, level=False)
    joined = join(job, felt, completed_origins(job, felt, named))
    found, columns = compare(job, felt, joined, named, remove=False)
    paths, used = joined.paths, felt.rows.take(joined.index)
    km = paths.distance_km if paths.rjb_km is None else np.fmin(paths.distance_km, paths.rjb_km)
    sequence = None
    if np.ptp(paths.event):
        own = columns.get("sequence")
        sequence = own[1] if own else sequences_in(used, np.array(joined.events.ids)[paths.event])
    trend = Trend(km, paths.event, found.predicted, read_surveys(job, used), sequence)
    return Values(used, found.residual, trend, columns)


def completed_origins(job: Job, felt: Felt, named: Law | None) -> Events:
    """Those that are given, or that the points' file gave. What they lack, the reports tell."""
    events = optional_origins(job, named.takes_i0 if named else None) or _of_the_file(job, named)
    keys = set(felt.keys)
    is_whole = events and (len(events) == 1 or keys - {""} <= {*events.ids, *events.dates})
    if events and is_whole and np.isfinite(events.size).all():
        return events
    each = each_quake(job, felt, events, named, lambda quake, _: quake, 6, False, thin=True)
    quakes = [quake for _, quake in each if quake]
    if not quakes:
        raise InputError.saying(
            "{layer} has too few points to locate an earthquake by.",
            remedy="Give its origin in {EVENTS}, or in {EPICENTRE} and {SIZE}.",
            layer=felt.rows.label,
        )
    sources = np.array(
        [(q.source.lon, q.source.lat, q.source.size, q.source.depth_km) for q in quakes]
    )
    lon, lat, size, depth = sources.T
    found = Events(tuple(q.key for q in quakes), lon, lat, size, depth, quakes[0].law.takes_i0)
    texts = {
        name: tuple(dict(zip(events.ids, own)).get(key, "") for key in found.ids)
        for name in ("names", "dates", "sequences")
        if events and (own := getattr(events, name))
    }
    laws = tuple(q.law.id for q in quakes)
    return replace(found, laws=laws, ruptures=tuple(q.source.rupture for q in quakes), **texts)  # type: ignore[arg-type]


def _of_the_file(job: Job, named: Law | None) -> Events | None:
    """The origin that the importer found beside one earthquake's reports."""
    if not (origin := job.provenance.event.get("origin")):
        return None
    lon, lat, magnitude, depth = np.array(origin, dtype=float)[:, None]
    size = np.array([job.number("SIZE")]) if job.given("SIZE") else magnitude
    if named and named.takes_i0 and not job.given("SIZE"):
        size = np.array([np.nan])
    if job.chosen("DEPTH_KM") or not depth[0] >= 0:
        depth = np.array([job.number("DEPTH_KM")])
    job.explain(say("The origin is the one that the reports' file gives."))
    return Events(("",), lon, lat, size, depth, bool(named and named.takes_i0), sized=False)

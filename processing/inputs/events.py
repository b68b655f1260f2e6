"""Earthquakes, from a layer or typed in, and their join to the observations."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ...core.base.errors import InputError
from ...core.base.messages import listing, option, say
from ...core.base.values import fold, parse_number
from ...core.felt.observations import DEFAULT_DEPTH_KM, Events, Paths
from ...core.felt.sequences import SEQUENCE_FIELDS
from ...core.laws.catalogue import catalogue
from ...core.readers.names import candidates
from .. import parameters as p
from ..job import Job
from ..layers.coordinates import Reprojection
from ..layers.reading import Rows, field_of, is_empty, read_points, required_field
from ..layers.screening import NO_POSITION, objections, usable
from .points import Felt, degree
from .ruptures import read_ruptures, ruptures_parameter

MAGNITUDE_FIELDS = ("mw", "magnitude", "mi", "mag")
I0_FIELDS = ("i0", "io")
TYPED_PREVAILS = "typed_origin_prevails"
"""In a model's configuration of a step whose EVENTS are the file's own, unless one is typed."""
_DEEPEST_KM = 800.0


@dataclass(frozen=True)
class Joined:
    """``paths`` has a row for each position in ``index``; ``reasons`` covers every point."""

    events: Events
    paths: Paths
    index: np.ndarray
    reasons: np.ndarray


def depth_parameter(help_text: str = "The source depth, for laws that use it.") -> p.Parameter:
    return p.number("DEPTH_KM", "Depth (km)", help_text, DEFAULT_DEPTH_KM, 0, _DEEPEST_KM)


def events_parameters(several: bool = False, without: Sequence[str] = ()) -> list[p.Parameter]:
    """Where ``several`` earthquakes are needed, typing one is put out of the way."""

    def field(name: str, label: str, help_text: str, default: str) -> p.Parameter:
        return p.field(f"EVENTS_{name}_FIELD", label, help_text, "EVENTS", default, optional=True)

    layer = "Epicentres. For one, you may type EPICENTRE instead."
    place = "Pick it on the map, or write it as -8.8,38.9 [EPSG:4326]."
    size = "A magnitude or I0, as the law requires."
    typed = [
        p.define(
            QgsProcessingParameterPoint, "EPICENTRE", "Or one epicentre", place, optional=True
        ),
        p.number("SIZE", "Its magnitude or I0", size, least=1, most=12),
    ]
    every = [
        p.source("EVENTS", "Earthquakes", layer, p.POINT, optional=True),
        field("SIZE", "Their magnitude or I0 field", size, "magnitude"),
        *(p.advanced(*typed) if several else typed),
        *p.advanced(
            ruptures_parameter(),
            field("ID", "Id field of the earthquakes", "Matched with EVENT_FIELD.", "event_id"),
            field("DEPTH", "Depth field of the earthquakes", "In km.", "depth_km"),
            depth_parameter("For EPICENTRE, and for earthquakes whose depth is not given."),
        ),
    ]
    return [parameter for parameter in every if parameter.name() not in without]


def read_origins(
    job: Job, takes_i0: bool | None, size_parameter: str = "EVENTS_SIZE_FIELD", sized: bool = True
) -> Events:
    """The earthquakes, sized as the law requires; with no law yet (None), as the layer has it.

    Unless they must be ``sized``, one with no size is kept, with NaN.
    """
    overridden = job.algorithm.configuration.get(TYPED_PREVAILS) or is_empty(job, "EVENTS")
    if job.given("EVENTS") and job.given("EPICENTRE") and not overridden:
        raise InputError.saying(
            "Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both."
        )
    if not job.given("EVENTS") and not job.given("EPICENTRE"):
        raise InputError.saying(
            "The earthquake's origin is needed.",
            remedy="Choose a layer in {EVENTS}, or type {EPICENTRE} and {SIZE}. If it is "
            "unknown, run {tool[locate]} and give its centre.",
        )
    if job.given("EPICENTRE"):
        events = typed_origin(job, bool(takes_i0), sized)
    else:
        events = _listed(job, takes_i0, size_parameter, sized)
    job.titles = events.titles()
    return replace(events, ruptures=read_ruptures(job, events))


def _listed(job: Job, takes_i0: bool | None, size_parameter: str, sized: bool) -> Events:
    rows = read_points(job, "EVENTS")
    if not len(rows):
        raise InputError.saying(
            "{layer} holds no earthquake.",
            remedy="Choose another layer in {EVENTS}, or type {EPICENTRE} and {SIZE}.",
            layer=rows.label,
        )
    try:
        field, size, takes_i0 = _sizes(job, rows, takes_i0, size_parameter)
    except InputError:
        if sized or job.chosen(size_parameter):
            raise
        field, size, takes_i0 = "", np.full(len(rows), np.nan), bool(takes_i0)
    tests = (np.isnan(rows.lon), NO_POSITION), (np.isnan(size) & sized, say("no possible size"))
    index = usable(job, rows, objections(len(rows), *tests))
    rows = rows.take(index)
    ids = rows.keys(field_of(job, "EVENTS_ID_FIELD", rows, "event_id", "EventID"))
    texts = (tuple(rows.keys(name)) if rows.has(name) else () for name in ("law", "name", "date"))
    laws, names, dates = texts
    if field != "mi":
        laws = ()
    origins = rows.lon, rows.lat, size[index], _depths(job, rows)
    sequences = tuple(rows.keys(next(filter(rows.has, SEQUENCE_FIELDS), None)))
    return Events(tuple(ids), *origins, takes_i0, laws, names, dates, sized, sequences=sequences)


def typed_origin(job: Job, takes_i0: bool, sized: bool) -> Events:
    if sized and not job.given("SIZE"):
        raise InputError(
            say("Give the earthquake's I0 in {SIZE}.")
            if takes_i0
            else say("Give the earthquake's magnitude in {SIZE}.")
        )
    arguments = job.parameters, "EPICENTRE", job.context
    point = job.algorithm.parameterAsPoint(*arguments)
    # With no CRS of its own, QGIS takes a point to be in that of the project.
    crs = job.algorithm.parameterAsPointCrs(*arguments)
    transform = Reprojection(crs, job.context.transformContext())
    lon, lat = transform.lonlat(np.array([point.x()]), np.array([point.y()]))
    if np.isnan(lon[0]) or point.isEmpty():
        raise InputError.saying(
            "{EPICENTRE} is not on the Earth.", remedy="Write it as LON,LAT [EPSG:4326]."
        )
    if not transform.crs.isGeographic() and abs(point.x()) <= 180 and abs(point.y()) <= 90:
        job.warn(
            say(
                "{EPICENTRE} looks like degrees, and is read in the units of {authid}.",
                remedy="If it is longitude and latitude, add [EPSG:4326] after it.",
                authid=transform.crs.authid(),
            )
        )
    job.info(say("Epicentre: longitude {lon:.4f}, latitude {lat:.4f}.", lon=lon[0], lat=lat[0]))
    size = np.array([job.optional_number("SIZE") or np.nan])
    if takes_i0 and size[0] % 0.5 > 0:
        job.warn(
            say(
                "The law takes I0, and {SIZE} {size:g} looks like a magnitude.",
                remedy="If it is one, choose a law of magnitude, or {LAW}=auto.",
                size=size[0],
            )
        )
    return Events(("",), lon, lat, size, np.array([job.number("DEPTH_KM")]), takes_i0, sized=sized)


def _magnitude(value: object) -> float:
    number = parse_number(value)
    return number if 0 < number <= 10 else math.nan


def _holds_i0(rows: Rows, name: str) -> bool | None:
    """Whether a field is I0 or a magnitude, by its name or the law that found it; else None."""
    if name.lower() == "mi":
        used = rows.keys("law") if rows.has("law") else []
        return next((catalogue()[key].takes_i0 for key in used if key in catalogue()), None)
    if candidates([name], "i0"):
        return True
    return False if candidates([name], "magnitude") else None


def _sizes(
    job: Job, rows: Rows, takes_i0: bool | None, parameter: str
) -> tuple[str, np.ndarray, bool]:
    """The field that is used, its values, and whether they are I0."""
    if job.given("SIZE") and not job.chosen(parameter):
        return "", np.full(len(rows), job.number("SIZE")), bool(takes_i0)
    usual = (*I0_FIELDS, "mi") if takes_i0 else (*MAGNITUDE_FIELDS, *I0_FIELDS)
    fitting = [n for n in usual if rows.has(n) and takes_i0 in (None, _holds_i0(rows, n))]
    fitting = fitting or [n for n in usual if rows.has(n) and _holds_i0(rows, n) is None]
    chosen = job.chosen(parameter) or (
        job.given(parameter) and not takes_i0 and rows.has(job.text(parameter))
    )
    filled = (n for n in fitting if np.isfinite(rows.numbers(n, degree)).any())
    name = None if chosen else next(filled, None)
    name = name or required_field(job, parameter, rows, *usual)
    holds_i0 = _holds_i0(rows, name)
    if takes_i0 is not None and holds_i0 is (not takes_i0):
        wanted, found = ("I0", say("a magnitude")) if takes_i0 else (say("a magnitude"), "I0")
        raise InputError.saying(
            "The law takes {wanted}, and '{name}' of {layer} is {found}.",
            remedy="Set {option} to the right field, or choose another law.",
            wanted=wanted,
            name=name,
            layer=rows.label,
            found=found,
            option=option(parameter),
        )
    if job.given("SIZE"):
        job.warn(say("{SIZE} is not used, since {option} is given.", option=option(parameter)))
    job.info(say("The size of each earthquake is its '{name}'.", name=name))
    takes_i0 = bool(holds_i0) if takes_i0 is None else takes_i0
    return name.lower(), rows.numbers(name, degree if takes_i0 else _magnitude), takes_i0


def _depths(job: Job, rows: Rows) -> np.ndarray:
    usual, name = job.number("DEPTH_KM"), field_of(job, "EVENTS_DEPTH_FIELD", rows)
    if name is None:
        return np.full(len(rows), usual)
    depth = rows.numbers(name) / (1000 if fold(name).endswith(("meters", "metres")) else 1)
    unknown = ~((depth > -9) & (depth <= _DEEPEST_KM))
    if unknown.any():
        where = rows.mention(np.flatnonzero(unknown))
        job.remark(
            say(
                "{layer} has no possible '{name}' in {where}: {usual:g} km is used.",
                layer=rows.label,
                name=name,
                where=where,
                usual=usual,
            )
        )
    return np.where(unknown, usual, depth)


def join(job: Job, felt: Felt, events: Events) -> Joined:
    """Give each usable point its earthquake; the log lists the ids that have no partner."""
    position = positions(job, set(felt.keys), events)
    event = np.array([position.get(key, -1) for key in felt.keys])
    reasons = felt.reasons.copy()
    reasons[(event < 0) & (reasons == "")] = say("no matching earthquake")
    index = usable(job, felt.rows, reasons)
    paths = Paths.between(felt.observations(index), events, event[index])
    if (typical := float(np.median(paths.distance_km))) > 1500:
        job.warn(
            say(
                "The points lie about {typical:,.0f} km from their epicentre.",
                remedy="Check its CRS, and that longitude comes before latitude.",
                kind="astray",
                typical=typical,
            )
        )
    describe(job, events, paths)
    return Joined(events, paths, index, reasons)


def describe(job: Job, events: Events, paths: Paths | None = None) -> None:
    """Record the earthquake for figures to name, or how many there are."""
    used = np.unique(paths.event) if paths else np.arange(len(events))
    known, k = job.provenance.event, int(used[0])
    if len(used) > 1 or known.get("count", 1) > 1:
        known = {key: known[key] for key in ("scale",) if key in known}
    known = {**known, "count": len(used), **({"points": len(paths)} if paths else {})}
    if len(used) == 1:
        known.update(lon=float(events.lon[k]), lat=float(events.lat[k]))
        size = "I0" if events.takes_i0 else "MI" if events.laws else "M"
        if np.isfinite(events.size[k]):
            known.update(magnitude=float(events.size[k]), size=size)
        texts = {"name": events.names, "date": events.dates, "id": events.ids}
        known.update({key: values[k] for key, values in texts.items() if values and values[k]})
    job.provenance.event = known


def positions(job: Job, keys: set[str], events: Events) -> dict[str, int]:
    named = sorted(keys - {""})
    # An id that the importer made from a date says nothing against the one earthquake given.
    dated = all(re.fullmatch(r"\d{4}-\d\d-\d\d", key) for key in named)
    unambiguous = len(named) <= 1 and (dated or not job.given("EVENT_FIELD"))
    if len(events) == 1 and (not named or not events.ids[0] or unambiguous):
        if len(named) > 1:
            job.warn(
                say(
                    "The points name {count:,} events, and all are given the one epicentre.",
                    count=len(named),
                )
            )
        return dict.fromkeys(keys, 0)
    if not named or not any(events.ids):
        raise InputError.saying(
            "{EVENTS} has {count:,} earthquakes.",
            remedy="Set {EVENT_FIELD} and {EVENTS_ID_FIELD} to say which one each point "
            "belongs to, or select one.",
            count=len(events),
        )
    if twice := [key for key, count in Counter(events.ids).items() if count > 1 and key in named]:
        raise InputError.saying(
            "In {EVENTS}, the ids {twice} repeat.",
            remedy="Keep one row of each.",
            twice=listing(twice),
        )
    position = {key: k for k, key in enumerate(events.ids) if key}
    days = Counter(events.dates)
    position = {
        **{d: k for k, d in enumerate(events.dates) if d and days[d] == 1 and d in keys},
        **position,
    }
    orphans = [key for key in named if key not in position]
    if len(orphans) == len(named):
        raise InputError.saying(
            "No event id matches: {POINTS} has {named} and {EVENTS} has {position}.",
            remedy="Check {EVENT_FIELD} and {EVENTS_ID_FIELD}; for a single earthquake, leave "
            "{EVENT_FIELD} empty.",
            named=listing(named, 4),
            position=listing(position, 4),
        )
    if orphans:
        job.warn(
            say(
                "Event ids in {POINTS} with no usable earthquake in {EVENTS}: {orphans}.",
                orphans=listing(orphans, 50),
            )
        )
    busy = set(map(position.get, named))
    if idle := [key for key, k in position.items() if k not in busy]:
        job.info(
            say("Event ids in {EVENTS} with no point in {POINTS}: {idle}.", idle=listing(idle, 50))
        )
    return position

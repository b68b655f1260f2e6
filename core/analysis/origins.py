"""The earthquakes that are given, in a table or typed in, and their join to the reports."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, option, say
from ..base.values import fold, parse_number
from ..felt.observations import Events, Paths
from ..felt.sequences import SEQUENCE_FIELDS
from ..laws.catalogue import catalogue
from ..readers.names import candidates
from .felt import Felt, degree
from .provenance import LOCATED
from .ruptures import ruptures_of
from .screening import NO_POSITION, objections, usable
from .table import Table
from .work import Work

MAGNITUDE_FIELDS = ("mw", "magnitude", "mi", "mag")
I0_FIELDS = ("i0", "io")
DEEPEST_KM = 800.0
SIZE_FIELD = "EVENTS_SIZE_FIELD"


@dataclass(frozen=True)
class Joined:
    """``paths`` has a row for each position in ``index``; ``reasons`` covers every point."""

    events: Events
    paths: Paths
    index: np.ndarray
    reasons: np.ndarray


def any_origins(work: Work, takes_i0: bool | None, size_option: str = SIZE_FIELD) -> Events | None:
    """Those that are given, with NaN for a size that is not; None if there are none."""
    if work.case.origins or work.settings.epicentre:
        return origins_of(work, takes_i0, size_option, sized=False)
    if work.case.origins is None:  # an empty table is what a file with no origins gives
        work.refuse_without("EVENTS", SIZE_FIELD, "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD")
        if work.case.ruptures is not None:
            raise InputError.saying(
                "A rupture needs its earthquake.",
                remedy="Give {EVENTS} or {EPICENTRE} with {RUPTURES}.",
            )
    return None


def origins_of(
    work: Work, takes_i0: bool | None, size_option: str = SIZE_FIELD, sized: bool = True
) -> Events:
    """The earthquakes, sized as the law requires; with no law yet (None), as the table has it.

    Unless they must be ``sized``, one with no size is kept, with NaN.
    """
    table, settings = work.case.origins, work.settings
    typed_size = settings.i0 if size_option == "I0_FIELD" else settings.size
    if table and settings.epicentre:
        raise InputError.saying(
            "Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both."
        )
    if settings.epicentre:
        events = _typed(work, settings.epicentre, typed_size, bool(takes_i0), sized)
    elif table:
        events = _listed(work, table, typed_size, takes_i0, size_option, sized)
    elif table is not None:
        raise InputError.saying(
            "{layer} holds no earthquake.",
            remedy="Choose another layer in {EVENTS}, or type {EPICENTRE} and {SIZE}.",
            layer=table.label,
        )
    else:
        raise InputError.saying(
            "The earthquake's origin is needed.",
            remedy="Choose a layer in {EVENTS}, or type {EPICENTRE} and {SIZE}. If it is "
            "unknown, run {tool[locate]} and give its centre.",
        )
    work.titles.update(events.titles())
    return replace(events, ruptures=ruptures_of(work, events))


def _listed(
    work: Work,
    rows: Table,
    typed_size: float | None,
    takes_i0: bool | None,
    size_option: str,
    sized: bool,
) -> Events:
    work.provenance.inherit(rows.record)
    rows = rows.in_order(work.wish("EVENTS_ID_FIELD")[0] or "event_id")
    try:
        field, size, takes_i0 = _sizes(work, rows, typed_size, takes_i0, size_option)
    except InputError:
        if sized or work.chosen(size_option):
            raise
        field, size, takes_i0 = "", np.full(len(rows), np.nan), bool(takes_i0)
    tests = (np.isnan(rows.lon), NO_POSITION), (np.isnan(size) & sized, say("no possible size"))
    index = usable(work, rows, objections(len(rows), *tests))
    rows = rows.take(index)

    def texts(name: str) -> tuple[str, ...]:
        return tuple(rows.keys(name)) if rows.has(name) else ()

    return Events(
        ids=tuple(rows.keys(work.field_of("EVENTS_ID_FIELD", rows, "event_id", "EventID"))),
        lon=rows.lon,
        lat=rows.lat,
        size=size[index],
        depth_km=_depths(work, rows),
        takes_i0=takes_i0,
        laws=texts("law") if field == "mi" else (),
        names=texts("name"),
        dates=texts("date"),
        sized=sized,
        sequences=tuple(rows.keys(*SEQUENCE_FIELDS)),
    )


def _typed(
    work: Work, epicentre: tuple[float, float], size: float | None, takes_i0: bool, sized: bool
) -> Events:
    if sized and size is None:
        raise InputError(
            say("Give the earthquake's I0 in {SIZE}.")
            if takes_i0
            else say("Give the earthquake's magnitude in {SIZE}.")
        )
    if takes_i0 and size and size % 0.5 > 0:
        work.warn(
            say(
                "The law takes I0, and {SIZE} {size:g} looks like a magnitude.",
                remedy="If it is one, choose a law of magnitude, or {LAW}=auto.",
                size=size,
            )
        )
    lon, lat, sizes, depth = np.array([*epicentre, size or np.nan, work.settings.depth_km])[:, None]
    return Events(("",), lon, lat, sizes, depth, takes_i0, sized=sized)


def _magnitude(value: object) -> float:
    number = parse_number(value)
    return number if 0 < number <= 10 else math.nan


def _holds_i0(rows: Table, name: str) -> bool | None:
    """Whether a field is I0 or a magnitude, by its name or the law that found it; else None."""
    if name.lower() == "mi":
        used = rows.keys("law") if rows.has("law") else []
        return next((catalogue()[key].takes_i0 for key in used if key in catalogue()), None)
    if candidates([name], "i0"):
        return True
    return False if candidates([name], "magnitude") else None


def _sizes(
    work: Work, rows: Table, typed_size: float | None, takes_i0: bool | None, size_option: str
) -> tuple[str, np.ndarray, bool]:
    """The field that is used, its values, and whether they are I0."""
    if typed_size and not work.chosen(size_option):
        return "", np.full(len(rows), typed_size), bool(takes_i0)
    usual = (*I0_FIELDS, "mi") if takes_i0 else (*MAGNITUDE_FIELDS, *I0_FIELDS)
    fitting = [n for n in usual if rows.has(n) and takes_i0 in (None, _holds_i0(rows, n))]
    fitting = fitting or [n for n in usual if rows.has(n) and _holds_i0(rows, n) is None]
    named = work.wish(size_option)[0]
    chosen = work.chosen(size_option) or (named and not takes_i0 and rows.has(named))
    filled = (n for n in fitting if np.isfinite(rows.numbers(n, degree)).any())
    name = None if chosen else next(filled, None)
    name = name or work.required_field(size_option, rows, *usual)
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
            option=option(size_option),
        )
    if typed_size:
        work.warn(say("{SIZE} is not used, since {option} is given.", option=option(size_option)))
    work.info(say("The size of each earthquake is its '{name}'.", name=name))
    takes_i0 = bool(holds_i0) if takes_i0 is None else takes_i0
    return name.lower(), rows.numbers(name, degree if takes_i0 else _magnitude), takes_i0


def _depths(work: Work, rows: Table) -> np.ndarray:
    usual, name = work.settings.depth_km, work.field_of("EVENTS_DEPTH_FIELD", rows)
    if name is None:
        return np.full(len(rows), usual)
    depth = rows.numbers(name) / (1000 if fold(name).endswith(("meters", "metres")) else 1)
    unknown = ~((depth > -9) & (depth <= DEEPEST_KM))
    if unknown.any():
        where = rows.mention(np.flatnonzero(unknown))
        work.remark(
            say(
                "{layer} has no possible '{name}' in {where}: {usual:g} km is used.",
                layer=rows.label,
                name=name,
                where=where,
                usual=usual,
            )
        )
    return np.where(unknown, usual, depth)


def join(work: Work, felt: Felt, events: Events) -> Joined:
    """Give each usable point its earthquake; the log lists the ids that have no partner."""
    position = positions(work, set(felt.keys), events)
    event = np.array([position.get(key, -1) for key in felt.keys])
    reasons = felt.reasons.copy()
    reasons[(event < 0) & (reasons == "")] = say("no matching earthquake")
    index = usable(work, felt.rows, reasons, booked=True)
    paths = Paths.between(felt.observations(index), events, event[index])
    if (typical := float(np.median(paths.distance_km))) > 1500:
        work.warn(
            say(
                "The points lie about {typical:,.0f} km from their epicentre.",
                remedy="Check its CRS, and that longitude comes before latitude.",
                kind="astray",
                typical=typical,
            )
        )
    describe(work, events, paths)
    return Joined(events, paths, index, reasons)


def describe(work: Work, events: Events, paths: Paths | None = None) -> None:
    """Record the earthquake for figures to name, or how many there are."""
    used = np.unique(paths.event) if paths else np.arange(len(events))
    known, k = work.provenance.event, int(used[0])
    if len(used) > 1 or known.get("count", 1) > 1:
        known = {key: known[key] for key in ("scale",) if key in known}
    known = {**known, "count": len(used), **({"points": len(paths)} if paths else {})}
    if len(used) == 1:
        known.update(lon=float(events.lon[k]), lat=float(events.lat[k]))
        size = "I0" if events.takes_i0 else LOCATED if events.laws else "M"
        if np.isfinite(events.size[k]):
            known.update(magnitude=float(events.size[k]), size=size)
        texts = {"name": events.names, "date": events.dates, "id": events.ids}
        known.update({key: values[k] for key, values in texts.items() if values and values[k]})
    work.provenance.event = known


def positions(work: Work, keys: set[str], events: Events) -> dict[str, int]:
    named = sorted(keys - {""})
    # An id that the importer made from a date says nothing against the one earthquake given.
    dated = all(re.fullmatch(r"\d{4}-\d\d-\d\d", key) for key in named)
    unambiguous = len(named) <= 1 and (dated or not work.wish("EVENT_FIELD")[0])
    if len(events) == 1 and (not named or not events.ids[0] or unambiguous):
        if len(named) > 1:
            work.warn(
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
        work.warn(
            say(
                "Event ids in {POINTS} with no usable earthquake in {EVENTS}: {orphans}.",
                orphans=listing(orphans, 50),
            )
        )
    busy = set(map(position.get, named))
    if idle := [key for key, k in position.items() if k not in busy]:
        work.info(
            say("Event ids in {EVENTS} with no point in {POINTS}: {idle}.", idle=listing(idle, 50))
        )
    return position

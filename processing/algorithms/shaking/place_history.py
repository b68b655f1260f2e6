from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.base.errors import InputError
from ....core.base.messages import listing, say
from ....core.base.values import fold
from ....core.felt.observations import Events
from ....core.felt.places import gather
from ....core.felt.sequences import date_in
from ....core.felt.truncation import quantiles_above
from ....core.geometry.geodesy import earth_centred
from ....core.geometry.towns import place_name, proper_name
from ....core.shaking.history import SAME_TOWN_KM, Z90, Histories
from ... import parameters as p
from ...base import Algorithm
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters
from ...inputs.points import Felt, felt_if_any, points_parameters
from ...inputs.stack import Stack, predicted, read_stack
from ...job import Job
from ...layers import reading, screening, writing
from ...reports.history import Entry, Place, history_report
from ...reports.page import add_report
from ...styles import intensities as styles

_BEST_DOCUMENTED = 6
_NAMESAKE_KM = 10.0  # a report this near, and of the same name, is the place's own too
_AT_KM = 0.5  # and one this near is, whatever its name
_FARTHEST_KM = 1000.0
_WEAKEST_BY_LAW, _WEAKEST_LISTED = 1.5, 3.0


class PlaceHistory(Algorithm):
    """Lists what a town has felt, earthquake by earthquake, and plots it against time.

    A degree is `documented` where the place reported one. Otherwise it is estimated from the law,
    the earthquake's other reports and the place's own term, with a 90 % interval. An earthquake
    needs only an origin and a size, so a catalogue with no points will do.

    `residual` is a documented degree less the law's. An estimate is left out if even its interval
    stays under III. This is a record of the earthquakes that you give, and no statement of hazard.
    """

    title = "History of a place"

    def define(self) -> list[p.Parameter]:
        places = (
            "Points, named by their field place or name. By default, the six best-documented "
            "places of the reports."
        )
        rows = (
            "A row for each place and earthquake: place, event_id, date, dist_km, intensity, "
            "i_low and i_high (90 %), documented and residual."
        )
        return [
            p.source("PLACES", "Places", places, p.POINT, optional=True),
            *points_parameters(optional=True),
            *events_parameters(several=True),
            *law_parameters(),
            p.sink("OUTPUT", "Histories", rows, p.POINT),
            p.report("intensity against time at each place, and its strongest earthquakes."),
        ]

    def compute(self, job: Job) -> None:
        felt = felt_if_any(job, job.progress(0, 5))
        places = _given_places(job) if job.given("PLACES") else _best_documented(felt)
        xyz = earth_centred(*np.array([(place.lon, place.lat) for place in places]).T)

        def within_reach(events: Events) -> list[int]:
            from scipy.spatial import cKDTree

            km = cKDTree(xyz).query(earth_centred(events.lon, events.lat))[0]
            return np.flatnonzero(km < _FARTHEST_KM).tolist()

        stack = read_stack(job, felt, 35, within_reach)
        entries = sorted(
            _entries(job, felt, stack, places),
            key=lambda entry: (entry.number, np.nan_to_num(entry.year), entry.event_id),
        )
        if not entries:
            job.warn(say("No earthquake is known or estimated to have been felt at these places."))
        job.conclude(_finding(entries, places))
        kinds = {"place": str, "event_id": str, "date": str, "dist_km": float, "intensity": float}
        columns = writing.attributes(
            entries, **kinds, i_low=float, i_high=float, documented=int, residual=float
        )
        where = writing.points(
            *([getattr(places[e.number], axis) for e in entries] for axis in ("lon", "lat"))
        )
        writing.add_layer(
            job, "OUTPUT", where, columns, styles.felt_points([e.intensity for e in entries])
        )
        add_report(job, history_report, places, entries)


def _given_places(job: Job) -> list[Place]:
    rows = reading.read_points(job, "PLACES")
    tests = np.isnan(rows.lon), screening.NO_POSITION
    rows = rows.take(screening.usable(job, rows, screening.objections(len(rows), tests)))
    names = rows.keys(next(filter(rows.has, ("place", "name")), rows.name_field()))
    return [
        Place(name or str(place_name("", lon, lat)), lon, lat)
        for name, lon, lat in zip(names, rows.lon.tolist(), rows.lat.tolist())
    ]


def _best_documented(felt: Felt) -> list[Place]:
    rows = felt.with_degrees(np.flatnonzero(felt.reasons == ""))
    if not len(rows):
        raise InputError(
            say("There are no reports to choose places from.", remedy="Give {PLACES}.")
        )
    event = np.unique(np.array(felt.keys)[rows], return_inverse=True)[1]
    visits = gather(felt.rows.lon[rows], felt.rows.lat[rows], event)
    best = np.argsort(-np.bincount(visits.site), kind="stable")[:_BEST_DOCUMENTED]
    firsts = (rows[visits.first[np.argmax(visits.site == site)]] for site in best)
    return [
        Place(str(felt.place(k)), float(felt.rows.lon[k]), float(felt.rows.lat[k])) for k in firsts
    ]


def _documented(felt: Felt, places: list[Place]) -> dict[tuple[str, int], int]:
    """The row that each earthquake has at each place: a degree before a limit, then the nearest."""
    from scipy.spatial import cKDTree

    rows = np.flatnonzero(felt.reasons == "")
    found: dict[tuple[str, int], int] = {}
    xyz = earth_centred(felt.rows.lon[rows], felt.rows.lat[rows])
    tree, graded = cKDTree(xyz), set(felt.with_degrees(rows).tolist())
    for number, place in enumerate(places):
        centre = earth_centred(place.lon, place.lat)
        near = np.array(tree.query_ball_point(centre, _NAMESAKE_KM), dtype=int)
        for k, km in sorted(
            zip(rows[near].tolist(), np.linalg.norm(xyz[near] - centre, axis=1)),
            key=lambda pair: (pair[0] not in graded, pair[1]),
        ):
            own = fold(proper_name(felt.places[k]))
            is_other = bool(own) and km > _AT_KM and own != fold(place.name)
            if (km <= SAME_TOWN_KM and not is_other) or (own and own == fold(place.name)):
                found.setdefault((felt.keys[k], number), k)
    return found


def _entries(job: Job, felt: Felt, stack: Stack, places: list[Place]) -> Iterator[Entry]:
    lon, lat = np.array([(place.lon, place.lat) for place in places]).T
    histories = Histories(stack.records, lon, lat, job.progress(35, 60))
    documented, numbers = (
        _documented(felt, places),
        {id(q): k for k, q in enumerate(stack.reported)},
    )
    dates = dict(zip(stack.events.ids, stack.events.dates)) if stack.events else {}
    for count, quake in enumerate(stack.quakes):
        job.progress(60, 80)(count / len(stack.quakes))
        source, date = quake.source, dates.get(quake.key) or date_in(quake.key)
        key = felt.keys[0] if len(stack.quakes) == 1 and felt.keys else quake.key
        km, by_law = source.surface_km(lon, lat), predicted(quake, lon, lat)
        rows = np.array([documented.get((key, number), -1) for number in range(len(places))])
        shaken = quake.law.formula(source.size, km, source.depth_km) >= _WEAKEST_BY_LAW
        own = np.flatnonzero(shaken | (rows >= 0))
        if not len(own):
            continue
        found = histories.estimate(numbers.get(id(quake)), km[own], own)
        for number, residual, sd in zip(own.tolist(), *found):
            common = number, places[number].name, quake.key, date, round(float(km[number]), 1)
            row = rows[number]
            limit = felt.limit[row] if row >= 0 and felt.limit is not None else np.nan
            if row >= 0 and np.isnan(limit):
                degree = float(felt.intensity[row])
                yield Entry(
                    *common, degree, degree, degree, True, round(degree - float(by_law[number]), 2)
                )
                continue
            value, low, high = _bounded(float(by_law[number] + residual), float(sd), float(limit))
            if high >= _WEAKEST_LISTED or row >= 0:
                yield Entry(*common, value, low, high, False, np.nan)
    for row in stack.failed:  # with no origin there is no estimate, but a report still stands
        date = dates.get(row.event_id) or date_in(row.event_id)
        for number, place in enumerate(places):
            k = documented.get((row.event_id, number))
            if k is not None and len(felt.with_degrees(np.array([k]))):
                degree = float(felt.intensity[k])
                yield Entry(
                    number,
                    place.name,
                    row.event_id,
                    date,
                    np.nan,
                    degree,
                    degree,
                    degree,
                    True,
                    np.nan,
                )


def _bounded(mean: float, sd: float, limit: float) -> list[float]:
    """The median and 90 % interval, given any report such as "felt" that only sets a limit."""
    if np.isnan(limit):
        found = mean + sd * Z90 * np.array([0, -1, 1])
    elif limit > 0:
        found = quantiles_above(mean, sd, limit)
    else:
        found = -quantiles_above(-mean, sd, limit)[[0, 2, 1]]
    return found.clip(1, 12).round(2).tolist()


def _finding(entries: list[Entry], places: list[Place]) -> str:
    return say(
        "The histories of {places} have {documented:,} documented degrees and {estimated:,} "
        "estimated ones. They are a record, and no statement of hazard.",
        kind="history",
        places=listing([place.name for place in places], 3),
        documented=sum(entry.documented for entry in entries),
        estimated=sum(not entry.documented for entry in entries),
    )

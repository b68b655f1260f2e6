from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.base.errors import InputError
from ....core.base.messages import listing, say
from ....core.base.progress import Progress
from ....core.felt.observations import Events
from ....core.felt.places import gather, towns
from ....core.felt.sequences import date_in
from ....core.geometry.geodesy import earth_centred
from ....core.geometry.towns import place_name
from ....core.location.earthquakes import Earthquake
from ....core.shaking.history import Entry, Place, history_at, own_reports
from ... import parameters as p
from ...base import Algorithm
from ...inputs.corrections import corrections_parameters, read_corrections
from ...inputs.events import events_parameters
from ...inputs.fields import field_of_quake
from ...inputs.law import given_law, law_parameters, prior_parameter
from ...inputs.points import Felt, felt_if_any, points_parameters
from ...inputs.quakes import each_quake, optional_origins, without_rows
from ...job import Job
from ...layers import reading, screening, writing
from ...reports.history import history_report
from ...reports.page import add_report
from ...styles import intensities as styles

_BEST_DOCUMENTED = 6
_FARTHEST_KM = 1000.0
_WEAKEST_BY_LAW, _WEAKEST_LISTED = 1.5, 3.0


class PlaceHistory(Algorithm):
    """Lists what a town has felt, earthquake by earthquake, and plots it against time.

    A degree is `documented` where the place reported one. Otherwise it is what the earthquake's
    intensity map gives there, with a 90 % interval. An earthquake needs only an origin and a size,
    so a catalogue with no points will do.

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
            prior_parameter(),
            *map(p.later, corrections_parameters()),
            p.sink("OUTPUT", "Histories", rows, p.POINT),
            p.report("intensity against time at each place, and its strongest earthquakes."),
        ]

    def compute(self, job: Job) -> None:
        felt = felt_if_any(job, job.progress(0, 5))
        places = _given_places(job) if job.given("PLACES") else _best_documented(felt)
        entries = sorted(
            _entries(job, felt, places),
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
        raise InputError.saying(
            "There are no reports to choose places from.", remedy="Give {PLACES}."
        )
    event = np.unique(np.array(felt.keys)[rows], return_inverse=True)[1]
    visits = gather(felt.rows.lon[rows], felt.rows.lat[rows], event)
    town = towns(visits, event[visits.first])
    best = np.argsort(-np.bincount(town), kind="stable")[:_BEST_DOCUMENTED]
    firsts = (rows[visits.first[np.argmax(town == number)]] for number in best)
    return [
        Place(str(felt.place(k)), float(felt.rows.lon[k]), float(felt.rows.lat[k])) for k in firsts
    ]


def _documented(felt: Felt, places: list[Place]) -> dict[str, dict[int, int]]:
    """By earthquake and place, the place's own row: a degree before a limit, then the nearest."""
    rows = np.flatnonzero(felt.reasons == "")
    graded, names = set(felt.with_degrees(rows).tolist()), [felt.places[k] for k in rows]
    found: dict[str, dict[int, int]] = {}
    for number, own in enumerate(
        own_reports(places, felt.rows.lon[rows], felt.rows.lat[rows], names)
    ):
        for row in sorted(rows[own].tolist(), key=lambda row: row not in graded):
            found.setdefault(felt.keys[row], {}).setdefault(number, row)
    return found


def _within_reach(felt: Felt, events: Events, lon: np.ndarray, lat: np.ndarray) -> list[int]:
    """The earthquakes with no row that the places may have felt."""
    from scipy.spatial import cKDTree

    km = cKDTree(earth_centred(lon, lat)).query(earth_centred(events.lon, events.lat))[0]
    return [k for k in without_rows(felt, events) if km[k] < _FARTHEST_KM]


def _entries(job: Job, felt: Felt, places: list[Place]) -> Iterator[Entry]:
    lon, lat = np.array([(place.lon, place.lat) for place in places]).T
    named, corrections = given_law(job), read_corrections(job)
    events = optional_origins(job, named.takes_i0 if named else None)
    documented = _documented(felt, places)
    dates = dict(zip(events.ids, events.dates)) if events else {}
    limits = np.append(
        np.full(len(felt.keys), np.nan) if felt.limit is None else felt.limit, np.nan
    )

    is_alone = len(set(felt.keys)) == 1 and (events is None or len(events) == 1)

    def rows_of(key: str) -> np.ndarray:
        """Each place's own row, or −1. The rows of a lone earthquake may have another id."""
        own = documented.get(felt.keys[0] if is_alone else key, {})
        return np.array([own.get(number, -1) for number in range(len(places))])

    def work(quake: Earthquake, progress: Progress) -> np.ndarray:
        """For each place: km, the law's degree, and the estimate with its interval; or NaN."""
        source, rows = quake.source, rows_of(quake.key)
        table = np.full((len(places), 5), np.nan)
        table[:, 0], table[:, 1] = source.surface_km(lon, lat), quake.expected(lon, lat)
        shaken = quake.law.formula(source.size, table[:, 0], source.depth_km) >= _WEAKEST_BY_LAW
        if (asked := np.where(rows >= 0, np.isfinite(limits[rows]), shaken)).any():
            field = field_of_quake(job, quake, (), corrections, progress)
            table[asked, 2:] = history_at(field, lon[asked], lat[asked], limits[rows[asked]])
        return table.round(2)

    unreported = _within_reach(felt, events, lon, lat) if events else []
    for quake, table in each_quake(
        job, felt, events, named, work, thin=True, unreported=unreported
    ):
        key, unknown = quake.event_id, np.full((len(places), 5), np.nan)
        for number, row in enumerate(rows_of(key).tolist()):
            km, by_law, value, low, high = (unknown if table is None else table)[number].tolist()
            common = number, places[number].name, key, dates.get(key) or date_in(key), round(km, 1)
            if row >= 0 and np.isnan(limits[row]):  # which stands even with no origin
                degree = float(felt.intensity[row])
                yield Entry(*common, degree, degree, degree, True, round(degree - by_law, 2))
            elif high >= _WEAKEST_LISTED or (row >= 0 and table is not None):
                yield Entry(*common, value, low, high, False)


def _finding(entries: list[Entry], places: list[Place]) -> str:
    return say(
        "The histories of {places} have {documented:,} documented degrees and {estimated:,} "
        "estimated ones. They are a record, and no statement of hazard.",
        kind="history",
        places=listing([place.name for place in places], 3),
        documented=sum(entry.documented for entry in entries),
        estimated=sum(not entry.documented for entry in entries),
    )

"""What some places have felt, earthquake by earthquake."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, say
from ..base.progress import Progress
from ..felt.places import gather, towns
from ..felt.sequences import date_in
from ..geometry.geodesy import earth_centred
from ..geometry.towns import place_name
from ..location.earthquakes import Earthquake
from ..shaking.history import Entry, Place, history_at, own_reports
from .felt import Felt, with_limits
from .screening import NO_POSITION, objections, usable
from .sources import Sources, as_given, each_quake
from .table import Table, attributes, points
from .work import Work

_BEST_DOCUMENTED = 6
_FARTHEST_KM = 1000.0
_WEAKEST_BY_LAW, _WEAKEST_LISTED = 1.5, 3.0


class Histories:
    def __init__(self, work: Work) -> None:
        felt, given = with_limits(work), work.settings.places
        self.places = _best_documented(felt) if given is None else _given_places(work, given)
        self.entries = entries = sorted(
            _entries(work, felt, self.places),
            key=lambda entry: (entry.number, np.nan_to_num(entry.year), entry.event_id),
        )
        if not entries:
            work.warn(say("No earthquake is known or estimated to have been felt at these places."))
        work.conclude(_finding(entries, self.places))
        kinds = {"place": str, "event_id": str, "date": str, "dist_km": float, "intensity": float}
        columns = attributes(
            entries, **kinds, i_low=float, i_high=float, documented=int, residual=float
        )
        at = [self.places[entry.number] for entry in entries]
        self.output = points([p.lon for p in at], [p.lat for p in at]).adding(columns)


def _given_places(work: Work, rows: Table) -> list[Place]:
    rows = rows.take(usable(work, rows, objections(len(rows), (np.isnan(rows.lon), NO_POSITION))))
    names = rows.keys("place", "name", rows.name_field())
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


def _within_reach(sources: Sources, lon: np.ndarray, lat: np.ndarray) -> list[int]:
    """The earthquakes with no row that the places may have felt."""
    from scipy.spatial import cKDTree

    if (events := sources.events) is None:
        return []
    km = cKDTree(earth_centred(lon, lat)).query(earth_centred(events.lon, events.lat))[0]
    return [k for k in sources.unreported if km[k] < _FARTHEST_KM]


def _entries(work: Work, felt: Felt, places: list[Place]) -> Iterator[Entry]:
    lon, lat = np.array([(place.lon, place.lat) for place in places]).T
    sources = as_given(work)
    events = sources.events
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

    def task(quake: Earthquake, progress: Progress) -> np.ndarray:
        """For each place: km, the law's degree, and the estimate with its interval; or NaN."""
        source, rows = quake.source, rows_of(quake.key)
        table = np.full((len(places), 5), np.nan)
        table[:, 0], table[:, 1] = source.surface_km(lon, lat), quake.expected(lon, lat)
        shaken = quake.law.formula(source.size, table[:, 0], source.depth_km) >= _WEAKEST_BY_LAW
        if (asked := np.where(rows >= 0, np.isfinite(limits[rows]), shaken)).any():
            field = sources.field(quake, progress)
            table[asked, 2:] = history_at(field, lon[asked], lat[asked], limits[rows[asked]])
        return table.round(2)

    unreported = _within_reach(sources, lon, lat)
    for quake, table in each_quake(work, felt, sources, task, thin=True, unreported=unreported):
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

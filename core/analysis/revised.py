"""One row for every earthquake: its preferred origin, its intensities and its magnitude."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import tuned
from ..base.errors import InputError, InsufficientDataError
from ..base.messages import joined, say
from ..base.parallel import in_parallel
from ..base.progress import silent
from ..base.values import parse_number
from ..catalogue.calibration import calibrate
from ..felt.coverage import ONE_SIDED_DEGREES, azimuthal_gap, barycentre, require_points
from ..felt.observations import Events, Observations
from ..laws.catalogue import catalogue
from ..laws.magnitudes import convert
from ..location.earthquakes import Earthquake, from_origin
from ..shaking.field import ShakingField
from .felt import with_limits
from .origins import describe
from .sources import as_given, as_located
from .table import Table, attributes, points
from .work import Work

INSTRUMENTS_FROM = 1960
INSTRUMENTAL, GIVEN, LOCATED, STRONGEST = "instrumental", "given", "located", "strongest"
_WIDTH_95 = 3.92  # σ
_FIELDS = {"event_id": str, "date": str, "name": str, "n": int, "imax": float, "i0": float}
_FIELDS.update(mw=float, mw_sd=float, mw_from=str, mw_macro=float, mw_given=float, loc_from=str)
_FIELDS.update(radius_km=float, quality=str, law=str, lon=float, lat=float, depth_km=float)


@dataclass(frozen=True)
class Revised:
    """``mw_macro`` is the size that the reports give, before any calibration."""

    event_id: str
    date: str = ""
    name: str = ""
    n: int = 0
    lon: float = math.nan
    lat: float = math.nan
    depth_km: float = math.nan
    loc_from: str = ""
    radius_km: float = math.nan
    imax: float = math.nan
    i0: float = math.nan
    mw: float = math.nan
    mw_sd: float = math.nan
    mw_from: str = ""
    mw_macro: float = math.nan
    mw_given: float = math.nan
    quality: str = "E"
    law: str = ""


def quality(reports: Observations, lon: float, lat: float, is_instrumental: bool) -> str:
    """A is instrumental; B has 30 reports or more, on every side; C has ten; D three; E fewer."""
    if is_instrumental:
        return "A"
    if len(reports) >= 30 and azimuthal_gap(reports, lon, lat) <= ONE_SIDED_DEGREES:
        return "B"
    return "C" if len(reports) >= 10 else "D" if len(reports) >= 3 else "E"


class RevisedCatalogue:
    def __init__(self, work: Work) -> None:
        if work.settings.law and work.settings.law.takes_i0:
            raise InputError.saying(
                "A catalogue has magnitudes, and '{id}' takes I0.",
                remedy="Use {LAW}=auto.",
                id=work.settings.law.id,
            )
        self._work, self._felt = work, with_limits(work)
        self._felt.account(work)
        self._given, self._located = as_given(work), as_located(work)
        self._types, self._years = _of_origins(work, "mag_type"), _of_origins(work, "year")
        rows = in_parallel(
            lambda pair: self._revise(*pair), list(self._origins()), work.progress(5, 85)
        )
        both = [row for row in rows if row.mw_from == INSTRUMENTAL and row.mw_macro > 0]
        excess = np.array([row.mw_macro - row.mw for row in both])
        self.calibration = calibrate(excess, np.array([row.mw_sd for row in both]))
        self.rows = sorted(map(self._calibrated, rows), key=lambda row: (row.date, row.event_id))
        if self._given.events:
            describe(work, self._given.events)
        work.provenance.event["count"] = len(rows)
        work.provenance.use(
            *(law for law in catalogue().values() if law.id in {r.law for r in rows})
        )
        if len(rows) > 1:
            work.conclude(self._finding(len(both)))

    def _origins(self) -> Iterator[tuple[str, Events | None]]:
        given = self._given
        yield from ((key, given.origins.get(key)) for key in self._felt.by_earthquake)
        if given.events:
            yield from ((given.events.ids[k], given.events.one(k)) for k in given.unreported)

    def _is_instrumental(self, origin: Events) -> bool:
        chosen = self._work.settings.instrumental
        if chosen is not None:
            return origin.ids[0] in chosen
        date = origin.dates[0] if origin.dates else ""
        return parse_number(date[:4] or self._years.get(origin.ids[0])) >= INSTRUMENTS_FROM

    def _sized(self, key: str, origin: Events | None) -> tuple[Earthquake, str]:
        """With the size that its reports give; and where its origin came from."""
        felt, settings = self._felt, self._work.settings
        rows = felt.by_earthquake.get(key, np.empty(0, dtype=int))
        reports, source = felt.observations(rows), GIVEN
        if origin is None:
            try:
                require_points(reports)
                return self._located.earthquake(key, None, silent), LOCATED
            except InsufficientDataError:
                if not len(reports):
                    raise
            lon, lat, depth = np.array([*barycentre(reports), settings.depth_km])[:, None]
            origin, source = Events((key,), lon, lat, lon * np.nan, depth, sized=False), STRONGEST
        unsized = replace(origin, size=np.array([np.nan]), takes_i0=False, laws=(), sized=False)
        given = key, reports, felt.limits(rows), felt.kind(rows), settings.law
        return from_origin(*given, unsized, settings.size_prior), source

    def _revise(self, key: str, origin: Events | None) -> Revised:
        row = Revised(key or (origin.ids[0] if origin else ""))
        is_instrumental = origin is not None and self._is_instrumental(origin)
        if origin:
            row = replace(
                row,
                date="".join(origin.dates) or self._years.get(origin.ids[0], ""),
                name="".join(origin.names),
                lon=float(origin.lon[0]),
                lat=float(origin.lat[0]),
                depth_km=float(origin.depth_km[0]),
                loc_from=INSTRUMENTAL if is_instrumental else GIVEN,
                mw_given=math.nan if origin.takes_i0 else float(origin.size[0]),
                quality="A" if is_instrumental else "E",
            )
        with suppress(InsufficientDataError):  # it has no degree, and keeps what is given
            row = self._with_reports(row, key, origin, is_instrumental)
        if not row.mw_given > 0 or not (is_instrumental or math.isnan(row.mw_macro)):
            return row
        scale = self._types.get(origin.ids[0] if origin else "") or "Mw"
        mw, source = convert(row.mw_given, scale).mw, INSTRUMENTAL if is_instrumental else GIVEN
        if math.isnan(mw):
            return replace(row, mw=row.mw_given, mw_from=f"{source} {scale}, not converted")
        return replace(row, mw=mw, mw_from=source)

    def _with_reports(
        self, row: Revised, key: str, origin: Events | None, is_instrumental: bool
    ) -> Revised:
        quake, source = self._sized(key, origin)
        place, size = (quake.source.lon, quake.source.lat), quake.estimate
        if is_instrumental:  # as an old one is sized, whose epicentre came from its intensities
            with suppress(InsufficientDataError):
                require_points(quake.points)
                size = self._located.earthquake(key, None, silent).estimate
        if size is None:
            return row
        if source == STRONGEST:
            field = ShakingField(quake.points, quake.source, quake.law, quake.limits)
        else:  # the one that its maps have
            mapped = self._given.earthquake(key, self._given.origins.get(key), silent)
            field = self._given.field(mapped, silent)
        return replace(
            row,
            n=len(quake.points),
            lon=place[0],
            lat=place[1],
            loc_from=row.loc_from or source,
            radius_km=quake.location.regions.radius_km(95) if quake.location else math.nan,
            imax=float(quake.points.intensity.max()),
            i0=float(field.jointly(*np.array(place)[:, None])[0].clip(1, 12)[0]),
            mw=size.mi,
            mw_sd=(size.high - size.low) / _WIDTH_95,
            mw_from="intensities",
            mw_macro=size.mi,
            quality=quality(quake.points, *place, is_instrumental),
            law=quake.law.id,
        )

    def _calibrated(self, row: Revised) -> Revised:
        if row.mw_from != "intensities":
            is_measured = row.mw_from.startswith(INSTRUMENTAL)
            return replace(row, mw_sd=tuned.INSTRUMENTAL_SD if is_measured else math.nan)
        level, se, _ = self.calibration
        return replace(row, mw=row.mw - level, mw_sd=math.hypot(row.mw_sd, se))

    def _finding(self, count: int) -> str:
        sized = sum(math.isfinite(row.mw) for row in self.rows)
        said = say(
            "{count:,} of {total:,} earthquakes have a magnitude.",
            count=sized,
            total=len(self.rows),
        )
        if not count:
            level = say("None is instrumental, so the sizes are not calibrated.")
        else:
            level = say(
                "The {count:,} instrumental ones take {level:+.2f} (standard error {se:.2f}) off "
                "the others' sizes; each left out in turn, they are then missed by an rms of "
                "{rms:.2f}.",
                count=count,
                level=self.calibration.level,
                se=self.calibration.se,
                rms=self.calibration.rms,
            )
        return joined([said, level]).changed(kind="revised")

    @cached_property
    def output(self) -> Table:
        columns = attributes(self.rows, **_FIELDS)
        return points(columns["lon"][1], columns["lat"][1]).adding(columns)


def _of_origins(work: Work, field: str) -> dict[str, str]:
    """A field of the given earthquakes, by their ids."""
    origins = work.case.origins
    if not origins or not origins.has(field):
        return {}
    ids = origins.keys(work.aside().field_of("EVENTS_ID_FIELD", origins, "event_id", "EventID"))
    return dict(zip(ids, origins.keys(field)))

"""How the answers fare under another law or without some reports, each by a plain rerun."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import tuned
from ..base.errors import MacroseisError
from ..base.messages import joined, say
from ..geometry.geodesy import distance_km
from ..geometry.grid import bounds_of, size_km
from ..laws.law import Law
from ..location.earthquakes import Earthquake
from ..location.influence import influence
from ..model.law_choice import suiting
from .faults import FaultRanking
from .felt import Felt, surveys_in, with_limits
from .ground import Ground
from .log import Listener
from .residuals import Residuals
from .settings import Settings
from .sources import as_located
from .table import Column, Table, attributes, points
from .work import Case, Work

ALL, LAW = "all", "law"
_RERUN, _STRONGEST, _ALL_RERUN_UP_TO = 7, 4, 20  # reports, that are left out in earnest
_COARSE_CELLS = 20
_OUTLYING = 2.5  # σ
_STANDS_KM, _STANDS_SIZE = 10.0, 0.3


@dataclass(frozen=True)
class Variant:
    """``verdict`` is on the basins, and ``fault`` is the likeliest, where a study has those."""

    event_id: str
    variant: str
    law: str
    n: int
    lon: float
    lat: float
    mi: float
    apart_km: float = 0.0
    verdict: str = ""
    fault: str = ""


class Sensitivity:
    """Of the earthquakes that are ``located``. Nothing is worked out until it is asked for."""

    def __init__(self, work: Work, located: Sequence[Earthquake]) -> None:
        self._work, self._located = work, located
        self._felt: Felt = with_limits(work.aside())

    def _rerun(self, rows: Table, settings: Settings) -> Work:
        case = Case(rows, self._work.case.origins, self._work.case.ruptures, settings)
        return Work(case, Listener(), progress=self._work.cancel_check)

    def _locate(self, work: Work, key: str) -> Earthquake | None:
        try:
            return as_located(work).earthquake(key, None, work.cancel_check)
        except MacroseisError:  # too few reports are left
            return None

    def _all_rows(self, key: str) -> np.ndarray:
        return np.flatnonzero(np.array(self._felt.keys) == key)

    def _without(self, key: str, rows: np.ndarray) -> Table:
        return self._felt.rows.take(np.setdiff1d(self._all_rows(key), rows))

    def _laws(self, quake: Earthquake) -> list[Law]:
        """All that suit its place and kind of data, and any that the user names."""
        source, kind = quake.source, self._felt.kind(self._felt.by_earthquake[quake.key])
        laws = [*suiting(source.lon, source.lat, source.depth_km, kind), *self._work.settings.laws]
        return list({law.id: law for law in laws if law.id != quake.law.id}.values())

    def _other_reports(self, quake: Earthquake) -> Iterator[tuple[str, Table]]:
        felt, key = self._felt, quake.key
        graded, whole = quake.index, felt.rows.take(self._all_rows(key))
        residual = quake.points.intensity - quake.expected(quake.points.lon, quake.points.lat)
        misfit = np.abs(residual - np.median(residual))
        outliers = graded[misfit > _OUTLYING * max(1.4826 * np.median(misfit), tuned.REPORT_SD)]
        left_out = {"without outliers": outliers}
        if felt.variance is not None:
            left_out["without poor reports"] = graded[felt.variance[graded] >= tuned.ROUGH_VARIANCE]
        if (survey := surveys_in(self._work.aside(), felt.rows)) is not None:
            rows = self._all_rows(key)
            for name in sorted(set(survey[rows])):
                left_out[f"without survey {name}"] = rows[survey[rows] == name]
        for name, rows in left_out.items():
            if 0 < len(np.intersect1d(rows, graded)) < len(graded):
                yield name, self._without(key, rows)
        degrees = felt.intensity[self._all_rows(key)]
        is_half = degrees % 1 == 0.5
        if is_half.any() and not (np.nan_to_num(degrees) * 2 % 1).any():
            field = whole.spelling(self._work.aside().required_field("INTENSITY_FIELD", whole))
            cells = whole.column(field or "")
            for name, step in (("half degrees down", -0.5), ("half degrees up", 0.5)):
                moved = [d + step if half else c for c, d, half in zip(cells, degrees, is_half)]
                column = Column(whole.columns[field or ""].kind, moved)
                yield name, replace(whole, columns={**whole.columns, field or "": column})

    def _row(self, name: str, work: Work, first: Earthquake, found: Earthquake) -> Variant:
        where = found.source.lon, found.source.lat
        apart = float(distance_km(first.source.lon, first.source.lat, *where))
        own = first.key, name, found.law.id, len(found.points), *where, found.source.size
        return Variant(*own, apart, _verdict(work), _likeliest_fault(work))

    def _variants_of(self, quake: Earthquake) -> Iterator[Variant]:
        settings, whole = self._work.settings, self._felt.rows.take(self._all_rows(quake.key))
        base = self._row(ALL, self._work.aside(), quake, quake)
        yield base
        reruns = [(LAW, whole, replace(settings, law=law)) for law in self._laws(quake)]
        reruns += [(name, rows, settings) for name, rows in self._other_reports(quake)]
        for name, rows, changed in reruns:
            work = self._rerun(rows, changed)
            if found := self._locate(work, quake.key):
                yield self._row(name, work, quake, found)
        for kept in settings.variants:
            apart = float(distance_km(base.lon, base.lat, kept["lon"], kept["lat"]))
            yield Variant(**{**kept, "event_id": quake.key, "apart_km": apart})

    @cached_property
    def variants(self) -> list[Variant]:
        return [own for quake in self._located for own in self._variants_of(quake)]

    @cached_property
    def sensitivity(self) -> Table:
        rows, numbers = self.variants, dict.fromkeys(("lon", "lat", "mi", "apart_km"), float)
        columns = attributes(rows, event_id=str, variant=str, law=str, n=int, **numbers)
        for name in ("verdict", "fault"):
            columns.update(
                attributes(rows, **{name: str}) if any(getattr(r, name) for r in rows) else {}
            )
        return points(columns["lon"][1], columns["lat"][1]).adding(columns)

    @cached_property
    def influence(self) -> Table:
        """The reports that count most are left out in earnest; the others have an estimate."""
        shifts, is_rerun = (
            np.full((2, len(self._felt.rows)), np.nan),
            np.zeros(len(self._felt.rows), int),
        )
        for quake in self._located:
            shifts[:, quake.index] = km, size = influence(quake)
            rank = np.argsort(-(km / _STANDS_KM + np.abs(size) / _STANDS_SIZE), kind="stable")
            # The strongest also guide where a source is sought, which the estimate leaves out.
            strongest = np.argsort(-quake.points.intensity, kind="stable")[:_STRONGEST]
            rank = np.array(list(dict.fromkeys([*strongest, *rank])))
            count = len(rank) if len(rank) <= _ALL_RERUN_UP_TO else _RERUN
            for row in quake.index[rank[:count]]:
                work = self._rerun(self._without(quake.key, row), self._work.settings)
                shifts[:, row], is_rerun[row] = math.nan, 1
                if found := self._locate(work, quake.key):
                    one, other = quake.source, found.source
                    apart = distance_km(one.lon, one.lat, other.lon, other.lat)
                    shifts[:, row] = apart, other.size - one.size
        columns = {"shift_km": (float, shifts[0]), "shift_mi": (float, shifts[1])}
        used = np.concatenate([quake.index for quake in self._located])
        table = self._felt.rows.adding({**columns, "rerun": (int, is_rerun)})
        return table.take(used).as_given()


def _verdict(work: Work) -> str:
    """On a coarse grid, which the test of the basins does not use."""
    settings = work.settings
    if settings.basins is None:
        return ""
    try:
        quiet = Work(work.case, Listener(), progress=work.cancel_check)
        residuals = Residuals(quiet).output
        cell_km = max(size_km(bounds_of(residuals.lon, residuals.lat, 1))) / _COARSE_CELLS
        coarse = quiet.with_settings(cell_km=cell_km, land_only=False, covariate=None)
        effects = Ground(coarse, residuals).fit.effects
    except MacroseisError:
        return ""
    return effects.overall.verdict if effects else ""


def _likeliest_fault(work: Work) -> str:
    if not work.settings.faults:
        return ""
    try:
        quiet = Work(work.case, Listener(), progress=work.cancel_check)
        named = quiet.naming(NAME_FIELD="") if work.settings.basins is not None else quiet
        (ranked,) = FaultRanking(named).rankings.values()
    except MacroseisError:
        return ""
    return ranked[0].name


class OfOneEarthquake(Sensitivity):
    """A study's step, which says whether the answers stand."""

    def __init__(self, work: Work, quake: Earthquake) -> None:
        super().__init__(work, [quake])
        self.quake, self.finding = quake, finding(self.variants, quake)
        work.provenance.inherit(self._felt.rows.record)
        work.conclude(self.finding)


def finding(variants: Sequence[Variant], quake: Earthquake) -> str:
    base = variants[0]
    kinds = ("without ", "half degrees ", LAW)
    tried = [base, *(own for own in variants[1:] if own.variant.startswith(kinds))]
    sizes = [own.mi for own in tried] if not quake.law.takes_i0 else [base.mi]
    km = max(own.apart_km for own in tried)
    radius = quake.location.regions.radius_km(50) if quake.location else 0.0
    is_placed, is_sized = km <= max(_STANDS_KM, radius), np.ptp(sizes) <= 2 * _STANDS_SIZE
    verdict = {
        (True, True): say("The epicentre and the size stand"),
        (True, False): say("The epicentre stands, but not the size"),
        (False, True): say("The epicentre does not stand, but the size does"),
        (False, False): say("Neither the epicentre nor the size stands"),
    }[bool(is_placed), bool(is_sized)]
    parts = [
        say(
            "{verdict}: other laws and choices of reports move the one by up to {km:.0f} km, and "
            "put the other at {low:.1f} to {high:.1f}.",
            verdict=verdict,
            km=km,
            low=min(sizes),
            high=max(sizes),
        )
    ]
    changed = {
        name: sum(getattr(own, name) not in ("", getattr(base, name)) for own in tried)
        for name in ("verdict", "fault")
    }
    total = len(tried) - 1
    if base.verdict:
        parts.append(
            say(
                "The basins' verdict changes in {count} of the {total}.",
                count=changed["verdict"],
                total=total,
            )
        )
    if base.fault:
        parts.append(
            say(
                "The likeliest fault changes in {count} of the {total}.",
                count=changed["fault"],
                total=total,
            )
        )
    if scale := tuned.SIZE_SCALES.get(quake.law.id):
        parts.append(
            say("Our size is on {scale}'s scale, which itself comes from intensities.", scale=scale)
        )
    return joined(parts).changed(kind="sensitivity")

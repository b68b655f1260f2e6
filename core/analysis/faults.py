"""Which of some faults each earthquake was on, if any."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from .. import tuned
from ..base.errors import InputError, InsufficientDataError
from ..base.messages import listing, message_of, option, say
from ..base.progress import Progress, silent
from ..base.values import is_blank
from ..geometry.geodesy import distance_km, wrap
from ..geometry.grid import bounds_of
from ..laws.catalogue import get_law
from ..laws.domain import SURVEY
from ..location.earthquakes import Earthquake
from ..location.posterior import Posterior, constants_for
from ..model.law_choice import RUPTURE_LAW
from ..sources.fault_fields import Attitude, attitude, usual_fields
from ..sources.fault_odds import Evidence, reach_km, weigh
from ..sources.fault_planes import Plane, planes_of
from .felt import with_limits
from .origins import describe
from .sources import as_given, as_located, each_quake, origins_from
from .table import SOLID, Table, attributes, of_rows, shaped
from .work import Work

_OPTIONS = {"NAME_FIELD": "name", "DIP_FIELD": "dip", "DIP_DIR_FIELD": "dip_dir"}
_OPTIONS.update(TOP_FIELD="top", BOTTOM_FIELD="bottom")
_FEW_FAULTS, _FEW_REPORTS = 20, 30
_STANDS_OUT, _RULED_OUT, _WORTH_DRAWING = 0.6, 0.01, 0.05


class Candidates:
    """The faults of a table. ``faults`` has, by row, why any cannot be read."""

    def __init__(self, work: Work, rows: Table) -> None:
        self.rows, self.faults = rows, dict[int, str]()
        fields = usual_fields(list(rows.columns))
        for chosen in filter(work.chosen, _OPTIONS):
            fields[_OPTIONS[chosen]] = [work.required_field(chosen, rows)]
        values = {role: _first_filled(rows, names) for role, names in fields.items()}
        given = values.get("name") or rows.keys(rows.name_field())
        self.names = [f"#{k}" if is_blank(name) else str(name) for name, k in zip(given, rows.ids)]
        self.attitudes: dict[int, Attitude] = {}
        for row, shape in enumerate(rows.shapes):
            try:
                if shape is None or not shape.length:
                    raise ValueError(say("it has no trace or outline"))
                self.attitudes[row] = attitude({role: own[row] for role, own in values.items()})
            except ValueError as error:
                self.faults[row] = message_of(error)
        self._boxes = {row: rows.shapes[row].bounds for row in self.attitudes}
        self._say_how(work, {role: names[0] for role, names in fields.items()})

    def _say_how(self, work: Work, fields: dict[str, str]) -> None:
        told = (f"{self.names[row]} ({why})" for row, why in self.faults.items())
        if not self.attitudes:
            raise InputError.saying(
                "No fault of {layer} can be read: {faults}.",
                remedy="Give lines or polygons, and check their fields.",
                layer=self.rows.label,
                faults=listing(told, 3),
            )
        if self.faults:
            work.warn(say("These faults cannot be read: {faults}.", faults=listing(told, 10)))
        if fields:
            pairs = ", ".join(f"{role} = '{name}'" for role, name in fields.items())
            work.explain(say("The faults' fields: {pairs}.", pairs=pairs))
        known = self.attitudes.values()
        lacking = {
            "dip": sum(not own.is_dip_given for own in known),
            "side": sum(math.isnan(own.dip_direction) and own.dips != (90,) for own in known),
            "depth": sum(math.isnan(own.bottom_km) for own in known),
        }
        if any(lacking.values()):
            work.explain(
                say(
                    "Of {total:,} faults, {dip:,} state no dip and {side:,} no side, so the likely "
                    "ones are summed over; {depth:,} state no bottom, and reach 15 km.",
                    total=len(known),
                    dip=lacking["dip"],
                    side=lacking["side"],
                    depth=lacking["depth"],
                )
            )

    def near(self, origin: tuple[float, float], km: float) -> dict[int, list[Plane]]:
        """By row, the planes of those that may lie within a distance of a place."""
        west, south, east, north = bounds_of(*origin, km)
        found = {}
        for row, (left, low, right, high) in self._boxes.items():
            shift = float(wrap(left, origin[0])) - left
            is_near = low < north and high > south and left + shift < east and right + shift > west
            if is_near:
                try:
                    found[row] = planes_of(self.rows.shapes[row], self.attitudes[row], origin)
                except ValueError as error:
                    self.faults[row] = message_of(error)
        return found


def _first_filled(rows: Table, names: Sequence[str]) -> list[object]:
    cells = zip(*map(rows.column, names))
    return [next((value for value in own if not is_blank(value)), None) for own in cells]


@dataclass(frozen=True)
class Ranked:
    """A fault, by its row; or with none, "none of these"."""

    row: int | None
    name: str
    prob: float
    mw: float = math.nan
    mw_low: float = math.nan
    mw_high: float = math.nan
    km: float = math.nan
    """From the strongest shaking."""
    dip_az: float = math.nan
    corners: np.ndarray | None = None
    """Of its likeliest rupture."""


def evidence_of(
    quake: Earthquake, kind: str, candidates: Candidates, progress: Progress
) -> tuple[Evidence, dict[int, list[Plane]], tuple[float, float]]:
    """Of a located earthquake; with the planes that were tried, and their origin."""
    law = quake.law if quake.law.distance == "rupture" else get_law(RUPTURE_LAW)
    posterior = Posterior(
        quake.points, law, quake.source.depth_km, constants_for(kind), quake.limits
    )
    size = posterior.size if quake.law.takes_i0 else quake.source.size
    magnitude = size, tuned.FAULT_SIZE_SD
    if math.isfinite(quake.given_size):
        magnitude = quake.given_size, tuned.FAULT_GIVEN_SD
    radius = quake.location.regions.radius_km(50) if quake.location else 0.0
    epicentre = quake.source.lon, quake.source.lat
    reach = reach_km(float(distance_km(*posterior.origin, *epicentre)), radius)
    planes = candidates.near(posterior.origin, reach)
    found = weigh(posterior, law, list(planes.values()), magnitude, (*epicentre, radius), progress)
    return found, planes, posterior.origin


def rank(quake: Earthquake, kind: str, candidates: Candidates, progress: Progress) -> list[Ranked]:
    """The likeliest first. Far faults are listed only among a few."""
    evidence, planes, origin = evidence_of(quake, kind, candidates, progress)
    chances = evidence.chances()
    shares = np.bincount(evidence.owner, chances, len(planes) + 1).tolist()
    ranked = [
        Ranked(None, say("none of these"), shares[-1], *evidence.magnitude(chances, len(planes)))
    ]
    for owner, (row, own) in enumerate(planes.items()):
        km = min(float(np.hypot(*plane.edge.T).min()) for plane in own)
        size = evidence.magnitude(chances, owner)
        found = Ranked(row, candidates.names[row], shares[owner], *size, km, _dip_azimuth(own))
        if shares[owner] > 0:
            step = np.abs(evidence.sizes - found.mw).argmin()
            is_its = (evidence.owner == owner) & (evidence.ruptures.size == step)
            best = int(np.argmax(np.where(is_its, chances, -1)))
            found = replace(found, corners=evidence.ruptures.corners(best, origin))
        ranked.append(found)
    if len(candidates.rows) <= _FEW_FAULTS:
        far = (row for row in candidates.attitudes if row not in {*planes, *candidates.faults})
        ranked += [Ranked(row, candidates.names[row], 0.0) for row in far]
    return sorted(ranked, key=lambda own: -own.prob)


def _dip_azimuth(planes: Sequence[Plane]) -> float:
    """NaN for a fault that is vertical, or may dip either way."""
    chords = np.array([plane.edge[-1] - plane.edge[0] for plane in planes])
    east, north = (chords / np.linalg.norm(chords, axis=1)[:, None]).mean(axis=0)
    if math.hypot(east, north) < 0.7 or min(plane.dip for plane in planes) > 85:
        return math.nan
    return round(math.degrees(math.atan2(east, north)) + 90) % 360


def _with_chance(own: Ranked) -> str:
    return say("{name} ({prob:.0%})", name=own.name, prob=own.prob)


def finding(ranked: Sequence[Ranked]) -> str:
    best, faults = ranked[0], [own for own in ranked if own.row is not None]
    none = next(own for own in ranked if own.row is None)
    if best is none and best.prob >= _STANDS_OUT:
        return say(
            "The source is probably none of these faults ({prob:.0%}).",
            kind="fault",
            prob=best.prob,
        )
    if best.prob >= _STANDS_OUT:
        return say(
            "The likeliest fault is {name} ({prob:.0%}, against {none:.0%} for none of those "
            "given), with Mw {mw:.1f} (95 % interval {low:.1f} to {high:.1f}).",
            kind="fault",
            name=best.name,
            prob=best.prob,
            none=none.prob,
            mw=best.mw,
            low=best.mw_low,
            high=best.mw_high,
        )
    rivals = listing(_with_chance(own) for own in ranked[:3])
    out = sorted((own for own in faults if own.prob < _RULED_OUT), key=lambda own: own.km)
    if not out:
        return say(
            "The intensities cannot tell which fault it was: {rivals}.", kind="fault", rivals=rivals
        )
    return say(
        "The intensities cannot tell which fault it was: {rivals}; they rule out {out}.",
        kind="fault",
        rivals=rivals,
        out=listing(dict.fromkeys(own.name for own in out), 3),
    )


def _doubts(quake: Earthquake, kind: str) -> list[str]:
    """Beside those of its location, such as one-sided reports."""
    doubts: list[str] = []
    if len(quake.points) < _FEW_REPORTS:
        doubts.append(
            say(
                "With only {count:,} reports, the odds of the faults are too sure.",
                kind="few_for_faults",
                several="For {count:,} earthquakes, the reports are too few for sure odds.",
                count=len(quake.points),
            )
        )
    if kind != SURVEY:
        doubts.append(
            say(
                "Questionnaires come from towns, so they tell faults apart poorly.",
                kind="internet_faults",
                several="For {count:,} earthquakes, the reports are questionnaires, which tell "
                "faults apart poorly.",
            )
        )
    return doubts


class FaultRanking:
    """``rankings`` are by earthquake. A given magnitude is used, and a given epicentre is not."""

    def __init__(self, work: Work) -> None:
        if not work.settings.faults:
            raise InputError.saying(
                "{label} has no features.",
                remedy="Check its filter, and the selection.",
                label=option("FAULTS"),
            )
        self.candidates = candidates = Candidates(work, work.settings.faults)
        work.provenance.simulated |= candidates.rows.record.simulated
        felt, located, origins = with_limits(work), as_located(work), as_given(work).origins

        def task(quake: Earthquake, progress: Progress) -> list[Ranked]:
            kind, given = felt.kind(felt.by_earthquake[quake.key]), origins.get(quake.key)
            if given is not None and not given.takes_i0 and 1 < given.size[0] < 10:
                quake = replace(quake, given_size=float(given.size[0]))
            quake.warnings.extend(_doubts(quake, kind))
            return rank(quake, kind, candidates, progress)

        outcomes = list(each_quake(work, located.on_reference_ground, located, task, locating=True))
        outcomes.sort(key=lambda outcome: outcome[0].event_id)
        self.rankings = {row.event_id: ranked for row, ranked in outcomes if ranked}
        if not (work.settings.law and work.settings.law.distance == "rupture"):
            work.provenance.use(get_law(RUPTURE_LAW))
        if not self.rankings:
            raise InsufficientDataError(outcomes[0][0].warning)
        work.warn(
            say(
                "Intensities tell faults apart only if they are about 20 km apart or more.",
                kind="resolution",
            )
        )
        if len(outcomes) == 1:
            ((key, ranked),) = self.rankings.items()
            describe(
                work, origins.get(key) or origins_from([located.earthquake(key, None, silent)])
            )
            work.conclude(finding(ranked))

    @cached_property
    def output(self) -> Table:
        """A fault that cannot be read stands once, with no probability and with its ``reason``."""
        candidates = self.candidates
        each = [
            (key, own)
            for key, ranked in self.rankings.items()
            for own in ranked
            if own.row is not None
        ]
        each += [("", Ranked(row, candidates.names[row], math.nan)) for row in candidates.faults]
        faults = [own for _, own in each]
        columns = {
            "event_id": (str, [key for key, _ in each]),
            "fault": (str, [own.name for own in faults]),
        }
        numbers = attributes(
            faults, prob=float, mw=float, mw_low=float, mw_high=float, dip_az=float
        )
        reasons = {
            "reason": (
                str,
                [
                    candidates.faults.get(own.row or 0) if math.isnan(own.prob) else None
                    for own in faults
                ],
            )
        }
        rows = candidates.rows.take(np.array([own.row for own in faults], dtype=int))
        return rows.adding({**columns, **numbers, **reasons})

    @cached_property
    def rupture(self) -> Table:
        """On each earthquake's likeliest fault, unless even that is improbable."""
        from shapely.geometry import MultiPolygon, Polygon

        rows = []
        for key, ranked in self.rankings.items():
            best = next((own for own in ranked if own.corners is not None), None)
            if best and best.corners is not None and best.prob >= _WORTH_DRAWING:
                outline, depths = MultiPolygon([Polygon(best.corners)]), best.corners[:, 2]
                rows.append(
                    (outline, key, best.name, best.prob, best.mw, depths.min(), depths.max())
                )
        kinds = dict.fromkeys(("prob", "mw", "top_km", "bottom_km"), float)
        return of_rows(partial(shaped, SOLID), rows, event_id=str, fault=str, **kinds)

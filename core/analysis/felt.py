"""Which reports can be used, and how: their degrees, limits, noise, surveys and copies."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress

import numpy as np

from ..base.errors import InputError
from ..base.messages import listing, option, say
from ..felt.copies import copied, copies_warning
from ..felt.intensity import DEGREE, NO_DEGREE, UNREADABLE, inequality, parse_intensity
from ..felt.noise import quality_sd, report_variance
from ..felt.observations import Limits, Observations, groups
from ..felt.scales import has_twelve_degrees, mixture_warnings, scale_in
from ..geometry.towns import place_name
from ..laws.domain import INTERNET, kind_of_data
from ..model.surveys import offsets, offsets_finding
from .log import Log
from .screening import NO_POSITION, objections, usable
from .settings import LOWEST_DEGREE
from .table import Table, points
from .work import Work, shared

SET_ASIDE = "set_aside"
"""A field of the points. Any text in it, such as the reason, keeps a report out."""
_REASONS = {
    DEGREE: "",
    NO_DEGREE: say("no degree"),
    UNREADABLE: say("an intensity that cannot be read"),
}


@dataclass(frozen=True)
class Felt:
    """Every row of the reports. ``reasons`` says why a row cannot be used, or is empty.

    ``limit`` is that of ``core.intensity.inequality`` for a row that only bounds the shaking.
    ``offset`` is how far its survey lies above its earthquake's base survey.
    """

    rows: Table
    intensity: np.ndarray
    keys: list[str]
    reasons: np.ndarray
    variance: np.ndarray | None = None
    site_term: np.ndarray | None = None
    limit: np.ndarray | None = None
    offset: np.ndarray | None = None
    responses: np.ndarray | None = None

    def with_degrees(self, index: np.ndarray) -> np.ndarray:
        return index if self.limit is None else index[np.isnan(self.limit[index])]

    @cached_property
    def places(self) -> list[str]:
        """Each row's place as the layer has it, which may be empty."""
        return self.rows.keys("place", "name")

    def place(self, row: int) -> str:
        return place_name(self.places[row], self.rows.lon[row], self.rows.lat[row])

    def kind(self, index: np.ndarray) -> str:
        """Whether some rows, or their base survey, are assessed degrees or questionnaires."""
        index = self.with_degrees(index)
        if self.offset is not None:
            index = index[self.offset[index] == 0]
        if self.responses is not None and 2 * (self.responses[index] >= 1).sum() > len(index):
            return INTERNET  # even if their degrees were rounded
        return kind_of_data(self.intensity[index])

    def limits(self, index: np.ndarray) -> Limits:
        if self.limit is None:
            return Limits()
        own = index[np.isfinite(self.limit[index])]
        return Limits(self.rows.lon[own], self.rows.lat[own], self.limit[own])

    def observations(self, index: np.ndarray) -> Observations:
        """Some rows, as they would have been in the base survey, and on the reference ground."""
        index = self.with_degrees(index)
        intensity = self.intensity[index]
        for correction in (self.site_term, self.offset):
            if correction is not None:
                intensity = intensity - correction[index]
        variance = None if self.variance is None else self.variance[index]
        return Observations(self.rows.lon[index], self.rows.lat[index], intensity, variance)

    @cached_property
    def by_earthquake(self) -> dict[str, np.ndarray]:
        """Each earthquake's usable rows, which may be none. Among ids, a blank one is of none."""
        is_named = any(self.keys)
        every = groups(np.array(self.keys, dtype=object)) if self.keys else ()
        return {key: rows[self.reasons[rows] == ""] for key, rows in every if key or not is_named}

    def account(self, log: Log) -> None:
        """Say which rows belong to no earthquake, or cannot be used."""
        reasons = self.reasons.copy()
        if any(self.keys):
            reasons[(np.array(self.keys) == "") & (reasons == "")] = say("no event id")
        if self.keys:
            usable(log, self.rows, reasons, booked=True)


@shared
def reports_of(work: Work) -> Table:
    if work.case.points is None:
        raise InputError.saying("Only intensity points could tell.")
    work.provenance.inherit(work.case.points.record)
    return in_order(work, work.case.points)


def in_order(work: Work, rows: Table) -> Table:
    options = "EVENT_FIELD", "INTENSITY_FIELD", "VALUE_FIELD", "NRESP_FIELD", "SURVEY_FIELD"
    fields = [named or usual for named, usual in map(work.wish, options)]
    return rows.in_order(*fields, "i_text", "i_sd", "quality", "place", SET_ASIDE)


@shared
def with_limits(work: Work) -> Felt:
    """The reports, each earthquake's surveys on one level, with "felt" and ">VI" as inequalities.

    Earthquakes that are mapped from their origins alone have no rows at all.
    """
    if work.case.points is None and (work.case.origins or work.settings.epicentre):
        return Felt(points([], []), np.empty(0), [], np.empty(0, dtype=object))
    if work.case.points is None:
        raise InputError.saying(
            "There is nothing to map.",
            remedy="Give reports in {POINTS}, or an origin in {EVENTS} or {EPICENTRE}.",
        )
    return levelled(work, screened(work, limits=True))


def degrees_only(work: Work) -> Felt:
    """The same, where only a degree will do."""
    return levelled(work, screened(work))


def screened(work: Work, limits: bool = False, not_felt: float = np.nan) -> Felt:
    """``not_felt`` is the degree to give the reports that say so; by default, none."""
    rows, least = reports_of(work), work.settings.min_intensity
    name = work.required_field("INTENSITY_FIELD", rows, "intensity")
    intensity = rows.numbers(name, degree)
    if not np.isnan(not_felt):
        intensity[np.array(_kinds(rows, name)) == "not_felt"] = not_felt
    reasons = objections(
        len(rows),
        (np.isnan(rows.lon), NO_POSITION),
        (intensity < least, say("an intensity below {MIN_INTENSITY} {least:g}", least=least)),
    )
    coded = np.flatnonzero(np.isnan(intensity))
    reasons[coded] = rows.take(coded).column(name, _objection)
    limit = _limits(work, rows, name, intensity, reasons) if limits else None
    if scales := _scales(rows, name):
        foreign = np.isin(scales, [scale for scale in set(scales) if not has_twelve_degrees(scale)])
        reasons[foreign] = say("a scale that is not of twelve degrees")
        intensity[foreign] = np.nan
        work.warn(*mixture_warnings(compress(scales, reasons == "")))
    if rows.has(SET_ASIDE):
        reasons[np.array(rows.column(SET_ASIDE, is_set_aside))] = say("a mark in 'set_aside'")
    work.cancel_check()
    keys = rows.keys(work.field_of("EVENT_FIELD", rows))
    counts = work.field_of("NRESP_FIELD", rows, quiet=True)
    responses = rows.numbers(counts) if counts else None
    if responses is None or (responses != 1).any():  # witnesses may well agree
        given = np.argsort(rows.ids, kind="stable")  # a block that was pasted twice shows only so
        copies = np.zeros(len(rows), dtype=bool)
        copies[given] = copied(
            rows.lon[given], rows.lat[given], intensity[given], np.array(keys)[given].tolist()
        )
        copies &= reasons == ""
        if copies.any():
            reasons[copies] = say("the same values as an earlier row")
            work.warn(copies_warning(int(copies.sum())))
    variance = variance_in(work, rows)
    return Felt(rows, intensity, keys, reasons, variance, limit=limit, responses=responses)


def surveys_in(log: Log, rows: Table) -> np.ndarray | None:
    """Each row's survey; None unless there are several."""
    names = rows.keys(log.field_of("SURVEY_FIELD", rows, quiet=True))
    return np.array(names) if len(set(names)) > 1 else None


def levelled(work: Work, felt: Felt) -> Felt:
    """With each earthquake's surveys brought to the level of one."""
    if (survey := surveys_in(work, felt.rows)) is None:
        return felt
    offset, estimates = np.zeros(len(survey)), []
    graded = felt.with_degrees(np.flatnonzero(felt.reasons == ""))
    for _, positions in groups(np.array(felt.keys)[graded]):
        work.cancel_check()
        rows = graded[positions]
        for estimate in offsets(felt.observations(rows), survey[rows]):
            offset[rows[survey[rows] == estimate.survey]] = estimate.value
            estimates.append(estimate)
    if not estimates:
        return felt
    work.conclude(offsets_finding(estimates))
    return replace(felt, offset=offset)


def site_terms_of(work: Work, felt: Felt) -> np.ndarray | None:
    """The correction of each row, zero where none applies; None if there are no corrections."""
    if work.settings.corrections is None:
        return None
    terms, good = np.zeros(len(felt.rows)), felt.reasons == ""
    terms[good] = work.settings.corrections.at(felt.rows.lon[good], felt.rows.lat[good])
    if not terms.any():
        work.warn(
            say(
                "No point lies at a site or in a basin of {CORRECTIONS}.",
                remedy="Check it, and {SITE_KM}.",
            )
        )
    work.info(
        say(
            "Site corrections apply to {count:,} of {total:,} points.",
            count=np.count_nonzero(terms),
            total=good.sum(),
        )
    )
    return terms


def variance_in(log: Log, rows: Table) -> np.ndarray | None:
    """The noise of each report; None where nothing tells them apart."""
    name = log.field_of("NRESP_FIELD", rows, quiet=True)
    if not (name or rows.has("i_sd") or rows.has("quality")):
        return None
    unknown = np.full(len(rows), np.nan)
    variance = report_variance(
        rows.numbers(name) if name else unknown,
        rows.numbers("i_sd") if rows.has("i_sd") else unknown,
        rows.numbers("quality", quality_sd) if rows.has("quality") else unknown,
    )
    return variance if np.ptp(variance) else None


def is_set_aside(value: object) -> bool:
    return str(value or "").strip().lower() not in ("", "0", "no", "false")


def degree(value: object) -> float:
    return parse_intensity(value).value


def _objection(value: object) -> str:
    kind = parse_intensity(value).kind
    return _REASONS.get(kind, say("the code {value}", value=value))


def _kinds(rows: Table, name: str) -> list[str]:
    """What each row has: by its own text or, where that is NULL, by the importer's ``kind``."""
    own = rows.column(name, lambda value: parse_intensity(value).kind)
    noted = rows.keys("kind") if rows.has("kind") else own
    return [other if kind == NO_DEGREE else kind for kind, other in zip(own, noted)]


def _scales(rows: Table, name: str) -> list[str]:
    """Each row's scale, from its intensity's text or the field ``scale``; none if neither tells."""
    if rows.is_numeric(name):
        return rows.keys("scale") if rows.has("scale") else []
    written = rows.column(name, lambda value: scale_in(str(value)))
    return [own or stated for own, stated in zip(written, rows.keys("scale"))]


def _limits(
    work: Work, rows: Table, name: str, intensity: np.ndarray, reasons: np.ndarray
) -> np.ndarray:
    """The limit that each row with no degree sets, or NaN. Such rows lose their reason."""
    limit, coded = np.full(len(rows), np.nan), np.flatnonzero(np.isnan(intensity))
    own, least = rows.take(coded), work.settings.min_intensity
    texts = [a or b for a, b in zip(own.keys(name), own.keys("i_text"))]
    limit[coded] = list(map(inequality, texts, _kinds(own, name)))
    limit[intensity < LOWEST_DEGREE] = inequality("NF")
    limit[np.isnan(rows.lon) | (intensity >= least)] = np.nan
    if least > LOWEST_DEGREE:
        limit[np.abs(limit) < least - 0.5] = np.nan
    reasons[np.isfinite(limit)] = ""
    if count := int(np.isfinite(limit).sum()):
        work.info(
            say(
                '{count:,} [count|report|reports] such as "felt" and "not felt" '
                "[count|counts as an inequality|count as inequalities].",
                count=count,
            )
        )
    return limit


def of_one_earthquake(log: Log, rows: Table, key: str) -> Table:
    keys = rows.keys(log.field_of("EVENT_FIELD", rows))
    if key not in keys:
        raise InputError.saying(
            "{layer} has no earthquake '{key}'.",
            remedy="Set {name} to one of {keys}.",
            layer=rows.label,
            key=key,
            name=option("ONLY_EVENT"),
            keys=listing(dict.fromkeys(keys)),
        )
    return rows.take(np.flatnonzero(np.array(keys) == key))

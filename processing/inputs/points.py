"""Intensity observations, and points that carry a value."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import compress

import numpy as np

from ...core.base.errors import InputError
from ...core.base.messages import listing, option, say
from ...core.base.progress import Progress
from ...core.base.values import event_key
from ...core.felt.copies import copied, copies_warning
from ...core.felt.intensity import DEGREE, NO_DEGREE, UNREADABLE, inequality, parse_intensity
from ...core.felt.noise import quality_sd, report_variance
from ...core.felt.observations import Limits, Observations, decimal_year, groups
from ...core.felt.scales import has_twelve_degrees, mixture_warnings, scale_in
from ...core.felt.sequences import SEQUENCE_FIELDS, by_time, date_in
from ...core.geometry.towns import place_name
from ...core.laws.domain import INTERNET, kind_of_data
from ...core.model.surveys import offsets, offsets_finding
from ...core.model.trend import Trend
from .. import parameters as p
from ..job import Job
from ..layers import writing
from ..layers.reading import Rows, field_of, is_empty, read_points, required_field
from ..layers.screening import NO_POSITION, objections, usable

LOWEST_DEGREE = 2
SET_ASIDE = "set_aside"
"""A field of the points. Any text in it, such as the reason, keeps a report out."""
_REASONS = {
    DEGREE: "",
    NO_DEGREE: say("no degree"),
    UNREADABLE: say("an intensity that cannot be read"),
}


@dataclass(frozen=True)
class Felt:
    """Every row of the layer. ``reasons`` says why a row cannot be used, or is empty.

    ``limit`` is that of ``core.intensity.inequality`` for a row that only bounds the shaking.
    ``offset`` is how far its survey lies above its earthquake's base survey.
    """

    rows: Rows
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
        return self.rows.keys(next(filter(self.rows.has, ("place", "name")), None))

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


def points_parameters(lowest: int = LOWEST_DEGREE, optional: bool = False) -> list[p.Parameter]:
    return [
        p.source(
            "POINTS", "Intensity points", "Felt reports, in any CRS.", p.POINT, optional=optional
        ),
        p.field(
            "INTENSITY_FIELD",
            "Intensity field",
            "Numbers or text: 7, 7.5, VII, VII-VIII, 7-8. Codes such as F and NF have no degree: "
            "maps and 'locate' take them as limits, and the rest count them and leave them out.",
            "POINTS",
            "intensity",
            optional,
        ),
        event_field("POINTS"),
        *p.advanced(
            p.number(
                "MIN_INTENSITY",
                "Lowest intensity used",
                "Lower ones are left out.",
                lowest,
                0,
                12,
            ),
            responses_field(),
            survey_field(),
        ),
    ]


def event_field(of: str) -> p.Parameter:
    help_text = "Which earthquake each row belongs to. Leave it empty for a single one."
    return p.field("EVENT_FIELD", "Event field", help_text, of, "event_id", optional=True)


def responses_field() -> p.Parameter:
    help_text = (
        "How many people's answers each point averages: more weigh more. The fields i_sd and "
        "quality count too, where the layer has them."
    )
    return p.field("NRESP_FIELD", "Responses field", help_text, "POINTS", "nresp", optional=True)


def survey_field() -> p.Parameter:
    about = (
        "Which survey each row is of, such as a field team's or the internet's. Each has a level "
        "of its own. Leave it empty to pool them as they are."
    )
    return p.field("SURVEY_FIELD", "Survey field", about, "POINTS", "survey", optional=True)


def read_surveys(job: Job, rows: Rows) -> np.ndarray | None:
    """Each row's survey; None unless there are several."""
    names = rows.keys(field_of(job, "SURVEY_FIELD", rows, quiet=True))
    return np.array(names) if len(set(names)) > 1 else None


def _levelled(job: Job, felt: Felt) -> Felt:
    if (survey := read_surveys(job, felt.rows)) is None:
        return felt
    offset, found = np.zeros(len(survey)), []
    good = felt.with_degrees(np.flatnonzero(felt.reasons == ""))
    for _, own in groups(np.array(felt.keys)[good]):
        job.cancel_check()
        for each in offsets(felt.observations(good[own]), survey[good[own]]):
            offset[good[own][survey[good[own]] == each.survey]] = each.value
            found.append(each)
    if not found:
        return felt
    job.conclude(offsets_finding(found))
    return replace(felt, offset=offset)


def read_variance(job: Job, rows: Rows) -> np.ndarray | None:
    """The noise of each report; None where nothing tells them apart."""
    name = field_of(job, "NRESP_FIELD", rows, quiet=True)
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


def _kinds(rows: Rows, name: str) -> list[str]:
    """What each row has: by its own text or, where that is NULL, by the importer's ``kind``."""
    own = rows.column(name, lambda value: parse_intensity(value).kind)
    noted = rows.keys("kind") if rows.has("kind") else own
    return [other if kind == NO_DEGREE else kind for kind, other in zip(own, noted)]


def _scales(rows: Rows, name: str) -> list[str]:
    """Each row's scale, from its intensity's text or the field ``scale``; none if neither tells."""
    written = rows.fields.at(rows.fields.lookupField(name))
    if written.isNumeric() and not rows.has("scale"):
        return []
    own = rows.keys("scale" if rows.has("scale") else None)
    if written.isNumeric():
        return own
    return [a or b for a, b in zip(rows.column(name, lambda v: scale_in(str(v))), own)]


def _limits(
    job: Job, rows: Rows, name: str, intensity: np.ndarray, reasons: np.ndarray
) -> np.ndarray:
    """The limit that each row with no degree sets, or NaN. Such rows lose their reason."""
    limit, coded = np.full(len(rows), np.nan), np.flatnonzero(np.isnan(intensity))
    own, least = rows.take(coded), job.number("MIN_INTENSITY")
    texts = [
        a or b for a, b in zip(own.keys(name), own.keys("i_text" if own.has("i_text") else None))
    ]
    limit[coded] = list(map(inequality, texts, _kinds(own, name)))
    limit[intensity < LOWEST_DEGREE] = inequality("NF")
    limit[np.isnan(rows.lon) | (intensity >= least)] = np.nan
    if least > LOWEST_DEGREE:
        limit[np.abs(limit) < least - 0.5] = np.nan
    reasons[np.isfinite(limit)] = ""
    if count := int(np.isfinite(limit).sum()):
        job.info(
            say(
                '{count:,} [count|report|reports] such as "felt" and "not felt" '
                "[count|counts as an inequality|count as inequalities].",
                count=count,
            )
        )
    return limit


def read_felt(
    job: Job, progress: Progress, not_felt: float = np.nan, limits: bool = False, level: bool = True
) -> Felt:
    """The points. ``not_felt`` is the degree to give those that say so; by default, none.

    With ``limits``, reports such as "felt" and ">VI" are kept, as inequalities. With ``level``,
    each earthquake's surveys are brought to the level of one.
    """
    rows = read_points(job, "POINTS", progress)
    name = required_field(job, "INTENSITY_FIELD", rows, "intensity")
    return felt_in(job, rows, name, not_felt, limits, level)


def felt_in(
    job: Job,
    rows: Rows,
    name: str,
    not_felt: float = np.nan,
    limits: bool = False,
    level: bool = True,
) -> Felt:
    """The same, of rows that have been read and a field of theirs."""
    least = job.number("MIN_INTENSITY")
    intensity = rows.numbers(name, degree)
    if not np.isnan(not_felt):
        intensity[np.array(_kinds(rows, name)) == "not_felt"] = not_felt
    scales = _scales(rows, name)
    foreign = np.isin(scales, [s for s in set(scales) if not has_twelve_degrees(s)])
    reasons = objections(
        len(rows),
        (np.isnan(rows.lon), NO_POSITION),
        (intensity < least, say("an intensity below {MIN_INTENSITY} {least:g}", least=least)),
    )
    coded = np.flatnonzero(np.isnan(intensity))
    reasons[coded] = rows.take(coded).column(name, _objection)
    limit = _limits(job, rows, name, intensity, reasons) if limits else None
    if scales:
        reasons[foreign], intensity[foreign] = say("a scale that is not of twelve degrees"), np.nan
        job.warn(*mixture_warnings(compress(scales, reasons == "")))
    if rows.has(SET_ASIDE):
        reasons[np.array(rows.column(SET_ASIDE, is_set_aside))] = say("a mark in 'set_aside'")
    job.cancel_check()
    keys = rows.keys(field_of(job, "EVENT_FIELD", rows))
    felt = Felt(rows, intensity, keys, reasons, read_variance(job, rows), None, limit)
    if counts := field_of(job, "NRESP_FIELD", rows, quiet=True):
        felt = replace(felt, responses=rows.numbers(counts))
    if felt.responses is None or (felt.responses != 1).any():  # witnesses may well agree
        copies = copied(rows.lon, rows.lat, intensity, keys) & (reasons == "")
        if copies.any():
            reasons[copies] = say("the same values as an earlier row")
            job.warn(copies_warning(int(copies.sum())))
    return _levelled(job, felt) if level else felt


def of_one_event(job: Job, felt: Felt, parameter: str) -> Felt:
    """The rows of the earthquake that a parameter names; all of them, if it names none."""
    if not (key := event_key(job.text(parameter))):
        return felt
    own = np.flatnonzero(np.array(felt.keys) == key)
    if not len(own):
        raise InputError.saying(
            "{layer} has no earthquake '{key}'.",
            remedy="Set {name} to one of {keys}.",
            layer=felt.rows.label,
            key=key,
            name=option(parameter),
            keys=listing(dict.fromkeys(felt.keys)),
        )
    arrays = {f.name: getattr(felt, f.name) for f in fields(felt)}
    taken = {name: value[own] for name, value in arrays.items() if isinstance(value, np.ndarray)}
    return replace(felt, rows=felt.rows.take(own), keys=[key] * len(own), **taken)


def felt_if_any(job: Job, progress: Progress) -> Felt:
    """With their limits; or no rows at all, where earthquakes are mapped from their origins."""
    if job.given("POINTS") and not is_empty(job, "POINTS"):
        return read_felt(job, progress, limits=True)
    if not (job.given("EVENTS") or job.given("EPICENTRE")):
        raise InputError.saying(
            "There is nothing to map.",
            remedy="Give reports in {POINTS}, or an origin in {EVENTS} or {EPICENTRE}.",
        )
    return Felt(writing.points([], []), np.empty(0), [], np.empty(0, dtype=object))


def truncated_parameter() -> p.Parameter:
    about = (
        "Expected counts allow for the data holding nothing below MIN_INTENSITY. The paper makes "
        "no such allowance; it is made anyway if MIN_INTENSITY itself leaves points out."
    )
    return p.flag("TRUNCATED", "Weaker intensities went unreported", about)


def reported_from(job: Job, felt: Felt) -> float | None:
    """The degree below which the data are known to be cut off, if any."""
    least = job.number("MIN_INTENSITY")
    if not (job.flag("TRUNCATED") or (felt.intensity < least).any()):
        return None
    job.info(
        say(
            "Expected counts allow for nothing below degree {least:g} being in the data.",
            least=least,
        )
    )
    return least


def values_parameters(optional_field: bool = False) -> list[p.Parameter]:
    about = "The value at each point. A NULL is left out, never read as zero."
    return [
        p.source("POINTS", "Residual points", "The output of 'residuals', or any points.", p.POINT),
        p.field("VALUE_FIELD", "Value field", about, "POINTS", "residual", optional_field),
    ]


def read_values(job: Job, progress: Progress) -> tuple[Rows, np.ndarray]:
    return values_in(job, read_points(job, "POINTS", progress))


def values_in(job: Job, rows: Rows) -> tuple[Rows, np.ndarray]:
    """The points that have a position and a value, and those values."""
    name = required_field(job, "VALUE_FIELD", rows, "residual")
    values = rows.numbers(name)
    tests = (
        (np.isnan(rows.lon), NO_POSITION),
        (np.isnan(values), say("no number in '{name}'", name=name)),
    )
    index = usable(job, rows, objections(len(rows), *tests))
    return rows.take(index), values[index]


def trend_parameters() -> list[p.Parameter]:
    distance = (
        "With it, each earthquake's own level and decay are fitted beside the basins, so that a "
        "law's misfit does not pass for ground."
    )
    return [
        p.field("DISTANCE_FIELD", "Distance field", distance, "POINTS", "dist_km", optional=True),
        event_field("POINTS"),
        survey_field(),
    ]


def sequences_in(rows: Rows, keys: np.ndarray) -> np.ndarray | None:
    """From a field, or else from the dates in a field or in the earthquakes' ids."""
    if name := next(filter(rows.has, SEQUENCE_FIELDS), None):
        return np.array([own or f"#{key}" for own, key in zip(rows.keys(name), keys)])
    _, first, event = np.unique(keys, return_index=True, return_inverse=True)
    dates = rows.take(first).keys("date") if rows.has("date") else map(date_in, keys[first])
    years = np.array(list(map(decimal_year, dates)))
    lon, lat = (np.bincount(event, axis) / np.bincount(event) for axis in (rows.lon, rows.lat))
    return by_time(lon, lat, years)[event]


def read_trend(job: Job, rows: Rows, values: np.ndarray) -> tuple[Rows, np.ndarray, Trend | None]:
    """The rows and values that have a distance, with it; all of them if the layer has none."""
    name = field_of(job, "DISTANCE_FIELD", rows, quiet=True)
    if name is None:  # the surveys' levels still need a place in the model
        surveys = read_surveys(job, rows)
        return rows, values, None if surveys is None else Trend(np.ones(len(rows)), survey=surveys)
    km, keys = rows.numbers(name), rows.keys(field_of(job, "EVENT_FIELD", rows, quiet=True))
    if name == "dist_km" and rows.has("rjb_km"):
        km = np.fmin(km, rows.numbers("rjb_km"))
    index = usable(
        job, rows, objections(len(rows), (~(km >= 0), say("no distance in '{name}'", name=name)))
    )
    rows, ids = rows.take(index), np.array(keys)[index]
    event = np.unique(ids, return_inverse=True)[1]
    predicted = rows.numbers("i_pred") if rows.has("i_pred") else None
    if predicted is not None and np.isnan(predicted).any():
        predicted = None
    return (
        rows,
        values[index],
        Trend(
            km[index],
            event,
            predicted,
            read_surveys(job, rows),
            sequences_in(rows, ids) if event.any() else None,
        ),
    )

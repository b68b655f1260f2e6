"""Intensity observations, and points that carry a value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.intensity import DEGREE, NO_DEGREE, UNREADABLE, parse_intensity
from ...core.observations import Observations
from ...core.progress import Progress
from .. import parameters as p
from ..job import Job
from ..layers.reading import Rows, field_of, read_points, required_field
from ..layers.screening import NO_POSITION, objections, usable

LOWEST_DEGREE = 2
_REASONS = {DEGREE: "", NO_DEGREE: "no degree", UNREADABLE: "an intensity that cannot be read"}


@dataclass(frozen=True)
class Felt:
    """Every row of the layer. ``reasons`` says why a row cannot be used, or is empty."""

    rows: Rows
    intensity: np.ndarray
    keys: list[str]
    reasons: np.ndarray

    def observations(self, index: np.ndarray) -> Observations:
        return Observations(self.rows.lon[index], self.rows.lat[index], self.intensity[index])


def points_parameters() -> list[p.Parameter]:
    return [
        p.source("POINTS", "Intensity points", "Felt reports, in any CRS.", p.POINT),
        p.field(
            "INTENSITY_FIELD",
            "Intensity field",
            "Numbers or text: 7, 7.5, VII, VII-VIII, 7-8. Letter codes such as F and NF are "
            "counted and left out.",
            "POINTS",
            "intensity",
        ),
        event_field("POINTS"),
        *p.advanced(
            p.number(
                "MIN_INTENSITY",
                "Lowest intensity used",
                "Lower ones are left out.",
                LOWEST_DEGREE,
                0,
                12,
            )
        ),
    ]


def event_field(of: str) -> p.Parameter:
    help_text = "Which earthquake each row belongs to. Leave it empty for a single one."
    return p.field("EVENT_FIELD", "Event field", help_text, of, "event_id", optional=True)


def degree(value: object) -> float:
    return parse_intensity(value).value


def _objection(value: object) -> str:
    kind = parse_intensity(value).kind
    return _REASONS.get(kind, f"the code {value}")


def read_felt(job: Job, progress: Progress) -> Felt:
    rows = read_points(job, "POINTS", progress)
    name, least = required_field(job, "INTENSITY_FIELD", rows), job.number("MIN_INTENSITY")
    intensity = rows.numbers(name, degree)
    reasons = objections(
        len(rows),
        (np.isnan(rows.lon), NO_POSITION),
        (intensity < least, f"an intensity below MIN_INTENSITY {least:g}"),
    )
    coded = np.flatnonzero(np.isnan(intensity))
    reasons[coded] = rows.take(coded).column(name, _objection)
    progress(1)
    return Felt(rows, intensity, rows.keys(field_of(job, "EVENT_FIELD", rows)), reasons)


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
    job.info(f"Expected counts allow for nothing below degree {least:g} being in the data.")
    return least


def values_parameters(optional_field: bool = False) -> list[p.Parameter]:
    about = "The value at each point. A NULL is left out, never read as zero."
    return [
        p.source("POINTS", "Residual points", "The output of 'residuals', or any points.", p.POINT),
        p.field("VALUE_FIELD", "Value field", about, "POINTS", "residual", optional_field),
    ]


def read_values(job: Job, progress: Progress) -> tuple[Rows, np.ndarray]:
    """The points that have a position and a value, and those values."""
    rows = read_points(job, "POINTS", progress)
    name = required_field(job, "VALUE_FIELD", rows)
    values = rows.numbers(name)
    tests = (np.isnan(rows.lon), NO_POSITION), (np.isnan(values), f"no number in '{name}'")
    index = usable(job, rows, objections(len(rows), *tests))
    return rows.take(index), values[index]

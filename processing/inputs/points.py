"""The parameters of intensity reports, and of points that carry a value."""

from __future__ import annotations

from ...core.analysis.felt import Felt
from ...core.analysis.settings import LOWEST_DEGREE
from ...core.base.messages import say
from .. import parameters as p
from ..job import Job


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

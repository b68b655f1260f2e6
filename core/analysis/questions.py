"""The user's questions, and which findings and caveats answer each."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..base.messages import kind_of


class Question(NamedTuple):
    """The kinds of its findings, in the order of their telling; and of caveats, gravest first."""

    title: str
    findings: tuple[str, ...]
    caveats: tuple[str, ...]


_DATA = ("cut_short", "deep", "several_deep", "astray", "at_sea", "no_decay", "split", "copies")
FELT = Question(
    "What was felt",
    ("strongest", "i0", "by_hand", "maximum", "drawn"),
    (
        *_DATA,
        "unused_drawing",
        "by_name",
        "inferred",
        "several_inferred",
        "catch_all",
        "one_sided",
        "far_from_reports",
        "no_isoseismal",
        "mixed_scales",
        "too_near",
        "foreign_law",
    ),
)
WHERE = Question(
    "Where and how large",
    ("location", "survey_offset"),
    (
        *_DATA,
        "ceiling",
        "great_from_few",
        "prior_size",
        "no_check",
        "same_earthquakes",
        "few_points",
        "one_sided",
        "narrow_span",
        "cut_region",
        "saturated",
        "foreign_law",
        "extrapolated",
        "several_few_points",
    ),
)
CLASSIC = Question(
    "Bakun and Wentworth's contours",
    ("classic", "unclosed"),
    (
        *_DATA,
        "bootstrap",
        "ceiling",
        "unfit_law",
        "on_edge",
        "false_minimum",
        "deeper_minimum",
        "one_sided",
        "few_points",
        "foreign_law",
        "extrapolated",
    ),
)
REVISED = Question("The catalogue", ("revised",), _DATA)
FAULT = Question(
    "Which fault it was",
    ("fault",),
    (*_DATA, "few_for_faults", "one_sided", "internet_faults", "resolution"),
)
GROUND = Question(
    "What the ground does",
    ("basins", "units", "ground", "stack", "covariate"),
    (
        *_DATA,
        "tiles",
        "few_for_zero",
        "no_better",
        "edge_matters",
        "unshaken",
        "law_held",
        "trend_left",
        "no_distances",
        "few_sites",
        "flat_surface",
        "foreign_law",
        "too_near",
        "extrapolated",
    ),
)
ATTENUATION = Question(
    "How it attenuates",
    ("attenuation", "fall", "by_radii", "tendency", "regions"),
    (*_DATA, "no_skill", "points_and_radii", "poor_fit", "not_iberian", "several_not_iberian"),
)


def _of_kinds(messages: Iterable[str], kinds: Sequence[str]) -> list[str]:
    first: dict[str, str] = {}
    for message in messages:
        first.setdefault(kind_of(message), message)
    return [first[kind] for kind in dict.fromkeys(kinds) if kind in first]


def findings_for(questions: Sequence[Question], findings: Iterable[str]) -> list[str]:
    """One of each kind: the first that was given."""
    return _of_kinds(findings, [kind for each in questions for kind in each.findings])


def caveats_for(questions: Sequence[Question], warnings: Iterable[str]) -> list[str]:
    return _of_kinds(warnings, [kind for each in questions for kind in each.caveats])

"""The head of a study: each of the user's questions, answered once."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from ..base.messages import kind_of, say
from .provenance import Provenance
from .questions import ATTENUATION, FAULT, FELT, GROUND, WHERE, Question, caveats_for, findings_for


class Results(Protocol):
    def has(self, name: str) -> bool: ...

    def record(self, name: str) -> Provenance: ...

    def skipped(self) -> Mapping[str, str]: ...


class Answer(NamedTuple):
    """The caveats run from the gravest down."""

    question: Question
    findings: list[str]
    caveats: list[str]


class Part(NamedTuple):
    """The ``tables`` whose records answer a question, and the ``steps`` that make them."""

    question: Question
    tables: tuple[str, ...]
    steps: tuple[str, ...]


_PARTS = (
    Part(FELT, ("radii", "maximum", "points", "drawn_radii"), ("Isoseismals", "Maximum intensity")),
    Part(WHERE, ("centre",), ("Location",)),
    Part(GROUND, ("residual_bands",), ("Residuals", "Residual map")),
    Part(
        ATTENUATION,
        ("attenuation", "radii", "tendency", "regions", "drawn_tendency", "listed_tendency"),
        ("Tendency",),
    ),
)
_FALSE_CENTRE = Question("", (), ("false_minimum", "deeper_minimum"))
_COVARIATE = Question("", ("covariate", "slope"), ())
_HOW_SURE = Question("", ("sensitivity", "revised"), ())
_OWN_DECAYS = say(
    "The regions of tendency only group each earthquake's own decay, which its depth or its record "
    "may explain as well as the crust."
)
_NO_HEADLINE = {"not_iberian", "several_not_iberian"}


def answers(results: Results) -> list[Answer]:
    return [_answer(results, part) for part in _PARTS]


def _answer(results: Results, part: Part) -> Answer:
    question, records = part.question, list(map(results.record, part.tables))
    findings = findings_for([question], (m for record in records for m in record.findings))
    caveats = caveats_for([question], (m for record in records for m in record.warnings))
    if question is GROUND:
        for table in ("residuals_with_dem", "residuals_with_slope"):
            more = findings_for([_COVARIATE], results.record(table).findings)
            findings += [message for message in more if message not in findings]
    if _NO_HEADLINE & set(map(kind_of, caveats)):
        findings = [m for m in findings if kind_of(m) not in ("tendency", "regions")]
        caveats = [m for m in caveats if kind_of(m) in ("no_decay", "astray")]
    if question is WHERE:
        for table in ("sensitivity", "catalogue", "faults"):
            findings += findings_for([_HOW_SURE, FAULT], results.record(table).findings)
    if results.record("attenuation").event.get("skilful") is False and question is ATTENUATION:
        findings += [_OWN_DECAYS] if results.has("regions") else []
        caveats[:0] = caveats_for([_FALSE_CENTRE], results.record("classic_centre").warnings)
    if not findings and not results.has("points"):
        findings = [say("Only intensity points could tell.")]
    elif not findings:
        reasons = [results.skipped().get(title, "") for title in part.steps]
        too_few = [reason for reason in reasons if kind_of(reason) == "too_few"]
        findings = [say("These data cannot tell."), *too_few[:1]]
    return Answer(question, findings, caveats)

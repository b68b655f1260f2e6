"""The head of a study's report: each of the user's questions, answered once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.messages import kind_of, say
from ..answers import ATTENUATION, FELT, GROUND, WHERE, Question, caveats_for, findings_for
from ..study.steps import Steps
from ..translation import tr
from ..wording import Wording
from .page import Page

MOST_WORDS = 215
"""With the title and the first figure's heading, a minute's reading."""


class Part(NamedTuple):
    """The ``tables`` whose records answer a question, and the ``steps`` that make them."""

    question: Question
    tables: tuple[str, ...]
    steps: tuple[str, ...]


_PARTS = (
    Part(FELT, ("radii", "maximum", "points"), ("Isoseismals", "Maximum intensity")),
    Part(WHERE, ("centre",), ("Location",)),
    Part(GROUND, ("residual_bands", "residuals_with_dem"), ("Residuals", "Residual map")),
    Part(ATTENUATION, ("attenuation", "radii", "tendency", "regions"), ("Tendency",)),
)
_FALSE_CENTRE = Question("", (), ("false_minimum", "deeper_minimum"))
_NO_HEADLINE = {"not_iberian", "several_not_iberian"}


def _answer(steps: Steps, part: Part) -> tuple[list[str], list[str]]:
    """The findings, and the caveats from the gravest down."""
    records = [steps.record(table) for table in part.tables if table in steps.made]
    findings = findings_for([part.question], (m for own in records for m in own.findings))
    caveats = caveats_for([part.question], (m for own in records for m in own.warnings))
    if _NO_HEADLINE & set(map(kind_of, caveats)):
        findings = [m for m in findings if kind_of(m) not in ("tendency", "regions")]
        caveats = [m for m in caveats if kind_of(m) in ("no_decay", "astray")]
    if part.question is WHERE and "classic_centre" in steps.made:
        caveats[:0] = caveats_for([_FALSE_CENTRE], steps.record("classic_centre").warnings)
    if not findings:
        why = [steps.skipped[name] for name in part.steps if name in steps.skipped]
        why = [message for message in why if kind_of(message) == "too_few"]
        findings = [say("These data cannot tell."), *why[:1]]
    return findings, caveats


def _count(texts: Sequence[str]) -> int:
    return sum(len(text.split()) for text in texts)


def write_head(page: Page, steps: Steps) -> None:
    """Each answer has its gravest caveat; a second one is added while there is room."""
    words = Wording(in_print=True)
    answers = [_answer(steps, part) for part in _PARTS]
    findings = [list(map(words, own)) for own, _ in answers]
    room = MOST_WORDS - sum(map(_count, findings)) - _count([p.question.title for p in _PARTS])
    shown: list[list[str]] = [[] for _ in answers]
    told: set[str] = set()
    for first_round in (True, False):
        for kept, (_, caveats) in zip(shown, answers):
            caveat = next((m for m in caveats if kind_of(m) not in told), "")
            text = words(caveat)
            if caveat and (first_round or _count([text]) <= room):
                kept.append(text)
                told.add(kind_of(caveat))
                room -= _count([text])
    for part, own, caveats in zip(_PARTS, findings, shown):
        page.answer(tr(part.question.title), own, caveats)

"""The head of a study's report: each of the user's questions, answered once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.base.messages import kind_of, say
from ..answers import ATTENUATION, FELT, GROUND, WHERE, Question, caveats_for, findings_for
from ..study.steps import Steps
from ..translation import tr
from ..wording import Wording
from .page import Page

MOST_WORDS, _FOR_CAVEATS = 235, 45
"""With the title and the first figure's heading, a minute's reading."""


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
_NO_HEADLINE = {"not_iberian", "several_not_iberian"}


def _answer(steps: Steps, part: Part) -> tuple[list[str], list[str]]:
    """The findings, and the caveats from the gravest down."""
    records = [steps.record(table) for table in part.tables if table in steps.made]
    findings = findings_for([part.question], (m for own in records for m in own.findings))
    caveats = caveats_for([part.question], (m for own in records for m in own.warnings))
    for table in ("residuals_with_dem", "residuals_with_slope") * (part.question is GROUND):
        own = (
            findings_for([_COVARIATE], steps.record(table).findings) if table in steps.made else []
        )
        findings += [message for message in own if message not in findings]
    if _NO_HEADLINE & set(map(kind_of, caveats)):
        findings = [m for m in findings if kind_of(m) not in ("tendency", "regions")]
        caveats = [m for m in caveats if kind_of(m) in ("no_decay", "astray")]
    if part.question is WHERE and "classic_centre" in steps.made:
        caveats[:0] = caveats_for([_FALSE_CENTRE], steps.record("classic_centre").warnings)
    if not findings:
        why = [steps.skipped[name] for name in part.steps if name in steps.skipped]
        why = [message for message in why if kind_of(message) == "too_few"]
        findings = [say("These data cannot tell."), *why[:1]]
        if "points" not in steps.made:
            findings = [say("Only intensity points could tell.")]
    return findings, caveats


def head_answers(steps: Steps) -> list[list[str]]:
    """For each question, its title and then its findings."""
    return [[say(part.question.title), *_answer(steps, part)[0]] for part in _PARTS]


def _count(texts: Sequence[str]) -> int:
    return sum(len(text.split()) for text in texts)


def write_head(page: Page, steps: Steps) -> None:
    """Each answer gets its gravest caveat, and then a second, while there is room."""
    words = Wording(in_print=True)
    answers = [_answer(steps, part) for part in _PARTS]
    findings = [list(map(words, own)) for own, _ in answers]
    while sum(map(_count, findings)) > MOST_WORDS - _FOR_CAVEATS:
        longest = max((own for own in findings if len(own) > 1), key=_count, default=None)
        if longest is None:
            break
        longest.pop()  # the step's own report still has it
    room = MOST_WORDS - sum(map(_count, findings)) - _count([p.question.title for p in _PARTS])
    shown: list[list[str]] = [[] for _ in answers]
    told: set[str] = set()
    for _ in range(2):
        for kept, (_, caveats) in zip(shown, answers):
            caveat = next((m for m in caveats if kind_of(m) not in told), "")
            text = words(caveat)
            if caveat and _count([text]) <= room:
                kept.append(text)
                told.add(kind_of(caveat))
                room -= _count([text])
    for part, own, caveats in zip(_PARTS, findings, shown):
        page.answer(tr(part.question.title), own, caveats)

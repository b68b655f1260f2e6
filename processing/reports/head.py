"""The head of a study's report: each of the user's questions, answered once."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.analysis.head import Answer
from ...core.base.messages import kind_of
from ..translation import tr
from ..wording import Wording
from .page import Page

MOST_WORDS, _FOR_CAVEATS = 235, 45
"""With the title and the first figure's heading, a minute's reading."""


def _count(texts: Sequence[str]) -> int:
    return sum(len(text.split()) for text in texts)


def write_head(page: Page, answers: Sequence[Answer]) -> None:
    """Each answer gets its gravest caveat, and then a second, while there is room."""
    words = Wording(in_print=True)
    findings = [list(map(words, answer.findings)) for answer in answers]
    while sum(map(_count, findings)) > MOST_WORDS - _FOR_CAVEATS:
        longest = max((own for own in findings if len(own) > 1), key=_count, default=None)
        if longest is None:
            break
        longest.pop()  # the step's own report still has it
    room = MOST_WORDS - sum(map(_count, findings)) - _count([a.question.title for a in answers])
    shown: list[list[str]] = [[] for _ in answers]
    told: set[str] = set()
    for _ in range(2):
        for kept, (_, _, caveats) in zip(shown, answers):
            caveat = next((m for m in caveats if kind_of(m) not in told), "")
            text = words(caveat)
            if caveat and _count([text]) <= room:
                kept.append(text)
                told.add(kind_of(caveat))
                room -= _count([text])
    for answer, own, caveats in zip(answers, findings, shown):
        page.answer(tr(answer.question.title), own, caveats)

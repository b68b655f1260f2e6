"""The report on a ranking of faults."""

from __future__ import annotations

from ...core.analysis.faults import FaultRanking, finding
from ..translation import number, tr
from .page import Page

_MOST_ROWS, _MOST_OF_MANY = 12, 4


def faults_report(page: Page, ranking: FaultRanking) -> None:
    page.findings("fault")
    is_alone = len(ranking.rankings) == 1
    for key, ranked in ranking.rankings.items():
        if not is_alone:
            page.heading(page.earthquake(key))
            page.paragraph(finding(ranked))
        first = ranked[: _MOST_ROWS if is_alone else _MOST_OF_MANY]
        page.table(
            (tr("fault"), tr("probability"), "Mw", tr("95 % from"), tr("to")),
            (
                (
                    own.name,
                    tr("{prob:.0%}", prob=own.prob),
                    *(number(mw, ".1f") for mw in (own.mw, own.mw_low, own.mw_high)),
                )
                for own in ranked
                if own.row is None or any(own is other for other in first)
            ),
        )
    if faults := ranking.candidates.faults:
        page.heading(tr("Faults that cannot be read"))
        rows = ((ranking.candidates.names[row], why) for row, why in faults.items())
        page.table((tr("fault"), tr("note")), rows)

"""The report that compares laws."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.laws.validation import Score
from . import plots
from .page import Page, figures
from .validation import ALBARELLO

_PLOTTED = 12


def ranking_report(page: Page, scores: Sequence[Score], km: np.ndarray) -> None:
    page.cite(ALBARELLO)
    best = scores[0]
    page.lead(f"On these {len(km):,} points, '{best.law.id}' has the lowest rms, {best.rms:.2f}.")
    page.paragraph(
        "Bias is the mean of observed minus predicted. The log likelihood is the mean for one "
        "point, and higher is better; it and Z need a σ."
    )
    page.table(
        ("law", "bias", "rms", "log likelihood", "worst Z", "note"),
        (
            (
                *(s.law.id, figures(s.bias, "+.2f"), figures(s.rms), figures(s.log_likelihood)),
                *(figures(s.worst_z, "+.1f"), "used outside its range" if s.outside else ""),
            )
            for s in scores
        ),
    )
    shown = scores[:_PLOTTED]
    cols, rows = min(max(len(shown), 2), 3), math.ceil(len(shown) / 3)
    caption = "Residuals against distance, with running means."
    with page.plot(caption, cols, rows, 0.4 + 2.1 * rows, sharey=True) as panels:
        for axes, score in zip(panels, shown):
            plots.residuals_by_distance(axes, km, score.residual)
            axes.set_title(plots.literal(score.law.id), fontsize=8.5)
        for axes in panels[::cols]:
            axes.set_ylabel("Residual")
        for axes in panels[len(shown) :]:
            axes.set_axis_off()

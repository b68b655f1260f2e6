"""The report that compares laws."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...core.felt.observations import Paths
from ...core.laws.validation import Score
from ..references import ALBARELLO
from ..translation import tr
from . import plots
from .laws import LawPlot, usual_sizes
from .page import Page, figures

_PLOTTED = 12


def ranking_report(page: Page, scores: Sequence[Score], paths: Mapping[bool, Paths]) -> None:
    """``paths`` are for laws of I0 (True) and of magnitude."""
    own = paths[scores[0].law.takes_i0]
    km = own.distance_km
    page.cite(ALBARELLO)
    best = scores[0]
    page.lead(
        tr(
            "On these {count:,} points, '{law}' has the lowest rms, {rms:.2f}.",
            count=len(km),
            law=best.law.id,
            rms=best.rms,
        )
    )
    page.paragraph(
        tr(
            "Bias is the mean of observed minus predicted. The log likelihood is the mean for one "
            "point, and higher is better; it and Z need a σ."
        )
    )
    page.table(
        (tr("law"), tr("bias"), "rms", tr("log likelihood"), tr("worst Z"), tr("note")),
        (
            (
                *(s.law.id, figures(s.bias, "+.2f"), figures(s.rms), figures(s.log_likelihood)),
                *(figures(s.worst_z, "+.1f"), tr("used outside its range") if s.outside else ""),
            )
            for s in scores
        ),
    )
    laws = [s.law for s in scores if s.law.takes_i0 == best.law.takes_i0][:3]
    LawPlot(laws, usual_sizes(best.law, own), own, float(np.median(own.depth_km))).add_to(page)
    shown = scores[:_PLOTTED]
    cols, rows = min(max(len(shown), 2), 3), math.ceil(len(shown) / 3)
    caption = tr("Residuals against distance, with running means.")
    with page.plot(caption, cols, rows, 0.4 + 2.1 * rows, sharey=True) as panels:
        for axes, score in zip(panels, shown):
            plots.residuals_by_distance(axes, km, score.residual)
            axes.set_title(plots.literal(score.law.id), fontsize=8.5)
        for axes in panels[::cols]:
            axes.set_ylabel(tr("Residual"))
        for axes in panels[len(shown) :]:
            axes.set_axis_off()

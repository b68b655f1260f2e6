"""The report on the validation of a law."""

from __future__ import annotations

import numpy as np

from ...core.felt.intensity import roman
from ...core.laws.validation import CRITICAL_Z, Threshold, Validation
from ..references import ALBARELLO
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures


def _outcome(row: Threshold) -> str:
    outcome = tr("rejected" if row.rejected else "passes")
    return outcome if row.testable else tr("{outcome}, but few sites are in doubt", outcome=outcome)


def validation_report(page: Page, test: Validation) -> None:
    page.cite(ALBARELLO)
    page.lead(test.verdict())
    if test.rejected and all(abs(t.z_event) < CRITICAL_Z for t in test.thresholds if t.testable):
        page.lead(
            tr("By event it passes: the misfit is no more than whole earthquakes scatter by.")
        )
    rows = [row for row in test.thresholds if max(row.n_obs, row.n_exp) >= 0.05]
    page.paragraph(
        tr(
            "Each row counts the sites that reached a degree; |Z| ≥ {critical_z:g} rejects the "
            "law there. Z takes the sites as independent. Z by event takes only the earthquakes "
            "as independent, and needs five of them.",
            critical_z=CRITICAL_Z,
        )
    )
    page.table(
        (tr("threshold"), tr("observed"), tr("expected"), "Z", tr("Z by event"), tr("note")),
        (
            (
                *(roman(t.threshold), f"{number(t.n_obs, '.1f')} ± {number(t.sd_obs, '.1f')}"),
                *(f"{number(t.n_exp, '.1f')} ± {number(t.sd_exp, '.1f')}", figures(t.z, "+.2f")),
                *(figures(t.z_event, "+.2f"), _outcome(t)),
            )
            for t in rows
        ),
    )
    degrees = np.array([row.threshold for row in rows])
    with page.plot(
        tr("Sites at or above each degree, ± two standard deviations."), height=3.2
    ) as axes:
        for shift, name, label, colour in (
            (-0.08, "obs", "observed", colours.INK),
            (0.08, "exp", "expected", colours.LINES[1]),
        ):
            count, sd = (np.array([getattr(t, f"{q}_{name}") for t in rows]) for q in ("n", "sd"))
            axes.errorbar(degrees + shift, count, 2 * sd, fmt="o", ms=5, color=colour, label=label)
        axes.set_yscale("symlog", linthresh=1, linscale=0.4)
        axes.set_xticks(degrees)
        axes.set_xticklabels([roman(degree) for degree in degrees])
        axes.set(xlabel=tr("Threshold"), ylabel=tr("Sites"), ylim=(0, 2 * len(test.standardised)))
        plots.legend(axes)
    _histogram(page, test.standardised)


def _histogram(page: Page, standardised: np.ndarray) -> None:
    from scipy.special import ndtr

    page.heading(tr("Residuals against the normal"))
    page.paragraph(
        tr(
            "In units of σ, their mean is {mean:+.2f} and their standard deviation {std:.2f}; a "
            "true law gives about 0 and 1.",
            mean=standardised.mean(),
            std=standardised.std(),
        )
    )
    edges = np.arange(-5, 5.01, 0.5)
    seen = np.histogram(standardised.clip(-5, 5), edges)[0] / len(standardised)
    normal, middles = np.diff(ndtr(edges)), edges[:-1] + 0.25
    with page.plot(tr("The histogram with the normal, and the difference."), 2, height=3) as (a, b):
        a.bar(middles, seen, 0.46, color=colours.LINES[0])
        a.plot(middles, normal, "o-", color=colours.INK, ms=3, linewidth=1)
        a.set(xlabel=tr("Residual / σ"), ylabel=tr("Share of the points"))
        b.bar(middles, seen - normal, 0.46, color=colours.LINES[1])
        plots.zero_line(b)
        b.set(xlabel=tr("Residual / σ"), ylabel=tr("Observed − normal"))

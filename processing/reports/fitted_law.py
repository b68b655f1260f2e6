"""The report on a law fitted to intensities."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.felt.observations import groups
from ...core.fitting.intensity_law import LawFit
from ...core.fitting.le_goff import SHAPES, Curve
from ...core.laws.law import Law
from ..references import LE_GOFF
from ..styles import colours
from ..translation import number, tr
from . import plots
from .laws import LawPlot, usual_sizes
from .page import Page, figures, plus_minus

_PLOTTED_EVENTS = 60


def fitted_law_report(page: Page, fit: LawFit, ids: Sequence[str]) -> None:
    law, paths, residual = fit.law, fit.paths, fit.residual
    c = law.coefficients
    page.cite(LE_GOFF)
    equation = (
        f"I = {number(c['constant'], '.3f')} + {number(c['size'], '.3f')}·{law.size} − "
        f"{number(-c['ln_d'], '.3f')}·ln D"
    )
    equation += f" {number(c['d'], '+.5f')}·D" if "d" in c else ""
    page.lead(
        tr(
            "{equation}, with D the {distance} distance in km, and σ = {sigma:.2f}.",
            equation=equation,
            distance=law.distance,
            sigma=law.sigma,
        )
    )
    page.paragraph(
        tr("{citation}, by the method '{method}'.", citation=law.citation, method=law.fit["method"])
    )
    rows = [(name, plus_minus(value, fit.errors[name])) for name, value in c.items()]
    rows += [
        (tr("σ between events"), figures(law.sigma_between, ".3f")),
        (tr("σ within an event"), figures(law.sigma_within, ".3f")),
        (tr("rms of the fit"), figures(np.sqrt(np.mean(residual**2)), ".3f")),
        (tr("rms with each event left out"), figures(law.fit["leave_one_event_out_rms"], ".3f")),
    ]
    page.table((tr("quantity"), tr("value ± standard error")), rows)
    LawPlot([law], usual_sizes(law, paths), paths, float(np.median(paths.depth_km))).add_to(page)
    page.heading(tr("Residuals"))
    own = [index for _, index in groups(paths.event)]
    means = np.array([residual[index].mean() for index in own])
    caption = tr(
        "Left: every point, with running means. Right: each event's mean. Neither should trend."
    )
    with page.plot(caption, 2, height=3.2) as (left, right):
        plots.residuals_by_distance(left, paths.distance_km, residual)
        left.set_ylabel(tr("Residual"))
        plots.dots(right, paths.size[[index[0] for index in own]], means, colours.LINES[0])
        plots.zero_line(right)
        right.set(xlabel=law.size, ylabel=tr("Mean residual"))
    if curves := [curve for curve in fit.curves if curve.slope == curve.slope]:
        _medians(page, curves, law)
    page.heading(tr("Events"))
    page.table(
        (
            tr("event"),
            law.size,
            tr("points"),
            tr("mean residual"),
            tr("rms if left out"),
            tr("slope"),
            tr("intercept"),
        ),
        (
            (
                *(ids[curve.event], figures(curve.size), len(index), figures(mean, "+.2f")),
                figures(np.sqrt(np.mean(fit.left_out[index] ** 2))),
                *(figures(curve.slope), figures(curve.intercept)),
            )
            for curve, index, mean in zip(fit.curves, own, means)
        ),
    )


def _medians(page: Page, curves: Sequence[Curve], law: Law) -> None:
    size, c = law.size, law.coefficients
    page.heading(tr("Each event's median distances"))
    r2 = np.array([curve.r2 for curve in curves])
    best = np.bincount(r2.argmax(axis=1), minlength=len(SHAPES))
    rows = zip(SHAPES, map(figures, r2.mean(axis=0)), best)
    page.table(
        (tr("regression of degree on distance"), tr("mean r²"), tr("events that it fits best")),
        rows,
    )
    sizes = np.array([curve.size for curve in curves])
    caption = tr(
        "Median distance of each degree, darker for larger events; then each event's line in ln D."
    )
    with page.plot(caption, 3, height=3.2) as (left, middle, right):
        for curve in curves[:: len(curves) // _PLOTTED_EVENTS + 1]:
            shade = 0.2 + 0.8 * (curve.size - sizes.min()) / max(float(np.ptp(sizes)), 0.1)
            colour = colours.blend(colours.SEQUENTIAL, shade)
            left.plot(curve.distances, curve.degrees, "o-", color=colour, ms=2.5, linewidth=0.7)
        plots.log_axis(left, tr("Median distance (km)"))
        plots.degree_axis(left, np.concatenate([curve.degrees for curve in curves]))
        for axes, name in ((middle, "slope"), (right, "intercept")):
            values = np.array([getattr(curve, name) for curve in curves])
            plots.dots(axes, sizes, values, colours.LINES[0])
            ends = np.array([sizes.min(), sizes.max()])
            if np.ptp(sizes):
                through = np.polyval(np.polyfit(sizes, values, 1), ends)
                axes.plot(ends, through, color=colours.LINES[0], label=tr("through the events"))
            pooled = np.full(2, c["ln_d"]) if name == "slope" else c["constant"] + c["size"] * ends
            axes.plot(ends, pooled, "--", color=colours.INK, label=tr("pooled fit"))
            axes.set(xlabel=size, ylabel=tr(name))
        plots.legend(right)
    page.paragraph(
        tr(
            "The lines through the events are those of Le Goff et al.'s figures 3 and 4. They "
            "differ from the pooled fit because each event counts once there, however few its "
            "points; and because an event's intercept, which is its intensity at 1 km, swings with "
            "its own slope. The pooled fit has one slope for all."
        )
    )

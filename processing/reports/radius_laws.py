"""The report on laws fitted to isoseismal radii."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.fitting.radius_forms import judged_on
from ...core.fitting.radius_laws import GroupFit, misfit
from ...core.laws.forms import FORMS
from ...core.tendency.classify import TENDENCIES, tendency_law
from ..references import LOPEZ_CASADO
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page, figures, plus_minus

_SHUKLA = (
    "Shukla, Johnson and Kissenpfennig, Attenuation of Modified Mercalli intensity for "
    "earthquakes in the Iberian Peninsula"
)
_PLOTTED = 12


def radius_laws_report(page: Page, groups: Sequence[GroupFit], form: str) -> None:
    page.cite(LOPEZ_CASADO, _SHUKLA)
    fitted = [group for group in groups if form in group.fits]
    first = fitted[0].fits[form].law
    page.lead(
        tr(
            "{count} of {total} groups have a law of the form '{form}'.",
            count=len(fitted),
            total=len(groups),
            form=form,
        )
    )
    page.paragraph(
        tr(
            "{equation}, with S = I0 and D = √(R² + r0²). Errors are standard errors from leaving "
            "earthquakes out; coefficients that trade off have large ones.",
            equation=FORMS[first.form].equation,
        )
    )
    names = [*first.coefficients, "r0_km"]
    records = [group.record(form) for group in fitted]
    page.table(
        (tr("group"), *names),
        (
            (g.name, *(plus_minus(row[n], g.fits[form].errors[n]) for n in names))
            for g, row in zip(fitted, records)
        ),
    )
    _curves(page, fitted[:_PLOTTED], form)
    page.heading(tr("The forms compared"))
    page.paragraph(
        tr(
            "The left-out rms is the error on earthquakes that the fit has not seen, and the one "
            "to choose by. The absorption coefficient is c = a3/a2, per km. two_step and the "
            "published laws are for an I0 from VI, and are scored on those earthquakes alone."
        )
    )
    rows = []
    for group in groups:
        for name in (*group.fits, *group.failures):
            r = group.record(name)
            scores = (figures(r.get(key)) for key in ("sigma", "rms", "r2", "cv_rms"))
            counts = r["n_events"], r["n_radii"]
            rows.append(
                (group.name, name, *counts, *scores, figures(r.get("absorption"), ".4f"), r["note"])
            )
        if group.name in TENDENCIES:
            law = tendency_law(group.name)
            rms = figures(
                math.sqrt(
                    np.mean(misfit(law, group.radii)[judged_on(group.radii, "two_step")] ** 2)
                )
            )
            c = figures(law.coefficients["d"] / law.coefficients["ln_d"], ".4f")
            rows.append((group.name, "published", "", "", figures(law.sigma), rms, "", "", c, ""))
    header = (
        tr("group"),
        tr("form"),
        tr("events"),
        tr("radii"),
        "σ",
        "rms",
        "r²",
        tr("left-out rms"),
        "c",
        tr("note"),
    )
    page.table(header, rows)


def _curves(page: Page, groups: Sequence[GroupFit], form: str) -> None:
    cols, rows = min(len(groups) + 1, 3), math.ceil((len(groups) + 1) / 3)
    caption = tr(
        "The radii, and each form at the group's median I0. The form chosen is the thick line."
    )
    with page.plot(caption, cols, rows, 2.6 * rows, sharey=True) as panels:
        lines = {}
        for axes, group in zip(panels, groups):
            radii = group.radii.take(judged_on(group.radii, form))
            i0 = float(np.median(radii.i0))
            plots.dots(axes, radii.km, radii.degree - radii.i0)
            span = np.geomspace(radii.km.min(), radii.km.max(), 100)
            for name, colour in zip(sorted({*group.fits, *group.failures}), colours.LINES):
                if name in group.fits:
                    drop = group.fits[name].law.formula(i0, span) - i0
                    (lines[name],) = axes.plot(span, drop, c=colour, lw=2.4 if name == form else 1)
            plots.log_axis(axes, tr("Radius (km)"))
            axes.set_title(plots.literal(group.name), fontsize=10)
        for axes in panels[::cols]:
            axes.set_ylabel("I − I0")
        for axes in panels[len(groups) :]:
            axes.set_axis_off()
        panels[len(groups)].legend(lines.values(), lines, loc="center", frameon=False)

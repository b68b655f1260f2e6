"""The report on Lg-wave attenuation."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle

import numpy as np

from ...core.fitting.lg import LgFit, Spectra, reduced
from ...core.laws.forms import FORMS
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures, plus_minus

_SOURCE = (
    "García-Fernández and Canas, Regional Lg-wave attenuation and estimation of peak ground "
    "acceleration in the Iberian Peninsula"
)


def lg_report(page: Page, spectra: Mapping[str, Spectra], fits: Mapping[str, LgFit]) -> None:
    page.cite(_SOURCE)
    name, first = next(iter(fits.items()))
    if first.gamma0 == first.gamma0:
        page.lead(
            tr(
                "Region {name}: γ = {gamma0:.3g}·f^{exponent:.2f} per km.",
                name=name,
                gamma0=first.gamma0,
                exponent=first.exponent,
            )
        )
    page.paragraph(
        tr(
            "The PSA relation is {equation}; errors are standard errors.",
            equation=FORMS["lg_psa"].equation,
        )
    )
    terms = "constant", "size", "gamma"
    rows = []
    for region, fit in fits.items():
        power = (
            plus_minus(fit.gamma0, fit.gamma0_se),
            plus_minus(fit.exponent, fit.exponent_se),
        )
        psa = ["–"] * 4
        if law := fit.law:
            errors = law.fit["standard_errors"]
            psa = [
                *(plus_minus(law.coefficients[t], errors[t]) for t in terms),
                figures(law.sigma),
            ]
        rows.append((region, *power, *psa))
    page.table((tr("region"), "γ0", "N", *terms, "σ (log10)"), rows)
    decay = max(first.decays, key=lambda d: (d.gamma == d.gamma, d.records))
    caption = tr(
        "Left: γ with its standard error, and the power law. Right: region {name} at "
        "{frequency:g} Hz, each record less the mean of its earthquake.",
        name=name,
        frequency=decay.frequency,
    )
    with page.plot(caption, 2) as (left, right):
        for (region, fit), colour in zip(fits.items(), cycle(colours.LINES)):
            f, gamma, se = np.array([(d.frequency, d.gamma, d.se) for d in fit.decays]).T
            left.errorbar(
                f, gamma, np.nan_to_num(se), fmt="o", c=colour, ms=4, label=plots.literal(region)
            )
            span = np.geomspace(f.min(), f.max())
            left.plot(span, fit.gamma0 * span**fit.exponent, color=colour, linewidth=1)
        plots.log_axis(left, tr("Frequency (Hz)"))
        plots.legend(left)
        left.set_ylabel("γ (1/km)")
        km, level = reduced(spectra[name].take(spectra[name].frequency == decay.frequency))
        plots.dots(right, km, level)
        right.plot(np.sort(km), -decay.gamma * np.sort(km), color=colours.INK)
        right.set(xlabel=tr("r less its mean (km)"), ylabel=tr("ln(F·√r) less its mean"))
    page.heading(tr("γ at each frequency"))
    page.table(
        (tr("region"), "Hz", tr("records"), "γ (1/km)"),
        (
            (region, number(d.frequency, "g"), d.records, plus_minus(d.gamma, d.se))
            for region, fit in fits.items()
            for d in fit.decays
        ),
    )

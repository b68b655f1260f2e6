"""The part of a report on how sure the answers are, and the report on a revised catalogue."""

from __future__ import annotations

import numpy as np

from ...core.analysis.revised import RevisedCatalogue
from ...core.analysis.sensitivity import ALL, LAW, OfOneEarthquake, Variant
from ...core.base.messages import say
from ...core.geometry.towns import place_name
from ...core.surface.basins import VERDICTS
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page, figures

_NAMES = {
    ALL: say("as in the study"),
    LAW: say("another law"),
    "without outliers": say("without outliers"),
    "without poor reports": say("without poor reports"),
    "half degrees down": say("half degrees down"),
    "half degrees up": say("half degrees up"),
}
_SOURCES = {
    "instrumental": say("instruments"),
    "given": say("as given"),
    "located": say("the intensities"),
    "intensities": say("the intensities"),
    "strongest": say("the strongest reports"),
}
_SURVEY, _MOST_REPORTS = "without survey ", 4


def variant_name(variant: str) -> str:
    """One that the user has named keeps that name."""
    if variant.startswith(_SURVEY):
        return tr("without the survey {name}", name=variant.removeprefix(_SURVEY))
    return tr(_NAMES[variant]) if variant in _NAMES else variant


def source_name(source: str) -> str:
    """Of an origin or a magnitude."""
    return tr(_SOURCES.get(source, source))


def _label(own: Variant) -> str:
    return own.law if own.variant == LAW else variant_name(own.variant)


def sensitivity_report(page: Page, step: OfOneEarthquake) -> None:
    variants, reports, location = step.variants, step.influence, step.quake.location
    page.paragraph(step.finding)
    km, size = np.nan_to_num([reports.numbers("shift_km"), reports.numbers("shift_mi")])
    rows = [
        (_label(own), own.mi, own.apart_km, colours.LINES[own.variant != LAW]) for own in variants
    ]
    for k in np.argsort(-km)[:_MOST_REPORTS]:
        place = page.text(place_name(reports.keys("place")[k], reports.lon[k], reports.lat[k]))
        rows.append(
            (tr("without {place}", place=place), variants[0].mi + size[k], km[k], colours.GREY)
        )
    labels, sizes, shifts, fills = zip(*rows)
    caption = tr(
        "The size and the shift of the epicentre under each variant, and without each of the "
        "reports that count most. The bands are the study's 95 % interval and 50 % region."
    )
    height = 1 + 0.24 * len(rows)
    with page.plot(caption, 2, height=height, name="variants", sharey=True) as (left, right):
        for axes, values in ((left, sizes), (right, shifts)):
            axes.scatter(values, range(len(rows)), 24, [colours.INK, *fills[1:]], zorder=3)
        if location:
            shade = {"color": colours.GREY, "alpha": 0.15, "linewidth": 0}
            left.axvspan(location.mi_low, location.mi_high, **shade)
            right.axvspan(0, location.regions.radius_km(50), **shade)
        left.set_yticks(range(len(rows)))
        left.set_yticklabels([plots.literal(label, 34) for label in labels])
        left.set(xlabel=tr("size"), ylim=(len(rows) - 0.5, -0.5))
        right.set_xlabel(tr("km apart"))
    more = [name for name in ("verdict", "fault") if getattr(variants[0], name)]
    page.table(
        (tr("variant"), tr("points"), tr("size"), tr("km apart"), *map(tr, more)),
        (
            (
                *(_label(own), own.n, figures(own.mi), figures(own.apart_km, ".0f")),
                *(
                    VERDICTS.get(own.verdict, "") if name == "verdict" else own.fault
                    for name in more
                ),
            )
            for own in variants
        ),
    )


def catalogue_report(page: Page, revised: RevisedCatalogue) -> None:
    page.findings("revised")
    page.paragraph(
        tr(
            "Quality A is instrumental. B has 30 reports or more, on every side of the epicentre; "
            "C has ten, D three, and E fewer."
        )
    )
    header = tr("earthquake"), tr("points"), "Imax", "I0", "Mw", "σ", tr("quality"), tr("note")
    page.table(
        header,
        (
            (
                *(page.earthquake(row.event_id), row.n, figures(row.imax, ".1f")),
                *(figures(row.i0, ".1f"), figures(row.mw), figures(row.mw_sd), row.quality),
                tr(
                    "origin: {origin}; Mw: {size}",
                    origin=source_name(row.loc_from),
                    size=source_name(row.mw_from),
                ),
            )
            for row in revised.rows
        ),
    )

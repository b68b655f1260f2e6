"""The parts of a residual map's report on the basins' edges, and on the places that repeat."""

from __future__ import annotations

import numpy as np

from ...core.catalogue.places import Site, Sites
from ...core.model.contrasts import NORMAL_95
from ...core.surface.edges import Crossing
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures

_PLOTTED_SITES, _LISTED_SITES = 12, 30


def edge_section(page: Page, across: Crossing) -> None:
    step, se = across.step
    page.heading(tr("Across the edge"))
    page.paragraph(
        tr(
            "From just outside the basins to just inside, the residual steps by {step:+.2f} "
            "degrees (95 % interval {low:+.2f} to {high:+.2f}).",
            step=step,
            low=step - NORMAL_95 * se,
            high=step + NORMAL_95 * se,
        )
    )
    value, error = np.array(across.levels).T
    caption = tr(
        "The residual against distance to the basins' edge, with its 95 % band. Zero is the mean "
        "outside."
    )
    with page.plot(caption, height=3, name="edge") as axes:
        axes.fill_between(
            across.km,
            value - NORMAL_95 * error,
            value + NORMAL_95 * error,
            color=colours.BASIN,
            alpha=0.2,
            linewidth=0,
        )
        axes.plot(across.km, value, "o-", color=colours.BASIN)
        plots.zero_line(axes)
        axes.axvline(0, color=colours.INK, linewidth=0.8, linestyle=":")
        axes.set_xscale("symlog", linthresh=2)
        ticks = [side * km for km in (0, 1, 2, 5, 10, 20, 50, 100, 200) for side in (-1, 1)]
        ticks = sorted({km for km in ticks if 1.3 * across.km[0] <= km <= 1.3 * across.km[-1]})
        axes.set_xticks(ticks)
        axes.set_xticklabels([f"{km}".replace("-", "−") for km in ticks])
        axes.minorticks_off()
        axes.set(
            xlabel=tr("Distance to the edge (km): outside < 0 < inside"), ylabel=tr("Residual")
        )


def sites_section(page: Page, sites: Sites) -> None:
    if not sites.each:
        return
    page.heading(tr("Places that repeat"))
    page.paragraph(
        tr(
            "Of the {total:,} places that reported several earthquakes, {count:,} differ from "
            "zero at 95 %. A term is drawn towards zero unless many earthquakes agree on it.",
            total=len(sites.each),
            count=sum(site.differs for site in sites.each),
        )
    )
    names = [
        site.place or f"{number(site.lon, '.2f')}, {number(site.lat, '.2f')}"
        for site in sites.each[:_LISTED_SITES]
    ]
    shown = sorted(zip(names, sites.each[:_PLOTTED_SITES]), key=lambda pair: pair[1].term)
    caption = tr(
        "The clearest places. Each dot is one earthquake; the bar is the place's term, with its "
        "95 % interval."
    )
    with page.plot(caption, height=1 + 0.3 * len(shown), name="places") as axes:
        for row, (_, site) in enumerate(shown):
            jitter = np.random.default_rng(row).uniform(-0.2, 0.2, len(site.rows))
            plots.dots(axes, sites.residuals[site.rows], row + jitter)
            axes.errorbar(
                site.term,
                row,
                xerr=NORMAL_95 * site.se,
                fmt="o",
                c=colours.LINES[site.term > 0],
                lw=2,
            )
        axes.axvline(0, color=colours.INK, linewidth=0.8)
        axes.set_yticks(range(len(shown)))
        axes.set_yticklabels(
            [f"{plots.literal(name, 30)} ({site.n_events})" for name, site in shown]
        )
        axes.set_xlabel(tr("Residual"))

    def extreme(site: Site) -> str:
        return sites.earthquakes[
            site.rows[(sites.residuals[site.rows] * (site.term or 1)).argmax()]
        ]

    page.table(
        (tr("place"), tr("earthquakes"), tr("term"), tr("standard error"), tr("most marked in")),
        (
            (name, s.n_events, figures(s.term, "+.2f"), figures(s.se), extreme(s))
            for name, s in zip(names, sites.each)
        ),
    )

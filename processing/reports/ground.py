"""What a residual map finds: the ground that repeats, basins and units, and their edges."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.base.messages import listing, say
from ...core.catalogue.places import Site, Sites
from ...core.catalogue.stack import FEWEST_SEQUENCES, Stack
from ...core.felt.observations import Observations, groups
from ...core.model.contrasts import NORMAL_95
from ...core.model.surveys import offsets, offsets_finding
from ...core.model.trend import Trend
from ...core.surface.basins import AMPLIFIES, ATTENUATES, CANNOT_TELL, NONE, BasinEffects
from ...core.surface.edges import Crossing
from ...core.surface.interpolation import Settings, Surface
from ..inputs.covariate import Covariate
from ..job import Job
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures

_PLOTTED_SITES, _LISTED_SITES, _MOST_UNITS_TOLD = 12, 30, 2


class Subject(NamedTuple):
    """What was analysed: the values, and the names of the basins and of any reference unit."""

    values: np.ndarray
    names: Sequence[str]
    trend: Trend | None
    reference: str
    sites: Sites | None


def _units_finding(effects: BasinEffects, subject: Subject) -> str:
    judged = [(name, c) for name, c in zip(subject.names, effects.each) if c.n]
    apart = sorted(
        ((n, c) for n, c in judged if c.verdict in (AMPLIFIES, ATTENUATES)),
        key=lambda pair: pair[1].p_value,
    )
    figures: dict[str, Any] = {"total": len(judged), "reference": shortened(subject.reference)}
    if not apart:
        unknown = sum(contrast.verdict != NONE for _, contrast in judged)
        return say(
            "None of the {total:,} units with reports is shown to differ from '{reference}'; for "
            "{unknown:,} the data cannot tell.",
            kind="units",
            unknown=unknown,
            **figures,
        )
    told = [
        say(
            "'{name}' by {value:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f})",
            name=shortened(name),
            value=c.contrast,
            low=c.contrast - NORMAL_95 * c.se,
            high=c.contrast + NORMAL_95 * c.se,
        )
        for name, c in apart
    ]
    return say(
        "Of the {total:,} units with reports, these differ from '{reference}': {units}.",
        kind="units",
        units=listing(told, _MOST_UNITS_TOLD),
        **figures,
    )


def shortened(name: str, most: int = 40) -> str:
    return textwrap.shorten(name, most, placeholder="…") if len(name) > most else name


def _map_finding(surface: Surface, subject: Subject) -> str:
    if surface.ground:
        return surface.ground.finding()
    if subject.trend and subject.trend.codes.any():
        return say(
            "The map stacks several earthquakes' own patches with the ground.",
            remedy="For the ground that repeats, tick {REMOVE_TREND}, and leave the method and "
            "the variogram as they are.",
            kind="ground",
        )
    return say(
        "One earthquake's map shows ground, source and path together; usually the lesser part "
        "would repeat in another earthquake.",
        kind="ground",
    )


def conclude(
    job: Job, surface: Surface, settings: Settings, subject: Subject, covariate: Covariate | None
) -> None:
    effects = surface.effects
    job.results["VERDICT"] = effects.overall.verdict if effects else CANNOT_TELL
    if subject.trend:
        job.conclude(_map_finding(surface, subject))
    if surface.ground:
        job.results["SKILL"] = (
            surface.ground.check.skill
            if surface.ground.repeats
            else min(surface.ground.check.skill, 0.0)
        )
        skilful = surface.ground.repeats and surface.ground.check.is_sure
        job.provenance.event.update(repeating=True, skilful=bool(skilful))
    if effects and subject.reference:
        job.conclude(_units_finding(effects, subject))
    elif effects:
        job.conclude(effects.verdict())
        if effects.overall.verdict == CANNOT_TELL:
            job.alert(effects.verdict())
    if surface.crossing:
        job.results["EDGE_EFFECT"], job.results["EDGE_SE"] = surface.crossing.step
    if covariate and surface.covariate:
        job.results["COVARIATE_EFFECT"], job.results["COVARIATE_SE"] = surface.covariate
        job.conclude(covariate.finding(surface.covariate))
    if settings.remove_trend and surface.decay:
        job.explain(say("The map shows what each earthquake's own level and decay leave."))
    job.warn(*surface.warnings)
    job.results["CV_RMSE"] = surface.cv_rmse(settings.method)
    job.info(say("The variogram is {variogram}.", variogram=surface.variogram.described()))
    job.info(say("Leave-one-out rms: {rms:.3f}.", rms=job.results["CV_RMSE"]))


def _zero(surface: Surface, settings: Settings, subject: Subject, centred: bool) -> str:
    if not (settings.remove_trend and surface.decay):
        if centred:
            return say("each earthquake's mean residual")
        return say("the law's prediction") if subject.trend else ""
    if surface.zero_is_outside and subject.reference:
        return say("'{name}' at the same distance", name=subject.reference)
    if surface.zero_is_outside:
        return say("the ground outside the basins, at the same distance")
    return say("the usual report at the same distance")


def name_the_map(
    job: Job,
    surface: Surface,
    settings: Settings,
    subject: Subject,
    centred: bool,
    stack: Stack | None,
) -> None:
    """Record which map this is, and what its zero is. ``centred`` values have lost their means."""
    job.provenance.event["detrended"] = bool(settings.remove_trend and surface.decay)
    if zero := _zero(surface, settings, subject, centred):
        job.conclude(say("Zero is {zero}.", kind="zero", zero=zero))
    if stack:
        judged = int((stack.n_events >= FEWEST_SEQUENCES).sum())
        job.conclude(
            say(
                "Reports within {km:g} km count as one place. Places that stand out: {count:,} of "
                "the {judged:,} with three sequences or more; chance would give up to {chance:,}.",
                kind="stack",
                km=stack.km,
                judged=judged,
                count=int(stack.stands_out.sum()),
                chance=round(0.05 * judged),
            )
        )


def conclude_surveys(job: Job, residuals: Observations, trend: Trend) -> None:
    survey, found = np.asarray(trend.survey), []
    for _, own in groups(trend.codes):
        job.cancel_check()
        found += offsets(residuals.take(own), survey[own], trend.distance_km[own])
    if found:
        job.conclude(offsets_finding(found))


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

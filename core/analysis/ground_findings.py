"""What a residual map finds: the ground that repeats, basins and units, and what its zero is."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..base.messages import listing, say
from ..catalogue.places import Sites
from ..catalogue.stack import FEWEST_SEQUENCES, Stack
from ..felt.observations import Observations, groups
from ..model.contrasts import NORMAL_95
from ..model.surveys import offsets, offsets_finding
from ..model.trend import Trend
from ..surface.basins import AMPLIFIES, ATTENUATES, CANNOT_TELL, NONE, BasinEffects
from ..surface.interpolation import Settings, Surface
from .covariate import Covariate
from .work import Work

_MOST_UNITS_TOLD, _HANDFUL = 2, 4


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
    work: Work, surface: Surface, settings: Settings, subject: Subject, covariate: Covariate | None
) -> None:
    effects = surface.effects
    work.results["VERDICT"] = effects.overall.verdict if effects else CANNOT_TELL
    if subject.trend:
        work.conclude(_map_finding(surface, subject))
    if surface.ground:
        work.results["SKILL"] = (
            surface.ground.check.skill
            if surface.ground.repeats
            else min(surface.ground.check.skill, 0.0)
        )
        skilful = surface.ground.repeats and surface.ground.check.is_sure
        work.provenance.event.update(repeating=True, skilful=bool(skilful))
    if effects and subject.reference:
        work.conclude(_units_finding(effects, subject))
    elif effects:
        work.conclude(effects.verdict())
        if effects.overall.verdict == CANNOT_TELL:
            work.alert(effects.verdict())
    if surface.crossing:
        work.results["EDGE_EFFECT"], work.results["EDGE_SE"] = surface.crossing.step
    if covariate and surface.covariate:
        work.results["COVARIATE_EFFECT"], work.results["COVARIATE_SE"] = surface.covariate
        work.conclude(covariate.finding(surface.covariate))
    if settings.remove_trend and surface.decay:
        work.explain(say("The map shows what each earthquake's own level and decay leave."))
    work.warn(*surface.warnings)
    work.results["CV_RMSE"] = surface.cv_rmse(settings.method)
    work.info(say("The variogram is {variogram}.", variogram=surface.variogram.described()))
    work.info(say("Leave-one-out rms: {rms:.3f}.", rms=work.results["CV_RMSE"]))


def warn_of_few_outside(work: Work, trend: Trend, is_inside: np.ndarray) -> None:
    """The basins' reports may be nearer the source than all but a handful of the others."""
    if trend.codes.any() or not trend.has_distances or is_inside.all():
        return
    beyond = np.sort(trend.distance_km[~is_inside])[_HANDFUL:]
    is_near = trend.distance_km < (beyond[0] if len(beyond) else np.inf)
    inside, outside = int((is_near & is_inside).sum()), int((is_near & ~is_inside).sum())
    if inside > max(4 * outside, is_inside.sum() / 3):
        work.warn(
            say(
                "Near the source, zero rests on {count:,} [count|report|reports] outside the "
                "basins, against {inside:,} inside.",
                kind="few_for_zero",
                count=outside,
                inside=inside,
            )
        )


def _zero(surface: Surface, settings: Settings, subject: Subject, centred: bool) -> str:
    if not (settings.remove_trend and surface.decay):
        if centred:
            return say("each earthquake's mean residual")
        return say("the law's prediction") if subject.trend else ""
    if surface.zero_is_outside and subject.reference:
        return say("'{name}' at the same distance", name=shortened(subject.reference))
    if surface.zero_is_outside:
        return say("the ground outside the basins, at the same distance")
    return say("the usual report at the same distance")


def name_the_map(
    work: Work,
    surface: Surface,
    settings: Settings,
    subject: Subject,
    centred: bool,
    stack: Stack | None,
) -> None:
    """Record which map this is, and what its zero is. ``centred`` values have lost their means."""
    work.provenance.event["detrended"] = bool(settings.remove_trend and surface.decay)
    if zero := _zero(surface, settings, subject, centred):
        work.conclude(say("Zero is {zero}.", kind="zero", zero=zero))
    if stack:
        judged = int((stack.n_events >= FEWEST_SEQUENCES).sum())
        work.conclude(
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


def conclude_surveys(work: Work, residuals: Observations, trend: Trend) -> None:
    survey, found = np.asarray(trend.survey), []
    for _, own in groups(trend.codes):
        work.cancel_check()
        found += offsets(residuals.take(own), survey[own], trend.distance_km[own])
    if found:
        work.conclude(offsets_finding(found))

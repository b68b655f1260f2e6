"""The report on a residual surface and its basins."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.analysis.ground import Ground
from ...core.analysis.ground_findings import Subject
from ...core.base.messages import joined
from ...core.model.contrasts import NORMAL_95
from ...core.model.variogram import empirical
from ...core.surface.basins import (
    AMPLIFIES,
    ATTENUATES,
    VERDICTS,
    BasinEffects,
    Contrast,
)
from ...core.surface.interpolation import Settings, Surface
from ..references import LE_GOFF
from ..styles import colours
from ..translation import number, tr
from . import plots
from .ground import edge_section, sites_section
from .page import Page, figures

_METHODS = {"kriging": "ordinary kriging", "idw": "inverse distance", "mean": "the mean alone"}
_PLOTTED_BASINS = 15


def surface_report(page: Page, ground: Ground, with_basins: bool = True) -> None:
    surface, settings, subject = ground.fit, ground.settings, ground.subject
    values, names = np.asarray(surface.mapped), subject.names
    page.cite(LE_GOFF)
    page.findings("zero", "ground", "stack", "basins", "units", "covariate", "survey_offset")
    if not surface.effects:
        page.paragraph(tr("No basins were given to test."))
    page.paragraph(
        tr(
            "{count:,} points, with mean {mean:+.3f} and standard deviation {sd:.3f}, are mapped "
            "on cells of {cell:.3g} km, up to {reach:.3g} km from a point.",
            count=len(values),
            mean=values.mean(),
            sd=values.std(),
            cell=surface.grid.cell_km,
            reach=surface.reach_km,
        )
    )
    if surface.step:
        page.paragraph(
            tr("The surface steps by {step:+.2f} at the basins' edges.", step=surface.step)
        )
    if subject.sites:
        sites_section(page, subject.sites)
    if subject.trend and subject.trend.has_distances:
        _distance(page, surface, subject, subject.trend.distance_km)
    if surface.effects and with_basins:
        _basins(page, surface, surface.effects, values, subject)
    if surface.crossing:
        edge_section(page, surface.crossing)
    if surface.ground:
        _check(page, surface)
    else:
        _variogram(page, surface)
        _left_out(page, surface, settings, values)
    if surface.effects and with_basins:
        _basin_table(page, surface, surface.effects, names)


def _check(page: Page, surface: Surface) -> None:
    page.heading(tr("Earthquakes left out"))
    page.paragraph(
        tr(
            "The sequences are dealt into five sets, and each is predicted by the map of the "
            "other four. Each earthquake's level and slope are first taken out of both. The "
            "variogram of an earthquake's own patches is {model}.",
            model=surface.variogram.described(),
        )
    )
    rivals = {
        "kriging": tr("the ground's map"),
        "idw": tr("inverse distance"),
        "mean": tr("a blank map"),
    }
    page.table(
        (tr("predicted by"), tr("rms error")),
        ((name, figures(surface.cv_rmse(key), ".3f")) for key, name in rivals.items()),
    )


def _left_out(page: Page, surface: Surface, settings: Settings, values: np.ndarray) -> None:
    page.heading(tr("Leave-one-out errors"))
    page.table(
        (tr("each point predicted from the others by"), tr("rms error"), tr("mean error")),
        (
            (
                name,
                figures(surface.cv_rmse(key), ".3f"),
                number(np.nanmean(surface.left_out[key]), "+.3f"),
            )
            for key, name in zip(_METHODS, map(tr, _METHODS.values()))
        ),
    )
    errors = surface.left_out[settings.method]
    with page.plot(
        tr("Leave-one-out errors of {methods}.", methods=tr(_METHODS[settings.method])),
        2,
        height=3,
        name="left_out",
    ) as (a, b):
        plots.dots(a, values - errors, values, colours.LINES[0])
        a.axline((0, 0), slope=1, color=colours.INK, linewidth=0.8)
        a.set(xlabel=tr("Predicted from the other points"), ylabel=tr("Observed"))
        b.hist(errors[np.isfinite(errors)], 30, color=colours.LINES[0])
        b.set(xlabel=tr("Error"), ylabel=tr("Points"))


def _distance(page: Page, surface: Surface, subject: Subject, km: np.ndarray) -> None:
    if surface.decay is None:
        return
    page.heading(tr("Residual against distance"))
    trend, decay = surface.decay.fitted + surface.decay.level, surface.decay
    page.paragraph(
        tr(
            "The earthquakes' own levels and decays account for {std:.2f} degrees rms (p = "
            "{p_value:.3f}), about a level of {level:+.2f}. They are the law's misfit, and every "
            "contrast allows for them.",
            std=decay.fitted.std(),
            p_value=decay.p_value,
            level=decay.level,
        )
    )
    inside = ~surface.effects.outside if surface.effects else np.zeros(len(km), dtype=bool)
    caption = tr(
        "Residuals from the law, and what the earthquakes' own terms leave; with running means."
    )
    with page.plot(caption, 2, height=3.2, name="by_distance", sharey=True) as panels:
        for axes, values in zip(panels, (subject.values, subject.values - trend)):
            plots.residuals_by_distance(axes, km, values)
            if inside.any():
                near = km[inside].clip(plots.NEAREST_KM)
                plots.dots(axes, near, values[inside], colours.LINES[0], label=tr("in a basin"))
        panels[0].set_ylabel(tr("Residual"))
        plots.legend(panels[1])


def _variogram(page: Page, surface: Surface) -> None:
    model = surface.variogram
    page.heading(tr("Variogram"))
    page.paragraph(
        tr(
            "The model is {model}. What was not given is fitted to the points themselves by "
            "restricted maximum likelihood, not to the classes plotted here.",
            model=model.described(),
        )
    )
    km, semivariance, pairs = empirical(surface.xyz, surface.detrended)
    if not len(km):
        return
    with page.plot(
        tr("The variogram. Larger dots stand for more pairs of points."), height=3, name="variogram"
    ) as axes:
        axes.scatter(km, semivariance, 8 + 60 * np.sqrt(pairs / pairs.max()), colours.LINES[0])
        span = np.linspace(0, km.max() * 1.05, 200)
        axes.plot(span, model.semivariance(span), color=colours.INK)
        axes.set(xlabel=tr("Separation (km)"), ylabel=tr("Semivariance"), xlim=0, ylim=0)


def _basins(
    page: Page, surface: Surface, effects: BasinEffects, values: np.ndarray, subject: Subject
) -> None:
    names = subject.names
    page.heading(tr("Basins"))
    filled = _filled(effects)
    apart = [names[k] for k in filled if effects.each[k].verdict in (AMPLIFIES, ATTENUATES)]
    page.paragraph(
        tr(
            "{count:,} of the {total:,} basins hold points. Allowing for testing so many (Holm), "
            "these differ from the reference: {value}. A contrast is by generalised least "
            "squares, so near neighbours on either side of an edge count most.",
            count=len(filled),
            total=len(names),
            value=", ".join(apart) or "none",
        )
    )
    shown = filled[:_PLOTTED_BASINS]
    sets = [(subject.reference or tr("outside all basins"), np.flatnonzero(effects.outside))]
    sets += [(names[k], surface.memberships[k]) for k in shown]
    caption = tr(
        "The basins with most points: their values and mean, and contrast with 95 % interval."
    )
    with page.plot(caption, 2, height=1.2 + 0.28 * len(sets), name="basins", sharey=True) as (
        left,
        right,
    ):
        for row, (_, index) in enumerate(sets):
            jitter = np.random.default_rng(0).uniform(-0.25, 0.25, len(index))
            plots.dots(left, values[index], row + jitter, colours.BASIN if row else colours.GREY)
            if len(index):
                left.plot(values[index].mean(), row, "|", color=colours.INK, ms=14, mew=2)
        for row, contrast in enumerate((effects.each[k] for k in shown), 1):
            if not np.isnan(contrast.se):
                right.errorbar(
                    contrast.contrast, row, xerr=NORMAL_95 * contrast.se, fmt="o", c=colours.BASIN
                )
        left.set_yticks(range(len(sets)))
        left.set_yticklabels(
            [f"{plots.literal(name, 34)} ({number(len(index), ',')})" for name, index in sets]
        )
        left.set(xlabel=tr("Value"), ylim=(len(sets) - 0.4, -0.6))
        right.set_xlabel(tr("Contrast with the top row"))
        for axes in (left, right):
            axes.axvline(0, color=colours.INK, linewidth=0.8)


def _filled(effects: BasinEffects) -> list[int]:
    """The positions of the basins that hold points, the fullest first."""
    return sorted((k for k, c in enumerate(effects.each) if c.n), key=lambda k: -effects.each[k].n)


def _basin_table(page: Page, surface: Surface, effects: BasinEffects, names: Sequence[str]) -> None:
    def row(name: str, c: Contrast, mapped: float | None) -> list[str]:
        signed = (figures(value, "+.2f") for value in (c.mean, mapped, c.contrast))
        said = joined(filter(None, (VERDICTS[c.verdict], c.reason)), ": ")
        chances = (figures(p, ".3f") for p in (c.p_value, c.p_holm))
        return [
            name,
            number(c.n, ","),
            *signed,
            figures(c.se),
            *chances,
            figures(c.min_effect),
            said,
        ]

    page.heading(tr("Each basin"))
    each = (row(names[k], effects.each[k], surface.basin_means[k]) for k in _filled(effects))
    header = (
        tr("basin"),
        "n",
        tr("mean"),
        tr("surface mean"),
        tr("contrast"),
        tr("se"),
        "p",
        "p (Holm)",
    )
    page.table(
        (*header, tr("least effect"), tr("note")),
        [row(tr("all basins"), effects.overall, None), *each],
    )

"""The report on regions of attenuation tendency."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.tendency.classify import TENDENCIES
from ...core.tendency.regions import Smoothed, Table
from ..references import LOPEZ_CASADO
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page

_PLOTTED = 25


def regions_report(
    page: Page, names: Sequence[str], table: Table, skill: float, smoothed: Smoothed | None
) -> None:
    page.cite(LOPEZ_CASADO)
    page.lead(
        tr(
            "The leave-one-out skill is {skill:.2f}: 0 is no better than the overall shares of "
            "the tendencies, and 1 is perfect.",
            skill=skill,
        )
    )
    labels = [tendency.replace("_", " ") for tendency in TENDENCIES]
    totals = table.counts.sum(axis=1)
    order = np.arange(len(names)) if smoothed else np.argsort(-totals, kind="stable")
    page.heading(tr("Logic-tree weights, with counts in brackets"))
    page.table(
        (tr("region"), tr("events"), tr("dominant"), *labels),
        (
            (
                *(names[k], totals[k], table.dominant[k] or "–"),
                *(f"{number(w, '.2f')} ({n})" for w, n in zip(table.weights[k], table.counts[k])),
            )
            for k in order
        ),
    )
    shown = order[:_PLOTTED]
    with page.plot(
        tr("The weights of each tendency."), height=1.3 + 0.28 * len(shown), name="weights"
    ) as axes:
        weights, rows = table.weights[shown], range(len(shown))
        for k, (label, colour) in enumerate(zip(labels, colours.TENDENCY)):
            axes.barh(
                rows, weights[:, k], left=weights[:, :k].sum(axis=1), color=colour, label=label
            )
        axes.set_yticks(rows)
        axes.set_yticklabels([f"{plots.literal(names[k])} ({totals[k]})" for k in shown])
        axes.set(xlim=(0, 1), ylim=(len(shown) - 0.4, -0.6), xlabel=tr("Weight"))
        plots.legend(axes, ncol=5, loc="lower center", bbox_to_anchor=(0.5, 1))
    if smoothed and len(smoothed.skills) > 1:
        page.heading(tr("Bandwidth"))
        caption = tr(
            "Skill for left-out events; {bandwidth_km:.3g} km is used, at a usual epicentre.",
            bandwidth_km=smoothed.bandwidth_km,
        )
        with page.plot(caption, height=3, name="bandwidth") as axes:
            axes.plot(smoothed.bandwidths_km, smoothed.skills, "o-", color=colours.LINES[0], ms=4)
            axes.axvline(smoothed.bandwidth_km, color=colours.INK, linestyle=":")
            plots.zero_line(axes)
            plots.log_axis(axes, tr("Bandwidth (km)"))
            axes.set_ylabel(tr("Skill"))

"""The report on what some places have felt."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.felt.intensity import roman
from ...core.shaking.history import Entry, Place
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page, figures

_MOST_PLACES, _MOST_ROWS, _WEAKEST_PLOTTED = 12, 8, 4.0


def _plot(axes: Any, own: Sequence[Entry], times: dict[str, float]) -> None:
    for documented in (False, True):
        shown = [
            e
            for e in own
            if e.documented == documented
            and e.event_id in times
            and (documented or e.intensity >= _WEAKEST_PLOTTED)
        ]
        x, y = [times[e.event_id] for e in shown], [e.intensity for e in shown]
        if documented:
            axes.vlines(x, 1, y, color=colours.LINES[1], linewidth=0.6)
            axes.plot(x, y, "o", color=colours.LINES[1], ms=3.5, label=tr("documented"))
        else:
            axes.vlines(
                x,
                [e.i_low for e in shown],
                [e.i_high for e in shown],
                color="#bbbbbb",
                linewidth=0.6,
            )
            axes.plot(
                x, y, "o", color=colours.LINES[0], mfc="white", ms=3, mew=0.7, label=tr("estimated")
            )


def history_report(page: Page, places: Sequence[Place], entries: Sequence[Entry]) -> None:
    page.findings("history")
    if not entries:
        return
    each = [[e for e in entries if e.number == k] for k in range(min(len(places), _MOST_PLACES))]
    times = {e.event_id: e.year for e in entries if not np.isnan(e.year)}
    label = tr("Year") if times else tr("Earthquake, in the order of its id")
    times = times or {key: k for k, key in enumerate(sorted({e.event_id for e in entries}), 1)}
    cols = min(len(each), 2)
    rows = -(-len(each) // cols)
    caption = tr(
        "Intensity against time. Estimates have 90 % intervals, and those under IV are not drawn. "
        "Early centuries look quiet because their record is thin."
    )
    with page.plot(
        caption, cols, rows, 0.6 + 1.9 * rows, name="of places", sharex=True, sharey=True
    ) as panels:
        panels = np.ravel(panels)
        for axes, place, own in zip(panels, places, each):
            _plot(axes, own, times)
            axes.set_title(plots.literal(place.name), fontsize=9.5, loc="left")
            plots.degree_axis(axes, np.array([3, max(e.intensity for e in entries)]))
        for axes in panels[len(each) :]:
            axes.set_visible(False)
        for axes in panels[-cols:]:
            axes.set_xlabel(label)
        plots.legend(panels[0], loc="upper left")
    for place, own in zip(places, each):
        page.heading(place.name)
        page.table(
            (tr("strongest earthquakes"), "km", tr("intensity"), tr("note")),
            (
                (
                    page.earthquake(e.event_id),
                    figures(e.dist_km, ".0f"),
                    roman(e.intensity) if e.documented else figures(e.intensity, ".1f"),
                    tr("documented")
                    if e.documented
                    else tr(
                        "estimated: 90 % interval {low:.1f} to {high:.1f}",
                        low=e.i_low,
                        high=e.i_high,
                    ),
                )
                for e in sorted(own, key=lambda e: -e.intensity)[:_MOST_ROWS]
            ),
        )

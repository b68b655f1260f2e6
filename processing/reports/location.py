"""The report on located earthquakes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.analysis.centres import Centre
from ...core.analysis.classic import solver
from ...core.analysis.location import Locations, with_both_sizes
from ...core.felt.observations import Observations
from ...core.geometry.geodesy import distance_km, km_per_degree, wrap
from ...core.laws.law import Law
from ...core.location.bakun_wentworth import Solution
from ...core.location.locate import Location
from ..references import BAKUN
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures

MOST_DETAILED = 6
_SMALL_PLOTS = 12


class Detail(NamedTuple):
    event_id: str
    points: Observations
    ours: Location
    classic: Solution | None
    law: Law


def _size(found: Any) -> str:
    interval = tr("{low:.2f} to {high:.2f}", low=found.mi_low, high=found.mi_high)
    return "–" if math.isnan(found.mi) else f"{figures(found.mi)} ({interval})"


def _sizes_plot(page: Page, centres: Sequence[Centre]) -> None:
    given, ours, low, high = np.array(
        [(c.more["given_size"], c.mi, c.mi_low, c.mi_high) for c in centres]
    ).T
    caption = tr("Our sizes, with their 95 % intervals, against the given ones.")
    with page.plot(caption, height=4.2, name="sizes") as axes:
        axes.vlines(given, low, high, colours.GREY, linewidth=0.6, alpha=0.45)
        plots.dots(axes, given, ours, colours.LINES[0])
        span, bias = np.array([min(*low, *given), max(*high, *given)]), np.mean(ours - given)
        axes.plot(span, span, color=colours.INK, linewidth=0.8, label=tr("equal"))
        label = tr("bias {bias:+.2f}", bias=bias)
        axes.plot(span, span + bias, "--", color=colours.LINES[1], linewidth=1, label=label)
        axes.set(xlabel=tr("given size"), ylabel=tr("size from the intensities"), aspect=1)
        plots.legend(axes, loc="upper left")


def origins_table(page: Page, centres: Sequence[Centre]) -> None:
    given = {"given_lon": ".2f", "given_lat": ".2f", "given_size": ".1f", "apart_km": ".0f"}
    more = {"radius_km": ".0f", **(given if any("apart_km" in c.more for c in centres) else {})}
    titles = (
        tr("95 % radius, km"),
        tr("given longitude"),
        tr("given latitude"),
        tr("given size"),
        tr("km apart"),
    )
    page.table(
        (
            tr("event"),
            tr("points"),
            tr("longitude"),
            tr("latitude"),
            tr("size (95 %)"),
            *titles[: len(more)],
            tr("law"),
            tr("note"),
        ),
        (
            (
                *(page.earthquake(c.event_id), c.n, figures(c.lon), figures(c.lat), _size(c)),
                *(figures(c.more.get(name), pattern) for name, pattern in more.items()),
                *(c.law, c.warning),
            )
            for c in centres
        ),
    )


def _details(located: Locations) -> list[Detail]:
    """A few earthquakes have the classic solution beside ours."""
    work, is_few = located.work, len(located.centres) <= MOST_DETAILED
    solve = solver(work)
    return [
        Detail(
            quake.key,
            quake.points,
            ours,
            solve(quake, work.cancel_check) if is_few else None,
            quake.law,
        )
        for quake, ours in located.solved
    ]


def location_report(page: Page, located: Locations) -> None:
    centres, details, depth_km = located.centres, _details(located), located.work.settings.depth_km
    page.findings("location", "survey_offset")
    if (sized := with_both_sizes(centres))[2:]:
        _sizes_plot(page, sized)
    if len(centres) > 1:
        origins_table(page, centres)
    for detail in details:
        if detail.classic:
            _detail(page, detail, detail.classic, depth_km)
    brief = sorted((d for d in details if not d.classic), key=lambda detail: -len(detail.points))
    if brief := brief[:_SMALL_PLOTS]:
        rows = -(-len(brief) // 4)
        caption = tr(
            "The best-reported earthquakes: intensity against km from our epicentre, with the law "
            "± σ."
        )
        with page.plot(caption, 4, rows, 1.9 * rows, name="decays") as panels:
            for axes, detail in zip(panels, brief):
                _decay(axes, detail, depth_km)
                axes.set(xlabel="", ylabel="")
                axes.lines[0].set_rasterized(True)  # the dots of all the panels are too many
                axes.set_title(plots.literal(page.earthquake(detail.event_id), 28), fontsize=8)
            for axes in panels[len(brief) :]:
                axes.set_visible(False)


def _decay(axes: Any, detail: Detail, depth_km: float) -> None:
    _, points, ours, _, law = detail
    km = distance_km(ours.lon, ours.lat, points.lon, points.lat).clip(plots.NEAREST_KM)
    plots.dots(axes, km, points.intensity)
    if detail.classic:
        plots.medians(axes, km, points.intensity)
    label = f"{law.id}, {law.size} {number(ours.mi, '.1f')}"
    plots.law_curve(axes, law, ours.mi, depth_km, km, colours.LINES[0], label)
    plots.log_axis(axes, sparse=not detail.classic)
    plots.degree_axis(axes, points.intensity)


def _detail(page: Page, detail: Detail, classic: Solution, depth_km: float) -> None:
    key, _, ours, _, law = detail
    page.cite(BAKUN)
    page.heading(page.earthquake(key) if key else tr("Beside the classic solution"))
    page.table(
        (
            tr("method"),
            tr("longitude"),
            tr("latitude"),
            f"{law.size} (95 %)",
            tr("95 % radius, km"),
            tr("km apart"),
        ),
        (
            (
                *(name, figures(found.lon, ".3f"), figures(found.lat, ".3f"), _size(found)),
                figures(found.regions.radius_km(95) if found.regions else None, ".0f"),
                figures(
                    float(distance_km(ours.lon, ours.lat, found.lon, found.lat)) or None, ".0f"
                ),
            )
            for name, found in ((tr("Locate"), ours), (tr("Bakun–Wentworth, weighted"), classic))
        ),
    )
    caption = tr("The 50, 80 and 95 % regions; and intensity against distance, with the law ± σ.")
    with page.plot(caption, 2, height=3.9, name=f"regions and decay {key}".strip()) as (
        left,
        right,
    ):
        _map(left, detail, classic)
        _decay(right, detail, depth_km)
        plots.legend(right, loc="lower left")


def _map(axes: Any, detail: Detail, classic: Solution) -> None:
    points, ours = detail.points, detail.ours
    regions, order = ours.regions, np.argsort(points.intensity)
    east_km, north_km = km_per_degree(ours.lat)

    def east(lon: Any) -> np.ndarray:
        return wrap(np.asarray(lon) - ours.lon) * east_km

    def north(lat: Any) -> np.ndarray:
        return (np.asarray(lat) - ours.lat) * north_km

    shades = {value: colours.intensity(value) for value in set(points.intensity.tolist())}
    fills = [shades[value] for value in points.intensity[order].tolist()]
    edge = {"edgecolors": colours.INK, "linewidths": 0.2}
    axes.scatter(east(points.lon[order]), north(points.lat[order]), 16, fills, **edge)
    levels = sorted(set(regions.thresholds.values()))
    dotted = {"colors": colours.INK, "linestyles": ":", "linewidths": 1.2}
    axes.contour(
        east(regions.grid.lons), north(regions.grid.lats), regions.surface, levels, **dotted
    )
    axes.plot(0, 0, "^", color=colours.INK, mec="white", ms=10, label=tr("Locate"))
    x, y = float(east(classic.lon)), float(north(classic.lat))
    axes.plot(x, y, "s", color=colours.LINES[0], mec="white", ms=8, label=tr("Bakun–Wentworth"))
    half = max(2.2 * regions.radius_km(95), 1.15 * abs(x), 1.15 * abs(y), 30)
    axes.set(
        xlim=(-half, half),
        ylim=(-half, half),
        xlabel=tr("km east"),
        ylabel=tr("km north"),
        aspect=1,
    )
    plots.legend(axes, loc="upper left")

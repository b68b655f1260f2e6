"""The report on located earthquakes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.geodesy import distance_km, km_per_degree, wrap
from ...core.laws.law import Law
from ...core.location.bakun_wentworth import Solution
from ...core.location.locate import Location
from ...core.observations import Observations
from ..inputs.catalogue import Centre
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page, figures

MOST_DETAILED = 6
_SMALL_PLOTS = 12
_SOURCE = "Bakun and Wentworth (1997), for the classic solution"


class Detail(NamedTuple):
    event_id: str
    points: Observations
    ours: Location
    classic: Solution | None
    law: Law


def _size(found: Any) -> str:
    interval = f"{found.mi_low:.2f} to {found.mi_high:.2f}"
    return f"{found.mi:.2f} ({interval})" if found.mi == found.mi else "–"


def finding(centre: Centre, law: Law) -> str:
    text = tr(
        "The intensities put the epicentre at longitude {lon:.2f}, latitude {lat:.2f}, in a 95 % "
        "region as large as a circle of radius {radius_km:.0f} km. {size} is {mi:.1f} (95 %: "
        "{mi_low:.1f} to {mi_high:.1f}).",
        lon=centre.lon,
        lat=centre.lat,
        radius_km=centre.more["radius_km"],
        size=law.size,
        mi=centre.mi,
        mi_low=centre.mi_low,
        mi_high=centre.mi_high,
    )
    if "apart_km" in centre.more:
        text += tr(
            " The given epicentre is {apart_km:.0f} km away.", apart_km=centre.more["apart_km"]
        )
    return text


def catalogue_finding(centres: Sequence[Centre]) -> str:
    located = sum(centre.mi == centre.mi for centre in centres)
    text = tr(
        "{located:,} of {count:,} earthquakes are located.", located=located, count=len(centres)
    )
    if apart := [km for c in centres if (km := c.more.get("apart_km", np.nan)) >= 0]:
        text += tr(
            " They lie a median of {median:.0f} km from the given epicentres.",
            median=np.median(apart),
        )
    return text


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
            "event",
            "points",
            "longitude",
            "latitude",
            tr("size (95 %)"),
            *titles[: len(more)],
            "law",
            "note",
        ),
        (
            (
                *(c.event_id, c.n, figures(c.lon), figures(c.lat), _size(c)),
                *(figures(c.more.get(name), pattern) for name, pattern in more.items()),
                *(c.law, c.warning),
            )
            for c in centres
        ),
    )


def location_report(
    page: Page, centres: Sequence[Centre], details: Sequence[Detail], depth_km: float
) -> None:
    if len(centres) == 1:
        page.lead(finding(centres[0], details[0].law))
    else:
        page.lead(catalogue_finding(centres))
        origins_table(page, centres)
    for detail in details:
        if detail.classic:
            _detail(page, detail, detail.classic, depth_km)
    brief = [detail for detail in details if not detail.classic]
    for start in range(0, len(brief), _SMALL_PLOTS):
        batch = brief[start : start + _SMALL_PLOTS]
        rows = -(-len(batch) // 4)
        caption = tr("Intensity against km from our epicentre, with the law ± σ.")
        with page.plot(caption, 4, rows, 1.9 * rows) as panels:
            for axes, detail in zip(panels, batch):
                _decay(axes, detail, depth_km)
                axes.set(xlabel="", ylabel="")
                axes.set_title(plots.literal(detail.event_id, 22), fontsize=8.5)
            for axes in panels[len(batch) :]:
                axes.set_visible(False)


def _decay(axes: Any, detail: Detail, depth_km: float) -> None:
    _, points, ours, _, law = detail
    km = distance_km(ours.lon, ours.lat, points.lon, points.lat).clip(plots.NEAREST_KM)
    plots.dots(axes, km, points.intensity)
    if detail.classic:
        plots.medians(axes, km, points.intensity)
    label = f"{law.id}, {law.size} {ours.mi:.1f}"
    plots.law_curve(axes, law, ours.mi, depth_km, km, colours.LINES[0], label)
    plots.log_axis(axes, sparse=not detail.classic)
    plots.degree_axis(axes, points.intensity)


def _detail(page: Page, detail: Detail, classic: Solution, depth_km: float) -> None:
    key, _, ours, _, law = detail
    page.cite(_SOURCE)
    page.heading(tr("Event {key}", key=key) if key else tr("Beside the classic solution"))
    page.table(
        (
            "method",
            "longitude",
            "latitude",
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
    with page.plot(caption, 2, height=3.9) as (left, right):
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

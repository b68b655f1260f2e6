"""The report on intensity maps."""

from __future__ import annotations

import numpy as np

from ...core.analysis.fields import Mapped
from ...core.analysis.shaking import Shaking, finding
from ...core.felt.intensity import roman
from ...core.felt.observations import DEGREES
from ...core.geometry.geodesy import destination
from ..references import WORDEN
from ..styles import colours
from ..translation import number, tr
from . import plots
from .page import Page, figures

_MOST_DETAILED, _MOST_OUTLIERS = 6, 30


def shaking_report(page: Page, shaking: Shaking) -> None:
    page.cite(WORDEN)
    found, mapped = shaking.outcomes, shaking.mapped
    if len(found) == 1:
        page.lead(finding(mapped[0]))
    else:
        page.lead(
            tr(
                "{count:,} of {total:,} earthquakes are mapped.",
                count=len(mapped),
                total=len(found),
            )
        )
        page.table(
            (tr("earthquake"), tr("points"), "I0", tr("from"), tr("to"), tr("note")),
            (
                (
                    page.earthquake(row.event_id),
                    row.n,
                    *(figures(v, ".1f") for v in (each.drawn.i0 if each else [None] * 3)),
                    row.warning,
                )
                for row, each in found
            ),
        )
    for each in sorted(mapped, key=lambda each: -len(each.quake.points))[:_MOST_DETAILED]:
        page.heading(
            page.earthquake(each.quake.key) if len(found) > 1 else tr("Decay with distance")
        )
        _decay(page, each)
        page.table(
            (tr("isoseismal"), tr("equal-area radius (km)"), tr("90 % from"), tr("to")),
            (
                (roman(k), *(number(km, ".1f") for km in each.drawn.radii[:, k - DEGREES[0]]))
                for k in each.drawn.degrees[::-1]
            ),
        )
        if each.outliers:
            page.paragraph(
                tr(
                    "{count:,} [count|outlier counts|outliers count] for less; the worst come "
                    "first.",
                    count=len(each.outliers),
                )
            )
            points, worst = each.quake.points, sorted(each.outliers, key=lambda o: -abs(o[2]))
            page.table(
                (tr("report"), tr("longitude"), tr("latitude"), tr("intensity"), tr("misfit (σ)")),
                (
                    (
                        name,
                        number(points.lon[k], ".3f"),
                        number(points.lat[k], ".3f"),
                        number(points.intensity[k], "g"),
                        number(z, "+.1f"),
                    )
                    for name, k, z in worst[:_MOST_OUTLIERS]
                ),
            )


def _decay(page: Page, mapped: Mapped) -> None:
    points, source = mapped.quake.points, mapped.quake.source
    if not len(points):
        return
    km = source.surface_km(points.lon, points.lat).clip(plots.NEAREST_KM)
    span = np.geomspace(km.min(), max(min(km.max(), mapped.field.reach_km), 1), 60)
    ring = destination(source.lon, source.lat, np.arange(0, 360, 15)[:, None], span)
    out = source.surface_km(*ring).mean(axis=0).clip(plots.NEAREST_KM)
    with page.plot(
        tr("The reports, and the map's mean around each distance."), name="decay"
    ) as axes:
        plots.dots(axes, km, points.intensity, label=tr("reports"))
        odd = list(mapped.field.outliers)
        if odd:
            axes.plot(
                km[odd], points.intensity[odd], "x", color=colours.LINES[1], label=tr("outliers")
            )
        axes.plot(
            out,
            mapped.field.sample(*ring)[0].mean(axis=0),
            color=colours.LINES[0],
            label=tr("the map"),
        )
        plots.log_axis(
            axes,
            tr("Distance from the rupture (km)" if source.rupture else "Epicentral distance (km)"),
        )
        plots.degree_axis(axes, points.intensity)
        plots.legend(axes)

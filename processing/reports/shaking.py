"""The report on intensity maps."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.geodesy import destination
from ...core.intensity import roman
from ...core.tendency.radii import DEGREES
from ..inputs.fields import Mapped
from ..inputs.quakes import Row
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page, figures

_MOST_DETAILED, _MOST_OUTLIERS = 6, 30
_VAGUE_I0 = 3.0  # degrees across its interval


def finding(mapped: Mapped) -> str:
    i0, low, high = mapped.drawn.i0
    text = tr(
        "The shaking at the epicentre, I0, is {i0:.1f} (90 %: {low:.1f} to {high:.1f}).",
        i0=i0,
        low=low,
        high=high,
    )
    if high - low > _VAGUE_I0 - (high >= 12):  # the scale's end cuts the interval short
        text = tr(
            "The reports cannot tell I0: it lies between {low:.1f} and {high:.1f} (90 %).",
            low=low,
            high=high,
        )
    if degrees := mapped.drawn.degrees:
        middle = degrees[len(degrees) // 2]
        km, least, most = mapped.drawn.radii[:, middle - DEGREES[0]]
        text += tr(
            " Degree {degree} reached about {km:.0f} km ({least:.0f} to {most:.0f}).",
            degree=roman(middle),
            km=km,
            least=least,
            most=most,
        )
        if mapped.quake.points.intensity.min() < degrees[0] - 0.5:
            text += tr(
                " No isoseismal below {degree} closes near the reports.", degree=roman(degrees[0])
            )
    if step := mapped.field.basin_step:
        text += tr(
            " Basins add {step:+.2f} ± {other_step:.2f} degrees.", step=step[0], other_step=step[1]
        )
    return text


def shaking_report(page: Page, found: Sequence[tuple[Row, Mapped | None]]) -> None:
    page.cite("Worden et al. (2018), on conditioning a field of shaking on observations")
    mapped = [each for _, each in found if each]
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
            ("earthquake", "points", "I0", "from", "to", "note"),
            (
                (
                    row.event_id,
                    row.n,
                    *(figures(v, ".1f") for v in (each.drawn.i0 if each else [None] * 3)),
                    row.warning,
                )
                for row, each in found
            ),
        )
    for each in sorted(mapped, key=lambda each: -len(each.quake.points))[:_MOST_DETAILED]:
        page.heading(each.quake.key if len(found) > 1 else tr("Decay with distance"))
        _decay(page, each)
        page.table(
            ("isoseismal", tr("equal-area radius (km)"), tr("90 % from"), "to"),
            (
                (roman(k), *(f"{km:.1f}" for km in each.drawn.radii[:, k - DEGREES[0]]))
                for k in each.drawn.degrees[::-1]
            ),
        )
        if each.outliers:
            page.paragraph(
                tr(
                    "{count:,} outliers count for less; the worst come first.",
                    count=len(each.outliers),
                )
            )
            points, worst = each.quake.points, sorted(each.outliers, key=lambda o: -abs(o[2]))
            page.table(
                ("report", "longitude", "latitude", "intensity", tr("misfit (σ)")),
                (
                    (
                        name,
                        f"{points.lon[k]:.3f}",
                        f"{points.lat[k]:.3f}",
                        f"{points.intensity[k]:g}",
                        f"{z:+.1f}",
                    )
                    for name, k, z in worst[:_MOST_OUTLIERS]
                ),
            )


def _decay(page: Page, mapped: Mapped) -> None:
    points, source = mapped.quake.points, mapped.quake.source
    km = source.surface_km(points.lon, points.lat).clip(plots.NEAREST_KM)
    span = np.geomspace(km.min(), max(min(km.max(), mapped.field.reach_km), 1), 60)
    ring = destination(source.lon, source.lat, np.arange(0, 360, 15)[:, None], span)
    out = source.surface_km(*ring).mean(axis=0).clip(plots.NEAREST_KM)
    with page.plot(tr("The reports, and the map's mean around each distance.")) as axes:
        plots.dots(axes, km, points.intensity, label="reports")
        odd = list(mapped.field.outliers)
        if odd:
            axes.plot(km[odd], points.intensity[odd], "x", color=colours.LINES[1], label="outliers")
        axes.plot(
            out,
            mapped.field.sample(*ring)[0].mean(axis=0),
            color=colours.LINES[0],
            label=tr("the map"),
        )
        plots.log_axis(
            axes,
            tr(
                "Distance from the {value} (km)", value="rupture" if source.rupture else "epicentre"
            ),
        )
        plots.degree_axis(axes, points.intensity)
        plots.legend(axes)

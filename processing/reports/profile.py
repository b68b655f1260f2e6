"""The report on a cross-section."""

from __future__ import annotations

import numpy as np

from ...core.surface.profile import Profile
from ..references import LE_GOFF
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page


def profile_report(page: Page, profile: Profile, values: np.ndarray, swath_km: float) -> None:
    page.cite(LE_GOFF)
    page.lead(profile.verdict())
    line, points = profile.line, profile.points
    page.paragraph(
        tr(
            "{count:,} points lie within {swath_km:g} km of a line {along_km:.1f} km long. Slope "
            "is the steepest at each place, over two cells of the DEM. The p-value is that of a "
            "trend with slope, allowing for the residuals' spatial correlation.",
            count=len(values),
            swath_km=swath_km / 2,
            along_km=line.along_km[-1],
        )
    )
    caption = tr(
        "The section. Lines are the kriged residual and the ground along it, "
        "dots are the points; basins are shaded."
    )
    with page.plot(caption, 1, 3, 6.2, sharex=True) as (top, middle, bottom):
        fills = [colours.residual(value) for value in values]
        top.scatter(points.along_km, values, 22, fills, edgecolors=colours.INK, linewidths=0.3)
        plots.zero_line(top)
        if profile.mapped is not None:
            top.plot(line.along_km, profile.mapped, color=colours.INK, linewidth=1)
        names = top.secondary_xaxis("top")
        names.set_xticks([km for km, _ in profile.towns])
        names.set_xticklabels(
            [plots.literal(name) for _, name in profile.towns], rotation=30, ha="left"
        )
        for end, bearing in enumerate((profile.bearing + 180, profile.bearing)):
            point = tr("N NE E SE S SW W NW").split()[round(bearing / 45) % 8]
            top.text(
                0.01 + 0.98 * end,
                0.96,
                point,
                ha=("left", "right")[end],
                va="top",
                weight="bold",
                transform=top.transAxes,
            )
        top.set_ylabel(tr("Residual"))
        for axes, name, label in (
            (middle, "elevation", tr("Elevation (m)")),
            (bottom, "slope", tr("Slope (°)")),
        ):
            axes.plot(line.along_km, getattr(line, name), color=colours.INK, linewidth=1)
            plots.dots(axes, points.along_km, getattr(points, name))
            axes.set_ylabel(label)
        shade = {"color": colours.BASIN, "alpha": 0.15, "linewidth": 0, "zorder": 0}
        for axes in (top, middle, bottom):
            across = axes.get_xaxis_transform()
            axes.fill_between(line.along_km, 0, 1, line.in_basin, transform=across, **shade)
        bottom.set(xlabel=tr("Distance along the line (km)"), xlim=(0, line.along_km[-1]))
    with page.plot(tr("Residual against the slope at each point."), height=3) as axes:
        for inside, colour, label in (
            (True, colours.BASIN, tr("in a basin")),
            (False, colours.GREY, "outside"),
        ):
            own = points.in_basin == inside
            named = label if own.any() and points.in_basin.any() else None
            plots.dots(axes, points.slope[own], values[own], colour, label=named)
        plots.zero_line(axes)
        plots.legend(axes)
        axes.set(xlabel=tr("Slope (°)"), ylabel=tr("Residual"))

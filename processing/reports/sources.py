"""The reports on a source's azimuth and on its depth."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.analysis.sources import Row
from ...core.sources.box import STRIKES, Box
from ...core.sources.depth import MAGNITUDES, Depth
from ..references import WELLS
from ..styles import colours
from ..translation import tr
from .page import Page, figures

_MOST_PLOTTED = 12


def box_finding(box: Box) -> str:
    if math.isnan(box.azimuth):
        return tr(
            "The intensities give no azimuth. The source is about {length_km:.0f} km long.",
            length_km=box.length_km,
        )
    return tr(
        "The source strikes {azimuth:.0f}° ± {az_err:.0f}° (90 %), and is about {length_km:.0f} "
        "km long.",
        azimuth=box.azimuth,
        az_err=box.az_err,
        length_km=box.length_km,
    )


def box_report(page: Page, found: Sequence[tuple[Row, Box | None]]) -> None:
    page.cite("Gasperini et al. (2010), for Boxer", WELLS)
    names = "azimuth", "az_err", "length_km", "width_km"
    if len(found) == 1 and found[0][1]:
        page.lead(box_finding(found[0][1]))
    page.table(
        (
            tr("earthquake"),
            tr("azimuth (°)"),
            "± (90 %)",
            tr("length (km)"),
            tr("width (km)"),
            tr("note"),
        ),
        (
            (row.event_id, *(figures(getattr(box, n, None), ".0f") for n in names), row.warning)
            for row, box in found
        ),
    )
    curves = [(row.event_id, box.chances) for row, box in found if box and box.chances is not None]
    for key, chances in curves[:_MOST_PLOTTED]:
        caption = f"{key}: " * bool(key) + tr(
            "The probability of each strike; dotted, knowing nothing."
        )
        with page.plot(caption, height=2.6) as axes:
            axes.fill_between(
                [*STRIKES, 180],
                100 * np.append(chances, chances[0]) / 5,
                color=colours.LINES[0],
                alpha=0.6,
                linewidth=0,
            )
            axes.axhline(100 / 180, color=colours.INK, linestyle=":")
            axes.set(
                xlim=(0, 180),
                ylim=(0, None),
                xlabel=tr("Strike (° from north)"),
                ylabel=tr("% a degree"),
            )


def depth_finding(found: Depth) -> str:
    return tr(
        "The depth is {depth_km:.0f} km (95 %: {depth_low:.0f} to {depth_high:.0f}), and the "
        "magnitude {mi:.1f} ({mi_low:.1f} to {mi_high:.1f}).",
        depth_km=found.depth_km,
        depth_low=found.depth_low,
        depth_high=found.depth_high,
        mi=found.mi,
        mi_low=found.mi_low,
        mi_high=found.mi_high,
    )


def depth_report(page: Page, found: Sequence[tuple[Row, Depth | None]]) -> None:
    page.cite("The method follows the program QUake-MD")
    names = "depth_km", "depth_low", "depth_high", "mi", "mi_low", "mi_high"
    if len(found) == 1 and found[0][1]:
        page.lead(depth_finding(found[0][1]))
    page.table(
        (
            tr("earthquake"),
            tr("depth (km)"),
            tr("from"),
            tr("to"),
            tr("magnitude"),
            tr("from"),
            tr("to"),
            tr("note"),
        ),
        (
            (row.event_id, *(figures(getattr(own, n, None), ".1f") for n in names), row.warning)
            for row, own in found
        ),
    )
    for key, own in [(row.event_id, own) for row, own in found if own][:_MOST_PLOTTED]:
        caption = tr("A deeper source must be larger. The shades hold 50, 80 and 95 %.")
        with page.plot(f"{key}: " * bool(key) + caption) as axes:
            ranked = np.sort(own.mass, axis=None)[::-1]
            levels = np.unique(
                [*ranked[np.searchsorted(np.cumsum(ranked), [0.95, 0.8, 0.5])], 1.01]
            )
            axes.contourf(
                MAGNITUDES,
                own.depths,
                own.mass,
                levels,
                colors=["#d5e6f1", "#8dbcd9", colours.LINES[0]],
            )
            axes.plot(own.mi, own.depth_km, "o", color="white", mec=colours.INK)
            axes.set(
                xlim=(own.mi_low - 0.4, own.mi_high + 0.4),
                ylim=(own.depths[-1], 0),
                xlabel=tr("Magnitude"),
                ylabel=tr("Depth (km)"),
            )

"""The report on earthquakes that were classified by their isoseismal radii."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.felt.intensity import roman
from ...core.felt.observations import DEGREES
from ...core.tendency.classify import TENDENCIES, TITLES, tendency_law
from ..references import LOPEZ_CASADO
from ..styles import colours
from ..translation import tr
from . import plots
from .page import Page

_SIZES, _LINES = (6, 8, 10), (":", "-", "--")


def radii_report(
    page: Page, tendency: Sequence[str | None], i0: np.ndarray, radii: np.ndarray
) -> None:
    """``radii`` has a row for each earthquake, and a column for each of ``DEGREES``."""
    page.cite(LOPEZ_CASADO)
    page.findings("by_radii")
    classes, drawn = np.array(tendency, dtype=object), radii > 0
    if not any(tendency):
        return
    span = np.geomspace(min(radii[drawn].min(), 2), 1.3 * max(radii[drawn].max(), 100), 200)
    drop = DEGREES - i0[:, None]
    lowest = min(np.nanmin(drop[drawn]), -4) - 0.7
    caption = tr(
        "The radii of each class's isoseismals, with its published law for three epicentral "
        "intensities. The last panel has the five laws for an I0 of VIII."
    )
    with page.plot(caption, 3, 2, 5.4, name="radii by class", sharex=True, sharey=True) as panels:
        for axes, name, colour in zip(panels, TENDENCIES, colours.TENDENCY):
            own, law = drawn & (classes == name)[:, None], tendency_law(name)
            axes.plot(radii[own], drop[own], "o", color=colour, ms=4.5, mec=colours.INK, mew=0.3)
            for size, line in zip(_SIZES, _LINES):
                degrees = law.predict(size, span)
                curve = np.where(degrees > 1, degrees - size, np.nan)
                axes.plot(span, curve, line, color=colours.INK, lw=1, label=f"I0 {roman(size)}")
            axes.set_title(f"{tr(TITLES[name])} ({np.count_nonzero(classes == name)})", fontsize=10)
            degrees = law.predict(8, span)
            curve = np.where(degrees > 1, degrees - 8, np.nan)
            panels[-1].plot(span, curve, color=colour, lw=2, label=tr(TITLES[name]))
        for k, axes in enumerate(panels):
            plots.log_axis(axes, tr("Radius (km)") if k > 2 else " ")
            axes.set(ylim=(lowest, 1.4), ylabel="" if k % 3 else "I − I0")
        for axes in (panels[0], panels[-1]):
            plots.legend(axes, loc="lower left")

"""The report on a map of attenuation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.base.messages import say
from ...core.catalogue.attenuation import SQUARE_KM, Attenuation
from ...core.tendency.classify import TITLES
from ...core.tendency.losses import tendency_losses
from ..references import LOPEZ_CASADO
from ..styles import colours
from ..translation import tr
from .page import Page, figures


class Losses(NamedTuple):
    """Degrees lost over the first 50 km: at each cell, with its error; and the ``usual``."""

    value: np.ndarray
    error: np.ndarray
    shown: np.ndarray
    usual: float


def finding(fit: Attenuation, losses: Losses) -> str:
    check = fit.check
    if not (check.is_sure and losses.shown.any()):
        return say(
            "Intensity falls by about {usual:.1f} degrees over the first 50 km (one earthquake's "
            "σ is {spread:.1f}), and is not shown to vary from place to place.",
            kind="attenuation",
            usual=losses.usual,
            spread=fit.spread,
        )
    least, most = np.quantile(losses.value[losses.shown], [0.05, 0.95])
    return say(
        "Over the first 50 km, intensity falls by {least:.1f} to {most:.1f} degrees, depending on "
        "the place. The map explains {skill:.1%} of the scatter about one law in earthquakes left "
        "out (95 % interval {low:.1%} to {high:.1%}).",
        kind="attenuation",
        least=least,
        most=most,
        **check.figures,
    )


def attenuation_report(page: Page, fit: Attenuation, losses: Losses) -> None:
    page.cite(LOPEZ_CASADO)
    page.findings("attenuation")
    page.paragraph(
        tr(
            "A checkerboard with squares of {km:g} km was planted on these same paths. The map is "
            "blank where under 30 % of it came back. What is shown is smoothed and drawn towards "
            "the mean, so true differences are larger.",
            km=SQUARE_KM,
        )
    )
    seen, predicted = fit.check.seen, fit.check.predicted
    rivals = (tr("one law"), seen), (tr("the map"), seen - predicted * fit.varies)
    page.table(
        (tr("earthquakes left out, each with its own level, predicted by"), tr("rms error")),
        ((name, figures(float(np.sqrt(np.mean(errors**2))), ".3f")) for name, errors in rivals),
    )
    if not losses.shown.any():
        return
    caption = tr(
        "The map's values, and where López Casado's five tendencies fall for an I0 of VIII."
    )
    with page.plot(caption, height=2.8, name="tendencies") as axes:
        axes.hist(losses.value[losses.shown], np.arange(0, 6.01, 0.1), color=colours.LINES[0])
        for title, loss in zip(TITLES.values(), tendency_losses()):
            axes.axvline(loss, color=colours.INK, linewidth=0.8, linestyle=":")
            axes.annotate(
                tr(title),
                (loss, 1.01),
                xycoords=axes.get_xaxis_transform(),
                ha="center",
                fontsize=8.5,
            )
        axes.set(xlabel=tr("Degrees lost over the first 50 km"), ylabel=tr("Cells"))

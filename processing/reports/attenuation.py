"""The report on a map of attenuation."""

from __future__ import annotations

import numpy as np

from ...core.analysis.attenuation import Losses
from ...core.catalogue.attenuation import SQUARE_KM, Attenuation
from ...core.tendency.classify import TITLES
from ...core.tendency.losses import tendency_losses
from ..references import LOPEZ_CASADO
from ..styles import colours
from ..translation import tr
from .page import Page, figures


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

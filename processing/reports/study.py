"""The one report of a study."""

from __future__ import annotations

import os
import shlex
from collections.abc import Sequence
from pathlib import Path

from ... import __version__
from ..job import Job
from ..layers.metadata import settings
from ..printing.captions import event_name
from ..study.figures import Figure
from ..study.folder import PICTURES
from ..study.steps import Steps
from .page import LOPEZ_CASADO, Page

_WORDEN = "Worden et al. (2018), on conditioning a field of shaking on observations"
# What each algorithm did, and the source of its method.
_METHODS = {
    "aggregatewitnesses": ("Single witnesses were averaged in cells of 5 km.", ""),
    "intensitymap": (
        "The intensity field is the law, with the earthquake's own level and decay, plus a "
        "correlated field kriged from the reports, after Worden et al. (2018); isoseismals are its "
        "contours at the half degree.",
        _WORDEN,
    ),
    "maximumintensity": (
        "Each earthquake's field was conditioned on its reports, after Worden et al. (2018), and "
        "the greatest was kept at each place.",
        _WORDEN,
    ),
    "locate": (
        "Epicentres are the spatial medians of a Bayesian grid search, with each earthquake's "
        "level, slope and spatially correlated errors integrated out.",
        "",
    ),
    "bakunwentworth": (
        "rms[MI] follows Bakun and Wentworth (1997), with their distance weights and 1,000 "
        "bootstrap resamples.",
        "Bakun and Wentworth (1997), for rms[MI]",
    ),
    "interpolateresiduals": (
        "Residuals from the law were kriged after removing each earthquake's level and decay. Any "
        "basins were tested by generalised least squares under the fitted variogram, with Holm's "
        "correction.",
        "",
    ),
    "tendencyfrompoints": (
        "The probabilities of the five attenuation tendencies of López Casado et al. (2000) allow "
        "for the doubt in I0.",
        LOPEZ_CASADO,
    ),
    "regionalise": (
        "Regions come from a Gaussian kernel that follows the density of epicentres, chosen by "
        "leave-one-out skill.",
        "",
    ),
}


def command(job: Job, folder: Path) -> str:
    """The command line that repeats a study."""
    words, used = ["python", "-m", "macroseis", "run", "study"], settings(job)
    for name in filter(job.given, used):
        definition, values = job.definition(name), [used[name]]
        if definition.type() == "file":
            given = job.parameters[name]
            values = [
                os.path.abspath(each)
                for each in (given if isinstance(given, list) else [job.text(name)])
            ]
        elif name in job.input_names:
            layer = job.algorithm.parameterAsLayer(job.parameters, name, job.context)
            stored = Path(layer.source().partition("|")[0]).is_file()
            values = [layer.source() if stored else f"<save the layer {layer.name()}>"]
        elif definition.type() == "string":
            values = [job.text(name)]
        if job.text(name) != str(definition.defaultValue()):
            words += [f"{name}={value}" for value in values]
    return shlex.join([*words, f"OUTPUT={folder}"])


def study_report(page: Page, steps: Steps, figures: Sequence[Figure], folder: Path) -> None:
    record, pictures = steps.job.provenance, steps.folder / PICTURES
    count = record.event.get("count", 1)
    subject = f"{count:,} earthquakes" if count > 1 else "an earthquake"
    page.title = f"Study of {event_name(record.event) or subject}"
    for finding in record.findings or ["These data give no result. The reasons follow."]:
        page.lead(finding)
    for figure in figures:
        page.heading(figure.title)
        page.picture((pictures / f"{figure.stem}.png").read_bytes(), figure.meaning)
    page.heading("Tables and plots")
    for title, report in steps.reports.items():
        page.fold(title, report)
    methods = [_METHODS[name] for name in dict.fromkeys(steps.done) if name in _METHODS]
    page.heading("Methods")
    page.paragraph(
        " ".join(
            [
                f"The data were analysed with Macroseis {__version__}.",
                *(text for text, _ in methods),
            ]
        )
    )
    page.cite(*(source for _, source in methods if source))
    page.closing("To repeat this study", command(steps.job, folder))

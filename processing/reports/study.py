"""The one report of a study."""

from __future__ import annotations

import os
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QBuffer, Qt
from qgis.PyQt.QtGui import QImage

from ... import __version__
from ...core.analysis.analysis import Analysis
from ...core.analysis.books import Books
from ...core.analysis.head import answers
from ...core.analysis.register import STEPS
from ...core.base.messages import joined, listing, say
from ...core.base.parallel import in_parallel
from ..job import Job
from ..layers.metadata import settings
from ..printing.captions import event_name
from ..references import BAKUN, LE_GOFF, LOPEZ_CASADO, WORDEN
from ..study.contents import Contents
from ..study.figures import Printed, is_blank
from ..study.folder import PICTURES
from ..threads import spare_thread
from ..translation import tr
from .head import write_head
from .page import Page

_REPORT_PIXELS = 1400
# What each algorithm did, and the source of its method.
_METHODS = {
    "aggregatewitnesses": ("Single witnesses were averaged in cells of 5 km.", ""),
    "intensitymap": (
        "The intensity field is the law, with the earthquake's own level and decay, plus a "
        "correlated field kriged from the reports, after Worden et al. (2018); isoseismals are its "
        "contours at the half degree.",
        WORDEN,
    ),
    "maximumintensity": (
        (
            "Each earthquake's field was conditioned on its reports, after Worden et al. (2018). "
            "The greatest was kept at each place, and raised to what that place reported."
        ),
        WORDEN,
    ),
    "placehistory": (
        "Undocumented intensities were read from each earthquake's own field.",
        "",
    ),
    "attenuationmap": (
        (
            "Attenuation was fitted along the paths, beside each earthquake's own level and "
            "decay, and checked on sequences left out and by a checkerboard."
        ),
        "",
    ),
    "classifytendency": (
        (
            "Equal-area radii of isoseismals were classified by the rule of López Casado et al. "
            "(2000)."
        ),
        LOPEZ_CASADO,
    ),
    "locate": (
        "Epicentres are the spatial medians of a Bayesian grid search, with each earthquake's "
        "level, slope and spatially correlated errors integrated out.",
        "",
    ),
    "bakunwentworth": (
        "rms[MI] follows Bakun and Wentworth (1997), with their distance weights. Its confidence "
        "contours are those that enclose 50, 80 and 95 % of the epicentre's probability.",
        BAKUN,
    ),
    "rankfaults": (
        "Faults were ranked by sliding ruptures of each likely size along them, against ruptures "
        "anywhere else, under the law of Allen et al. (2012) in distance from the rupture.",
        "",
    ),
    "interpolateresiduals": (
        (
            "Residuals from the law were mapped after removing each earthquake's level and decay: "
            "by kriging for one earthquake, and for several by a mixed model that tells the "
            "ground from each one's own patches. Any basins or units were tested by generalised "
            "least squares, with Holm's correction."
        ),
        "",
    ),
    "plain_map": (
        "Residuals from the law were kriged as they stand, as in Le Goff et al. (2014). Any basins "
        "or units were tested beside each earthquake's own decay, by generalised least squares "
        "with Holm's correction.",
        LE_GOFF,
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
        if definition.type() == "file" or os.path.isfile(str(job.parameters[name])):
            given = job.parameters[name]
            values = list(map(os.path.abspath, given if isinstance(given, list) else [given]))
        elif name in job.input_names:
            layer = job.algorithm.parameterAsLayer(job.parameters, name, job.context)
            stored = Path(layer.source().partition("|")[0]).is_file()
            values = [layer.source() if stored else f"<save the layer {layer.name()}>"]
        elif definition.type() == "string":
            values = [job.text(name)]
        if job.text(name) != str(definition.defaultValue()):
            words += [f"{name}={value}" for value in values]
    return shlex.join([*words, f"OUTPUT={folder}"])


def _for_the_screen(file: Path) -> tuple[bytes, str]:
    """A figure made small enough for a report to be sent by mail, and its format."""
    image = QImage(str(file))
    with spare_thread():
        image = image.scaledToWidth(
            min(image.width(), _REPORT_PIXELS), Qt.TransformationMode.SmoothTransformation
        )
        for kind in ("jpeg", "png"):  # not every Qt writes JPEG
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            if image.save(buffer, kind, 88):
                break
    return bytes(buffer.data()), kind


class Changes(NamedTuple):
    """The edits since the import; the settings that have changed since the last run; and each
    question's title and findings, before and now."""

    edits: Sequence[str]
    settings: Sequence[str]
    before: Sequence[Sequence[str]]
    now: Sequence[Sequence[str]]


def _changes(page: Page, changes: Changes) -> None:
    page.heading(tr("What has changed"))
    page.paragraph(
        joined(changes.edits) or say("No report or origin is known to have been edited.")
    )
    if changes.settings:
        page.paragraph(joined(changes.settings))
    pairs = [(old, new) for old, new in zip(changes.before, changes.now) if list(old) != list(new)]
    if pairs:
        page.table(
            (tr("question"), tr("before"), tr("now")),
            (
                (
                    new[0],
                    *(joined(m for m in a[1:] if m not in b) for a, b in ((old, new), (new, old))),
                )
                for old, new in pairs
            ),
            prose=True,
        )
    elif changes.before:
        page.paragraph(tr("The answers are as they were."))


def _account(page: Page, analysis: Analysis) -> None:
    def why(books: Books) -> str:
        reasons = ((count, reason) for reason, count in books.set_aside.most_common() if count)
        each = (say("{count:,}: {reason}", count=count, reason=text) for count, text in reasons)
        return listing(each, 5).changed(kind="")

    if books := list(analysis.books()):
        page.heading(tr("What became of the rows"))
        page.table(
            (tr("step"), tr("rows read"), tr("used"), tr("set aside"), tr("note")),
            (
                (tr(title), own.read, own.used, sum(own.set_aside.values()), why(own))
                for title, own in books
            ),
        )


def _methods_used(analysis: Analysis) -> list[str]:
    """The algorithms of the steps that gave a result."""
    steps = [step for step in analysis.plan if analysis.outcome(step).result is not None]
    if "tendency" in steps and not any(analysis.table("tendency")["tendency"]):
        steps.remove("tendency")
    return list(dict.fromkeys(STEPS[step].algorithm for step in steps))


def study_report(
    page: Page,
    contents: Contents,
    figures: Sequence[Printed],
    parts: Mapping[str, Page],
    folder: Path,
    changes: Changes | None = None,
) -> None:
    job, analysis = contents.job, contents.analysis
    record, pictures = job.provenance, contents.folder / PICTURES
    if (count := record.event.get("count", 1)) > 1:
        page.title = tr("Study of {count:,} earthquakes", count=count)
    elif name := event_name(record.event):
        page.title = name
    else:
        page.title = tr("Study of an earthquake")
    write_head(page, answers(analysis))
    if changes:
        _changes(page, changes)
    if (kept := contents.draft.at_stake()).copy:
        page.paragraph(replace(kept, copy=Path(kept.copy.name)).told())
    small = in_parallel(_for_the_screen, [pictures / f"{figure.stem}.png" for figure in figures])
    for figure, (image, kind) in zip(figures, small):
        page.heading(tr(figure.title))
        page.picture(image, figure.caption.strip(), kind, captioned=not job.flag("CAPTIONED"))
    if is_blank(analysis, "attenuation"):
        page.heading(tr("How fast intensity decays"))
        page.paragraph(
            tr("Attenuation is not shown to vary from place to place, so it has no map.")
        )
    _account(page, analysis)
    if parts:
        page.heading(tr("Tables and plots"))
    for title, report in parts.items():
        page.fold(tr(title), report, is_open=title in ("Histories", "Tendency from radii"))
    done = {"interpolateresiduals": "plain_map"} if not job.flag("REMOVE_TREND") else {}
    methods = [_METHODS[done.get(n, n)] for n in _methods_used(analysis) if n in _METHODS]
    page.heading(tr("Methods"))
    opening = tr("The data were analysed with Macroseis {version}.", version=__version__)
    page.paragraph(" ".join([opening, *(tr(text) for text, _ in methods)]))
    if changes and changes.edits:
        page.paragraph(joined([say("The data were edited after their import."), *changes.edits]))
    page.cite(*(source for _, source in methods if source))
    update = shlex.join(["python", "-m", "macroseis", "update", str(folder)])
    page.closing(tr("To repeat this study"), update if changes else command(job, folder))

"""A whole study as a draft: its tables, its figures, its report and what it remembers."""

from __future__ import annotations

import shutil
from pathlib import Path

from ...core.base.errors import InputError
from ...core.base.files import require_room, write_text
from ...core.base.messages import from_record, joined, listing, say, to_record
from ..compat import plain
from ..job import Job
from ..reports.head import head_answers
from ..reports.page import Page
from ..reports.study import Changes, study_report
from ..threads import in_pieces
from ..translation import tr
from . import edits, recipe
from . import folder as home
from .figures import assemble
from .looks import Looks
from .memory import Memory, remember
from .steps import Steps

EARLIER = "earlier.gpkg"
"""In an update's scratch folder."""
# The tables whose records hold the findings, in the order in which they are told.
_TELLING = (
    *(
        "radii",
        "maximum",
        "centre",
        "classic_centre",
        "residual_bands",
        "residuals_with_dem",
        "residuals_with_slope",
        "tendency",
    ),
    *("regions", "residuals", "points", "attenuation", "histories"),
    *("drawn_tendency", "listed_tendency"),
)
_IMPORTERS = {"importintensities", "importevents", "importruptures"}


def _derived(steps: Steps) -> list[str]:
    return [table for table in steps.made if table not in edits.SOURCES]


def _has_degrees(steps: Steps) -> bool:
    """A report or two give no other map, but are one themselves."""
    points = steps.layer("points") if "points" in steps.made else None
    return points is not None and bool(
        plain(points.maximumValue(points.fields().lookupField("intensity")))
    )


def write_study(steps: Steps, folder: Path, earlier: Memory | None = None) -> None:
    """Make the draft of a study that is to stand in a folder, or to update an ``earlier`` one."""
    several, record = recipe.follow(steps), steps.job.provenance
    pictures = steps.folder / home.PICTURES
    record.event = {}
    for table in filter(steps.made.__contains__, _TELLING):
        record.inherit(steps.record(table))
    if steps.job.given("NOTE"):
        record.credits.append(steps.job.text("NOTE"))
    if set(steps.done) <= _IMPORTERS and not _has_degrees(steps):
        causes = [*steps.skipped.values(), *record.warnings]
        raise InputError.saying("These data give no map. {cause}", cause=joined(causes[:1]))
    steps.job.feedback.setProgressText(tr("Figures"))
    memory = remember(steps.job, steps.folder)
    looks = Looks(folder, steps.folder, steps.scratch) if earlier else None
    if earlier and (
        lost := edits.carry_fields(steps.scratch / EARLIER, steps.package, _derived(steps))
    ):
        steps.job.warn(
            say(
                "Some rows that had your {names} are no longer there.",
                kind="lost_fields",
                names=listing(lost),
            )
        )
    figures = in_pieces(assemble(steps, several, looks), steps.job.feedback.isCanceled)
    record.warnings[:0] = [
        say("{title}: not done. {why}", title=say(title), why=why)
        for title, why in steps.skipped.items()
    ]
    for stem, plot in steps.plots.items():
        shutil.move(plot, pictures / f"{home.PLOT_PREFIX}{stem}.svg")
    page = Page(steps.job)
    memory.answers = [to_record(own) for own in head_answers(steps)]
    memory.imported, memory.digests = edits.imported(steps.package), edits.digests(steps.package)
    changes = None
    if earlier:
        memory.imported.update({t: own for t, own in earlier.imported.items() if t in steps.kept})
        memory.digests.update(dict.fromkeys(steps.edited, "edited"))
        done = list(edits.edits(memory.imported, steps.package, steps.reports_filter))
        changes = Changes(done, from_record(earlier.answers), head_answers(steps))
        steps.job.info(*done)
    study_report(page, steps, figures, folder, changes)
    memory.write(steps.folder)
    write_text(steps.folder / home.REPORT, page.html())
    require_room(steps.folder)


def announce(job: Job, folder: Path) -> None:
    paths = {"OUTPUT": folder, "HTML": folder / home.REPORT, "PROJECT": folder / home.PROJECT}
    job.results.update({name: str(path) for name, path in paths.items()})
    job.info(
        say(
            "Read {html}, and open {project} for the layers and layouts.",
            html=paths["HTML"],
            project=paths["PROJECT"],
        )
    )

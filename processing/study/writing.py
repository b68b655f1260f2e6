"""A whole study as a draft: its tables, its figures, its report and what it remembers."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ...core.analysis.analysis import Analysis
from ...core.analysis.felt import degree
from ...core.analysis.head import answers
from ...core.analysis.register import STEPS, TABLES
from ...core.base.errors import InputError
from ...core.base.files import require_room, write_text
from ...core.base.messages import joined, say, to_record
from ..job import Job
from ..reports.attenuation import attenuation_report
from ..reports.faults import faults_report
from ..reports.history import history_report
from ..reports.location import location_report
from ..reports.page import Page
from ..reports.radii import radii_report
from ..reports.regions import regions_report
from ..reports.sensitivity import sensitivity_report
from ..reports.shaking import shaking_report
from ..reports.study import study_report
from ..reports.surface import surface_report
from ..threads import in_pieces
from ..translation import tr
from . import folder as home
from .added_fields import carry_fields
from .changes import Earlier
from .contents import Contents
from .edits import snapshots
from .figures import assemble, not_done
from .looks import Looks
from .memory import Memory, remember
from .paper_tables import write_paper_tables
from .redrawn import units_record

# The tables whose records hold the findings, in the order in which they are told.
_TELLING = (
    *(
        "radii",
        "maximum",
        "centre",
        "classic_centre",
        "faults",
        "residual_bands",
        "residuals_with_dem",
        "residuals_with_slope",
        "tendency",
    ),
    *("regions", "residuals", "points", "attenuation", "histories"),
    *("drawn_tendency", "listed_tendency"),
)
_PARTS: dict[str, Callable[[Page, Any], None]] = {
    "location": location_report,
    "histories": lambda page, step: history_report(page, step.places, step.entries),
    "attenuation": lambda page, step: attenuation_report(page, step.fit, step.losses),
    "shaking": shaking_report,
    "faults": faults_report,
    "sensitivity": sensitivity_report,
    "ground": surface_report,
    **dict.fromkeys(("elevation", "slope"), partial(surface_report, with_basins=False)),
    **dict.fromkeys(
        ("listed_tendency", "drawn_tendency"),
        lambda page, step: radii_report(page, step.tendencies, step.i0, step.radii),
    ),
    "regions": lambda page, step: regions_report(page, *step.details),
}
"""By its step, what fills each folded part of the report."""


def _work_out(job: Job, analysis: Analysis) -> None:
    """A step that cannot be done costs only itself."""
    for step in analysis.plan:
        job.feedback.setProgressText(tr(STEPS[step].title))
        error = analysis.outcome(step).error
        # What the user asked to test is never dropped in silence: a mistake there ends the study.
        if step == "ground" and isinstance(error, InputError):
            raise error
        job.titles.update(analysis.outcome(step).work.titles)
    skipped = [not_done(title, why) for title, why in analysis.skipped().items()]
    job.warn(*skipped)
    points = analysis.reports.points
    has_degrees = points is not None and (points.numbers("intensity", degree) > 0).any()
    if not has_degrees and all(TABLES[name].is_data for name in analysis.names()):
        causes = [*analysis.skipped().values(), *analysis.record("points").warnings]
        raise InputError.saying("These data give no map. {cause}", cause=joined(causes[:1]))


def _parts(job: Job, analysis: Analysis, pictures: Path) -> dict[str, Page]:
    """By their titles. Their plots are written among the figures."""
    parts = {}
    for step in filter(_PARTS.__contains__, analysis.plan):
        if (result := analysis.outcome(step).result) is not None:
            title = STEPS[step].title
            parts[title] = Page(job, with_vectors=True)
            _PARTS[step](parts[title], result)
            for number, (shows, image) in enumerate(parts[title].vectors, 1):
                stem = re.sub(r"\W+", "_", f"{title} {shows or number}".lower())
                (pictures / f"{home.PLOT_PREFIX}{stem}.svg").write_bytes(image)
    return parts


def write_study(contents: Contents, folder: Path, earlier: Earlier | None = None) -> None:
    """Make the draft of a study that is to stand in a folder, or to update an ``earlier`` one."""
    job, analysis, draft = contents.job, contents.analysis, contents.draft
    _work_out(job, analysis)
    contents.write()
    write_paper_tables(analysis, draft.path, job.words)
    record = job.provenance
    record.event = {}
    for table in _TELLING:
        record.inherit(analysis.record(table))
    if job.given("NOTE"):
        record.credits.append(job.text("NOTE"))
    parts = _parts(job, analysis, draft.path / home.PICTURES)
    job.feedback.setProgressText(tr("Figures"))
    memory = remember(job, draft.path)
    if earlier:
        draft.lost += carry_fields(contents.tables, contents.package, contents.results)
    looks = Looks(folder, contents) if earlier else None
    figures = in_pieces(assemble(contents, looks), job.feedback.isCanceled)
    _note_results(memory, contents)
    changes = earlier.changes(memory, contents) if earlier else None
    job.info(*[*changes.edits, *changes.settings] if changes else ())
    page = Page(job)
    study_report(page, contents, figures, parts, folder, changes)
    memory.write(draft.path)
    write_text(draft.path / home.REPORT, page.html())
    require_room(draft.path)


def _note_results(memory: Memory, contents: Contents) -> None:
    analysis, tables = contents.analysis, contents.tables
    answered = [[say(answer.question.title), *answer.findings] for answer in answers(analysis)]
    memory.answers, memory.units = to_record(answered), units_record(analysis)
    used = (analysis.record(name).laws for name in ("centre", "residuals"))
    memory.laws = sorted({law.id for laws in used for law in laws})
    memory.tables = tables.ledger()
    memory.variants = list(map(dict, analysis.settings.variants))
    memory.imported = snapshots(contents.package, tables, memory.tables)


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

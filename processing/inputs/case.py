"""An algorithm's parameters as the data and the settings of an analysis."""

from __future__ import annotations

from dataclasses import fields
from typing import Any, Callable

from ...core.analysis.settings import USUAL_FIELDS, Settings
from ...core.analysis.table import Table
from ...core.analysis.work import Case, Work
from ...core.model.size_prior import SizePrior, parse_prior
from ..job import Job
from ..layers.reading import is_empty, read_points
from ..parameters import is_optional
from .areas import read_bounds
from .corrections import read_corrections
from .covariate import read_quantity
from .events import read_epicentre, read_origins
from .law import given_law
from .masks import read_mask
from .ruptures import read_ruptures


def _read_prior(job: Job) -> SizePrior | None:
    prior = parse_prior(job.text("SIZE_PRIOR"))
    job.say_if_two("SIZE_PRIOR")
    return prior


_READERS: dict[str, Callable[[Job], Any]] = {
    "LAW": given_law,
    "SIZE_PRIOR": _read_prior,
    "EPICENTRE": read_epicentre,
    "CORRECTIONS": read_corrections,
    "EXTENT": read_bounds,
    "MASK": read_mask,
    "COVARIATE": lambda job: read_quantity(job, "COVARIATE"),
    "RMS_LEVELS": lambda job: job.numbers("RMS_LEVELS"),
    "MI_LEVELS": lambda job: job.numbers("MI_LEVELS"),
}


def read_settings(job: Job, **given: Any) -> Settings:
    """Each setting is the parameter of its name, where the algorithm has one."""
    values = dict(given)
    for name in (each.name.upper() for each in fields(Settings) if each.name not in given):
        definition = job.definition(name)
        if definition is None or name == "LAWS":  # which means something else in each algorithm
            continue
        if name in _READERS:
            values[name.lower()] = _READERS[name](job)
        elif definition.type() == "number" and (job.given(name) or definition.defaultValue()):
            values[name.lower()] = job.number(name)
        elif definition.type() in ("boolean", "enum", "string"):
            read = {"boolean": job.flag, "enum": job.choice, "string": job.text}[definition.type()]
            values[name.lower()] = read(name)
    wishes = {name: job.wish(name)[0] for name in USUAL_FIELDS if job.definition(name)}
    return Settings({name: wish for name, wish in wishes.items() if wish is not None}, **values)


def _read_reports(job: Job) -> Table | None:
    definition = job.definition("POINTS")
    if definition is None:
        return None
    if is_optional(definition) and (not job.given("POINTS") or is_empty(job, "POINTS")):
        return None
    return read_points(job, "POINTS", job.progress(0, 4))


def begin(job: Job, points: Table | None = None, **settings: Any) -> Work:
    """The job as a step of an analysis, whose findings are the job's own."""
    data = points or _read_reports(job), read_origins(job), read_ruptures(job)
    case = Case(*data, read_settings(job, **settings), job.titles)
    work = Work(case, job, job.source, job.report)
    work.provenance, work.books, work.results = job.provenance, job.books, job.results
    return work

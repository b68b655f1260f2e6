"""A study made again from its own tables, as the user has left them."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingContext

from ...core.analysis.reports import Reports
from ...core.analysis.table import Table
from ...core.base.errors import InputError
from ...core.base.messages import kind_of, option, say
from ...core.folders.draft import Draft
from ...core.folders.record import digests_of
from ..inputs.ruptures import with_depths
from ..job import Job
from ..layers.containers import close_files, copy_layer, drop_table, tables_in
from ..layers.metadata import provenance_of
from ..layers.reading import as_points, features_of, with_shapes
from ..layers.stored_styles import open_layer
from ..threads import on_main_thread
from ..translation import speaking
from . import edits, sources
from .contents import Contents
from .folder import PACKAGE, PROJECT
from .looks import reports_filter
from .memory import AS_WRITTEN, Memory, recall
from .open_project import save_work
from .writing import EARLIER, write_study

_DERIVED = (
    "cells centre confidence maximum reported histories attenuation isoseismals outlines radii "
    "classic_centre classic_confidence rms_contours mi_contours residuals residual_bands "
    "residuals_mapped sites stack basins geology residuals_with_dem residuals_with_slope "
    "tendency regions weak_support "
    "drawn_radii drawn_tendency listed_tendency tendencies labels labels_close_up land"
)
_NEW_DATA = ("INPUT", "FOLDER", "POINTS")
_RIVALS = {"LAW": ("LAW_FILE",), "UNITS": ("BASINS",), "BASINS": ("UNITS",)}


def _parameters(
    job: Job, memory: Memory, folder: Path, scratch: Path, edited: set[str]
) -> dict[str, Any]:
    """The study's own, and over them those that are to change."""
    changes = {
        name: job.parameters[name]
        for name in job.parameters
        if job.definition(name) and job.given(name)
    }
    values = memory.parameters(folder)
    for name in (rival for own in changes for rival in _RIVALS.get(own, ())):
        values.pop(name, None)
    if "BASINS" in changes:  # which may lack the old ones' fields
        values = {
            k: v for k, v in values.items() if k not in ("NAME_FIELD", "UNIT_FIELD", "REFERENCE")
        }
    lost = [
        n for n in memory.files if n in values and not Path(values[n].partition("|")[0]).exists()
    ]
    has_basins = "basins" in tables_in(scratch / EARLIER) and "UNIT_FIELD" not in values
    if has_basins and ("basins" in edited or "BASINS" in lost) and "UNITS" not in values:
        values["BASINS"], lost = _redrawn(scratch), [name for name in lost if name != "BASINS"]
    if missing := next((name for name in lost if name not in changes), None):
        raise InputError.saying(
            "The study was made with {path}, which is not there.",
            remedy="Give it in {name}.",
            path=values[missing],
            name=option(missing),
        )
    if not any(map(job.given, _NEW_DATA)):
        job.refuse_without("INPUT", *(n for n in sources.READING if not job.given("EVENTS")))
    if "EPICENTRE" not in changes and (
        mark := edits.moved_mark(memory.imported, scratch / EARLIER)
    ):
        values["EPICENTRE"] = "{},{} [EPSG:4326]".format(*mark)
    return {**values, **changes}


def _redrawn(scratch: Path) -> str:
    """The study's own layer of basins, without the results."""
    layer = open_layer(f"{scratch / EARLIER}|layername=basins")
    copy_layer(layer, scratch / "basins.gpkg", "basins")
    copy = open_layer(scratch / "basins.gpkg")
    first = copy.fields().lookupField("n")
    copy.dataProvider().deleteAttributes(list(range(first, len(copy.fields()))) * (first > 0))
    return str(scratch / "basins.gpkg")


def _kept_reports(job: Job, package: Path, reports_filter: str) -> Reports:
    """The study's own tables of data, as the user has left them."""
    present = tables_in(package)

    def table(name: str, placed: Callable[[Job, Table], Table] = as_points) -> Table | None:
        if name not in present:
            return None
        layer = job.hold(open_layer(f"{package}|layername={name}"))
        layer.loadDefaultMetadata()
        if name == "points":
            layer.setSubsetString(reports_filter)
        return placed(job, features_of(layer).table(record=provenance_of(layer)))

    return Reports(
        points=table("points"),
        origins=table("earthquakes"),
        ruptures=table("ruptures", with_depths),
        isoseismals=table("drawn", with_shapes),
        radii=table("listed_radii"),
        rejected=table("rejected", lambda _, rows: rows),
    )


def _contents(job: Job, draft: Draft, is_new_data: bool, where: str, edited: set[str]) -> Contents:
    """The draft's GeoPackage is the earlier one, less what is to be made again."""
    for package in (draft.scratch / EARLIER, draft.path / PACKAGE):
        edits.adopt_new_reports(package)
    kept = None if is_new_data else _kept_reports(job, draft.scratch / EARLIER, where)
    analysis = sources.analysis_of(job, sources.read_reports(job, draft.scratch, kept))
    contents = Contents(job, analysis, draft.path, draft.scratch)
    contents.edited = edited - {"basins"}
    if kept:
        contents.kept = {name for name in edits.SOURCES if analysis.has(name)}
        if analysis.reports.origins is not kept.origins:
            contents.kept.discard("earthquakes")
        if analysis.reports.ruptures is not kept.ruptures:
            contents.kept.discard("ruptures")
    dropped = {*_DERIVED.split(), *edits.SOURCES} - contents.kept - contents.edited
    for table in tables_in(contents.package):
        if table in dropped or table.startswith("mark_"):
            drop_table(contents.package, table)
    return contents


def update(job: Job, study: Any, folder: Path, draft: Draft) -> None:
    """``study`` is that algorithm, and ``job`` has the parameters that are to change."""
    on_main_thread(
        lambda: len(save_work(folder / PROJECT, [folder / PACKAGE])), job.feedback.isCanceled
    )
    memory, is_new_data = recall(folder, study.parameterDefinition), any(map(job.given, _NEW_DATA))
    if (folder / AS_WRITTEN).exists() and not is_new_data:
        draft.carried = digests_of(folder, (PACKAGE, PROJECT))
    for copy in (draft.scratch / EARLIER, draft.path / PACKAGE):
        edits.copy_package(folder / PACKAGE, copy)
    now = edits.digests(draft.path / PACKAGE)
    edited = {table for table, own in now.items() if memory.digests.get(table, own) != own}
    context = job.hold(QgsProcessingContext())
    context.copyThreadSafeSettings(job.context)
    values = _parameters(job, memory, folder, draft.scratch, edited)
    for name in filter(job.given, values):  # a layer that only the caller's context knows
        if job.definition(name) and isinstance(values[name], str):
            values[name] = job.context.temporaryLayerStore().mapLayer(values[name]) or values[name]
    own = Job(study, values, context, job.feedback)
    own.words, own.held, where = job.words, job.held, reports_filter(folder)
    memory.imported = memory.imported or edits.imported(draft.path / PACKAGE)
    try:
        with speaking(own.choice("LANGUAGE")):
            if is_new_data:
                sources.protect_inputs(own)
            write_study(_contents(own, draft, is_new_data, where, edited), folder, memory, where)
    finally:
        close_files(context)
    if "lost_fields" in map(kind_of, own.provenance.warnings):
        draft.carried = {}
    job.info(say("The study is updated."))

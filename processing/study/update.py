"""A study made again from its own tables, as the user has left them.

Each thing of the user's is used, or carried over, or else named in the draft's ``lost``, for which
the earlier study is kept in a copy.
"""

from __future__ import annotations

from dataclasses import fields
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingContext

from ...core.analysis.edited import as_edited
from ...core.analysis.register import TABLES
from ...core.analysis.reports import Reports
from ...core.analysis.sensitivity import Variant
from ...core.analysis.table import Table
from ...core.base.errors import InputError
from ...core.base.messages import kind_of, option, say
from ...core.folders.draft import Draft
from ...core.folders.ledger import edits_of
from ...core.folders.record import digests_of
from ..compat import plain
from ..inputs.ruptures import with_depths
from ..job import Job
from ..layers.containers import close_files
from ..layers.metadata import provenance_of
from ..layers.reading import as_points, features_of, with_shapes
from ..layers.stored_styles import open_layer
from ..translation import speaking
from . import edits, redrawn, sources
from .base_map import BACKDROP
from .changes import Earlier
from .contents import Contents
from .folder import PACKAGE, PROJECT
from .memory import AS_WRITTEN, IMPORTED, recall
from .ownership import GEOLOGY, Tables
from .project_files import reports_filter
from .writing import write_study

_NEW_DATA = ("INPUT", "FOLDER", "POINTS")
_OF_BASINS = ("NAME_FIELD", "UNIT_FIELD", "REFERENCE")  # which other basins may lack
_GIVE_WAY = {"LAW": ("LAW_FILE",), "UNITS": ("BASINS",), "BASINS": ("UNITS", *_OF_BASINS)}
"""By a parameter that is given, the study's own that it replaces."""


def _changes(job: Job) -> dict[str, Any]:
    given = (name for name in job.parameters if job.definition(name) and job.given(name))
    return {
        name: job.parameters[name] for name in given if name not in ("STUDY", "UNDO", "KEEP_AS")
    }


class _Update:
    """``used`` are the roles of the edited results that have become inputs."""

    def __init__(self, job: Job, study: Any, draft: Draft) -> None:
        self.job, self.draft, self.folder = job, draft, draft.folder
        self.memory = memory = recall(self.folder, study.parameterDefinition)
        self.changes, self.is_new_data = _changes(job), any(map(job.given, _NEW_DATA))
        self.used: set[str] = set()
        if (self.folder / AS_WRITTEN).exists() and not self.is_new_data:
            carried = [PROJECT] if memory.is_presumed else [PACKAGE, PROJECT]
            draft.carried = digests_of(self.folder, carried)
        earlier = draft.scratch / "earlier.gpkg"
        edits.copy_package(self.folder / PACKAGE, earlier)
        self.tables = tables = Tables(earlier, memory.tables)
        self.where = "" if self.is_new_data else reports_filter(self.folder, tables.name("points"))
        memory.imported = memory.imported or edits.snapshots(earlier, tables, tables.written)
        if not self.is_new_data:
            tables.check_fields(job)
            job.refuse_without("INPUT", *(n for n in sources.READING if not job.given("EVENTS")))
            if "points" in tables.written:
                edits.tidy_reports(earlier, tables.name("points"), self._as_last_seen("points"))
        edits.copy_package(earlier, draft.path / PACKAGE)

    def _as_last_seen(self, role: str) -> edits.Snapshot:
        return {**self.memory.imported.get(role, {}), **self.memory.latest.get(role, {})}

    def parameters(self) -> dict[str, Any]:
        """The study's own, and over them the user's edits and those that are to change."""
        values = self.memory.parameters(self.folder)
        replaced = [name for own in self.changes for name in _GIVE_WAY.get(own, ())]
        replaced += edits.retyped_settings(self._as_last_seen("earthquakes"), self.tables)
        values = {name: own for name, own in values.items() if name not in replaced}
        if not {"BASINS", "UNITS"} & self.changes.keys():
            values = self._with_basins(values)
        if "faults" in self.tables.edited and "FAULTS" not in self.changes:
            values = redrawn.with_own_faults(self.tables, values, self.draft.scratch)
            if not edits_of(self.tables.earlier, self.tables.written["faults"]).retyped:
                self.used.add("faults")
        for name in self.memory.files.keys() & values.keys() - self.changes.keys():
            if _is_gone(values[name]):
                raise InputError.saying(
                    "The study was made with {path}, which is not there.",
                    remedy="Give it in {name}.",
                    path=values[name],
                    name=option(name),
                )
        mark = edits.moved_mark(self.memory.imported, self.tables)
        if mark and not {"EPICENTRE", "EVENTS"} & self.changes.keys():
            values["EPICENTRE"] = "{},{} [EPSG:4326]".format(*mark[1])
            self.used.add(mark[0])
        return {**values, **self.changes}

    def _with_basins(self, values: dict[str, Any]) -> dict[str, Any]:
        """The study's own tables stand in for the user's file if they are edited, or it is gone."""
        tables, scratch = self.tables, self.draft.scratch
        is_gone = "BASINS" in values and _is_gone(values["BASINS"])
        is_pooled = self.memory.is_presumed and {"UNIT_FIELD", "UNITS"} & values.keys()
        if GEOLOGY in tables.edited and "basins" not in tables.edited:
            self.used.add(GEOLOGY)
            return redrawn.with_own_geology(tables, values, scratch)
        if "basins" not in tables.written or is_pooled:  # whose reference was not recorded
            return values
        if (
            "basins" in tables.edited
            and not edits_of(tables.earlier, tables.written["basins"]).retyped
        ):
            self.used.add("basins")
        if "basins" in tables.edited or is_gone:
            return redrawn.with_own_basins(tables, self.memory.units, values, scratch)
        return values

    def _kept_reports(self, job: Job) -> Reports:
        """The study's own tables of data, as the user has left them."""

        def table(role: str, placed: Callable[[Job, Table], Table] = as_points) -> Table | None:
            if role not in self.tables.written:
                return None
            layer = job.hold(open_layer(self.tables.source(role)))
            layer.loadDefaultMetadata()
            if role == "points":
                layer.setSubsetString(self.where)
            return placed(job, features_of(layer).table(record=provenance_of(layer)))

        reports = Reports(
            points=table("points"),
            origins=table("earthquakes"),
            ruptures=table("ruptures", with_depths),
            isoseismals=table("drawn", with_shapes),
            radii=table("listed_radii"),
            rejected=table("rejected", lambda _, rows: rows),
        )
        return as_edited(reports)

    def _variants(self) -> list[dict[str, Any]]:
        """Those that were kept before; and under KEEP_AS, the answers as they now stand."""
        name = self.job.text("KEEP_AS").strip()
        if not name:
            return self.memory.variants
        if "sensitivity" not in self.tables.written:
            raise InputError.saying(
                "{KEEP_AS} is for a study of one earthquake that has been located.",
                remedy="Leave it empty.",
            )
        layer = self.job.hold(open_layer(self.tables.source("sensitivity")))
        row, known = next(layer.getFeatures()), {each.name for each in fields(Variant)}
        answers = {own: plain(row[own]) for own in layer.fields().names() if own in known}
        others = [own for own in self.memory.variants if own["variant"] != name]
        return [*others, {**answers, "variant": name}]

    def contents(self, job: Job) -> Contents:
        """The draft's GeoPackage is the earlier one, less what is to be made again."""
        tables, by_hand, drawn = self.tables, None, set[str]()
        kept = None if self.is_new_data else self._kept_reports(job)
        if kept:
            by_hand, drawn = redrawn.by_hand(job, tables)
        reports = sources.read_reports(job, self.draft.scratch, kept)
        analysis = sources.analysis_of(job, reports, by_hand=by_hand, variants=self._variants())
        tables.kept = tables.edited.intersection(BACKDROP)
        if kept:
            tables.kept |= {
                role for role in tables.written if role in TABLES and TABLES[role].is_data
            }
            if analysis.reports.origins is not kept.origins:
                tables.kept.discard("earthquakes")
                self.used |= {"earthquakes"} if not job.given("EVENTS") else set()
            if analysis.reports.ruptures is not kept.ruptures:
                tables.kept.discard("ruptures")
        if by_hand is not None:
            doubts = map(kind_of, analysis.record("isoseismals").warnings)
            if not analysis.has("isoseismals") or "unused_drawing" in doubts:
                tables.edited |= drawn
            else:
                self.used |= drawn & tables.edited
        self.draft.lost += sorted(map(tables.name, tables.edited - tables.kept - self.used))
        tables.clear(self.draft.path / PACKAGE)
        return Contents(job, analysis, self.draft, tables)

    def earlier(self) -> Earlier:
        renewed = [
            name
            for name in self.changes
            if name in IMPORTED or self.job.definition(name).type() in sources.FILE_TYPES
        ]
        redrawn = sorted(self.used & {"basins", "faults", GEOLOGY, "isoseismals", "outlines"})
        return Earlier(self.memory, self.where, renewed, list(map(self.tables.name, redrawn)))


def _is_gone(source: str) -> bool:
    return not Path(source.partition("|")[0]).exists()


def update(job: Job, study: Any, folder: Path, draft: Draft) -> None:
    """``study`` is that algorithm, and ``job`` has the parameters that are to change."""
    draft.is_undoable = True
    work = _Update(job, study, draft)
    context = job.hold(QgsProcessingContext())
    context.copyThreadSafeSettings(job.context)
    values = work.parameters()
    for name in work.changes:  # a layer that only the caller's context knows
        if isinstance(values[name], str):
            values[name] = job.context.temporaryLayerStore().mapLayer(values[name]) or values[name]
    own = Job(study, values, context, job.feedback)
    own.words, own.held = job.words, job.held
    try:
        with speaking(own.choice("LANGUAGE")):
            if work.is_new_data:
                sources.protect_inputs(own)
            write_study(work.contents(own), folder, work.earlier())
    finally:
        close_files(context)
    job.info(say("The study is updated."))


def undo(job: Job, draft: Draft) -> None:
    if changes := _changes(job):
        raise InputError.saying(
            "{UNDO} changes no setting.", remedy="Leave {name} empty.", name=option(min(changes))
        )
    draft.restore()
    job.info(say("The study is as it was before its last update."))

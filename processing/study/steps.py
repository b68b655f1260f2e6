"""Running one algorithm after another into a GeoPackage, where a failure costs only its step."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsLayerMetadata,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...core.base.errors import InputError, MacroseisError, WriteError
from ...core.base.files import require_room
from ...core.base.messages import message_of, say
from ..books import Books
from ..job import Job
from ..layers.containers import has_rows
from ..layers.metadata import provenance_in
from ..layers.rasters import run_on
from ..layers.stored_styles import open_layer
from ..provenance import Provenance
from ..translation import tr
from .folder import PACKAGE, RASTERS

# About how much of what is left each step takes.
_SHARES = {"locate": 0.4, "maximumintensity": 0.35, "intensitymap": 0.2, "bakunwentworth": 0.3}
_SHARES.update(placehistory=0.15, attenuationmap=0.25, residuals=0.1, interpolateresiduals=0.5)
_SHARES.update(tendencyfrompoints=0.5, regionalise=0.5)


class _Relay(QgsProcessingFeedback):
    """A step's log and progress, as a share of the study's. Each warning is passed on once."""

    def __init__(self, job: Job, start: float, end: float, said: set[str]) -> None:
        super().__init__()
        self._parent, self._said, self._span = job.feedback, said, (start, end)

    def isCanceled(self) -> bool:
        return bool(self._parent.isCanceled())

    def setProgress(self, done: float) -> None:
        start, end = self._span
        self._parent.setProgress(start + (end - start) * done / 100)

    def pushInfo(self, text: str) -> None:
        self._once(text, self._parent.pushInfo)

    def pushWarning(self, text: str) -> None:
        self._once(text, self._parent.pushWarning)

    def _once(self, text: str, push: Any) -> None:
        if text not in self._said:
            self._said.add(text)
            push(text)


class Steps:
    """``reports`` holds each step's HTML by its title; ``skipped``, why others were not done.

    ``made`` has the metadata of each table and raster. Findings pass through it, and are never read
    back from the files.
    """

    def __init__(self, job: Job, folder: Path, scratch: Path) -> None:
        self.job, self.folder, self.scratch = job, folder, scratch
        self.package = folder / PACKAGE
        self.made: dict[str, QgsLayerMetadata] = {}
        self.kept: set[str] = set()
        """The tables of data that an update starts from; and below, ours that were edited."""
        self.edited: set[str] = set()
        self.reports_filter = ""
        self.done: list[str] = []
        self.reports: dict[str, str] = {}
        self.plots: dict[str, Path] = {}
        self.books: dict[str, Books] = {}
        self.skipped: dict[str, str] = {}
        self._rasters: set[str] = set()
        self._said: set[str] = set()
        self._filled: dict[str, bool] = {}
        self._percent = 0.0

    def source(self, table: str) -> str:
        if table in self._rasters:
            return str(self.folder / RASTERS / f"{table}.tif")
        return f"{self.package}|layername={table}"

    def felt(self) -> str:
        """The source of the points that are to be used."""
        return self.source("points") + f"|subset={self.reports_filter}" * bool(self.reports_filter)

    def layer(self, table: str, styled: bool = False) -> Any:
        if table in self._rasters:
            found = QgsRasterLayer(self.source(table), table)
            run_on(found)
        else:
            found = open_layer(self.source(table), table, styled)
        if table in self.made:
            found.setMetadata(self.made[table])
        return found

    def filled(self, table: str) -> bool:
        if table in self.made and table not in self._filled:
            self._filled[table] = table in self._rasters or has_rows(self.package, table)
        return self._filled.get(table, False)

    def forget(self, table: str) -> None:
        """It has been written again."""
        self._filled.pop(table, None)
        self.job.points_read.clear()

    def record(self, table: str) -> Provenance:
        return provenance_in(self.made[table])

    def run(
        self,
        title: str,
        name: str,
        tables: dict[str, str],
        needed: bool = False,
        strict: bool = False,
        configuration: dict[str, Any] | None = None,
        **values: Any,
    ) -> bool:
        """Whether an algorithm worked. ``tables`` names each output that is kept.

        Any failure of a ``needed`` step ends the study; of a ``strict`` one, any but too few data.
        """
        self.job.cancel_check()
        self.job.feedback.setProgressText(tr(title))
        step = self._step(title, name, tables, values)
        step.algorithm.configuration.update(configuration or {})
        try:
            finishing = step.algorithm.perform(step)
            finishing.apply(step.context)
        except (MacroseisError, QgsProcessingException) as error:
            mistaken = strict and isinstance(error, InputError)
            if needed or mistaken or isinstance(error, WriteError):
                raise
            self.skip(title, step.own(message_of(error)))
            return False
        finally:
            step.context.temporaryLayerStore().removeAllMapLayers()  # which closes their files
        require_room(self.folder)
        self.job.cancel_check()
        self.made.update({tables[key]: own for key, own in finishing.metadata.items()})
        self.done.append(name)
        if step.books.read:
            self.books[title] = step.books
        self.job.titles = {**step.titles, **self.job.titles}
        for number, (file, shows) in enumerate(step.plot_names.items(), 1):
            stem = re.sub(r"\W+", "_", f"{title} {shows or number}".lower())
            self.plots[stem] = self.scratch / "plots" / title / file
        if "REPORT" in step.results:
            self.reports[title] = Path(step.results["REPORT"]).read_text(encoding="utf-8")
        return True

    def _step(self, title: str, name: str, tables: dict[str, str], given: dict[str, Any]) -> Job:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"macroseis:{name}")
        values = {key: value for key, value in given.items() if algorithm.parameterDefinition(key)}
        for output, table in tables.items():
            if algorithm.parameterDefinition(output).type() == "rasterDestination":
                self._rasters.add(table)
            values[output] = self.source(table)
        if algorithm.parameterDefinition("REPORT"):
            values["REPORT"] = str(self.scratch / "report.html")
            values["PLOTS"] = str(self.scratch / "plots" / title)
        start = self._percent
        self._percent = self._percent + _SHARES.get(name, 0.04) * (75 - self._percent)
        context = QgsProcessingContext()
        context.copyThreadSafeSettings(self.job.context)
        step = Job(algorithm, values, context, _Relay(self.job, start, self._percent, self._said))
        step.words, step.titles = self.job.words, self.job.titles
        step.points_read = self.job.points_read
        step.records = {self.source(table): self.record(table) for table in self.made}
        if "points" in self.made:
            step.records = {**step.records, self.felt(): self.record("points")}
        return step

    def skip(self, title: str, reason: str) -> None:
        self.skipped[title] = reason
        self.job.alert(say("{title}: not done. {reason}", title=say(title), reason=reason))

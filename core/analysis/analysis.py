"""One analysis of some reports, which works out each result once, when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.blas import one_thread
from ..base.errors import InputError, InsufficientDataError, MacroseisError
from ..base.messages import listing, message_of
from ..base.progress import Progress, part, silent
from .attenuation import AttenuationMap
from .books import Books
from .classic import Classic
from .faults import FaultRanking
from .ground import Ground
from .head import answers
from .histories import Histories
from .location import Locations
from .log import Listener
from .maximum import Maxima
from .provenance import Provenance
from .radii import ByAnyRoute, Classified, Measured
from .regions import Regionalised
from .register import STEPS, TABLES
from .reports import Reports
from .residuals import Residuals
from .revised import RevisedCatalogue
from .sensitivity import OfOneEarthquake
from .settings import LOWEST_DEGREE, Settings
from .shaking import Shaking
from .table import Raster, Table
from .tendency import Tendencies
from .typed import refuse_idle, with_typed_facts, with_typed_origin
from .witnesses import Cells, are_witnesses
from .work import Case, Work

_OF_POINTS = {
    "witnesses": Cells,
    "location": Locations,
    "maximum": Maxima,
    "histories": Histories,
    "attenuation": AttenuationMap,
    "shaking": Shaking,
    "classic": Classic,
    "catalogue": RevisedCatalogue,
    "faults": FaultRanking,
    "residuals": Residuals,
    "tendency": Tendencies,
}
_DATA = {"earthquakes": "origins", "drawn": "isoseismals", "listed_radii": "radii"}
_ROUTES = ("drawn_tendency", "listed_tendency", "tendency")


@dataclass(frozen=True)
class Outcome:
    """What a step gave, or else the ``error`` that says why not. ``work`` has all that it said."""

    work: Work
    result: Any = None
    error: MacroseisError | None = None


class Analysis:
    """Made by ``analyse``. Another law, or another choice of reports, is another analysis.

    Args:
        reports: The data.
        settings: What has been decided of them.
        listener: Hears each finding and warning as it is made.
        progress: Is called with the fraction done, and may raise ``CancelledError``.
    """

    def __init__(
        self,
        reports: Reports,
        settings: Settings,
        listener: Listener | None = None,
        progress: Progress = silent,
    ) -> None:
        refuse_idle(reports, settings)
        reports, self.settings = with_typed_origin(reports, settings)
        self.reports = with_typed_facts(reports, settings)
        self._listener, self._progress = listener or Listener(), progress
        self._outcomes: dict[str, Outcome] = {}

    def table(self, name: str) -> dict[str, Any]:
        """One of the ``names``, as columns that ``pandas.DataFrame`` takes, with shapely shapes."""
        result = self.result(name)
        if not isinstance(result, Table):
            raise InputError.saying("'{name}' is a raster.", remedy="Use raster().", name=name)
        return result.as_dict()

    def raster(self, name: str) -> Raster:
        """One of the ``names``, with its ``grid`` and its ``bands`` by name."""
        result = self.result(name)
        if not isinstance(result, Raster):
            raise InputError.saying("'{name}' is a table.", remedy="Use table().", name=name)
        return result

    def names(self) -> list[str]:
        """The tables and rasters of a study of these reports. Asking works them all out."""
        return [name for name in TABLES if self.has(name)]

    def __str__(self) -> str:
        """The answers that head a study's report, each with its caveats."""
        return "\n".join(
            " ".join([f"{answer.question.title}.", *answer.findings, *answer.caveats])
            for answer in answers(self)
        )

    def result(self, name: str) -> Table | Raster:
        if name not in TABLES:
            raise InputError.saying(
                "There is no table '{name}'.",
                remedy="Choose from {options}.",
                name=name,
                options=listing(TABLES, 50),
            )
        entry = TABLES[name]
        if entry.is_data:
            result = getattr(self.reports, _DATA.get(name, name))
        else:
            outcome = self.outcome(entry.step)
            if outcome.error:
                raise outcome.error
            with one_thread():
                result = getattr(outcome.result, entry.output.lower(), None)
            if result is not None:
                result = replace(result, record=outcome.work.provenance)
        if result is None:
            raise InsufficientDataError.saying("These data give no '{name}'.", name=name)
        return result

    def has(self, name: str) -> bool:
        """Whether a study of these reports has a table, even an empty one."""
        entry = TABLES[name]
        if entry.is_data:
            return getattr(self.reports, _DATA.get(name, name)) is not None
        if entry.step not in self.plan or self.outcome(entry.step).result is None:
            return False
        if name in ("sites", "stack"):
            return self.is_catalogue
        tests_units = self.settings.basins is not None or bool(
            self.settings.fields.get("UNIT_FIELD")
        )
        return tests_units or name != "basins"

    def is_filled(self, name: str) -> bool:
        return self.has(name) and bool(self.result(name))

    def record(self, name: str) -> Provenance:
        """The findings, warnings and sources of a table; none if the study lacks it."""
        entry = TABLES[name]
        if not self.has(name):
            return Provenance()
        return (
            self.result(name).record if entry.is_data else self.outcome(entry.step).work.provenance
        )

    @cached_property
    def is_catalogue(self) -> bool:
        if self.reports.points is not None:
            return len(self.reports.earthquakes()) > 1
        return bool(self.classes) and len(self._rows(self.classes)) > 1

    @cached_property
    def classes(self) -> str:
        """The table of every earthquake's tendency, by whichever route; empty if there is none."""
        return next(filter(self.is_filled, ("tendencies", *_ROUTES)), "")

    @cached_property
    def plan(self) -> list[str]:
        """The steps of a study of these reports."""
        reports, steps = self.reports, []
        if reports.points is not None:
            steps += ["witnesses"] if are_witnesses(reports.points) else []
            steps.append("location")
            if self.is_catalogue:
                steps += ["maximum", "histories", "attenuation"]
            else:
                steps += ["shaking", "classic"]
            steps += ["faults"] if self.settings.faults else []
            steps += [] if self.is_catalogue else ["sensitivity"]
            steps += [] if self.settings.law and self.settings.law.takes_i0 else ["catalogue"]
            steps += ["residuals", "ground"]
            steps += ["elevation", "slope"] if self.settings.dem else []
            steps.append("tendency")
        steps += ["listed_tendency"] if reports.radii else []
        steps += ["drawn_radii", "drawn_tendency"] if reports.isoseismals else []
        return [*steps, "any_route", "regions"]

    def outcome(self, step: str) -> Outcome:
        if step not in self._outcomes:
            case = self._given if step == "witnesses" else self._case
            work = Work(case, self._listener, STEPS[step].algorithm, self._share_of(step))
            try:
                with one_thread():
                    self._outcomes[step] = Outcome(work, self._run(step, work))
            except MacroseisError as error:
                self._outcomes[step] = Outcome(work, error=error)
        return self._outcomes[step]

    def skipped(self) -> dict[str, str]:
        """By its title, why each step that failed did."""
        failed = ((STEPS[step].title, self.outcome(step)) for step in self.plan)
        reasons = {t: own.work.own(message_of(own.error)) for t, own in failed if own.error}
        return {**reasons, **self.reports.skipped}

    def books(self) -> Iterator[tuple[str, Books]]:
        """Each step that read rows, with what became of them."""
        yield from self.reports.books.items()
        for step in self.plan:
            outcome = self.outcome(step)
            if outcome.result is not None and outcome.work.books.read:
                yield STEPS[step].title, outcome.work.books

    @cached_property
    def _given(self) -> Case:
        reports = self.reports
        return Case(
            reports.points, reports.origins or None, reports.ruptures or None, self.settings
        )

    @cached_property
    def _case(self) -> Case:
        """What every step reads: the points, or their cells if they are single witnesses."""
        if not self.has("cells"):
            return self._given
        of_origins = {k: v for k, v in self.settings.fields.items() if not _is_of_points(k)}
        settings = replace(self.settings, fields=of_origins, min_intensity=LOWEST_DEGREE)
        return replace(self._given, points=self._rows("cells"), settings=settings)

    def _share_of(self, step: str) -> Progress:
        efforts = np.cumsum([0, *(STEPS[each].effort for each in self.plan)])
        position = self.plan.index(step) if step in self.plan else 0
        return part(self._progress, *(efforts[position : position + 2] / efforts[-1]))

    def _rows(self, name: str) -> Table:
        result = self.result(name)
        assert isinstance(result, Table)  # nosec B101
        return result

    def _run(self, step: str, work: Work) -> Any:
        """None where a step has nothing to work on."""
        if step == "witnesses" and not work.chosen("MIN_INTENSITY"):  # who felt nothing counts too
            work = work.with_settings(min_intensity=1)
        if step == "faults" and self.settings.basins is not None:  # whose names that field has
            work = work.naming(NAME_FIELD="")
        if step == "sensitivity":
            located = self.outcome("location").result
            return OfOneEarthquake(work, located.solved[0][0]) if located else None
        if step in _OF_POINTS:
            return _OF_POINTS[step](work)
        if step in ("ground", "elevation", "slope"):
            return self._ground(step, work)
        if step == "drawn_radii":
            return Measured(work, self._rows("drawn"))
        if step in ("listed_tendency", "drawn_tendency"):
            radii = "listed_radii" if step == "listed_tendency" else "drawn_radii"
            return Classified(work, self._rows(radii)) if self.has(radii) else None
        if step == "any_route":
            *by_radii, by_points = (self._rows(t) if self.is_filled(t) else None for t in _ROUTES)
            tables = list(filter(None, by_radii))
            return (
                ByAnyRoute(work, tables, by_points) if len(tables) + bool(by_points) > 1 else None
            )
        has_several = self.classes and len(self._rows(self.classes)) > 1
        return Regionalised(work, self._rows(self.classes)) if has_several else None

    def _ground(self, step: str, work: Work) -> Ground | None:
        if not self.has("residuals") or (step == "slope" and not self.has("residuals_with_dem")):
            return None
        if step != "ground":
            work = work.with_settings(covariate=self.settings.dem, covariate_as=step)
        return Ground(work, self._rows("residuals"))


def _is_of_points(name: str) -> bool:
    return name in ("INTENSITY_FIELD", "EVENT_FIELD", "NRESP_FIELD", "SURVEY_FIELD")

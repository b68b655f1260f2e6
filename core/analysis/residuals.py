"""Reports less their laws."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.messages import say
from ..felt.sequences import SEQUENCE_FIELDS, sequences_of
from ..surface.residuals import residuals
from .felt import screened, site_terms_of, surveys_in
from .laws import laws_for, takes_i0
from .origins import join, origins_of
from .sources import as_given, completed_origins, of_the_file
from .table import Table
from .work import Work


class Residuals:
    """With ``or_the_files``, an origin that the reports' file gave serves where none is given."""

    def __init__(self, work: Work, or_the_files: bool = False) -> None:
        settings = work.settings
        self._felt = felt = screened(work)
        if settings.complete_origins:
            sources = of_the_file(work) if or_the_files else as_given(work)
            events = completed_origins(work, felt, sources)
        else:
            events = origins_of(work, takes_i0(work))
        self._joined = joined = join(work, felt, events)
        paths, terms = joined.paths, site_terms_of(work, felt)
        laws = laws_for(work, events, paths)
        is_catalogue = bool(np.ptp(paths.event))
        remove = settings.remove_event_mean
        if remove is None:
            remove = is_catalogue and settings.remove_trend
        found = residuals(paths, laws, remove, 0.0 if terms is None else terms[joined.index])
        work.warn(*found.warnings)
        work.info(
            say(
                "{count:,} residuals: mean {mean:+.3f}, standard deviation {sd:.3f}.",
                count=len(paths),
                mean=found.residual.mean(),
                sd=found.residual.std(),
            )
        )
        columns: dict[str, tuple[type, Any]] = {
            "dist_km": (float, paths.distance_km),
            "i_obs": (float, paths.intensity),
            "i_pred": (float, found.predicted),
            "residual": (float, found.residual),
            "law": (str, np.array([law.id for law in laws], dtype=object)[paths.event]),
        }
        if is_catalogue and not felt.rows.has("event_id"):
            columns["event_id"] = str, np.array(events.ids, object)[paths.event]
        survey = surveys_in(work, felt.rows)
        if survey is not None and work.chosen("SURVEY_FIELD"):
            columns["survey"] = str, survey[joined.index]
        if is_catalogue:
            titles = np.array(list(map(work.title, events.ids)), dtype=object)
            columns["ev_name"] = str, titles[paths.event]
            if not any(map(felt.rows.has, SEQUENCE_FIELDS)):
                columns["sequence"] = str, sequences_of(events)[paths.event]
        if paths.rjb_km is not None:
            columns.update(rjb_km=(float, paths.rjb_km), rrup_km=(float, paths.rrup_km))
        if remove:
            columns["ev_mean"] = float, found.event_mean
        if terms is not None:
            columns["site_term"] = float, terms[joined.index]
        used = felt.rows.take(joined.index).adding(columns)
        self.output = replace(used.as_given(), record=work.provenance)

    @cached_property
    def rejected(self) -> Table:
        reasons = self._joined.reasons
        rows = np.flatnonzero(reasons != "")
        return self._felt.rows.take(rows).adding({"reason": (str, reasons[rows])}).as_given()

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.catalogue.sequences import SEQUENCE_FIELDS, sequences_of
from ....core.messages import say
from ....core.surface.residuals import residuals
from ... import parameters as p
from ...base import Algorithm
from ...inputs.corrections import corrections_parameters, terms_at
from ...inputs.events import Joined, events_parameters, join, read_origins
from ...inputs.law import given_law, law_parameters, laws_for
from ...inputs.points import Felt, points_parameters, read_felt, read_surveys
from ...job import Job
from ...layers import writing
from ...styles import residuals as styles


class Residuals(Algorithm):
    """Compares each observed intensity with a law. A positive residual means amplified shaking.

    Give the earthquakes as a layer, or type one epicentre and its size. Distances are true
    kilometres on the ellipsoid. Predictions stay within I to XII, and never exceed I0.

    With many earthquakes, remove each one's mean residual, so that an error in a magnitude does
    not pass for an effect of the ground.
    """

    title = "Intensity residuals"

    def define(self) -> list[p.Parameter]:
        mean = "Subtracts from each residual the mean of its earthquake, and keeps that in ev_mean."
        points = (
            "Adds dist_km (epicentral), i_obs, i_pred, residual and law; for a catalogue, "
            "sequence and ev_name; with corrections, site_term; with ruptures, rjb_km and "
            "rrup_km."
        )
        return [
            *points_parameters(),
            *events_parameters(),
            *law_parameters(),
            p.flag("REMOVE_EVENT_MEAN", "Remove each earthquake's mean residual", mean),
            *corrections_parameters(),
            p.sink("OUTPUT", "Residuals", points, p.POINT),
            p.sink(
                "REJECTED", "Points left out", "Each with its reason.", p.POINT, by_default=False
            ),
        ]

    def compute(self, job: Job) -> None:
        named, felt = given_law(job), read_felt(job, job.progress(0, 70), level=False)
        joined = join(job, felt, read_origins(job, named.takes_i0 if named else None))
        laws = laws_for(job, named, joined.events, joined.paths)
        terms, remove = terms_at(job, felt), job.flag("REMOVE_EVENT_MEAN")
        site_term = 0.0 if terms is None else terms[joined.index]
        found = residuals(joined.paths, laws, remove, site_term)
        job.warn(*found.warnings)
        mean, sd = found.residual.mean(), found.residual.std()
        job.info(
            say(
                "{count:,} residuals: mean {mean:+.3f}, standard deviation {sd:.3f}.",
                count=len(joined.index),
                mean=mean,
                sd=sd,
            )
        )
        columns = {
            "dist_km": (float, joined.paths.distance_km),
            "i_obs": (float, joined.paths.intensity),
            "i_pred": (float, found.predicted),
            "residual": (float, found.residual),
            "law": (str, np.array([law.id for law in laws], dtype=object)[joined.paths.event]),
        }
        if not felt.rows.has("event_id") and len(set(joined.paths.event.tolist())) > 1:
            columns["event_id"] = str, np.array(joined.events.ids, object)[joined.paths.event]
        columns.update(_for_the_map(job, felt, joined))
        if joined.paths.rjb_km is not None:
            columns.update(
                rjb_km=(float, joined.paths.rjb_km), rrup_km=(float, joined.paths.rrup_km)
            )
        if remove:
            columns["ev_mean"] = float, found.event_mean
        if terms is not None:
            columns["site_term"] = float, terms[joined.index]
        used, rest = felt.rows.take(joined.index), np.flatnonzero(joined.reasons != "")
        writing.add_layer(job, "OUTPUT", used, columns, styles.points("residual"))
        writing.add_layer(
            job, "REJECTED", felt.rows.take(rest), {"reason": (str, joined.reasons[rest])}
        )


def _for_the_map(job: Job, felt: Felt, joined: Joined) -> dict[str, tuple[type, Any]]:
    """What the residual map needs to know of each row, and the layer does not yet say."""
    columns: dict[str, tuple[type, Any]] = {}
    event, survey = joined.paths.event, read_surveys(job, felt.rows)
    if survey is not None and job.text("SURVEY_FIELD") != "survey":
        columns["survey"] = str, survey[joined.index]
    if np.ptp(event):
        titles = np.array(list(map(job.title, joined.events.ids)), dtype=object)
        columns["ev_name"] = str, titles[event]
        if not any(map(felt.rows.has, SEQUENCE_FIELDS)):
            columns["sequence"] = str, sequences_of(joined.events)[event]
    return columns

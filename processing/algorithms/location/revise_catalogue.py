from __future__ import annotations

from dataclasses import asdict

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingParameterExpression,
)

from ....core.analysis.revised import INSTRUMENTS_FROM, RevisedCatalogue
from ....core.analysis.work import Work
from ....core.base.errors import InputError
from ....core.base.messages import listing, say
from ....core.exports.catalogues import hmtk, is_exported, quakeml
from ... import parameters as p
from ...base import Algorithm
from ...compat import plain
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters, prior_parameter
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.destinations import add_text
from ...layers.results import add_results
from ...reports.page import add_report
from ...reports.sensitivity import catalogue_report

_USUAL = f'to_int(left("date", 4)) >= {INSTRUMENTS_FROM}'


class ReviseCatalogue(Algorithm):
    """Gives one row for every earthquake, even of one report: its origin, Imax, I0 and Mw.

    A given epicentre is preferred. Failing that, the intensities locate it; and if they are under
    three, it is put among the strongest. `loc_from` says which. An instrumental magnitude is kept,
    and converted to Mw where we can. Every other is the one that the intensities give at that
    origin, less the amount by which they overstate the instrumental earthquakes.

    Quality A is instrumental. B has 30 reports or more, on every side of the epicentre; C has ten,
    D three, and E fewer.
    """

    title = "Revise a catalogue"

    def define(self) -> list[p.Parameter]:
        fields = (
            "Fields event_id, date, name, n, imax, i0, mw, mw_sd, mw_from, mw_macro (before the "
            "calibration), mw_given, loc_from, radius_km, quality and law."
        )
        which = {"defaultValue": _USUAL, "parentLayerParameterName": "EVENTS", "optional": True}
        about = "An expression on EVENTS. By default, those from 1960 on."
        dated = "It has the earthquakes that have a date, a place and a magnitude."
        return [
            *points_parameters(),
            *events_parameters(several=True),
            *law_parameters(),
            prior_parameter(),
            p.define(
                QgsProcessingParameterExpression,
                "INSTRUMENTAL",
                "Instrumental earthquakes",
                about,
                **which,
            ),
            p.sink("OUTPUT", "Revised catalogue", fields, p.POINT),
            p.new_file("QUAKEML", "As QuakeML", dated, "QuakeML (*.xml)", by_default=False),
            p.new_file(
                "HMTK", "For OpenQuake's catalogue toolkit", dated, "CSV (*.csv)", by_default=False
            ),
            p.report("the catalogue and its calibration."),
        ]

    def compute(self, job: Job) -> None:
        work = begin(job, instrumental=None)
        if job.text("INSTRUMENTAL") not in ("", _USUAL):
            work = work.with_settings(instrumental=_chosen(job, work))
        revised = RevisedCatalogue(work)
        add_results(job, revised)
        rows = list(map(asdict, revised.rows))
        lacking = [job.title(row["event_id"]) for row in rows if not is_exported(row)]
        if lacking and (job.given("QUAKEML") or job.given("HMTK")):
            job.warn(
                say(
                    "These lack a date, a place or a magnitude, and are not exported: {names}.",
                    names=listing(lacking),
                )
            )
        add_text(job, "QUAKEML", quakeml(rows, job.provenance.simulated))
        add_text(job, "HMTK", hmtk(rows, job.provenance.simulated))
        add_report(job, catalogue_report, revised)


def _chosen(job: Job, work: Work) -> frozenset[str]:
    """The ids of the earthquakes for which the expression holds."""
    origins, expression = work.case.origins, QgsExpression(job.text("INSTRUMENTAL"))
    if not origins:
        job.refuse_without("EVENTS", "INSTRUMENTAL")
        return frozenset()
    ids = origins.keys(work.aside().field_of("EVENTS_ID_FIELD", origins, "event_id", "EventID"))
    context, chosen = QgsExpressionContext(), set()
    for key, feature in zip(ids, origins.stored.features):
        context.setFields(origins.stored.fields)
        context.setFeature(feature)
        if plain(expression.evaluate(context)):
            chosen.add(key)
        if expression.hasParserError() or expression.hasEvalError():
            raise InputError.saying(
                "{INSTRUMENTAL} cannot be evaluated: {cause}",
                remedy="Check it against the fields of {EVENTS}.",
                cause=expression.parserErrorString() or expression.evalErrorString(),
            )
    return frozenset(chosen)

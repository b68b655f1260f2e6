from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProcessingParameterFolderDestination

from ....core.analysis import table as tables
from ....core.analysis.radii import radii_in, tendency_position
from ....core.analysis.screening import objections, usable
from ....core.base.errors import InsufficientDataError
from ....core.base.messages import joined, say
from ....core.felt.observations import groups
from ....core.fitting.radius_forms import FITTERS
from ....core.fitting.radius_laws import fit_group, radii_rows
from ....core.geometry.polygons import smallest_holding
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import areas_parameters, read_areas
from ...inputs.law import labelled
from ...inputs.radii import radii_parameters
from ...job import Job
from ...layers import reading
from ...layers.destinations import add_laws
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.radius_laws import radius_laws_report


class FitRadiusLaws(Algorithm):
    """Fits a law of intensity, I0 and distance to the isoseismal radii of each tendency or region.

    `direct` fits all of López Casado's coefficients at once by bounded least squares, and
    `two_step` follows the paper's procedure. `logarithmic` is the paper's rival form; `shukla_1`
    and `shukla_2` are I − I0 = a − b·ln R − c·R and I − I0 = e + f·log(R + 25).

    The law files are of the form chosen; the table and report compare all five. Standard errors
    come from leaving earthquakes out. A group too small to fit says so, and gets no file.
    """

    title = "Fit laws to isoseismal radii"

    def define(self) -> list[p.Parameter]:
        group = "A law is fitted for each value. Leave it empty for one law."
        table = "For each group and form: sigma, rms, r2, cv_rms, absorption, coefficients, errors."
        return [
            *radii_parameters(),
            p.field("GROUP_FIELD", "Group field", group, "INPUT", "tendency", optional=True),
            *areas_parameters(
                "ZONES", "Or zones", "A law is fitted for each polygon's epicentres."
            ),
            p.choice("FORM", "Form", "The form of the law files.", FITTERS),
            p.define(
                QgsProcessingParameterFolderDestination,
                "OUTPUT",
                "Folder of law files",
                "A file for each group, named after it.",
            ),
            p.sink("TABLE", "Fits", table, p.TABLE, by_default=False),
            p.report("coefficients, errors and curves, with the forms compared."),
        ]

    def compute(self, job: Job) -> None:
        zones, form = read_areas(job, "ZONES"), job.choice("FORM")
        rows = (reading.read_points if zones else reading.read_rows)(
            job, "INPUT", job.progress(0, 5)
        )
        i0, table = radii_in(job, rows)
        if zones:
            names = np.array([*zones.names, ""], dtype=object)
            keys = names[smallest_holding(zones.polygons, rows.lon, rows.lat)]
        else:
            field = job.field_of("GROUP_FIELD", rows)
            keys = np.array(rows.keys(field) if field else ["all"] * len(rows), dtype=object)
        tests = (
            (np.isnan(i0), say("no I0")),
            ((table > 0).sum(axis=1) == 0, say("no radii")),
            (keys == "", say("no group")),
        )
        index = usable(job, rows, objections(len(rows), *tests))
        ordered = sorted(groups(keys[index]), key=lambda group: tendency_position(group[0]))
        forms = list(FITTERS) if job.given("REPORT") or job.given("TABLE") else [form]
        found = []
        for k, (key, own) in enumerate(ordered):
            progress = job.progress(5 + 65 * k / len(ordered), 5 + 65 * (k + 1) / len(ordered))
            radii = radii_rows(i0[index[own]], table[index[own]])
            found.append(fit_group(str(key), radii, forms, progress))
        notes: dict[str, Sequence[str]] = {
            say("Group {name}", name=g.name): g.notes(form) for g in found
        }
        job.warn_each({**notes, "": []}, say("groups"))
        laws = [labelled(job, group.fits[form].law) for group in found if form in group.fits]
        if not laws:
            reasons = joined(
                say("{name}: {message}", name=g.name, message=g.failures[form]) for g in found[:5]
            )
            raise InsufficientDataError.saying(
                "No group can be fitted. {reasons}", remedy="Merge groups.", reasons=reasons
            )
        add_laws(job, "OUTPUT", laws)
        records = [group.record(name) for group in found for name in forms]
        kinds = {"group": str, "form": str, "n_events": int, "n_radii": int, "note": str}
        fields = dict.fromkeys(name for record in records for name in record)
        columns = {n: (kinds.get(n, float), [r.get(n) for r in records]) for n in fields}
        add_layer(job, "TABLE", tables.plain_rows(len(records)).adding(columns))
        add_report(job, radius_laws_report, found, form)

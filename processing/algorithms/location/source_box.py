from __future__ import annotations

import math

import numpy as np

from ....core.analysis import table as tables
from ....core.analysis.felt import with_limits
from ....core.analysis.sources import as_given, each_quake
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.base.progress import Progress
from ....core.location.earthquakes import Earthquake
from ....core.sources import box
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.sources import box_finding, box_report
from ...styles import location as styles


class SourceBox(Algorithm):
    """Estimates the azimuth and length of the source from the elongation of the intensities.

    `likelihood` weighs line sources of every strike by how well they explain the reports. Where
    people live does not enter, so a coast gives no azimuth of itself. Where the data give none, the
    azimuth is NULL and the box is a disc. `boxer` is the method of Gasperini et al. (2010), which
    averages the bearings of the strongest reports, and so can follow a coast or a valley.

    The width, and Boxer's length, are Wells and Coppersmith's for the magnitude. The dip is
    unknown, so the width is drawn in full. With no magnitude or origin, the intensities give them.
    """

    title = "Source azimuth and box"

    def define(self) -> list[p.Parameter]:
        fields = (
            "Fields event_id, azimuth (0 to 180), az_err (the half-width of its 90 % interval), "
            "length_km, width_km, p_value (Boxer's Rayleigh test) and warning."
        )
        return [
            *points_parameters(),
            *events_parameters(without=("RUPTURES",)),
            *law_parameters(),
            p.choice("METHOD", "Method", "The likelihood, or Boxer as published.", box.METHODS),
            p.sink("BOX", "Source box", fields, p.POLYGON),
            p.report("the probability of each strike."),
        ]

    def compute(self, job: Job) -> None:
        work = begin(job)
        named, method = work.settings.law, job.choice("METHOD")
        if named and named.takes_i0:
            raise InputError.saying(
                "A length follows from a magnitude, and '{id}' takes I0.",
                remedy="Use {LAW}=auto.",
                id=named.id,
            )

        def task(quake: Earthquake, progress: Progress) -> box.Box:
            if method == "boxer":
                found = box.boxer(quake.points, quake.source.size)
            else:
                found = box.likeliest(quake.points, quake.source, named, quake.limits)
            if math.isnan(found.azimuth):
                quake.warnings.append(say("The intensities give no azimuth."))
            elif found.p_value > 0.1:
                quake.warnings.append(
                    say(
                        "The azimuth is not significant (p = {p_value:.2f}).", p_value=found.p_value
                    )
                )
            return found

        found = list(each_quake(work, with_limits(work), as_given(work), task))
        rows, boxes = [row for row, _ in found], [own for _, own in found]
        if len(boxes) == 1 and boxes[0]:
            job.conclude(box_finding(boxes[0]))
        columns = tables.attributes(rows, event_id=str, n=int)
        for name in ("azimuth", "az_err", "length_km", "width_km", "p_value"):
            columns[name] = float, [getattr(own, name, np.nan) for own in boxes]
        shapes = tables.polygons([own and own.outline() for own in boxes])
        columns.update(tables.attributes(rows, warning=str))
        add_layer(job, "BOX", shapes.adding(columns), styles.boxes)
        add_report(job, box_report, found)

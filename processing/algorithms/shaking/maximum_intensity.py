from __future__ import annotations

from ....core.analysis.maximum import Maxima
from ... import parameters as p
from ...base import Algorithm
from ...inputs.fields import begin_mapping, field_parameters
from ...job import Job
from ...layers.results import add_results


class MaximumIntensity(Algorithm):
    """Maps the greatest intensity that each place has felt, and which earthquake gave it.

    Each earthquake is mapped as by `intensitymap`, from one report or none if it has an origin and
    a size. The map keeps the strongest, and at a place that reported more it rises to that report.
    Where no report is near, the value is `inferred` from a law, and hatched.

    It knows only the earthquakes that you give it: a low value may be a gap in the record, and is
    no statement of hazard. Ground over 80 km from every source and report is blank.
    """

    title = "Maximum intensity"

    def define(self) -> list[p.Parameter]:
        raster = "The greatest intensity, and the σ of a new report of that earthquake."
        zones = "Adjoining polygons: intensity, label, the event_id that gave it, and inferred."
        reported = "Each place with the greatest intensity that it reported, and that event_id."
        return [
            *field_parameters(several=True),
            p.raster("SURFACE", "Maximum intensity surface", raster),
            p.sink("ZONES", "Maximum intensity", zones, p.POLYGON),
            p.sink("REPORTED", "Greatest degree reported", reported, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        add_results(job, Maxima(begin_mapping(job)))

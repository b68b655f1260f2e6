from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ....core.analysis import attenuation
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_parameters
from ...inputs.masks import mask_parameters
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.results import add_results
from ...reports.attenuation import attenuation_report
from ...reports.page import add_report
from ...translation import tr


class AttenuationMap(Algorithm):
    """Maps how fast intensity decays, from a catalogue's points, with no I0 and no classes.

    The decay varies along each path, beside each earthquake's own level and decay, and only as far
    as the data ask. The map gives the degrees that are lost over the first 50 km from a source on
    such ground. It is blank where a checkerboard of 130 km would not come back.

    `SKILL` is the share of the scatter about one law that the map explains in earthquakes left out.
    Each region has the weights `p_…` of López Casado's five tendencies, so Scenario can use it.
    """

    title = "Attenuation map from points"

    def define(self) -> list[p.Parameter]:
        surface = "The degrees lost over the first 50 km, and the standard error."
        regions = "Bands of that loss: low, high, loss, se, n, dominant, and p_vhigh to p_vlow."
        return [
            *points_parameters(),
            *events_parameters(several=True),
            *law_parameters(),
            *mask_parameters(),
            *areas.grid_parameters(),
            p.raster("SURFACE", "Attenuation surface", surface),
            p.sink("REGIONS", "Degrees lost in 50 km", regions, p.POLYGON),
            p.report("the check on earthquakes left out, and where the five tendencies fall."),
            QgsProcessingOutputNumber("SKILL", tr("The share explained in earthquakes left out")),
        ]

    def compute(self, job: Job) -> None:
        mapped = attenuation.AttenuationMap(begin(job))
        add_results(job, mapped)
        add_report(job, attenuation_report, mapped.fit, mapped.losses)

from __future__ import annotations

from ....core.location.bakun_wentworth import bakun_wentworth
from ... import parameters as p
from ...base import Algorithm
from ...inputs import centres as located
from ...inputs.corrections import corrected, corrections_parameters
from ...inputs.events import depth_parameter, events_parameters
from ...inputs.law import given_law, law_parameters, prior_parameter
from ...inputs.points import points_parameters, read_felt
from ...job import Job
from ...reports.location import MOST_DETAILED, Detail, catalogue_finding, finding, location_report
from ...reports.page import add_report
from ...styles import location as styles
from ...translation import tr


class Locate(Algorithm):
    """Estimates the epicentre and size, with regions whose 95 % means 95 %. The one we recommend.

    It weighs each trial epicentre by how well the law's decay fits the pattern of intensities,
    allowing for the earthquake's own slope and for errors that neighbours share, and prefers a
    source near the strongest reports or where nobody could report. It needs no tuning, and gives
    the same answer every time.

    Stray reports count for less, and "felt" and "not felt" as limits. The regions are for the
    epicentre, which may be at the end of a long rupture; `shake_lon` and `shake_lat` give the
    centre of the shaking. Given `EVENTS`, their origins are set beside ours, and never used.

    Regions widen where the points are few or one-sided, and `warning` says so. The interval of the
    size includes the law's scatter between earthquakes and, with LAW=auto, the disagreement among
    the laws that suit. The epicentre depends little on the law.
    """

    title = "Locate earthquake"

    def define(self) -> list[p.Parameter]:
        held = "The 50, 80 and 95 % regions, each with the radius of a circle of its area."
        return [
            *points_parameters(),
            *law_parameters(),
            prior_parameter(),
            *_given_parameters(),
            *corrections_parameters(),
            located.centre_parameter(),
            p.sink("CONFIDENCE", "Confidence regions", held, p.POLYGON),
            p.report("intensity against distance, and the classic solution beside this one."),
        ]

    def compute(self, job: Job) -> None:
        named = given_law(job)
        felt = corrected(job, read_felt(job, job.progress(0, 10), limits=True))
        depth, events = job.number("DEPTH_KM"), located.given_origins(job)

        centres, solved = located.each_centre(job, felt, named, lambda quake, _: quake.location)
        regions = {quake.key: found.regions for quake, found in solved if job.given("CONFIDENCE")}
        details = []
        for quake, found in solved if job.wants_report() else ():
            classic = None
            if len(centres) <= MOST_DETAILED:
                classic = bakun_wentworth(
                    quake.points, quake.law, depth, progress=job.cancel_check, located=found
                )
            details.append(Detail(quake.key, quake.points, found, classic, quake.law))
        centres = located.beside_given(job, felt, centres, events)
        if len(centres) == 1:
            job.conclude(finding(centres[0], solved[0][0].law))
        else:
            job.conclude(catalogue_finding(centres, job.title))
        given = ("given_lon", "given_lat", "given_size", "apart_km") * job.given("EVENTS")
        located.add_centres(job, centres, named, "radius_km", "shake_lon", "shake_lat", *given)
        located.add_regions(job, regions, styles.confidence)
        add_report(job, location_report, centres, details, depth)


def _given_parameters() -> list[p.Parameter]:
    unused = "RUPTURES", "EPICENTRE", "SIZE", "DEPTH_KM"
    layer, *fields = events_parameters(without=unused)
    layer.setHelp(tr("Known origins, to set beside ours in CENTRE and the report."))
    return p.advanced(layer, *fields, depth_parameter())

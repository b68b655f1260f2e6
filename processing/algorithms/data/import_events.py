from __future__ import annotations

from ....core.analysis.importing import ImportedEvents
from ... import parameters as p
from ...base import Algorithm
from ...inputs import files
from ...job import Job
from ...layers.results import add_results


class ImportEvents(Algorithm):
    """Reads earthquakes from a catalogue or a table of isoseismal radii, as points.

    It takes the same kinds of table as Import intensities, and also QuakeML and ShakeMap's
    event.xml. Radii in km may be in columns named `r_7`, `R7` or `VII`. Where the file has no ids,
    each earthquake's id is its date, or else its line.
    """

    title = "Import earthquakes"

    def define(self) -> list[p.Parameter]:
        points = (
            "Fields event_id, date, name; magnitude, depth_km, i0, r_2 to r_12 if given; the rest."
        )
        return [
            *files.source_parameters(),
            *files.reading_parameters("lon", "lat", "event", "magnitude", "depth", "i0"),
            p.sink("OUTPUT", "Earthquakes", points, p.POINT),
            files.rejected_parameter(),
        ]

    def compute(self, job: Job) -> None:
        table = files.read_all(job, files.read_options(job), events_only=True)
        add_results(job, ImportedEvents(job, table), REJECTED="")

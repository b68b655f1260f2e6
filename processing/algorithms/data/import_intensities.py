from __future__ import annotations

from ....core.analysis.importing import ImportedPoints
from ... import parameters as p
from ...base import Algorithm
from ...inputs import files
from ...job import Job
from ...layers.results import add_results


class ImportIntensities(Algorithm):
    """Reads felt intensities from a table or an agency's file, as points.

    It takes CSV, TSV, XLSX and ODS as people save them; ShakeMap station lists; Did You Feel It?
    text and GeoJSON; macroseismic QuakeML; EMSC's testimonies; AHEAD, SisFrance, QUake-MD and
    CalIPE tables; and KML, shapefiles, GeoPackages and the like. A folder or a ZIP of any of these
    gives one layer of points and one of earthquakes.

    `intensity` is NULL unless the row has a degree. `kind` says what it has instead, and `i_text`
    keeps what was written. Each row of the file is in the points or among the rejected rows, and
    the log says which columns were used.
    """

    title = "Import intensities"

    def define(self) -> list[p.Parameter]:
        points = (
            "Fields event_id, place, intensity, i_text, kind, source, nresp, i_sd, scale and "
            "survey; quality and file as present; then the file's own."
        )
        return [
            *files.source_parameters(),
            *files.reading_parameters(*files.POINT_ROLES),
            p.sink("OUTPUT", "Intensities", points, p.POINT),
            p.sink("EVENTS", "Earthquakes", "The origins, if the file gives any.", p.POINT),
            files.rejected_parameter(),
        ]

    def compute(self, job: Job) -> None:
        add_results(job, ImportedPoints(job, files.read_all(job, files.read_options(job))))

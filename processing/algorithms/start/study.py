from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputHtml

from ....core.base.errors import InputError, WriteError
from ....core.base.files import unwritable
from ....core.base.messages import say
from ... import parameters as p
from ...base import Algorithm
from ...inputs import files
from ...inputs.base_map import base_map_parameters, language_parameter, width_parameter
from ...inputs.covariate import covariate_parameter
from ...inputs.events import events_parameters
from ...inputs.fields import colours_parameter
from ...inputs.law import law_parameters, other_laws_parameters, prior_parameter
from ...inputs.points import points_parameters
from ...inputs.units import units_parameters
from ...job import Job
from ...study import folder as home
from ...study.contents import Contents
from ...study.sources import analysis_of, protect_inputs, read_reports
from ...study.writing import announce, write_study
from ...translation import tr


class Study(Algorithm):
    """From a file of felt intensities to maps, figures, a project and a report. Start here.

    It imports, takes the origin from the file or locates it, chooses the law, and makes the
    isoseismals, the location, the rms[MI] contours, the residual map and the attenuation tendency.
    It tests any basins, geological units, elevations or covariate that you give.

    For a catalogue it maps the maximum intensities, the ground that repeats and the attenuation,
    and gives the best-documented towns' histories. Drawn isoseismals, or a table of their radii,
    give tendencies and regions. A step that cannot be done says why, and the rest goes on.

    The folder gets `study.gpkg`, `study.qgz` with editable layouts, `report.html`, `figures` and
    `rasters`. Each table is what one of the other algorithms gives, so use those to change a step.
    To revise a study, edit its reports and use Update this study.
    """

    title = "Study an earthquake or a catalogue"

    def define(self) -> list[p.Parameter]:
        degree = "Of the points. By default it is found by its name and values."
        credit = "A line for every caption, such as the source of the data."
        trend = (
            "Maps what each earthquake's own level and decay leave. Without it, the map is of the "
            "plain residuals from the law, as in Le Goff et al. (2014)."
        )
        kept = "An earlier study in it is replaced. If you had changed that one, a copy is kept."
        events = [
            p.or_any_file(each) if each.type() == "source" else each
            for each in events_parameters(several=True)
        ]
        events[0].setHelp(
            tr(
                "Epicentres, as a layer or any file, if the reports have none. Without any, they "
                "are located."
            )
        )
        basins, *units = units_parameters()
        law, law_file = law_parameters()
        _, _, *about_points = points_parameters()
        return [
            *files.source_parameters(),
            p.or_any_file(
                p.source(
                    "POINTS", "Or a layer of points", "Such as a download.", p.POINT, optional=True
                )
            ),
            basins,
            law,
            *units,
            p.later(p.flag("REMOVE_TREND", "Remove the trend with distance", trend, True)),
            p.raster_layer("DEM", "Elevations", "To test whether intensity varies with height."),
            covariate_parameter(),
            events[0],
            p.text("NAME", "Name of the earthquake", "For the titles, in place of the file's."),
            p.text("DATE", "Its date", "Such as 1884-12-25."),
            p.text("SCALE", "Scale of the degrees", "Such as EMS-98. Nothing is converted."),
            p.text("NOTE", "Credit", credit),
            language_parameter(),
            *files.reading_parameters(*files.POINT_ROLES),
            *p.advanced(
                p.field(
                    "INTENSITY_FIELD", "Intensity field", degree, "POINTS", None, optional=True
                ),
                *map(p.later, about_points),
                *events[1:],
                law_file,
                prior_parameter(),
                *other_laws_parameters(),
                colours_parameter(),
                width_parameter(),
                *base_map_parameters(),
            ),
            p.lasting_folder("OUTPUT", "Folder for the study", kept, home.proposed_folder()),
            QgsProcessingOutputHtml("HTML", tr("Report")),
            QgsProcessingOutputFile("PROJECT", tr("Project")),
        ]

    def compute(self, job: Job) -> None:
        folder = Path(self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context)).resolve()
        protect_inputs(job)
        if job.given("FOLDER") and job.file("FOLDER").resolve() in (folder, *folder.parents):
            raise InputError.saying(
                "{OUTPUT} is inside {FOLDER}, and would be read as data.",
                remedy="Choose another.",
            )
        try:
            with home.writing_study(job, folder) as draft:
                analysis = analysis_of(job, read_reports(job, draft.scratch))
                write_study(Contents(job, analysis, draft), folder)
        except OSError as error:
            raise WriteError(unwritable(say("the study"), error, folder)) from error
        announce(job, folder)

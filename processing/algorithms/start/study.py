from __future__ import annotations

import re
import shutil
from pathlib import Path

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputHtml

from ....core.errors import InputError, WriteError
from ....core.files import require_room, unwritable, write_text
from ....core.messages import say
from ... import parameters as p
from ...base import Algorithm
from ...inputs import areas, files
from ...inputs.base_map import base_map_parameters, width_parameter
from ...inputs.events import events_parameters
from ...inputs.fields import colours_parameter
from ...inputs.law import law_parameters
from ...inputs.points import event_field
from ...job import Job
from ...reports.page import Page
from ...reports.study import study_report
from ...study import folder as home
from ...study import recipe
from ...study.figures import assemble
from ...study.steps import Steps
from ...threads import in_pieces
from ...translation import tr

# The tables whose records hold the findings, in the order in which they are told.
_TELLING = (
    *(
        "radii",
        "maximum",
        "centre",
        "classic_centre",
        "residual_bands",
        "residuals_with_dem",
        "tendency",
    ),
    *("regions", "residuals", "points"),
)


class Study(Algorithm):
    """From a file of felt intensities to maps, figures, a project and a report. Start here.

    It imports, takes the origin from the file or locates it, chooses the law, and makes the
    isoseismals, the location, the rms[MI] contours, the residual map and the attenuation tendency.
    With basins it tests whether they amplify, and with a DEM whether elevation matters.

    For a catalogue it makes the maximum intensities, a table of origins, the stacked residual map,
    and tendencies with their regions. A step that cannot be done says why, and the rest goes on.

    The folder gets `study.gpkg`, `study.qgz` with editable layouts, `report.html`, `figures` and
    `rasters`. It only runs the other algorithms, so use those to change any step.
    """

    title = "Study an earthquake or a catalogue"

    def define(self) -> list[p.Parameter]:
        degree = "Of POINTS. By default it is found by its name and values."
        credit = "A line for every caption, such as the source of the data."
        kept = "An earlier study in it is replaced. If you had changed that one, a copy is kept."
        events = events_parameters(several=True)
        events[0].setHelp(tr("Epicentres, if the file has none. Without any, they are located."))
        return [
            *files.source_parameters(),
            p.source(
                "POINTS", "Or a layer of points", "Such as a download.", p.POINT, optional=True
            ),
            *areas.areas_parameters("BASINS", "Basins", "Polygons to test for amplification."),
            p.raster_layer("DEM", "Elevations", "To test whether intensity varies with height."),
            events[0],
            p.text("NOTE", "Credit", credit),
            *p.advanced(
                p.field(
                    "INTENSITY_FIELD", "Intensity field", degree, "POINTS", None, optional=True
                ),
                event_field("POINTS"),
                *events[1:],
                *law_parameters(),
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
        recipe.protect_inputs(job)
        if job.given("FOLDER") and job.file("FOLDER").resolve() in (folder, *folder.parents):
            raise InputError(
                say(
                    "{OUTPUT} is inside {FOLDER}, and would be read as data.",
                    remedy="Choose another.",
                )
            )
        try:
            with home.writing_study(job, folder) as draft:
                _write(Steps(job, draft.path, draft.scratch), folder)
        except OSError as error:
            raise WriteError(unwritable(say("the study"), error, folder)) from error
        paths = {"OUTPUT": folder, "HTML": folder / home.REPORT, "PROJECT": folder / home.PROJECT}
        job.results.update({name: str(path) for name, path in paths.items()})
        job.info(
            say(
                "Read {html}, and open {project} for the layers and layouts.",
                html=paths["HTML"],
                project=paths["PROJECT"],
            )
        )


def _write(steps: Steps, folder: Path) -> None:
    """Make the draft of a study that is to stand in a folder."""
    several, record = recipe.follow(steps), steps.job.provenance
    pictures = steps.folder / home.PICTURES
    record.event = {}
    for table in filter(steps.made.__contains__, _TELLING):
        record.inherit(steps.record(table))
    if steps.job.given("NOTE"):
        record.credits.append(steps.job.text("NOTE"))
    figures = in_pieces(assemble(steps, several), steps.job.feedback.isCanceled)
    record.warnings[:0] = [
        say("{title}: not done. {why}", title=say(title), why=why)
        for title, why in steps.skipped.items()
    ]
    for plot in sorted(steps.scratch.glob("plots/*/*.svg")):
        name = re.sub(r"\W+", "_", plot.parent.name.lower())
        shutil.move(plot, pictures / f"{home.PLOT_PREFIX}{name}_{plot.name.rpartition('_')[2]}")
    page = Page(steps.job)
    study_report(page, steps, figures, folder)
    write_text(steps.folder / home.REPORT, page.html())
    require_room(steps.folder)

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterMultipleLayers,
    QgsProject,
)
from qgis.PyQt.QtCore import QThread

from ....core.errors import InputError
from ....core.files import replacing
from ... import parameters as p
from ...base import Algorithm
from ...compat import tr
from ...inputs.areas import extent_parameter, read_bounds
from ...job import Job
from ...layers.destinations import add_file, check_destinations
from ...layers.reading import note_input
from ...printing.layout import build_layout, export
from ...printing.sheets import compose, make_lasting, own_copy


class PrintLayout(Algorithm):
    """Makes a figure for a paper from the outputs of the other algorithms.

    The page has a title, a legend, a scale bar, a graticule and the citation of each law used,
    over QGIS's own coastline, in an equal-area projection centred on the map.

    It stays editable: it joins the open project, under Project ▸ Layouts. From the command line,
    ask for a project file.
    """

    title = "Print layout"
    _deferred: dict[str, Any] | None = None

    def define(self) -> list[p.Parameter]:
        return [
            p.define(
                QgsProcessingParameterMultipleLayers,
                "LAYERS",
                "Layers",
                "Points are drawn over lines, and lines over surfaces.",
                layerType=QgsProcessing.SourceType.TypeMapLayer,
            ),
            p.text("TITLE", "Title", "By default, it suits the layers."),
            p.text("NOTE", "Note", "A line under the map, such as the source of the data."),
            *p.advanced(
                extent_parameter(),
                p.number("DPI", "Resolution (dpi)", "Of a PNG.", 300, 30, 1200, whole=True),
            ),
            p.new_file("OUTPUT", "Map", "A PDF or a PNG.", "PDF files (*.pdf);;PNG files (*.png)"),
            p.new_file(
                "PROJECT",
                "Project file",
                "A new project with these layers and the layout.",
                "QGIS projects (*.qgz)",
                False,
            ),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        if QThread.currentThread() == QgsApplication.instance().thread():
            return super().processAlgorithm(parameters, context, feedback)
        # A task can be started despite the flag, and a project belongs to the main thread.
        self._deferred = parameters
        return {}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        if self._deferred is not None:
            super().processAlgorithm(self._deferred, context, feedback)
        return super().postProcessAlgorithm(context, feedback)

    def compute(self, job: Job) -> None:
        chosen = self.parameterAsLayerList(job.parameters, "LAYERS", job.context)
        given = [layer for layer in chosen if layer.isSpatial()]
        if not given:
            raise InputError("LAYERS has no layer with a geometry. Choose those to draw.")
        for layer in given:
            note_input(job, "LAYERS", layer)
        check_destinations(job, ("OUTPUT", "PROJECT"))
        file = self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context)
        if not file.lower().endswith((".pdf", ".png")):
            raise InputError("OUTPUT is written as PDF or PNG. End its name in .pdf or .png.")
        project = QgsProject() if job.context.project() is None else job.context.project()
        wishes = job.text("TITLE"), job.text("NOTE"), read_bounds(job)
        layers = [x if x.id() in project.mapLayers() else own_copy(x, job.context) for x in given]
        name = build_layout(project, compose(project, layers, *wishes)).name()
        job.results["LAYOUT"] = name

        def save(path: Path) -> None:
            fresh, copies = QgsProject(), [layer.clone() for layer in layers]
            for number, (copy, layer) in enumerate(zip(copies, layers), 1):
                make_lasting(copy, path, number)
                copy.setMetadata(layer.metadata())
            view = build_layout(fresh, compose(fresh, copies, *wishes)).referenceMap()
            fresh.layerTreeRoot().children()[0].setItemVisibilityChecked(True)
            fresh.setCrs(view.crs())
            with replacing(path) as scratch:
                if not fresh.write(str(scratch)):
                    raise OSError(fresh.error())

        dpi = job.number("DPI")
        add_file(
            job,
            "OUTPUT",
            lambda path: export(project.layoutManager().layoutByName(name), path, dpi),
        )
        add_file(job, "PROJECT", save)

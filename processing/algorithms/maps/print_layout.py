from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterMultipleLayers,
    QgsProject,
    QgsVectorLayer,
)

from ....core.base.errors import InputError
from ....core.base.files import replacing
from ....core.base.messages import listing, say
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import extent_parameter, read_bounds
from ...inputs.base_map import (
    base_map_parameters,
    language_parameter,
    width_parameter,
    with_base_map,
)
from ...job import Job
from ...layers.destinations import add_file, add_text, check_destinations
from ...layers.metadata import renew_record
from ...layers.reading import note_input
from ...printing.export import FILTER, FORMATS, export
from ...printing.extras import is_extra
from ...printing.layout import build_layout
from ...printing.sheets import compose, make_lasting, own_copy
from ...printing.views import Wishes
from ...translation import tr


class _AnyLayers(QgsProcessingParameterMultipleLayers):
    """Select All brings in layers that cannot be drawn. They are skipped, with a word."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return super().checkValueIsAcceptable(value, None)


def _can_draw(layer: Any) -> bool:
    if not layer.isValid() or not layer.isSpatial() or is_extra(layer):
        return False
    return not isinstance(layer, QgsVectorLayer) or layer.featureCount() != 0


def _drawable(job: Job) -> list[Any]:
    chosen = job.parameters["LAYERS"]
    layers: list[Any] = []
    skipped = []
    for value in chosen if isinstance(chosen, list) else [chosen]:
        found = job.algorithm.parameterAsLayerList({"LAYERS": value}, "LAYERS", job.context)
        layers += filter(_can_draw, found)
        skipped += [layer.name() for layer in found if not _can_draw(layer)] if found else [value]
    if skipped:
        job.alert(
            say("These cannot be drawn, and are skipped: {skipped}.", skipped=listing(skipped))
        )
    return layers


class PrintLayout(Algorithm):
    """Makes a figure for a paper from the outputs of the other algorithms.

    The page names the earthquake, and has a legend, a scale bar, a graticule and a locator, in an
    equal-area projection. Its caption says what it shows, with the gravest caveats and the credits.
    With tested basins, a second panel shows each one's contrast. No type is under 7 pt.

    It stays editable: it joins the open project, under Project ▸ Layouts. From the command line,
    ask for a project file.
    """

    title = "Print layout"
    on_main_thread = True

    def define(self) -> list[p.Parameter]:
        return [
            p.define(
                _AnyLayers,
                "LAYERS",
                "Layers",
                "Points are drawn over lines, and lines over surfaces.",
                layerType=QgsProcessing.SourceType.TypeMapLayer,
            ),
            p.text("TITLE", "Title", "By default, it suits the layers."),
            p.text("NOTE", "Note", "A line under the map, such as the source of the data."),
            width_parameter(),
            language_parameter(),
            *p.advanced(
                *base_map_parameters(),
                extent_parameter(),
                p.number(
                    "DPI", "Resolution (dpi)", "Of a PNG or a TIFF.", 300, 30, 1200, whole=True
                ),
            ),
            p.new_file("OUTPUT", "Map", "A PDF, an SVG, a PNG or a TIFF.", FILTER),
            p.new_file(
                "CAPTION", "Caption", "The title and caption as text.", "Text files (*.txt)", False
            ),
            p.new_file(
                "PROJECT",
                "Project file",
                "A new project with these layers and the layout.",
                "QGIS projects (*.qgz)",
                False,
            ),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
        ]

    def compute(self, job: Job) -> None:
        given = _drawable(job)
        if not given:
            raise InputError.saying(
                "{LAYERS} has no layer with a geometry.", remedy="Choose those to draw."
            )
        for layer in given:
            renew_record(layer)
            note_input(job, "LAYERS", layer)
        check_destinations(job, ("OUTPUT", "CAPTION", "PROJECT"))
        file = self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context)
        if not file.lower().endswith(FORMATS):
            raise InputError.saying(
                "{OUTPUT} is written as PDF or PNG, or SVG or TIFF.",
                remedy="End its name in .pdf, .png, .svg or .tif.",
            )
        project = QgsProject() if job.context.project() is None else job.context.project()
        wishes = Wishes(job.text("TITLE"), job.text("NOTE"), read_bounds(job))
        layers = [x if x.id() in project.mapLayers() else own_copy(x, job.context) for x in given]
        sheet = compose(project, layers, with_base_map(job, wishes))
        name = build_layout(project, sheet).name()
        job.results["LAYOUT"] = name

        def save(path: Path) -> None:
            fresh, copies = QgsProject(), [layer.clone() for layer in layers]
            for number, (copy, layer) in enumerate(zip(copies, layers), 1):
                make_lasting(copy, path, number)
                copy.setMetadata(layer.metadata())
            own = with_base_map(job, wishes)
            for number, extra in enumerate(own.layers, len(copies) + 1):
                make_lasting(extra, path, number)
            view = build_layout(fresh, compose(fresh, copies, own)).referenceMap()
            fresh.layerTreeRoot().children()[0].setItemVisibilityChecked(True)
            fresh.setCrs(view.crs())
            with replacing(path) as scratch:
                if not fresh.write(str(scratch)):
                    raise OSError(fresh.error())

        dpi = job.number("DPI")
        add_file(
            job,
            "OUTPUT",
            lambda path: export(project.layoutManager().layoutByName(name), dpi, path),
        )
        add_text(job, "CAPTION", sheet.caption())
        add_file(job, "PROJECT", save)

"""A figure's width, and the user's own coast, faults and relief."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterVectorLayer

from ...core.base.errors import InputError
from ...core.base.messages import option
from .. import parameters as p
from ..job import Job
from ..layers.reading import note_input
from ..printing import extras
from ..printing.coast import coast_of
from ..printing.layout import WIDTHS
from ..printing.towns import own_towns
from ..printing.views import Wishes


def width_parameter() -> p.Parameter:
    about = "two_column is 180 mm, one_column is 88 mm, page is 220 mm."
    return p.later(p.choice("WIDTH", "Width of the figure", about, WIDTHS))


def language_parameter() -> p.Parameter:
    about = "Of the figures and the report: English, Spanish or Portuguese. 'auto' follows QGIS."
    return p.later(p.choice("LANGUAGE", "Language", about, ("auto", "en", "es", "pt")))


def base_map_parameters() -> list[p.Parameter]:
    kind = QgsProcessingParameterVectorLayer
    coast = "Polygons of land, to replace our coastline."
    return [
        p.later(
            p.flag("CAPTIONED", "Print the caption under the map", "A journal sets it apart.", True)
        ),
        p.later(
            p.flag(
                "NUMERALS", "Write each report's degree", "In Roman numerals, where there is room."
            )
        ),
        p.define(kind, "COAST", "Land", coast, types=[p.POLYGON], optional=True),
        p.define(
            kind,
            "FAULTS",
            "Faults",
            "Traces or outlines, to draw. A study also ranks them.",
            types=[p.LINE, p.POLYGON],
            optional=True,
        ),
        p.define(
            kind,
            "TOWNS",
            "Towns",
            "Points to label, with a name and perhaps a population, in place of ours.",
            types=[p.POINT],
            optional=True,
        ),
        p.raster_layer("HILLSHADE", "Relief", "Elevations in metres, drawn as a hillshade."),
    ]


def with_base_map(job: Job, wishes: Wishes) -> Wishes:
    """The wishes with the width, and with styled copies of the user's layers."""

    def given(name: str) -> Any:
        layer = job.algorithm.parameterAsLayer(job.parameters, name, job.context)
        if layer is None:
            raise InputError.saying(
                "Cannot open the layer of {name}.", remedy="Check its path.", name=option(name)
            )
        note_input(job, name, layer)
        return layer

    styles = ("FAULTS", extras.faults), ("HILLSHADE", extras.hillshade)
    context = [style(given(name)) for name, style in styles if job.given(name)]
    return replace(
        wishes,
        width=job.choice("WIDTH"),
        coast=coast_of(given("COAST")) if job.given("COAST") else None,
        context=context,
        captioned=job.flag("CAPTIONED"),
        numerals=job.flag("NUMERALS"),
        towns=own_towns(given("TOWNS"), job.context.transformContext())
        if job.given("TOWNS")
        else None,
    )

"""Writes the models of resources/models. Run it on the oldest QGIS supported.

scripts/python scripts/make_models.py
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from macroseis.core.base.files import RESOURCES
from macroseis.processing.base import GROUPS
from macroseis.processing.parameters import FLAG, is_optional
from macroseis.processing.runner import create, start

Source = QgsProcessingModelChildParameterSource


class Ask:
    """A child's parameter that the model asks for, under its own name or another."""

    def __init__(self, name: str = "", label: str = "", is_optional: bool = False) -> None:
        self.name, self.label, self.is_optional = name, label, is_optional


class Model:
    def __init__(self, name: str, about: str, group: str = "models") -> None:
        self.model = QgsProcessingModelAlgorithm(name, GROUPS[group])
        self.model.setHelpContent({"ALG_DESC": about, "SHORT_DESCRIPTION": about})

    def step(self, name: str, outputs: dict[str, str], **values: Any) -> None:
        """Add an algorithm. A value is an Ask, a (step, output), a list of those, or a constant."""
        algorithm, child = create(name), QgsProcessingModelChildAlgorithm(f"macroseis:{name}")
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        y = 70 + 190 * len(self.model.childAlgorithms())
        child.setPosition(QPointF(560, y))
        # The builder shows a step as broken unless each required parameter has a value.
        required = (p for p in algorithm.parameterDefinitions() if not is_optional(p))
        defaults = {p.name(): p.defaultValue() for p in required if not p.isDestination()}
        for parameter, value in {**defaults, **values}.items():
            definition = algorithm.parameterDefinition(parameter)
            items = value if isinstance(value, list) else [value]
            child.addParameterSources(parameter, [self._source(definition, v) for v in items])
        results = {}
        for row, (output, title) in enumerate(outputs.items()):
            results[title] = result = QgsProcessingModelOutput(title, title)
            result.setChildId(name)
            result.setChildOutputName(output)
            result.setPosition(QPointF(880, y + 20 + 42 * row))
        child.setModelOutputs(results)
        self.model.addChildAlgorithm(child)

    def _source(self, definition: Any, value: Any) -> Any:
        if isinstance(value, tuple):
            return Source.fromChildOutput(*value)
        if not isinstance(value, Ask):
            return Source.fromStaticValue(value)
        name = value.name or definition.name()
        if self.model.parameterDefinition(name) is None:
            asked = definition.clone()
            asked.setName(name)
            asked.setDescription(value.label or definition.description())
            if definition.name() in ("INPUT", "FOLDER"):  # a model has no other way in
                asked.setFlags(asked.flags() & ~FLAG.FlagOptional)
            if value.is_optional:
                asked.setFlags(asked.flags() | FLAG.FlagOptional)
            component = QgsProcessingModelParameter(name)
            component.setPosition(QPointF(170, 50 + 75 * len(self.model.parameterComponents())))
            self.model.addModelParameter(asked, component)
            self.model.setParameterOrder([*self._order(name), name])
        return Source.fromModelParameter(name)

    def _order(self, but: str) -> list[str]:
        names = (component.parameterName() for component in self.model.orderedParameters())
        return [name for name in names if name != but]

    def save(self, file: str) -> None:
        self.model.updateDestinationParameters()
        assert self.model.toFile(str(RESOURCES / "models" / f"{file}.model3"))


def regions() -> None:
    model = Model(
        "Isoseismals to regions",
        "Measures digitised isoseismals, classifies each earthquake's attenuation tendency, and "
        "finds the regions. Without zones it needs ten earthquakes, or a bandwidth.",
    )
    model.step("isoseismalradii", {}, INPUT=Ask(), INTENSITY_FIELD=Ask(), EVENT_FIELD=Ask())
    model.step(
        "classifytendency",
        {"OUTPUT": "Tendency"},
        INPUT=("isoseismalradii", "OUTPUT"),
        I0_FIELD="i0",
    )
    model.step(
        "regionalise",
        {"OUTPUT": "Regions", "REPORT": "Report"},
        INPUT=("classifytendency", "OUTPUT"),
        ZONES=Ask(),
        BANDWIDTH_KM=Ask(),
    )
    model.save("isoseismals_to_regions")


FELT = {"POINTS": ("importintensities", "OUTPUT"), "INTENSITY_FIELD": "intensity"}
LAW = {"LAW": Ask(), "LAW_FILE": Ask()}


def points() -> None:
    model = Model(
        "Folder to tendencies and regions",
        "Imports a folder of intensity points, gives each earthquake the probability of each "
        "attenuation tendency, and finds the regions. Without zones it needs ten earthquakes.",
    )
    model.step("importintensities", {}, FOLDER=Ask(label="Folder of intensities"))
    events = {"EVENT_FIELD": "event_id", "EVENTS": ("importintensities", "EVENTS")}
    model.step("tendencyfrompoints", {"OUTPUT": "Tendency"}, **FELT, **events)
    outputs = {"OUTPUT": "Regions", "WEAK": "Weak support", "REPORT": "Report"}
    classified = "tendencyfrompoints", "OUTPUT"
    model.step("regionalise", outputs, INPUT=classified, ZONES=Ask(), BANDWIDTH_KM=Ask())
    model.save("folder_to_tendencies_and_regions")


def basins() -> None:
    model = Model(
        "File to basins and profile",
        "Imports one earthquake's intensities, maps their residuals onto basins, and draws a "
        "cross-section.",
    )
    model.step("importintensities", {}, INPUT=Ask(label="File of intensities"))
    model.step(
        "residuals",
        {"OUTPUT": "Residuals"},
        **FELT,
        EVENTS=("importintensities", "EVENTS"),
        EPICENTRE=Ask(label="Epicentre, if the file has none"),
        SIZE=Ask(label="Its magnitude or I0"),
        DEPTH_KM=Ask(),
        **LAW,
    )
    values = {"POINTS": ("residuals", "OUTPUT"), "VALUE_FIELD": "residual", "BASINS": Ask()}
    outputs = {"SURFACE": "Surface", "BANDS": "Bands", "BASIN_STATS": "Basins", "REPORT": "Report"}
    model.step("interpolateresiduals", outputs, **values, REMOVE_TREND=True, LAND_ONLY=True)
    outputs = {"OUTPUT": "Section", "REPORT": "Profile"}
    values.update(POINTS=("interpolateresiduals", "MAPPED"), VALUE_FIELD="mapped")
    model.step("residualprofile", outputs, **values, LINE=Ask(), DEM=Ask(), SWATH_KM=Ask())
    model.save("file_to_basins_and_profile")


def location() -> None:
    model = Model(
        "File to location and residuals",
        "Imports intensities, locates each earthquake, finds the residuals about that location, "
        "and prints the map.",
    )
    model.step("importintensities", {}, INPUT=Ask(label="File of intensities"))
    outputs = {"CENTRE": "Centre", "CONFIDENCE": "Regions", "REPORT": "Report"}
    model.step("locate", outputs, **FELT, EVENT_FIELD="event_id", **LAW, DEPTH_KM=Ask())
    centre = "locate", "CENTRE"
    model.step(
        "residuals",
        {"OUTPUT": "Residuals"},
        **FELT,
        EVENT_FIELD="event_id",
        EVENTS=centre,
        EVENTS_SIZE_FIELD="mi",
        DEPTH_KM=Ask(),
        **LAW,
    )
    layers = [centre, ("locate", "CONFIDENCE"), ("residuals", "OUTPUT")]
    model.step("printlayout", {"OUTPUT": "Map"}, LAYERS=layers)
    model.save("file_to_location_and_residuals")


def law() -> None:
    model = Model(
        "Catalogue to validated law",
        "Imports the intensities and the earthquakes of a catalogue, fits a law, and tests it on "
        "the same data.",
    )
    model.step("importintensities", {}, INPUT=Ask(label="File of intensities"))
    model.step("importevents", {}, INPUT=Ask("EVENTS", "File of earthquakes"))
    joined = {**FELT, "EVENT_FIELD": "event_id", "EVENTS": ("importevents", "OUTPUT")}
    outputs = {"OUTPUT_LAW": "Law", "REPORT": "Report"}
    model.step("fitlaw", outputs, **joined, METHOD=Ask(), COMPLETENESS=Ask())
    outputs = {"OUTPUT": "Validation", "REPORT": "Verdict"}
    model.step("validatelaw", outputs, **joined, LAW_FILE=("fitlaw", "OUTPUT_LAW"))
    model.save("catalogue_to_validated_law")


def tendency_map() -> None:
    model = Model(
        "Map of attenuation tendencies",
        "From a table of isoseismal radii to the map of each earthquake's attenuation tendency, "
        "with its regions. For intensity points, use Study.",
        "start",
    )
    model.step("importevents", {}, INPUT=Ask(label="File of radii"))
    model.step("classifytendency", {"OUTPUT": "Tendency"}, INPUT=("importevents", "OUTPUT"))
    model.step("regionalise", {"OUTPUT": "Regions"}, INPUT=("classifytendency", "OUTPUT"))
    layers = [("classifytendency", "OUTPUT"), ("regionalise", "OUTPUT")]
    model.step("printlayout", {"OUTPUT": "Map"}, LAYERS=layers)
    model.save("map_1_tendencies")


def basin_map() -> None:
    model = Model(
        "Map of residuals on basins",
        "From a file of intensities to the map of their residuals, with the test of your basins. "
        "The origin is the file's own, or is located.",
        "start",
    )
    model.step("importintensities", {}, INPUT=Ask(label="File of intensities"))
    outputs = {"BANDS": "Bands", "MAPPED": "Residuals", "BASIN_STATS": "Basins", "REPORT": "Report"}
    given = {"POINTS": FELT["POINTS"], "EVENTS": ("importintensities", "EVENTS"), "BASINS": Ask()}
    model.step(
        "interpolateresiduals",
        outputs,
        **given,
        LAW=Ask(is_optional=True),
        REMOVE_TREND=True,
        LAND_ONLY=True,
    )
    layers = [("interpolateresiduals", name) for name in ("BANDS", "MAPPED", "BASIN_STATS")]
    model.step("printlayout", {"OUTPUT": "Map"}, LAYERS=layers)
    model.save("map_2_basins")


def contour_map() -> None:
    model = Model(
        "Map of rms[MI] contours",
        "From a file of one earthquake's intensities to Bakun and Wentworth's map of its intensity "
        "centre, with contours of confidence and of MI.",
        "start",
    )
    model.step("importintensities", {}, INPUT=Ask(label="File of intensities"))
    outputs = {"CENTRE": "Centre", "CONFIDENCE": "Confidence", "MI_CONTOURS": "MI"}
    model.step("bakunwentworth", outputs, **FELT, LAW=Ask(is_optional=True))
    model.step("locate", {}, **FELT, LAW=Ask(is_optional=True))
    drawn = (*outputs, "CONFIDENCE_LINES", "RMS_BANDS")
    layers = [*(("bakunwentworth", name) for name in drawn), ("locate", "CONFIDENCE")]
    layers.append(FELT["POINTS"])
    model.step("printlayout", {"OUTPUT": "Map"}, LAYERS=layers)
    model.save("map_3_contours")


if __name__ == "__main__":
    start()
    for make in (tendency_map, basin_map, contour_map, regions, points, basins, location, law):
        make()

"""Which algorithms a study runs, on what, and in which order."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsLayerMetadata

from ...core.errors import InputError
from ...core.messages import listing, option, say
from ...core.readers.ruptures import rupture_in
from ..compat import plain
from ..inputs.files import given_paths
from ..job import Job
from ..layers.containers import copy_layer
from ..layers.metadata import origin
from ..layers.reading import note_input
from ..layers.stored_styles import store_style
from ..styles import intensities as styles
from .steps import Steps

_ORIGIN = (
    "EVENTS",
    "EVENTS_SIZE_FIELD",
    "EVENTS_ID_FIELD",
    "EVENTS_DEPTH_FIELD",
    "EPICENTRE",
    "SIZE",
)
_MANY_WITNESSES = 500


def _given(steps: Steps, *names: str) -> dict[str, Any]:
    """The user's values. A layer that only this run's context knows goes as the layer itself."""
    job = steps.job
    values = {name: job.parameters[name] for name in names if job.given(name)}
    for name in values:
        kind = job.definition(name).type()
        if kind in ("source", "raster"):
            layer = job.algorithm.parameterAsLayer(job.parameters, name, job.context)
            if layer is None and isinstance(values[name], str):
                raise InputError(
                    say(
                        "Cannot open the layer of {name}.",
                        remedy="Check its path.",
                        name=option(name),
                    )
                )
            values[name] = layer if isinstance(values[name], str) else values[name]
    return values


def protect_inputs(job: Job) -> None:
    for name in ("POINTS", "EVENTS", "RUPTURES", "BASINS", "DEM", "COAST", "FAULTS", "HILLSHADE"):
        if (
            job.given(name)
            and (layer := job.algorithm.parameterAsLayer(job.parameters, name, job.context))
            is not None
        ):
            note_input(job, name, layer)
    if job.given("POINTS") == (job.given("INPUT") or job.given("FOLDER")):
        raise InputError(
            say("Give a file in {INPUT}, a {FOLDER}, or a layer in {POINTS}; one of them.")
        )
    if not job.given("POINTS"):
        given_paths(job)


def _copy(steps: Steps, parameter: str, file: str, table: str) -> Any:
    """Write a parameter's features, the selected ones if it says so, and return its layer."""
    job = steps.job
    features = job.algorithm.parameterAsSource(job.parameters, parameter, job.context)
    if features is None:
        raise InputError(
            say(
                "Cannot open the layer of {option}.",
                remedy="Check its path.",
                option=option(parameter),
            )
        )
    copy_layer(features.materialize(QgsFeatureRequest()), Path(file), table)
    return job.algorithm.parameterAsLayer(job.parameters, parameter, job.context)


def _keep(steps: Steps, parameter: str, table: str) -> None:
    """Copy one of the plugin's own layers into the study, with its style and its record."""
    theirs = _copy(steps, parameter, str(steps.package), table)
    steps.made[table] = QgsLayerMetadata() if theirs is None else theirs.metadata()
    if theirs is not None:
        ours = steps.layer(table)
        ours.setRenderer(theirs.renderer().clone())
        if table == "points":
            degrees = ours.uniqueValues(ours.fields().lookupField("intensity"))
            styles.felt_points([plain(value) or 0 for value in degrees])(ours)
        store_style(ours, steps.package, table)
        ours.saveDefaultMetadata()


def _import(steps: Steps) -> None:
    job, values = steps.job, _given(steps, "INPUT", "FOLDER")
    if job.given("POINTS"):
        layer = job.algorithm.parameterAsLayer(job.parameters, "POINTS", job.context)
        roles = {"INTENSITY": "intensity", "EVENT": "event_id"}
        named = {
            f"{r}_COLUMN": job.text(f"{r}_FIELD")
            for r, usual in roles.items()
            if job.text(f"{r}_FIELD") not in ("", usual)
        }
        if (
            layer is not None
            and origin(layer)[0]
            and not named
            and "intensity" in layer.fields().names()
        ):
            _keep(steps, "POINTS", "points")
            return
        values = {"INPUT": str(steps.scratch / "points.gpkg"), **named}
        _copy(steps, "POINTS", values["INPUT"], "points")
    tables = {"OUTPUT": "points", "EVENTS": "earthquakes", "REJECTED": "rejected"}
    steps.run("Import", "importintensities", tables, needed=True, **values)


def _points(steps: Steps) -> tuple[str, bool]:
    """The table to work on, of cells if the rows are witnesses; and whether it is a catalogue."""
    layer = steps.layer("points")

    def distinct(name: str) -> set[Any]:
        return {plain(value) for value in layer.uniqueValues(layer.fields().lookupField(name))} - {
            None
        }

    several = len(distinct("event_id")) > 1
    if distinct("nresp") == {1} and layer.featureCount() > _MANY_WITNESSES:
        tables = {"OUTPUT": "cells"}
        if steps.run("Witnesses", "aggregatewitnesses", tables, POINTS=steps.source("points")):
            return "cells", several
    return "points", several


def _ruptures_found(steps: Steps) -> dict[str, Any]:
    """The folder's own ruptures, for each of its earthquakes that has just one."""
    ids = {plain(row["event_id"]) for row in steps.layer("earthquakes").getFeatures()}
    found: dict[str, list[str]] = {}
    for path in sorted(steps.job.file("FOLDER").rglob("*")):
        if (own := rupture_in(path)) and own.rings and own.event_id in ids:
            found.setdefault(own.event_id, []).append(str(path))
    if several := [key for key, paths in found.items() if paths[1:]]:
        steps.job.warn(
            say(
                "{names}: several ruptures, so none is used.",
                remedy="Give {RUPTURES}.",
                names=listing(several),
            )
        )
    files = [paths[0] for paths in found.values() if not paths[1:]]
    if files and steps.run("Rupture", "importruptures", {"OUTPUT": "ruptures"}, INPUT=files):
        return {"RUPTURES": steps.source("ruptures")}
    return {}


def follow(steps: Steps) -> bool:
    """Run a whole study, and say whether it is of a catalogue."""
    _import(steps)
    table, several = _points(steps)
    felt = {"POINTS": steps.source(table), **_given(steps, "LAW", "LAW_FILE", "DEPTH_KM")}
    origins = _given(steps, *_ORIGIN)
    if not {"EVENTS", "EPICENTRE"} & origins.keys():
        origins = {"EVENTS": steps.source("earthquakes")} if steps.filled("earthquakes") else {}
    if steps.job.given("RUPTURES") and origins:
        _keep(steps, "RUPTURES", "ruptures")
        origins.update(_given(steps, "RUPTURES"))
    elif steps.job.given("RUPTURES"):
        steps.skip("Rupture", say("It needs its earthquake, in {EVENTS} or {EPICENTRE}."))
    elif steps.job.given("FOLDER") and origins == {"EVENTS": steps.source("earthquakes")}:
        origins.update(_ruptures_found(steps))
    beside = {name: value for name, value in origins.items() if name.startswith("EVENTS")}
    steps.run(
        "Location", "locate", {"CENTRE": "centre", "CONFIDENCE": "confidence"}, **felt, **beside
    )
    located = {"EVENTS": steps.source("centre"), "EVENTS_SIZE_FIELD": "mi"}
    choices = [origins] * bool(origins) + [located] * steps.filled("centre")
    if not origins and choices:
        origins = located
        steps.job.explain(say("No origin was given, so the intensities located it."))
    ashore = {**felt, **origins, "LAND_ONLY": True, **_given(steps, "COLOURS")}
    if several:
        tables = {"ZONES": "maximum", "SURFACE": "maximum_surface"}
        steps.run("Maximum intensity", "maximumintensity", tables, **ashore)
    else:
        tables = {"ISOSEISMALS": "isoseismals", "OUTLINES": "outlines", "RADII": "radii"}
        tables["SURFACE"] = "intensity_surface"
        steps.run("Isoseismals", "intensitymap", tables, **ashore)
        tables = {
            "CENTRE": "classic_centre",
            "RMS_CONTOURS": "rms_contours",
            "MI_CONTOURS": "mi_contours",
            "CONFIDENCE": "classic_confidence",
            "GRID": "rms_surface",
        }
        steps.run("rms[MI]", "bakunwentworth", tables, **felt)
    _residuals(steps, felt, choices, several)
    # The size that is given is a magnitude, and here it would be taken for I0.
    placed = {name: value for name, value in origins.items() if "SIZE" not in name}
    if (
        steps.run("Tendency", "tendencyfrompoints", {"OUTPUT": "tendency"}, **felt, **placed)
        and several
    ):
        tables = {"OUTPUT": "regions", "WEAK": "weak_support"}
        steps.run("Regions", "regionalise", tables, INPUT=steps.source("tendency"))
    return several


def _residuals(
    steps: Steps, felt: dict[str, Any], choices: list[dict[str, Any]], several: bool
) -> None:
    """About the given origins or, if those lack a size, about the located ones."""
    for own in choices:
        if steps.run(
            "Residuals",
            "residuals",
            {"OUTPUT": "residuals"},
            **felt,
            **own,
            REMOVE_EVENT_MEAN=several,
        ):
            if steps.skipped.pop("Residuals", None):
                steps.job.warn(
                    say(
                        "The given origin has no usable size, so residuals are about the located "
                        "one."
                    )
                )
            break
    else:
        steps.skipped.setdefault("Residuals", say("There is no origin, and none could be located."))
        return
    values: dict[str, Any] = {
        "POINTS": steps.source("residuals"),
        "REMOVE_TREND": True,
        "LAND_ONLY": True,
    }
    tables = {
        "BANDS": "residual_bands",
        "MAPPED": "residuals_mapped",
        "SURFACE": "residual_surface",
    }
    basins = _given(steps, "BASINS", "NAME_FIELD") if steps.job.given("BASINS") else {}
    tested = basins and steps.run(
        "Basins", "interpolateresiduals", {**tables, "BASIN_STATS": "basins"}, **values, **basins
    )
    if not tested:
        steps.run("Residual map", "interpolateresiduals", tables, **values)
    if steps.job.given("DEM"):
        relief = {"COVARIATE": _given(steps, "DEM")["DEM"], **basins}
        steps.run(
            "Elevation",
            "interpolateresiduals",
            {"MAPPED": "residuals_with_dem"},
            **values,
            **relief,
        )

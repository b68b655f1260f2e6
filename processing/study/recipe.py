"""Which algorithms a study runs, on what, and in which order."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.base.errors import InputError
from ...core.base.messages import listing, message_of, option, say
from ...core.felt.observations import RADIUS_FIELDS
from ...core.readers.contents import POINTS, RADII
from ...core.readers.outlines import ISOSEISMALS
from ..compat import plain
from ..inputs.covariate import AS_SLOPE, IS_ELEVATION
from ..inputs.fields import SHARED_FIELDS
from ..inputs.quakes import SHARED_LOCATIONS
from ..inputs.radii import MAPPED_RADII
from ..inputs.residuals import COMPLETES_ORIGINS
from ..job import Job
from ..layers.stored_styles import load_style, open_layer
from . import radii, sources
from .edits import allow_setting_aside
from .epicentre import place_epicentre
from .sources import given
from .steps import Steps

_FIELDS = ("EVENTS_SIZE_FIELD", "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD")
_UNITS = ("BASINS", "UNITS", "NAME_FIELD", "UNIT_FIELD", "REFERENCE", "EDGE_KM")
_OF_POINTS = (
    *("EVENTS", "EPICENTRE", "SIZE", "RUPTURES", "DEPTH_KM", "LAW", "LAW_FILE", "DEM", "COVARIATE"),
    *(
        "MIN_INTENSITY",
        "SIZE_PRIOR",
        "REMOVE_TREND",
        "NRESP_FIELD",
        "SURVEY_FIELD",
        "PLACE_COLUMN",
        "DECIMAL_CODES",
        *_FIELDS,
        *_UNITS,
    ),
)
_MANY_WITNESSES = 500


def follow(steps: Steps) -> bool:
    """Run a whole study, and say whether it is of a catalogue."""
    job = steps.job
    if not _has_units(job):
        job.refuse_without("BASINS", *_UNITS)
    tables = {POINTS: "points", RADII: "listed_radii", ISOSEISMALS: "drawn"}
    found: dict[str, list[Path]] = {kind: [] for kind, own in tables.items() if own in steps.kept}
    found = found or sources.sorted_files(job, steps.scratch)
    ids: set[str] = set()
    if POINTS in found:
        ids = _of_points(steps)
    elif name := next(filter(job.chosen, _OF_POINTS), None):
        raise InputError.saying(
            "{name} is for intensity points, and these are isoseismals or radii.",
            remedy="Leave it as it was.",
            name=option(name),
        )
    try:
        if RADII in found:
            radii.from_tables(steps, found[RADII])
        if ISOSEISMALS in found:
            only = next(iter(ids)) if len(ids) == 1 else ""
            radii.from_isoseismals(steps, found[ISOSEISMALS], only)
    except InputError as error:
        if not steps.done:
            raise
        steps.skip("Radii", message_of(error))
    classes = radii.merge_tendencies(steps)
    count = steps.layer(classes).featureCount() if classes else 0
    if count > 1:
        tables = {"OUTPUT": "regions", "WEAK": "weak_support"}
        steps.run("Regions", "regionalise", tables, INPUT=steps.source(classes))
    return len(ids) > 1 if ids else count > 1


def _has_units(job: Job) -> bool:
    return any(map(job.given, ("BASINS", "UNITS", "UNIT_FIELD")))


def _distinct(layer: Any, name: str) -> set[Any]:
    return set(map(plain, layer.uniqueValues(layer.fields().lookupField(name)))) - {None}


def _reports(steps: Steps) -> dict[str, Any]:
    """What every step reads: the points, or their cells if they are single witnesses."""
    job, layer, source = steps.job, steps.layer("points"), steps.felt()
    fields: dict[str, Any] = {
        name: job.parameters[name]
        for name in ("NRESP_FIELD", "SURVEY_FIELD")
        if name in job.parameters
    }
    for name in filter(job.chosen, fields):
        _require_field(job, name, layer)
    values: dict[str, Any] = {**fields, **given(job, "MIN_INTENSITY")}
    witnesses = _distinct(layer, "nresp") == {1} and layer.featureCount() > _MANY_WITNESSES
    if witnesses and steps.run(
        "Witnesses", "aggregatewitnesses", {"OUTPUT": "cells"}, POINTS=source, **values
    ):
        source, values = steps.source("cells"), {}
    return {
        "POINTS": source,
        **values,
        **given(job, "LAW", "LAW_FILE", "DEPTH_KM", "SIZE_PRIOR"),
    }


def _require_field(job: Job, name: str, layer: Any) -> None:
    if layer.fields().lookupField(job.text(name)) < 0:
        raise InputError.saying(
            "There is no field '{field}'.",
            remedy="Set {name} to one of {fields}.",
            field=job.text(name),
            name=option(name),
            fields=listing(layer.fields().names(), 25),
        )


def _origins(steps: Steps, several: bool) -> dict[str, Any]:
    """Those that are given, or that the files hold. What is typed prevails over those."""
    job = steps.job
    if job.given("EVENTS") and job.given("EPICENTRE"):
        raise InputError.saying(
            "Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both."
        )
    if several and (name := next(filter(job.given, ("EPICENTRE", "SIZE")), None)):
        raise InputError.saying(
            "{name} is for one earthquake, and the points are of several.",
            remedy="Give their origins in {EVENTS} or, if they are one, its id in {EVENT_ID}.",
            name=option(name),
        )
    sources.import_origins(steps)
    origins = given(job, "SIZE")
    if job.given("EPICENTRE"):
        job.refuse_without("EVENTS", *_FIELDS)
        place_epicentre(steps)
    if not steps.filled("earthquakes"):
        job.refuse_without("EVENTS", *_FIELDS)
    else:
        origins["EVENTS"] = steps.source("earthquakes")
        for name in filter(job.chosen, _FIELDS):
            _require_field(job, name, steps.layer("earthquakes"))
            origins[name] = job.text(name)
        if job.chosen("DEPTH_KM") and not job.chosen("EVENTS_DEPTH_FIELD"):
            origins["EVENTS_DEPTH_FIELD"] = ""
    if "EVENTS" not in origins:
        job.refuse_without("EVENTS", "RUPTURES")
    elif sources.import_ruptures(steps):
        origins["RUPTURES"] = steps.source("ruptures")
    return origins


def _of_points(steps: Steps) -> set[str]:
    """The study of reports. It returns the ids of their earthquakes."""
    job = steps.job
    if "points" not in steps.kept:
        sources.import_points(steps)
    allow_setting_aside(steps.package)
    ids = _distinct(open_layer(steps.felt()), "event_id")
    several, felt = len(ids) > 1, _reports(steps)
    origins = _origins(steps, several)
    beside = {name: value for name, value in origins.items() if name.startswith("EVENTS")}
    once: dict[str, Any] = {} if several else {SHARED_LOCATIONS: {}}
    tables = {"CENTRE": "centre", "CONFIDENCE": "confidence"}
    steps.run("Location", "locate", tables, configuration=once, **felt, **beside)
    choices = [origins] if "EVENTS" in origins else []
    if steps.filled("centre"):
        size = given(job, "SIZE") or {"EVENTS_SIZE_FIELD": "mi"}
        if not choices:
            job.explain(say("No origin was given, so the intensities located it."))
        choices.append({"EVENTS": steps.source("centre"), **size})
    origins = choices[0] if choices else origins
    ashore = {**felt, **origins, "LAND_ONLY": True, **given(job, "COLOURS")}
    if several:
        tables = {"ZONES": "maximum", "SURFACE": "maximum_surface", "REPORTED": "reported"}
        shared: dict[str, Any] = {**ashore, "configuration": {SHARED_FIELDS: {}}}
        steps.run("Maximum intensity", "maximumintensity", tables, **shared)
        steps.run("Histories", "placehistory", {"OUTPUT": "histories"}, **shared)
        shared["configuration"][SHARED_FIELDS].clear()
        steps.run(
            "Attenuation",
            "attenuationmap",
            {"REGIONS": "attenuation", "SURFACE": "attenuation_surface"},
            **ashore,
        )
    else:
        tables = {
            "ISOSEISMALS": "isoseismals",
            "OUTLINES": "outlines",
            "RADII": "radii",
            "SURFACE": "intensity_surface",
        }
        steps.run("Isoseismals", "intensitymap", tables, **ashore)
        tables = {
            "CENTRE": "classic_centre",
            "RMS_CONTOURS": "rms_contours",
            "MI_CONTOURS": "mi_contours",
        }
        tables.update(CONFIDENCE="classic_confidence", GRID="rms_surface")
        steps.run("rms[MI]", "bakunwentworth", tables, configuration=once, **felt)
    if _residuals(steps, felt, choices, several):
        _ground(steps, several)
    # The size that is given is a magnitude, and here it would be taken for I0.
    placed = {name: value for name, value in origins.items() if "SIZE" not in name}
    _tendency(steps, {**felt, **placed})
    job.points_read.clear()
    return ids or {"earthquake"}


def _tendency(steps: Steps, values: dict[str, Any]) -> None:
    """With the radii of the study's own isoseismals, if it has drawn any."""
    tables, drawn = {"OUTPUT": "tendency"}, {}
    if steps.filled("radii"):
        row = next(steps.layer("radii").getFeatures())
        drawn[MAPPED_RADII] = [plain(row[name]) or math.nan for name in RADIUS_FIELDS]
    done = steps.run(
        "Tendency", "tendencyfrompoints", tables, configuration=drawn, RADII=False, **values
    )
    if done and not _distinct(steps.layer("tendency"), "tendency"):
        steps.done.pop()  # the methods name only what gave a result


def _residuals(
    steps: Steps, felt: dict[str, Any], choices: list[dict[str, Any]], several: bool
) -> bool:
    """About the given origins or, if those lack a size, about the located ones."""
    for own in choices:
        if steps.run(
            "Residuals",
            "residuals",
            {"OUTPUT": "residuals"},
            configuration={COMPLETES_ORIGINS: True},
            **felt,
            **own,
            REMOVE_EVENT_MEAN=several and steps.job.flag("REMOVE_TREND"),
        ):
            if steps.skipped.pop("Residuals", None):
                steps.job.warn(
                    say(
                        "The given origin has no usable size, so residuals are about the located "
                        "one."
                    )
                )
            return True
    steps.skipped.setdefault("Residuals", say("There is no origin, and none could be located."))
    return False


def _ground(steps: Steps, several: bool) -> None:
    job = steps.job
    values: dict[str, Any] = {
        "POINTS": steps.source("residuals"),
        "REMOVE_TREND": job.flag("REMOVE_TREND"),
        "LAND_ONLY": True,
    }
    if "SURVEY_FIELD" in job.parameters and not job.given("SURVEY_FIELD"):
        values["SURVEY_FIELD"] = ""
    tables = {
        "BANDS": "residual_bands",
        "MAPPED": "residuals_mapped",
        "SURFACE": "residual_surface",
    }
    if several:
        tables.update(SITES="sites", STACK="stack")
    units, covariate = given(job, *_UNITS), given(job, "COVARIATE")
    # What the user asked to test is never dropped in silence: a mistake there ends the study.
    steps.run(
        "Residual map",
        "interpolateresiduals",
        {**tables, **({"BASIN_STATS": "basins"} if _has_units(job) else {})},
        strict=True,
        **values,
        **units,
        **covariate,
    )
    if steps.filled("basins") and _has_own_style(job):
        sources.keep(steps, "BASINS", "geology")
    if job.given("DEM"):
        relief = {"COVARIATE": given(job, "DEM")["DEM"], **units}
        tested = {"MAPPED": "residuals_with_dem"}, {"MAPPED": "residuals_with_slope"}
        height, slope = (
            {"configuration": {key: True}, **values, **relief} for key in (IS_ELEVATION, AS_SLOPE)
        )
        if steps.run("Elevation", "interpolateresiduals", tested[0], **height):
            steps.run("Slope", "interpolateresiduals", tested[1], **slope)


def _has_own_style(job: Job) -> bool:
    """Whether the user has drawn the polygons by class."""
    layer = sources.layer_of(job, "BASINS")
    if not isinstance(layer, QgsVectorLayer):
        return False
    if layer.id() in job.context.temporaryLayerStore().mapLayers():
        load_style(layer)  # Processing opened it from a path, without its style
    return layer.renderer() is not None and layer.renderer().type() != "singleSymbol"

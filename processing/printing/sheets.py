"""From the user's layers to a sheet: their order, the title and the credits."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ... import __version__
from ...core.grid import Bounds
from ..compat import plain
from ..layers.coast import on_land
from ..layers.destinations import split_destination
from ..layers.metadata import origin
from ..layers.rasters import run_on
from ..layers.stacking import COVERS_GROUND, depth
from ..translation import tr
from . import captions, extras
from .frame import (
    inside,
    is_epicentre,
    positions,
    reports_among,
    shaped,
    subject_bounds,
)
from .layout import WIDTHS, Sheet
from .panels import Bar

_AT_SEA_TOO = {"regionalise", "bakunwentworth", "scenario"}


@dataclass(frozen=True)
class Wishes:
    """What the user may add. ``coast`` is a shore and its land; ``context`` goes over surfaces."""

    title: str = ""
    note: str = ""
    bounds: Bounds | None = None
    width: str = next(iter(WIDTHS))
    coast: Sequence[Any] = ()
    context: Sequence[Any] = ()
    own_coast: bool = False
    captioned: bool = True


def _bars(layers: Sequence[Any]) -> list[Bar]:
    """Each basin's contrast, where it has one."""
    names = "caption", "contrast", "se", "n", "verdict"
    tested = (
        x for x in layers if origin(x)[1] == "BASIN_STATS" and set(names) <= set(x.fields().names())
    )
    rows = ([plain(f[name]) for name in names] for layer in tested for f in layer.getFeatures())
    return [Bar(*row) for row in rows if row[1] is not None and row[2] is not None]


def compose(
    project: QgsProject, layers: Sequence[Any], wishes: Wishes, maker: extras.Extras | None = None
) -> Sheet:
    """Add the coast, and any layer that it lacks, to a project, in a hidden group."""
    layers, context = sorted(layers, key=depth), project.transformContext()
    maker = maker or extras.Extras()
    record, reports = captions.record_of(layers), reports_among(layers)
    subject = captions.subject_of(layers, record)
    title, facts = captions.headings(subject, record, wishes.title)
    event, marks = record.event, []
    known = [(event["lon"], event["lat"])] if "lon" in event and event.get("count", 1) == 1 else []
    bounds = shaped(wishes.bounds or subject_bounds(layers, context, known))
    if known and not any(
        is_epicentre(x) and origin(x)[1] not in ("RUPTURES", "BOX", "CENTRE") for x in layers
    ):
        located = event.get("size") == "MI"
        if not (located and any(origin(x)[1] == "CENTRE" for x in layers)):
            marks.append(maker.epicentre(*known[0], located))
    lon, lat = np.empty((2, 0)) if reports is None else positions(reports, context)
    lon, lat = lon[np.isfinite(lon)], lat[np.isfinite(lon)]
    names = [] if reports is None else extras.chief_places(reports, bounds, context)
    places = [maker.places(names)] if names else []
    coast, above = (
        wishes.coast or maker.coast(bounds),
        sum(depth(x) < COVERS_GROUND for x in layers),
    )
    surfaces, step = layers[above:], len(lon) // 40 + 1
    # The coastline lacks small islands, and the sea must not hide a survey of one.
    ashore = wishes.own_coast or (len(lon) and on_land(lon[::step], lat[::step]).mean() > 0.6)
    covered = coast and surfaces and ashore and not _AT_SEA_TOO & {origin(x)[0] for x in surfaces}
    sea = [maker.sea(coast[1])] if covered else []
    top = sum(depth(layer) < 1 for layer in layers)
    drawn = [
        *(*layers[:top], *marks, *places, *layers[top:above]),
        *(*coast[:1], *sea, *wishes.context, *surfaces, *coast[1:]),
    ]
    if lacking := [layer for layer in drawn if project.mapLayer(layer.id()) is None]:
        group = maker.group(project, title)
        for layer in lacking:
            if layer not in layers:
                extras.mark_as_extra(layer)
            group.addLayer(project.addMapLayer(layer, False))
    lines = [x for x in wishes.context if isinstance(x, QgsVectorLayer)]
    listed = [
        x
        for x in (*marks, *layers, *lines)
        if not isinstance(x, QgsVectorLayer) or x.featureCount()
    ]
    base = tr(
        "Macroseis {version}; Lambert azimuthal equal-area projection, WGS84.", version=__version__
    )
    if coast and not wishes.own_coast:
        base = f"{tr('Coast: Natural Earth.')} {base}"
    beyond = int((~inside(bounds, lon, lat)).sum())
    notes = captions.caption(subject, record, wishes.note, beyond, base)
    # An epicentre must not be covered, so it counts for many points.
    stars = [
        np.repeat(positions(x, context), 50, axis=1)
        for x in (*marks, *filter(is_epicentre, layers))
    ]
    more = coast[1:], np.hstack([[lon, lat], *stars]), WIDTHS[wishes.width], _bars(layers)
    return Sheet(title, facts, notes, drawn, listed, bounds, *more, captioned=wishes.captioned)


def own_copy(layer: Any, context: QgsProcessingContext) -> Any:
    """A copy of a layer that is in no project, under the name that its metadata give."""
    copy = layer.clone()
    copy.setMetadata(layer.metadata())
    if layer.id() in context.temporaryLayerStore().mapLayers() and layer.providerType() != "memory":
        # Processing opened it from a path, without what is stored with the file.
        copy.loadDefaultStyle()
        copy.loadDefaultMetadata()
    if origin(copy)[0]:
        copy.setName(copy.metadata().title())
    if isinstance(copy, QgsRasterLayer):
        run_on(copy)
    return copy


def make_lasting(layer: Any, project_file: Path, number: int) -> None:
    """Point a temporary layer at a copy beside a project, which would otherwise open empty."""
    source = Path(split_destination(layer.source())[0])
    if (
        layer.providerType() != "memory"
        and Path(QgsProcessingUtils.tempFolder()) not in source.parents
    ):
        return
    stem = project_file.with_name(f"{project_file.stem}_{number}")
    if isinstance(layer, QgsVectorLayer):
        options = QgsVectorFileWriter.SaveVectorOptions()
        target = f"{stem}.gpkg"
        context = layer.transformContext()
        failed, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, target, context, options
        )
        if failed:
            raise OSError(message)
        layer.setDataSource(target, layer.name(), "ogr")
    else:
        renderer = layer.renderer().clone()
        layer.setDataSource(shutil.copyfile(source, f"{stem}{source.suffix}"), layer.name(), "gdal")
        layer.setRenderer(renderer)

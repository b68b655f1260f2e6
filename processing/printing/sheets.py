"""From the user's layers to a sheet: their order, the title and the credits."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ... import __version__
from ...core.base.messages import kind_of
from ...core.geometry.gazetteer import CREDIT
from ..compat import plain
from ..layers.destinations import split_destination
from ..layers.metadata import origin
from ..layers.rasters import run_on
from ..layers.stacking import depth
from ..layers.stored_styles import load_style
from ..translation import tr
from . import captions, contours, extras
from .frame import (
    inside,
)
from .layout import WIDTHS, Sheet
from .panels import Bar
from .views import GEOLOGY, Frame, Wishes, is_geology, views_of

_MOST_RANKED = 4


def _bars(layers: Sequence[Any]) -> list[Bar]:
    """Each basin's contrast, where it has one."""
    names = "caption", "contrast", "se", "n", "verdict"
    tested = (
        x for x in layers if origin(x)[1] == "BASIN_STATS" and set(names) <= set(x.fields().names())
    )
    rows = ([plain(f[name]) for name in names] for layer in tested for f in layer.getFeatures())
    return [Bar(*row) for row in rows if row[1] is not None and row[2] is not None]


def _ranking(layers: Sequence[Any]) -> str:
    """The likeliest faults of one earthquake, and "none of these" in its place among them."""
    ranked = (layer for layer in layers if origin(layer) == ("rankfaults", "OUTPUT"))
    rows = [
        row for layer in ranked for row in layer.getFeatures() if plain(row["prob"]) is not None
    ]
    if len({plain(row["event_id"]) for row in rows}) != 1:
        return ""
    rows.sort(key=lambda row: -row["prob"])
    told = [
        (row["prob"], tr("{name} (Mw {mw:.1f})", name=row["fault"], mw=row["mw"]))
        for row in rows[:_MOST_RANKED]
        if row["prob"] >= 0.005
    ]
    told.append((max(1 - sum(row["prob"] for row in rows), 0), tr("none of these")))
    told.sort(reverse=True)
    return "\n".join(f"{100 * prob:.0f} %  {name}" for prob, name in told)


def compose(
    project: QgsProject, layers: Sequence[Any], wishes: Wishes, maker: extras.Extras | None = None
) -> Sheet:
    """Add the coast, and any layer that it lacks, to a project, in a hidden group."""
    layers, context = sorted(contours.readable(layers), key=depth), project.transformContext()
    maker, width_mm = maker or extras.Extras(), WIDTHS[wishes.width]
    if any(origin(layer)[0] == "rankfaults" for layer in layers):  # they are the same faults
        others = [layer for layer in wishes.context if not isinstance(layer, QgsVectorLayer)]
        wishes = replace(wishes, context=others)
    frame = Frame(layers, wishes, maker, context)
    views = views_of(frame, layers, width_mm)
    pair = contours.side_by_side(views[0], layers, width_mm)
    if pair:  # each map's title has its own magnitude
        views, frame.record.findings = (
            pair,
            [t for t in frame.record.findings if kind_of(t) != "classic"],
        )
        frame.record.event.pop("magnitude", None)
    subject = captions.subject_of(layers, frame.record)
    title, facts = captions.headings(subject, frame.record, wishes.title)
    maps: list[Any] = [*views, *(view.locator for view in views if view.locator)]
    drawn = {layer.id(): layer for own in maps for layer in own.layers}
    if lacking := [layer for key, layer in drawn.items() if project.mapLayer(key) is None]:
        group = maker.group(project, title)
        for layer in lacking:
            if layer not in layers:
                extras.mark_as_extra(layer)
            group.addLayer(project.addMapLayer(layer, False))

    lines = [x for x in wishes.context if isinstance(x, QgsVectorLayer)]
    geology = [x for x in drawn.values() if x not in layers and x.customProperty(GEOLOGY)]
    listed = [
        x
        for x in (*frame.marks, *layers, *geology, *lines)
        if x.id() in drawn and (not isinstance(x, QgsVectorLayer) or x.featureCount())
    ]
    if geology or any(map(is_geology, layers)):  # which then has the units' colours
        listed = [layer for layer in listed if origin(layer)[1] != "BASIN_STATS"]
    credits = []
    if sources := [own.credit for own in (frame.coast, frame.world) if own and own.credit]:
        credits.append(tr("Coast: {credit}.", credit=", ".join(dict.fromkeys(sources))))
    if wishes.towns is None:
        credits.append(tr("Towns: {credit}.", credit=CREDIT))
    credits.append(
        tr(
            "Macroseis {version}; Lambert azimuthal equal-area projection, WGS84.",
            version=__version__,
        )
    )
    beyond = (
        0
        if any(origin(x)[1] == "SITES" for x in layers)
        else int((~inside(frame.bounds, frame.lon, frame.lat)).sum())
    )
    how = [tr("Where marks would pile up, one is drawn for several.")] * frame.is_thinned
    if frame.parted_km >= 1:
        how.append(
            tr(
                "Epicentres that would hide one another are parted, by up to {km:.0f} km.",
                km=frame.parted_km,
            )
        )
    how += captions.beyond_the_frame(frame.record.event, frame.bounds)
    listed, names = contours.legend_of_pair(listed) if pair else (listed, {})
    if frame.has_far:
        how.append(tr("The inset has those that lie beyond the frame."))
    notes = captions.caption(subject, frame.record, wishes.note, beyond, " ".join(credits), how)
    return Sheet(
        title=title,
        facts=facts,
        notes=notes,
        views=views,
        listed=listed,
        names=names,
        ranking=_ranking(layers),
        width_mm=width_mm,
        bars=_bars(layers),
        reference=frame.record.event.get("reference", ""),
        captioned=wishes.captioned,
    )


def own_copy(layer: Any, context: QgsProcessingContext) -> Any:
    """A copy of a layer that is in no project, under the name that its metadata give."""
    copy = layer.clone()
    copy.setMetadata(layer.metadata())
    if layer.id() in context.temporaryLayerStore().mapLayers() and layer.providerType() != "memory":
        # Processing opened it from a path, without what is stored with the file.
        load_style(copy)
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

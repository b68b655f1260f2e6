"""The one or two maps of a sheet: what each draws, on which frame, and how thinly."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import (
    QgsLayerMetadata,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.analysis.provenance import LOCATED
from ...core.geometry import coast
from ...core.geometry.coast import on_land
from ...core.geometry.grid import Bounds
from ...core.geometry.towns import Towns
from ..job import Style
from ..layers.coordinates import Reprojection
from ..layers.metadata import origin
from ..layers.stacking import COVERS_GROUND, depth
from ..styles import intensities, residuals
from ..translation import tr
from . import captions, extras
from .coast import WORLD, Coast
from .crowds import close_up, parted, restyled, shown_ids, thinning
from .frame import (
    classified_features,
    classified_places,
    is_classified,
    is_epicentre,
    local_view,
    positions,
    reports_among,
    shaped,
    subject_bounds,
    with_margin,
)
from .layout import WIDTHS, View, map_widths
from .locator import Locator, beyond, corners
from .towns import chief_places

_AT_SEA_TOO = {"regionalise", "bakunwentworth", "scenario", "isoseismalradii"}
_RESIDUAL_SURFACES = {("interpolateresiduals", "BANDS"), ("interpolateresiduals", "SURFACE")}
_UNNAMED = partial(residuals.basin_outlines, labelled=False)
GEOLOGY = "macroseis/geology"
"""The property of a layer that a figure has made of the units."""
_TALLEST, _TALLEST_OF_TWO = 0.95, 1.35  # of a map, over its width
_STAR_MM = 4.4
_USUAL_MM = 170.0  # the width of map that marks are sized for


@dataclass(frozen=True)
class Wishes:
    """What the user may add. ``context`` goes over surfaces."""

    title: str = ""
    note: str = ""
    bounds: Bounds | None = None
    width: str = next(iter(WIDTHS))
    coast: Coast | None = None
    context: Sequence[Any] = ()
    captioned: bool = True
    towns: Towns | None = None
    numerals: bool = False

    @property
    def layers(self) -> list[Any]:
        return [*(self.coast[:2] if self.coast else ()), *self.context]


def _marks(layers: Sequence[Any], event: dict[str, Any], maker: extras.Extras) -> list[Any]:
    """The epicentre, unless a layer shows it; and a deeper minimum of rms[MI]."""
    marks, outputs = [], {origin(layer)[1] for layer in layers}
    shown = any(
        is_epicentre(x) and origin(x)[1] not in ("RUPTURES", "BOX", "CENTRE") for x in layers
    )
    located = event.get("size") in ("MI", LOCATED)
    if (
        "lon" in event
        and event.get("count", 1) == 1
        and not shown
        and not (located and "CENTRE" in outputs)
    ):
        marks.append(maker.epicentre(event["lon"], event["lat"], located))
    if "deeper" in event and {"RMS_CONTOURS", "RMS_BANDS"} & outputs:
        marks.append(maker.deeper(*event["deeper"]))
    return marks


def is_geology(layer: Any) -> bool:
    """Polygons or a raster of the user's own."""
    return not origin(layer)[0] and depth(layer) >= COVERS_GROUND


def _is_varied(bands: Any) -> bool:
    """Whether more than specks lie outside the commonest band."""
    areas: Counter[float] = Counter()
    for row in bands.getFeatures():
        areas[row["mid"]] += row.geometry().area()
    return max(areas.values(), default=0) < 0.9 * sum(areas.values())


def _has_fitted_ground(layers: Sequence[Any], event: dict[str, Any]) -> bool:
    """Whether a surface with skill, and more than one colour, can stand beside the data."""
    made = {origin(x) for x in layers if origin(x)[1] != "BANDS" or _is_varied(x)}
    has_both = ("interpolateresiduals", "STACK") in made and made & _RESIDUAL_SURFACES
    return bool(has_both and event.get("skilful", True))


class Frame:
    """What all the maps of a sheet share."""

    def __init__(
        self, layers: Sequence[Any], wishes: Wishes, maker: extras.Extras, context: Any
    ) -> None:
        self.record, self.reports = captions.record_of(layers), reports_among(layers)
        self._wishes, self._maker, self.context = wishes, maker, context
        event = self.record.event
        known = (
            [(event["lon"], event["lat"])] if "lon" in event and event.get("count", 1) == 1 else []
        )
        about = [x for x in layers if not is_geology(x)] or layers
        self.is_fitted = _has_fitted_ground(layers, event)
        tallest = _TALLEST_OF_TWO if self.is_fitted else _TALLEST
        self.bounds = shaped(wishes.bounds or subject_bounds(about, context, known), tallest)
        is_off = bool(captions.beyond_the_frame(event, self.bounds))
        self.marks = [] if is_off else _marks(layers, event, maker)
        self._kept = classified_places(layers, context)
        self.has_far = bool(beyond(self.bounds, self._kept, context).any()) and not wishes.bounds
        (width,) = map_widths(WIDTHS[wishes.width], 1)
        if (
            self.has_far
            and not corners(self.bounds, width, self._kept, self._kept, context, True)[1]
        ):
            self.bounds, self.has_far = shaped(with_margin(self._kept, 0.06)), False
        self._clear = None
        centres = [positions(x, context) for x in layers if origin(x)[1] == "CENTRE"]
        if event.get("count", 1) == 1 and not self._kept.size and (known or centres):
            self._kept = np.nan_to_num(np.hstack([np.reshape(known, (-1, 2)).T, *centres]))
            self._clear = maker.taken(self._kept[0], self._kept[1], _STAR_MM)
        centres += [positions(x, context) for x in layers if origin(x)[0] == "revisecatalogue"]
        self._centres = np.hstack([np.empty((2, 0)), *centres])
        self.coast = wishes.coast or maker.coast(self.bounds)
        is_fine = self.coast is not None and self.coast.credit == coast.CREDIT
        self.world = maker.world(self.bounds) if is_fine else self.coast
        lon, lat = np.empty((2, 0)) if self.reports is None else positions(self.reports, context)
        self.lon, self.lat = lon[np.isfinite(lon)], lat[np.isfinite(lon)]
        self.is_thinned, self.parted_km = False, 0.0
        self._places: dict[str, list[Any]] = {}

    def coloured(self, units: Any, style: Style = residuals.units) -> Any:
        """The units that were tested, as a geological map."""
        layer = units.clone()
        layer.setMetadata(QgsLayerMetadata())
        layer.setCustomProperty(GEOLOGY, True)
        style(layer)
        return layer

    def _sea(self, surfaces: Sequence[Any]) -> list[Any]:
        if not (self.coast and surfaces) or _AT_SEA_TOO & {origin(layer)[0] for layer in surfaces}:
            return []
        if self.coast.credit == WORLD:
            step = len(self.lon) // 40 + 1
            if not (len(self.lon) and on_land(self.lon[::step], self.lat[::step]).mean() > 0.6):
                return []  # that coastline lacks small islands, and must not hide a survey of one
        if "sea" not in self._places:
            self._places["sea"] = [self._maker.sea(self.coast.land)]
        return self._places["sea"]

    def view(
        self,
        layers: Sequence[Any],
        width_mm: float,
        title: str = "",
        close: Bounds | None = None,
        named: bool = True,
        located: bool = True,
    ) -> View:
        """A map of some of the layers, about so wide, on the common frame or a ``close`` one."""
        bounds, key = close or self.bounds, "close" if close else "whole"
        if named and key not in self._places:
            names = chief_places(
                self.reports,
                bounds,
                self.context,
                self._wishes.towns,
                min(width_mm / 135, 1) ** 0.8,
            )
            self._places[key] = [self._maker.places(names, panel=int(bool(close)))] if names else []
        top = sum(depth(x) < 1 for x in layers)
        above = sum(depth(x) < COVERS_GROUND for x in layers)
        surfaces = layers[above:]
        drawn = [
            *(
                *layers[:top],
                *self.marks,
                *(self._places[key] if named else ()),
                *layers[top:above],
            ),
            *(
                *(self.coast[:1] if self.coast else ()),
                *self._sea(surfaces),
                *self._wishes.context,
                *surfaces,
                *(self.coast[1:2] if self.coast else ()),
            ),
        ]
        styles = {}
        for layer in filter(_is_crowd, layers):
            if is_classified(layer):
                extent = local_view(bounds, self.context)[1]
                scale = _scale(width_mm)
                styles[layer.id()], moved = self._parted(layer, bounds, extent, width_mm, scale)
                drawn.append(self._maker.taken(*moved))
                continue
            sparse = origin(layer)[1] == "REPORTED"
            changes = []
            if (ids := shown_ids(layer, bounds, width_mm, self.context, sparse)) is not None:
                changes, self.is_thinned = [thinning(ids)], True
            if self._wishes.numerals and "intensity" in layer.fields().names():
                changes += [intensities.numerals] * (origin(layer)[1] != "MAPPED")
            if changes:
                styles[layer.id()] = restyled(layer, *changes)
        if surfaces and not any(map(is_geology, surfaces)):  # which solid basins would hide
            for layer in (x for x in layers if origin(x)[1] == "BASIN_STATS"):
                styles[layer.id()] = restyled(layer, _UNNAMED)
        if self._clear is not None:
            drawn.append(self._clear)
        points = np.hstack([[self.lon, self.lat], self._centres[:, np.isfinite(self._centres[0])]])
        bar_at, locator = corners(bounds, width_mm, points, self._kept, self.context, self.has_far)
        locator = self._filled(locator, layers, width_mm) if located and locator else None
        return View(drawn, bounds, title, styles, width_mm, bar_at, locator)

    def _parted(
        self,
        layer: Any,
        bounds: Bounds,
        extent: Any,
        width_mm: float,
        scale: float,
        far: bool = False,
    ) -> tuple[str, tuple[np.ndarray, np.ndarray]]:
        """A style for the epicentres on the map, or those ``far`` off it; and their places."""
        features = [row for row in classified_features(layer) if row.hasGeometry()]
        places = positions(layer, self.context, features) if features else np.empty((2, 0))
        own = (
            beyond(bounds, places, self.context) == far if self.has_far else np.isfinite(places[0])
        )
        plane = Reprojection(local_view(bounds, self.context)[0], self.context)
        metres = extent.width() / width_mm
        xy = np.nan_to_num(np.column_stack(plane.xy(*places[:, own]))) / metres
        rest = "false" if far else "coalesce(tendency, '') = ''"
        room = parted(layer, list(compress(features, own)), xy, metres / 1000, scale, rest)
        self.parted_km = max(self.parted_km, room.km * (not far))
        return room.style, plane.lonlat(*(room.xy.T * metres))

    def _filled(self, locator: Locator, layers: Sequence[Any], width_mm: float) -> Locator | None:
        """With the land, and the classified epicentres that the map has no room for."""
        if self.world is None and not self.has_far:
            return None
        marks = list(filter(is_classified, layers)) if self.has_far else []
        room = self.bounds, locator.extent, locator.side_mm, min(_scale(width_mm), 0.8)
        styles = {layer.id(): self._parted(layer, *room, far=True)[0] for layer in marks}
        return locator._replace(layers=[*marks, *(self.world or ())[1:2]], styles=styles)


def _scale(width_mm: float) -> float:
    """Of the marks that must all find room."""
    return min((width_mm / _USUAL_MM) ** 0.7, 1)


def _is_crowd(layer: Any) -> bool:
    is_points = (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    )
    return is_points and bool(origin(layer)[0]) and origin(layer)[1] not in ("SITES", "CENTRE")


def _of_residuals(frame: Frame, layers: Sequence[Any], width_mm: float) -> list[View] | None:
    """Two maps where basins are to be compared, or a surface stands beside its data; else None."""
    outputs = {origin(layer)[1]: layer for layer in layers}
    surfaces = [x for x in layers if origin(x) in _RESIDUAL_SURFACES]
    geology, units = list(filter(is_geology, layers)), outputs.get("BASIN_STATS")
    if units is not None and frame.record.event.get("pooled") and not geology:
        geology = [frame.coloured(units)]
    marks = [x for x in layers if x not in (*surfaces, *geology) and origin(x)[1] != "SITES"]
    if "STACK" in outputs:
        marks = [x for x in marks if origin(x)[1] != "MAPPED"]
        if not frame.is_fitted:
            return [frame.view([*marks, *geology], map_widths(width_mm, 1)[0])]
        wide, small = map_widths(width_mm, 2, 1)
        rest = [x for x in marks if origin(x)[1] != "STACK"]
        data = frame.view([*marks, *geology], wide, tr("a  The data"))
        fitted = frame.view(
            [*rest, *surfaces], small, tr("b  The fitted ground"), None, False, False
        )
        return [data, fitted]
    if not surfaces or not (geology or (units is not None and units.featureCount())):
        return None
    half = map_widths(width_mm, 1, 1)[0]
    rest = [x for x in marks if origin(x)[1] != "MAPPED"]
    title = (
        tr("a  The geology, and each report") if geology else tr("a  The basins, and each report")
    )
    if (
        units is not None and not geology and units.renderer().type() != "singleSymbol"
    ):  # outlines, as over a surface
        geology = [frame.coloured(units, residuals.basins)]
    first = frame.view([*marks, *geology], half, title, named=units is None, located=False)
    second = frame.view([*rest, *surfaces], half, tr("b  The residuals, interpolated"))
    if units is not None and geology:
        is_ours = geology[0].customProperty(GEOLOGY)  # whose legend names them
        first.styles[units.id()] = restyled(
            units, _UNNAMED if is_ours else residuals.basin_outlines
        )
    return [first, second]


def views_of(frame: Frame, layers: Sequence[Any], width_mm: float) -> list[View]:
    """Two where the geology or the data would hide the surface, or the damage is small."""
    if views := _of_residuals(frame, layers, width_mm):
        return views
    (one,), (two, _) = map_widths(width_mm, 1), map_widths(width_mm, 1, 1)
    outputs = {origin(layer)[1] for layer in layers}
    is_shaking = bool({"ISOSEISMALS", "OUTLINES"} & outputs) or len(layers) == 1
    if (
        is_shaking
        and frame.reports is not None
        and (close := close_up(frame.reports, frame.bounds, frame.context))
    ):
        whole = frame.view(layers, two, tr("a  The whole"))
        return [whole, frame.view(layers, two, tr("b  The damage, close up"), close, located=False)]
    return [frame.view(layers, one)]

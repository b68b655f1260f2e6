"""What the dock reads from the project's layers, as arrays that outlive those layers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.analysis.areas import names_of
from ..core.analysis.felt import degree
from ..core.analysis.settings import LOWEST_DEGREE
from ..core.analysis.table import Table
from ..core.felt.observations import Observations
from ..core.geometry.polygons import members, repair
from ..processing.layers.coordinates import Reprojection
from ..processing.layers.metadata import is_simulated, origin
from ..processing.layers.reading import features_of, with_positions
from ..processing.wording import Wording


@dataclass(frozen=True)
class Sample:
    """A layer's points that have a degree, with their feature ids, events, and any event's law."""

    points: Observations
    ids: np.ndarray
    events: np.ndarray
    left_out: int
    simulated: bool
    laws: dict[str, str]

    def of(self, event: str) -> Sample:
        own = self.events == event
        parts = self.points.take(own), self.ids[own], self.events[own]
        return Sample(*parts, self.left_out, self.simulated, self.laws)


def _transform(layer: Any) -> Reprojection:
    return Reprojection(layer.crs(), QgsProject.instance().transformContext())


def _rows(layer: Any) -> Table:
    return features_of(layer).table(label=layer.name())


def read_sample(layer: Any, intensity_field: str, event_field: str) -> Sample:
    rows = with_positions(_rows(layer), _transform(layer))
    intensity = rows.numbers(intensity_field, degree)
    good = (intensity >= LOWEST_DEGREE) & np.isfinite(rows.lon)
    keys = rows.keys(event_field)
    return Sample(
        Observations(rows.lon[good], rows.lat[good], intensity[good]),
        rows.ids[good],
        np.array(keys, dtype=object)[good],
        int((~good).sum()),
        is_simulated(layer),
        dict(zip(keys, rows.keys("law"))) if rows.has("law") else {},
    )


def basin_of(points: Observations, layer: Any) -> np.ndarray:
    """The name of each point's basin; empty outside all of them."""
    rows, transform = _rows(layer), _transform(layer)
    polygons = [repair(transform.shape(feature.geometry())) for feature in rows.stored.features]
    names = names_of(replace(rows, shapes=polygons), rows.name_field(), None, Wording())
    found = np.full(len(points), "", dtype=object)
    for name, index in zip(names, members(polygons, points.lon, points.lat)):
        found[index] = name
    return found


def known_epicentre(event: str) -> tuple[float, float] | None:
    """The event's epicentre in a layer that Macroseis imported or else located, if there is one."""
    layers = QgsProject.instance().mapLayers().values()
    for layer in sorted(
        layers, key=lambda layer: (origin(layer)[1] == "CENTRE", origin(layer)[0] != "locate")
    ):
        algorithm, output = origin(layer)
        if not isinstance(layer, QgsVectorLayer) or layer.wkbType() != QgsWkbTypes.Type.Point:
            continue
        if algorithm == "importevents" or output in ("EVENTS", "ORIGINS", "CENTRE"):
            rows = with_positions(_rows(layer), _transform(layer))
            keys = rows.keys("event_id") if rows.has("event_id") else []
            for key, lon, lat in zip(keys, rows.lon.tolist(), rows.lat.tolist()):
                if key == event and lon == lon:
                    return lon, lat
    return None

"""The results that the user has redrawn, as inputs of the update: basins, faults, isoseismals."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ...core.analysis.analysis import Analysis
from ...core.analysis.register import TABLES
from ...core.analysis.table import Table, shaped
from ...core.folders.ledger import edits_of
from ..compat import make_field, plain
from ..job import Job
from ..layers.containers import copy_layer
from ..layers.reading import features_of, with_shapes
from ..layers.stored_styles import open_layer, store_style
from .ownership import GEOLOGY, Tables


def units_record(analysis: Analysis) -> dict[str, str]:
    """What the table of pooled units does not hold: the one that they are compared with."""
    ground = analysis.outcome("ground").result if "ground" in analysis.plan else None
    units = ground.units if ground else None
    if units is None or not units.is_pooled:
        return {}
    return {"reference": units.name, "shape": units.reference.wkt if units.name else ""}


def with_own_geology(tables: Tables, values: dict[str, Any], scratch: Path) -> dict[str, Any]:
    """The parameters, with the study's own copy of the geological map."""
    layer, file = open_layer(tables.source(GEOLOGY), styled=True), scratch / "geology.gpkg"
    copy_layer(layer, file, GEOLOGY)
    store_style(layer, file, GEOLOGY)
    return {**values, "BASINS": str(file)}


def with_own_basins(
    tables: Tables, units: dict[str, str], values: dict[str, Any], scratch: Path
) -> dict[str, Any]:
    """The parameters, with the study's own table of basins, less its results."""
    layer, file = open_layer(tables.source("basins")), scratch / "basins.gpkg"
    values = {**values, "BASINS": str(file)}
    if not units:
        copy_layer(layer, file, "basins")
        copy = open_layer(file)
        first = copy.fields().lookupField("n")
        copy.dataProvider().deleteAttributes(list(range(first, len(copy.fields()))) * (first > 0))
        return values
    field = values.get("UNIT_FIELD") or "unit"
    names = [name for name in (field, "caption") if layer.fields().lookupField(name) >= 0]
    shapes = [
        (next(filter(None, (plain(row[name]) for name in names)), f"#{row.id()}"), row.geometry())
        for row in layer.getFeatures()
    ]
    if units["reference"]:
        shapes.append((units["reference"], QgsGeometry.fromWkt(units["shape"])))
    pooled = QgsVectorLayer("MultiPolygon?crs=EPSG:4326", "", "memory")
    pooled.dataProvider().addAttributes([make_field(field, str)])
    for name, shape in shapes:
        feature = QgsFeature()
        feature.setAttributes([name])
        feature.setGeometry(shape)
        pooled.dataProvider().addFeature(feature)
    pooled.updateFields()
    copy_layer(pooled, file, "basins")
    values = {name: own for name, own in values.items() if name not in ("UNITS", "NAME_FIELD")}
    return {**values, "UNIT_FIELD": field, "REFERENCE": units["reference"] or None}


def by_hand(job: Job, tables: Tables) -> tuple[Table | None, set[str]]:
    """The isoseismals that the user has drawn, now or before; and the roles that are wholly used.

    A degree whose lines were redrawn has those. Otherwise it has its polygon.
    """
    drawn: dict[tuple[str, float], list[Any]] = {}
    used = set()
    for role in ("outlines", "isoseismals"):
        if role not in tables.written:
            continue
        layer = job.hold(open_layer(tables.source(role)))
        if not layer.featureCount() or layer.fields().lookupField("intensity") < 0:
            continue
        rows = with_shapes(job, features_of(layer).table())
        edits = edits_of(tables.earlier, tables.written[role])
        only = next(filter(None, rows.keys("event_id")), "")
        keys = [(only, degree) for degree in rows.numbers("intensity").tolist()]
        is_redrawn = np.isin(rows.ids, edits.redrawn)
        is_marked = np.array(rows.keys("by_hand")) == "1"
        redrawn = {key for key, own in zip(keys, is_redrawn) if own}
        if redrawn & drawn.keys():
            used.discard("outlines")
        marked = {key for key, own in zip(keys, is_marked) if own and role == "isoseismals"}
        for key in redrawn | (marked - drawn.keys()):
            drawn[key] = [shape for own, shape in zip(keys, rows.shapes) if own == key and shape]
        retyped = np.isin(rows.ids, edits.retyped) & ~is_redrawn
        if not (edits.deleted or retyped.any() or any(degree != degree for _, degree in redrawn)):
            used.add(role)
    pairs = [(key, shape) for key, shapes in drawn.items() for shape in shapes]
    columns = {"intensity": (float, [key[1] for key, _ in pairs])}
    return shaped("", [shape for _, shape in pairs]).adding(columns) if pairs else None, used


def with_own_faults(tables: Tables, values: dict[str, Any], scratch: Path) -> dict[str, Any]:
    """The parameters, with the study's own table of faults, less its results.

    A catalogue's has a fault once for each earthquake, and one that was redrawn prevails.
    """
    layer, file = open_layer(tables.source("faults")), scratch / "faults.gpkg"
    changed = edits_of(tables.earlier, tables.written["faults"])
    edited = {*changed.redrawn, *changed.retyped}
    events: dict[Any, Any] = {}
    kept = []
    for row in sorted(layer.getFeatures(), key=lambda row: row.id() not in edited):
        event = plain(row["event_id"])
        if events.setdefault(plain(row["fault"]) or row.id(), event) == event:
            kept.append(row.id())
    copy = layer.materialize(QgsFeatureRequest().setFilterFids(kept))
    results = map(copy.fields().lookupField, ("fid", *TABLES["faults"].fields.split()))
    copy.dataProvider().deleteAttributes([k for k in results if k >= 0])
    copy.updateFields()
    copy_layer(copy, file, "faults")
    return {**values, "FAULTS": str(file)}

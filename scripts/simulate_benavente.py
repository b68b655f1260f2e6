"""Writes the simulated example: intensities like those of Benavente 1909, and schematic basins.

    scripts/python scripts/simulate_benavente.py [FOLDER]

The event's own observations are not available to us. These are drawn from our law for large
Iberian earthquakes, at its epicentre and magnitude, with correlated errors and a planted basin
effect.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayer
from shapely.geometry import Polygon, mapping

from macroseis.core.base.files import RESOURCES
from macroseis.core.geometry.geodesy import destination, distance_km, earth_centred, pair_distances
from macroseis.core.geometry.polygons import in_any, members
from macroseis.core.laws.catalogue import get_law
from macroseis.core.model.variogram import Variogram
from macroseis.processing.printing.coast import world_map
from macroseis.processing.runner import start
from macroseis.standalone.example import SIMULATED_WITH

SEED, POINTS, EPICENTRE, MAGNITUDE, AMPLIFICATION = 1909, 300, (-8.8, 38.9), 6.0, 0.6
ERRORS = Variogram(nugget=0.25, sill=0.12, range_km=60)
BASINS = {
    "Lower Tagus (schematic)": [
        *((-9.05, 38.62), (-8.72, 38.62), (-8.3, 38.85), (-8.08, 39.15), (-8.2, 39.45)),
        *((-8.55, 39.47), (-8.8, 39.2), (-9.03, 38.88)),
    ],
    "Sado (schematic)": [
        *((-8.74, 38.52), (-8.45, 38.5), (-8.18, 38.2), (-8.15, 37.88), (-8.42, 37.86)),
        *((-8.55, 38.2), (-8.74, 38.33)),
    ],
    "Mondego (schematic)": [
        *((-8.85, 39.92), (-8.55, 39.9), (-8.4, 40.12), (-8.45, 40.32), (-8.68, 40.34)),
        (-8.82, 40.15),
    ],
}


def places(rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Sites on land, thinning out with distance."""
    countries = QgsVectorLayer(f"{world_map()}|layername=countries")
    iberia = [f.geometry() for f in countries.getFeatures("NAME IN ('Portugal', 'Spain')")]
    bearing, km = rng.uniform(0, 360, 4 * POINTS), rng.uniform(3, 160, 4 * POINTS)
    lon, lat = (values.round(4) for values in destination(*EPICENTRE, bearing, km))
    sites = (QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in zip(lon, lat))
    ashore = np.flatnonzero([any(land.contains(site) for land in iberia) for site in sites])
    return lon[ashore[:POINTS]], lat[ashore[:POINTS]]


def main(folder: Path) -> None:
    start()
    rng = np.random.default_rng(SEED)
    lon, lat = places(rng)
    polygons = [Polygon(ring) for ring in BASINS.values()]
    covariance = ERRORS.covariance(pair_distances(earth_centred(lon, lat)))
    intensity = get_law(SIMULATED_WITH).predict(MAGNITUDE, distance_km(*EPICENTRE, lon, lat))
    intensity += np.linalg.cholesky(covariance) @ rng.standard_normal(POINTS)
    intensity += AMPLIFICATION * in_any(members(polygons, lon, lat), POINTS)
    rows = [
        f"benavente_1909_simulated,{x:.4f},{y:.4f},{value:g},yes"
        for x, y, value in zip(lon, lat, (np.round(2 * intensity) / 2).clip(2, 11))
    ]
    table = "\n".join(["event_id,lon,lat,intensity,simulated", *rows, ""])
    (folder / "benavente_simulated.csv").write_text(table)
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": mapping(polygon)}
        for name, polygon in zip(BASINS, polygons)
    ]
    collection = {"type": "FeatureCollection", "features": features}
    (folder / "basins_schematic.geojson").write_text(json.dumps(collection) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else RESOURCES / "example")

"""Simulated inputs of a given size, and a clock, for the speed benchmark."""

from __future__ import annotations

import subprocess
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsProcessingContext, QgsVectorFileWriter
from shapely.geometry import Polygon

from macroseis.core.felt.observations import Observations
from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.grid import Bounds, Grid, bounds_of
from macroseis.core.laws.catalogue import get_law
from macroseis.processing import runner
from macroseis.tests import layers

BOUNDS: Bounds = bounds_of(-8, 39, 150)


def release(version: str, folder: Path) -> Path:
    """A folder for PYTHONPATH, which holds an earlier release."""
    commit = {
        "0.1.0": "81fca63c7759243bbba43f205645ffb92d587126",
        "0.2.0": "045e6979dbd74b86ffae6cdf7a9e05ee15702acf",
        "0.3.0": "3fd59189edae885190663b83ced8326d1373bb53",
        "0.4.0": "96c241bfe3ee9d53b5f769fdb279881def95af7e",
    }[version]
    (package := folder / version / "macroseis").mkdir(parents=True, exist_ok=True)
    root = Path(__file__).resolve().parent.parent
    archive = subprocess.check_output(["git", "-C", root, "archive", commit, "--", "."])
    subprocess.run(["tar", "-x", "-C", package], input=archive, check=True)
    return package.parent


def fastest(*jobs: Callable[[], Any], repeats: int = 5) -> list[float]:
    """Each job's least time in seconds. They take turns, so that they share any slow spell."""
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for k, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[k] = min(best[k], time.perf_counter() - start)
    return best


def grid(nodes: int) -> Grid:
    return Grid(BOUNDS, nodes, nodes)


def on_grid(nodes: int) -> dict[str, Any]:
    """The parameters that give an algorithm that same grid."""
    west, south, east, north = BOUNDS
    return {"EXTENT": f"{west},{east},{south},{north} [EPSG:4326]", "CELL_KM": 300 / nodes}


def felt(count: int) -> Observations:
    """Half degrees around an earthquake of magnitude 6.5, with a scatter of 0.6."""
    rng = np.random.default_rng(0)
    km = rng.uniform(3, 150, count)
    intensity = get_law("bakun_2006").predict(6.5, km) + rng.normal(0, 0.6, count)
    lon, lat = destination(-8, 39, rng.uniform(0, 360, count), km)
    return Observations(lon, lat, (np.round(2 * intensity) / 2).clip(2, 12))


def residuals(count: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Waves of many lengths, with noise, at random places."""
    rng = np.random.default_rng(0)
    lon, lat = rng.uniform(*BOUNDS[::2], count), rng.uniform(*BOUNDS[1::2], count)
    waves = rng.standard_cauchy((60, 2)) * 4
    smooth = sum(np.cos(a * lon + b * lat + rng.uniform(0, 7)) for a, b in waves) / 12
    return lon, lat, smooth + rng.normal(0, 0.4, count)


def basins(count: int, vertices: int = 2000) -> Any:
    """A layer of small polygons with wavy, detailed outlines."""
    rng, angle = np.random.default_rng(0), np.linspace(0, 2 * np.pi, vertices, endpoint=False)
    radius = 0.04 * (1 + 0.3 * np.sin(5 * angle) + 0.05 * np.sin(90 * angle))
    outline = np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])
    centres = rng.uniform(BOUNDS[:2], BOUNDS[2:], (count, 2))
    return layers.layer("Polygon", [Polygon(outline + centre).wkt for centre in centres])


def national_database(folder: Path, events: int = 3000, each: int = 50) -> dict[str, str]:
    """GeoPackages of points and their earthquakes, as ``importintensities`` would write them."""
    rng, count = np.random.default_rng(0), events * each
    x, y, size = (rng.uniform(*span, events) for span in ((-9, 3), (36, 43), (4.5, 6)))
    own, ids = np.repeat(np.arange(events), each), np.array([f"E{k}" for k in range(events)])
    lon, lat = destination(x[own], y[own], rng.uniform(0, 360, count), rng.uniform(3, 100, count))
    degrees = rng.integers(4, 17, count) / 2
    texts = {"i_text": degrees.astype(str), "kind": ["degree"] * count, "source": ["x"] * count}
    places = [f"Place {k % 9000}" for k in range(count)]
    made = {
        "POINTS": layers.points(
            lon, lat, event_id=ids[own], place=places, intensity=degrees, **texts
        ),
        "EVENTS": layers.points(x, y, event_id=ids, magnitude=size),
    }
    for name, layer in made.items():
        options = QgsCoordinateTransformContext(), QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(folder / f"{name}.gpkg"), *options)
    return {name: str(folder / f"{name}.gpkg") for name in made}


def table_file(folder: Path, rows: int) -> Path:
    points, file = felt(rows), folder / f"{rows}.csv"
    columns = (
        np.arange(rows) // 50,
        np.arange(rows) % 9000,
        points.lon,
        points.lat,
        points.intensity,
    )
    header = "event,place,lon,lat,intensity"
    np.savetxt(
        file, np.column_stack(columns), "E%d,Place %d,%.5f,%.5f,%g", header=header, comments=""
    )
    return file


def run(name: str, feedback: Any = None, **parameters: Any) -> dict[str, Any]:
    return runner.run(name, parameters, QgsProcessingContext(), feedback)

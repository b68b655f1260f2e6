"""Memory, growth and cancelling at the size of a national database."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from macroseis.benchmarks import workloads
from macroseis.benchmarks.rivals import Row, slower, under
from macroseis.benchmarks.workloads import fastest
from macroseis.core.laws.catalogue import get_law
from macroseis.core.location.misfit import Misfit
from macroseis.core.surface.interpolation import Settings, interpolate
from macroseis.processing import runner
from macroseis.processing.job import Job
from macroseis.tests import layers


def _megabytes(key: str) -> float:
    return int(re.findall(rf"{key}:\s+(\d+)", Path("/proc/self/status").read_text())[0]) / 1000


def _large_job(name: str, folder: Path) -> tuple[str, dict[str, Any]]:
    if name.isdigit():
        file = str(folder / f"{name}.csv")
        return "importintensities", {"INPUT": file, "OUTPUT": layers.TEMP}
    grid = workloads.on_grid(1000)
    if name == "search":
        points = workloads.felt(5000)
        layer = layers.points(points.lon, points.lat, intensity=points.intensity)
        outputs = dict.fromkeys(("CENTRE", "RMS_CONTOURS", "CONFIDENCE", "GRID"), layers.TEMP)
        return "bakunwentworth", {"POINTS": layer, "LAW": "bakun_2006", **grid, **outputs}
    lon, lat, values = workloads.residuals(50_000)
    given = {"POINTS": layers.points(lon, lat, residual=values), "BASINS": workloads.basins(500)}
    outputs = dict.fromkeys(("SURFACE", "BANDS", "BASIN_STATS", "REPORT"), layers.TEMP)
    return "interpolateresiduals", {**given, **grid, **outputs}


def _measure(name: str, folder: Path) -> dict[str, float]:
    """Run a large job in this process, timing the gaps between its looks at the cancel button."""
    runner.start()
    algorithm, parameters = _large_job(name, folder)
    import scipy.spatial  # noqa: F401 (so that it is no part of what the job adds)

    before, start = _megabytes("VmRSS"), time.perf_counter()
    last, longest = start, 0.0

    def timed(job: Any, fraction: float = 0.0) -> None:
        nonlocal last, longest
        now = time.perf_counter()
        last, longest = now, max(longest, now - last)

    Job._advance = timed
    context = QgsProcessingContext()
    runner.run(algorithm, parameters, context)
    timed(None)
    peak = _megabytes("VmHWM")
    return {"s": time.perf_counter() - start, "peak": peak, "added": peak - before, "gap": longest}


def _apart(name: str, folder: Path) -> dict[str, float]:
    command = [sys.executable, "-m", "macroseis.benchmarks.scale", name, str(folder)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def large_jobs(folder: Path) -> Iterator[Row]:
    for name, what, limit in (
        ("kriging", "kriging 50,000 points on 1,000² cells, 500 basins", 1000),
        ("search", "grid search, 5,000 points on 1,000² nodes", 500),
    ):
        found = _apart(name, folder)
        label, _, *rest = under(f"{what}: peak memory, QGIS included", found["peak"], limit, "MB")
        yield label, f"{found['s']:.0f} s", *rest
        yield under("… longest wait for Cancel", found["gap"], 1, "s")
    # Means over several runs: a single short one can fall wholly within a fast or a slow spell.
    names = [workloads.table_file(folder, rows).stem for rows in (10**5, 10**6)]
    runs = [(name, _apart(name, folder)) for name in [*names[:1] * 4, names[1]] * 2]
    small, large = (
        {key: np.mean([found[key] for n, found in runs if n == name]) for key in runs[0][1]}
        for name in names
    )
    yield slower("importing 1,000,000 rows; 100,000", large["s"], small["s"], 12)
    yield slower("… memory added", large["added"], small["added"], 12, "MB")
    yield under("… longest wait for Cancel", large["gap"], 1, "s")


def growth(folder: Path) -> Iterator[Row]:
    def search(count: int, nodes: int) -> Any:
        misfit, grid = Misfit(workloads.felt(count), get_law("bakun_2006")), workloads.grid(nodes)
        return lambda: misfit.on_grid(grid.lons, grid.lats)

    def kriging(count: int, cells: int) -> Any:
        data, settings = (
            workloads.residuals(count),
            Settings(bounds=workloads.BOUNDS, cell_km=300 / cells),
        )
        return lambda: interpolate(*data, settings=settings)

    more = round(300 * np.sqrt(10))
    for name, job, count in (
        ("grid search", search, 500),
        ("kriging", kriging, 500),
        ("kriging", kriging, 5000),
    ):
        base, points, cells = fastest(
            job(count, 300), job(10 * count, 300), job(count, more), repeats=2
        )
        yield slower(f"{name}, {10 * count:,} points; {count:,}", points, base, 12)
        yield slower(f"{name} of {count:,} points, ten times the cells", cells, base, 12)


if __name__ == "__main__":
    print(json.dumps(_measure(sys.argv[1], Path(sys.argv[2]))), flush=True)
    os._exit(0)

"""The cost of intensity maps, of very many points, and of whole studies."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

import numpy as np

from macroseis.benchmarks import workloads
from macroseis.benchmarks.catalogues import DATA
from macroseis.benchmarks.rivals import Row, faster, slower, under
from macroseis.benchmarks.workloads import fastest, run
from macroseis.tests import layers

_MANY = """
import sys, time
from macroseis.benchmarks import workloads
from macroseis.core.surface.interpolation import Settings, interpolate
data = workloads.residuals(int(sys.argv[2]))
settings, begun = Settings(sys.argv[1], bounds=workloads.BOUNDS, cell_km=1), time.perf_counter()
interpolate(*data, settings=settings)
print(time.perf_counter() - begun, open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def intensity_maps(folder: Path) -> Iterator[Row]:
    points, origin = workloads.felt(500), {"EPICENTRE": "-8,39", "SIZE": 6.5, "LAW": "bakun_2006"}
    felt = layers.points(points.lon, points.lat, intensity=points.intensity)
    residuals = run("residuals", POINTS=felt, OUTPUT=str(folder / "r.gpkg"), **origin)["OUTPUT"]
    same = {"SURFACE": layers.TEMP, **workloads.on_grid(300)}
    ours, rival = fastest(
        lambda: run(
            "intensitymap",
            POINTS=felt,
            ISOSEISMALS=layers.TEMP,
            RADII=layers.TEMP,
            **origin,
            **same,
        ),
        lambda: run("interpolateresiduals", POINTS=residuals, BANDS=layers.TEMP, **same),
        repeats=3,
    )
    yield slower("`intensitymap` of 500 points; `interpolateresiduals`", ours, rival, 2)

    def catalogue(count: int) -> Callable[[], Any]:
        own, ids = points.take(np.arange(100)), [f"E{k}" for k in range(count)]
        tiled = (np.tile(v, count) for v in (own.lon, own.lat))
        many = layers.points(
            *tiled, intensity=np.tile(own.intensity, count), event_id=np.repeat(ids, 100)
        )
        events = layers.points([-8] * count, [39] * count, event_id=ids, magnitude=[6.5] * count)
        return lambda: run(
            "intensitymap", POINTS=many, EVENTS=events, ISOSEISMALS=layers.TEMP, **same
        )

    yield slower("… of 50 earthquakes; of 5", *fastest(catalogue(50), catalogue(5), repeats=1), 12)


def many_points(folder: Path) -> Iterator[Row]:
    for method, count in (("kriging", 50_000), ("idw", 200_000)):
        (small, _), (large, kilobytes) = (
            map(
                float,
                subprocess.check_output([sys.executable, "-c", _MANY, method, str(n)]).split(),
            )
            for n in (count, 10 * count)
        )
        yield slower(f"{method}, {10 * count:,} points; {count:,}", large, small, 12)
        yield under("… peak memory", kilobytes / 1000, 2000, "MB")


def _peaks(process: str) -> Iterator[tuple[str, float]]:
    """The most MB that a process has held, and each of its children."""
    for status in Path("/proc").glob("[0-9]*/status"):
        with suppress(OSError, KeyError):
            own = dict(
                line.split(":\t", 1) for line in status.read_text().splitlines() if ":\t" in line
            )
            if process in (own["Pid"], own["PPid"]):
                yield own["Pid"], float(own["VmHWM"].split()[0]) / 1000


def national_study(folder: Path) -> Iterator[Row]:
    def measured(name: str, **settings: str) -> tuple[float, float]:
        command = [sys.executable, "-m", "macroseis", "study", DATA / "italy", folder / name]
        begun, quiet = time.perf_counter(), subprocess.DEVNULL
        child = subprocess.Popen(
            command, env={**os.environ, **settings}, cwd=folder, stdout=quiet, stderr=quiet
        )
        peaks: dict[str, float] = {}
        while child.poll() is None:
            peaks.update(_peaks(str(child.pid)))
            time.sleep(0.1)
        if child.returncode:
            raise RuntimeError(f"the study '{name}' failed")
        return time.perf_counter() - begun, sum(peaks.values())

    (now, peak), (then, _) = (
        measured("now"),
        measured("then", PYTHONPATH=str(workloads.release("0.4.0", folder))),
    )
    yield faster("a study of Italy's 736 earthquakes; in 0.4.0", now, then, 1.5)
    yield under("… its peak memory", peak, 1000, "MB")


def studies(folder: Path) -> Iterator[Row]:
    points, file = workloads.felt(500), folder / "felt.csv"
    table = np.column_stack([points.lon + 3, points.lat, points.intensity])
    np.savetxt(file, table, "%.4f", ",", header="lon,lat,intensity", comments="")

    def command(*words: object) -> Callable[[], Any]:
        whole = [sys.executable, "-m", "macroseis", *map(str, words)]
        return lambda: subprocess.run(whole, check=True, capture_output=True)

    for name, source, most in (
        ("500 points", file, 7),
        ("AHEAD's Iberia", DATA / "ahead-iberia", 40),
    ):
        study = command("study", source, folder / f"study{most}")
        whole, start = fastest(study, command("list"), repeats=3)
        yield slower(f"a study of {name}; starting QGIS", whole, start, most)

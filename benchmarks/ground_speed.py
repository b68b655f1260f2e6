"""The cost of a catalogue's map of the ground, beside 0.2.0's map and at ten times the size."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from macroseis.benchmarks import workloads
from macroseis.benchmarks.catalogues import DATA
from macroseis.benchmarks.ground import stack
from macroseis.benchmarks.rivals import Row, slower, under
from macroseis.core.base.blas import one_thread


def ground_map(folder: Path) -> Iterator[Row]:
    felt, events, residuals = (str(folder / f"italy_{n}.gpkg") for n in ("felt", "events", "left"))
    workloads.run("importintensities", FOLDER=str(DATA / "italy"), OUTPUT=felt, EVENTS=events)
    workloads.run("residuals", POINTS=felt, EVENTS=events, OUTPUT=residuals, REMOVE_EVENT_MEAN=True)

    def command(*words: str, **settings: str) -> Callable[[], Any]:
        whole, environment = [sys.executable, "-m", "macroseis", *words], {**os.environ, **settings}
        return lambda: subprocess.run(
            whole, check=True, capture_output=True, env=environment, cwd=folder
        )

    job = (
        "run",
        "interpolateresiduals",
        f"POINTS={residuals}",
        "REMOVE_TREND=true",
        "SURFACE=map.tif",
    )
    earlier = str(workloads.release("0.2.0", folder))
    now, then, start = workloads.fastest(
        command(*job), command(*job, PYTHONPATH=earlier), command("list"), repeats=2
    )
    yield slower("Italy's ground map, with its check; 0.2.0's map", now - start, then - start, 2)

    (small, _), (large, megabytes) = (
        map(float, subprocess.check_output([sys.executable, "-m", __name__, copies]).split())
        for copies in ("1", "10")
    )
    yield slower("… of ten times the earthquakes; of Italy's", large, small, 12)
    yield under("… peak memory", megabytes, 2000, "MB")


def _measure(copies: int) -> tuple[float, float]:
    """Seconds and megabytes, for copies of Italy's earthquakes over a simulated ground.

    Each copy's own patches get a random sign, or they would repeat and pass for ground.
    """
    one = stack("italy")
    site = np.unique(one.lon + 1j * one.lat, return_inverse=True)[1]
    ground = np.random.default_rng(0).normal(0, 0.15, site.max() + 1)[site]
    many = one.take(np.tile(np.arange(len(one.lon)), copies))
    copy = np.repeat(np.arange(copies), len(one.lon))
    many = replace(
        many,
        value=np.concatenate([one.signed(k).value + ground for k in range(copies)]),
        event=many.event + copy * (one.event.max() + 1),
        sequence=many.sequence + copy * (one.sequence.max() + 1),
    )
    begun = time.perf_counter()
    with one_thread():
        many.mapped()
    peak = Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
    return time.perf_counter() - begun, int(peak) / 1000


if __name__ == "__main__":
    print(*_measure(int(sys.argv[1])))

"""The cost of `locate`, beside that of release 0.1.0 and on one core."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np

from macroseis.benchmarks import workloads
from macroseis.benchmarks.rivals import Row, faster, slower
from macroseis.tests import layers

_TIMED = """
import sys, timeit, numpy
from macroseis.core.laws.catalogue import get_law
from macroseis.core.location import locate as module
from macroseis.core.observations import Observations
points = Observations(*numpy.load(sys.argv[1]))
default = getattr(module, "locate_choosing", lambda p: module.locate(p, get_law("le_goff_2014")))
print(min(timeit.repeat(lambda: default(points), number=1, repeat=5)))
"""


def locating(folder: Path) -> Iterator[Row]:
    released, file = workloads.release("0.1.0", folder), folder / "points.npy"
    for count in (50, 500):
        points = workloads.felt(count)
        np.save(file, [points.lon, points.lat, points.intensity])
        now, then = (
            float(subprocess.check_output([sys.executable, "-c", _TIMED, file], env=env))
            for env in (os.environ, {**os.environ, "PYTHONPATH": str(released)})
        )
        yield slower(f"`locate` of {count} points; in 0.1.0", now, then, 3)

    own, ids = workloads.felt(150), [f"E{k}" for k in range(30)]
    lon, lat, degree = (np.tile(v, len(ids)) for v in (own.lon, own.lat, own.intensity))
    many = layers.points(lon, lat, intensity=degree, event_id=np.repeat(ids, len(own)))
    cores = os.sched_getaffinity(0)

    def on(allowed: set[int]) -> Callable[[], Any]:
        def job() -> None:
            for thread in os.listdir("/proc/self/task"):
                os.sched_setaffinity(int(thread), allowed)
            workloads.run("locate", POINTS=many, CENTRE=layers.TEMP)

        return job

    one, every = workloads.fastest(on({min(cores)}), on(cores), repeats=2)
    yield faster("… of 30 earthquakes; on one core", every, one, 1)

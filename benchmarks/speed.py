"""Speed as ratios to rivals in the same run, and memory at scale. It prints a Markdown table.

    scripts/python benchmarks/speed.py [PART ...]

The parts are grid_search, interpolation, national_residuals, intensity_maps, many_points, studies,
locating, national_study, ground_map, growth, large_jobs, freeze and loading.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from macroseis.benchmarks import freeze, ground_speed, locate_speed, maps_speed, rivals, scale
from macroseis.processing.runner import start

_LOAD = """
import os, sys, time, qgis.core, osgeo.gdal
begun = time.perf_counter()
from macroseis.processing.provider import MacroseisProvider
import macroseis.ui.menu
MacroseisProvider()
print(time.perf_counter() - begun, *{"scipy", "matplotlib"} & set(sys.modules), flush=True)
os._exit(0)
"""


def loading(folder: Path) -> Iterator[rivals.Row]:
    seconds, *heavy = subprocess.check_output([sys.executable, "-c", _LOAD], text=True).split()
    found = ", ".join(heavy) or "neither"
    yield "loading: imports of scipy or matplotlib", f"{float(seconds):.2f} s", "", found, "neither"


PARTS = (
    *(rivals.grid_search, rivals.interpolation, rivals.national_residuals),
    *(maps_speed.intensity_maps, maps_speed.many_points, maps_speed.studies, locate_speed.locating),
    *(maps_speed.national_study, ground_speed.ground_map, scale.growth, scale.large_jobs),
    *(freeze.freeze, loading),
)


def main(wanted: list[str]) -> None:
    start()
    print("| job; rival | ours | rival | figure | target |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for part in PARTS:
            for row in part(Path(folder)) if part.__name__ in wanted or not wanted else ():
                print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
    os._exit(0)  # QGIS can crash while the interpreter shuts down

"""Every table, raster and caption of some real studies, beside those of an earlier release.

    scripts/python benchmarks/recorded_tables.py FOLDER RELEASE [NAME OF A STUDY ...]

The release's studies are made once and kept in FOLDER, as the record. The checkout's are made anew,
and each difference of over 1e-6 is printed.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from shapely import wkb

from macroseis.benchmarks import workloads
from macroseis.benchmarks.catalogues import DATA
from macroseis.benchmarks.sweep import head
from macroseis.core.base.files import RESOURCES
from macroseis.core.base.parallel import in_parallel
from macroseis.tests.layers import raster

TOLERANCE = 1e-6
_ARENAS = f"FOLDER={DATA}/ahead-iberia/18841225_2108_000"
STUDIES = {
    "1531": [f"FOLDER={DATA}/ahead-iberia/15310126_0000_001"],
    "1755": [f"FOLDER={DATA}/ahead-iberia/17551101_0930_000", "LAW=le_goff_2014"],
    "1884": [_ARENAS, f"BASINS={DATA}/spain-ground/basin_fill.geojson"],
    "1884-geology": [
        _ARENAS,
        f"UNITS={DATA}/spain-ground/geology.tif",
        f"DEM={DATA}/spain-ground/dem.tif",
        "REMOVE_TREND=false",
    ],
    "northridge": [
        f"INPUT={DATA}/northridge/northridge_stations_dat.xml",
        f"BASINS={DATA}/northridge/basins.geojson",
    ],
    "el-mayor": [f"FOLDER={DATA}/el-mayor"],
    "norcia": [f"INPUT={DATA}/norcia/macro.xml"],
    "questionnaires": [f"INPUT={DATA}/dyfi/cdi_zip.txt"],
    "witnesses": [f"INPUT={DATA}/services/emsc/testimonies.zip"],
    "iberia": [f"FOLDER={DATA}/ahead-iberia"],
    "france": [f"INPUT={DATA}/france/Obs_FRextended.txt", f"EVENTS={DATA}/france/FRinstru01.txt"],
    "australia": [f"INPUT={DATA}/australia/australian_test_data.csv"],
    "italy": [f"INPUT={DATA}/italy/points.csv", f"EVENTS={DATA}/italy/events.csv"],
    "isoseismals": [f"FOLDER={DATA}/aqaba-isoseismals"],
    "radii": [f"INPUT={RESOURCES}/example/isoseismal_radii.csv"],
}


def make_study(name: str, folder: Path, package_folder: str) -> float:
    """The seconds that it took."""
    shutil.rmtree(folder, ignore_errors=True)
    command = [sys.executable, "-m", "macroseis", "run", "study", f"OUTPUT={folder}"]
    environment = {**os.environ, "PYTHONPATH": package_folder}
    start = time.perf_counter()
    done = subprocess.run(command + STUDIES[name], env=environment, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"{name}: {done.stderr[-1500:]}")
    return time.perf_counter() - start


def tables(folder: Path) -> dict[str, list[dict[str, Any]]]:
    package = ogr.Open(str(folder / "study.gpkg"))
    found = {}
    for layer in package:
        if layer.GetName() != "layer_styles":
            found[layer.GetName()] = [{**row.items(), "geometry": _shape(row)} for row in layer]
    if "maximum" in found:  # whose rows were in no order
        found["maximum"].sort(key=lambda row: (row["intensity"], row["inferred"], row["event_id"]))
    return found


def _shape(row: Any) -> Any:
    geometry = row.GetGeometryRef()
    if geometry is None or geometry.IsEmpty():
        return None
    return wkb.loads(bytes(geometry.ExportToWkb()))


def _gap(then: Any, now: Any) -> float:
    """Between two cells; infinite where they are of different kinds, or different texts."""
    if isinstance(then, (int, float)) and isinstance(now, (int, float)):
        return abs(then - now)
    if hasattr(then, "bounds") and hasattr(now, "bounds"):
        measures = [(*shape.bounds, shape.area, shape.length) for shape in (then, now)]
        return float(np.abs(np.subtract(*measures)).max())
    return 0.0 if then == now else np.inf


def table_differences(then: Path, now: Path) -> Iterator[str]:
    before, after = tables(then), tables(now)
    for name in sorted({*before, *after}):
        old, new = before.get(name), after.get(name)
        if old is None or new is None:
            yield f"{name}: {'new' if old is None else 'gone'}"
        elif len(old) != len(new):
            yield f"{name}: {len(old)} rows became {len(new)}"
        elif old and list(old[0]) != list(new[0]):
            yield f"{name}: the fields {list(old[0])} became {list(new[0])}"
        else:
            for field in old[0] if old else ():
                gaps = [_gap(one[field], other[field]) for one, other in zip(old, new)]
                if max(gaps) > TOLERANCE:
                    count = sum(gap > TOLERANCE for gap in gaps)
                    yield f"{name}.{field}: {count} of {len(old)} differ, by up to {max(gaps):.2g}"


def raster_differences(then: Path, now: Path) -> Iterator[str]:
    for file in sorted(then.glob("rasters/*.tif")):
        if not (now / "rasters" / file.name).exists():
            yield f"{file.name}: gone"
            continue
        old, new = raster(file)[0], raster(now / "rasters" / file.name)[0]
        if old.shape != new.shape:
            yield f"{file.name}: the shape {old.shape} became {new.shape}"
        elif not np.allclose(old, new, rtol=TOLERANCE, atol=TOLERANCE, equal_nan=True):
            blanks = np.count_nonzero(np.isnan(old) != np.isnan(new))
            yield f"{file.name}: differs by {np.nanmax(np.abs(old - new)):.2g}, and {blanks} blanks"


def text_differences(then: Path, now: Path) -> Iterator[str]:
    texts = []
    for folder in (then, now):
        captions = {file.name: file.read_text("utf-8") for file in folder.glob("figures/*.txt")}
        texts.append({"head": head(folder), **captions})
    for name in sorted({*texts[0], *texts[1]}):
        if texts[0].get(name) != texts[1].get(name):
            yield f"{name}:\n    was {texts[0].get(name)}\n    now {texts[1].get(name)}"


def compare(name: str, folder: Path, version: str, release: Path) -> bool:
    then, now = folder / "record" / version / name, folder / "now" / name
    if not (then / "report.html").exists():
        make_study(name, then, str(release))
    seconds = make_study(name, now, os.environ["PYTHONPATH"])
    kinds = table_differences, raster_differences, text_differences
    found = [line for differences in kinds for line in differences(then, now)]
    print(f"## {name} ({seconds:.0f} s)", *found or ["the same"], sep="\n", flush=True)
    return not found


def main(folder: str, version: str, *names: str) -> bool:
    home = Path(folder).resolve()
    release = workloads.release(version, home)
    return all(in_parallel(lambda name: compare(name, home, version, release), names or STUDIES))


if __name__ == "__main__":
    os._exit(not main(*sys.argv[1:]))

"""How well reports come back from their names alone, and at what cost. It prints Markdown.

scripts/python benchmarks/names.py
"""

from __future__ import annotations

import csv
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import ogr
from shapely import wkb

from macroseis.benchmarks.catalogues import DATA
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.geometry.polygons import members
from macroseis.core.readers.collection import read_many
from macroseis.processing.printing.coast import world_map
from macroseis.processing.runner import start


def true_provinces(lon: np.ndarray, lat: np.ndarray) -> list[str]:
    """Of Natural Earth's outlines, in which the true positions lie."""
    found = np.full(len(lon), "", dtype=object)
    store = ogr.Open(str(world_map()))
    rows = list(store.GetLayerByName("states_provinces"))
    outlines = [wkb.loads(bytes(row.GetGeometryRef().ExportToWkb())) for row in rows]
    for row, held in zip(rows, members(outlines, lon, lat)):
        found[held] = row["name"] or ""
    return found.tolist()


def trial(source: Path, with_provinces: bool) -> tuple[float, float, float]:
    """The shares that come within 5 km and, of those placed, over 20 km off; and the cost."""
    began = time.perf_counter()
    truth = read_many([source])
    plain = time.perf_counter() - began
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "names.csv")
        with file.open("w", encoding="utf-8", newline="") as stream:
            columns = {"event_id": truth.fields["event_id"], "place": truth.fields["place"]}
            columns["intensity"] = truth.fields["i_text"]
            if with_provinces:
                columns["province"] = true_provinces(truth.lon, truth.lat)
            csv.writer(stream).writerows([columns, *zip(*columns.values())])
        began = time.perf_counter()
        found = read_many([file])
        cost = (time.perf_counter() - began) / plain
    own = np.array(found.lines) - 2
    km = distance_km(found.lon, found.lat, truth.lon[own], truth.lat[own])
    return np.sum(km < 5) / len(truth), np.mean(km > 20), cost


if __name__ == "__main__":
    start()
    print("| reports | within 5 km | of those placed, over 20 km off | time, over importing |")
    print("| --- " * 4 + "|")
    for name in ("ahead-iberia", "italy/points.csv", "ahead-europe"):
        for given in (False, True):
            title = f"{name}, with provinces" if given else name
            figures = trial(DATA / name, given)
            print("| {} | {:.1%} | {:.2%} | {:.1f} |".format(title, *figures), flush=True)

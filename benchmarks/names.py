"""How well reports come back from their names alone, and at what cost. It prints Markdown.

scripts/python benchmarks/names.py
"""

from __future__ import annotations

import csv
import tempfile
import time
from pathlib import Path

import numpy as np

from macroseis.benchmarks.catalogues import DATA
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.readers.collection import read_many


def trial(source: Path) -> tuple[float, float, float]:
    """The shares that come within 5 km and, of those placed, over 20 km off; and the cost."""
    start = time.perf_counter()
    truth = read_many([source])
    plain = time.perf_counter() - start
    with tempfile.TemporaryDirectory() as folder:
        file, names = Path(folder, "names.csv"), ("event_id", "place", "i_text")
        with file.open("w", encoding="utf-8", newline="") as stream:
            rows = zip(*(truth.fields[name] for name in names))
            csv.writer(stream).writerows([("event_id", "place", "intensity"), *rows])
        start = time.perf_counter()
        found = read_many([file])
        cost = (time.perf_counter() - start) / plain
    own = np.array(found.lines) - 2
    km = distance_km(found.lon, found.lat, truth.lon[own], truth.lat[own])
    return np.sum(km < 5) / len(truth), np.mean(km > 20), cost


if __name__ == "__main__":
    print("| reports | within 5 km | of those placed, over 20 km off | time, over importing |")
    print("| --- " * 4 + "|")
    for name in ("ahead-iberia", "italy/points.csv", "ahead-europe"):
        print("| {} | {:.0%} | {:.1%} | {:.1f} |".format(name, *trial(DATA / name)), flush=True)

"""Radii of isoseismals that are cut by random straight coasts, against those of the whole lines.

    scripts/python benchmarks/open_lines.py

Each coast leaves the epicentre on land, so half the circle or more. The centre is either given, or
left to the lines.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import ogr
from shapely import wkb
from shapely.geometry import LineString, Polygon
from shapely.ops import unary_union

from macroseis.benchmarks.catalogues import DATA
from macroseis.core import Reports, analyse
from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.polygons import Geometry, parts
from macroseis.core.tendency.radii import measure

COASTS = 40
Drawn = dict[int, Geometry]
"""By degree, the ground that reached it or more."""


def _nested(outlines: list[tuple[int, Geometry]]) -> Drawn:
    return {k: unary_union([shape for j, shape in outlines if j >= k]) for k, _ in outlines}


def aqaba() -> Iterator[Drawn]:
    file = ogr.Open(str(DATA / "aqaba-isoseismals/Shakemap_1995.shp"))
    rows = [(row["MMI"], bytes(row.geometry().ExportToWkb())) for row in file.GetLayer()]
    yield _nested([(int(degree), wkb.loads(shape).buffer(0)) for degree, shape in rows])


def our_own() -> Iterator[Drawn]:
    for folder in sorted(path for path in (DATA / "ahead-iberia").iterdir() if path.is_dir()):
        analysis = analyse(Reports.read(folder), land_only=False)
        if len(analysis.result("points")) >= 50:
            drawn = analysis.result("isoseismals")
            yield _nested(list(zip(drawn.column("intensity"), drawn.shapes)))


def errors(drawn: Drawn, rng: np.random.Generator, has_centre: bool) -> Iterator[float]:
    """Of each line that a coast cuts; NaN where it then has no radius."""
    rims = {k: [LineString(p.exterior) for p in parts(shape)] for k, shape in drawn.items()}
    whole = measure(rims)
    centre = whole.lon, whole.lat
    for _ in range(COASTS):
        seaward, km = rng.uniform(0, 360), rng.uniform(0, 0.5) * np.nanmax(whole.radii)
        shore = np.array(destination(*centre, seaward, km))
        out = (np.array(destination(*centre, seaward, km + 1)) - shore) * 5000
        along = np.array([out[1], -out[0]])
        land = Polygon([shore + along, shore + along - out, shore - along - out, shore - along])
        cut = [k for k, own in rims.items() if not all(map(land.contains, own))]
        left = {k: [rim.intersection(land) for rim in own] for k, own in rims.items()}
        found = measure(left, "measure", centre if has_centre else None)
        yield from (abs(found.radii[k - 2] / whole.radii[k - 2] - 1) for k in cut)


def main() -> None:
    print("| isoseismals | centre | cut lines | with a radius | median error | 90 % are within |")
    print("| --- " * 6 + "|")
    for name, maps in (("Aqaba, 1995", list(aqaba())), ("ours, of Iberia", list(our_own()))):
        for has_centre in (True, False):
            rng = np.random.default_rng(0)
            each = np.array([error for drawn in maps for error in errors(drawn, rng, has_centre)])
            median, most = np.nanquantile(each, [0.5, 0.9])
            print(
                f"| {name} ({len(maps)}) | {'given' if has_centre else 'from the lines'} | "
                f"{len(each)} | {np.isfinite(each).mean():.0%} | {median:.1%} | {most:.0%} |"
            )


if __name__ == "__main__":
    main()

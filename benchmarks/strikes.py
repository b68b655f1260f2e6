"""The azimuth of `sourcebox` against published shallow ruptures. It prints Markdown.

scripts/python benchmarks/strikes.py
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from macroseis.benchmarks.catalogues import DATA, quakes
from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.geometry.rupture import Rupture
from macroseis.core.laws.source import Source
from macroseis.core.readers.ruptures import read_rupture
from macroseis.core.sources import box

DEEPEST_KM, LARGEST = 30.0, 7.5  # beyond these they are subduction earthquakes


def strike(rupture: Rupture) -> float:
    """The axial mean of the level direction in each triangle, by area."""
    a, b, c = rupture.local.transpose(1, 0, 2)
    normal = np.cross(b - a, c - a)
    doubled = np.exp(2j * np.arctan2(normal[:, 1], -normal[:, 0]))
    return float(np.degrees(np.angle(np.linalg.norm(normal, axis=1) @ doubled)) / 2 % 180)


def main() -> None:
    print("| earthquake | strike | ours | ± | Boxer's |\n" + "| --- " * 5 + "|")
    rows = []
    for quake in quakes("strong"):
        file = DATA / "strong-catalogue" / "ruptures" / f"{quake.name}.json"
        rings = read_rupture(file).rings if file.is_file() else []
        if not rings or quake.magnitude > LARGEST or np.vstack(rings)[:, 2].max() > DEEPEST_KM:
            continue
        true = strike(Rupture.joined([Rupture.from_ring(ring) for ring in rings]))
        ours = box.likeliest(quake.points, Source(quake.lon, quake.lat, quake.magnitude))
        theirs = np.nan
        with suppress(InsufficientDataError):
            theirs = box.boxer(quake.points, quake.magnitude).azimuth
        print(
            f"| {quake.name} | {true:.0f} | {ours.azimuth:.0f} | {ours.az_err:.0f} | {theirs:.0f} |"
        )
        rows.append(
            [*np.abs((np.array([ours.azimuth, theirs]) - true + 90) % 180 - 90), ours.az_err]
        )
    table = np.array(rows)
    ours_off, theirs_off, error = table[np.isfinite(table[:, 0])].T
    print(
        f"\n{len(error)} of {len(table)} get an azimuth. Their median error is "
        f"{np.median(ours_off):.0f}°, and Boxer's {np.nanmedian(theirs_off):.0f}° "
        f"({np.nanmedian(table[:, 1]):.0f}° on all). "
        f"The 90 % interval holds {np.mean(ours_off <= error):.0%}."
    )


if __name__ == "__main__":
    main()

"""How true a revised catalogue's sizes are, and I0 where the reports stop at a line. Markdown.

scripts/python benchmarks/catalogue.py
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from macroseis.benchmarks.catalogues import Quake, quakes
from macroseis.core import analyse
from macroseis.core.catalogue.calibration import calibrate
from macroseis.core.felt.observations import Observations
from macroseis.core.geometry.geodesy import east_north

_LEAST_REPORTS, _MOST_EARTHQUAKES, _CUTS = 60, 20, 3


def _columns(points: Observations) -> dict[str, np.ndarray]:
    return {"lon": points.lon, "lat": points.lat, "intensity": points.intensity}


def sizes() -> str:
    """Italy's instrumental earthquakes, each sized from its reports with the others' level."""
    excess, sd = [], []
    for quake in quakes("italy-instrumental"):
        row = analyse(_columns(quake.points)).table("catalogue")
        excess.append(row["mw_macro"][0] - quake.magnitude)
        sd.append(row["mw_sd"][0])
    found = calibrate(np.array(excess), np.array(sd))
    held = np.mean(np.abs(found.left_out) < 1.96 * np.hypot(sd, found.se))
    return (
        f"Italy's {len(sd)} instrumental earthquakes: the level is {found.level:+.2f}. Left out in "
        f"turn, they have a bias of {found.left_out.mean():+.2f} and an rms of {found.rms:.2f}, "
        f"and the 95 % interval holds {held:.0%}."
    )


def _cut(quake: Quake, rng: np.random.Generator) -> Iterator[Observations]:
    """The reports beyond a line that lies from 10 km behind the epicentre to 40 km before it."""
    x, y = east_north((quake.lon, quake.lat), quake.points.lon, quake.points.lat)
    for angle, km in rng.uniform([0, -10], [2 * np.pi, 40], (_CUTS, 2)):
        is_kept = x * np.sin(angle) + y * np.cos(angle) > km
        if is_kept.sum() >= 12:
            yield quake.points.take(is_kept)


def cut_surveys(name: str) -> str:
    rng, held, widths = np.random.default_rng(0), [], []
    surveys = [quake for quake in quakes(name) if len(quake.points) >= _LEAST_REPORTS]
    for quake in surveys[:: len(surveys) // _MOST_EARTHQUAKES + 1]:
        whole = analyse(_columns(quake.points)).table("radii")["i0"][0]
        for points in _cut(quake, rng):
            row = analyse(_columns(points)).table("radii")
            held.append(row["i0_low"][0] <= whole <= row["i0_high"][0])
            widths.append(row["i0_high"][0] - row["i0_low"][0])
    return (
        f"{name}, {len(held)} cuts: I0's 90 % interval holds the whole survey's in "
        f"{np.mean(held):.0%}, with a median width of {np.median(widths):.1f}."
    )


if __name__ == "__main__":
    print(sizes(), *map(cut_surveys, ("italy", "france", "ahead")), sep="\n\n")

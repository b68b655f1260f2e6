"""How often a basin is wrongly found, and how well a planted one is measured. It prints Markdown.

    scripts/python benchmarks/contrasts.py [TRIALS]

Intensities are simulated on the sites of real surveys with one law, and analysed with another.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator

import numpy as np

from macroseis.benchmarks.catalogues import Quake, quakes
from macroseis.core.base.progress import silent
from macroseis.core.felt.places import gather
from macroseis.core.geometry.geodesy import destination, earth_centred
from macroseis.core.geometry.polygons import disc, in_any, members
from macroseis.core.laws.catalogue import get_law
from macroseis.core.model.contrasts import FieldModel, FieldTests
from macroseis.core.model.dense import Field
from macroseis.core.model.trend import Trend
from macroseis.core.model.variogram import Variogram
from macroseis.core.model.variogram_fit import VariogramChoice
from macroseis.core.surface.basins import CANNOT_TELL, Contrast, basin_effects
from macroseis.tests import simulate

SURVEYS = (("ahead", "18841225_2108_000"), ("france", "740153"), ("australia", "199408061103"))
PAIRS = (("le_goff_2014", "allen_2012"), ("allen_2012", "le_goff_2014"))
ERRORS, MAGNITUDE, PLANTED = Variogram(0.25, 0.15, 50), 5.9, 0.5


def trials(quake: Quake, laws: tuple[str, str], effect: float, count: int) -> Iterator[Contrast]:
    """The basin is a disc that holds the epicentre off its middle, and a fifth of the sites."""
    first = gather(quake.points.lon, quake.points.lat).first[:: len(quake.points) // 250 + 1]
    lon, lat, km = quake.points.lon[first], quake.points.lat[first], quake.km[first]
    radius = float(np.quantile(km, 0.25))
    rng = np.random.default_rng(round(100 * effect))
    truth, predicted = (get_law(law).predict(MAGNITUDE, km) for law in laws)
    for noise in simulate.field(rng, lon, lat, ERRORS, count).T:
        middle = destination(quake.lon, quake.lat, rng.uniform(0, 360), 0.6 * radius)
        held = members([disc(*map(float, middle), radius)], lon, lat)
        inside = in_any(held, len(km))
        seen = (np.round(2 * (truth + effect * inside + noise)) / 2).clip(1, 12)
        field = Field(earth_centred(lon, lat), seen - predicted)
        model = FieldModel(field, Trend(km, None, predicted))
        fitted = field.fit_variogram(model.design(inside), VariogramChoice())
        plausible = model.variograms(fitted, model.design(inside), VariogramChoice(), silent)
        yield basin_effects(FieldTests(model, fitted, plausible), held).overall


def main(count: int) -> None:
    print("| sites of | simulated; analysed | false | cannot tell | +0.5 comes back as | held |")
    print("| --- " * 6 + "|")
    for name, key in SURVEYS:
        quake = next(quake for quake in quakes(name) if quake.name == key)
        for laws in PAIRS:
            none, planted = (list(trials(quake, laws, e, count)) for e in (0.0, PLANTED))
            shares = (
                np.mean([c.p_value < 0.05 for c in none]),
                np.mean([c.verdict == CANNOT_TELL for c in none]),
                np.mean([abs(c.contrast - PLANTED) < 1.96 * c.se for c in planted]),
            )
            false, unsure, held = (f"{100 * share:.1f} %" for share in shares)
            mean = np.mean([c.contrast for c in planted])
            cells = f"{key}, {name}", "; ".join(laws), false, unsure, f"{mean:+.2f}", held
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 300)

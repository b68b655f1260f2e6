"""Writes what scripts/test-openquake gives the engine, with our own values to compare."""

import json
import os
import sys
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication

from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.magnitudes import convert, i0_from_mb
from macroseis.processing.runner import start
from macroseis.tests.layers import iberian_radii, raster, run_algorithm
from macroseis.tests.recipes import BENAVENTE, ORIGIN

MAGNITUDES, KM, DEPTH_KM = (5.0, 6.5), (3.0, 30.0, 150.0), 12.0


def one_of_each_form():
    laws = catalogue("intensity").values()
    return {(law.form, law.distance, law.takes_i0): law for law in laws}.values()


def ours(law, magnitude):
    """At distances that are epicentral, and also to the rupture."""
    from scipy.optimize import brentq

    mb = brentq(lambda mb: convert(mb, "mb")[0] - magnitude, 3, 7.5)
    where = i0_from_mb(mb) if law.takes_i0 else magnitude, np.array(KM), DEPTH_KM
    sigma = law.as_measured().scatter(*where) if law.has_sigma else np.full(3, 0.7)
    return [law.as_measured().predict(*where).tolist(), sigma.tolist()]


def export_law(law, folder):
    sigma = None if law.has_sigma else 0.7
    run_algorithm("exportopenquake", LAW=law.id, SIGMA=sigma, OUTPUT=folder / law.id)


def main(folder):
    start()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    expected = {"laws": {}, "maps": {}}
    for law in one_of_each_form():
        export_law(law, folder)
        expected["laws"][law.id] = [ours(law, magnitude) for magnitude in MAGNITUDES]
    classes = run_algorithm("classifytendency", INPUT=iberian_radii())["OUTPUT"]
    zones = run_algorithm("regionalise", INPUT=classes)["OUTPUT"]
    run_algorithm("exportopenquake", ZONES=zones, OUTPUT=folder / "zones")
    run_algorithm("exportopenquake", LAW="macroseis_america_west", OUTPUT=folder / "parts")
    felt = run_algorithm("importintensities", INPUT=BENAVENTE)["OUTPUT"]
    for name, more in (("intensitymap", {"POINTS": felt}), ("scenario", {})):
        files = {"SURFACE": folder / f"{name}.tif", "SHAKEMAP": folder / f"{name}.xml"}
        bands, lons, lats = raster(run_algorithm(name, **ORIGIN, **more, **files)["SURFACE"])
        sites = [(-8.5, 39.1), (-8.0, 38.6), (-8.3, 39.6)]
        cells = [distance_km(*site, lons, lats[:, None]).argmin() for site in sites]
        expected["maps"][name] = [[*s, float(bands[0].flat[k])] for s, k in zip(sites, cells)]
    (folder / "expected.json").write_text(json.dumps(expected))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
    os._exit(0)

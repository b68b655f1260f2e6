import numpy as np
import pytest
from qgis.core import QgsGeometry

from macroseis.core.base.files import RESOURCES
from macroseis.tests import simulate
from macroseis.tests.layers import (
    Log,
    box,
    column,
    geometries,
    iberian_radii,
    layer,
    points,
    raster,
    rows,
)

ORIGIN = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6, "LAW": "bakun_2006"}


def felt(count=150, seed=0, **options):
    return simulate.felt(np.random.default_rng(seed), count, noise=0.4, **options)


def test_isoseismals_nest_and_are_inferred_where_nobody_reported(run):
    own = felt(bearings=(0, 180))
    given = points(own.lon, own.lat, intensity=own.intensity)
    found = run("intensitymap", "ISOSEISMALS", "OUTLINES", "RADII", POINTS=given, **ORIGIN)
    shapes, (radii,) = geometries(found["ISOSEISMALS"]), rows(found["RADII"])
    assert all(shape.isGeosValid() for shape in shapes)
    assert all(b.difference(a).area() < 1e-9 for a, b in zip(shapes, shapes[1:]))
    assert "VI" in column(found["ISOSEISMALS"], "label")
    assert radii["r_6_low"] < radii["r_6"] < radii["r_6_high"]
    lines = zip(rows(found["OUTLINES"]), geometries(found["OUTLINES"]))
    west = {
        row["inferred"]: g.centroid().asPoint().x() < -8
        for row, g in lines
        if row["intensity"] == 5
    }
    assert west == {0: False, 1: True}
    assert np.nanmin(raster(found["SURFACE"])[0][1]) > 0.2


def test_a_catalogue_is_located_and_a_poor_earthquake_stops_nothing(run):
    one, two = felt(), felt(seed=1, size=5)
    given = points(
        [*one.lon, *two.lon + 2, 0],
        [*one.lat, *two.lat, 40],
        intensity=[*one.intensity.tolist(), *two.intensity.tolist(), 5.0],
        event_id=["a"] * 150 + ["b"] * 150 + ["c"],
    )
    found = run("intensitymap", "RADII", "REPORT", POINTS=given, CELL_KM=8)
    a, b, c = rows(found["RADII"])
    assert a["i0"] > b["i0"]
    assert (c["i0"], "too few" in c["warning"]) == (None, True)
    strongest = run("maximumintensity", "ZONES", POINTS=given, CELL_KM=8)
    each = raster(found["SURFACE"])[0][::2]
    assert np.nanmedian(np.abs(raster(strongest["SURFACE"])[0][0] - np.fmax(*each))) < 0.05
    zones = list(zip(column(strongest["ZONES"], "event_id"), geometries(strongest["ZONES"])))
    for name, lon in (("a", -8), ("b", -6)):
        assert [key for key, g in zones if g.contains(QgsGeometry.fromWkt(f"POINT({lon} 39)"))] == [
            name
        ]
    classes = rows(run("tendencyfrompoints", POINTS=given)["OUTPUT"])
    assert sum(v for k, v in classes[0].items() if k.startswith("p_")) == pytest.approx(1)
    assert classes[2]["tendency"] is None


def test_a_tendency_takes_the_named_law_for_its_map_and_never_i0_for_a_magnitude(run):
    felt = run("importintensities", INPUT=RESOURCES / "example/benavente_simulated.csv")["OUTPUT"]
    given = {"POINTS": felt, "EPICENTRE": "-8.8,38.9", "SIZE": 9}
    free, named = (run("tendencyfrompoints", **given, **law) for law in ({}, {"LAW": "bakun_2006"}))
    assert ("le_goff" in free.log, "le_goff" in named.log) == (True, False)
    (before,), (after,) = rows(free["OUTPUT"]), rows(named["OUTPUT"])
    assert after["p_medium"] == before["p_medium"]
    assert after["r_7"] == pytest.approx(before["r_7"], rel=0.1)


def test_iberias_regions_each_hold_epicentres_and_leave_no_sliver(run):
    found = run(
        "regionalise", "WEAK", INPUT=run("classifytendency", INPUT=iberian_radii())["OUTPUT"]
    )
    shapes = geometries(found["OUTPUT"])
    whole = QgsGeometry.unaryUnion(shapes)
    pieces = [part.area() for shape in shapes for part in shape.constParts()]
    assert found["SKILL"] >= 0.17
    assert min(pieces) > 0.003 * whole.area()
    assert sum(pieces) == pytest.approx(whole.area(), rel=0.002)
    epicentres = geometries(iberian_radii())
    for part in (part for shape in shapes for part in shape.asGeometryCollection()):
        assert sum(map(part.contains, epicentres)) >= 2
    places = [QgsGeometry.fromWkt(f"POINT({at})") for at in ("-3.7 37.2", "-14 44")]
    assert list(map(whole.contains, places)) == [True, False]
    assert geometries(found["WEAK"])[0].intersection(whole).area() < 1e-6


def test_regions_share_out_an_earthquake_that_has_probabilities(run):
    names = "p_vhigh", "p_high", "p_medium", "p_low", "p_vlow"
    chances = dict(zip(names, ([0.6, None], [0.4, None], [0.0, None], [0.0, None], [0.0, None])))
    merged = points([0, 0.1], [0, 0], tendency=["very_high", "low"], **chances)
    (zone,) = rows(
        run("regionalise", INPUT=merged, ZONES=layer("Polygon", [box(-1, -1, 1, 1)]))["OUTPUT"]
    )
    expected = (np.array([0.6, 0.4, 0, 1, 0]) + np.array([1.1, 0.9, 0.5, 1.5, 0.5]) / 4.5) / 3
    assert [zone[name] for name in names] == pytest.approx(expected)


def test_a_weakest_degree_that_holds_most_reports_is_warned_of(run):
    own, log = felt(), Log()
    given = points(own.lon, own.lat, intensity=np.maximum(own.intensity.round(), 6))
    run("intensitymap", POINTS=given, feedback=log, **ORIGIN)
    assert any("Most reports are of the weakest degree, VI" in text for text in log.warnings)

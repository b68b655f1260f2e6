"""Which fault it was, on simulated intensities."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Polygon

from macroseis.core import analyse, get_law, tuned
from macroseis.core.geometry.geodesy import destination, east_north
from macroseis.core.geometry.rupture import Rupture
from macroseis.core.geometry.rupture_size import length_km, width_km
from macroseis.core.sources.fault_fields import attitude, usual_fields
from macroseis.core.sources.fault_odds import Ruptures
from macroseis.core.sources.fault_planes import planes_of

ORIGIN = (12.0, 43.0)


def placed(xy):
    x, y = np.transpose(xy)
    return np.column_stack(destination(*ORIGIN, np.degrees(np.arctan2(x, y)), np.hypot(x, y)))


def collection(*faults):
    features = [{"geometry": s.__geo_interface__, "properties": own} for s, own in faults]
    return {"type": "FeatureCollection", "features": features}


def trace(x, y, strike, length):
    along = np.array([np.sin(np.radians(strike)), np.cos(np.radians(strike))]) * length / 2
    return np.array([x, y]) + np.array([-along, along])


def felt(rng, line, dip, size, count=90):
    """Allen et al. (2012) from a plane that dips to the right of a line, with correlated errors."""
    (east, north), width = (line[1] - line[0]) / np.linalg.norm(line[1] - line[0]), width_km(size)
    down = np.array([north, -east]) * width * np.cos(np.radians(dip))
    top, bottom = (
        np.column_stack([placed(edge), [depth] * 2])
        for edge, depth in ((line, 1), (line + down, 1 + width * np.sin(np.radians(dip))))
    )
    xy = line.mean(axis=0) + rng.normal(size=(count, 2)) * rng.choice([20, 50], (count, 1))
    lon, lat = placed(xy).T
    km = Rupture.from_edges(top, bottom).distances(lon, lat)[1]
    shared = 0.15 * np.exp(-np.linalg.norm(xy[:, None] - xy, axis=-1) / 20) + 0.2 * np.eye(count)
    degree = get_law("allen_2012_rupture").as_measured().formula(size, km, 0)
    degree += np.linalg.cholesky(shared) @ rng.normal(size=count)
    return {"lon": lon, "lat": lat, "intensity": (2 * degree).round().clip(4, 24) / 2}


def odds(reports, *faults):
    table = analyse(reports, faults=collection(*faults)).table("faults")
    return dict(zip(table["fault"], table["prob"]))


def test_distances_are_those_to_the_triangles_of_the_same_rectangle():
    rng = np.random.default_rng(0)
    x, y = rng.uniform(-60, 60, (2, 50))
    for strike, dip in rng.uniform([0, 0.3], [6.3, 1.57], (5, 2)):
        one = Ruptures(*np.array([[3, -4, 2, strike, dip, 30, 12, 0, 1]]).T)
        plane = Rupture.from_ring(one.corners(0, ORIGIN))
        expected = plane.distances(*placed(np.column_stack([x, y])).T)[1]
        np.testing.assert_allclose(one.distances(x, y)[0], expected, atol=0.15)


SOUTHWARD = np.array([[-10, 0], [10, 0], [10, -10], [-10, -10]])
LINE = LineString(placed([[10, 0], [-10, 0]]))


@pytest.mark.parametrize(
    ("shape", "fields"),
    [
        (
            Polygon(placed(SOUTHWARD)),
            {"strikeavg": 90, "dipavg": 45, "mindepth": 2, "maxdepth": 12},
        ),
        (Polygon(placed(SOUTHWARD)), {"Strike": 90, "MinDepth": 2, "MaxDepth": 12}),
        (Polygon(np.column_stack([placed(SOUTHWARD), [2, 2, 12, 12]])), {}),
        (
            LINE,
            {
                "StrikeMin": 80,
                "StrikeMax": 100,
                "DipMin": 40,
                "DipMax": 50,
                "MinDepth": 2,
                "MaxDepth": 12,
            },
        ),
        (LINE, {"Dip": "45", "AverageStr": 90, "MinDepth": 2, "MaxDepth": 12}),
        (LINE, {"DipDeg": 45, "DipDir": "S", "UpDepth": 2, "LowDepth": 12}),
        (
            MultiLineString([placed([[10, 0], [1, 0]]), placed([[-10, 0], [0, 0]])]),
            {"ns_average_dip": "(45,30,50)", "ns_dip_dir": "180", "upper_seis_depth": 2, "lsd": 12},
        ),
    ],
)
def test_one_fault_as_each_database_has_it(shape, fields):
    values = {role: fields[names[0]] for role, names in usual_fields(list(fields)).items()}
    (plane,) = planes_of(shape, attitude(values), ORIGIN)
    np.testing.assert_allclose(plane.edge[[0, -1]], [[-10, 0], [10, 0]], atol=0.3)
    assert (plane.dip, plane.top_km, plane.bottom_km) == pytest.approx((45, 2, 12), abs=0.6)


def test_what_is_not_given_is_summed_over():
    planes = planes_of(LINE, attitude({"dip": "(,,)"}), ORIGIN)
    assert sum(plane.share for plane in planes) == pytest.approx(1)
    assert len({(plane.dip, plane.edge[0, 0] > 0) for plane in planes}) == 5
    (vertical,) = planes_of(LINE, attitude({"dip_dir": "VERTICAL"}), ORIGIN)
    assert vertical.dip == 90


def test_rivals_copies_and_a_lone_wrong_fault():
    line = trace(0, 0, 90, 25)
    reports = felt(np.random.default_rng(1), line, 45, 6.5, 150)

    def fault(name, north=0, **more):
        return LineString(placed(line + np.array([0, north]))), {"name": name, "dip": 45, **more}

    true, wrong = fault("true", dip_dir="S"), fault("wrong", 25, dip_dir="S")
    alone = odds(reports, true, wrong, fault("bad", dip_dir="up"))
    assert alone["true"] > 0.6 and alone["wrong"] < 0.05 and np.isnan(alone["bad"])
    assert odds(reports, wrong)["wrong"] < 0.2
    assert odds(reports, fault("flipped", dip_dir="N"))["flipped"] < alone["true"]
    copies = odds(reports, *(fault(name, dip_dir="S") for name in "abcd"), wrong)
    assert sum(copies[name] for name in "abcd") == pytest.approx(alone["true"], abs=0.03)
    analysis = analyse(reports, faults=collection(true, wrong))
    table, rupture = analysis.table("faults"), analysis.table("fault_rupture")
    assert table["mw_low"][0] < 6.5 < table["mw_high"][0] and table["dip_az"][0] == 180
    middle = rupture["geometry"][0].centroid
    assert np.hypot(*east_north(ORIGIN, middle.x, middle.y)) < 12
    assert "The likeliest fault is true" in str(analysis)


def test_the_probabilities_are_calibrated():
    """The source is on a fault or anywhere, with the odds that the model takes."""
    rng, claims, is_right, is_held = np.random.default_rng(2), [], [], []
    side, count, length = 110, 8, 30
    on_a_fault = 1 / (1 + side**2 / (tuned.FAULT_KM * count * length))
    for _ in range(50):
        faults = np.column_stack(
            [rng.uniform(-side / 2, side / 2, (count + 1, 2)), rng.uniform(0, 360, count + 1)]
        )
        truth, size = 0 if rng.random() < on_a_fault else count, rng.uniform(5.9, 6.6)
        ends = trace(*faults[truth], length - length_km(size))
        centre = ends[0] + rng.random() * (ends[1] - ends[0])
        reports = felt(rng, trace(*centre, faults[truth, 2], length_km(size)), 55, size, 60)
        given = (
            (
                LineString(placed(trace(*own, length))),
                {"name": f"F{k}", "dip": 55, "strike": own[2]},
            )
            for k, own in enumerate(faults[:count])
        )
        found = odds(reports, *given)
        chances = np.array([*(found[f"F{k}"] for k in range(count)), 1 - sum(found.values())])
        claims.append(chances.max())
        is_right.append(chances.argmax() == truth)
        is_held.append(chances[chances > chances[truth]].sum() < 0.95)
    assert np.mean(is_right) == pytest.approx(np.mean(claims), abs=0.12)
    assert np.mean(claims) > 0.6
    assert np.mean(is_held) >= 0.9

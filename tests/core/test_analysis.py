"""The analysis from Python, on simulated reports."""

import numpy as np
import pytest
from shapely.geometry import box

from macroseis import core
from macroseis.core import MacroseisError, Reports, analyse
from macroseis.core.analysis import sources
from macroseis.core.analysis.register import TABLES
from macroseis.core.base.files import RESOURCES
from macroseis.core.geometry.geodesy import destination

BENAVENTE = RESOURCES / "example" / "benavente_simulated.csv"


def catalogue(seed=0, earthquakes=6, each=25):
    """Whole degrees under Bakun and Wentworth's law, at towns that several earthquakes share."""
    rng = np.random.default_rng(seed)
    lon, lat = destination(-4, 40, rng.uniform(0, 360, 60), rng.uniform(2, 90, 60))
    origins = {
        "event": [f"e{k}" for k in range(earthquakes)],
        "lon": rng.uniform(-4.4, -3.6, earthquakes),
        "lat": rng.uniform(39.7, 40.3, earthquakes),
        "magnitude": rng.uniform(5.5, 6.5, earthquakes).round(1),
    }
    event = np.repeat(np.arange(earthquakes), each)
    town = np.concatenate([rng.permutation(60)[:each] for _ in range(earthquakes)])
    km = 111 * np.hypot(
        0.77 * (lon[town] - origins["lon"][event]), lat[town] - origins["lat"][event]
    )
    shaking = -3.29 + 1.68 * origins["magnitude"][event] - 0.0206 * km + 0.7
    felt = {
        "event": np.array(origins["event"])[event],
        "place": np.array([f"Town {k}" for k in town]),
        "lon": lon[town],
        "lat": lat[town],
        "intensity": np.round(shaking + rng.normal(0, 0.5, len(km))).clip(2, 12),
    }
    return felt, origins


def shuffled(table, seed):
    order = np.random.default_rng(seed).permutation(len(table["lon"]))
    return {name: np.array(values)[order] for name, values in table.items()}


def rows_of(analysis, name):
    table = analysis.table(name)
    shapes = [shape and shape.wkb for shape in table.pop("geometry", ())]
    return sorted(
        map(repr, zip(*(list(values) for values in table.values()), *[shapes] * bool(shapes)))
    )


@pytest.fixture(scope="module")
def many():
    felt, origins = catalogue()
    return analyse(Reports.from_table(felt, origins), basins=box(-4.3, 39.8, -3.9, 40.2))


@pytest.fixture(scope="module")
def reports():
    return Reports.read(BENAVENTE)


def test_the_order_of_the_rows_changes_nothing(many):
    felt, origins = catalogue()
    again = analyse(
        Reports.from_table(shuffled(felt, 1), shuffled(origins, 2)),
        basins=box(-4.3, 39.8, -3.9, 40.2),
    )
    assert {"stack", "attenuation", "basins", "histories"} <= set(many.names())
    assert again.names() == many.names()
    assert str(again) == str(many)
    for name in many.names():
        if TABLES[name].is_raster:
            for ours, theirs in zip(*(each.raster(name).bands.values() for each in (many, again))):
                np.testing.assert_array_equal(ours, theirs)
        else:
            assert rows_of(many, name) == rows_of(again, name), name


def test_results_keep_the_order_of_their_reports(many):
    assert many.table("residuals_mapped")["place"] == many.table("points")["place"]


def test_each_table_has_the_fields_of_the_register(many, reports):
    for analysis in (many, analyse(reports), analyse(RESOURCES / "example/isoseismal_radii.csv")):
        for name in analysis.names():
            if not TABLES[name].is_raster:
                assert set(TABLES[name].fields.split()) <= set(analysis.table(name)), name


def test_nothing_is_worked_out_until_it_is_asked_for_and_then_once(reports, monkeypatch):
    calls, locating = [], sources.from_reports
    monkeypatch.setattr(sources, "from_reports", lambda *given: calls.append(1) or locating(*given))
    analysis = analyse(reports)
    assert not calls
    places = [analysis.table(name)["geometry"][0] for name in ("centre", "radii", "tendency")]
    assert len(calls) == 1
    assert places[0] == places[1] == places[2]


def test_a_second_law_leaves_the_first_analysis_alone(reports):
    first, second = (analyse(reports, law=law) for law in ("allen_2012", "bakun_2006"))
    laws = [each.table("centre")["law"] for each in (first, second, first)]
    assert laws == [["allen_2012"], ["bakun_2006"], ["allen_2012"]]


def test_a_dataframe_is_read_as_its_file_is(reports):
    pandas = pytest.importorskip("pandas")
    frame = pandas.read_csv(BENAVENTE)
    centres = [pandas.DataFrame(analyse(given).table("centre")) for given in (frame, reports)]
    pandas.testing.assert_frame_equal(*centres)
    assert core.locate(frame, "allen_2012").lon == pytest.approx(-8.8, abs=0.1)


def test_the_public_functions_take_reports_and_ids(reports):
    analysis = analyse(reports)
    centre, classic = analysis.table("centre"), analysis.table("classic_centre")
    located = core.locate(reports, "auto")
    assert (located.lon, located.mi_high) == (centre["lon"][0], centre["mi_high"][0])
    assert core.bakun_wentworth(reports, "auto").mi == classic["mi"][0]
    residuals = core.residuals(reports, "auto").residual
    assert sorted(residuals) == sorted(analysis.table("residuals")["residual"])
    source = core.Source(-8.8, 38.9, 6.0)
    assert core.draw(core.ShakingField(reports, source, "allen_2012"), False).degrees


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda given: analyse(7), "'reports' is of the type int"),
        (lambda given: analyse(given, lwa="auto"), "no option 'lwa'. Choose from law"),
        (lambda given: analyse(given, law=3), "'law' is of the type int"),
        (lambda given: analyse(given, law="nobody_1900"), "nobody_1900"),
        (lambda given: analyse(given, size="6"), "'size' is of the type str"),
        (lambda given: analyse(given, epicentre=(1, 2, 3)), "2 numbers"),
        (lambda given: analyse(given, method="spline"), "Choose from kriging, idw"),
        (lambda given: analyse(given, basins=4), "'basins' is of the type int"),
        (lambda given: analyse(given, basins=box(5e5, 4e6, 6e5, 5e6)), "not in degrees"),
        (lambda given: analyse(given, reference="rock"), "does nothing without BASINS"),
        (lambda given: analyse(given).table("center"), "no table 'center'"),
        (lambda given: analyse(given).table("regions"), "give no 'regions'"),
        (lambda given: Reports.read({"lon": [1]}), "use Reports.from_table"),
        (lambda given: Reports.from_table({"lon": [1], "lat": [1, 2]}), "differ in length"),
        (lambda given: Reports.from_table({"a": [1], "b": [2]}), "Cannot import 'table'"),
        (lambda given: core.locate([1, 2], "auto"), "'points' is of the type list"),
        (lambda given: core.locate(given, "auto", "deep"), "'depth_km' is of the type str"),
        (lambda given: core.locate(catalogue()[0], "auto"), "takes one earthquake"),
        (lambda given: core.classify(7, "far"), "'radii' is of the type str"),
    ],
)
def test_a_mistake_is_named(reports, call, words):
    with pytest.raises(MacroseisError, match=words):
        call(reports)

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from macroseis.core.geometry.geodesy import destination
from macroseis.core.laws.catalogue import get_law
from macroseis.tests.layers import (
    NORTHRIDGE,
    box,
    column,
    layer,
    northridge_points,
    points,
    reprojected,
    rows,
)

ORIGIN = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6}


def north_of(km, lon=-8, **columns):
    return points(*destination(lon, 39, 0, np.array(km)), **columns)


def test_northridge(run, outside):
    found = run("residuals", POINTS=northridge_points(outside), LAW="allen_2012", **NORTHRIDGE)
    values = np.array(column(found["OUTPUT"], "residual"))
    assert (len(values), values.mean(), values.std()) == pytest.approx(
        (457, -0.174, 0.723), abs=1e-3
    )


def test_text_intensities_and_codes(run):
    given = north_of([30, 100, 30, 30, 30, 30], intensity=["VII-VIII", "7", "F", "NF", None, "1"])
    found = run("residuals", "REJECTED", POINTS=given, **ORIGIN)
    assert column(found["OUTPUT"], "dist_km") == pytest.approx([30, 100])
    assert column(found["OUTPUT"], "residual") == pytest.approx([7.5 - 8.412, 7 - 6.072], abs=1e-3)
    assert column(found["REJECTED"], "reason")[:3] == ["the code F", "the code NF", "no degree"]
    assert "4 of 6 rows are left out" in found.log


def test_mixed_crss_give_the_same_kilometres(run):
    given = reprojected(north_of([30, 100], intensity=[7, 6]), "EPSG:3857")
    events = reprojected(points([-8], [39], magnitude=[6.0]), "EPSG:3763")
    found = run("residuals", POINTS=given, EVENTS=events)["OUTPUT"]
    assert column(found, "dist_km") == pytest.approx([30, 100], abs=1e-3)
    assert found.crs().authid() == "EPSG:3857"


def test_across_180(run):
    found = run(
        "residuals", POINTS=points([-179.5], [0], intensity=[5]), EPICENTRE="179.5,0", SIZE=6
    )
    assert column(found["OUTPUT"], "dist_km") == pytest.approx([111.319], abs=1e-3)


def test_ids_match_across_types_and_the_unmatched_are_listed(run):
    given = north_of(
        [30, 50, 30, 60, 9], intensity=[7, 6, 5, 5, 5], ev=["640001.0", " 640001", "2", "2", "lost"]
    )
    events = points([-8] * 3, [39] * 3, id=[640001.0, 2.0, 3.0], m=["6", "5,5", "5"])
    fields = {"EVENT_FIELD": "ev", "EVENTS_ID_FIELD": "id", "EVENTS_SIZE_FIELD": "m"}
    found = run("residuals", POINTS=given, EVENTS=events, REMOVE_EVENT_MEAN=True, **fields)
    values = column(found["OUTPUT"], "residual")
    assert (sum(values[:2]), sum(values[2:]), len(values)) == pytest.approx((0, 0, 4))
    assert "no usable earthquake in EVENTS: lost" in found.log
    assert "no point in POINTS: 3" in found.log


def test_multipoints_empty_geometries_and_colliding_fields(run, tmp_path):
    shapes = ["MULTIPOINT Z((-8 39.3 5),(-8 39.6 5))", None, "MULTIPOINT EMPTY"]
    given = layer("MultiPointZ", shapes, intensity=[6, 6, 6], residual=["mine"] * 3, fid=[1, 2, 3])
    found = run("residuals", POINTS=given, OUTPUT=tmp_path / "out.gpkg", **ORIGIN)
    assert [(row["residu_in"], row["fid_in"]) for row in rows(found["OUTPUT"])] == [("mine", 1)] * 2
    assert "2 with no position" in found.log
    assert given.fields().names() == ["intensity", "residual", "fid"]


def test_layers_as_qquake_loads_them(run):
    given = north_of([24], EventID=["e1"], ExpectedIntensity=["7-8"])
    events = layer(
        "PointZ", ["POINT Z(-8 39 -7000)"], EventID=["e1"], Magnitude=["6"], DepthMeters=[7000.0]
    )
    fields = {"INTENSITY_FIELD": "ExpectedIntensity", "EVENT_FIELD": "EventID"}
    found = run(
        "residuals",
        POINTS=given,
        EVENTS=events,
        EVENTS_DEPTH_FIELD="DepthMeters",
        LAW="musson_2013",
        **fields,
    )
    assert column(found["OUTPUT"], "i_pred") == pytest.approx([3.5 + 7.68 - 1.18 * np.log(25)])


def test_defaults_that_a_model_or_a_dialog_passes_on(run):
    given = {"POINTS": north_of([50], intensity=[5]), "EVENTS": points([-8], [39], i0=["VIII"])}
    fields = {"EVENT_FIELD": "event_id", "EVENTS_SIZE_FIELD": None}
    found = run("residuals", LAW="lopez_casado_2000_high", **given, **fields)
    assert column(found["OUTPUT"], "i_pred") == pytest.approx([4.850], abs=1e-3)
    assert "EVENT_FIELD is taken as empty" in found.log


def test_selected_features_only(run):
    given = QgsProject.instance().addMapLayer(north_of([30, 50, 70], intensity=[7, 6, 5]))
    given.selectByIds([2])
    found = run(
        "residuals", POINTS=QgsProcessingFeatureSourceDefinition(given.id(), True), **ORIGIN
    )
    assert column(found["OUTPUT"], "i_obs") == [6]


def test_one_warning_counts_what_is_out_of_range(run):
    found = run(
        "residuals",
        POINTS=north_of([200, 300], intensity=[7, 6]),
        **{**ORIGIN, "SIZE": 6.9},
        LAW="le_goff_2014",
    )
    assert len(found.warnings) == 1
    assert "2 of 2 points" in found.warnings[0]


@pytest.mark.parametrize(
    "change, message",
    [
        ({"INTENSITY_FIELD": "nope"}, "no field 'nope'.*INTENSITY_FIELD"),
        ({"EPICENTRE": None}, "EVENTS.*EPICENTRE"),
        ({"SIZE": None}, "magnitude in SIZE"),
        ({"EPICENTRE": "500000,4000000"}, "not on the Earth"),
        ({"MIN_INTENSITY": 9}, "No row.*MIN_INTENSITY"),
        ({"LAW_FILE": "missing.json"}, r"missing\.json"),
    ],
)
def test_mistakes_name_their_remedy_and_write_nothing(run, tmp_path, change, message):
    given = {"POINTS": north_of([30], intensity=[7]), "OUTPUT": tmp_path / "out.gpkg", **ORIGIN}
    with pytest.raises(QgsProcessingException, match=message):
        run("residuals", **{**given, **change})
    assert not list(tmp_path.iterdir())


def test_several_earthquakes_need_ids(run):
    events = points([0, 1], [0, 0], magnitude=[5.0, 6.0])
    with pytest.raises(QgsProcessingException, match="EVENT_FIELD"):
        run("residuals", POINTS=north_of([30], intensity=[7]), EVENTS=events)


@pytest.fixture
def amplified(run):
    """Twelve simulated earthquakes felt at sixty sites; those west of 8° W gain 0.8."""
    from macroseis.core.geometry.geodesy import distance_km

    rng = np.random.default_rng(0)
    lon, lat = np.tile(rng.uniform(-9, -7, 60), 12), np.tile(rng.uniform(38, 40, 60), 12)
    event, x, y = np.repeat(np.arange(12), 60), rng.uniform(-9, -7, 12), rng.uniform(38, 40, 12)
    intensity = get_law("bakun_2006").formula(6.5, distance_km(x[event], y[event], lon, lat))
    intensity += 0.8 * (lon < -8) + rng.normal(0, 0.4, 12)[event] + rng.normal(0, 0.2, 720)
    return {
        "POINTS": points(lon, lat, intensity=intensity, event_id=event),
        "EVENTS": points(x, y, event_id=range(12), magnitude=[6.5] * 12),
        "LAW": "bakun_2006",
    }


@pytest.mark.parametrize("by_basin", [False, True])
def test_site_corrections_are_found_and_applied(run, amplified, by_basin):
    basins = layer("Polygon", [box(-10, 37, -8, 41), box(5, 5, 6, 6)]) if by_basin else None
    before = run("residuals", REMOVE_EVENT_MEAN=True, **amplified)["OUTPUT"]
    terms = run("sitecorrections", POINTS=before, BASINS=basins)["OUTPUT"]
    after = run("residuals", REMOVE_EVENT_MEAN=True, CORRECTIONS=terms, **amplified)["OUTPUT"]
    assert np.std(column(before, "residual")) > 0.4
    assert np.std(column(after, "residual")) < 0.22
    if by_basin:
        assert column(terms, "term") == [pytest.approx(0.8, abs=0.05), None]
    del amplified["EVENTS"]
    plain, fixed = (
        run("bakunwentworth", RESAMPLES=0, CORRECTIONS=c, **amplified) for c in (None, terms)
    )
    assert np.mean(column(fixed["CENTRE"], "rms0")) < 0.7 * np.mean(column(plain["CENTRE"], "rms0"))

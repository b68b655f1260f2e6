import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.lawfile import read_law
from macroseis.core.tendency.classify import tendency_law
from macroseis.tests import simulate
from macroseis.tests.layers import box, column, french_set, layer, points, raster, rows, table

pytestmark = pytest.mark.usefixtures("undrawn")
ORIGIN = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6}


def test_the_mixed_effects_fit_agrees_with_statsmodels(run, outside):
    from statsmodels.regression.mixed_linear_model import MixedLM

    french = french_set(outside)
    law = read_law(run("fitlaw", DISTANCE="epicentral", **french)["OUTPUT_LAW"])
    used = rows(run("residuals", **french)["OUTPUT"])
    size = {row["event_id"]: row["magnitude"] for row in rows(french["EVENTS"])}
    design = [(1, size[row["event_id"]], math.log(max(row["dist_km"], 1))) for row in used]
    model = MixedLM([r["i_obs"] for r in used], np.array(design), [r["event_id"] for r in used])
    oracle = model.fit(method="powell")
    assert list(law.coefficients.values()) == pytest.approx(oracle.fe_params, abs=1e-3)
    assert list(law.fit["standard_errors"].values()) == pytest.approx(oracle.bse_fe, rel=0.02)
    assert (law.sigma_between**2, law.sigma_within**2) == pytest.approx(
        (np.ravel(oracle.cov_re)[0], oracle.scale), rel=0.005
    )


@pytest.mark.parametrize("method", ["mixed_effects", "le_goff"])
def test_a_fitted_law_works_everywhere_and_beats_foreign_ones(run, outside, method):
    french = french_set(outside)
    fit = run("fitlaw", "REPORT", METHOD=method, **french)
    own = {"LAW_FILE": fit["OUTPUT_LAW"]}
    assert 0.5 < fit["CV_RMSE"] < 1.5
    assert fit.html().count("<img") == 3  # the third is the law over its data
    test = run("validatelaw", "REPORT", **french, **own)
    assert column(test["OUTPUT"], "threshold") == list(range(2, 13))
    rivals = {"LAWS": ["le_goff_2014", "bakun_2006"], "LAW_FILES": [fit["OUTPUT_LAW"]]}
    ranking = {r["law"]: r for r in rows(run("ranklaws", "REPORT", **french, **rivals)["OUTPUT"])}
    assert ranking["fitted"]["rank"] < ranking["le_goff_2014"]["rank"]
    assert ranking["fitted"]["worst_z"] == pytest.approx(test["WORST_Z"])
    assert ranking["bakun_2006"]["loglik"] is None
    assert run("scenario", THRESHOLD=5, **ORIGIN, **own)["ISOSEISMALS"].featureCount() > 2
    french["POINTS"].setSubsetString("event_id = '640001'")
    for name in ("locate", "bakunwentworth"):
        assert 4 < column(run(name, POINTS=french["POINTS"], **own)["CENTRE"], "mi")[0] < 7.5


def test_laws_of_magnitude_and_of_i0_are_ranked_on_the_same_points(run):
    felt = simulate.felt(
        np.random.default_rng(0), size=8, law="lopez_casado_2000_medium", noise=0.2
    )
    given = {
        "POINTS": points(felt.lon, felt.lat, intensity=felt.intensity),
        "EVENTS": points([-8], [39], magnitude=[5.0], i0=["VIII"]),
    }
    found = rows(run("ranklaws", EVENTS_I0_FIELD="i0", **given)["OUTPUT"])
    assert (found[0]["law"], len(found), {row["n"] for row in found}) == (
        "lopez_casado_2000_medium",
        len(catalogue("intensity")),
        {80},
    )
    with pytest.raises(QgsProcessingException, match="EVENTS_I0_FIELD"):
        run("ranklaws", LAWS=["le_goff_2014", "lopez_casado_2000_low"], **given)
    with pytest.raises(QgsProcessingException, match="SIGMA"):
        run("validatelaw", LAW="bakun_2006", **given)
    with pytest.raises(QgsProcessingException, match="too few"):
        run("fitlaw", **given)


def test_an_lg_law_is_fitted_by_region_and_used_in_a_scenario(run, tmp_path):
    s = simulate.spectra(np.random.default_rng(0), 40, noise=0.05)
    names = {
        "event_id": s.event,
        "magnitude": s.magnitude,
        "dist_km": s.km,
        "frequency": s.frequency,
    }
    given = table(**names, amplitude=s.amplitude, region=np.where(s.event % 2, "NE", "SSE"))
    found = run("fitlg", "OUTPUT_LAW", "REPORT", INPUT=given, REGION="NE", LAW_FOLDER=tmp_path)
    for row in rows(found["OUTPUT"]):
        assert abs(row["gamma"] - 0.004 * row["frequency"] ** 0.6) < 3.5 * row["se"]
    assert sorted(file.stem for file in tmp_path.iterdir()) == ["lg_NE", "lg_SSE", "lg_all"]
    scenario = run(
        "scenario", "SURFACE", LAW_FILE=found["OUTPUT_LAW"], LEVELS="50", **{**ORIGIN, "SIZE": 5}
    )
    km = column(scenario["ISOSEISMALS"], "radius_km")[0]
    assert 10**2.5 / km**0.5 * math.exp(-0.004 * 5**0.6 * km) == pytest.approx(50, rel=0.06)
    with pytest.raises(QgsProcessingException, match="predicts PSA"):
        run(
            "residuals",
            POINTS=points([0], [0], intensity=[5]),
            LAW_FILE=found["OUTPUT_LAW"],
            **ORIGIN,
        )


def test_a_scenario_has_the_laws_radii_values_and_probabilities(run):
    from scipy.stats import norm

    found = run("scenario", "SURFACE", THRESHOLD=7, **ORIGIN)
    for row in rows(found["ISOSEISMALS"]):
        assert row["radius_km"] == pytest.approx(
            math.exp((15.0237 - row["level"]) / 1.9438), rel=1e-3
        )
    assert column(found["ISOSEISMALS"], "label")[:2] == ["III", "IV"]
    (value, chance), lons, lats = raster(found["SURFACE"])
    mean = 15.0237 - 1.9438 * np.log(distance_km(-8, 39, lons, lats[:, None]).clip(1))
    np.testing.assert_allclose(value, mean.clip(1, 12), atol=1e-3)
    np.testing.assert_allclose(chance, norm.sf(6.5, mean, 0.63), atol=1e-3)


def test_a_zones_weights_mix_the_tendency_laws(run):
    weights = {
        "p_vhigh": [0.0],
        "p_high": [0.25],
        "p_medium": [0.0],
        "p_low": [0.75],
        "p_vlow": [0.0],
    }
    given = {"ZONES": layer("Polygon", [box(-9, 38, -7, 40)], **weights), "SIZE": 8, "LEVELS": "V"}
    (km,) = column(run("scenario", EPICENTRE="-8,39", **given)["ISOSEISMALS"], "radius_km")
    mixed = 0.25 * tendency_law("high").predict(8, km) + 0.75 * tendency_law("low").predict(8, km)
    assert mixed == pytest.approx(5, abs=1e-3)
    with pytest.raises(QgsProcessingException, match="in no zone"):
        run("scenario", EPICENTRE="0,39", **given)


def test_basin_terms_push_the_isoseismals_out(run):
    terms = layer("Polygon", [box(-8, 30, 5, 50)], term=[1.0])
    found = run("scenario", "SURFACE", CORRECTIONS=terms, LEVELS="7", **ORIGIN)
    west, east = (math.exp((15.0237 - level) / 1.9438) for level in (7, 6))
    expected = math.sqrt((west**2 + east**2) / 2)
    assert column(found["ISOSEISMALS"], "radius_km") == pytest.approx([expected], rel=0.005)

import numpy as np
import pytest

from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.felt.observations import Paths
from macroseis.core.fitting.intensity_law import FitOptions, fit_law
from macroseis.tests import simulate

TRUTH = {"constant": 1, "size": 1.5, "ln_d": -1.2}


def coverage(fits):
    errors = [[(f.law.coefficients[k] - v) / f.errors[k] for k, v in TRUTH.items()] for f in fits]
    return (np.abs(errors) < 2).mean(axis=0)


def test_mixed_effects_recover_coefficients_and_both_scatters():
    rng = np.random.default_rng(0)
    fits = [fit_law(simulate.catalogue(rng)) for _ in range(40)]
    assert coverage(fits).min() >= 0.87
    scatters = np.mean([(f.law.sigma_between, f.law.sigma_within) for f in fits], axis=0)
    assert scatters == pytest.approx([0.3, 0.5], abs=0.02)


def test_le_goffs_method_recovers_coefficients_within_its_errors():
    rng, fits = np.random.default_rng(1), []
    for _ in range(40):
        paths = simulate.catalogue(rng, 20, 150)
        paths.intensity[:] = paths.intensity.round()
        fits.append(fit_law(paths, FitOptions("le_goff")))
    assert coverage(fits).min() >= 0.87
    assert np.mean([fit.errors["ln_d"] for fit in fits]) < 0.25  # most of it the medians' bias
    assert np.mean([curve.r2 for curve in fits[0].curves], axis=0).argmax() == 2


def test_the_completeness_cut_undoes_the_flattening_by_unreported_degrees():
    paths = simulate.catalogue(np.random.default_rng(2), 60, 200)
    reported = paths.take(paths.intensity >= 4.5)
    slopes = [
        fit_law(reported, FitOptions(distance="epicentral", completeness=cut)).law.coefficients[
            "ln_d"
        ]
        for cut in (None, 6)
    ]
    assert slopes[0] > -1.2 + 0.04
    assert slopes[1] == pytest.approx(-1.2, abs=0.04)


def test_the_left_out_error_is_that_of_refitting():
    paths, options = (
        simulate.catalogue(np.random.default_rng(3), 8),
        FitOptions(distance="epicentral"),
    )
    own = paths.take(paths.event == 5)
    law = fit_law(paths.take(paths.event != 5), options).law
    expected = own.intensity - law.formula(own.size, own.distance_km)
    assert fit_law(paths, options).left_out[paths.event == 5] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("fault", ["events", "size", "distance_km", "intensity"])
def test_what_the_data_cannot_constrain_is_refused(fault):
    rng = np.random.default_rng(4)
    paths = simulate.catalogue(rng, 2 if fault == "events" else 10)
    if fault != "events":
        getattr(paths, fault)[:] = 5 + (fault == "intensity") * rng.normal(size=len(paths))
    with pytest.raises(InsufficientDataError):
        fit_law(paths)


def _from_ruptures(rng, noise):
    """Twenty earthquakes whose shaking depends on the distance to the fault."""
    event, km = np.repeat(np.arange(20), 60), rng.uniform(5, 200, 1200)
    size, near = 5 + event / 8, km * rng.uniform(0.3, 1, 1200)
    seen = 2 + 1.3 * size - 1.2 * np.log(near) + rng.normal(0, noise)
    return Paths(event, size, np.full(1200, 10.0), km, seen, noise**2, near, near)


def test_a_law_is_fitted_to_the_distance_from_known_ruptures():
    law = fit_law(_from_ruptures(np.random.default_rng(0), np.full(1200, 0.3))).law
    assert law.distance == "rupture"
    assert law.coefficients["ln_d"] == pytest.approx(-1.2, abs=0.03)


def test_weighing_reports_by_their_noise_sharpens_the_decay():
    paths = _from_ruptures(np.random.default_rng(1), np.tile([0.1, 1.0], 600))
    plain, weighted = (fit_law(paths, FitOptions(weighted=w)) for w in (False, True))
    assert weighted.errors["ln_d"] < plain.errors["ln_d"] / 3
    assert weighted.law.coefficients["ln_d"] == pytest.approx(-1.2, abs=0.02)

import numpy as np
import pytest

from macroseis.core.base.errors import InsufficientDataError
from macroseis.core.fitting.radius_forms import Radii, stable_mean
from macroseis.core.fitting.radius_laws import fit_radii
from macroseis.core.laws.law import Law

QUADRATIC = {"constant": 4.0, "size": 0.7, "size2": 0.02, "ln_d": -1.4, "d": -0.006}
TRUTHS = {
    "direct": ("log_linear", QUADRATIC, 6),
    "two_step": ("log_linear", QUADRATIC, 6),
    "logarithmic": ("proportional", {"constant": 0.3, "ln_d": -0.15, "d": -0.003}, 6),
    "shukla_1": ("log_linear", {"constant": 1.5, "size": 1, "ln_d": -0.9, "d": -0.008}, 0),
    "shukla_2": ("log_offset", {"constant": 6.0, "log_d": -4.2, "offset": 25}, 0),
}


def simulated(law, rng, events=60, noise=0.04):
    event = np.repeat(np.arange(events), 5)
    i0 = rng.integers(6, 11, events)[event].astype(float)
    degree, km = i0 - np.tile(np.arange(5), events), np.geomspace(0.5, 2000, 3000)
    target = degree + rng.normal(0, noise, len(event))
    radii = [np.interp(-t, -law.formula(size, km), km) for size, t in zip(i0, target)]
    return Radii(event, i0, degree, np.array(radii))


@pytest.mark.parametrize("form", TRUTHS)
def test_each_form_recovers_its_coefficients_within_its_errors(form):
    kind, coefficients, r0 = TRUTHS[form]
    law, rng, within = Law("", "", kind, coefficients, "I0", r0_km=r0), np.random.default_rng(0), []
    for _ in range(6):
        fit = fit_radii(simulated(law, rng), form)
        found = {**fit.law.coefficients, "r0_km": fit.law.r0_km}
        truth = {**coefficients, "r0_km": r0}
        within += [abs(found[k] - v) <= 2.5 * fit.errors[k] + 1e-9 for k, v in truth.items()]
        assert fit.law.sigma == pytest.approx(0.04, abs=0.012)
    assert np.mean(within) >= 0.85


def test_the_stable_mean_drops_an_outlier_and_keeps_the_sample():
    assert stable_mean(np.array([18.0, 19, 20, 21, 22, 200])) == pytest.approx(20)


def test_a_small_group_says_so():
    law = Law("", "", "log_linear", QUADRATIC, "I0")
    with pytest.raises(InsufficientDataError, match="too small"):
        fit_radii(simulated(law, np.random.default_rng(0), 3))

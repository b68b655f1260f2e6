import numpy as np

from macroseis.core.fitting.lg import fit_lg
from macroseis.tests import simulate


def test_coefficients_are_recovered_within_their_errors():
    rng, scores = np.random.default_rng(0), []
    for _ in range(100):
        fit = fit_lg(simulate.spectra(rng))
        found, errors = fit.law.coefficients, fit.law.fit["standard_errors"]
        truth = {"constant": -2, "size": 0.9, "gamma": 0.004 * 5**0.6}
        power = (fit.gamma0 - 0.004) / fit.gamma0_se, (fit.exponent - 0.6) / fit.exponent_se
        scores.append([*power, *((found[k] - v) / errors[k] for k, v in truth.items())])
    assert (np.abs(scores) < 2).mean(axis=0).min() >= 0.88
    assert np.std(scores, axis=0).min() > 0.6


def test_one_record_for_each_event_gives_no_number():
    fit = fit_lg(simulate.spectra(np.random.default_rng(1), stations=1))
    assert np.isnan([fit.gamma0, *(decay.gamma for decay in fit.decays)]).all()
    assert fit.law is None

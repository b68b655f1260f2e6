"""Simulated data with known answers."""

import numpy as np

from macroseis.core.felt.observations import Observations, Paths
from macroseis.core.fitting.lg import Spectra
from macroseis.core.geometry.geodesy import destination, earth_centred, pair_distances
from macroseis.core.laws.catalogue import get_law


def felt(
    rng, count=80, lon=-8.0, lat=39.0, size=6.0, law="bakun_2006", noise=0.0, bearings=(0, 360)
):
    """Points from 5 to 120 km around an epicentre."""
    km = rng.uniform(5, 120, count)
    x, y = destination(lon, lat, rng.uniform(*bearings, count), km)
    return Observations(x, y, get_law(law).formula(size, km) + noise * rng.standard_normal(count))


def field(rng, lon, lat, variogram, draws=1):
    """Columns of a correlated Gaussian field."""
    covariance = variogram.covariance(pair_distances(earth_centred(lon, lat)))
    return (np.linalg.cholesky(covariance) @ rng.standard_normal((len(lon), draws))).squeeze()


def catalogue(rng, events=30, each=40, between=0.3, within=0.5):
    """Paths from I = 1 + 1.5·M − 1.2·ln R."""
    event = np.repeat(np.arange(events), each)
    size, km = rng.uniform(4.5, 7, events)[event], np.exp(rng.uniform(1.5, 5, len(event)))
    errors = rng.normal(0, between, events)[event] + rng.normal(0, within, len(event))
    intensity = 1 + 1.5 * size - 1.2 * np.log(km) + errors
    return Paths(event, size, np.full(len(event), 10.0), km, intensity)


def spectra(rng, events=20, stations=8, noise=0.2):
    """γ = 0.004·f^0.6, and at 5 Hz log PSA = −2 + 0.9·M − 0.5·log r − γ·log(e)·r."""
    grids = np.meshgrid(np.arange(events), np.arange(stations), [1.0, 2.0, 3.0, 5.0], indexing="ij")
    event, station, hertz = (grid.ravel() for grid in grids)
    size, km = (
        rng.uniform(3, 5.5, events)[event],
        rng.uniform(50, 500, (events, stations))[event, station],
    )
    psa = 10 ** (-2 + 0.9 * size) / np.sqrt(km) * np.exp(-0.004 * hertz**0.6 * km)
    errors = rng.normal(0, noise, events)[event] + rng.normal(0, noise, len(km))
    return Spectra(event, size, km, hertz, psa / (2 * np.pi * hertz) * np.exp(errors))

"""The plain versions that the fast kernels are held to, and timed against."""

import numpy as np
from pyproj import Geod

GEOD = Geod(ellps="WGS84")


def kilometres(lon, lat, lons, lats):
    return GEOD.inv(np.full(len(lons), lon), np.full(len(lons), lat), lons, lats)[2] / 1000


def mi_and_rms(points, law, lon, lat, weighted=True, depth_km=10.0):
    """Bakun and Wentworth's equations at one node."""
    km = kilometres(lon, lat, points.lon, points.lat)
    sizes = law.invert(points.intensity, km, depth_km)
    weights = np.where(km < 150, 0.1 + np.cos(np.pi * km / 300), 0.1) if weighted else km * 0 + 1
    mi = sizes.mean()
    return mi, np.sqrt(((weights * (mi - sizes)) ** 2).sum() / (weights**2).sum())


def inverse_distance(lons, lats, values, lon, lat, power):
    weights = kilometres(lon, lat, lons, lats) ** -power
    return weights @ values / weights.sum()


def ordinary_kriging(lons, lats, values, variogram, nodes):
    """The textbook system in semivariances: an estimate and a variance for each node."""
    gamma = variogram.semivariance(np.array([kilometres(*p, lons, lats) for p in zip(lons, lats)]))
    np.fill_diagonal(gamma, 0)
    system = np.pad(gamma, (0, 1), constant_values=1)
    system[-1, -1] = 0
    right = np.array([[*variogram.semivariance(kilometres(*p, lons, lats)), 1] for p in nodes]).T
    weights = np.linalg.solve(system, right)
    return values @ weights[:-1], (weights * right).sum(axis=0)

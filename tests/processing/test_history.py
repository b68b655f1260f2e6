"""A place's history, on simulated earthquakes whose hidden reports are known."""

import numpy as np
import pytest

from macroseis.core.geometry.towns import known_towns
from macroseis.core.model.variogram import Variogram
from macroseis.tests import simulate
from macroseis.tests.layers import lonlat, points, raster, rows

SOURCE = {"EPICENTRE": "-8,39 [EPSG:4326]", "SIZE": 6.5, "LAW": "bakun_2006"}


def hidden_and_estimated(run, seed):
    """For 60 places that did not report: the truth, the law's value, and the history's row."""
    rng = np.random.default_rng(seed)
    made = simulate.felt(rng, 260, size=6.5)
    seen = made.intensity + simulate.field(rng, made.lon, made.lat, Variogram(0.1, 0.35, 70))
    felt = points(made.lon[60:], made.lat[60:], intensity=seen[60:])
    places = points(made.lon[:60], made.lat[:60], name=[f"Place {k}" for k in range(60)])
    found = rows(run("placehistory", POINTS=felt, PLACES=places, **SOURCE)["OUTPUT"])
    own = [(int(row["place"][6:]), row) for row in found if not row["documented"]]
    return [(seen[k], made.intensity[k], r["intensity"], r["i_low"], r["i_high"]) for k, r in own]


def test_estimates_follow_the_neighbours_and_their_intervals_hold(run):
    truth, by_law, value, low, high = np.vstack([hidden_and_estimated(run, k) for k in range(4)]).T
    assert len(truth) > 180
    assert np.polyfit(value - by_law, truth - by_law, 1)[0] == pytest.approx(1, abs=0.2)
    assert np.mean((low <= truth) & (truth <= high)) == pytest.approx(0.9, abs=0.06)


@pytest.mark.parametrize("name", ["17551101_0930_000", "18841225_2108_000"])
def test_a_history_is_what_the_map_has_there(run, outside, name):
    made = run("importintensities", "EVENTS", FOLDER=outside / "ahead-iberia" / name)
    given, towns = {"POINTS": made["OUTPUT"], "EVENTS": made["EVENTS"]}, known_towns()
    towns = towns.take(
        np.flatnonzero((np.hypot(towns.lon + 5.5, towns.lat - 38) < 3.5) & (towns.people > 1.5e4))
    )
    places = points(towns.lon + 0.1, towns.lat, name=[f"east of {town}" for town in towns.names])
    history = run("placehistory", PLACES=places, **given)["OUTPUT"]
    (value, _), lons, lats = raster(run("intensitymap", CELL_KM=1.5, **given)["SURFACE"])
    lon, lat = lonlat(history)
    mapped = value[np.abs(lats - lat[:, None]).argmin(1), np.abs(lons - lon[:, None]).argmin(1)]
    apart = (
        np.array([np.nan if r["documented"] else r["intensity"] for r in rows(history)]) - mapped
    )
    apart[(lon.clip(lons.min(), lons.max()) != lon) | (lat.clip(lats.min(), lats.max()) != lat)] = (
        np.nan
    )
    assert np.isfinite(apart).sum() > 20
    assert np.nanmax(np.abs(apart)) < 0.1

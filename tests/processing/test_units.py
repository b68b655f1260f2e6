"""Effects that are planted at the real places of Italy's catalogue. The residuals are simulated."""

import csv

import numpy as np
import pytest
from osgeo import gdal

from macroseis.core.model.variogram import Variogram
from macroseis.tests import simulate
from macroseis.tests.layers import box, column, layer, points, rows

pytestmark = pytest.mark.usefixtures("undrawn")
PLANTED = {"bedrock": 0.0, "gravel": 0.3, "clay": 0.6, "tuff": -0.4}
WEST, SOUTH, SIDE, ACROSS = 10.0, 42.0, 0.125, 32


@pytest.fixture(scope="module")
def sites(outside):
    with (outside / "italy" / "points.csv").open(encoding="utf-8") as file:
        found = np.unique(
            [(float(r["lon"]), float(r["lat"])) for r in csv.DictReader(file)], axis=0
        )
    return found[((found > (WEST, SOUTH)) & (found < (WEST + 4, SOUTH + 4))).all(axis=1)].T


def geology():
    """Squares of four units, in rows from the south."""
    return np.random.default_rng(0).integers(0, 4, (ACROSS, ACROSS))


def polygons():
    corners = [(WEST + SIDE * x, SOUTH + SIDE * y) for y in range(ACROSS) for x in range(ACROSS)]
    shapes = [box(x, y, x + SIDE, y + SIDE) for x, y in corners]
    return layer("Polygon", shapes, rock=[list(PLANTED)[k] for k in geology().ravel()])


def as_raster(folder):
    file = gdal.GetDriverByName("GTiff").Create(str(folder / "rock.tif"), ACROSS, ACROSS, 1)
    file.SetGeoTransform((WEST, SIDE, 0, SOUTH + 4, 0, -SIDE))
    file.SetProjection("EPSG:4326")
    file.WriteRaster(0, 0, ACROSS, ACROSS, (geology()[::-1] + 1).astype("uint8").tobytes())
    del file
    lines = [f"{k},{name}" for k, name in enumerate(PLANTED, 1)]
    (folder / "rock_legend.csv").write_text("\n".join(["value,rock", *lines]))
    return folder / "rock.tif"


@pytest.mark.parametrize("surveys, is_raster", [(1, False), (2, False), (2, True)])
def test_planted_units_come_back_against_the_reference(run, sites, tmp_path, surveys, is_raster):
    rng = np.random.default_rng(surveys)
    lon, lat = sites[:, rng.permutation(sites.shape[1])[:1500]]
    unit = geology()[((lat - SOUTH) // SIDE).astype(int), ((lon - WEST) // SIDE).astype(int)]
    second = (rng.random(len(lon)) < np.where(unit == 2, 0.8, 0.15)) & (surveys == 2)
    noise = simulate.field(rng, lon, lat, Variogram(nugget=0.2, sill=0.1, range_km=60)).ravel()
    values = np.array(list(PLANTED.values()))[unit] + 0.5 * second + noise
    felt = points(lon, lat, residual=values, survey=np.where(second, "internet", "field"))
    units = {"UNITS": as_raster(tmp_path)} if is_raster else {"BASINS": polygons()}
    found = run(
        "interpolateresiduals",
        "BASIN_STATS",
        POINTS=felt,
        UNIT_FIELD="rock",
        REFERENCE="bedrock",
        **units,
    )
    contrasts = {row["caption"]: row["contrast"] or 0 for row in rows(found["BASIN_STATS"])}
    assert {"bedrock": 0, **contrasts} == pytest.approx(PLANTED, abs=0.1)


def test_with_no_effect_few_units_and_edges_are_significant(run, sites):
    rng, units, edges = np.random.default_rng(3), [], []
    basins = layer(
        "Polygon", [box(11, 43.2, 12, 44.6), box(12.6, 42.3, 13.6, 43.4)], name=["a", "b"]
    )
    for _ in range(50):
        lon, lat = sites[:, rng.permutation(sites.shape[1])[:250]]
        noise = simulate.field(rng, lon, lat, Variogram(nugget=0.2, sill=0.2, range_km=60)).ravel()
        felt = points(lon, lat, residual=noise)
        found = run("interpolateresiduals", "BASIN_STATS", POINTS=felt, BASINS=basins, CELL_KM=20)
        units += [
            row["verdict"] in ("amplifies", "attenuates") for row in rows(found["BASIN_STATS"])
        ]
        edges.append(abs(found["EDGE_EFFECT"]) > 1.96 * found["EDGE_SE"])
    assert np.mean(units) <= 0.08
    assert np.mean(edges) <= 0.08


def test_places_on_an_edge_can_count_as_inside(run):
    rng = np.random.default_rng(0)
    lon, lat = np.append(rng.random((2, 200)), [[0.505] * 5, np.linspace(0.1, 0.9, 5)], axis=1)
    felt, basin = (
        points(lon, lat, residual=rng.normal(size=205)),
        layer("Polygon", [box(0, 0, 0.5, 1)]),
    )
    counts = [
        rows(
            run("interpolateresiduals", "BASIN_STATS", POINTS=felt, BASINS=basin, EDGE_KM=km)[
                "BASIN_STATS"
            ]
        )[0]["n"]
        for km in (0, 2)
    ]
    assert counts == [(lon < 0.5).sum(), (lon < 0.5 + 2 / 111.3).sum()]


def test_of_pieces_that_share_a_name_and_a_town_the_largest_needs_no_number(run):
    lon, lat = np.random.default_rng(0).uniform((-4.2, 40), (-3.2, 40.8), (60, 2)).T
    pieces = [box(-3.704, 40.41, -3.7, 40.414), box(-3.7, 40.4, -3.69, 40.43)]
    given = {"POINTS": points(lon, lat, residual=np.sin(9 * lon)), "CELL_KM": 10}
    basins = layer("Polygon", pieces, name=["Fill", "Fill"])
    found = run("interpolateresiduals", "BASIN_STATS", BASINS=basins, **given)
    small, large = column(found["BASIN_STATS"], "caption")[:2]
    assert (large.startswith("Fill ("), small) == (True, f"{large} #1")

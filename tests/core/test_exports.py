"""The exported files, read as their own programs read them."""

import re
from datetime import datetime
from xml.etree import ElementTree

import numpy as np
import pytest

from macroseis.core import get_law
from macroseis.core.exports.openquake import openquake_files
from macroseis.core.exports.shakemap import grid_xml
from macroseis.core.geometry.grid import Grid
from macroseis.core.laws.source import Source
from macroseis.core.tendency.classify import TENDENCIES, tendency_law


def test_a_shakemap_grid_takes_its_stated_shape_with_the_north_first():
    grid = Grid((-9, 38, -4, 40), 5, 2)
    lon, lat = np.meshgrid(grid.lons, grid.lats)
    text = grid_xml(grid, lat - 32, -lon / 10, Source(-8, 39, 6, 10), "a", "SCENARIO", "simulated")
    root = ElementTree.fromstring(text)
    stated = root.find("{*}grid_specification").attrib
    rows = np.loadtxt(root.find("{*}grid_data").text.strip().splitlines())
    nodes = rows.reshape(int(stated["nlat"]), int(stated["nlon"]), 4)
    assert not np.ptp(nodes[:, :, 0], axis=0).any() and not np.ptp(nodes[:, :, 1], axis=1).any()
    assert nodes[0, 0, :2].tolist() == [float(stated["lon_min"]), float(stated["lat_max"])]
    np.testing.assert_allclose(nodes[..., 2], nodes[..., 1] - 32, atol=0.01)
    np.testing.assert_allclose(nodes[..., 3], -nodes[..., 0] / 10, atol=0.01)
    event = root.find("{*}event").attrib
    assert [float(event[name]) for name in ("lon", "lat", "magnitude", "depth")] == [-8, 39, 6, 10]


def test_each_branch_of_a_logic_tree_has_its_own_laws_share():
    given = {"allen_2012": 1, "macroseis_mediterranean": 3}
    files = openquake_files({"Crust": [(get_law(law), weight) for law, weight in given.items()]})
    tree = next(text for text in files.values() if "<logicTree " in text)
    shares = {
        re.search(r'law = "(.*).json"', branch[0].text)[1]: float(branch[1].text)
        for branch in ElementTree.fromstring(tree).findall(".//{*}logicTreeBranch")
    }
    assert shares == {"allen_2012": 0.25, "macroseis_mediterranean": 0.75}


@pytest.mark.parametrize(
    ("date", "stamp"),
    [
        ("1884-12-25", "1884-12-25T00:00:00"),
        ("1994-01-17T12:30:55.390Z", "1994-01-17T12:30:55"),
        ("1531", "0001-01-01T00:00:00"),
    ],
)
def test_a_shakemap_grid_has_its_times_and_any_name_as_text(date, stamp):
    ones, name = np.ones((2, 5)), 'Alhama\x07"<ñ>'
    text = grid_xml(
        Grid((-9, 38, -4, 40), 5, 2), ones, ones, Source(-8, 39, 6, 10), name, "ACTUAL", name, date
    )
    root = ElementTree.fromstring(text.encode("ascii"))
    assert datetime.strptime(root.get("process_timestamp"), "%Y-%m-%dT%H:%M:%S%z").year > 2000
    event = root.find("{*}event").attrib
    assert (event["event_timestamp"], event["event_id"]) == (stamp, 'Alhama "<ñ>')


@pytest.mark.parametrize(("count", "is_sampled"), [(5, False), (6, True)])
def test_the_page_says_to_sample_a_tree_of_more_paths_than_the_engine_takes(count, is_sampled):
    branches = [(tendency_law(name), 1) for name in TENDENCIES]
    page = openquake_files({f"zone {k}": branches for k in range(count)})["README.md"]
    assert ("number_of_logic_tree_samples" in page) == is_sampled

import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.rupture import Rupture
from macroseis.core.geometry.rupture_size import mean_distance
from macroseis.core.laws.branches import read_branches
from macroseis.core.laws.catalogue import get_law
from macroseis.core.readers.ruptures import read_rupture


def place(east, north, lon=0.0):
    return destination(lon, 0, np.degrees(np.arctan2(east, north)), np.hypot(east, north))


@pytest.mark.parametrize("lon", [0, 179.98])
@pytest.mark.parametrize("start", range(4))
def test_distances_to_a_plane_that_dips_45_degrees_east(lon, start):
    corners = np.roll([(0, -20, 2), (0, 20, 2), (10, 20, 12), (10, -20, 12)], start, axis=0)
    fault = Rupture.from_ring(np.column_stack([*place(*corners.T[:2], lon), corners[:, 2]]))
    flat, deep = fault.distances(*place(np.array([-6, 6, 40, 0]), np.array([0, 0, 0, 25]), lon))
    assert flat == pytest.approx([6, 0, 30, 5], abs=0.01)
    assert deep == pytest.approx([40**0.5, 8 / 2**0.5, np.hypot(30, 12), 29**0.5], abs=0.01)


@pytest.mark.parametrize("kind", ["Rjb", "Rrup"])
def test_mean_distances_match_thompson_and_worden(outside, kind):
    file = outside / f"finite-distance/{kind}_WC94_mechA_ar1p7_seis0_20_Ratios.csv"
    lines = [line for line in file.read_text().splitlines() if line[:1].isdigit()]
    table = np.loadtxt(lines, delimiter=",")
    km, sizes = table[:, :1], np.arange(4, 9.01, 0.25)
    assert mean_distance(sizes, km, kind == "Rrup") == pytest.approx(
        km * table[:, 1:], rel=0.05, abs=0.3
    )


def test_allens_rupture_form_gives_openquakes_values():
    law = get_law("allen_2012_rupture").as_measured()
    expected = [[7.7093365, 5.9481375, 3.4168947], [8.1745641, 7.5709359, 5.2403654]]
    assert law.formula([[5], [7]], [1, 10, 100]) == pytest.approx(np.array(expected), abs=1e-6)


def test_the_other_rupture_laws_follow_their_printed_equations():
    def value(name):
        return get_law(name).as_measured().formula(7, 60, 20)

    d, log = np.hypot(60, 14), np.log10
    west = (
        12.27
        + 2.27
        + 0.1304
        - 1.3 * log(d)
        - 0.000707 * d
        + 1.95 * log(d / 30)
        - 0.577 * 7 * log(d)
    )
    assert value("atkinson_wald_2007_california") == pytest.approx(west)
    cube = log(60**3 + 10.28**3) / 3
    assert value("dowrick_rhoades_2005_reverse") == pytest.approx(
        4.74 + 1.272 * 7 - 3.613 * cube + 0.14
    )
    assert value("dowrick_rhoades_2005_slab") == pytest.approx(
        3.76 + 1.48 * 7 - 3.5 * log(60) + 0.062
    )
    assert value("leonard_2015") == pytest.approx(
        3.5 + 7.35 - 1.09 * np.log(np.hypot(60, 1 + 1.1 * np.e**2))
    )


def test_a_text_files_columns_are_told_apart_or_it_says_so(tmp_path):
    file = tmp_path / "a_fault.txt"
    file.write_text("# 3.5\n34.3 -118.5 6\n34.3,-118.4,6\n34.1 -118.5 20\n")
    assert read_rupture(file).rings[0][0].tolist() == [-118.5, 34.3, 6]
    file.write_text("13 42 0\n13.1 42.1 0\n13.1 42 9\n")
    assert "ORDER" in read_rupture(file).warnings[0]
    assert read_rupture(file, "lat_lon").rings[0][0].tolist() == [42, 13, 0]
    file.write_text("13 42 0\n13.1 42.1\n")
    with pytest.raises(InputError, match="Line 2"):
        read_rupture(file)


def test_a_broken_first_law_is_not_taken_for_a_title(tmp_path):
    file = tmp_path / "laws.txt"
    file.write_text("2018 laws\nWeight C1 C2 Beta Gamma\n0,5 4,8 1,3 -3,9 0\n0.5 4.7 1.3 -3.8 0\n")
    with pytest.raises(InputError, match="Line 3"):
        read_branches(file)

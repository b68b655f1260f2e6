from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsGeometry

from macroseis.core.analysis.radii import WEIGHT_FIELDS
from macroseis.core.laws.lawfile import read_law
from macroseis.core.tendency.classify import TENDENCIES
from macroseis.tests.layers import column, geometries, iberian_radii, points, rows


@pytest.fixture
def classified(run):
    return run("classifytendency", INPUT=iberian_radii(), I0_FIELD="i0")["OUTPUT"]


def test_the_iberian_counts_and_b3(classified):
    found = rows(classified)
    counts = Counter(row["tendency"] for row in found)
    assert [counts[t] for t in (*TENDENCIES, None)] == [25, 40, 24, 16, 26, 1]
    b3 = [[1e4 * r["b3"] for r in found if r["tendency"] == t and r["i0"] <= 8] for t in TENDENCIES]
    assert [round(np.mean(values)) for values in b3] == [402, 166, 82, 51, 33]
    assert all(row["basis"] for row in found)


def test_text_nulls_and_doubts(run):
    given = points(
        [0, 1, 2], [0, 0, 0], i0=["VII", None, "6"], r_5=["80,0", "10", "x"], r_7=[None, None, 3.0]
    )
    found = run("classifytendency", INPUT=given)
    assert column(found["OUTPUT"], "tendency") == ["low", None, None]
    assert "above I0" in column(found["OUTPUT"], "warning")[2]
    assert "'r_5' cannot be read" in found.log


def test_regions_are_low_in_the_west_and_high_in_the_south_east(run, classified):
    found = run("regionalise", "REPORT", INPUT=classified)
    regions = list(zip(geometries(found["OUTPUT"]), column(found["OUTPUT"], "dominant")))

    def at(place):
        return [
            name
            for shape, name in regions
            if shape.contains(QgsGeometry.fromWkt(f"POINT({place})"))
        ]

    assert found["SKILL"] >= 0.17
    assert at("-9.1 38.7") in (["low"], ["very_low"])
    assert at("-1.1 38") in (["high"], ["very_high"])
    assert at("-15 43") == []
    assert "<img" in found.html()


def test_geological_provinces_as_zones(run, classified, outside, tmp_path):
    zones = outside / "iberia-provinces/provinces.geojson"
    found = rows(
        run("regionalise", "REPORT", INPUT=classified, ZONES=zones, OUTPUT=tmp_path / "z.shp")[
            "OUTPUT"
        ]
    )
    assert len(found) == 18
    assert 120 <= sum(row["n"] for row in found) <= 131
    for row in found:
        assert row["prov_name"]
        assert sum(row[name] for name in WEIGHT_FIELDS) == pytest.approx(1)
        assert min(row[name] for name in WEIGHT_FIELDS) > 0


def test_the_direct_fit_is_no_worse_than_the_published_laws(run, classified):
    found = run("fitradiuslaws", "TABLE", "REPORT", INPUT=classified)
    published = dict(zip(TENDENCIES, (1.16, 0.48, 0.48, 0.57, 0.53)))
    for tendency, limit in published.items():
        law = read_law(Path(found["OUTPUT"], f"{tendency}_direct.json"))
        own = [row for row in rows(classified) if row["tendency"] == tendency and row["i0"] > 5]
        errors = [
            d - law.formula(r["i0"], r[f"r_{d}"]) for r in own for d in range(2, 11) if r[f"r_{d}"]
        ]
        assert np.sqrt(np.mean(np.square(errors))) <= limit
    assert len(rows(found["TABLE"])) == 25
    assert "published" in found.html()


def test_a_small_group_says_so_and_its_name_stays_in_the_folder(run, tmp_path):
    source = iberian_radii()
    names = ["<b>tiny"] * 2 + ["../$big$"] * 130
    given = points(
        range(132),
        [0] * 132,
        zone=names,
        **{f: column(source, f) for f in ("i0", "r_5", "r_4", "r_3")},
    )
    found = run(
        "fitradiuslaws", "REPORT", INPUT=given, GROUP_FIELD="zone", OUTPUT=tmp_path / "laws"
    )
    assert [file.name for file in tmp_path.rglob("*.json")] == ["big__direct.json"]
    assert "too small to fit" in found.log
    assert "<b>tiny" not in found.html()


def test_regions_keep_to_their_earthquakes_and_a_scenario_between_them_still_runs(run, classified):
    found = run("regionalise", "WEAK", INPUT=classified)
    ground = QgsGeometry.unaryUnion(geometries(found["OUTPUT"]))
    known = zip(geometries(classified), column(classified, "tendency"))
    assert sum(ground.contains(place) for place, tendency in known if tendency) > 120
    for far in ("-9.6 30.4", "2.8 36", "3 39", "-11 41.5"):  # Agadir alone; Algeria; open sea
        assert not ground.contains(QgsGeometry.fromWkt(f"POINT({far})"))
    (weak,) = geometries(found["WEAK"])
    assert weak.intersection(ground).area() < 1e-6
    madrid = {"EPICENTRE": "-3.7,40.4 [EPSG:4326]", "SIZE": 8, "ZONES": found["OUTPUT"]}
    assert "nearest region's weights" in run("scenario", **madrid).log

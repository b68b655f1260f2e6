"""Reports that are placed by their names."""

import pytest

from macroseis.core import Reports


def placed(tmp_path, text):
    (file := tmp_path / "names.csv").write_text(text, encoding="utf-8")
    points = Reports.read(file).points.as_dict()
    return {name: (shape.x, shape.y) for name, shape in zip(points["place"], points["geometry"])}


@pytest.mark.parametrize(("country", "lon"), [("ES", -4.8), ("AR", -64.2)])
def test_a_name_keeps_to_its_stated_region(tmp_path, country, lon):
    found = placed(tmp_path, f"place,country,intensity\nCórdoba,{country},6\n")
    assert found["Córdoba"][0] == pytest.approx(lon, abs=0.1)

import csv

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from macroseis.core.geometry.polygons import disc
from macroseis.tests.layers import (
    EXAMPLE,
    column,
    iberian_radii,
    layer,
    lonlat,
    opened,
    rows,
    table,
)


def test_a_shakemap_file_gives_points_origin_and_rejected_instruments(run, outside):
    file = outside / "northridge/northridge_stations_dat.xml"
    found = run("importintensities", "EVENTS", "REJECTED", INPUT=file)
    assert found["OUTPUT"].fields().names()[:6] == [
        "event_id",
        "place",
        "intensity",
        "i_text",
        "kind",
        "source",
    ]
    assert [found[name].featureCount() for name in ("OUTPUT", "REJECTED")] == [977, 185]
    (event,) = rows(found["EVENTS"])
    assert (event["magnitude"], event["depth_km"]) == (6.7, 18)
    assert set(column(found["OUTPUT"], "event_id")) == {event["event_id"]}


def test_every_third_party_file_imports_with_no_options(run, outside):
    folders = (
        "ahead-iberia/*/*_dat.xml",
        "france/Obs*",
        "dyfi/*",
        "australia/*.*",
        "*/macro.xml",
        "lorca/*",
    )
    for file in (file for pattern in folders for file in sorted(outside.glob(pattern))):
        found = run("importintensities", INPUT=file)
        assert found["OUTPUT"].featureCount() > 0, file
        assert not [w for w in found.warnings if "at sea" in w], file


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks_under_any_name(run, tmp_path, driver):
    book = ogr.GetDriverByName(driver).CreateDataSource(str(tmp_path / f"b.{driver.lower()}"))
    for name, lines in {
        "Notas": [["Inquérito de 1909"]],
        "Dados": [
            ["Tabela 1"],
            ["Local", "Lat", "Lon", "Intensidade"],
            ["Évora", "38,5", "7°54'O", "VII"],
        ],
    }.items():
        sheet = book.CreateLayer(name)
        for k in range(4):
            sheet.CreateField(ogr.FieldDefn(f"Field{k + 1}"))
        for cells in lines:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for k, cell in enumerate(cells):
                feature.SetField(k, cell)
            sheet.CreateFeature(feature)
    del book, sheet
    found = run("importintensities", INPUT=next(tmp_path.iterdir()).rename(tmp_path / "b.dat"))
    assert lonlat(found["OUTPUT"]).ravel() == pytest.approx([-7.9, 38.5])
    assert [rows(found["OUTPUT"])[0][k] for k in ("place", "intensity")] == ["Évora", 7]
    assert "Notas" in found.log


def test_a_projected_table_needs_its_crs(run, tmp_path):
    (tmp_path / "utm.csv").write_text("x;y;I\n500000;4000000;6\n")
    with pytest.raises(QgsProcessingException, match="CRS"):
        run("importintensities", INPUT=tmp_path / "utm.csv")
    found = run("importintensities", INPUT=tmp_path / "utm.csv", CRS="EPSG:32629")
    assert lonlat(found["OUTPUT"]).ravel() == pytest.approx([-9, 36.144718], abs=1e-6)


def test_swapped_columns_that_put_towns_at_sea_are_warned_of(run, tmp_path):
    (tmp_path / "s.csv").write_text("lat,lon,I\n-8.5,41.5,6\n-8.2,41.2,5\n-7.9,41.7,5\n-8,41,4\n")
    assert "swapped" in run("importintensities", INPUT=tmp_path / "s.csv").log


def test_users_text_is_no_formula_in_a_csv(run, tmp_path):
    (tmp_path / "in.csv").write_text("place,lon,lat,I,fid\n=1+1,-8,39,5,a\n@x,-8,bad,5,a\n")
    out = {"OUTPUT": tmp_path / "out.csv", "REJECTED": tmp_path / "no.csv"}
    run("importintensities", INPUT=tmp_path / "in.csv", **out)
    kept, rejected = (next(csv.DictReader(file.read_text().splitlines())) for file in out.values())
    assert (kept["place"], rejected["text"][:3], rejected["line"]) == ("'=1+1", "'@x", "3")


def test_the_table_as_printed_classifies_as_the_clean_one(run, outside):
    file = outside.parent / "iberia/isoseismal_radii_as_printed.tsv"
    printed = run("importevents", INPUT=file, WEST_POSITIVE=True)
    both = [
        run("classifytendency", INPUT=x)["OUTPUT"] for x in (printed["OUTPUT"], iberian_radii())
    ]
    for name in ("tendency", "b3"):
        assert column(both[0], name) == column(both[1], name)
    np.testing.assert_allclose(lonlat(both[0])[0], lonlat(both[1])[0])
    assert "Far from all other points" in printed.log


def test_aqaba_polygons_give_the_listed_radii(run, outside):
    file = outside / "aqaba-isoseismals/Shakemap_1995.shp"
    (row,) = rows(run("isoseismalradii", INPUT=file, INTENSITY_FIELD="MMI")["OUTPUT"])
    expected = [16.2, 59.9, 117.9, 191.3, 249.5, 300.9, 358.8]
    assert [row[f"r_{k}"] for k in range(9, 2, -1)] == pytest.approx(expected, rel=0.005)
    assert (row["i0"], row["r_10"]) == (9, None)


def test_open_lines_and_unreadable_degrees_are_reported(run):
    rims = [disc(0, 40, km).exterior for km in (10, 30, 60)]
    shapes = [
        f"LINESTRING({','.join(f'{x} {y}' for x, y in r.coords[:n])})"
        for r, n in zip(rims, (361, 200, 361))
    ]
    found = run(
        "isoseismalradii", INPUT=layer("LineString", shapes, intensity=["VII", "VI", "felt"])
    )
    (row,) = rows(found["OUTPUT"])
    assert (row["r_7"], row["r_6"]) == (pytest.approx(10, rel=1e-3), None)
    assert "VI is an open line" in row["warning"]
    assert "1 with no whole degree" in found.log


def test_open_lines_are_measured_on_request_and_the_tendency_says_so(run):
    rims = [disc(0, 40, km).exterior for km in (10, 30, 60, 110)]
    shapes = [
        f"LINESTRING({','.join(f'{x} {y}' for x, y in r.coords[:n])})"
        for r, n in zip(rims, (355, 361, 181, 181))
    ]
    lines = layer("LineString", shapes, grado=["VIII", "VII", "VI", "V"])
    radii = run("isoseismalradii", INPUT=lines, OPEN_LINES="measure")["OUTPUT"]
    (row,) = rows(run("classifytendency", INPUT=radii)["OUTPUT"])
    assert [row[f"r_{k}"] for k in (8, 7, 6, 5)] == pytest.approx([10, 30, 60, 110], rel=2e-3)
    assert "VI is open, and is measured on the 50% of the circle" in row["warning"]


def test_29_of_the_30_portuguese_magnitudes_match_the_paper(run):
    events = run("importevents", INPUT=EXAMPLE / "portugal_events.csv")["OUTPUT"]
    found = rows(run("convertmagnitudes", INPUT=events)["OUTPUT"])
    (odd,) = [row for row in found if abs(row["mw"] - row["mw_in"]) > 0.0501]
    assert (len(found), odd["event_id"], round(odd["mw"], 2)) == (30, "1915-07-11", 6.18)


def test_a_magnitude_with_no_relation_is_null_with_a_reason(run):
    given = table(magnitude=["5,1", "3", None, "5"], mag_type=["mbLg", "Ms", "mb", "ML"])
    found = rows(opened(run("convertmagnitudes", INPUT=given)["OUTPUT"]))
    assert found[0]["i0_mb"] == pytest.approx(8)
    assert [(row["mw"], bool(row["mw_note"])) for row in found[1:]] == [(None, True)] * 3

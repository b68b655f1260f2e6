"""Small inputs that were once misread. All are made up, in the layouts of real files."""

import csv
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject

from macroseis.tests.layers import column, lonlat, points, raster, rows
from macroseis.tests.recipes import ORIGIN

pytestmark = pytest.mark.usefixtures("undrawn")

CASES = Path(__file__).parent.parent / "cases"


@pytest.mark.parametrize(
    "file, expected",
    [
        ("month-as-intensity/in.csv", {"intensity": [9, 7, 6], "scale": ["EMS-98"] * 3}),
        ("month-as-intensity/in2.csv", {"intensity": [9, 7], "event_id": ["1909-04-23"] * 2}),
        ("unknown-names/in.csv", {"intensity": [4]}),
        ("dates-no-event/in.csv", {"event_id": ["1909-04-23", "1969-02-28"]}),
        (
            "gem-station-csv/in.csv",
            {"place": ["Alpha", "Beta"], "intensity": [7, 4], "i_sd": [0.3] * 2},
        ),
        ("shakemap-nresp/a_dat.xml", {"nresp": [1, 40], "i_sd": [0.9, 0.2]}),
        (
            "emsc-testimonies/in.txt",
            {"intensity": [3.2, 4.5, 1], "event_id": ["20200101_0000001"] * 3, "nresp": [1] * 3},
        ),
        ("emsc-unid/a_dat.xml", {"event_id": ["20200101_0000001"]}),
        (
            "foreign-event-xml/stationlist.json",
            {"intensity": [4.2, 3.4, 5.0], "event_id": ["new2020"] * 3},
        ),
        ("dbmi-code-5.1/in.csv", {"intensity": [7, 6.5, 6, 5] * 4 + [None] * 8}),
        ("dbmi-not-felt/a_dat.xml", {"kind": ["degree", "not_felt", "code", "code", "code"]}),
        ("mixed-scales/p.csv", {"scale": ["EMS-98", "MCS", "MMI"] * 2 + ["EMS-98", "MCS"]}),
        ("kml/in.kml", {"intensity": [7]}),
    ],
)
def test_intensities(run, file, expected):
    found = run("importintensities", INPUT=CASES / file)
    assert {name: column(found["OUTPUT"], name) for name in expected} == expected
    assert any("event.xml" in w for w in found.warnings) == file.startswith("foreign")


def test_sites_are_told_from_their_epicentres(run):
    found = run("importintensities", "EVENTS", INPUT=CASES / "epicentre-as-site/in.csv")
    assert lonlat(found["OUTPUT"])[0].tolist() == [-119.8, -119.9, -121.5, -117]
    assert column(found["OUTPUT"], "event_id") == ["1950-03-02"] * 3 + ["1960-07-09"]
    for events in (
        found["EVENTS"],
        run("importevents", INPUT=CASES / "epicentre-as-site/in.csv")["OUTPUT"],
    ):
        assert lonlat(events).T.tolist() == [[-120.1, 39.5], [-117, 34]]
        assert [
            [row[k] for k in ("event_id", "date", "magnitude", "depth_km")] for row in rows(events)
        ] == [
            ["1950-03-02", "1950-03-02", 6, 10],
            ["1960-07-09", "1960-07-09", 5, 8],
        ]


def test_an_hour_is_no_depth_and_a_catalogues_intensity_is_i0(run):
    first, _ = rows(run("importevents", INPUT=CASES / "hour-as-depth/in.csv")["OUTPUT"])
    assert ("depth_km" in first, first["date"], first["magnitude"]) == (False, "1909-04-23", 6)
    found = rows(run("importevents", INPUT=CASES / "ign-intensity/in.csv")["OUTPUT"])
    assert [(row["i0"], row["date"], row["name"]) for row in found] == [
        (4.5, "2020-02-01", "ALPHA"),
        (None, "2020-02-02", "BETA"),
    ]


def test_mixed_scales_are_warned_of_and_jma_is_never_pooled(run, tmp_path):
    text = (CASES / "mixed-scales/p.csv").read_text() + "-8.6,38.9,5+ JMA\n-8.6,39.0,4 JMA\n"
    (tmp_path / "p.csv").write_text(text)
    imported = run("importintensities", INPUT=tmp_path / "p.csv")["OUTPUT"]
    assert column(imported, "kind")[-2:] == ["other_scale"] * 2
    own = points(
        *lonlat(imported),
        intensity=[*column(imported, "intensity")[:8], 5.0, 4.0],
        scale=column(imported, "scale"),
    )
    for given in (imported, own):
        found = run("locate", POINTS=given)
        assert column(found["CENTRE"], "n") == [8]
        assert "scales are mixed" in found.log + found["CENTRE"].metadata().abstract()


def test_an_empty_station_list_says_so(run):
    with pytest.raises(QgsProcessingException, match="no stations"):
        run("importintensities", INPUT=CASES / "empty-stationlist/stationlist.json")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_a_table_output_has_coordinates(run, tmp_path, suffix):
    given = CASES / "table-output-no-coordinates/in.csv"
    run("importintensities", INPUT=given, OUTPUT=tmp_path / f"o.{suffix}")
    again = run("importintensities", INPUT=tmp_path / f"o.{suffix}")["OUTPUT"]
    assert (lonlat(again).ravel().tolist(), column(again, "intensity")) == ([-8.8, 38.9], [7])


def test_outlines_in_a_csv_are_kept_as_text(run, tmp_path):
    run("scenario", ISOSEISMALS=tmp_path / "o.csv", LEVELS="8", **ORIGIN)
    (row,) = csv.DictReader((tmp_path / "o.csv").read_text().splitlines())
    assert (row["wkt"][:12], round(float(row["lon"]), 1)) == ("MultiPolygon", -8.8)


def test_a_reserved_field_is_renamed(run, tmp_path):
    given = CASES / "field-named-geom/p.geojson"
    found = run("residuals", POINTS=given, OUTPUT=tmp_path / "r.gpkg", **ORIGIN)["OUTPUT"]
    assert column(found, "geom_in") == ["x"] * 3


def test_repeated_sites(run):
    once, twice = (
        run("interpolateresiduals", POINTS=CASES / f"rows-twice/{name}.geojson")["CV_RMSE"]
        for name in ("once", "twice")
    )
    assert (once, twice) == pytest.approx((0.2, 0.2), abs=0.02)
    twins = CASES / "twins-gaussian/p.geojson"
    value = raster(
        run("interpolateresiduals", POINTS=twins, MODEL="gaussian", NUGGET=0)["SURFACE"]
    )[0]
    assert np.nanmax(np.abs(value[0])) < 4


def test_a_dem_in_feet(run):
    given = {
        k: CASES / "dem-in-feet" / v for k, v in (("LINE", "line.geojson"), ("DEM", "dem.tif"))
    }
    first = rows(run("residualprofile", POINTS=CASES / "dem-in-feet/p.geojson", **given)["OUTPUT"])[
        0
    ]
    assert (first["slope_deg"], first["elev_m"]) == pytest.approx((0.573, 800), rel=0.01)


def test_an_extent_across_180(run):
    given = {"POINTS": CASES / "extent-across-180/p.geojson", "CELL_KM": 10}
    one, other = (
        raster(run("interpolateresiduals", EXTENT=f"179,{east},-18,-16", **given)["SURFACE"])
        for east in (-179, 181)
    )
    np.testing.assert_equal(one, other)


def test_degrees_typed_in_a_projected_project_are_warned_of(run):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3763"))
    assert "looks like degrees" in run("scenario", EPICENTRE="-8.8,38.9", SIZE=5).warnings[0]


def test_a_stray_byte_in_a_law_spoils_no_other_accent(run):
    found = run("scenario", LAW_FILE=CASES / "law-stray-byte/law.json", **ORIGIN)
    assert "Évora" in found.log
    assert "not UTF-8" in found.warnings[0]


def test_points_are_no_isoseismals(run):
    with pytest.raises(QgsProcessingException, match="intensitymap"):
        run("isoseismalradii", INPUT=points([0, 1], [0, 1], intensity=[5, 6]))


def workbook(file, sheets):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(file))
    for name, (header, *lines) in sheets.items():
        sheet = book.CreateLayer(name)
        for title in header:
            sheet.CreateField(
                ogr.FieldDefn(title, ogr.OFTDate if title == "Date" else ogr.OFTString)
            )
        for cells in lines:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for k, cell in enumerate(cells):
                feature.SetField(k, cell)
            sheet.CreateFeature(feature)
    return file


@pytest.mark.parametrize("from_1904, year", [(False, "1965-02-27"), (True, "1969-02-28")])
def test_a_workbook_of_events_and_points_on_either_date_system(run, tmp_path, from_1904, year):
    sheets = {
        "Sismos": [
            ["Evento", "Date", "Lat", "Lon", "Mw", "Intensity"],
            ["a", "1965/02/27", "36", "-10", "7.8", "8"],
        ],
        "Pontos": [["Evento", "Lat", "Lon", "Intensity"], ["a", "37.1", "-8.7", "VII"]],
    }
    with (
        zipfile.ZipFile(workbook(tmp_path / "a.xlsx", sheets)) as old,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new,
    ):
        for name in old.namelist():
            data = old.read(name)
            new.writestr(
                name,
                data.replace(b"<sheets>", b'<workbookPr date1904="1"/><sheets>')
                if from_1904
                else data,
            )
    found = run("importintensities", "EVENTS", INPUT=tmp_path / "b.xlsx")
    assert column(found["OUTPUT"], "intensity") == [7]
    for events in (found["EVENTS"], run("importevents", INPUT=tmp_path / "b.xlsx")["OUTPUT"]):
        assert [rows(events)[0][k] for k in ("event_id", "date", "magnitude")] == ["a", year, 7.8]

"""Files as people have them, given to the importer and to a study. All are made up."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from macroseis.core.readers.glance import glance
from macroseis.core.readers.records import Options
from macroseis.tests.layers import EXAMPLE, column, geometries, rows

pytestmark = pytest.mark.usefixtures("undrawn")

FILES = Path(__file__).parent.parent / "cases" / "files"
FELT = FILES.parent / "desktop" / "felt.csv"


@pytest.fixture
def study(run, tmp_path):
    """Runs one, and gives its results and a reader of its tables."""

    def go(file, **values):
        source = {"FOLDER" if (FILES / file).is_dir() else "INPUT": FILES / file}
        found = run("study", OUTPUT=tmp_path / "study", **source, **values)
        return found, lambda table: rows(f"{found['OUTPUT']}/study.gpkg|layername={table}")

    return go


@pytest.mark.parametrize(
    "file, field, first",
    [
        ("roman_min_max.csv", "intensity", [5.5, 7.5, 3.5, 4.5, 6.5, 4.5]),
        ("decimal_codes.csv", "intensity", [6, 7, 4, 4, 7, 5, None, None, None]),
        ("nresp_thousands.csv", "nresp", [12, 1200, 3]),
        ("cell_counts.geojson", "nresp", [1, 60, 3]),
        ("labelled_degrees.csv", "intensity", [6, 5, 4, 3, 3]),
        ("mdp_names.csv", "place", ["P0", "P1"]),
        ("mdp_names.csv", "event_id", ["19010304_0000_000"]),
        ("origin_block_above.csv", "intensity", [6, 7, 4, 4, 7, 5, None, None]),
        ("degree_in_name.kml", "intensity", [6, 7, 4]),
        ("jma_unnamed.csv", "scale", ["JMA"] * 30),
        ("jma_unnamed.csv", "intensity", [None] * 30),
    ],
)
def test_values_are_read_as_they_were_meant(run, file, field, first):
    found = run("importintensities", INPUT=FILES / file)
    assert column(found["OUTPUT"], field)[: len(first)] == first


def test_a_block_above_the_table_is_the_origin(run):
    found = run("importintensities", "EVENTS", INPUT=FILES / "origin_block_above.csv")
    assert column(found["EVENTS"], "magnitude") == [5.8]
    assert geometries(found["EVENTS"])[0].asWkt() == "Point (-4 40)"


def test_the_chosen_scale_keeps_its_counts_and_places(run):
    found = run(
        "importintensities", INPUT=FILES / "two_scales.csv", INTENSITY_COLUMN="IntensityEMS"
    )
    row = rows(found["OUTPUT"])[1]
    assert (row["place"], row["nresp"], row["scale"][:3]) == ("P1", 10, "EMS")


def test_a_witness_above_the_scale_is_capped(run, tmp_path):
    (file := tmp_path / "a.csv").write_text(
        "lon,lat,iraw,icorr\n16,45,10,12.3\n16,45.1,4,4.5\n" + "16.1,45,3,3.2\n" * 8
    )
    assert column(run("importintensities", INPUT=file)["OUTPUT"], "intensity")[:2] == [10, 4.5]


def test_rows_that_are_copies_count_once(run):
    once, twice = (run("importintensities", INPUT=f) for f in (FELT, FILES / "rows_twice.csv"))
    assert "exact copies" in twice.log
    regions = [run("bakunwentworth", "CONFIDENCE", POINTS=f["OUTPUT"]) for f in (once, twice)]
    assert rows(regions[0]["CONFIDENCE"]) == rows(regions[1]["CONFIDENCE"])


def test_a_rupture_takes_the_order_nearer_its_epicentre(run):
    found = run("importruptures", INPUT=FILES / "rupture-order" / "elazig_fault.txt")
    middle = geometries(found["OUTPUT"])[0].boundingBox().center()
    assert (middle.x(), middle.y()) == pytest.approx((39.0, 38.35), abs=0.05)
    assert "either column first" in found.log


def test_a_column_that_splits_the_points_is_named(run):
    assert "'id_earth'" in run("importintensities", INPUT=FILES / "unknown_event_column.csv").log


def test_a_study_uses_the_field_and_the_size_that_it_was_given(study):
    _, table = study("felt_with_origin.csv", INTENSITY_FIELD="revised", SIZE=7)
    assert [row["intensity"] for row in table("points")[:2]] == [8, 9]
    _, own = study("felt_with_origin.csv", INTENSITY_FIELD="revised")
    smaller = own("residuals")[0]["i_pred"]
    _, table = study("felt_with_origin.csv", INTENSITY_FIELD="revised", SIZE=7)
    assert table("residuals")[0]["i_pred"] > smaller + 1


def test_a_study_takes_an_event_field_and_an_origin_in_a_table(study):
    _, table = study("unknown_event_column.csv", EVENT_FIELD="id_earth")
    assert len(table("centre")) == 2
    _, table = study(FELT, EVENTS=FILES / "origin.csv")
    assert [row["magnitude"] for row in table("earthquakes")] == [5.8]
    assert len(table("residuals")) == 20


@pytest.mark.parametrize(
    "file, values",
    [
        ("no_header.txt", {"LON_COLUMN": "1", "LAT_COLUMN": "2", "INTENSITY_COLUMN": "3"}),
        ("two_scales.csv", {"INTENSITY_COLUMN": "IntensityMCS"}),
        ("witness_dates.csv", {"EVENT_ID": "one"}),
    ],
)
def test_a_study_gives_a_remedy_that_works(study, file, values):
    try:
        said = study(file)[0].log
    except QgsProcessingException as error:
        said = str(error)
    assert next(iter(values)) in said
    assert [row["n"] for row in study(file, **values)[1]("centre")] == [20]


def test_epicentres_alone_are_named_as_such(study):
    with pytest.raises(QgsProcessingException, match=r"holds epicentres.*scenario"):
        study("epicentres_only.csv")


def test_isoseismals_give_their_radii_and_a_tendency(study):
    _, table = study("isoseismal_polygons.geojson")
    (row,) = table("drawn_tendency")
    assert row["r_6"] == pytest.approx(100, rel=0.02)
    assert row["tendency"]


def test_real_isoseismals_and_a_table_of_radii_give_a_study(study, outside):
    found, table = study(outside / "aqaba-isoseismals")
    assert [row["i0"] for row in table("drawn_tendency")] == [9]
    found, table = study(EXAMPLE / "isoseismal_radii.csv")
    assert len(table("listed_tendency")) == 132
    assert table("regions")
    for file in Path(found["OUTPUT"], "figures").iterdir():
        assert file.stat().st_size < 3e6
        assert not re.search(r"_\d+$", file.stem)


def test_a_glance_tells_the_columns_the_counts_and_a_refusal():
    seen = glance([FELT], Options())
    assert (seen.refused, seen.columns["intensity"], len(seen.rows)) == (False, "intensity", 4)
    assert seen.said[0].figures["count"] == 20
    seen = glance([FILES / "two_scales.csv"], Options())
    assert seen.refused
    assert "IntensityEMS" in seen.header


def test_a_shakemaps_contours_beside_the_reports_are_passed_over(study, outside):
    found, table = study(outside / "norcia")
    assert "cont_mmi.json holds a ShakeMap's contours" in found.log
    assert "Not imported" not in found.log
    assert len(table("radii")) == 1

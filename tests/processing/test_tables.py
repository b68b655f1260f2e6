"""Made-up tables in the layouts of real ones, each of a kind that once lost or misplaced data."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from macroseis.core.geometry.geodesy import distance_km
from macroseis.tests.layers import column, lonlat, points, rows

pytestmark = pytest.mark.usefixtures("undrawn")

TABLES = Path(__file__).parents[1] / "cases" / "tables"
VILA_1 = -7.77, 39.73


def imported(run, name, **more):
    source = "FOLDER" if (TABLES / name).is_dir() else "INPUT"
    return run("importintensities", "EVENTS", "REJECTED", **{source: TABLES / name}, **more)


def said(layer):
    return layer.metadata().abstract()


def test_a_file_whose_reports_are_refused_is_listed_as_failed(run):
    (failed,) = rows(imported(run, "folder_drops_file")["REJECTED"])
    assert failed["file"] == "b_1908.csv"
    assert "INTENSITY_COLUMN" in failed["reason"]
    with pytest.raises(QgsProcessingException, match="INTENSITY_COLUMN"):
        imported(run, "one_ambiguous.zip")


@pytest.mark.parametrize(
    ("name", "count"),
    [
        *((f"{name}.csv", 6) for name in ("same_name", "same_name_pt", "same_name_origins")),
        *(("one_origin_typo.csv", 6), ("id_on_first_row.csv", 6), ("merged_dates.xlsx", 3)),
        ("blocks_with_titles.csv", 3),
    ],
)
def test_each_earthquake_has_its_own_fourteen_reports(run, name, count):
    ids = column(imported(run, name)["OUTPUT"], "event_id")
    assert [ids.count(key) for key in dict.fromkeys(ids)] == [14] * count


def test_one_odd_origin_is_outvoted_and_named(run):
    found = imported(run, "one_origin_typo.csv")
    assert lonlat(found["EVENTS"])[0].tolist() == [-8.6, -8.0, -7.9, -8.4, -8.3, -8.1]
    assert "line 22, 'epi_lon'" in said(found["OUTPUT"])


def test_a_number_does_not_name_an_earthquake(run):
    assert column(imported(run, "same_name_origins.csv")["EVENTS"], "name")[0] == "Vale Earthquake"


def test_each_earthquake_takes_its_best_magnitude(run):
    events = rows(imported(run, "few_magnitudes.csv")["EVENTS"])
    assert [row["magnitude"] for row in events] == [5.6, 5.2, 5.4, 5.0, 5.5, 5.3]
    assert [row["mag_type"] for row in events] == ["Mw"] + ["ML"] * 5


def test_a_study_uses_an_earthquake_that_has_no_magnitude_and_its_books_balance(run, tmp_path):
    lines = (TABLES / "few_magnitudes.csv").read_text().splitlines()
    cells = [line.split(",") for line in lines]
    text = "\n".join(",".join(own[:4] + own[5:]) for own in cells)
    (tmp_path / "one_mw.csv").write_text(text + "\n6,1936,-8.1,39.0,,Vila 15,-8,,5\n")
    found = run("study", INPUT=tmp_path / "one_mw.csv", OUTPUT=tmp_path / "study")
    assert len(rows(f"{tmp_path}/study/study.gpkg|layername=residuals")) == 84
    page = Path(found["HTML"]).read_text("utf-8").partition("What became of the rows")[2]
    table = [
        re.findall(r"<td[^>]*>(.*?)</td>", row)
        for row in page.partition("</table>")[0].split("<tr>")
    ]
    account = {row[0]: list(map(int, row[1:4])) for row in table if row}
    assert account["Import"] == [85, 84, 1]
    assert account["Residual map"] == [84, 84, 0]
    assert all(read == used + aside for read, used, aside in account.values())


def test_a_study_that_yields_no_map_fails_with_the_cause(run, tmp_path):
    (tmp_path / "blank.csv").write_text("lon,lat,intensity\n-8,39,\n-8.1,39.2,\n-8.3,39,\n")
    with pytest.raises(QgsProcessingException, match=r"no map.*no degree"):
        run("study", INPUT=tmp_path / "blank.csv", OUTPUT=tmp_path / "study")
    assert not (tmp_path / "study/report.html").exists()


def test_a_file_of_several_layers_is_asked_about(run):
    felt, file = imported(run, "points60.csv")["OUTPUT"], TABLES / "basins_second_layer.gpkg"
    with pytest.raises(QgsProcessingException, match=r"Folhas, Bacias.*layername=Bacias"):
        run("interpolateresiduals", POINTS=felt, BASINS=str(file))
    assert run("interpolateresiduals", POINTS=felt, BASINS=f"{file}|layername=Bacias")["VERDICT"]


def test_a_whole_geological_map_is_pooled_by_its_units(run):
    given = {"POINTS": imported(run, "points60.csv")["OUTPUT"]}
    given["BASINS"] = str(TABLES / "geological_map.geojson")
    found = run("interpolateresiduals", "BASIN_STATS", **given)["BASIN_STATS"]
    assert found.featureCount() < 4
    assert "units of 'DLO'" in said(found)


@pytest.mark.parametrize(
    ("name", "degrees"),
    [
        ("empty_intensity_column.csv", [3.5, 4, 5]),
        ("r_write_table.csv", [3.5, 4, 5]),
        ("plus_minus.csv", [3.5, 4, 5]),
    ],
)
def test_the_degrees_are_read(run, name, degrees):
    found = column(imported(run, name)["OUTPUT"], "intensity")
    assert found[:3] == degrees
    assert None not in found


def test_early_dates_serials_and_codes(run, tmp_path):
    def events(file):
        return run("importevents", INPUT=file)["OUTPUT"]

    assert column(events(TABLES / "early_dates_events.csv"), "date")[0] == "0502-08-22"
    assert len(set(column(events(TABLES / "code_columns_events.csv"), "event_id"))) == 6
    (tmp_path / "serials.csv").write_text("date,lon,lat,mw\n3401,-8,39,6\n25262,-10,36,7.8\n")
    assert column(events(tmp_path / "serials.csv"), "date") == ["1909-04-23", "1969-02-28"]
    (tmp_path / "odd.csv").write_text("date,lon,lat,mw\n1909-04-23,-8,39,6\n40/40/40,-9,36,7\n")
    assert "'40/40/40' cannot be read" in said(events(tmp_path / "odd.csv"))


@pytest.mark.parametrize(
    ("name", "crs"),
    [
        *((f"hayford_gauss_{name}.csv", "EPSG:20790") for name in ("km", "MP")),
        *((f"{n}.csv", None) for n in ("madrid_meridian", "deg_min", "wkt", "lat_lon_in_one_cell")),
        ("projected.geojson", None),
    ],
)
def test_positions_as_they_are_written(run, name, crs):
    lon, lat = lonlat(imported(run, name, CRS=crs)["OUTPUT"])
    assert len(lon) == 14
    assert distance_km(*VILA_1, lon[0], lat[0]) < 2


@pytest.mark.parametrize(
    ("name", "crs"), [("two_utm_zones.csv", "EPSG:23030"), ("points.geojsonl", None)]
)
def test_sixty_points_come_back(run, name, crs):
    shift = 2.2 if crs else 0  # the zones' table is the same survey, moved to where zones meet
    lon, lat = lonlat(imported(run, "points60.csv")["OUTPUT"])
    found = lonlat(imported(run, name, CRS=crs)["OUTPUT"])
    assert distance_km(lon + shift, lat, *found).max() < 0.3


def test_a_field_of_json_passes_through_as_text(run, tmp_path):
    given = {"POINTS": str(TABLES / "json_field.geojson"), "SIZE": 6}
    given["EPICENTRE"] = "-8.6,39 [EPSG:4326]"
    run("residuals", **given, OUTPUT=tmp_path / "r.gpkg")
    assert column(str(tmp_path / "r.gpkg"), "extra")[0] == '{"team": "A"}'
    run("study", **given, OUTPUT=tmp_path / "study")


def test_names_alone_are_placed(run):
    found = imported(run, "names_only.csv")["OUTPUT"]
    assert column(found, "placed_as") == ["Lisbon", "Santarém", "Benavente", "Évora", "Setúbal"]
    assert distance_km(-8.81, 38.98, *lonlat(found))[2] < 2  # and not Benavente of Zamora
    assert "5 reports were placed by their names" in said(found)


def test_igns_file_needs_no_option(run):
    found = imported(run, "ign_names_only.macro")
    assert column(found["OUTPUT"], "intensity") == [4.5, 4, 3.5, 3, 2.5, 2]
    assert distance_km(-3.7, 37.2, *lonlat(found["OUTPUT"])).max() < 60
    (event,) = rows(found["EVENTS"])
    assert [event[name] for name in ("magnitude", "mag_type", "depth_km")] == [3.9, "mbLg", 4]


def test_names_that_cannot_be_placed_are_said_to_be_that(run):
    with pytest.raises(QgsProcessingException, match="none of the names can be placed: Pueblo A"):
        imported(run, "sgc_names_only.csv")


def test_a_doubtful_name_is_set_aside_with_its_candidates_and_can_be_corrected(run, tmp_path):
    file = tmp_path / "names.csv"
    file.write_text(
        "id_evento,lugar,lon,lat,intensidad\n1,Xyzzy,,,5\n2,Córdoba,,,4\n3,Jaén,-3.8,37.8,4\n"
    )
    unknown, doubtful = rows(imported(run, file)["REJECTED"])
    assert "no place of that name" in unknown["reason"]
    assert re.search(r"Córdoba \(AR.*Córdoba \(ES", doubtful["reason"])
    file.write_text(
        file.read_text()
        .replace("Córdoba,,", "Córdoba,-4.78,37.88")
        .replace("Jaén,-3.8,37.8", "Motril,,")
    )
    assert column(imported(run, file)["OUTPUT"], "placed_as") == [None, "Motril"]


@pytest.mark.parametrize("kind", ["table", "geonames", "layer"])
def test_the_users_own_gazetteer(run, tmp_path, kind):
    own = [("Pueblo A", -73.5, 4.6), ("Pueblo B", -73.7, 4.9)]
    file = tmp_path / "CO.txt"
    lines = ["nombre;lon;lat", *(";".join(map(str, row)) for row in own)]
    if kind == "geonames":
        lines = [
            "\t".join(["1", n, n, "", str(y), str(x), "P", "PPL", "CO", *[""] * 10])
            for n, x, y in own
        ]
    file.write_text("\n".join(lines))
    names, lon, lat = zip(*own)
    given = points(lon, lat, name=names) if kind == "layer" else file
    found = imported(run, "sgc_names_only.csv", GAZETTEER=given)
    assert np.array(lonlat(found["OUTPUT"])).T.tolist() == [[-73.5, 4.6]] * 4 + [[-73.7, 4.9]] * 4
    assert found["EVENTS"].featureCount() == 4


def test_the_atlas_keeps_its_earthquakes_and_degrees(run, outside):
    found = imported(run, outside / "australia-atlas/atlas.zip", INTENSITY_COLUMN="INTERP_MMI")
    assert len(set(column(found["OUTPUT"], "event_id"))) == pytest.approx(187, abs=3)
    assert found["EVENTS"].featureCount() == pytest.approx(187, abs=3)
    assert sum(map(bool, column(found["OUTPUT"], "intensity"))) > 0.95 * 6071

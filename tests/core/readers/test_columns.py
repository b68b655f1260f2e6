import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.readers.events import read_events
from macroseis.core.readers.formats.limits import check_limits
from macroseis.core.readers.intensities import read_intensities

COLUMNS = [
    (["Year", "YY", "Ano", "AAAA", "Jahr", "Année", "Y"], [1909, 1909, 1909, 1969, 1969]),
    (["Month", "MM", "Mes", "Monat", "Mo", "M"], [4, 4, 4, 2, 2]),
    (["Day", "DD", "Dia", "Tag", "JJ", "D"], [23, 23, 23, 8, 8]),
    (["Hour", "HH", "H", "Hora", "Ora", "Stunde"], [17, 17, 17, 2, 2]),
    (["Minute", "Min", "MM", "Mi", "mn"], [9, 9, 9, 4, 4]),
    (["Mw", "Magnitude", "M", "EQ_MAG"], [6.1, 6.1, 6.1, 7.8, 7.8]),
    (["Depth", "Prof", "H", "EQ_DEPTH", "Tiefe"], [10, 10, 10, 22, 22]),
    (["MMI_VALUE", "user_cdi", "I_EMS", "EMS-Main", "Int", "MM", "Intensität"], [9, 7, 6, 5, 4]),
]
ORIGINS = ["Epi{}", "EQ_{}", "{} epicentro", "{}", "{}_1"]
SITES = ["CITY_{}", "{}", "Site {}", "{}_obs", "{}_2"]
PLACES = [
    [-8.8] * 3 + [-10.6] * 2,
    [38.9] * 3 + [36.0] * 2,
    [-8.7, -8.6, -9.1, -8.0, -7.9],
    [39.0, 39.2, 38.7, 37.1, 37.0],
]


def save(file, columns):
    lines = zip(*([name, *map(str, values)] for name, values in columns))
    file.write_text("\n".join(map(",".join, lines)), encoding="utf-8")
    return file


def test_any_order_and_any_names_give_the_one_reading_or_a_refusal(tmp_path):
    rng, read = np.random.default_rng(0), 0
    for _ in range(900):
        names = [rng.choice(pair) for pair in (ORIGINS, SITES)]
        placed = zip((name.format(axis) for name in names for axis in ("Lon", "Lat")), PLACES)
        columns = [*((rng.choice(names), values) for names, values in COLUMNS), *placed]
        columns = [columns[k] for k in rng.permutation(len(columns))]
        if len({name for name, _ in columns}) < len(columns):
            continue  # twins can change places unseen, which makes another table
        try:
            found = read_intensities(save(tmp_path / "t.csv", columns))
        except InputError:
            continue
        read, header = read + 1, [name for name, _ in columns]
        assert (found.lon.tolist(), found.fields["intensity"]) == (PLACES[2], [9, 7, 6, 5, 4]), (
            header
        )
        assert found.fields["event_id"] == ["1909-04-23"] * 3 + ["1969-02-08"] * 2, header
        assert found.events.lat.tolist() == [38.9, 36], header
        assert found.events.fields["magnitude"] == [6.1, 7.8], header
        assert found.events.fields["depth_km"] == [10, 22], header
    assert read > 300


@pytest.mark.parametrize(
    "text, both",
    [
        ("Year,MM,DD,Lat,Lon\n1909,4,23,38,-8\n", "month or the intensity"),
        ("lat1,lon1,lat2,lon2,MMI\n38,-8,39,-9,5\n37,-7,36,-6,6\n", "'lon1' and 'lat1'; 'lon2'"),
    ],
)
def test_two_readings_are_both_named(tmp_path, text, both):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=both):
        read_intensities(tmp_path / "t.csv")


@pytest.mark.parametrize(
    "name, cells, dates, doubted",
    [
        ("Date", ["04/23/1909", "02/03/1969"], ["1909-04-23", "1969-02-03"], False),
        ("Datum", ["01.02.1909", "02.03.1969"], ["1909-02-01", "1969-03-02"], False),
        ("Date", ["01/02/1909", "02/03/1969"], ["1909-02-01", "1969-03-02"], True),
        ("Time", ["1169-----T--", "1487-11-00"], ["1169", "1487-11"], False),
        ("Data", ["23 de Abril de 1909", "Feb 28 1969"], ["1909-04-23", "1969-02-28"], False),
        ("Date", ["19090423", "19690228"], ["1909-04-23", "1969-02-28"], False),
    ],
)
def test_dates(tmp_path, name, cells, dates, doubted):
    columns = [(name, cells), ("lon", [1.5, 2.5]), ("lat", [1.5, 2.5]), ("mag", [5, 6])]
    found = read_events(save(tmp_path / "t.csv", columns))
    assert (found.fields["date"], bool(found.warnings)) == (dates, doubted)


def test_a_row_of_totals_or_a_spoilt_origin_changes_no_other_row(tmp_path):
    lines = "Year,Mo,Da,Lat,Lon,City_Lat,City_Lon,MMI", "1950,3,2,39,-120,39.5,-119,7"
    lines += "1950,3,2,n/a,-120,39.1,-119,6", "1950,3,2,39.0,-120,38,-118,5", "Total,9,6,,,,,18"
    (tmp_path / "t.csv").write_text("\n".join(lines))
    found = read_intensities(tmp_path / "t.csv")
    assert (found.fields["event_id"], len(found.events)) == (["1950-03-02"] * 3, 1)


def test_witnesses_own_times_make_no_earthquakes(tmp_path):
    times = [f"2020-01-01T10:{minute:02}:00" for minute in range(12)]
    columns = [("time", times), ("lon", np.arange(12) / 9), ("lat", [1] * 12), ("I", [4] * 12)]
    assert len(set(read_intensities(save(tmp_path / "t.csv", columns)).fields["event_id"])) == 1


@pytest.mark.parametrize(
    "start, row, encoding",
    [
        ("lon,lat,I\n", "1,1,5\r", "utf-8"),
        ("<stationlist>", '<station lon="1"/>', "utf-8"),
        ("<stationlist>", '<station lon="1"/>', "utf-16"),
        ("<kml>", "<Placemark/>", "utf-8"),
        ('{"features": [', '{"geometry": null},\n\n', "utf-8"),
    ],
)
def test_rows_are_counted_in_every_format_without_parsing(tmp_path, start, row, encoding):
    (file := tmp_path / "t").write_bytes((start + row * 1000).encode(encoding))
    check_limits(file, 1000, 10**6)
    with pytest.raises(InputError, match="limit of 800 rows"):
        check_limits(file, 800, 10**6)

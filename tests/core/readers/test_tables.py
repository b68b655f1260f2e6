import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.readers.events import read_events
from macroseis.core.readers.formats import recognition
from macroseis.core.readers.intensities import read_intensities
from macroseis.core.readers.records import Options

POINTS = (
    "place,lon,lat,intensity\nÉvora,-7.91,38.57,VII\nLeiria,-8.81,39.74,6.5\nFaro,-7.93,37.02,F\n"
)
EVENTS = "event_id,lon,lat,magnitude\nÉ1,-7.91,38.57,6.1\nb,-8.81,39.74,5.5\nc,-7.93,37.02,\n"


def header(text, names):
    return "\n".join([names, *text.split("\n")[1:]])


SAVINGS = {
    "plain": lambda t: t.encode(),
    **{e: lambda t, e=e: t.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    **{f"by {s!r}": lambda t, s=s: t.replace(",", s).encode() for s in (";", "\t", "|", ", ")},
    "decimal commas": lambda t: t.replace(",", ";").replace(".", ",").encode(),
    "quoted decimal commas": lambda t: "\n".join(
        ",".join(f'"{c.replace(".", ",")}"' for c in line.split(",")) for line in t.splitlines()
    ).encode(),
    "CRLF": lambda t: t.replace("\n", "\r\n").encode(),
    "CR": lambda t: t.replace("\n", "\r").encode(),
    "title": lambda t: f"Table 2, survey of 1909\n\n{t}".encode(),
    "Excel's hint": lambda t: f"sep=,\n{t}".encode(),
    "empty rows": lambda t: t.replace("\n", "\n,,,\n\n").encode(),
    "ragged": lambda t: t.replace(",\n", "\n").replace("38.57,VII", "38.57,VII,,").encode(),
    "capitals": lambda t: header(t, t.split("\n")[0].upper()).encode(),
    "minus signs": lambda t: t.replace("-", "−").encode(),
}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "data.dat").write_bytes(
            content if isinstance(content, bytes) else content.encode()
        )
        return tmp_path / "data.dat"

    return save


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize(
    "read, text, name, value, expected",
    [
        (read_intensities, POINTS, ("place", "Évora"), "intensity", [7, 6.5, np.nan]),
        (read_events, EVENTS, ("event_id", "É1"), "magnitude", [6.1, 5.5, np.nan]),
    ],
    ids=["points", "events"],
)
def test_a_table_reads_the_same_however_it_is_saved(
    saved, saving, read, text, name, value, expected
):
    found = read(saved(SAVINGS[saving](text)))
    assert (found.lon.tolist(), found.lat.tolist()) == (
        [-7.91, -8.81, -7.93],
        [38.57, 39.74, 37.02],
    )
    assert found.fields[name[0]][0] == name[1]
    np.testing.assert_equal(found.fields[value], expected)
    assert found.rejected == []


@pytest.mark.parametrize(
    "names",
    [
        "Localidade,Longitude,Latitude,Intensidade",
        "LOCALIDAD,LONGITUD,LATITUD,INTENSIDAD (EMS-98)",
        "Commune,Long.,Lat.,Intensité",
        "Località,Longitudine,Latitudine,Intensità",
    ],
)
def test_column_names_in_five_languages(saved, names):
    found = read_intensities(saved(header(POINTS, names)))
    assert (found.lon[0], found.fields["place"][0], found.fields["intensity"][0]) == (
        -7.91,
        "Évora",
        7,
    )
    assert names.split(",")[3] in " ".join(found.notes)


@pytest.mark.parametrize(
    "row, radius, warned",
    [
        ("-8.5;38;1,020", 1020, 0),
        ("-8,5;38;1.020", 1020, 0),
        ("-8.5;38;1.020", 1.02, 0),
        ("-8;38;1,020", 1.02, 1),
    ],
)
def test_a_thousands_mark_is_told_by_the_files_other_numbers(saved, row, radius, warned):
    found = read_events(saved(f"lon;lat;r_3\n{row}\n"))
    assert (found.fields["r_3"], len(found.warnings)) == ([radius], warned)


def test_every_row_is_kept_or_rejected_with_its_line(saved):
    found = read_intensities(saved(POINTS + "A,,38,5\nB,-8,138,5\nC,-8,38,08-Jul\nD,0,0,5\n"))
    assert found.lines == [2, 3, 4]
    assert [row.line for row in found.rejected] == [5, 6, 7, 8]
    assert "no longitude" in found.rejected[0].reason


@pytest.mark.parametrize(
    "text, remedy, columns",
    [
        (
            "-8.1,38.5,7\n-8.2,38.6,6\n",
            "no header.*LON_COLUMN",
            {"lon": "1", "lat": "2", "intensity": "3"},
        ),
        ("lon,lat,MMI,EMS\n-8.1,38.5,6,7\n", "INTENSITY_COLUMN", {"intensity": "ems"}),
        ("lon,lat,shaking\n-8.1,38.5,7\n", "INTENSITY_COLUMN", {"intensity": "shaking"}),
    ],
)
def test_an_ambiguous_file_names_the_parameter_that_settles_it(saved, text, remedy, columns):
    with pytest.raises(InputError, match=f"data.dat.*{remedy}"):
        read_intensities(saved(text))
    assert read_intensities(saved(text), Options(columns)).fields["intensity"][0] == 7


def test_strays_and_swapped_rows_are_warned_of(saved):
    found = read_intensities(saved(POINTS + "A,-8,38,5\nB,-8.5,38,5\nC,38.6,-8.1,5\nD,-8,58,5\n"))
    stray, swapped = found.warnings
    assert "line 8" in stray
    assert "swapped: line 7" in swapped


def test_a_true_decimal_stays_one_and_aheads_code_does_not(saved):
    plain = read_intensities(saved("lon,lat,intensity\n-8,38,3.9\n-8,39,4.2\n"))
    ahead = "#MDPsetID|ReferenceLatitude|ReferenceLongitude|ExpectedIntensity\n"
    ahead += "x|38|-8|3.9\nx|39|-8|7-8\n"
    assert plain.fields["intensity"] == [3.9, 4.2]
    assert read_intensities(saved(ahead)).fields["kind"] == ["felt", "degree"]


@pytest.mark.parametrize("limit", ["MAX_ROWS", "MAX_BYTES"])
def test_past_a_limit_a_file_is_refused(saved, monkeypatch, limit):
    monkeypatch.setattr(recognition, limit, 10)
    with pytest.raises(InputError, match="over the limit"):
        read_intensities(saved(POINTS + "A,-8,38,5\n" * 200))


@pytest.mark.parametrize("content", [b"", b"\n\n", bytes(range(256)) * 9, b"{", b"<a>", b"hello"])
def test_what_is_no_table_is_refused_by_name(saved, content):
    with pytest.raises(InputError, match=r"data\.dat"):
        read_intensities(saved(content))


@pytest.mark.parametrize("entity", ['"lol"', 'SYSTEM "secret.txt"'])
def test_xml_entities_are_neither_expanded_nor_fetched(saved, entity):
    xml = f'<!DOCTYPE s [<!ENTITY e {entity}>]><stationlist><station name="&e;"/></stationlist>'
    with pytest.raises(InputError, match="entities are never expanded"):
        read_intensities(saved(xml))

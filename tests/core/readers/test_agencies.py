import json
import shutil
from collections import Counter

import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.geometry.geodesy import distance_km
from macroseis.core.readers.events import read_events
from macroseis.core.readers.intensities import read_intensities


@pytest.mark.parametrize(
    "file, rows",
    [
        ("northridge/northridge_stations_dat.xml", 457 + 520 + 185),
        ("northridge/dyfi_dat.xml", 547),
        ("france/Obs_FRextended.txt", 29_833),
        ("australia/australian_test_data.csv", 2129),
        ("norcia/macro.xml", 379),
        ("lorca/stationlist.json", 146),
        ("dyfi/cdi_geo.txt", 1414),
        ("dyfi/cdi_zip.txt", 961),
        ("dyfi/dyfi_geo_10km.geojson", 1414),
    ],
)
def test_every_row_is_accounted_for_whatever_the_extension(outside, tmp_path, file, rows):
    found = read_intensities(shutil.copy(outside / file, tmp_path / "download.bin"))
    instruments = {"northridge/northridge_stations_dat.xml": 185, "lorca/stationlist.json": 128}
    assert (len(found), len(found.rejected)) == (
        rows - instruments.get(file, 0),
        instruments.get(file, 0),
    )


def test_a_file_of_instruments_is_refused(outside):
    with pytest.raises(InputError, match="only instruments"):
        read_intensities(outside / "northridge/hist_dat.xml")


def test_aheads_iberian_events_keep_their_codes_out_of_the_degrees(outside):
    tables = [read_intensities(file) for file in sorted(outside.glob("ahead-iberia/*/*_dat.xml"))]
    sizes = {table.fields["event_id"][0][:4]: len(table) for table in tables}
    assert (len(tables), sum(map(len, tables)), sizes["1755"], sizes["1884"]) == (
        41,
        1304,
        128,
        156,
    )
    values = np.concatenate([table.fields["intensity"] for table in tables])
    assert not (values % 0.5 > 0).any()
    assert all(len(table.events) == 1 for table in tables)


def test_quakeml_letters_are_kinds(outside):
    found = read_intensities(outside / "norcia/macro.xml")
    assert Counter(found.fields["kind"])["degree"] == 379 - 59
    assert 7.5 in found.fields["intensity"]


def test_sisfrance_codes_and_its_own_distances(outside):
    found = read_intensities(outside / "france/Obs.example.txt")
    events = read_events(outside / "france/Evt.example.txt")
    meanings = {
        float(text): kind for text, kind in zip(found.fields["i_text"], found.fields["kind"])
    }
    assert (meanings[-1], meanings[0]) == ("felt", "no_degree")
    own = [events.fields["event_id"].index(key) for key in found.fields["event_id"]]
    km = distance_km(events.lon[own], events.lat[own], found.lon, found.lat)
    theirs = np.array(dict(found.extras)["Depi"], dtype=float)
    given = np.isfinite(theirs)
    assert given.sum() > 1000
    np.testing.assert_allclose(km[given], theirs[given], rtol=0.005, atol=0.01)


@pytest.mark.parametrize(
    "file, count",
    [
        ("france/FRinstru01.txt", 31),
        ("australia/australian_test_data.csv", 22),
        ("northridge/event.xml", 1),
    ],
)
def test_catalogues(outside, file, count):
    found = read_events(outside / file)
    assert len(found) == np.isfinite(found.fields["magnitude"]).sum() == count


def test_flagged_stations_and_instruments_are_rejected(tmp_path):
    def station(kind, flag):
        about = {"station_type": kind, "intensity": 5, "intensity_flag": flag, "network": "X"}
        return {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [1, 2]},
            "properties": about,
        }

    stations = [station("macroseismic", ""), station("macroseismic", "T"), station("seismic", "")]
    (tmp_path / "s.json").write_text(
        json.dumps({"type": "FeatureCollection", "features": stations})
    )
    found = read_intensities(tmp_path / "s.json")
    assert (len(found), len(found.rejected)) == (1, 2)

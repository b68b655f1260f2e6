import json
import os
import time

import pytest
from qgis.core import QgsNetworkAccessManager, QgsProcessingException

from macroseis.tests.layers import column, opened, rows
from macroseis.tests.server import INGV, USGS, Server

NORCIA = "20161030_0640_000"


@pytest.fixture
def server(qgis, outside, monkeypatch, tmp_path):
    from macroseis.processing.network import client

    monkeypatch.setattr(client, "SPACING_S", 0)
    monkeypatch.setattr(client, "FIRST_RETRY_S", 0.01)
    monkeypatch.setattr(client, "cache_folder", lambda: tmp_path / "cache")
    playing = Server(outside)
    yield playing
    playing.stop()
    assert playing.unknown == []


@pytest.fixture
def download(run, server):
    def go(service="asmi", key=NORCIA, **values):
        outputs = "ORIGINS", "RUPTURES", "REJECTED"
        return run(
            "downloadintensities",
            *outputs,
            SERVICE=service,
            EVENT_ID=key,
            SERVICE_URL=server.url,
            **values,
        )

    return go


def test_a_search_pages_to_the_end_and_keeps_partial_dates(run, server):
    asked = {
        "EXTENT": "-10,4,35,44 [EPSG:4326]",
        "START": "1000",
        "END": "1884-02",
        "MIN_MAGNITUDE": 5,
    }
    found = rows(run("findearthquakes", SERVICE="ahead", SERVICE_URL=server.url, **asked)["OUTPUT"])
    assert [row["date"] for row in found] == [str(1000 + k) for k in range(250)]
    assert [query["offset"] for _, query in server.asked] == ["1", "101", "201"]
    query = server.asked[0][1]
    assert (query["endtime"], query["minlongitude"]) == ("1884-02-29T23:59:59", "-10.0")


def test_the_usgs_and_emsc_list_their_earthquakes(run, server):
    (row,) = rows(run("findearthquakes", SERVICE="usgs", SERVICE_URL=server.url)["OUTPUT"])
    assert (row["event_id"], row["date"], row["reports"]) == ("ci3144585", "1994-01-17", 10128)
    for least, count in ((4, 1), (5, 0)):
        found = run("findearthquakes", SERVICE="emsc", SERVICE_URL=server.url, MIN_MAGNITUDE=least)
        assert found["OUTPUT"].featureCount() == count


@pytest.mark.parametrize(
    "service, key", [("asmi", NORCIA), ("usgs", "ci3144585"), ("emsc", "20201230_0000049")]
)
def test_each_service_gives_points_that_locate_with_their_credit(run, download, service, key):
    found = download(service, key)
    assert (
        set(column(found["OUTPUT"], "event_id"))
        == set(column(found["ORIGINS"], "event_id"))
        == {key}
    )
    centre = run("locate", POINTS=found["OUTPUT"])["CENTRE"]
    credit = centre.metadata().abstract()
    assert "Retrieved 2" in credit
    assert 4 < rows(centre)[0]["mi"] < 7
    if service == "asmi":
        assert found["OUTPUT"].featureCount() == 379
        assert "Rossi" in credit
    elif service == "usgs":
        assert max(column(found["OUTPUT"], "nresp")) > 10
        assert column(found["RUPTURES"], "event_id") == [key]
    else:
        assert sum(column(found["OUTPUT"], "nresp")) + found["REJECTED"].featureCount() == 22557
        assert found["OUTPUT"].featureCount() < 3000


@pytest.mark.parametrize(
    "script, message",
    [
        ([(204, b"")], "has nothing"),
        ([(200, b"")], "empty reply"),
        ([(409, b"Error 409: Conflict")], "was deleted"),
        ([(200, b"<quakeml><event", {"Content-Length": 5000})], "cut off"),
        ([(200, b"<quakeml><event")], "XML is broken"),
        ([(200, b"<!DOCTYPE html><html>Log in</html>")], "web page"),
        ([(503, b"")] * 4, "down or busy"),
        ([(200, b"x", {"Content-Length": 10**9})], "limit of 100 MB"),
        ([(302, b"", {"Location": "file:///simulated.xml"})], "is not followed"),
        ([(302, b"", {"Location": "/again"})] * 6, "status 302"),
        ([1.0], "was silent"),
    ],
)
def test_a_failure_is_told_plainly_and_writes_nothing(download, server, tmp_path, script, message):
    server.script = list(script)
    with pytest.raises(QgsProcessingException, match=message):
        download(OUTPUT=tmp_path / "points.gpkg", TIMEOUT_S=0.4)
    assert not (tmp_path / "points.gpkg").exists()
    assert download(REFRESH=message == "has nothing")["OUTPUT"].featureCount() == 379


def test_an_empty_answer_is_still_empty_from_the_cache(download, server):
    server.script = [(204, b"")]
    for _ in range(2):
        with pytest.raises(QgsProcessingException, match="has nothing"):
            download()


def test_it_retries_and_one_failure_stops_nothing(download, server):
    server.script = [(429, b"", {"Retry-After": 0}), (500, b"")]
    found = download(key=f"{NORCIA}, x&limit=1#y")
    assert found["OUTPUT"].featureCount() == 379
    assert column(found["REJECTED"], "file") == ["x&limit=1#y"]
    assert server.asked[-1][1] == {"eventid": "x&limit=1#y", "includemdps": "true"}


def test_a_reply_cannot_point_at_a_file_or_change_on_the_way(download, server):
    for change, message in (
        ({"url": "file:///simulated.json"}, "not followed"),
        ({"length": 5}, "cut short"),
    ):
        detail = server.detail()
        detail["properties"]["products"]["dyfi"][0]["contents"]["dyfi_geo_1km.geojson"].update(
            change
        )
        server.script = [(200, json.dumps(detail).encode())]
        with pytest.raises(QgsProcessingException, match=message):
            download("usgs", "ci3144585", REFRESH=True)
    assert server.asked[0][0] == server.asked[1][0] == USGS


def test_a_rerun_works_offline_and_keeps_the_day_of_retrieval(download, server, tmp_path):
    download()
    server.stop()
    for file in (tmp_path / "cache").iterdir():
        os.utime(file, (1e9 + 4e4,) * 2)
    found = download()
    assert "Retrieved 2001-09-" in opened(found["OUTPUT"]).metadata().abstract()
    with pytest.raises(QgsProcessingException, match="Cannot reach 127"):
        download(key="other")


def test_one_command_checks_every_service(server, capsys):
    from macroseis.standalone.commands import check_services

    check_services(server.url)
    assert capsys.readouterr().out.count(" rows") == 8


def test_a_day_of_emsc_takes_one_request(run, server):
    run(
        "findearthquakes",
        SERVICE="emsc",
        START="2020-12-30",
        END="2020-12-30",
        SERVICE_URL=server.url,
    )
    assert len(server.asked) == 1
    assert server.asked[0][1]["end"].startswith("2020-12-3")


def test_the_time_out_is_ours_and_not_that_of_qgis(download, server):
    def late(handler):
        time.sleep(0.8)
        server.script.append(server.answer(INGV, {"eventid": "simulated"}))
        handler.do_GET()

    server.script.append(late)
    usual = QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(200)
    try:
        found = download(key="simulated", TIMEOUT_S=5)
    finally:
        QgsNetworkAccessManager.setTimeout(usual)
    assert (len(rows(found["OUTPUT"])), len(server.asked)) == (1, 2)


def test_a_reply_that_trickles_meets_a_deadline(download, server):
    def trickle(handler):
        handler.send_response(200)
        handler.end_headers()
        for _ in range(100):
            handler.wfile.write(b" ")
            time.sleep(0.2)

    server.script.extend([trickle] * 5)
    with pytest.raises(QgsProcessingException, match="too slowly"):
        download(TIMEOUT_S=1)


def test_a_malformed_redirect_gets_a_message(download, server):
    server.script.append((302, b"", {"Location": "http://[broken"}))
    with pytest.raises(QgsProcessingException, match="is not followed"):
        download()


def test_an_empty_file_of_cells_gives_way_to_the_next(download, server, monkeypatch):
    files = server.files()
    files["dyfi_geo_10km.geojson"] = files["dyfi_geo_1km.geojson"]
    files["dyfi_geo_1km.geojson"] = b'{"type": "FeatureCollection", "features": []}'
    monkeypatch.setattr(server, "files", lambda: files)
    assert len(rows(download("usgs", "ci3144585")["OUTPUT"])) > 10


def test_json_that_would_not_fit_in_memory_is_refused(run, server):
    server.script.append((200, b'{"features":[' + b"[]," * 30_000_000 + b"[]]}"))
    with pytest.raises(QgsProcessingException, match="would not fit in memory"):
        run("findearthquakes", SERVICE="usgs", SERVICE_URL=server.url)

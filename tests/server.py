"""A server on loopback that plays the services. What it makes up is simulated."""

import base64
import hashlib
import json
import re
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

INGV, USGS, EMSC = (
    "/services/macroseismic/query",
    "/fdsnws/event/1/query",
    "/testimonies-ws/api/search",
)
_FDSN = "starttime endtime minlatitude maxlatitude minlongitude maxlongitude minmagnitude orderby"
_KNOWN = {
    USGS: f"{_FDSN} limit offset format eventid producttype".split(),
    EMSC: [
        "eventid",
        "format",
        "minlat",
        "maxlat",
        "minlon",
        "maxlon",
        "starttime",
        "end",
        "limit",
        "offset",
        "unids",
        "includeTestimonies",
    ],
}


_SIMULATED_POINT = (
    b"<quakeml><mdp><place><referenceLatitude><value>39</value></referenceLatitude>"
    b"<referenceLongitude><value>-8</value></referenceLongitude></place><intensity>"
    b"<expectedIntensity><class>6</class></expectedIntensity></intensity></mdp></quakeml>"
)


def simulated_quakeml(numbers):
    events = "".join(
        f'<event publicID="quakeml:simulated/event/s{k}"><origin><compositeTime><year><value>'
        f"{1000 + k}</value></year></compositeTime><latitude><value>39</value></latitude>"
        "<longitude><value>-8</value></longitude></origin></event>"
        for k in numbers
    )
    return f"<quakeml><eventParameters>{events}</eventParameters></quakeml>".encode()


class Server(ThreadingHTTPServer):
    """``script`` holds replies to give first: (status, body, headers), or seconds of silence.

    One that is a function is given the handler, and answers as it likes.
    """

    daemon_threads = True

    def __init__(self, outside=None):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.outside, self.script, self.asked, self.unknown = outside, [], [], []
        self.url = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        self.shutdown()
        self.server_close()

    def handle_error(self, request, client_address):
        """A client that hangs up is what some tests are about."""

    def recorded(self, name):
        return (self.outside / name).read_bytes()

    def files(self):
        return {
            "dyfi_geo_1km.geojson": self.recorded("services/usgs/dyfi_geo_1km.geojson"),
            "rupture.json": self.recorded("strong-catalogue/ruptures/19950117_M6.9_Kobe.json"),
        }

    def detail(self):
        """The one recorded detail, joined to the files that were recorded of other earthquakes."""
        found = json.loads(self.recorded("services/usgs/detail_ci3144585_search_id_0.json"))
        products, files = found["properties"]["products"], self.files()
        for version in products["dyfi"] + products["shakemap"]:
            for name, about in version["contents"].items():
                if body := files.get(name.rpartition("/")[2]):
                    digest = base64.b64encode(hashlib.sha256(body).digest()).decode()
                    about.update(length=len(body), sha256=digest)
        return found

    def answer(self, path, query):
        known = _KNOWN.get(path, ())
        if path == INGV and self.outside:
            described = self.recorded("services/ingv/macro.wadl").decode()
            known = re.findall(r'<param [^>]*name="(\w+)"', described)
        self.unknown += [name for name in query if name not in known]
        key = query.get("eventid")
        if key == "simulated":
            return 200, _SIMULATED_POINT
        if path == INGV and key:
            real = self.outside and key[:8] in ("20161030", "17551101")
            return (200, self.recorded("norcia/macro.xml")) if real else (204, b"")
        if path == INGV:
            start = int(query.get("offset", 1)) - 1
            numbers = range(250 if self.outside else 3)[
                start : start + min(int(query.get("limit", 100)), 100)
            ]
            return (200, simulated_quakeml(numbers)) if numbers else (204, b"")
        if path == USGS and key:
            return (
                (200, json.dumps(self.detail()).encode())
                if key == "ci3144585"
                else (404, b"Error 404: Not Found")
            )
        if path == USGS:
            return 200, self.recorded("services/usgs/search_search_0.json")
        if path == EMSC and "unids" in query:
            return 200, self.recorded("services/emsc/testimonies.zip")
        if path == EMSC:
            row = {
                "ev_unid": "20201230_0000049",
                "ev_event_time": "2020-12-30T05:15:04",
                "ev_region": "simulated",
            }
            return 200, json.dumps(
                [{**row, "ev_longitude": 16.2, "ev_latitude": 45.4, "ev_mag_value": 4.8}]
            ).encode()
        return 200, self.files()[path.rpartition("/")[2]]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        parts, server = urlsplit(self.path), self.server
        query = dict(parse_qsl(parts.query))
        server.asked.append((parts.path, query))
        reply = server.script.pop(0) if server.script else server.answer(parts.path, query)
        if isinstance(reply, float):
            time.sleep(reply)
            return
        if callable(reply):
            reply(self)
            return
        status, body, *more = reply
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **dict(*more)}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass

"""A WFS on loopback, of 60 simulated reports. It prints its port.

At /whole it sends them all. At /capped it sends 25 and has no paging; at /broken its second page
fails.
"""

import math
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlparse

COUNT, PAGE = 60, 25
SPACES = (
    'xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:ows="http://www.opengis.net/ows/1.1" '
    'xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsd="http://www.w3.org/2001/XMLSchema" '
    'xmlns:my="http://my"'
)
CRS = "urn:ogc:def:crs:EPSG::4326"
PAGING = f"""<ows:OperationsMetadata><ows:Operation name="GetFeature">
<ows:Constraint name="CountDefault"><ows:DefaultValue>{PAGE}</ows:DefaultValue></ows:Constraint>
</ows:Operation><ows:Constraint name="ImplementsResultPaging">
<ows:DefaultValue>TRUE</ows:DefaultValue></ows:Constraint></ows:OperationsMetadata>"""
TYPES = f"""<wfs:FeatureTypeList><wfs:FeatureType><wfs:Name>my:felt</wfs:Name>
<wfs:DefaultCRS>{CRS}</wfs:DefaultCRS><ows:WGS84BoundingBox>
<ows:LowerCorner>-6 36</ows:LowerCorner><ows:UpperCorner>0 41</ows:UpperCorner>
</ows:WGS84BoundingBox></wfs:FeatureType></wfs:FeatureTypeList>"""
SCHEMA = f"""<xsd:schema {SPACES} elementFormDefault="qualified" targetNamespace="http://my">
<xsd:complexType name="feltType"><xsd:complexContent><xsd:extension base="gml:AbstractFeatureType">
<xsd:sequence><xsd:element name="intensity" type="xsd:double"/>
<xsd:element name="geom" type="gml:PointPropertyType"/></xsd:sequence>
</xsd:extension></xsd:complexContent></xsd:complexType>
<xsd:element name="felt" substitutionGroup="gml:AbstractFeature" type="my:feltType"/>
</xsd:schema>"""


def member(k):
    away = 0.05 + k / 50
    place = f"{38.2 + away * math.sin(k)} {-3.4 + away * math.cos(k)}"
    return (
        f'<wfs:member><my:felt gml:id="felt.{k}"><my:intensity>{8 - k // 13}</my:intensity>'
        f'<my:geom><gml:Point srsName="{CRS}" gml:id="g{k}"><gml:pos>{place}</gml:pos></gml:Point>'
        "</my:geom></my:felt></wfs:member>"
    )


def reply(path, query):
    if query.get("REQUEST") == "GetCapabilities":
        body = (PAGING if path == "/broken" else "") + TYPES
        return 200, f'<wfs:WFS_Capabilities version="2.0.0" {SPACES}>{body}</wfs:WFS_Capabilities>'
    if query.get("REQUEST") == "DescribeFeatureType":
        return 200, SCHEMA
    if int(query.get("STARTINDEX", 0)):
        return 503, "busy"
    most = 0 if query.get("RESULTTYPE") == "hits" else COUNT if path == "/whole" else PAGE
    count = min(int(query.get("COUNT", COUNT)), most)
    head = f'<wfs:FeatureCollection {SPACES} numberMatched="{COUNT}" numberReturned="{count}">'
    return 200, head + "".join(map(member, range(count))) + "</wfs:FeatureCollection>"


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def do_GET(self):
        asked = urlparse(self.path)
        status, body = reply(asked.path, {k.upper(): v for k, v in parse_qsl(asked.query)})
        self.send_response(status)
        self.send_header("Content-Type", "text/xml")
        self.send_header("Content-Length", str(len(body.encode())))
        self.end_headers()
        self.wfile.write(body.encode())


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    print(server.server_port, flush=True)
    server.serve_forever()

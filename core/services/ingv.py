"""AHEAD and ASMI, which speak macroseismic QuakeML."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.messages import say
from ..readers.events import read_events
from ..readers.formats.decoding import decode
from ..readers.formats.markup import Node, parse_xml
from ..readers.formats.quakeml import short_id
from ..readers.intensities import read_intensities
from .protocol import (
    Download,
    Fetch,
    Listed,
    NoDataError,
    Search,
    ServiceError,
    address,
    from_file,
    paged,
)

_PAGE, _DEFAULT_PAGE = 1000, 100
_PATH = "/services/macroseismic/query"


@dataclass(frozen=True)
class Ingv:
    title: str
    host: str
    credit: str
    example: str

    def find(self, search: Search, fetch: Fetch) -> list[Listed]:
        found = []
        for values in search.fdsn():

            def page(seen: int, values: dict[str, object] = values) -> tuple[list[Listed], int]:
                return fetch(
                    address(self.host + _PATH, {**values, "limit": _PAGE, "offset": seen + 1}),
                    _events,
                )

            found += paged(page, _DEFAULT_PAGE)
        return found

    def download(self, key: str, fetch: Fetch) -> Download:
        return fetch(address(self.host + _PATH, {"eventid": key, "includemdps": "true"}), _points)


def _root(body: bytes) -> Node:
    root = from_file(body, "reply.xml", lambda path: parse_xml(decode(path.read_bytes())[0]))
    if root.tag != "quakeml":
        raise ServiceError(say("The reply is not QuakeML.", remedy="Try again later."))
    return root


def _events(body: bytes) -> tuple[list[Listed], int]:
    root = _root(body)
    if not (count := len(list(root.all("event")))):
        return [], 0
    sets = {node["publicid"]: node.text_at("mdpcount") for node in root.all("mdpset")}
    reports = {
        short_id(node.text_at("eventreference")): sets.get(node.text_at("preferredmdpsetid"), "")
        for node in root.all("macroseismicevent")
    }
    nan, rows = float("nan"), {}
    for event in root.all("event"):  # one with no epicentre still has its row
        key = short_id(event["publicid"])
        rows[key] = Listed(
            key, nan, nan, nan, None, nan, None, event.text_at("description", "text")
        )
    if any(root.all("latitude")):
        table = from_file(body, "reply.xml", read_events)
        for k, key in enumerate(table.fields["event_id"]):
            own = {
                name: values[k] for name, values in table.fields.items() if name in Listed._fields
            }
            rows[key] = rows.get(key, next(iter(rows.values())))._replace(
                lon=table.lon[k], lat=table.lat[k], **own
            )
    listed = [
        row._replace(reports=int(n)) if (n := reports.get(key, "")).isdigit() else row
        for key, row in rows.items()
    ]
    return listed, count


def _points(body: bytes) -> Download:
    root = _root(body)
    if not any(root.all("mdp")):
        raise NoDataError(say("The service has no intensity points for it."))
    return Download(from_file(body, "reply.xml", read_intensities), _studies(root))


def _studies(root: Node) -> list[str]:
    """The citation of each study that a preferred set of points comes from."""
    preferred = {node.text_at("preferredmdpsetid") for node in root.all("macroseismicevent")}
    sets = [node for node in root.all("mdpset") if node["publicid"] in preferred]
    cited = {
        node["identifier"]: node.text_at("bibliographiccitation") or node.text_at("title")
        for node in root.all("literaturesource")
    }
    keys = dict.fromkeys(node.text_at("literaturesourcemdpsetreference") for node in sets)
    return [f"Study: {cited.get(key) or short_id(key)}" for key in keys if key]

"""One request, through QGIS's network manager, so that the user's proxy and certificates apply."""

from __future__ import annotations

import time
from typing import Any, Callable, NamedTuple

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.base.messages import say
from ...core.services.protocol import ServiceError, UnreachableError

MOST_MB = 100
_POLL_MS = 50
_PATIENCES, _SLOWEST = 3, 10_000  # a whole reply may take so many, and a second for so many bytes


class Reply(NamedTuple):
    """``whole`` is false if the connection ended before the body did."""

    status: int
    body: bytes
    location: str
    retry_after: str
    whole: bool


def wait(done: Callable[[], bool], signal: Any = None) -> None:
    """Keep Qt's events going until something is true. What ``done`` raises passes on."""
    loop, timer = QEventLoop(), QTimer()
    timer.timeout.connect(loop.quit)
    if signal is not None:
        signal.connect(loop.quit)
    timer.start(_POLL_MS)
    while not done():
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)


def request(url: str, patience_s: float, progress: Callable[[float], None]) -> Reply:
    """GET an address, following no redirection. ``progress`` may raise, to cancel."""
    asked, key = QNetworkRequest(QUrl.fromEncoded(url.encode())), QNetworkRequest.Attribute
    asked.setAttribute(
        key.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy
    )
    asked.setAttribute(
        key.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork
    )
    asked.setAttribute(key.CacheSaveControlAttribute, False)
    reply = QgsNetworkAccessManager.instance().get(asked)
    body = bytearray()
    begun = time.monotonic()
    heard = [begun]
    for timer in reply.findChildren(QTimer):  # QGIS's own time-out, which would cut ours short
        timer.timeout.disconnect()
    host = asked.url().host()

    def header(name: bytes) -> str:
        return bytes(reply.rawHeader(name)).decode("latin-1").strip()

    def done() -> bool:
        if more := bytes(reply.readAll()):
            body.extend(more)
            heard[0] = time.monotonic()
        length = int(header(b"Content-Length")) if header(b"Content-Length").isdigit() else 0
        progress(min(len(body) / length, 1) if length else 0)
        if max(len(body), length) > MOST_MB * 1e6:
            raise ServiceError(
                say(
                    "The reply is over the limit of {most_mb} MB.",
                    remedy="Narrow the request.",
                    most_mb=MOST_MB,
                )
            )
        if not reply.isFinished() and time.monotonic() - heard[0] > patience_s:
            raise UnreachableError(
                say(
                    "{host} was silent for {patience_s:g} s.",
                    remedy="Try again later, or raise {TIMEOUT_S}.",
                    host=host,
                    patience_s=patience_s,
                )
            )
        if (
            not reply.isFinished()
            and time.monotonic() - begun > _PATIENCES * patience_s + len(body) / _SLOWEST
        ):
            raise UnreachableError(
                say(
                    "{host} is sending its reply too slowly for it ever to end.",
                    remedy="Try again later, or raise {TIMEOUT_S}.",
                    host=host,
                )
            )
        return bool(reply.isFinished())

    try:
        wait(done, reply.finished)
        status = reply.attribute(key.HttpStatusCodeAttribute)
        if not isinstance(status, int):
            raise UnreachableError(
                say(
                    "Cannot reach {host} ({cause}).",
                    remedy="Check the network, and the proxy under Settings ▸ Options ▸ Network.",
                    host=host,
                    cause=reply.errorString(),
                )
            )
        whole = status >= 300 or reply.error() == QNetworkReply.NetworkError.NoError
        return Reply(status, bytes(body), header(b"Location"), header(b"Retry-After"), whole)
    finally:
        reply.abort()
        reply.deleteLater()

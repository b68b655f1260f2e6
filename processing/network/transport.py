"""One request, through QGIS's network manager, so that the user's proxy and certificates apply.

A request needs an event loop, and a worker must never run one. So each has a thread of its own,
which makes, uses and frees its Qt objects, while the caller waits. QGIS's blocking request does not
serve: it runs its loop in the worker, and it follows a redirection to anywhere, a file included.
"""

from __future__ import annotations

import time
from concurrent.futures import Future
from typing import Any, NamedTuple

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QThread, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.base.errors import CancelledError
from ...core.base.messages import say
from ...core.base.progress import Progress
from ...core.services.protocol import ServiceError, UnreachableError
from ..threads import pause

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


def request(url: str, patience_s: float, progress: Progress) -> Reply:
    """GET an address, following no redirection. ``progress`` may raise, to cancel."""
    download = _Download(url, patience_s)
    download.start()
    try:
        while not download.outcome.done():
            progress(download.fraction)
            pause()
    finally:
        download.is_unwanted = True
        while not download.wait(0):
            pause()
        outcome = download.outcome
        del download  # here, and not when the traceback of a failure is collected
    return outcome.result()


def _uncached(url: str) -> QNetworkRequest:
    asked, key = QNetworkRequest(QUrl.fromEncoded(url.encode())), QNetworkRequest.Attribute
    asked.setAttribute(
        key.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy
    )
    asked.setAttribute(
        key.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork
    )
    asked.setAttribute(key.CacheSaveControlAttribute, False)
    return asked


def _header(reply: Any, name: bytes) -> str:
    return bytes(reply.rawHeader(name)).decode("latin-1").strip()


class _Download(QThread):
    def __init__(self, url: str, patience_s: float) -> None:
        super().__init__()
        self.outcome: Future[Reply] = Future()
        self.fraction = 0.0
        self.is_unwanted = False
        self._url, self._host, self._patience_s = url, QUrl(url).host(), patience_s

    def run(self) -> None:
        try:
            self.outcome.set_result(self._fetch())
        except Exception as error:  # its traceback would hold this thread's objects
            self.outcome.set_exception(error.with_traceback(None))

    def _fetch(self) -> Reply:
        reply = QgsNetworkAccessManager.instance().get(_uncached(self._url))
        try:
            for timer in reply.findChildren(QTimer):  # QGIS's time-out would cut ours short
                timer.timeout.disconnect()
            body = self._receive(reply)
            status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
            if not isinstance(status, int):
                raise UnreachableError.saying(
                    "Cannot reach {host} ({cause}).",
                    remedy="Check the network, and the proxy under Settings ▸ Options ▸ Network.",
                    host=self._host,
                    cause=reply.errorString(),
                )
            whole = status >= 300 or reply.error() == QNetworkReply.NetworkError.NoError
            location, retry_after = _header(reply, b"Location"), _header(reply, b"Retry-After")
            return Reply(status, body, location, retry_after, whole)
        finally:
            reply.abort()
            reply.deleteLater()

    def _receive(self, reply: Any) -> bytes:
        loop, timer, body = QEventLoop(), QTimer(), bytearray()
        timer.timeout.connect(loop.quit)
        reply.finished.connect(loop.quit)
        timer.start(_POLL_MS)
        begun = last_heard = time.monotonic()
        while not self.is_unwanted:
            if more := bytes(reply.readAll()):
                body.extend(more)
                last_heard = time.monotonic()
            stated = _header(reply, b"Content-Length")
            length = int(stated) if stated.isdigit() else 0
            self.fraction = min(len(body) / length, 1) if length else 0
            if max(len(body), length) > MOST_MB * 1e6:
                raise ServiceError(
                    say(
                        "The reply is over the limit of {most_mb} MB.",
                        remedy="Narrow the request.",
                        most_mb=MOST_MB,
                    )
                )
            if reply.isFinished():
                return bytes(body)
            self._require_life(begun, last_heard, len(body))
            loop.exec()
        raise CancelledError

    def _require_life(self, begun: float, last_heard: float, received: int) -> None:
        if time.monotonic() - last_heard > self._patience_s:
            raise UnreachableError.saying(
                "{host} was silent for {patience_s:g} s.",
                remedy="Try again later, or raise {TIMEOUT_S}.",
                host=self._host,
                patience_s=self._patience_s,
            )
        if time.monotonic() - begun > _PATIENCES * self._patience_s + received / _SLOWEST:
            raise UnreachableError.saying(
                "{host} is sending its reply too slowly for it ever to end.",
                remedy="Try again later, or raise {TIMEOUT_S}.",
                host=self._host,
            )

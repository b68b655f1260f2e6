"""Polite requests to one service, with retries, and a cache that lets a rerun work offline."""

from __future__ import annotations

import hashlib
import re
import time
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Callable
from urllib.parse import urljoin, urlsplit

from qgis.core import QgsApplication

from ...core.base.errors import InputError
from ...core.base.files import replacing
from ...core.base.messages import joined, say
from ...core.base.progress import Progress
from ...core.services.directory import SERVICES
from ...core.services.protocol import NoDataError, Parsed, ServiceError, UnreachableError
from .. import parameters as p
from ..job import Job
from ..threads import pause
from .transport import MOST_MB, Reply, request

SPACING_S, FIRST_RETRY_S = 0.6, 1.0
_RETRIES, _LONGEST_RETRY_S, _REDIRECTS = 3, 30.0, 5
_FRESH_S = 24 * 3600
_MEANINGS = {
    404: say("It does not know that earthquake.", remedy="Check the id."),
    409: say("It says that the earthquake was deleted."),
}


def cache_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "macroseis", "replies")


def service_parameter() -> p.Parameter:
    about = (
        "ahead: Europe, 1000 to 1899. asmi: Italy, 1000 to 2020. usgs: Did You Feel It?, "
        "worldwide. emsc: witnesses' testimonies, worldwide."
    )
    return p.choice("SERVICE", "Service", about, SERVICES)


def network_parameters() -> list[p.Parameter]:
    again = "By default, a reply that is under a day old is taken from the cache in your profile."
    silent = f"How long the service may stay silent. A reply may have {MOST_MB} MB."
    return p.advanced(
        p.flag("REFRESH", "Ask again, whatever is cached", again),
        p.number("TIMEOUT_S", "Time-out (s)", silent, 60, 0.1, 600),
        p.text("SERVICE_URL", "Another address", "Replaces the scheme and host, as for a mirror."),
    )


def _checked(url: str) -> str:
    try:
        parts = urlsplit(url)
        sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        sound = False
    if not sound:
        raise ServiceError(
            say(
                "'{url}' is not followed: an address must begin with http:// or https://.",
                url=url[:100],
            )
        )
    return url


def _joined(url: str, location: str) -> str:
    try:
        return urljoin(url, location)
    except ValueError:
        return location  # which the check of every address then refuses


class Client:
    """A ``Fetch`` for the job's service. ``days`` are those on which its replies were retrieved.

    While it is ``offline``, it gives only what is cached.
    """

    def __init__(self, job: Job) -> None:
        self._job, self.service = job, SERVICES[job.choice("SERVICE")]
        self._mirror = (
            _checked(job.text("SERVICE_URL")).rstrip("/") if job.given("SERVICE_URL") else ""
        )
        self._last = -SPACING_S
        self.offline = False
        self.days: set[str] = set()
        self.progress: Progress = job.cancel_check

    def credit(self) -> str:
        days = (
            " – ".join(sorted({min(self.days), max(self.days)}))
            if self.days
            else date.today().isoformat()
        )
        mirror = f" ({urlsplit(self._mirror).hostname})" if self._mirror else ""
        return say(
            "Data: {credit}. Retrieved {days}{mirror}.",
            credit=self.service.credit,
            days=days,
            mirror=mirror,
        )

    def __call__(self, url: str, parse: Callable[[bytes], Parsed]) -> Parsed:
        url = self._aimed(url)
        file = cache_folder() / hashlib.sha256(url.encode()).hexdigest()
        age = time.time() - file.stat().st_mtime if file.is_file() else None
        if age is not None and age < _FRESH_S and not self._job.flag("REFRESH"):
            with suppress(OSError, _DamagedError):
                return self._cached(file, parse)
        try:
            body = self._get(url)
        except UnreachableError as error:
            if age is None:
                raise
            self._job.remark(
                say(
                    "{error} Replies from the cache are used instead.",
                    kind="stale_cache",
                    error=error,
                )
            )
            return self._cached(file, parse)
        found = parse(body) if body else None
        with suppress(OSError):  # a cache that cannot be written costs only the rerun
            file.parent.mkdir(parents=True, exist_ok=True)
            with replacing(file) as scratch:
                scratch.write_bytes(body)
        self.days.add(date.today().isoformat())
        if found is None:
            raise NoDataError(
                say("{title} has nothing for this request.", title=self.service.title)
            )
        return found

    def _cached(self, file: Path, parse: Callable[[bytes], Parsed]) -> Parsed:
        if not (body := file.read_bytes()):
            raise NoDataError(
                say("{title} has nothing for this request.", title=self.service.title)
            )
        try:
            found = parse(body)
        except InputError as error:
            raise _DamagedError(
                say("The cached reply is damaged.", remedy="Run it again when online.")
            ) from error
        self.days.add(date.fromtimestamp(file.stat().st_mtime).isoformat())
        return found

    def _aimed(self, url: str) -> str:
        """With a mirror, every address of the service's own host goes there."""
        parts = urlsplit(_checked(url))
        if self._mirror and parts.hostname == urlsplit(self.service.host).hostname:
            return self._mirror + parts._replace(scheme="", netloc="").geturl()
        return url

    def _pause(self, until: float) -> None:
        self._job.cancel_check()
        while time.monotonic() < until:
            pause()
            self._job.cancel_check()

    def _get(self, url: str) -> bytes:
        """The body; empty if the service says that it has nothing."""
        if self.offline:
            raise UnreachableError(
                say(
                    "{title} has stopped answering.",
                    remedy="Try again later.",
                    title=self.service.title,
                )
            )
        tries = hops = 0
        while True:
            self._pause(self._last + SPACING_S)
            try:
                reply = request(url, self._job.number("TIMEOUT_S"), self.progress)
            finally:
                self._last = time.monotonic()
            if 300 <= reply.status < 400 and reply.location and (hops := hops + 1) <= _REDIRECTS:
                url = self._aimed(_joined(url, reply.location))
            elif (reply.status == 429 or reply.status >= 500) and (tries := tries + 1) <= _RETRIES:
                asked = (
                    float(reply.retry_after)
                    if reply.retry_after.isdigit()
                    else FIRST_RETRY_S * 2 ** (tries - 1)
                )
                self._job.info(
                    say(
                        "{title} is busy ({status}); trying again.",
                        title=self.service.title,
                        status=reply.status,
                    )
                )
                self._pause(self._last + min(asked, _LONGEST_RETRY_S))
            else:
                return self._body(reply)

    def _body(self, reply: Reply) -> bytes:
        title = self.service.title
        is_page = re.match(rb"(?is)\s*(<\?xml.{,80})?<(!doctype html|html)", reply.body)
        if reply.status == 204:
            return b""
        if reply.status == 429 or reply.status >= 500:
            raise UnreachableError(
                say(
                    "{title} is down or busy (status {status}).",
                    remedy="Try again later.",
                    title=title,
                    status=reply.status,
                )
            )
        if reply.status != 200:
            said = "" if is_page else " ".join(reply.body[:200].decode("utf-8", "replace").split())
            refusal = say(
                "{title} refused the request (status {status}).", title=title, status=reply.status
            )
            raise ServiceError(joined(filter(None, (refusal, _MEANINGS.get(reply.status), said))))
        if not reply.whole:
            raise ServiceError(
                say("The reply of {title} was cut off.", remedy="Try again.", title=title)
            )
        if is_page:
            raise ServiceError(
                say(
                    "{title} sent a web page instead of data.",
                    remedy="Check any proxy, or try later.",
                    title=title,
                )
            )
        if not reply.body.strip():
            raise ServiceError(
                say("{title} sent an empty reply.", remedy="Try again later.", title=title)
            )
        return reply.body


class _DamagedError(ServiceError):
    """A cached reply that no longer parses."""

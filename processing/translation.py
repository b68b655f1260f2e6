"""Words and numbers in the reader's language: QGIS's own, unless a run asks for another.

The translations are Qt's ``.ts`` files, read as they are: a correction needs no compiling, and two
runs in different threads can speak different languages, which Qt's own translators cannot.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QLocale, QSettings

from ..core.base.errors import MacroseisError
from ..core.base.files import RESOURCES
from ..core.base.messages import Reader, fields_of, plain_number, say
from ..core.readers.formats.markup import parse_xml

ENGLISH, LANGUAGES = "en", ("es", "pt")
_COMMA = str.maketrans({".": ",", ",": "\u00a0"})
_chosen: ContextVar[str] = ContextVar("language", default="")


def file_of(code: str) -> Path:
    return RESOURCES / "i18n" / f"macroseis_{code}.ts"


def read_translations(file: Path) -> dict[str, str]:
    """By their English. An unfinished one is empty."""
    found = {}
    for message in parse_xml(file.read_text("utf-8")).all("message"):
        source, own = next(message.all("source")), next(message.all("translation"))
        found[source.text] = "" if own["type"] else own.text
    return found


def has_same_fields(source: str, text: str) -> bool:
    try:
        return fields_of(source) == fields_of(text)
    except ValueError:
        return False


@cache
def _catalogue(code: str) -> dict[str, str]:
    try:
        return read_translations(file_of(code)) if code in LANGUAGES else {}
    except (MacroseisError, OSError, ValueError, StopIteration) as error:
        from qgis.core import Qgis, QgsMessageLog  # here, so that plots need Qt alone

        text = f"{file_of(code)} cannot be read, so Macroseis speaks English. {error}"
        QgsMessageLog.logMessage(text, "Macroseis", Qgis.MessageLevel.Warning)
        return {}


@cache
def interface_language() -> str:
    locale = str(QSettings().value("locale/userLocale") or QLocale().name())
    return locale[:2] if locale[:2] in LANGUAGES else ENGLISH


def language() -> str:
    return _chosen.get() or interface_language()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Speak a language meanwhile. 'auto' changes nothing."""
    token = _chosen.set(language() if code == "auto" else code)
    try:
        yield
    finally:
        _chosen.reset(token)


def number(value: float, pattern: str = "") -> str:
    """With a decimal comma, and thousands parted by a space, where the language has them."""
    text = plain_number(value, pattern)
    return text if language() == ENGLISH else text.translate(_COMMA)


def decimal_marks(text: str) -> str:
    """A label whose numbers something else has written, such as the ticks of a plot."""
    return text if language() == ENGLISH else re.sub(r"(?<=\d)\.(?=\d)", ",", text)


class Translator(Reader):
    def translate(self, template: str) -> str:
        text = _catalogue(language()).get(template)
        return text if text and has_same_fields(template, text) else template

    def number(self, value: float, pattern: str) -> str:
        return number(value, pattern)


_TRANSLATOR = Translator()


def tr(text: str, /, **figures: Any) -> str:
    """A label; with figures, a template that is filled in."""
    return _TRANSLATOR(say(text, **figures)) if figures else _TRANSLATOR.translate(text)


def retranslated(label: str) -> str:
    """A label that we gave a layer earlier, perhaps in another language. Any other is kept."""
    if label in _catalogue(LANGUAGES[0]):
        return tr(label)
    for code in LANGUAGES:
        for source, text in _catalogue(code).items():
            if text == label:
                return tr(source)
    if ends := re.fullmatch(r"([+−]?[\d.]+) to ([+−]?[\d.]+)", label):
        label = tr("{low} to {high}", low=ends[1], high=ends[2])
    return decimal_marks(label) if ends or not re.search(r"[^\W\d]", label) else label

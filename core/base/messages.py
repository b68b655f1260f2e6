"""The one kind of message: a finding, a warning or a refusal, as a value.

A message is a string, in English, so a script can print it. It also keeps what it was made from,
so that a log, a report and a caption can each word it for their own reader. Nothing parses one.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from string import Formatter
from typing import Any, Callable

_PLURAL = re.compile(r"\[(\w+)\|([^|\]]*)\|([^|\]]*)\]")  # [count|point|points]
SEVERAL = "several_"
"""Begins the kind of a message that stands for like ones about some items of many."""


class Message(str):
    """Made by ``say``.

    In ``template`` and ``remedy``, ``{CELL_KM}`` names a parameter and ``{tool[locate]}`` an
    algorithm; other fields are ``figures``, which may be messages themselves. ``subjects`` are the
    rows or earthquakes that it is about. ``brief`` stands for it in print, where it has such
    details. ``several`` is the template for a ``count`` of like ones. ``source`` is the algorithm
    that gave it.
    """

    kind: str
    template: str
    figures: Mapping[str, Any]
    subjects: tuple[str, ...]
    remedy: str
    brief: Message | None
    several: str
    source: str

    def changed(self, **parts: Any) -> Message:
        return _made({**vars(self), **parts})


def plain_number(value: float, pattern: str) -> str:
    """What rounds to zero has no minus sign.

    >>> plain_number(-0.004, "+.2f"), plain_number(-0.004, ".0%"), plain_number(-0.04, ".2f")
    ('+0.00', '0%', '-0.04')
    """
    text = format(value, pattern)
    return format(abs(value), pattern) if text[:1] == "-" and not text.strip("-0.%") else text


class Reader:
    """Words a message for a script or the command line. Other readers refine this one."""

    in_print = False
    """Whether to leave out remedies, and lists of rows or earthquakes."""

    def translate(self, template: str) -> str:
        return template

    def number(self, value: float, pattern: str) -> str:
        return plain_number(value, pattern)

    def parameter(self, name: str, source: str) -> str:
        return name

    def tool(self, name: str) -> str:
        return f"'{name}'"

    def __call__(self, message: str, source: str = "") -> str:
        """Plain text, whether or not it was a message."""
        if not isinstance(message, Message):
            return message
        if self.in_print and message.brief is not None:
            return self(message.brief)
        return self._fill(vars(message), message.source or source)

    def _fill(self, parts: Mapping[str, Any], source: str) -> str:
        def shown(value: Any) -> Any:
            if isinstance(value, (list, tuple)):
                return parts["figures"].get("between", ", ").join(str(shown(v)) for v in value)
            if isinstance(value, (int, float)):
                return _Lazy(lambda pattern: self.number(value, pattern))
            return self(value, source)

        def field(name: str) -> Any:
            if name in parts["figures"]:
                return shown(parts["figures"][name])
            return _Lazy(self.tool) if name == "tool" else self.parameter(name, source)

        def agreeing(forms: re.Match[str]) -> str:
            return forms[2] if parts["figures"].get(forms[1]) == 1 else forms[3]

        templates = [parts["template"]]
        if parts["remedy"] and not self.in_print:
            templates.append(parts["remedy"])
        return " ".join(
            _PLURAL.sub(agreeing, self.translate(each)).format_map(_Lazy(field))
            for each in templates
        )


class _Lazy:
    """What ``format`` looks into, or formats, by a function."""

    def __init__(self, function: Callable[[str], Any]) -> None:
        self._function = function

    def __getitem__(self, name: str) -> Any:
        return self._function(name)

    def __format__(self, pattern: str) -> str:
        return str(self._function(pattern))

    def __str__(self) -> str:
        return format(self)


_SCRIPT = Reader()


def _made(parts: dict[str, Any]) -> Message:
    message = Message(_SCRIPT._fill(parts, ""))
    vars(message).update(parts)
    return message


def _figure(value: Any) -> Any:
    """Only what can be stored: numbers, text, messages, and lists of those."""
    if isinstance(value, (Message, bool)):
        return value
    if isinstance(value, BaseException):
        return message_of(value)
    if isinstance(value, (list, tuple)):
        return [_figure(item) for item in value]
    if hasattr(value, "tolist"):  # numpy's
        return _figure(value.tolist())
    return value if isinstance(value, (int, float)) else str(value)


def say(
    template: str,
    /,
    *,
    kind: str = "",
    remedy: str = "",
    subjects: Iterable[object] = (),
    brief: Message | None = None,
    several: str = "",
    **figures: Any,
) -> Message:
    """A message. With no ``kind``, its template is its kind.

    >>> found = say("There are {count:,} cells.", remedy="Raise {CELL_KM}.", count=12000)
    >>> found, found.figures
    ('There are 12,000 cells. Raise CELL_KM.', {'count': 12000})
    """
    parts = {
        "kind": kind or template,
        "template": template,
        "figures": {name: _figure(value) for name, value in figures.items()},
        "subjects": tuple(map(str, subjects)),
        "remedy": remedy,
        "brief": brief,
        "several": several,
        "source": "",
    }
    return _made(parts)


def as_message(text: str) -> Message:
    """Plain text becomes a message of no kind."""
    return text if isinstance(text, Message) else say("{text}", text=text).changed(kind="")


def kind_of(text: str) -> str:
    return text.kind if isinstance(text, Message) else ""


def is_of_some(text: str) -> bool:
    """Whether a message is about some earthquakes or files among many."""
    return kind_of(text).startswith(SEVERAL)


def message_of(error: BaseException) -> Message:
    given = error.args[0] if len(error.args) == 1 else None
    return as_message(given if isinstance(given, Message) else str(error))


def term(text: str) -> Message:
    """A word from a table, as a figure that a reader may translate. Any text is safe."""
    return say(text.replace("{", "{{").replace("}", "}}"))


def option(name: str) -> Message:
    """The name of a parameter, as a figure."""
    return say("{" + name + "}")


def joined(items: Iterable[object], between: str = " ") -> Message:
    return say("{items}", items=list(items), between=between)


def listing(items: Iterable[object], most: int = 8) -> Message:
    """The first few items, for a message. All of them are its subjects.

    >>> listing(range(5), most=3)
    '0, 1, 2 and 2 more'
    """
    texts = [item if isinstance(item, Message) else str(item) for item in items]
    if len(texts) <= most:
        return say("{items}", items=texts, subjects=texts)
    rest = len(texts) - most
    return say("{items} and {rest:,} more", items=texts[:most], rest=rest, subjects=texts)


def merged(warnings: Mapping[str, Sequence[str]], what: str) -> list[str]:
    """Named items' warnings, with those of one kind made one. ``what`` says what the items are.

    >>> few = [say("Only {n} points.", n=n, several="{count} have few points.") for n in (3, 4)]
    >>> merged({"a": few[:1], "b": few[1:]}, "earthquakes")
    ['2 have few points. They are: a, b.']
    """
    if len(warnings) == 1:
        return list(*warnings.values())
    alike: dict[str, dict[str, Message]] = {}
    for name, texts in warnings.items():
        for message in map(as_message, texts):
            alike.setdefault(message.kind or message, {}).setdefault(name, message)
    return [_as_one(messages, what) for messages in alike.values()]


def _as_one(messages: Mapping[str, Message], what: str) -> Message:
    (name, first), count, names = next(iter(messages.items())), len(messages), listing(messages, 4)
    if count == 1:
        whole = say("{name}: {message}", name=name, message=first) if name else first
    elif first.several:
        brief = say(first.several, **{**first.figures, "count": count})
        whole = say("{message} They are: {names}.", message=brief, names=names, brief=brief)
    elif len(set(messages.values())) == 1:
        whole = say(
            "{count:,} {what} ({names}): {message}",
            brief=say("For {count:,} {what}: {message}", count=count, what=what, message=first),
            count=count,
            what=what,
            names=names,
            message=first,
        )
    else:
        whole = say(
            "{count:,} {what} ({names}); for the first: {message}",
            count=count,
            what=what,
            names=names,
            message=first,
        )
    kind = SEVERAL + (first.kind if count > 1 else "one")
    return whole.changed(kind=kind, subjects=tuple(messages))


def to_record(value: Any) -> Any:
    """A message as what JSON can hold."""
    if isinstance(value, Message):
        parts = {name: to_record(part) for name, part in vars(value).items() if part}
        return {**parts, "figures": {k: to_record(v) for k, v in value.figures.items()}}
    return [to_record(item) for item in value] if isinstance(value, (list, tuple)) else value


@cache
def fields_of(template: str) -> frozenset[tuple[str, str]]:
    """The name and the format of each field."""
    parsed = Formatter().parse(template)
    return frozenset((name, pattern or "") for _, name, pattern, _ in parsed if name is not None)


def from_record(record: Any) -> Any:
    """The reverse of ``to_record``. One that was edited by hand may raise ValueError."""
    if isinstance(record, list):
        return [from_record(item) for item in record]
    if not isinstance(record, dict):
        return record
    try:
        parts = {**vars(say("")), **record, "subjects": tuple(record.get("subjects", ()))}
        parts["figures"] = {name: from_record(v) for name, v in record["figures"].items()}
        parts["brief"] = from_record(parts["brief"])
        for name, pattern in fields_of(parts["template"] + parts["remedy"] + parts["several"]):
            if "." in name or len(pattern) > 5:  # a stored template only fills in its figures
                raise ValueError(name)
        return _made(parts)
    except (KeyError, TypeError, AttributeError, IndexError) as error:
        raise ValueError("not the record of a message") from error

"""What a run says as it goes, and keeps for its tables, reports and figures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

from ..base.errors import InputError, MacroseisError
from ..base.messages import Message, kind_of, listing, merged, option, say
from ..base.progress import Progress, part, silent
from .books import Books
from .provenance import Provenance
from .table import Table

EARTHQUAKES = say("earthquakes")


class Listener:
    """Hears each line of a log. This one does nothing with them."""

    words: Callable[[str], str] = str
    """Puts a message as the text of a cell, in the reader's language."""

    def hear(self, message: str, is_warning: bool) -> None:
        pass


class Log:
    """``source`` is the algorithm whose options its messages name.

    ``titles`` has what to call each earthquake, by its id, and ``results`` the plain figures.
    """

    def __init__(self, listener: Listener, source: str = "", progress: Progress = silent) -> None:
        self.listener, self.source, self.report = listener, source, progress
        self.provenance = Provenance()
        self.books = Books()
        self.titles: dict[str, str] = {}
        self.results: dict[str, Any] = {}
        self._concluded: list[str] = []

    def info(self, *messages: str) -> None:
        for message in messages:
            self.listener.hear(self.own(message), False)

    def alert(self, message: str) -> None:
        """Warn in the log alone, of what has no bearing on the results."""
        self.listener.hear(self.own(message), True)

    def own(self, message: str) -> str:
        """A message that remembers this algorithm, for those that inherit it."""
        if isinstance(message, Message) and not message.source:
            return message.changed(source=self.source)
        return message

    def conclude(self, message: str) -> None:
        """Log a finding, and keep it for captions in place of any inherited one of its kind."""
        self.info(message)
        self._keep_finding(self.own(message))

    def _keep_finding(self, message: str) -> None:
        kind, findings = kind_of(message), self.provenance.findings
        findings[:] = [other for other in findings if not kind or kind_of(other) != kind]
        findings.append(message)
        self._concluded.append(message)

    def explain(self, message: str) -> None:
        """Log a choice that was made for the user, and keep it for reports."""
        self.info(message)
        self.provenance.choices.append(self.own(message))

    def warn(self, *messages: str) -> None:
        """Log what bears on the result. It travels with the outputs, to reports and captions."""
        self._keep(self.provenance.warnings, messages)

    def remark(self, *messages: str) -> None:
        """Warn of rows or fields that were left out. These travel too, behind the warnings."""
        self._keep(self.provenance.remarks, messages)

    def record(self, *messages: str) -> None:
        """Log how the input was understood. That travels with the remarks, and is no warning."""
        remarks = self.provenance.remarks
        remarks += [message for message in map(self.own, messages) if message not in remarks]
        self.info(*messages)

    def _keep(self, kept: list[str], messages: Sequence[str]) -> None:
        for message in map(self.own, messages):
            if message not in kept:
                kept.append(message)
                self.alert(message)

    def warn_each(self, warnings: Mapping[str, Sequence[str]], what: str = EARTHQUAKES) -> None:
        """Each item's warnings, by its name. Those of one kind become one."""
        titled = dict(zip(map(self.title, warnings), warnings.values()))
        self.warn(*merged(titled if len(titled) == len(warnings) else warnings, what))

    def adopt(self, other: Log) -> None:
        """Take on all that was said of something that this run builds on."""
        self.provenance.inherit(other.provenance)
        for finding in other._concluded:
            self._keep_finding(finding)

    def title(self, key: str) -> str:
        """An earthquake by its name and date, where those are known."""
        return self.titles.get(key, key)

    def cancel_check(self, fraction: float = 0.0) -> None:
        """The callback for a step that does not move the progress bar."""
        self.report(0)

    def progress(self, start: float, end: float) -> Progress:
        """The callback for a step from ``start`` to ``end`` per cent."""
        return part(self.report, start / 100, end / 100)

    def wish(self, name: str) -> tuple[str | None, str]:
        """The field that an option names (None if it is left out), and the option's default."""
        raise NotImplementedError

    def chosen(self, name: str) -> bool:
        """Whether an option's value is the user's own. Dialogs and models pass defaults on too."""
        raise NotImplementedError

    def refuse_without(self, needed: str, *names: str) -> None:
        """Refuse any of some options that was set, since they do nothing without another."""
        for name in filter(self.chosen, names):
            raise InputError.saying(
                "{name} does nothing without {needed}.",
                remedy="Give that too, or leave this one as it was.",
                name=option(name),
                needed=option(needed),
            )

    def field_of(self, name: str, rows: Table, *usual: str, quiet: bool = False) -> str | None:
        """The field that an option names. Left out, it is the first usual one that the rows have.

        ``quiet`` is for a field that most tables lack, whose absence is then not worth a word.
        """
        wanted, default = self.wish(name)
        if wanted is None:
            return rows.first_of(*usual, *filter(None, [default]))
        if not wanted:
            return None
        if rows.has(wanted):
            return wanted
        if wanted != default:
            raise _missing_field(name, rows, wanted)
        if not quiet:  # a model passes the default on as if the user had chosen it
            self.remark(
                say(
                    "{layer} has no field '{wanted}', so {name} is taken as empty.",
                    layer=rows.label,
                    wanted=wanted,
                    name=option(name),
                )
            )
        return None

    def required_field(self, name: str, rows: Table, *usual: str) -> str:
        wanted, default = self.wish(name)
        field = self.field_of(name, rows, *usual, quiet=True) or rows.first_of(*usual)
        if field is None:
            raise _missing_field(name, rows, default if wanted is None else wanted)
        return field


def _missing_field(name: str, rows: Table, wanted: str) -> MacroseisError:
    choices = listing(rows.columns, 25) or say("its fields (it has none)")
    if wanted:
        return InputError.saying(
            "{layer} has no field '{name}'.",
            remedy="Set {option} to one of {choices}.",
            layer=rows.label,
            name=wanted,
            option=option(name),
            choices=choices,
        )
    return InputError.saying(
        "{layer} needs a field to be chosen.",
        remedy="Set {option} to one of {choices}.",
        layer=rows.label,
        option=option(name),
        choices=choices,
    )

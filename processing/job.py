"""One run of an algorithm: its parameters' values, its log, and the outputs that it has made."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from threading import get_ident, main_thread
from typing import Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
)

from ..core.base.errors import CancelledError, InputError
from ..core.base.messages import Message, kind_of, listing, merged, option, say
from ..core.base.progress import Progress
from ..core.base.values import parse_number
from .books import Books
from .compat import plain
from .provenance import Provenance
from .wording import Wording, on_desktop

Style = Callable[[Any], None]
EARTHQUAKES = say("earthquakes")


@dataclass(frozen=True)
class Output:
    """``write`` stores the output and returns where; ``style`` is given for layers alone."""

    name: str
    write: Callable[[Progress], str]
    style: Style | None = None
    is_raster: bool = False
    is_spare: bool = False  # empty and optional: made for models, and kept off the user's map


class Job:
    """Outputs wait in ``outputs`` until everything is computed, so a failure writes nothing."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.provenance = Provenance()
        self.words = Wording(algorithm, labelled=on_desktop())
        """How the log puts a message."""
        self.input_files: set[tuple[Path, str]] = set()
        self.input_names: dict[str, str] = {}
        self.plot_names: dict[str, str] = {}
        """What each file of PLOTS shows, in a word or two."""
        self.books = Books()
        self.titles: dict[str, str] = {}
        self._percent, self._reporters = 0, {get_ident(), main_thread().ident}
        self.targets: dict[str, Any] = {}
        self.outputs: list[Output] = []
        self.results: dict[str, Any] = {}
        self.records: Mapping[str, Provenance] = {}
        """By their sources, the records of layers that earlier steps of this run have made."""
        self.points_read: dict[tuple[str, str], Any] = {}
        """The last of those to be read as points, which the next step need not read again."""

    def info(self, *messages: str) -> None:
        for message in messages:
            self.feedback.pushInfo(self.words(message))

    def alert(self, message: str) -> None:
        """Warn in the log alone, of what has no bearing on the results."""
        self.feedback.pushWarning(self.words(message))

    def own(self, message: str) -> str:
        """A message that remembers this algorithm, for those that inherit it."""
        if isinstance(message, Message) and not message.source:
            return message.changed(source=self.algorithm.name())
        return message

    def conclude(self, message: str) -> None:
        """Log a finding, and keep it for captions in place of any inherited one of its kind."""
        self.info(message)
        kind, earlier = kind_of(message), self.provenance.findings
        earlier[:] = [other for other in earlier if not kind or kind_of(other) != kind]
        earlier.append(self.own(message))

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

    def _keep(self, kept: list[str], messages: Sequence[str]) -> None:
        for message in map(self.own, messages):
            if message not in kept:
                kept.append(message)
                self.alert(message)

    def warn_each(self, warnings: Mapping[str, Sequence[str]], what: str = EARTHQUAKES) -> None:
        """Each item's warnings, by its name. Those of one kind become one."""
        titled = dict(zip(map(self.title, warnings), warnings.values()))
        self.warn(*merged(titled if len(titled) == len(warnings) else warnings, what))

    def title(self, key: str) -> str:
        """An earthquake by its name and date, where those are known."""
        return self.titles.get(key, key)

    def cancel_check(self, fraction: float = 0.0) -> None:
        """The core's callback for a step that does not move the progress bar."""
        if self.feedback.isCanceled():
            raise CancelledError

    def progress(self, start: float, end: float) -> Progress:
        """The core's callback for a step from ``start`` to ``end`` per cent.

        A helper thread may cancel but not move the bar: Qt would queue its signal, and deliver it
        after the run, perhaps to a listener that is gone.
        """

        def report(fraction: float) -> None:
            self.cancel_check()
            percent = int(start + (end - start) * fraction)
            if percent > self._percent and get_ident() in self._reporters:
                self._percent = percent
                self.feedback.setProgress(percent)

        return report

    def definition(self, name: str) -> Any:
        return self.algorithm.parameterDefinition(name)

    def given(self, name: str) -> bool:
        """Whether the user gave a value, or asked for an output."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # batch mode wraps a blank cell
            value = value.sink.valueAsString(self.context.expressionContext())[0]
        return plain(value) not in (None, "") and not (isinstance(value, list) and not value)

    def chosen(self, name: str) -> bool:
        """Whether a value is the user's own. Dialogs and models pass defaults on too."""
        if self.definition(name) is None or not self.given(name):
            return False
        default = self.definition(name).defaultValue()
        if isinstance(default, bool):
            return self.flag(name) != default
        if isinstance(default, (int, float)):
            return self.number(name) != default
        return default is None or self.text(name) != default

    def refuse_without(self, needed: str, *names: str) -> None:
        """Refuse any of some parameters that was set, since they do nothing without another."""
        for name in filter(self.chosen, names):
            raise InputError.saying(
                "{name} does nothing without {needed}.",
                remedy="Give that too, or leave this one as it was.",
                name=option(name),
                needed=option(needed),
            )

    def wants_report(self) -> bool:
        return self.given("REPORT") or self.given("PLOTS")

    def text(self, name: str) -> str:
        as_string = QgsProcessingParameters.parameterAsString
        return (as_string(self.definition(name), self.parameters, self.context) or "").strip()

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def number(self, name: str) -> float:
        definition = self.definition(name)
        value = parse_number(self.text(name)) if self.given(name) else definition.defaultValue()
        if not definition.minimum() <= value <= definition.maximum():
            raise InputError.saying(
                "{name} is '{value}'.",
                remedy="Give a number from {minimum:g} to {maximum:g}.",
                name=option(name),
                value=self.text(name),
                minimum=definition.minimum(),
                maximum=definition.maximum(),
            )
        return float(value)

    def numbers(self, name: str, parse: Callable[[str], float] = parse_number) -> list[float]:
        """A typed list, in rising order. Commas separate, unless semicolons or spaces do."""
        text = self.text(name)
        words = re.split(r"[;\s]+" if re.search(r";|\d\s", text) else ",", text)
        values = [parse(word.strip(", ")) for word in words if word.strip(", ")]
        if any(map(math.isnan, values)):
            raise InputError.saying(
                "{name} is '{text}'.",
                remedy="Give numbers with commas between: 0.1, 0.2.",
                name=option(name),
                text=text,
            )
        return sorted(set(values))

    def choice(self, name: str) -> str:
        value = self.text(name) or self.definition(name).defaultValue()
        options = self.definition(name).options()
        if value not in options:
            raise InputError.saying(
                "{name} is '{value}'.",
                remedy="Choose from {options}.",
                name=option(name),
                value=value,
                options=listing(options, 30),
            )
        return str(value)

    def file(self, name: str) -> Path:
        """An input file, which no output may then replace."""
        return self.protect(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def protect(self, file: str, layer: str = "") -> Path:
        self.input_files.add((Path(file).resolve(), layer.lower()))
        return Path(file)

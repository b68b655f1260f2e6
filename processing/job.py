"""One run of an algorithm: its parameters' values, its log, and the outputs that it has made."""

from __future__ import annotations

import math
import re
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
from qgis.PyQt import sip

from ..core.analysis.log import Listener, Log
from ..core.base.errors import CancelledError, InputError
from ..core.base.messages import listing, option, say
from ..core.base.progress import Progress
from ..core.base.values import parse_number
from .compat import plain
from .parameters import is_optional
from .wording import Wording, on_desktop

Style = Callable[[Any], None]


@dataclass(frozen=True)
class Output:
    """``write`` stores the output and returns where; ``style`` is given for layers alone."""

    name: str
    write: Callable[[Progress], str]
    style: Style | None = None
    is_raster: bool = False
    is_spare: bool = False  # empty and optional: made for models, and kept off the user's map


class Job(Log, Listener):
    """Outputs wait in ``outputs`` until everything is computed, so a failure writes nothing."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(self, algorithm.name(), self._advance)
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.words = Wording(algorithm, labelled=on_desktop())
        self.input_files: set[tuple[Path, str]] = set()
        self.input_names: dict[str, str] = {}
        self.targets: dict[str, Any] = {}
        self.outputs: list[Output] = []
        self.held: list[Any] = []
        self._said: set[str] = set()
        self._percent = 0
        self._reporters = {get_ident(), main_thread().ident}

    def hear(self, message: str, is_warning: bool) -> None:
        """What several steps have to say is said once."""
        if (text := self.words(message)) not in self._said:
            self._said.add(text)
            (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(text)

    def _advance(self, fraction: float) -> None:
        """A helper thread may cancel but not move the bar.

        Qt would queue its signal, and deliver it after the run, perhaps to a listener that is gone.
        """
        if self.feedback.isCanceled():
            raise CancelledError
        percent = int(100 * fraction + 1e-9)
        if percent > self._percent and get_ident() in self._reporters:
            self._percent = percent
            self.feedback.setProgress(percent)

    def hold(self, made: Any) -> Any:
        """A layer, or any other Qt object that this run makes, which it frees in its own thread."""
        self.held.append(made)
        return made

    def let_go(self) -> None:
        while self.held:
            if not sip.isdeleted(made := self.held.pop()):
                sip.delete(made)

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

    def wish(self, name: str) -> tuple[str | None, str]:
        definition = self.definition(name)
        default = plain(definition.defaultValue()) or ""
        if self.given(name):
            return self.text(name), default
        is_emptied = name in self.parameters and is_optional(definition)
        return "" if is_emptied else None, default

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
        self.say_if_two(name)
        return sorted(set(values))

    def say_if_two(self, name: str) -> None:
        """Of a text such as 6,2 that is read as two numbers, and might be meant for one."""
        if found := re.fullmatch(r"(\d+),(\d+)", self.text(name).strip()):
            self.alert(
                say(
                    "{name} is read as two numbers, {first} and {second}.",
                    remedy="For one number, write {first}.{second}.",
                    name=option(name),
                    first=found[1],
                    second=found[2],
                )
            )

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

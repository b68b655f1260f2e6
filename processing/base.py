"""What every algorithm shares: its names and help, error messages, and writing its outputs."""

from __future__ import annotations

import html
import inspect
import re
from contextlib import suppress
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon

from ..core.base.blas import one_thread
from ..core.base.errors import CancelledError, MacroseisError, import_failure
from ..core.base.files import RESOURCES
from ..core.base.messages import message_of, say
from .compat import quiet_gdal
from .job import Job
from .layers.destinations import write_outputs
from .layers.finishing import Finishing
from .manual import manual_page
from .parameters import FLAG, Parameter, plots
from .running import at_work
from .threads import is_main_thread, on_main_thread
from .translation import speaking, tr

GROUPS = {
    "start": "0 Start here",
    "data": "1 Data",
    "shaking": "2 Intensity maps",
    "regionalisation": "3 Regionalisation",
    "residuals": "4 Residuals",
    "location": "5 Location",
    "laws": "6 Laws",
    "maps": "7 Figures",
    "models": "8 Models",
}


def icon(name: str = "macroseis") -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass's name is its id, its folder its group, and its docstring its help."""

    title: ClassVar[str]
    on_main_thread: ClassVar[bool] = False
    """Whether it works on a project, which belongs to that thread."""
    make_dialog: ClassVar[Callable[[Any, Any], Any] | None] = None
    """Set by the desktop: from an algorithm and a parent, a dialog or None for the usual one."""

    _finishing: Finishing | None = None
    _deferred: dict[str, Any] | None = None

    def define(self) -> list[Parameter]:
        """The dialog, from top to bottom. Every destination but the first becomes optional."""
        raise NotImplementedError

    def compute(self, job: Job) -> None:
        """Read, call the core, and hand the outputs to the job."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def icon(self) -> QIcon:
        return icon(self.groupId())

    def tags(self) -> list[str]:
        return ["macroseismic", "intensity", "earthquake", self.name(), self.groupId()]

    def paragraphs(self) -> list[str]:
        """The help as Markdown, whose only markup is `code`."""
        return [tr(" ".join(p.split())) for p in (inspect.getdoc(self) or "").split("\n\n")]

    def shortDescription(self) -> str:
        return self.paragraphs()[0].replace("`", "")

    def shortHelpString(self) -> str:
        escaped = (html.escape(paragraph, quote=False) for paragraph in self.paragraphs())
        return "".join(f"<p>{re.sub('`(.+?)`', _code, text)}</p>" for text in escaped)

    def helpUrl(self) -> str:
        return f"{QUrl.fromLocalFile(str(manual_page('algorithms'))).toString()}#{self.name()}"

    def createInstance(self) -> Algorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return Algorithm.make_dialog(self.create(), parent) if Algorithm.make_dialog else None

    def flags(self) -> Any:
        unthreaded = QgsProcessingAlgorithm.Flag.FlagNoThreading
        return super().flags() | unthreaded if self.on_main_thread else super().flags()

    def initAlgorithm(self, configuration: Any = None) -> None:
        items = self.define()
        for item in items + [plots() for item in items if item.name() == "REPORT"]:
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
                continue
            if item.isDestination() and self.destinationParameterDefinitions():
                item.setFlags(item.flags() | FLAG.FlagOptional)
            self.addParameter(item)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        if self.on_main_thread and not is_main_thread():
            self._deferred = parameters  # a task can be started despite the flag
            return {}
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            with at_work(job.feedback):
                self._finishing = self.perform(job)
        except CancelledError:
            return {}
        except MacroseisError as error:
            message: str = message_of(error)
        except ImportError as error:
            message = import_failure(error)
        except MemoryError:
            message = say(
                "There is not enough memory.", remedy="Use fewer points. Or raise {CELL_KM}."
            )
        else:
            return job.results
        finally:
            job.let_go()
        raise QgsProcessingException(job.words(message))

    def perform(self, job: Job) -> Finishing:
        """Compute and write the outputs, and return what is left to do to them."""
        spoken = (
            job.choice("LANGUAGE")
            if job.given("LANGUAGE") and job.definition("LANGUAGE")
            else "auto"
        )
        with quiet_gdal(), speaking(spoken), one_thread():
            self.compute(job)
            write_outputs(job)
        return Finishing(job)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        deferred, self._deferred = self._deferred, None
        if deferred is not None:  # a script's step does even this in the script's thread
            with suppress(CancelledError):
                on_main_thread(
                    lambda: self.processAlgorithm(deferred, context, feedback),
                    lambda: feedback is not None and feedback.isCanceled(),
                )
        finishing, self._finishing = self._finishing, None
        if finishing is None:
            return {}
        with quiet_gdal():
            finishing.apply(context)
        return finishing.results


def _code(match: re.Match[str]) -> str:
    return f"<code>{match[1]}</code>"

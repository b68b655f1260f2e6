"""The commands of ``python -m macroseis``."""

from __future__ import annotations

import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ..core.base.files import RESOURCES
from ..core.base.messages import kind_of, listing
from ..core.services.directory import SERVICES
from ..processing import runner
from ..processing.compat import quiet_gdal
from ..processing.layers.metadata import provenance_of
from ..processing.parameters import REPEATABLE, is_optional
from .console import Console
from .example import SIMULATED_WITH


def demo(folder: str) -> None:
    """A study of the simulated points."""
    data = RESOURCES / "example"
    origin = ["EPICENTRE=-8.8,38.9 [EPSG:4326]", "SIZE=6", f"LAW={SIMULATED_WITH}"]
    study(
        str(data / "benavente_simulated.csv"),
        folder,
        origin,
        basins=str(data / "basins_schematic.geojson"),
    )


def study(source: str, folder: str, pairs: list[str], **layers: str | None) -> None:
    given = [f"{name.upper()}={os.path.abspath(path)}" for name, path in layers.items() if path]
    kind = "FOLDER" if Path(source).is_dir() else "INPUT"
    run("study", [f"{kind}={source}", f"OUTPUT={folder}", *given, *pairs])


def update(folder: str, pairs: list[str], basins: str | None, undo: bool = False) -> None:
    given = [f"BASINS={os.path.abspath(basins)}"] if basins else []
    given += ["UNDO=true"] if undo else []
    run("updatestudy", [f"STUDY={folder}", *given, *pairs])


def list_algorithms() -> None:
    found = QgsApplication.processingRegistry().providerById("macroseis").algorithms()
    width = max(len(algorithm.name()) for algorithm in found) + 2
    for algorithm in sorted(found, key=lambda a: (a.group(), a.name())):
        print(f"{algorithm.name():{width}}{algorithm.shortDescription()}")


def describe(name: str) -> None:
    algorithm = runner.create(name)
    paragraphs = getattr(algorithm, "paragraphs", lambda: [algorithm.shortDescription()])()
    print(*paragraphs, "", sep="\n\n", end="")
    for p in algorithm.parameterDefinitions():
        options = f" One of: {', '.join(p.options())}." if p.type() == "enum" else ""
        default = f" Default: {p.defaultValue()}." if p.defaultValue() not in (None, "") else ""
        print(f"{p.name()}\n    {p.description()}. {p.help()}{options}{default}")


def _parameters(algorithm: Any, pairs: list[str]) -> dict[str, Any]:
    definitions = {p.name().upper(): p for p in algorithm.parameterDefinitions()}
    values: dict[str, Any] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        definition = definitions.get(name.lstrip("-").upper())
        if not equals or definition is None:
            names = listing((p.name() for p in definitions.values()), 50)
            raise QgsProcessingException(f"'{pair}' is not NAME=VALUE with one of {names}.")
        if definition.type() == "multilayer" or definition.metadata().get(REPEATABLE):
            values.setdefault(definition.name(), []).append(value)
        elif definition.type() == "enum" and definition.allowMultiple():
            values.setdefault(definition.name(), []).extend(value.split(","))
        elif definition.name() in values:
            raise QgsProcessingException(f"{definition.name()} is given twice. Keep one.")
        else:
            values[definition.name()] = value
    for p in definitions.values():
        needed = not is_optional(p) and p.defaultValue() in (None, "")
        if needed and p.name() not in values:
            raise QgsProcessingException(f"{p.name()} is missing: {p.description()}. {p.help()}")
    return values


class _StoppedError(Exception):
    """Its argument is the signal's number."""


@contextmanager
def _stoppable(feedback: QgsProcessingFeedback) -> Iterator[None]:
    """Ctrl-C and its like cancel a run, which then tidies up. A second one ends it outright."""
    heard: list[int] = []

    def stop(number: int, _: Any) -> None:
        heard.append(number)
        signal.signal(number, signal.SIG_DFL)
        feedback.cancel()

    heeded = [signal.SIGINT, signal.SIGTERM]
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # nohup
        heeded.append(signal.SIGHUP)
    before = {each: signal.signal(each, stop) for each in heeded}
    try:
        yield
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)
    if heard:
        raise _StoppedError(heard[0])


def run(name: str, pairs: list[str]) -> None:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    console = Console()
    try:
        with _stoppable(console):
            results = runner.run(name, _parameters(runner.create(name), pairs), context, console)
    finally:
        console.clear()
    for key, value in results.items():
        if not key.startswith("CHILD_"):
            print(f"{key}={value}")


def check_services(url: str = "") -> None:
    """Search each service for the day of an earthquake that it has, and download that."""
    failures = 0
    for name, service in SERVICES.items():
        context, common = (
            QgsProcessingContext(),
            {"SERVICE": name, "SERVICE_URL": url, "REFRESH": True},
        )
        key = service.example
        day = f"{key[:4]}-{key[4:6]}-{key[6:8]}" if key[:8].isdigit() else "1994-01-17"
        asked = {
            "findearthquakes": {"START": day, "END": day},
            "downloadintensities": {"EVENT_ID": key},
        }
        for algorithm, values in asked.items():
            try:
                found = runner.run(algorithm, {**common, **values, "OUTPUT": "memory:"}, context)
                layer = context.getMapLayer(found["OUTPUT"])
                count = layer.featureCount()
                remarks = provenance_of(layer).remarks
                stale = next((text for text in remarks if kind_of(text) == "stale_cache"), "")
                outcome = (
                    f"FAILED: {stale or 'no rows'}" if stale or not count else f"{count:,} rows"
                )
            except QgsProcessingException as error:
                outcome = f"FAILED: {error}"
            failures += outcome.startswith("FAILED")
            print(f"{name:6}{algorithm:21}{outcome}", flush=True)
    if failures:
        raise QgsProcessingException(f"{failures} of {2 * len(SERVICES)} checks failed.")


def execute(command: str, **arguments: Any) -> int:
    """Run a command, and return the exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # the help has σ, which some consoles lack
    gdal.DontUseExceptions()  # it warns unless a choice is made; we work with either
    runner.start()
    commands: Any = {"demo": demo, "run": run, "list": list_algorithms, "help": describe}
    commands.update({"check-services": check_services, "study": study, "update": update})
    try:
        with quiet_gdal():
            commands[command](**arguments)
    except (QgsProcessingException, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    except (_StoppedError, KeyboardInterrupt) as stop:
        print("Stopped.", file=sys.stderr)
        return 128 + int(next(iter(stop.args), signal.SIGINT))
    return 0

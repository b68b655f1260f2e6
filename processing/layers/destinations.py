"""Writing a job's outputs: all of them or none, and never over an input."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable

from osgeo import ogr
from qgis.core import QgsProcessing, QgsProcessingException, QgsProcessingOutputLayerDefinition

from ...core.errors import InputError
from ...core.files import write_text
from ...core.laws.law import Law
from ...core.laws.lawfile import write_law
from ...core.progress import Progress
from ..job import Job, Output

_IN_DATABASE = re.compile(r"""ogr:dbname='(.*)'\s+table="(.*?)".*""")
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg")


def split_destination(text: str) -> tuple[str, str]:
    """The file, and the table in it if one is named."""
    if match := _IN_DATABASE.fullmatch(text):
        return match[1], match[2]
    file, _, options = text.partition("|")
    return file, options.partition("layername=")[2]


def destination(job: Job, name: str) -> tuple[Path | None, str]:
    """Where the user wants an output; None for a temporary one, or a database server."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.valueAsString(job.context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return None, ""
    file, table = split_destination(value)
    return (None, "") if re.match(r"\w{2,}:", file) else (Path(file).resolve(), table.lower())


def check_destinations(job: Job, names: Iterable[str]) -> None:
    """Refuse an output that would replace an input or another output, or cannot be made."""
    taken = dict.fromkeys(job.input_files, "an input")
    for name in names:
        file, table = destination(job, name)
        if file is None:
            continue
        for (other, other_table), what in taken.items():
            if other == file and (not table or table == (other_table or _first_table(file))):
                raise InputError(f"{name} would overwrite {what}, {file}. Choose another file.")
        taken[file, table] = name
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise _unwritable(name, error) from error


def _first_table(file: Path) -> str:
    """The table that a file stands for when none is named."""
    store = ogr.Open(str(file)) if file.is_file() else None
    return (store.GetLayer(0).GetName() if store and store.GetLayerCount() else file.stem).lower()


def _unwritable(name: str, error: OSError) -> InputError:
    return InputError(f"Cannot write {name} ({error}). Choose a folder that you can write to.")


def _stamp(file: Path) -> int | None:
    return file.stat().st_mtime_ns if file.is_file() else None


def write_outputs(job: Job) -> None:
    """On any failure, what this run has written is removed again."""
    check_destinations(job, [output.name for output in job.outputs])
    with ExitStack() as undo:
        for k, output in enumerate(job.outputs):
            share = 15 / len(job.outputs)
            progress = job.progress(85 + k * share, 85 + (k + 1) * share)
            progress(0)
            file, table = destination(job, output.name)
            if file:
                undo.callback(_remove, file, table, _stamp(file))
            try:
                job.results[output.name] = output.write(progress)
            except OSError as error:
                raise _unwritable(output.name, error) from error
            except QgsProcessingException as error:
                raise InputError(f"Cannot write {output.name}: {error}") from None
        undo.pop_all()


def _remove(file: Path, table: str, before: int | None) -> None:
    """Remove a file that was written or, from a GeoPackage that was already there, its table."""
    if _stamp(file) in (before, None):
        return
    if table and before:
        store = ogr.Open(str(file), 1)
        if store and store.GetLayerByName(table) is not None:
            store.DeleteLayer(store.GetLayerByName(table).GetName())
        return
    extras = _SIDECARS if file.suffix.lower() == ".shp" else ()
    for part in (file, *map(file.with_suffix, extras)):
        part.unlink(missing_ok=True)


def add_file(job: Job, name: str, write: Callable[[Path], Any]) -> None:
    """Queue a file or a folder, if the user asked for it."""

    def store(progress: Progress) -> str:
        path = job.algorithm.parameterAsFileOutput(job.parameters, name, job.context)
        write(Path(path))
        return path

    if job.given(name):
        job.outputs.append(Output(name, store))


def add_text(job: Job, name: str, text: str) -> None:
    add_file(job, name, lambda path: write_text(path, text))


def add_law(job: Job, name: str, law: Law) -> None:
    add_file(job, name, lambda path: write_law(law, path))


def add_laws(job: Job, name: str, laws: list[Law]) -> None:
    """Queue a folder with a file for each law, named after its id."""
    stems: dict[str, Law] = {}
    for law in laws:
        stem = re.sub(r"[^\w.-]+", "_", law.id).strip("._")[:100] or "law"
        while stem.lower() in map(str.lower, stems):
            stem += "_"
        stems[stem] = law

    def write(folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        for stem, law in stems.items():
            write_law(law, folder / f"{stem}.json")

    add_file(job, name, write)

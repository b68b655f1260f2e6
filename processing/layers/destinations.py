"""Writing a job's outputs: all of them or none, and never over what it did not make."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.base.errors import InputError, WriteError
from ...core.base.files import require_room, set_aside, unwritable, write_text
from ...core.base.messages import listing, option, say
from ...core.base.progress import Progress
from ...core.folders.exports import export_files
from ...core.laws.law import Law
from ...core.laws.lawfile import law_text, read_law, write_law
from ..job import Job, Output
from . import containers

_IN_DATABASE = re.compile(r"""ogr:dbname='(.*)'\s+table="(.*?)"(?: .*)?""")
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


class Target(NamedTuple):
    """No ``file`` is a temporary layer or a server. With no ``table``, the file is all ours."""

    file: Path | None
    table: str = ""


def split_destination(text: str) -> tuple[str, str]:
    """The file, and the table in it if one is named."""
    if match := _IN_DATABASE.fullmatch(text):
        return re.sub(r"\\([\\'])", r"\1", match[1]), match[2]
    file, _, options = text.partition("|")
    return file, options.partition("layername=")[2]


def in_database(file: Path, table: str) -> str:
    """A table of a GeoPackage, as Processing's sinks name it."""
    quoted = re.sub(r"([\\'])", r"\\\1", str(file))
    return f"ogr:dbname='{quoted}' table=\"{table}\" (geom)"


def destination(job: Job, name: str) -> Target:
    """Where the user wants an output."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.valueAsString(job.context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return Target(None)
    file, table = split_destination(value)
    return Target(None) if re.match(r"\w{2,}:", file) else Target(Path(file).resolve(), table)


def sink_parameters(job: Job, name: str) -> dict[str, Any]:
    """The job's parameters, with an output aimed at its table in the form that QGIS understands."""
    (file, table), value = job.targets[name], job.parameters[name]
    if not table:
        return job.parameters
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = QgsProcessingOutputLayerDefinition(value)
        value.sink = QgsProperty.fromValue(in_database(file, table))
        return {**job.parameters, name: value}
    return {**job.parameters, name: in_database(file, table)}


def _table_for(job: Job, name: str, file: Path, shared: bool) -> str:
    """The table for an output that names none; empty where the whole file can be its own."""
    present = containers.tables_in(file)
    others = [table for table in present if table.lower() != file.stem.lower()]
    if not (containers.is_geopackage(file) and job.definition(name).type() == "sink"):
        if len(present) > 1 or (others and containers.is_geopackage(file)):
            raise InputError.saying(
                "{name} would replace {file}, and with it {present}.",
                remedy="Choose a new file.",
                name=option(name),
                file=file,
                present=listing(present),
            )
        return ""
    if shared or not others:
        return name.lower() * shared
    if len(others) < len(present) and not containers.made_by_us(file, file.stem):
        raise InputError.saying(
            "{name} would replace the table '{stem}' of {file}.",
            remedy="Name a table, as in {title}|layername={lower}.",
            name=option(name),
            stem=file.stem,
            file=file,
            title=file.name,
            lower=name.lower(),
        )
    return file.stem


def check_destinations(job: Job, names: Iterable[str]) -> None:
    """Settle ``job.targets``. Refuse an output that would replace an input or another output."""
    wanted = {name: destination(job, name) for name in names}
    uses = Counter(target.file for target in wanted.values())
    taken: dict[tuple[Path, str], str] = dict.fromkeys(job.input_files, say("an input"))
    for name, (file, table) in wanted.items():
        job.targets[name] = Target(file, table)
        if file is None:
            continue
        if '"' in table or (table and file.suffix.lower() not in (".gpkg", ".sqlite")):
            raise InputError.saying(
                "{name} names a table, which needs a GeoPackage and no quotes.",
                name=option(name),
            )
        table = table or _table_for(job, name, file, uses[file] > 1)
        for (other, other_table), what in taken.items():
            if other != file:
                continue
            if not table or table.lower() == (other_table or containers.first_table(file)).lower():
                raise InputError.saying(
                    "{name} would overwrite {what}, {file}.",
                    remedy="Choose another file.",
                    name=option(name),
                    what=what,
                    file=file,
                )
        job.targets[name], taken[file, table] = Target(file, table), name
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(unwritable(name, error)) from error


def write_outputs(job: Job) -> None:
    """On any failure, what this run has written is removed, and what it replaced is back."""
    check_destinations(job, [output.name for output in job.outputs])
    with ExitStack() as undo:
        for k, output in enumerate(job.outputs):
            share = 15 / len(job.outputs)
            progress = job.progress(85 + k * share, 85 + (k + 1) * share)
            progress(0)
            file, table = job.targets[output.name]
            try:
                if file and table and file.is_file() and file.stat().st_size:
                    undo.enter_context(containers.replacing_table(file, table))
                elif file and not file.is_dir():
                    companions = map(file.with_suffix, _COMPANIONS.get(file.suffix.lower(), ()))
                    undo.enter_context(set_aside(file, *companions))
                job.results[output.name] = output.write(progress)
                if file:
                    require_room(file)
            except (OSError, QgsProcessingException) as error:
                raise WriteError(unwritable(output.name, error, file)) from error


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


def add_files(
    job: Job,
    name: str,
    contents: Mapping[str, bytes],
    is_ours: Callable[[Path], bool] | None = None,
) -> None:
    """Queue a folder of files, given by name."""

    def write(folder: Path) -> None:
        if (kept := export_files(folder, contents, is_ours)).copy:
            job.alert(kept.told())

    add_file(job, name, write)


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

    def is_an_earlier_fit(file: Path) -> bool:
        """Scripts read every file of the folder as a law, so it has no record."""
        try:
            return read_law(file).id == stems[file.stem].id
        except InputError:
            return False

    texts = {f"{stem}.json": law_text(law).encode() for stem, law in stems.items()}
    add_files(job, name, texts, is_an_earlier_fit)

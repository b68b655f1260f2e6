"""What a study remembers, so that it can be updated wherever its folder has gone."""

from __future__ import annotations

import html
import json
import re
import shlex
import shutil
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ...core.base.errors import InputError
from ...core.folders.draft import finish_moves
from ...core.folders.ledger import Written
from ..inputs.law import law_names
from ..job import Job
from ..layers.classes import is_raster_file
from ..layers.stored_styles import store_style
from . import sources
from .folder import PACKAGE, PROJECT, REPORT
from .ownership import presumed
from .project_files import tables_shown

MEMORY, AS_WRITTEN, INPUTS = ".macroseis-study.json", ".macroseis-as-written.qgz", "inputs"
DORMANT = ".macroseis-dormant.qgz"
IMPORTED = (
    *("INPUT", "FOLDER", "POINTS", "INTENSITY_FIELD", "EVENT_FIELD", "EVENTS", "RUPTURES"),
    *("EPICENTRE", *sources.READING),
)
"""Parameters whose work is in the study's own tables."""
_FORMAT, _MOST_COPIED = 2, 200_000_000
_OF_FORMAT_1 = ("settings", "files", "imported", "answers")


@dataclass
class Memory:
    """``settings`` are parameters, and ``files`` those that are paths, from the study's folder.

    ``tables`` are ours, by their roles. ``imported`` has the reports and origins as they came, by
    table and row, and ``latest`` the rows that the last update found otherwise. ``answers`` are of
    the report's head, ``laws`` are those that gave them, and ``units`` is a ``units_record``.
    """

    settings: dict[str, Any] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    tables: dict[str, Written] = field(default_factory=dict)
    imported: dict[str, dict[str, list[Any]]] = field(default_factory=dict)
    latest: dict[str, dict[str, list[Any]]] = field(default_factory=dict)
    answers: list[Any] = field(default_factory=list)
    laws: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    variants: list[dict[str, Any]] = field(default_factory=list)
    """The answers that the user has kept under a name."""
    is_presumed: bool = False
    """Whether its release did not record its tables, so that edits of those cannot be told."""

    def write(self, folder: Path) -> None:
        text = json.dumps({"format": _FORMAT, **vars(self)}, ensure_ascii=False, default=vars)
        (folder / MEMORY).write_text(text, encoding="utf-8")

    def parameters(self, folder: Path) -> dict[str, Any]:
        return {**self.settings, **{name: str(folder / own) for name, own in self.files.items()}}


def recall(folder: Path, definitions: Any) -> Memory:
    """A study of 0.2.0 or 0.3.0 has only the command at the end of its report."""
    finish_moves(folder)
    if not (folder / PACKAGE).is_file():
        raise InputError.saying(
            "{folder} holds no study.", remedy="Give its folder in {STUDY}.", folder=folder
        )
    if not (folder / MEMORY).is_file():
        return _migrated(folder, _from_report(folder, definitions), {})
    try:
        stored = json.loads((folder / MEMORY).read_text("utf-8"))
        if stored["format"] == _FORMAT:
            found = Memory(**{name: type(v)(stored[name]) for name, v in asdict(Memory()).items()})
            found.tables = {role: Written(**own) for role, own in stored["tables"].items()}
            return found
        if stored["format"] == 1:
            found = Memory(**{name: stored[name] for name in _OF_FORMAT_1})
            return _migrated(folder, found, dict(stored["digests"]))
    except (ValueError, KeyError, TypeError):
        pass
    raise InputError.saying(
        "{file} is damaged, or of a later release.",
        remedy="Upgrade Macroseis, or delete that file and give the settings again.",
        file=folder / MEMORY,
    )


def _migrated(folder: Path, memory: Memory, digests: dict[str, str]) -> Memory:
    shown = tables_shown(folder / (AS_WRITTEN if (folder / AS_WRITTEN).exists() else PROJECT))
    memory.tables, memory.is_presumed = presumed(folder / PACKAGE, shown, digests), True
    return memory


def _from_report(folder: Path, definition_of: Any) -> Memory:
    found = Memory()
    with suppress(OSError, ValueError, TypeError):
        page = (folder / REPORT).read_text("utf-8")
        command = re.search(r"<pre>(python -m macroseis run study.*?)</pre>", page, re.S)[1]  # type: ignore[index]
        for name, _, value in (word.partition("=") for word in shlex.split(html.unescape(command))):
            if (
                definition_of(name)
                and name != "OUTPUT"
                and name not in set(IMPORTED) - {"EPICENTRE"}
            ):
                (found.files if _is_a_file(definition_of(name)) else found.settings)[name] = value
    return found


def _is_a_file(definition: Any) -> bool:
    return definition.type() in sources.FILE_TYPES


def remember(job: Job, folder: Path) -> Memory:
    """Copy a study's other inputs into its folder, and note its settings."""
    memory = Memory()
    for definition in job.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.isDestination() or name in IMPORTED or name not in job.parameters:
            continue
        if _is_a_file(definition) and job.given(name):
            (folder / INPUTS).mkdir(exist_ok=True)
            memory.files[name] = _copied(job, name, folder)
        elif name == "LAWS" and job.given(name):
            memory.settings[name] = ",".join(law_names(job))
        elif definition.type() == "boolean" and job.given(name):
            memory.settings[name] = job.flag(name)
        elif job.given(name):
            memory.settings[name] = job.text(name)
        elif definition.type() == "field":  # emptied on purpose
            memory.settings[name] = ""
    return memory


def _copied(job: Job, name: str, folder: Path) -> str:
    """Its path from the folder. A very large raster stays where it is."""
    stem, kind, value = (
        f"{INPUTS}/{name.lower()}",
        job.definition(name).type(),
        job.parameters[name],
    )
    if kind in ("source", "vector") and not is_raster_file(value):
        sources.copy_features(job, name, folder / f"{stem}.gpkg", name.lower())
        if (layer := sources.layer_of(job, name)) is not None:
            store_style(layer, folder / f"{stem}.gpkg", name.lower())
        return f"{stem}.gpkg"
    source = (
        value if kind == "file" or is_raster_file(value) else sources.layer_of(job, name).source()
    )
    file = Path(source)
    if not file.is_file() or file.stat().st_size > _MOST_COPIED or file.suffix == ".vrt":
        return str(file.resolve() if file.is_file() else source)
    for other in file.parent.iterdir():  # with its header, its CRS and its legend
        rest = other.name[len(file.stem) :]
        is_companion = kind != "file" and re.fullmatch(_COMPANIONS, rest)
        if other == file or (other.name.startswith(file.stem) and is_companion):
            shutil.copyfile(other, folder / f"{stem}{rest}")
    return f"{stem}{file.suffix}"


_COMPANIONS = r"\.(prj|hdr|[a-z]{2}w|wld)|\.\w+\.aux\.xml|.*legend\.csv"

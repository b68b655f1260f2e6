"""A folder's new files are built aside, and take the place of the earlier ones together.

The folder itself stays, since it may hold other things or be someone's working directory. So the
swap is a list of renames. The list is stored first, and if the run dies among them, the next one
finishes it.
"""

from __future__ import annotations

import json
import os
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from ..base.files import write_text
from .lock import locked
from .projects import write_lowered
from .record import RECORD, changed_since, files_in, is_inside, read_record, write_record

_DRAFT, _MOVES = ".macroseis-draft-", "moves.json"
_COMPANIONS = ("-wal", "-shm", "-journal", ".aux.xml", "~")  # which others leave beside a file

Move = tuple[str, str]


@dataclass(frozen=True)
class Kept:
    """What became of the user's work.

    ``copy`` is the folder with the earlier files, if any are kept; ``changed`` names those that
    called for it, and none if there was no record. ``added`` are others' files, left in place.
    """

    copy: Path | None
    changed: tuple[str, ...]
    added: tuple[str, ...]


class Draft:
    """Write the new files in ``path``; ``scratch`` is for what is not to be kept."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # A new name each time, since QGIS keeps handles on files by their paths.
        self._home = folder / f"{_DRAFT}{uuid.uuid4().hex[:8]}"
        self.path, self.scratch = self._home / "new", self._home / "scratch"
        self.path.mkdir(parents=True)
        self.scratch.mkdir()
        self.carried: dict[str, str] = {}
        """The digests of edited files whose edits are in the new ones, and so need no copy."""

    def seal(self) -> None:
        """Record the new files, once all are written and closed."""
        write_record(self.path)

    def swap(self, unrecorded: Iterable[str] = ()) -> Kept:
        """Put the sealed files in place. ``unrecorded`` are those of a run that left no record."""
        folder, new, record = self.folder, files_in(self.path), read_record(self.folder)
        own = self._present(unrecorded if record is None else [*record, RECORD])
        in_the_way = [name for name in self._present(new) if name not in own]
        changed = [] if record is None else changed_since(folder, {**record, **self.carried})
        kept = own + in_the_way if changed or record is None else in_the_way
        copy = _free_name(folder) if kept else None
        moves = self._clearing(own + in_the_way, kept, copy)
        moves += [(f"{self._home.name}/new/{name}", name) for name in new]
        write_text(self._home / _MOVES, json.dumps(moves))
        try:
            _move(folder, moves)
        except BaseException:
            _move(folder, [(target, source) for source, target in reversed(moves)])
            if copy:
                _prune(copy)
            (self._home / _MOVES).unlink()
            raise
        (self._home / _MOVES).unlink()
        homes = {Path(name).parts[0] for name in new + own if Path(name).parent.name}
        there = (f"{home}/{name}" for home in sorted(homes) for name in files_in(folder / home))
        added = tuple(name for name in there if name not in new)
        return Kept(copy, tuple(changed + in_the_way) if record is not None else (), added)

    def _present(self, names: Iterable[str]) -> list[str]:
        every = (name + end for name in names for end in ("", *_COMPANIONS))
        return [name for name in dict.fromkeys(every) if os.path.lexists(self.folder / name)]

    def _clearing(self, names: list[str], kept: list[str], copy: Path | None) -> list[Move]:
        moves, home = [], self._home.name
        for name in names:
            if copy is None or name not in kept or name == RECORD:
                moves.append((name, f"{home}/old/{name}"))
            elif name.endswith(".qgz") and write_lowered(
                self.folder / name, self._home / name, kept
            ):
                moves += [(f"{home}/{name}", f"{copy.name}/{name}"), (name, f"{home}/old/{name}")]
            else:
                moves.append((name, f"{copy.name}/{name}"))
        return moves


def _free_name(folder: Path) -> Path:
    stem, number = time.strftime("earlier-%Y-%m-%d"), 1
    found = folder / stem
    while found.exists():
        number += 1
        found = folder / f"{stem}-{number}"
    return found


def _move(folder: Path, moves: Iterable[Move]) -> None:
    """Nothing is overwritten, so the renames that were already made are passed over."""
    due = [(folder / source, folder / target) for source, target in moves]
    for parent in {target.parent for _, target in due}:
        parent.mkdir(parents=True, exist_ok=True)
    for source, target in due:
        if os.path.lexists(source) and not os.path.lexists(target):
            os.replace(source, target)


def _prune(folder: Path) -> None:
    """Remove a folder that holds no file."""
    if not files_in(folder):
        shutil.rmtree(folder, ignore_errors=True)


def _tidy(folder: Path) -> None:
    """Finish any swap that was cut short, and remove the drafts."""
    for draft in folder.glob(f"{_DRAFT}*"):
        if (draft / _MOVES).is_file():
            moves = json.loads((draft / _MOVES).read_text("utf-8"))
            _move(folder, (move for move in moves if all(map(is_inside, move))))
        shutil.rmtree(draft, ignore_errors=True)  # on Windows, QGIS may still hold a file


@contextmanager
def drafting(folder: Path) -> Iterator[Draft]:
    """Lock a folder and begin a draft. Unless that is swapped in, the folder is as it was."""
    made = [path for path in (folder, *folder.parents) if not path.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with locked(folder):
            _tidy(folder)
            try:
                yield Draft(folder)
            finally:
                _tidy(folder)
    finally:
        for path in made:
            with suppress(OSError):  # it is not empty
                path.rmdir()

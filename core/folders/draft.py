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
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.errors import InputError
from ..base.files import write_text
from ..base.messages import listing, say
from .lock import locked
from .projects import write_lowered
from .record import (
    RECORD,
    changed_since,
    files_in,
    is_inside,
    read_record,
    users_files,
    write_record,
)

UNDO = ".macroseis-undo"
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

    def told(self) -> str:
        """Of the copy."""
        if self.changed:
            return say(
                "You had changed or added {names}. Your work is kept in {copy}.",
                names=listing(self.changed, 20),
                copy=self.copy,
            )
        return say(
            "The earlier study has no record of what you changed, so all is kept in {copy}.",
            copy=self.copy,
        )


class Draft:
    """Write the new files in ``path``; ``scratch`` is for what is not to be kept.

    The user's work is in the files that have changed since they were recorded, and in those that
    were recorded as holding some. Unless it is ``carried``, the earlier files are kept in a copy.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # A new name each time, since QGIS keeps handles on files by their paths.
        self._home = folder / f"{_DRAFT}{uuid.uuid4().hex[:8]}"
        self.path, self.scratch = self._home / "new", self._home / "scratch"
        self.path.mkdir(parents=True)
        self.scratch.mkdir()
        self._copy = free_name(folder)
        self.unrecorded: list[str] = []
        """The files of an earlier run, if that left no record."""
        self.users: list[str] = users_files(folder) or []
        """The earlier files that were written with the user's work in them."""
        self.carried: dict[str, str] = {}
        """The digests of earlier files whose edits are in the new ones."""
        self.lost: list[str] = []
        """What of the user's the new files will not have, though their files are carried."""
        self.is_undoable = self._is_restored = False

    def seal(self, users: Iterable[str] = ()) -> None:
        """Record the new files, once all are written and closed. Restored ones have their own."""
        if not self._is_restored:
            write_record(self.path, users)

    def edited(self) -> list[str]:
        """The earlier files that have any work of the user's."""
        changed = changed_since(self.folder, read_record(self.folder) or {})
        return list(dict.fromkeys([*changed, *self._present(self.users)]))

    def at_stake(self) -> Kept:
        """What a swap would keep in a copy, as things stand."""
        record, own, in_the_way = self._earlier()
        if record is None:
            return Kept(self._copy if own or in_the_way else None, (), ())
        changed = changed_since(self.folder, {**record, **self.carried})
        changed += [name for name in self.users if name in own and name not in self.carried]
        names = tuple(dict.fromkeys([*changed, *self.lost, *in_the_way]))
        return Kept(self._copy if names else None, names, ())

    def _earlier(self) -> tuple[dict[str, str] | None, list[str], list[str]]:
        """The record; the earlier run's files; and others that have the names of new ones."""
        record = read_record(self.folder)
        own = self._present(self.unrecorded if record is None else [*record, RECORD])
        return record, own, [n for n in self._present(files_in(self.path)) if n not in own]

    def swap(self, unrecorded: Iterable[str] = ()) -> Kept:
        """Put the sealed files in place."""
        self.unrecorded += unrecorded
        folder, home, new = self.folder, self._home.name, files_in(self.path)
        stake, (record, own, in_the_way) = self.at_stake(), self._earlier()
        is_whole = record is None or bool(set(stake.changed) - set(in_the_way))
        kept = [name for name in own if is_whole and name != RECORD] + in_the_way
        moves = [(f"{UNDO}/{name}", f"{home}/older/{name}") for name in files_in(folder / UNDO)]
        moves += [self._copying(name, kept) for name in kept]
        away = UNDO if self.is_undoable else f"{home}/old"
        moves += [(name, f"{away}/{name}") for name in own]
        moves += [(name, f"{home}/old/{name}") for name in in_the_way]
        moves += [(f"{home}/new/{name}", name) for name in new]
        write_text(self._home / _MOVES, json.dumps(moves))
        try:
            _move(folder, moves)
        except BaseException:
            _move(folder, [(target, source) for source, target in reversed(moves)])
            (self._home / _MOVES).unlink()
            raise
        finally:
            _prune(self._copy)
            _prune(folder / UNDO)
        (self._home / _MOVES).unlink()
        homes = {Path(name).parts[0] for name in new + own if Path(name).parent.name}
        there = (f"{home}/{name}" for home in sorted(homes) for name in files_in(folder / home))
        return replace(stake, added=tuple(name for name in there if name not in new))

    def _present(self, names: Iterable[str]) -> list[str]:
        every = (name + end for name in names for end in ("", *_COMPANIONS))
        return [name for name in dict.fromkeys(every) if os.path.lexists(self.folder / name)]

    def _copying(self, name: str, kept: list[str]) -> Move:
        """Make a file's copy aside, and give the move that puts that in place."""
        source, staged = self.folder / name, self._home / "copy" / name
        staged.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, staged, symlinks=True)
        elif not (name.endswith(".qgz") and write_lowered(source, staged, kept)):
            shutil.copy2(source, staged, follow_symlinks=False)
        return f"{self._home.name}/copy/{name}", f"{self._copy.name}/{name}"

    def restore(self) -> None:
        """Make this the files as they were before the last swap that could be undone."""
        if not files_in(self.folder / UNDO):
            raise InputError.saying(
                "{folder} has no update to undo.",
                remedy="Only the last one can be undone, and only once.",
                folder=self.folder,
            )
        shutil.copytree(self.folder / UNDO, self.path, dirs_exist_ok=True)
        self._is_restored = True
        self.users = []  # whose work is in those earlier files too


def free_name(folder: Path) -> Path:
    """For a folder of files that are replaced."""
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


def finish_moves(folder: Path) -> bool:
    """Whether a run had died while it moved its files into a folder, which is now whole."""
    if not any(folder.glob(f"{_DRAFT}*/{_MOVES}")):
        return False
    with locked(folder):
        _tidy(folder)
    return True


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

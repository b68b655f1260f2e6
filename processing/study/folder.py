"""The folder of a study. A new study replaces an earlier one, and loses nothing of the user's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QStandardPaths

from ...core.base.errors import InputError
from ...core.base.messages import listing, say
from ...core.folders.draft import Draft, Kept, drafting
from ...core.folders.holders import refuse_if_held
from ...core.folders.record import files_in, read_record, users_files
from ..job import Job
from ..layers import containers
from ..threads import on_main_thread
from .open_project import letting_go, save_work

PACKAGE, PROJECT, REPORT = "study.gpkg", "study.qgz", "report.html"
PICTURES, RASTERS, TABLES = "figures", "rasters", "tables"
PLOT_PREFIX = "plot_"
# No journal files beside the GeoPackage, and no wait for the disk at each of its many writes.
_SQLITE = {"OGR_SQLITE_JOURNAL": "DELETE", "OGR_SQLITE_SYNCHRONOUS": "OFF"}


def proposed_folder() -> Path:
    """A new folder among the user's documents."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    home = Path(documents) if documents and Path(documents).is_dir() else Path.home()
    number = 1
    while (found := home / "Macroseis" / f"study-{number}").exists():
        number += 1
    return found


def _hidden(folder: Path) -> list[str]:
    """The files that a killed run of release 0.2.0 had set aside."""
    return [file.name for file in folder.glob(".*.before")]


def _unrecorded(folder: Path) -> list[str]:
    """All that may belong to a study with no record of its files, as those of 0.2.0 have none."""
    if not any((folder / name).exists() for name in (PACKAGE, PROJECT, REPORT)):
        return []
    below = (
        f"{home}/{name}" for home in (PICTURES, RASTERS, TABLES) for name in files_in(folder / home)
    )
    return [PACKAGE, PROJECT, REPORT, *below, *_hidden(folder)]


def _earlier_files(folder: Path) -> list[Path]:
    names = read_record(folder) or _unrecorded(folder)
    return [folder / name for name in names if (folder / name).exists()]


def _is_study(folder: Path) -> bool:
    if (folder / REPORT).is_file():
        return b"macroseis:study" in (folder / REPORT).read_bytes()
    ours = read_record(folder) or _hidden(folder)
    return bool(ours) or containers.made_by_us(folder / PACKAGE, "points")


def _was_updated(folder: Path) -> bool:
    """By 0.4.0, which then recorded the user's work as its own."""
    return (folder / REPORT).is_file() and b"macroseis update" in (folder / REPORT).read_bytes()


def _check(job: Job, folder: Path) -> None:
    present, inputs = _earlier_files(folder), {path for path, _ in job.input_files}
    if used := [file for file in present if file in inputs]:
        raise InputError.saying(
            "The study would overwrite an input, {used}.",
            remedy="Choose another folder.",
            used=used[0],
        )
    if present and not _is_study(folder):
        name = next((n for n in (REPORT, PACKAGE) if (folder / n).exists()), present[0].name)
        raise InputError.saying(
            "{folder} holds {name}, and no earlier study.",
            remedy="Choose another folder.",
            folder=folder,
            name=name,
        )
    if Path(QgsProcessingUtils.tempFolder()).resolve() in folder.parents:
        job.alert(
            say(
                "The study is in QGIS's temporary folder, which is deleted when QGIS quits.",
                remedy="To keep it, choose a folder in {OUTPUT}.",
            )
        )


@contextmanager
def one_file_each() -> Iterator[None]:
    """While this thread writes a draft. Other threads' GeoPackages keep their safeguards."""
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in _SQLITE}
    for name, value in _SQLITE.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)


@contextmanager
def writing_study(job: Job, folder: Path) -> Iterator[Draft]:
    """The block writes a draft. Unless it ends well, the earlier study is untouched."""
    with drafting(folder) as draft:
        _check(job, folder)
        refuse_if_held(folder / PACKAGE, is_closed_here=False)
        saved = partial(save_work, folder / PROJECT, [folder / PACKAGE])
        on_main_thread(lambda: len(saved()), job.feedback.isCanceled)
        draft.unrecorded = _unrecorded(folder)
        if users_files(folder) is None and _was_updated(folder):
            draft.users = [PACKAGE, PROJECT]
        (draft.path / PICTURES).mkdir()
        with one_file_each():
            try:
                yield draft
            finally:
                job.let_go()  # Windows cannot move a file that is open
        draft.seal([PACKAGE, PROJECT] if draft.is_undoable and draft.edited() else [])
        job.cancel_check()

        def swap() -> Kept:
            with letting_go(folder / PROJECT, _earlier_files(folder), job.info):
                refuse_if_held(folder / PACKAGE, is_closed_here=True)
                return draft.swap()

        _account_for(job, on_main_thread(swap, job.feedback.isCanceled))


def _account_for(job: Job, kept: Kept) -> None:
    if kept.copy:
        job.alert(kept.told())
    if kept.added:
        job.info(
            say(
                "These files of yours are left where they were: {names}.", names=listing(kept.added)
            )
        )

import os
import sqlite3
import zipfile
from contextlib import closing

import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.folders import draft as drafts
from macroseis.core.folders.draft import drafting
from macroseis.core.folders.record import RECORD, files_in

NAMES = ("a.txt", "figures/b.txt", "figures/c.txt")


def write(folder, text, names=NAMES, unrecorded=()):
    with drafting(folder) as draft:
        for name in names:
            (draft.path / name).parent.mkdir(exist_ok=True)
            (draft.path / name).write_text(text)
        draft.seal()
        return draft.swap(unrecorded)


def contents(folder):
    return {name: (folder / name).read_text() for name in files_in(folder) if name != RECORD}


def test_a_rerun_replaces_its_own_files_and_leaves_others(tmp_path):
    write(tmp_path, "old")
    (tmp_path / "figures/mine.txt").write_text("mine")
    kept = write(tmp_path, "new", NAMES[:2])
    assert contents(tmp_path) == {**dict.fromkeys(NAMES[:2], "new"), "figures/mine.txt": "mine"}
    assert (kept.copy, kept.added) == (None, ("figures/mine.txt",))


def test_one_changed_file_keeps_the_earlier_ones_together(tmp_path):
    for number in range(2):
        write(tmp_path, "old")
        (tmp_path / "a.txt").write_text(f"edit {number}")
        kept = write(tmp_path, "new")
        assert contents(kept.copy) == {**dict.fromkeys(NAMES, "old"), "a.txt": f"edit {number}"}
        assert kept.changed == ("a.txt",)
    assert len(list(tmp_path.glob("earlier-*"))) == 2


def test_a_file_in_the_way_of_a_new_one_is_kept(tmp_path):
    write(tmp_path, "old", NAMES[:2])
    (tmp_path / NAMES[2]).write_text("mine")
    assert contents(write(tmp_path, "new").copy) == {NAMES[2]: "mine"}


@pytest.mark.parametrize("record", ["", "[1]", '{"files": {"../far.txt": ""}}'])
def test_with_no_sound_record_all_is_kept(tmp_path, record):
    (tmp_path / "far.txt").write_text("far")
    write(tmp_path / "in", "old")
    (tmp_path / "in" / RECORD).write_text(record)
    kept = write(tmp_path / "in", "new", NAMES[:1], unrecorded=NAMES)
    assert contents(kept.copy) == dict.fromkeys(NAMES, "old")
    assert (tmp_path / "far.txt").exists()


def test_a_geopackage_is_judged_by_its_rows_and_not_its_bytes(tmp_path):
    def rerun():
        with drafting(tmp_path) as draft:
            with closing(sqlite3.connect(draft.path / "a.gpkg")) as store:
                store.executescript("CREATE TABLE t (x); INSERT INTO t VALUES (1)")
            draft.seal()
            return draft.swap().changed

    rerun()
    for sql, changed in (("PRAGMA journal_mode=WAL", ()), ("UPDATE t SET x=2", ("a.gpkg",))):
        with closing(sqlite3.connect(tmp_path / "a.gpkg")) as store:
            store.executescript(sql)
        assert rerun() == changed


def test_a_kept_project_still_points_at_the_users_files(tmp_path):
    write(tmp_path, "old", ("p.qgz", "own.txt"))
    sources = "<s>{}own.txt|a</s><s>{}mine.shp</s><s>file:{}far.csv?x</s><s>{}own.txt</s>"
    with zipfile.ZipFile(tmp_path / "p.qgz", "w") as project:
        project.writestr("p.qgs", sources.format("./", "./", "../", f"{tmp_path}/"))
    with zipfile.ZipFile(write(tmp_path, "new").copy / "p.qgz") as project:
        assert project.read("p.qgs").decode() == sources.format("./", "../", "../../", "./")


def test_a_second_run_is_refused_and_a_failed_first_one_leaves_nothing(tmp_path):
    folder = tmp_path / "a" / "b"
    with drafting(folder) as draft:
        with pytest.raises(InputError, match="Another run"):
            write(folder, "second")
        assert draft.path.is_dir()
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("moment", range(1, 9))
def test_a_swap_that_fails_is_undone_and_one_that_dies_is_finished(tmp_path, monkeypatch, moment):
    write(tmp_path, "old")
    (tmp_path / "a.txt").write_text("edited")
    before, rename = contents(tmp_path), os.replace

    def stop_with(end):
        calls = iter(range(99))

        def replace(*paths):
            return end() if next(calls) == moment else rename(*paths)

        monkeypatch.setattr(drafts.os, "replace", replace)

    def refuse():
        raise PermissionError

    stop_with(refuse)
    with pytest.raises(PermissionError):
        write(tmp_path, "new")
    assert contents(tmp_path) == before
    assert not list(tmp_path.glob("earlier*"))

    if (child := os.fork()) == 0:
        stop_with(lambda: os._exit(9))
        write(tmp_path, "new")
        os._exit(0)
    assert os.WEXITSTATUS(os.waitpid(child, 0)[1]) == 9
    with drafting(tmp_path):
        (copy,) = tmp_path.glob("earlier*")
    assert contents(copy) == before
    assert {(tmp_path / name).read_text() for name in NAMES} == {"new"}

"""Random edits of a simulated study, between updates, new studies, undos and kills."""

import os
import random
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from macroseis.core import Reports, analyse
from macroseis.core.geometry.polygons import disc
from macroseis.processing.layers.containers import copy_layer, tables_in
from macroseis.tests.layers import Log, column, lonlat, table
from macroseis.tests.studies import (
    add_field,
    edit,
    layout_of,
    move,
    new_layout,
    own,
    project_of,
    simulated_study,
)

NAMES = ("sites", "geology", "regions", "mark_walls", "stack", "cells", "drawn", "notes")


def values(folder, name, field):
    is_there = (
        name in tables_in(folder / "study.gpkg") and field in own(folder, name).fields().names()
    )
    return column(own(folder, name), field) if is_there else []


def in_project(folder, look):
    with project_of(folder, save=False) as project:
        return look(project)


class User:
    """Each edit has a value of its own, and returns how to find that in a study's folder."""

    def __init__(self, study, rng):
        self.study, self.rng, self.number = study, rng, 0
        self.stems = rng.sample(["isoseismals", "location", "rms", "residuals"], 4)

    def degree(self):
        key, value = self.number, self.rng.randint(3, 8) + self.number / 100
        edit(self.study, "points", key, intensity=value)
        return lambda folder: value in values(folder, "points", "intensity")

    def result(self):
        key, value = self.number, 100.0 + self.number
        edit(self.study, "residuals", key, i_pred=value)
        return lambda folder: value in values(folder, "residuals", "i_pred")

    def field(self):
        name, where = f"mine_{self.number}", self.rng.choice(["centre", "residuals", "points"])
        add_field(self.study, where, name)
        edit(self.study, where, 1, **{name: name})
        return lambda folder: name in values(folder, where, name)

    def table(self):
        free = [name for name in NAMES if name not in tables_in(self.study / "study.gpkg")]
        name, text = self.rng.choice(free), f"mine {self.number}"
        copy_layer(table(remark=[text]), self.study / "study.gpkg", name)
        return lambda folder: text in values(folder, name, "remark")

    def isoseismal(self):
        area = disc(-8.6, 39, 20 + self.number)
        rows = [row for row in own(self.study, "isoseismals").getFeatures() if row.id() == 1]
        move(self.study, "isoseismals", rows[0].id(), f"MULTIPOLYGON({area.wkt[8:]})")
        return lambda folder: any(
            row.geometry().area() == pytest.approx(area.area)
            for row in own(folder, "isoseismals").getFeatures()
        )

    def title(self):
        stem, text = self.stems.pop(), f"Mine {self.number}"
        with project_of(self.study) as project:
            layout_of(project, stem).itemById("title").setText(text)
        return lambda folder: in_project(
            folder, lambda project: layout_of(project, stem).itemById("title").text() == text
        )

    def style(self):
        def centre(project):
            return next(x for x in project.mapLayers().values() if x.source().endswith("=centre"))

        with project_of(self.study) as project:
            centre(project).setOpacity(0.37)
        return lambda folder: in_project(folder, lambda project: centre(project).opacity() == 0.37)

    def layout(self):
        name = f"Poster {self.number}"
        with project_of(self.study) as project:
            new_layout(project, name)
        return lambda folder: in_project(
            folder, lambda project: project.layoutManager().layoutByName(name) is not None
        )

    def file(self):
        name = self.rng.choice(["notes.txt", "figures/rms.txt", "figures/sketch.txt"])
        text = f"mine {self.number}"
        with (self.study / name).open("a", encoding="utf-8") as stream:
            stream.write(text)
        return lambda folder: (
            (folder / name).exists() and text in (folder / name).read_text("utf-8")
        )


def killed_in_the_move(run, study, rng, log):
    """The folder is put back as it stood after one of the renames, and then updated again."""
    real, due, frozen = os.replace, [rng.randint(1, 40)], study.with_name("frozen")

    def replace(source, target):
        real(source, target)
        due[0] -= any(study.glob(".macroseis-draft-*/moves.json"))
        if not due[0] and not frozen.exists():
            shutil.copytree(study, frozen)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "replace", replace)
        run("updatestudy", STUDY=study, feedback=log)
    shutil.rmtree(study)
    frozen.rename(study)
    run("updatestudy", STUDY=study, feedback=log)


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.usefixtures("undrawn")
def test_every_edit_is_used_carried_or_copied(run, tmp_path, seed):
    rng, study = random.Random(seed), simulated_study(tmp_path, count=30)
    user, finds, log = User(study, rng), [], Log()
    kinds = ["degree", "result", "field", "table", "isoseismal", "title", "style", "layout", "file"]
    kinds = rng.sample(kinds, len(kinds)) + rng.sample(["degree", "field", "table", "title"], 3)
    for action in ["update", *rng.sample(["update", "undo", "kill", "study", "new data"], 5)]:
        for _ in range(2):
            user.number += 1
            kind = kinds.pop(0)
            finds.append((f"{kind} {user.number}", getattr(user, kind)()))
        if action == "kill":
            killed_in_the_move(run, study, rng, log)
        elif action == "study":
            run("study", INPUT=tmp_path / "felt.csv", OUTPUT=study, feedback=log)
        else:
            given = {"undo": {"UNDO": True}, "new data": {"INPUT": tmp_path / "felt.csv"}}
            try:
                run("updatestudy", STUDY=study, feedback=log, **given.get(action, {}))
            except QgsProcessingException as error:
                assert action == "undo" and "no update to undo" in str(error)
        copies = [copy for copy in study.glob("earlier-*") if copy.name in "".join(log.lines)]
        lost = [name for name, find in finds if not any(map(find, [study, *copies]))]
        assert not lost, action
        if action != "undo":
            reports = own(study, "points")
            lines = map("{},{},{}".format, *lonlat(reports), column(reports, "intensity"))
            Path(tmp_path, "now.csv").write_text("\n".join(["lon,lat,intensity", *lines]))
            fresh = analyse(Reports.read(tmp_path / "now.csv"))
            for name, field in (("centre", "mi"), ("residuals", "residual")):
                assert values(study, name, field) == pytest.approx(
                    fresh.table(name)[field], abs=1e-6
                )

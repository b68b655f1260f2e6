from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFolder,
    QgsProcessingParameterString,
)

from ....core.base.errors import WriteError
from ....core.base.files import unwritable
from ....core.base.messages import say
from ... import parameters as p
from ...base import Algorithm
from ...job import Job
from ...study import folder as home
from ...study.memory import recall
from ...study.update import undo, update
from ...study.writing import announce
from ...translation import tr
from . import study


class UpdateStudy(Algorithm):
    """Makes a study again from its own reports and origins, as you have edited them.

    Correct, move, add, delete or filter reports, or write a reason in their field `set_aside`; move
    the given epicentre; redraw a basin or an isoseismal. The study keeps its settings and basins,
    and takes any parameter that is to change.

    Your styles, titles, extents, layouts, layers, fields and tables stay, and the figures are
    exported with them. A ticked layer that you add is drawn in every figure or, if it is in a
    figure's group, in that one. The report lists the edits, and the answers before and after.
    """

    title = "Update this study"

    def define(self) -> list[p.Parameter]:
        folder = p.folder("STUDY", "Folder of the study", "It may have been moved or renamed.")
        folder.setFlags(folder.flags() & ~p.FLAG.FlagOptional)
        about = "Puts the study back as it was before its last update. Later edits go to a copy."
        found = [folder, p.later(p.flag("UNDO", "Undo the last update", about))]
        kept = (
            "Before the update, keeps the answers under this name, to be shown beside later ones."
        )
        found.append(p.later(p.text("KEEP_AS", "Keep the present answers as", kept)))
        for each in study.Study().define():
            if isinstance(each, QgsProcessingOutputDefinition):
                found.append(each)
            elif not each.isDestination():
                is_usual = each.name() in ("BASINS", "LAW")
                found += [_unset(each)] if is_usual else p.advanced(_unset(each))
        return [*found, QgsProcessingOutputFolder("OUTPUT", tr("Folder of the study"))]

    def compute(self, job: Job) -> None:
        folder, algorithm = Path(job.text("STUDY")).resolve(), study.Study()
        folder = folder.parent if folder.is_file() else folder
        algorithm.setProvider(self.provider())  # for its id, by which a study's report is known
        algorithm.initAlgorithm()
        recall(folder, algorithm.parameterDefinition)  # or a lock would be left in any folder
        try:
            with home.writing_study(job, folder) as draft:
                if job.flag("UNDO"):
                    undo(job, draft)
                else:
                    update(job, algorithm, folder, draft)
        except OSError as error:
            raise WriteError(unwritable(say("the study"), error, folder)) from error
        announce(job, folder)


def _unset(parameter: Any) -> p.Parameter:
    """The same with no default, so that it is told from one that is to change."""
    if parameter.type() in ("boolean", "field"):  # whose widgets cannot be left unset
        about = parameter.help()
        is_flag = parameter.type() == "boolean"
        parameter = QgsProcessingParameterString(
            parameter.name(), parameter.description(), optional=True
        )
        parameter.setHelp(f"{about} (true, false)" if is_flag else about)
    parameter.setDefaultValue(None)
    parameter.setGuiDefaultValueOverride(None)
    return p.later(parameter)

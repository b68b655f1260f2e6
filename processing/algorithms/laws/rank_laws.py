from __future__ import annotations

import dataclasses

import numpy as np

from ....core.analysis import table as tables
from ....core.analysis.felt import Felt, degrees_only
from ....core.analysis.origins import I0_FIELDS, join, origins_of
from ....core.analysis.work import Work
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.felt.observations import Paths
from ....core.laws.catalogue import catalogue, get_law
from ....core.laws.law import Law
from ....core.laws.lawfile import read_law
from ....core.laws.validation import score
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_files, law_names, several_laws_parameters, sigma_parameter
from ...inputs.points import points_parameters, reported_from, truncated_parameter
from ...job import Job
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.ranking import ranking_report


class RankLaws(Algorithm):
    """Puts built-in and fitted laws side by side on your data, the lowest rms first.

    For each it gives the bias and rms of the residuals, the mean log likelihood of an observation,
    and the worst Z of Validate a law. The last two need a σ.

    Laws of magnitude and laws of I0 can be ranked together if the earthquakes have both; all are
    then scored on the same points. A law fitted to these very data is flattered.
    """

    title = "Rank laws"

    def define(self) -> list[p.Parameter]:
        table = "A row for each law: rank, law, n, bias, rms, loglik, worst_z and warning."
        i0 = "For laws of I0, where the size field is a magnitude."
        return [
            *points_parameters(),
            *events_parameters(),
            *several_laws_parameters(
                catalogue("intensity"),
                "By default, all that take your kind of size.",
                "Your own laws.",
            ),
            *p.advanced(
                p.field("EVENTS_I0_FIELD", "I0 field of the earthquakes", i0, "EVENTS", None, True),
                sigma_parameter("For the laws whose source gives none."),
                truncated_parameter(),
            ),
            p.sink("OUTPUT", "Ranking", table, p.TABLE),
            p.report("the table, and each law's residuals against distance."),
        ]

    def compute(self, job: Job) -> None:
        laws, work = _read_laws(job), begin(job)
        felt = degrees_only(work)
        paths = _common_paths(work, felt, {law.takes_i0 for law in laws})
        least, scores, progress = reported_from(job, felt), [], job.progress(20, 70)
        for k, law in enumerate(laws):
            progress(k / len(laws))
            scores.append(score(paths[law.takes_i0], law, least))
        scores.sort(key=lambda found: found.rms)
        job.provenance.use(*laws)
        job.info(
            *(
                say("{law}: rms {rms:.3f}, bias {bias:+.3f}", law=s.law.id, rms=s.rms, bias=s.bias)
                for s in scores
            )
        )
        columns = {
            "rank": (int, range(1, len(scores) + 1)),
            "law": (str, [s.law.id for s in scores]),
            "n": (int, [len(s.residual) for s in scores]),
            **tables.attributes(scores, bias=float, rms=float, worst_z=float),
            "loglik": (float, [s.log_likelihood for s in scores]),
            "warning": (str, [" ".join(s.outside) for s in scores]),
        }
        add_layer(job, "OUTPUT", tables.plain_rows(len(scores)).adding(columns))
        add_report(job, ranking_report, scores, paths)


def _read_laws(job: Job) -> list[Law]:
    laws = list(map(get_law, law_names(job)))
    if not laws:
        sized_by_i0 = job.text("EVENTS_SIZE_FIELD").lower() in I0_FIELDS
        kinds = {sized_by_i0, sized_by_i0 or job.given("EVENTS_I0_FIELD")}
        laws = [law for law in catalogue("intensity").values() if law.takes_i0 in kinds]
    for path in law_files(job):
        law = read_law(path)
        taken = law.id in [other.id for other in laws]
        laws.append(dataclasses.replace(law, id=f"{law.id} ({path.name})") if taken else law)
    sigma = job.optional_number("SIGMA")
    return [law if law.has_sigma else dataclasses.replace(law, sigma=sigma) for law in laws]


def _common_paths(work: Work, felt: Felt, kinds: set[bool]) -> dict[bool, Paths]:
    """The paths for laws of I0 (True) and of magnitude, over the points that both can use."""
    if len(kinds) > 1 and not work.chosen("EVENTS_I0_FIELD"):
        raise InputError.saying(
            "Some of the laws take a magnitude and some I0.",
            remedy="Give the magnitude in {EVENTS_SIZE_FIELD} and I0 in {EVENTS_I0_FIELD}, or "
            "rank one kind at a time.",
        )
    joins = {}
    for takes_i0 in kinds:
        own_field = takes_i0 and work.chosen("EVENTS_I0_FIELD")
        events = origins_of(work, takes_i0, f"EVENTS_{'I0' if own_field else 'SIZE'}_FIELD")
        joins[takes_i0] = join(work, felt, events)
    shared = list(set.intersection(*(set(joined.index.tolist()) for joined in joins.values())))
    if not shared:
        raise InputError.saying(
            "No earthquake has both a magnitude and I0.", remedy="Rank one kind at a time."
        )
    return {kind: j.paths.take(np.isin(j.index, shared)) for kind, j in joins.items()}

from __future__ import annotations

import numpy as np

from ....core.analysis import table as tables
from ....core.analysis.felt import degrees_only
from ....core.analysis.origins import any_origins
from ....core.analysis.sources import about, each_quake
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.base.progress import Progress
from ....core.base.values import parse_number
from ....core.felt.noise import variance_of
from ....core.geometry.geodesy import distance_km
from ....core.laws.branches import read_branches
from ....core.laws.catalogue import catalogue, get_law
from ....core.laws.law import Law
from ....core.laws.lawfile import read_law
from ....core.location.earthquakes import Earthquake
from ....core.model.law_choice import for_points
from ....core.model.size import prior_for
from ....core.sources.depth import BINNINGS, Branch, Depth, estimate_depth, require_depth
from ... import parameters as p
from ...base import Algorithm
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import (
    law_files,
    law_names,
    prior_parameter,
    several_laws_parameters,
)
from ...inputs.points import points_parameters
from ...job import Job
from ...layers.writing import add_layer
from ...reports.page import add_report
from ...reports.sources import depth_finding, depth_report
from ...styles import intensities as styles

_FIELDS = ("depth_km", "depth_low", "depth_high", "mi", "mi_low", "mi_high")


class EstimateDepth(Algorithm):
    """Estimates depth together with magnitude, over a weighted set of laws, as QUake-MD does.

    The intensities are binned by degree, and I0 joins them as a point at the epicentre. Each law
    gives a probability of depth and magnitude, and these are summed with the laws' weights.
    `MIN_INTENSITY` is the degree from which the survey is complete.

    Intensities constrain depth poorly, and it rests heavily on I0: `warning` says when the answer
    is mostly the prior. The intervals are 95 %. With no law named, the magnitude is found as in
    `locate`; with laws of your own it takes those as right, and its interval is far narrower.
    """

    title = "Estimate depth and magnitude"

    def define(self) -> list[p.Parameter]:
        i0 = "The epicentral intensity, which holds most of what is known of depth."
        built_in = "By default, those that suit each earthquake and use depth."
        files = "Law files, or QUake-MD's tables of weight, C1, C2, β and γ."
        weights = "One number for each built-in law and then each file. By default they are equal."
        binning = (
            "robs has a bin for each degree, and ravg takes in the half degree on either side. A "
            "table with ROBS or RAVG in its name uses that."
        )
        layer, *rest = events_parameters(True, ("EVENTS_SIZE_FIELD", "RUPTURES"))
        return [
            *points_parameters(),
            layer,
            p.field("I0_FIELD", "Their I0 field", i0, "EVENTS", "i0", optional=True),
            *rest,
            *several_laws_parameters(
                [k for k, law in catalogue("intensity").items() if _uses_depth(law)],
                built_in,
                files,
            ),
            p.number("MAX_DEPTH_KM", "Greatest depth (km)", "The prior's upper limit.", 25, 1, 700),
            *p.advanced(
                p.number("MIN_DEPTH_KM", "Least depth (km)", "Its lower limit.", 1, 0.1, 700),
                p.text("WEIGHTS", "Weights of the laws", weights),
                p.choice("BINNING", "Binning", binning, BINNINGS),
                prior_parameter(),
            ),
            p.sink(
                "OUTPUT",
                "Depth and magnitude",
                f"Fields {', '.join(_FIELDS)} and warning.",
                p.POINT,
            ),
            p.report("the trade-off between depth and magnitude."),
        ]

    def compute(self, job: Job) -> None:
        given, binning = _branches(job), job.choice("BINNING")
        limits = job.number("MIN_DEPTH_KM"), job.number("MAX_DEPTH_KM")

        work = begin(job, size=None, i0=job.optional_number("SIZE"))

        def task(quake: Earthquake, progress: Progress) -> Depth:
            points, where = quake.points, (quake.source.lon, quake.source.lat)
            branches = given
            if not given:
                choice = for_points(points, *where)
                laws = list(filter(_uses_depth, (choice.law, *choice.rivals))) or [
                    get_law("allen_2012")
                ]
                branches = [Branch(law, 1, binning) for law in laws]
                job.provenance.use(*laws)
                job.explain(
                    say(
                        "Laws that suit and use depth: {names}.",
                        names=", ".join(law.id for law in laws),
                    )
                )
            km = distance_km(*where, points.lon, points.lat)
            prior = prior_for(points, branches[0].law, *where, work.settings.size_prior)
            found = estimate_depth(
                km, points.intensity, variance_of(points), branches, quake.given_size, limits, prior
            )
            if not given and quake.estimate:
                found = found.with_size(quake.estimate)
            quake.warnings.extend(found.warnings())
            return found

        felt = degrees_only(work)
        sources = about(work, any_origins(work, True, "I0_FIELD"))
        found = list(each_quake(work, felt, sources, task, announced=False))
        rows = [row for row, _ in found]
        if len(found) == 1 and found[0][1]:
            job.conclude(depth_finding(found[0][1]))
        columns = tables.attributes(rows, event_id=str, n=int)
        columns.update({n: (float, [getattr(own, n, np.nan) for _, own in found]) for n in _FIELDS})
        columns.update(tables.attributes(rows, warning=str))
        places = tables.points([row.lon for row in rows], [row.lat for row in rows])
        add_layer(job, "OUTPUT", places.adding(columns), styles.epicentres)
        add_report(job, depth_report, found)


def _uses_depth(law: Law) -> bool:
    return law.distance == "hypocentral" and not law.takes_i0


def _branches(job: Job) -> list[Branch]:
    binning = job.choice("BINNING")
    sets = [[Branch(get_law(name), 1, binning)] for name in law_names(job)]
    for path in law_files(job):
        own = next((name for name in BINNINGS if name in path.stem.lower()), binning)
        pairs = [(read_law(path), 1.0)] if path.suffix.lower() == ".json" else read_branches(path)
        sets.append([Branch(law, weight, own) for law, weight in pairs])
    typed = job.text("WEIGHTS").replace(",", " ").replace(";", " ").split()
    weights = list(map(parse_number, typed)) or [1.0] * len(sets)
    if len(weights) != len(sets) or not all(0 < weight < np.inf for weight in weights):
        raise InputError.saying(
            "{WEIGHTS} needs {count} positive numbers, one for each law or file.",
            count=len(sets),
        )
    found = [
        branch._replace(weight=weight * branch.weight / sum(b.weight for b in own))
        for own, weight in zip(sets, weights)
        for branch in own
    ]
    for branch in found:
        require_depth(branch.law)
    job.provenance.use(*(own[0].law for own in sets if len(own) == 1))
    return found

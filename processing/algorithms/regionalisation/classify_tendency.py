from __future__ import annotations

from collections import Counter

from ....core.base.messages import listing, say
from ....core.tendency.classify import TENDENCIES, TITLES, classify, tendency_law
from ... import parameters as p
from ...base import Algorithm
from ...inputs.radii import radii_parameters, read_radii
from ...job import Job
from ...layers import writing
from ...layers.reading import read_rows
from ...reports.page import add_report
from ...reports.radii import radii_report
from ...styles import tendencies as styles


class ClassifyTendency(Algorithm):
    """Gives each epicentre one of the five attenuation tendencies of López Casado et al. (2000).

    Up to I0 VIII, the third and fourth isoseismal radii decide, or else the second. Above it, for
    a half degree, or without those radii, the tendency is that of the law with the lowest rms.

    `basis` gives the reason. `b3` is the slope of ln I = ln I0 − b3·R, in 1/km, and `rms` the
    misfit of the tendency's law. `warning` flags radii that shrink outward, or an isoseismal
    above I0.

    If you have intensity points and no radii, use Tendency from points.
    """

    title = "Classify attenuation tendency"

    def define(self) -> list[p.Parameter]:
        about = (
            "Adds tendency (very_high, high, medium, low, very_low), basis, b3, rms and warning."
        )
        return [
            *radii_parameters(),
            p.sink("OUTPUT", "Attenuation tendency", about, p.POINT),
            p.report("the radii of each class, with its law."),
        ]

    def compute(self, job: Job) -> None:
        rows = read_rows(job, "INPUT", job.progress(0, 20))
        found, progress = [], job.progress(20, 85)
        sizes, table = read_radii(job, rows)
        for k, (i0, radii) in enumerate(zip(sizes, table)):
            progress(k / len(rows))
            found.append(classify(float(i0), radii))
        job.provenance.use(*map(tendency_law, TENDENCIES))
        counts = Counter(c.tendency for c in found)
        job.info(", ".join(f"{t or 'unclassified'}: {counts[t]:,}" for t in (*TENDENCIES, None)))
        if len(found) == 1 and found[0].tendency:
            job.conclude(
                say(
                    "By its isoseismal radii, the attenuation tendency is {name}.",
                    kind="by_radii",
                    name=TITLES[found[0].tendency],
                )
            )
        elif len(found) > 1:
            job.provenance.event = {"count": len(found), "classified": len(found) - counts[None]}
            shares = [say("{count:,} {name}", count=counts[t], name=TITLES[t]) for t in TENDENCIES]
            job.conclude(
                say(
                    "By their isoseismal radii, the tendencies are: {shares}.",
                    kind="by_radii",
                    shares=listing(shares),
                )
            )
        if doubtful := [k for k, c in enumerate(found) if c.doubts]:
            job.warn(
                say(
                    "Doubtful radii in {rows}: see the field 'warning'.",
                    rows=rows.mention(doubtful),
                )
            )
        columns = writing.attributes(found, tendency=str, basis=str, b3=float, rms=float)
        columns["warning"] = str, ["; ".join(c.doubts) for c in found]
        writing.add_layer(job, "OUTPUT", rows, columns, styles.epicentres)
        add_report(job, radii_report, [c.tendency for c in found], sizes, table)

from __future__ import annotations

import numpy as np

from ....core.base.messages import say
from ....core.felt.observations import groups
from ....core.laws.magnitudes import CITATION, convert
from ... import parameters as p
from ...base import Algorithm
from ...job import Job
from ...layers.reading import read_rows
from ...layers.writing import add_layer
from ...styles import intensities as styles


class ConvertMagnitudes(Algorithm):
    """Converts Ms, mb and mbLg to Mw, and mb to I0.

    Mw comes from Johnston's (1996) relations for stable continental crust, as in Le Goff et al.
    (2014), with mbLg taken as mb. `i0_mb` inverts mb = 2.86 + 0.035·I0², which López Casado et al.
    (2000) use for offshore earthquakes.

    An Mw is copied. Where no relation applies, `mw` is NULL and `mw_note` says why.
    """

    title = "Convert magnitudes"

    def define(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", "Earthquakes", "Points, or a table.", p.TABLE),
            p.field("MAGNITUDE_FIELD", "Magnitude field", "As reported.", "INPUT", "magnitude"),
            p.field("TYPE_FIELD", "Type field", "Mw, Ms, mb or mbLg.", "INPUT", "mag_type"),
            p.sink("OUTPUT", "Earthquakes with Mw", "Adds mw, i0_mb and mw_note.", p.TABLE),
        ]

    def compute(self, job: Job) -> None:
        rows = read_rows(job, "INPUT", job.progress(0, 70))
        magnitudes = rows.numbers(job.required_field("MAGNITUDE_FIELD", rows)).tolist()
        scales = rows.keys(job.required_field("TYPE_FIELD", rows))
        mw, i0, notes = zip(*map(convert, magnitudes, scales))
        job.info(
            say(
                "{count:,} of {total:,} rows have an Mw. {citation}.",
                count=np.isfinite(mw).sum(),
                total=len(rows),
                citation=CITATION,
            )
        )
        job.warn(
            *(
                say("No Mw for {rows}: {note}.", rows=rows.mention(own), note=note)
                for note, own in groups(notes)
                if note
            )
        )
        columns = {"mw": (float, mw), "i0_mb": (float, i0), "mw_note": (str, notes)}
        add_layer(job, "OUTPUT", rows.adding(columns), styles.epicentres)

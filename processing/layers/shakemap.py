"""The output SHAKEMAP: one earthquake's intensity, for a hazard or risk program."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.analysis.provenance import SIMULATED
from ...core.base.errors import InputError
from ...core.exports.shakemap import grid_xml
from ...core.geometry.grid import Grid
from ...core.laws.magnitudes import convert, mb_from_i0
from ...core.laws.source import Source
from .. import parameters as p
from ..job import Job
from .destinations import add_text


def shakemap_parameter() -> p.Parameter:
    about = "One earthquake's MMI and STDMMI, with no blanks, as OpenQuake takes them."
    return p.new_file("SHAKEMAP", "ShakeMap grid.xml", about, "XML files (*.xml)", False)


def require_one_earthquake(job: Job, count: int) -> None:
    if job.given("SHAKEMAP") and count > 1:
        raise InputError.saying(
            "{SHAKEMAP} is of one earthquake, and there are {count:,}.",
            remedy="Select one.",
            count=count,
        )


def add_shakemap(
    job: Job, grid: Grid, bands: tuple[np.ndarray, np.ndarray], source: Source, name: str
) -> None:
    kind = (
        "SCENARIO" if job.algorithm.name() == "scenario" or job.provenance.simulated else "ACTUAL"
    )
    notes = [*job.provenance.citations(), *[SIMULATED] * job.provenance.simulated]
    if job.provenance.laws and job.provenance.laws[0].takes_i0:  # which is no magnitude
        mw = convert(mb_from_i0(source.size), "mb").mw
        relation = "Mw from it by López Casado et al. (2000) and Johnston (1996)"
        notes, source = [f"I0 {source.size:g}", relation, *notes], replace(source, size=mw)
    date = str(job.provenance.event.get("date") or "")
    add_text(job, "SHAKEMAP", grid_xml(grid, *bands, source, name, kind, "; ".join(notes), date))

"""What a step of the analysis gives, as an algorithm's outputs."""

from __future__ import annotations

from typing import Any

from ...core.analysis.register import outputs_of
from ...core.analysis.table import Raster
from ..job import Job
from ..styles.registered import style_for
from .rasters import add_raster
from .writing import add_layer


def add_results(job: Job, step: Any, algorithm: str = "", **styles: str) -> None:
    """Queue the outputs that the user asked for. The others are never worked out.

    ``algorithm`` is the one whose outputs they are, if it is not the job's; ``styles`` replace the
    register's, or stand for those of outputs that no study has.
    """
    named = {name: own.style for name, own in outputs_of(algorithm or job.source).items()}
    named.update(styles)
    palette = job.choice("COLOURS") if job.definition("COLOURS") else "macroseis"
    for definition in job.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if name not in named or not job.given(name):
            continue
        result = getattr(step, name.lower())
        if isinstance(result, Raster):
            add_raster(job, name, result, style_for(named[name], result, palette))
        elif result is not None:
            add_layer(job, name, result, style_for(named[name], result, palette))

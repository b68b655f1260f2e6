"""What an output's metadata record: the algorithm, its parameters, its laws and the version."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsLayerMetadata

from ... import __version__
from ...core.laws.law import Law
from ..job import Job

SIMULATED = "Simulated data: these are not observations."
_VOCABULARY = "macroseis"


def is_simulated(layer: Any) -> bool:
    """Whether a layer says, by a field of that name or in its metadata, that it is simulated."""
    in_fields = hasattr(layer, "fields") and layer.fields().lookupField("simulated") >= 0
    return in_fields or SIMULATED in layer.metadata().abstract()


def _cite(law: Law) -> str:
    return f"{law.id}: {law.citation}" if law.citation else law.id


def citations(job: Job) -> list[str]:
    """The job's own laws or, where it has none, those that its inputs were made with."""
    return list(dict.fromkeys(map(_cite, job.laws) if job.laws else job.inherited_laws))


def settings(job: Job) -> dict[str, str]:
    """Each input's value as it was used, defaults included."""
    values = {}
    for definition in job.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination() or (name == "LAW" and job.given("LAW_FILE")):
            continue
        if name in job.input_names:
            values[name] = job.input_names[name]
        elif job.given(name):
            values[name] = definition.valueAsPythonString(job.parameters[name], job.context).strip(
                "'"
            )
        elif kind in ("number", "enum", "boolean") and job.text(name):
            values[name] = job.text(name)
    return values


def record(job: Job) -> dict[str, str]:
    """Flat text, which also suits a GeoTIFF's tags."""
    tags = {"version": f"Macroseis {__version__}", "algorithm": job.algorithm.id()}
    if laws := citations(job):
        tags["law"] = "; ".join(laws)
    if job.laws:
        tags["coefficients"] = json.dumps({law.id: dict(law.coefficients) for law in job.laws})
    tags["parameters"] = ", ".join(f"{name}={value}" for name, value in settings(job).items())
    return {**tags, "note": SIMULATED} if job.simulated else tags


def layer_metadata(job: Job, output: str) -> QgsLayerMetadata:
    tags = record(job)
    metadata = QgsLayerMetadata()
    metadata.setTitle(job.definition(output).description())
    metadata.setAbstract("\n".join(f"{key}: {value}" for key, value in tags.items()))
    metadata.setHistory([f"{tags['version']}, {tags['algorithm']}: {tags['parameters']}"])
    metadata.setKeywords({_VOCABULARY: [job.algorithm.name(), output]})
    metadata.setRights(citations(job))
    return metadata


def origin(layer: Any) -> tuple[str, str]:
    """The algorithm and output that made a layer; empty for anyone else's."""
    words = layer.metadata().keywords(_VOCABULARY)
    return (words[0], words[1]) if len(words) == 2 else ("", "")

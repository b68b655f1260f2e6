"""The provenance record as a layer's metadata, with the algorithm and its parameters."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsLayerMetadata

from ... import __version__
from ...core.base.messages import Message, from_record, to_record
from ..job import Job
from ..provenance import SIMULATED, Provenance

IMPORTERS = ("importintensities", "downloadintensities", "importevents", "aggregatewitnesses")
_VOCABULARY = "macroseis"
_LISTS = ("findings", "warnings", "remarks", "choices", "credits")


def is_simulated(layer: Any) -> bool:
    """Whether a layer says, by a field of that name or in its metadata, that it is simulated."""
    in_fields = hasattr(layer, "fields") and layer.fields().lookupField("simulated") >= 0
    return in_fields or SIMULATED in layer.metadata().abstract()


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
    if laws := job.provenance.citations():
        tags["law"] = "; ".join(laws)
    if job.provenance.laws:
        tags["coefficients"] = json.dumps(
            {law.id: dict(law.coefficients) for law in job.provenance.laws}
        )
    tags["parameters"] = ", ".join(f"{name}={value}" for name, value in settings(job).items())
    for name in _LISTS:
        if texts := getattr(job.provenance, name):
            tags[name] = " ".join(texts)
    return {**tags, "note": str(SIMULATED)} if job.provenance.simulated else tags


def layer_metadata(job: Job, output: str) -> QgsLayerMetadata:
    tags = record(job)
    metadata = QgsLayerMetadata()
    metadata.setTitle(job.definition(output).description())
    metadata.setAbstract("\n".join(f"{key}: {value}" for key, value in tags.items()))
    metadata.setHistory([f"{tags['version']}, {tags['algorithm']}: {tags['parameters']}"])
    own = job.provenance
    kept = {name: getattr(own, name) for name in _LISTS}
    kept["event"] = [json.dumps(own.event, ensure_ascii=False)] if own.event else []
    texts = [*own.citations(), *(text for name in _LISTS for text in kept[name])]
    messages = [to_record(m) for m in texts if isinstance(m, Message)]
    kept["messages"] = [json.dumps(messages, ensure_ascii=False)] if messages else []
    words = {f"{_VOCABULARY}:{name}": each for name, each in kept.items() if each}
    metadata.setKeywords({_VOCABULARY: [job.algorithm.name(), output], **words})
    metadata.setRights(own.citations())
    return metadata


def provenance_of(layer: Any) -> Provenance:
    """What a layer's metadata record; of anyone else's layer, only whether it is simulated."""
    return replace(provenance_in(layer.metadata()), simulated=is_simulated(layer))


def _messages(metadata: QgsLayerMetadata) -> dict[str, str]:
    """What the record's texts were made from. Those of 0.2.0, and edited ones, stay plain text."""
    try:
        stored = json.loads(metadata.keywords(f"{_VOCABULARY}:messages")[0])
        return {message: message for message in from_record(stored)}
    except (ValueError, TypeError, IndexError):
        return {}


def provenance_in(metadata: QgsLayerMetadata) -> Provenance:
    found = Provenance(simulated=SIMULATED in metadata.abstract())
    if len(metadata.keywords(_VOCABULARY)) == 2:
        messages = _messages(metadata)
        found.cited = [messages.get(text, text) for text in metadata.rights()]
        for name in _LISTS:
            texts = metadata.keywords(f"{_VOCABULARY}:{name}")
            setattr(found, name, [messages.get(text, text) for text in texts])
        with suppress(ValueError, TypeError, IndexError):  # none, or edited by hand
            found.event = dict(json.loads(metadata.keywords(f"{_VOCABULARY}:event")[0]))
    return found


def origin(layer: Any) -> tuple[str, str]:
    """The algorithm and output that made a layer; empty for anyone else's."""
    words = layer.metadata().keywords(_VOCABULARY)
    return (words[0], words[1]) if len(words) == 2 else ("", "")

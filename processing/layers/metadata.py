"""The provenance record as a layer's metadata, with the algorithm and its parameters."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import QgsLayerMetadata

from ... import __version__
from ...core.analysis.provenance import SIMULATED, Provenance
from ...core.base.messages import Message, from_record, to_record
from ..job import Job
from .stored_styles import open_layer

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


class Run(NamedTuple):
    """What made a layer: an algorithm with its settings, and what it found."""

    algorithm: str
    settings: Mapping[str, str]
    provenance: Provenance


def run_of(job: Job) -> Run:
    return Run(job.algorithm.name(), settings(job), job.provenance)


def tags(run: Run) -> dict[str, str]:
    """Flat text, which also suits a GeoTIFF."""
    record = run.provenance
    flat = {"version": f"Macroseis {__version__}", "algorithm": f"macroseis:{run.algorithm}"}
    if laws := record.citations():
        flat["law"] = "; ".join(laws)
    if record.laws:
        flat["coefficients"] = json.dumps({law.id: dict(law.coefficients) for law in record.laws})
    flat["parameters"] = ", ".join(f"{name}={value}" for name, value in run.settings.items())
    for name in _LISTS:
        if texts := getattr(record, name):
            flat[name] = " ".join(texts)
    return {**flat, "note": str(SIMULATED)} if record.simulated else flat


def layer_metadata(run: Run, output: str, title: str) -> QgsLayerMetadata:
    flat, own = tags(run), run.provenance
    metadata = QgsLayerMetadata()
    metadata.setTitle(title)
    metadata.setAbstract("\n".join(f"{key}: {value}" for key, value in flat.items()))
    metadata.setHistory([f"{flat['version']}, {flat['algorithm']}: {flat['parameters']}"])
    kept = {name: getattr(own, name) for name in _LISTS}
    kept["event"] = [json.dumps(own.event, ensure_ascii=False)] if own.event else []
    texts = [*own.citations(), *(text for name in _LISTS for text in kept[name])]
    messages = [to_record(m) for m in texts if isinstance(m, Message)]
    kept["messages"] = [json.dumps(messages, ensure_ascii=False)] if messages else []
    words = {f"{_VOCABULARY}:{name}": each for name, each in kept.items() if each}
    metadata.setKeywords({_VOCABULARY: [run.algorithm, output], **words})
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


def renew_record(layer: Any) -> None:
    """A project has a copy of a table's record, which is stale once its study has been updated."""
    if layer.providerType() != "ogr" or not origin(layer)[0]:
        return
    stored = open_layer(layer.source())
    stored.loadDefaultMetadata()
    if origin(stored) == origin(layer):
        metadata, fresh = layer.metadata(), stored.metadata()
        words = {k: own for k, own in metadata.keywords().items() if not k.startswith(_VOCABULARY)}
        if metadata.keywords() != {**words, **fresh.keywords()}:
            metadata.setKeywords({**words, **fresh.keywords()})
            metadata.setRights(fresh.rights())
            layer.setMetadata(metadata)

"""What scripts and models can rely on, as plain data that two versions can be compared by."""

import dataclasses
import importlib
import inspect

from qgis.core import QgsApplication

from macroseis import core
from macroseis.processing.compat import plain
from macroseis.processing.parameters import is_optional
from macroseis.processing.runner import create
from macroseis.tests.layers import opened, run_algorithm
from macroseis.tests.recipes import destinations


def parameters():
    """For each algorithm and model, its results and each parameter's type, default and options."""
    found = {}
    for algorithm in QgsApplication.processingRegistry().providerById("macroseis").algorithms():
        found[algorithm.name()] = {
            "results": sorted(output.name() for output in algorithm.outputDefinitions()),
            "parameters": {
                p.name(): {
                    "type": p.type(),
                    "default": None if p.isDestination() else plain(p.defaultValue()),
                    "optional": is_optional(p),
                    **({"options": p.options()} if p.type() == "enum" else {}),
                }
                for p in algorithm.parameterDefinitions()
            },
        }
    return dict(sorted(found.items()))


def fields(name, inputs, folder):
    """The type of each field of each layer that an algorithm makes."""
    outputs = destinations(create(name), folder)
    run_algorithm(name, **inputs, **outputs)
    return {
        output: {field.name(): field.typeName() for field in opened(file).fields()}
        for output, file in outputs.items()
        if file.endswith(".gpkg")
    }


def members(thing):
    """The arguments of a function, or those of a class and then its public attributes."""
    arguments = [
        p.name + "=" * (p.default is not p.empty)
        for p in inspect.signature(thing).parameters.values()
    ]
    own = [name for name in dir(thing) if not name.startswith("_")]
    return {"arguments": arguments, "attributes": own if inspect.isclass(thing) else []}


def find(path):
    module, _, name = path.rpartition(".")
    return getattr(importlib.import_module(module), name)


def public_core():
    """The functions that the manual promises, and the records that their modules know."""
    found = {}
    for name in set(core.__all__) - {"MacroseisError"}:
        found[f"macroseis.core.{name}"] = members(getattr(core, name))
        for known, thing in vars(inspect.getmodule(getattr(core, name))).items():
            record = dataclasses.is_dataclass(thing) or hasattr(thing, "_fields")
            if record and inspect.isclass(thing) and not known.startswith("_"):
                found[f"{thing.__module__}.{known}"] = members(thing)
    return dict(sorted(found.items()))

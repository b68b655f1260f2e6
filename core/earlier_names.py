"""Where the modules of earlier releases have gone, so that scripts that import them still run."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_CORE = __name__.rpartition(".")[0]
_GATHERED = {
    "base": "blas errors files messages parallel progress values",
    "geometry": "blocks geodesy grid polygons towns",
    "felt": "aggregation copies intensity noise observations scales strongest truncation",
}
MOVED = {
    **{name: f"{home}.{name}" for home, names in _GATHERED.items() for name in names.split()},
    "catalogue.bases": "model.lattice",
    "catalogue.model": "model.many_earthquakes",
    "catalogue.own": "model.event_terms",
    "catalogue.sequences": "felt.sequences",
    "catalogue.shared": "model.sparse",
    "laws.choice": "model.law_choice",
    "location.coverage": "felt.coverage",
    "location.layout": "felt.coverage location.regions",
    "location.magnitude": "model.size",
    "location.pooling": "felt.pooling",
    "shaking.conditioning": "model.prediction",
    "shaking.decay": "felt.decay",
    "shaking.reports": "model.stand_ins",
    "sources.finite": "geometry.rupture_size",
    "sources.rupture": "geometry.rupture",
    "sources.source": "laws.source",
    "surface.correlated": "model.dense model.variogram_fit",
    "surface.design": "model.design",
    "surface.kriging": "model.kriging",
    "surface.model": "model.contrasts",
    "surface.patches": "model.patches",
    "surface.places": "felt.places",
    "surface.trend": "model.trend",
    "surface.variogram": "model.variogram",
    "surface.whitening": "model.whitening",
    "surveys": "model.surveys",
}
"""Each earlier module, and those that now have its contents."""
RENAMED = {
    "catalogue.model": {"Model": "CatalogueModel"},
    "catalogue.own": {"OwnPart": "EventTerms"},
    "catalogue.shared": {"Regression": "SparseRegression"},
    "surface.model": {"Model": "FieldModel"},
}
"""By earlier module, the names that it had for things that now have others."""


class _Finder:
    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        is_earlier = name.startswith(f"{_CORE}.") and name[len(_CORE) + 1 :] in MOVED
        return ModuleSpec(name, self) if is_earlier else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        earlier, names = module.__name__[len(_CORE) + 1 :], vars(module)
        for home in reversed(MOVED[earlier].split()):
            found = vars(importlib.import_module(f"{_CORE}.{home}"))
            names.update({name: value for name, value in found.items() if name[:2] != "__"})
        names.update({old: names[new] for old, new in RENAMED.get(earlier, {}).items()})


def install() -> None:
    """It goes first, since an upgrade may leave the old files behind; and replaces a reload's."""
    sys.meta_path[:] = [_Finder(), *(f for f in sys.meta_path if type(f).__module__ != __name__)]

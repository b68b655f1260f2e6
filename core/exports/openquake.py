"""Laws and their logic tree, as a folder that OpenQuake's engine runs."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path

from ..base.errors import InputError
from ..base.files import RESOURCES
from ..laws import forms
from ..laws.law import Law
from ..laws.lawfile import law_text

Branches = Sequence[tuple[Law, float]]
ANY_REGION = "Active Shallow Crust"
_I0 = (
    "The engine's magnitude is taken as Mw. It becomes mb by Johnston (1996), log M0 = 18.28 + "
    "0.679 mb + 0.077 mb², and I0 by López Casado et al. (2000), mb = 2.86 + 0.035 I0²."
)
_MOST_PATHS = 15_000
_SAMPLING = (
    "The tree has {:,} paths, more than the engine will list, so also set "
    "`number_of_logic_tree_samples = 1000`."
)


def _file(law: Law) -> str:
    return re.sub(r"[^A-Za-z0-9_.-]+", "_", law.id)[:100] + ".json"


def _branch_set(number: int, region: str, branches: Branches) -> list[str]:
    total = sum(weight for _, weight in branches)
    weights = [round(weight / total, 6) for _, weight in branches]
    weights[weights.index(max(weights))] += 1 - sum(weights)  # the engine wants exactly one
    return [
        f'<logicTreeBranchSet uncertaintyType="gmpeModel" branchSetID="bs{number}" '
        f'applyToTectonicRegionType="{escape(region)}">',
        *(
            f'<logicTreeBranch branchID="b{number}_{k}"><uncertaintyModel>\n[MacroseisLaw]\n'
            f'law = "{_file(law)}"\n</uncertaintyModel>'
            f"<uncertaintyWeight>{weight:.6f}</uncertaintyWeight></logicTreeBranch>"
            for k, ((law, _), weight) in enumerate(zip(branches, weights), 1)
            if weight > 0
        ),
        "</logicTreeBranchSet>",
    ]


def openquake_files(regions: Mapping[str, Branches]) -> dict[str, str]:
    """The text of each file, by its name. Each region is a tectonic region type."""
    laws = {_file(law): law for branches in regions.values() for law, _ in branches}
    for law in laws.values():
        law.require_intensity()
        if not law.has_sigma:
            raise InputError.saying(
                "The source of the law '{id}' gives no σ.", remedy="Give one in {SIGMA}.", id=law.id
            )
    sets = (_branch_set(k, *pair) for k, pair in enumerate(regions.items(), 1))
    tree = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">',
        '<logicTree logicTreeID="macroseis">',
        *(line for own in sets for line in own),
        "</logicTree>",
        "</nrml>\n",
    ]
    texts = {file.stem: file.read_text("utf-8") for file in (RESOURCES / "openquake").glob("*.in")}
    paths = math.prod(sum(weight > 0 for _, weight in own) for own in regions.values())
    texts["README.md"] = texts["README.md"].format(
        sampling=_SAMPLING.format(paths) if paths > _MOST_PATHS else "The tree is used whole.",
        regions="\n".join(f"- `{region}`" for region in regions),
        laws="\n".join(f"- `{name}`: {law.size}. {law.citation}" for name, law in laws.items()),
        relation=_I0 if any(law.takes_i0 for law in laws.values()) else "None takes I0.",
    )
    texts["macroseis_forms.py"] = Path(forms.__file__).read_text("utf-8")
    texts["gmpe_logic_tree.xml"] = "\n".join(tree)
    return {**texts, **{name: law_text(law) for name, law in laws.items()}}

"""Writes the manual's generated pages from the algorithms' own help and from the law files.

scripts/python scripts/make_reference.py
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsApplication

from macroseis.core.base.files import RESOURCES
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.domain import KINDS
from macroseis.core.laws.forms import FORMS
from macroseis.core.laws.law import Law
from macroseis.processing.base import Algorithm
from macroseis.processing.parameters import is_optional
from macroseis.processing.runner import start

NOTICE = "<!-- Written by scripts/make_reference.py. Change the source, and run that. -->"


def _table(header: str, rows: Iterable[Iterable[str]]) -> str:
    names = header.split(", ")
    lines = names, ["---"] * len(names), *rows
    return "\n".join(
        "| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def _parameter(p: Any) -> tuple[str, str, str]:
    about = f"{p.description()}. {p.help()}"
    if p.type() == "enum" and not p.name().startswith("LAW"):
        about += f" One of {', '.join(f'`{option}`' for option in p.options())}."
    default = "output" if p.isDestination() else p.defaultValue()
    if default in (None, ""):
        default = "" if is_optional(p) else "required"
    return f"`{p.name()}`", str(default), about


def _algorithms() -> Iterator[str]:
    found = QgsApplication.processingRegistry().providerById("macroseis").algorithms()
    found = sorted(found, key=lambda algorithm: (algorithm.group(), algorithm.name()))
    yield "# Algorithms"
    yield (
        "Each id begins with `macroseis:`. Every output but an algorithm's first may be left out. "
        "A field that is left out takes its default where the layer has it; give it empty for none."
    )
    plain = [a for a in found if isinstance(a, Algorithm)]
    rows = ((a.group(), f"[{a.name()}](#{a.name()})", a.shortDescription()) for a in plain)
    yield _table("group, id, what it does", rows)
    for algorithm in plain:
        yield f"## {algorithm.name()}"
        yield from (
            f"**{algorithm.displayName()}.** " * (k == 0) + text
            for k, text in enumerate(algorithm.paragraphs())
        )
        yield _table(
            "parameter, default, meaning", map(_parameter, algorithm.parameterDefinitions())
        )
        results = [
            o
            for o in algorithm.outputDefinitions()
            if algorithm.parameterDefinition(o.name()) is None
        ]
        yield from (f"It also returns `{o.name()}`: {o.description()}." for o in results)
    yield "## Models"
    yield (
        "A model's id is its name. On the command line its outputs are named `step:name`, such as "
        "`locate:Centre`. To change one, use Plugins ▸ Macroseis ▸ Open a model in the builder."
    )
    yield _table(
        "model, what it does", ((m.name(), m.shortDescription()) for m in found if m not in plain)
    )


def _law(law: Law) -> Iterator[str]:
    yield f"## {law.id}"
    yield f"{law.name}. {law.citation}. {law.notes}".strip()
    spans = [
        f"{s[0]:g} to {s[1]:g}" if s else "not stated" for s in (law.size_range, law.distance_range)
    ]
    distance = law.distance + f", r0 = {law.r0_km:g} km" * bool(law.r0_km)
    sigma = f"{law.sigma:g}" if law.sigma else "see the form" if law.has_sigma else "unknown"
    row = f"`{law.form}`", law.size, spans[0], distance, spans[1], law.scale or "", sigma
    yield _table("form, size S, its range, distance D, its range, scale, σ", [row])
    if own := law.applies:
        data = f", to {KINDS[own.data]}" if own.data else ""
        rank = "never picks it" if own.rank is None else f"ranks it {own.rank:g}"
        yield f"It applies in {own.region}{data}; `LAW=auto` {rank}."
    yield ", ".join(f"`{name}` = {value:g}" for name, value in law.coefficients.items())


def _laws() -> Iterator[str]:
    yield "# The law catalogue"
    yield (
        "D = √(R² + r0² + depth²) km, where R is the epicentral distance and the depth counts only "
        "for a hypocentral law. Under a logarithm, D is at least 1 km. `log` is base 10. For a law "
        "of your own, see [law files](law-files.md)."
    )
    yield _table("form, equation", ((f"`{name}`", form.equation) for name, form in FORMS.items()))
    for law in catalogue().values():
        yield from _law(law)


def pages() -> dict[str, str]:
    made = {"algorithms.md": _algorithms(), "laws.md": _laws()}
    return {name: "\n\n".join([NOTICE, *parts]) + "\n" for name, parts in made.items()}


if __name__ == "__main__":
    start()
    for name, text in pages().items():
        (RESOURCES.parent / "docs" / name).write_text(text, encoding="utf-8")

"""Brings the .ts files into step with the code, as Qt's lupdate would.

    scripts/python scripts/update_translations.py

New texts are added as unfinished, and those that the code no longer has are dropped.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from qgis.core import QgsApplication

from macroseis.core.analysis import head, questions, register
from macroseis.core.base.files import RESOURCES
from macroseis.core.laws.catalogue import catalogue
from macroseis.processing import base, runner, translation
from macroseis.processing.dialogs import AS_THEY_ARE
from macroseis.processing.printing import captions, towns
from macroseis.processing.reports import study, surface
from macroseis.processing.styles import tendencies
from macroseis.standalone import example
from macroseis.ui import menu

_SOURCE = ("core", "processing", "standalone", "ui")
_CALLS = ("say", "tr")
# Words that reach a message through a variable.
_TERMS: tuple[str, ...] = (
    "Coast",
    "Geology",
    "Land",
    "exponential",
    "spherical",
    "gaussian",
    "lon",
    "lat",
    "i0",
    "depth",
)
_TERMS += ("commas", "tabs", "semicolons", "bars", "spaces", "degree", "no_degree", "code", "felt")
_TERMS += ("not_felt", "damage", "heavy_damage", "other_scale")
_TERMS += ("year", "month", "day", "hour", "minute", "second")


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_literals(node.body), *_literals(node.orelse))


def _in_calls(file: Path) -> Iterator[str]:
    nodes = [n for n in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(n, ast.expr)]
    for node in sorted(nodes, key=lambda node: node.lineno):
        name = ast.unparse(node.func) if isinstance(node, ast.Call) and node.args else ""
        if isinstance(node, ast.Call) and (name in _CALLS or name.endswith("Error.saying")):
            more = [each.value for each in node.keywords if each.arg in ("remedy", "several")]
            for argument in (node.args[0], *more):
                yield from _literals(argument)


def _in_tables() -> Iterator[str]:
    yield from (*base.GROUPS.values(), *towns.EXONYMS, *tendencies.TITLES.values(), *_TERMS)
    entries = *register.STEPS.values(), *register.TABLES.values(), *register.FIGURES
    yield from (entry.title for entry in entries)
    yield from (*(text for text, _ in study._METHODS.values()), *surface._METHODS.values())
    yield from menu._REAL
    for module in (questions, captions, head):
        for value in vars(module).values():
            for item in value.values() if isinstance(value, dict) else _items(value):
                if isinstance(item, (questions.Question, captions.Subject)):
                    yield from (item.title, getattr(item, "shows", ""))
    for title, note, names in example._MAPS.values():
        yield from (title, note, *names.values())
    for law in catalogue().values():
        yield from (law.citation,) * law.citation.startswith("Fitted")
        yield from (law.name, law.applies.region if law.applies else "")


def _items(value: object) -> list[object]:
    return [value, *value] if isinstance(value, (list, tuple)) else [value]


def _of_parameter(parameter: Any) -> tuple[str, ...]:
    return () if parameter.isDestination() else (parameter.description(),)


def _in_algorithms() -> list[str]:
    """Labels and help, caught as each algorithm asks for them."""
    asked: list[str] = []

    class Listener(translation.Translator):
        def translate(self, template: str) -> str:
            asked.append(template)
            return template

    usual, translation._TRANSLATOR = translation._TRANSLATOR, Listener()
    try:
        for each in QgsApplication.processingRegistry().providerById("macroseis").algorithms():
            if isinstance(each, base.Algorithm):
                each.displayName(), each.paragraphs(), each.create()
                lists = (p for p in each.parameterDefinitions() if p.type() == "enum")
                asked += [
                    text for p in lists if p.name() not in AS_THEY_ARE for text in p.options()
                ]
            else:
                asked += [each.name(), each.helpContent()["ALG_DESC"]]
                asked += [text for p in each.parameterDefinitions() for text in _of_parameter(p)]
    finally:
        translation._TRANSLATOR = usual
    return asked


def texts() -> list[str]:
    """Every English text that has a word outside its fields."""
    root = RESOURCES.parent
    files = [file for name in _SOURCE for file in sorted((root / name).rglob("*.py"))]
    found = [*_in_algorithms(), *_in_tables(), *(t for file in files for t in _in_calls(file))]
    return [t for t in dict.fromkeys(found) if re.search("[A-Za-z]", re.sub("{.*?}", "", t))]


def write(code: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Macroseis"
    for source, text in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if text else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = text
    ElementTree.indent(root, "")
    opening = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    note = "<!-- Model-made, and not yet read by a native speaker. -->\n"
    body = ElementTree.tostring(root, encoding="unicode")
    translation.file_of(code).write_text(f"{opening}{note}{body}\n", "utf-8")


def main() -> None:
    runner.start()
    needed = texts()
    for code in translation.LANGUAGES:
        file = translation.file_of(code)
        known = translation.read_translations(file) if file.exists() else {}
        write(code, {source: known.get(source, "") for source in needed})
        print(f"{file.name}: {sum(not known.get(source) for source in needed)} to translate")


if __name__ == "__main__":
    main()

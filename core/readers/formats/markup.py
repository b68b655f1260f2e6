"""XML as a light tree with line numbers. Entities are never expanded, and nothing is fetched."""

from __future__ import annotations

from collections.abc import Iterator
from xml.parsers import expat

from ...base.errors import InputError
from ...base.progress import Progress, silent

_DEEPEST = 100
_CHUNK = 1_000_000


class Node:
    """An element. Tags and attribute names are lower case, without their namespace prefix."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.children: list[Node] = []
        self.text = ""

    def __getitem__(self, name: str) -> str:
        return self.attributes.get(name, "").strip()

    def all(self, tag: str) -> Iterator[Node]:
        """Every element of a tag, this one included, without looking inside those found."""
        if self.tag == tag:
            yield self
        else:
            for child in self.children:
                yield from child.all(tag)

    def text_at(self, *path: str) -> str:
        """The text of the first element along a path of tags; empty if there is none."""
        if not path:
            return self.text.strip()
        child = next((c for c in self.children if c.tag == path[0]), None)
        return child.text_at(*path[1:]) if child else ""


def parse_xml(text: str, progress: Progress = silent) -> Node:
    """The root element. An inline DTD may stand, but it supplies no values."""
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    parser = expat.ParserCreate()
    parser.buffer_text = parser.specified_attributes = True
    stack = [Node("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > _DEEPEST:
            raise InputError.saying(
                "Its XML is nested over {deepest} deep, unlike any agency format.",
                deepest=_DEEPEST,
            )
        named = {name.lower(): value for name, value in attributes.items()}
        node = Node(tag.rpartition(":")[2].lower(), named, parser.CurrentLineNumber + skipped)
        stack[-1].children.append(node)
        stack.append(node)

    def characters(data: str) -> None:
        if stack[-1].text or not data.isspace():
            stack[-1].text += data

    def refuse(name: str, *_: object) -> None:
        raise InputError.saying(
            "Line {line} has the XML entity '{name}', and entities are never expanded.",
            remedy="Replace it with its text.",
            line=parser.CurrentLineNumber + skipped,
            name=name,
        )

    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    parser.EndElementHandler = lambda _: stack.pop()
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        for at in range(0, len(body), _CHUNK):
            progress(at / len(body))
            parser.Parse(body[at : at + _CHUNK], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise InputError.saying(
            "Its XML is broken at line {lineno} ({ErrorString}).",
            remedy="Mend that line, or download the file again.",
            lineno=error.lineno + skipped,
            ErrorString=expat.ErrorString(error.code),
        ) from error
    return stack[0].children[0]

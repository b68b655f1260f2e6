"""A three-way merge of a QGIS project's XML: what we wrote, the user's edits, and ours anew.

Whatever the user changed, added or removed stands. All else is taken from the new project.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from html import escape
from xml.parsers import expat

# These make sense only as a whole.
_WHOLE = {"renderer-v2", "labeling", "pipe", "symbol", "Extent", "crs", "srs"}
_KEYS = ("uuid", "id", "layerid", "name", "key", "field")
_NO_XML = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f]|&#x(?:[0-8bcef]|1[0-9a-f]);"
)  # yet Qt writes them
_LISTED = ("Layer", "item", "value")  # which go by their text


@dataclass
class Node:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)
    text: str = ""

    def all(self, tag: str) -> Iterator[Node]:
        """Its descendants of a kind."""
        for child in self.children:
            yield from [child] * (child.tag == tag)
            yield from child.all(tag)

    def child(self, tag: str) -> Node:
        return next((child for child in self.children if child.tag == tag), Node(tag))

    def xml(self) -> str:
        pairs = (f' {k}="{_escaped(v)}"' for k, v in self.attributes.items())
        inside = "".join(child.xml() for child in self.children) or escape(self.text, False)
        return f"<{self.tag}{''.join(pairs)}>{inside}</{self.tag}>"


def _escaped(value: str) -> str:
    return escape(value).replace("\n", "&#xa;").replace("\t", "&#x9;").replace("\r", "&#xd;")


def parse(text: str) -> Node:
    """A ValueError if it is no XML, or declares entities."""
    stack, parser = [Node("")], expat.ParserCreate()

    def start(tag: str, attributes: dict[str, str]) -> None:
        stack[-1].children.append(Node(tag, attributes))
        stack.append(stack[-1].children[-1])

    def end(_: str) -> None:
        node = stack.pop()
        node.text = "" if node.children else node.text

    def characters(data: str) -> None:
        stack[-1].text += data

    def refuse(*_: object) -> None:
        raise ValueError("it declares an entity")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = characters, refuse
    try:
        parser.Parse(_NO_XML.sub(" ", text), True)
    except expat.ExpatError as error:
        raise ValueError(str(error)) from error
    return stack[0].children[0]


def _keyed(node: Node) -> dict[tuple[str, str, int], Node]:
    found, seen = {}, Counter[tuple[str, str]]()
    for child in node.children:
        name = next(filter(None, map(child.attributes.get, _KEYS)), child.child("id").text)
        name = layout_key(child) if child.tag == "Layout" else name
        key = child.tag, child.text if child.tag in _LISTED and not name else name
        found[(*key, seen[key])] = child
        seen[key] += 1
    return found


def layout_key(layout: Node) -> str:
    """A layout may be renamed, but its page keeps its uuid."""
    return layout.child("PageCollection").child("LayoutItem").attributes.get("uuid", "")


def merge(base: Node, theirs: Node, new: Node) -> Node:
    """
    >>> old, edited = parse('<a x="1" y="1"><b/></a>'), parse('<a x="2" y="1"><c/></a>')
    >>> merge(old, edited, parse('<a x="3" y="3"><b/><d/></a>')).xml()
    '<a x="2" y="3"><c></c><d></d></a>'
    """
    if theirs == base:
        return new
    if base.tag in _WHOLE:
        return theirs
    if base.tag == "resourceMetadata":
        return _metadata(base, theirs, new)
    changed = {k: v for k, v in theirs.attributes.items() if base.attributes.get(k) != v}
    if "labelText" in changed:
        texts = (own.attributes.get("labelText", "") for own in (base, theirs, new))
        changed["labelText"] = merge_words(*texts)
    kept = {
        k: v
        for k, v in new.attributes.items()
        if k in theirs.attributes or k not in base.attributes
    }
    before, edited, fresh = map(_keyed, (base, theirs, new))
    is_reordered = [k for k in before if k in edited] != [k for k in edited if k in before]
    first, second = (edited, fresh) if is_reordered else (fresh, edited)
    order = list(first)
    for position, key in enumerate(second):
        if key not in first:
            order.insert(position, key)
    children = []
    for key in order:
        if key not in before:
            children.append(edited.get(key) or fresh[key])
        elif key in edited and key in fresh:
            children.append(merge(before[key], edited[key], fresh[key]))
    text = new.text if theirs.text == base.text else theirs.text
    return Node(new.tag, {**kept, **changed}, children, text)


def _metadata(base: Node, theirs: Node, new: Node) -> Node:
    """The record of the results is never the user's: figures print it."""

    def is_record(node: Node) -> bool:
        is_ours = node.attributes.get("vocabulary", "").startswith("macroseis")
        return is_ours or node.tag in ("abstract", "history", "rights")

    abstract = merge_words(*(own.child("abstract").text for own in (base, theirs, new)))
    added = [own for own in theirs.children if own not in base.children]
    children = [own for own in theirs.children if not is_record(own)]
    children += [own for own in new.children if is_record(own) and own.tag != "abstract"]
    children += [own for own in added if own.tag == "history" and own not in children]
    return Node(new.tag, theirs.attributes, [*children, Node("abstract", text=abstract)])


def merge_words(base: str, theirs: str, new: str) -> str:
    """The user's text, in which whatever is left of ours is brought up to date.

    >>> merge_words("M 5.7; 40 points", "M 5.7; 40 villages", "M 6.1; 52 points")
    'M 6.1; 52 villages'
    >>> merge_words("Lisbon: the isoseismals", "Figure 2", "Cadiz: the isoseismals")
    'Figure 2'
    """
    old, edited, fresh = (re.findall(r"\s*\S+", text) for text in (base, theirs, new))
    blocks = SequenceMatcher(None, old, edited, autojunk=False).get_matching_blocks()
    left = {block.a + k: block.b + k for block in blocks for k in range(block.size)}
    is_rewritten = len(left) < len(old) / 2
    changes = SequenceMatcher(None, old, fresh, autojunk=False).get_opcodes()
    for tag, start, end, first, last in changes:
        words, places = fresh[first:last], [left[k] for k in range(start, end) if k in left]
        if tag == "insert" and start - 1 in left and not is_rewritten:
            edited[left[start - 1]] += "".join(words)
        elif tag == "replace" and len(words) == end - start:
            for k, word in zip(range(start, end), words):
                if k in left:
                    edited[left[k]] = word
        elif tag != "equal" and len(places) > (end - start) / 2:
            for place in places:
                edited[place] = "".join(words) if place == places[0] else ""
    return "".join(edited)

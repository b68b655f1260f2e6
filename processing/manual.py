"""Where the manual is."""

from __future__ import annotations

from pathlib import Path

from ..core.base.files import RESOURCES


def manual_page(name: str = "index") -> Path:
    """A page as HTML, which ``scripts/package`` makes; in a plain checkout, its Markdown."""
    built = RESOURCES / "help" / f"{name}.html"
    source = "README.md" if name == "index" else f"docs/{name}.md"
    return built if built.exists() else RESOURCES.parent / source

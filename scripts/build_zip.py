"""Packs the plugin, with the manual turned into HTML. scripts/package runs it."""

from __future__ import annotations

import configparser
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

import markdown

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "__main__.py", "plugin.py", "metadata.txt", "LICENSE", "CITATION.cff")
FOLDERS = ("core", "processing", "standalone", "ui", "resources")
PAGE = """<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Macroseis</title>
<style>
body { font: 15px/1.5 sans-serif; color: #222; max-width: 58em; margin: 2em auto; padding: 0 1em }
img { max-width: 100% } pre { background: #f4f4f4; padding: .7em; overflow-x: auto }
table { border-collapse: collapse } th, td { border: 1px solid #ddd; padding: .25em .6em }
</style></head><body><p><a href="index.html">Macroseis manual</a></p>
"""


def _html(page: Path) -> bytes:
    text = (
        page.read_text(encoding="utf-8")
        .replace("](docs/", "](")
        .replace("](resources/", "](../")
        .replace("../README.md", "index.md")
        .replace("../CHANGELOG.md", "CHANGELOG.md")
    )
    text = re.sub(r"\]\(([\w-]+)\.md", r"](\1.html", text)
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc"])
    return f"{PAGE}{body}</body></html>".encode()


def contents() -> Iterator[tuple[str, bytes]]:
    tree = (file for folder in FOLDERS for file in sorted((ROOT / folder).rglob("*")))
    for file in (*(ROOT / name for name in FILES), *tree):
        if file.is_file() and "__pycache__" not in file.parts and not file.name.startswith("."):
            yield file.relative_to(ROOT).as_posix(), file.read_bytes()
    yield "resources/help/index.html", _html(ROOT / "README.md")
    for page in (*sorted((ROOT / "docs").glob("*.md")), ROOT / "CHANGELOG.md"):
        yield f"resources/help/{page.stem}.html", _html(page)
    for image in sorted((ROOT / "docs" / "images").glob("*.png")):
        yield f"resources/help/images/{image.name}", image.read_bytes()


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    files = list(contents())
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"macroseis-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in files:
            entry = zipfile.ZipInfo(f"macroseis/{name}")  # undated, so that builds are identical
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    print(target)


if __name__ == "__main__":
    main(Path(sys.argv[1]))

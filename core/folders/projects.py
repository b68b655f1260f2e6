"""A QGIS project that is moved one folder down, and must still find its layers."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Collection
from contextlib import suppress
from html import escape, unescape
from pathlib import Path
from urllib.parse import unquote


def lowered(xml: str, folder: Path, moved: Collection[str]) -> str:
    """A project's text, for a subfolder into which the ``moved`` files go with it.

    >>> lowered('<a>./own.gpkg|x</a><b c="../far.shp"/>', Path("/results"), ["own.gpkg"])
    '<a>./own.gpkg|x</a><b c="../../far.shp"/>'
    """
    starts = "|".join([r"\.\.?/", re.escape(escape(f"{folder.as_posix()}/", quote=False))])

    def rewritten(match: re.Match[str]) -> str:
        before, start, rest = match.groups()
        if start != "../" and unquote(unescape(rest)) in moved:
            return f"{before}./{rest}"
        return before + {"./": "../", "../": "../../"}.get(start, start) + rest

    return re.sub(rf"""((?:=["']|>)(?:file:)?)({starts})([^"<|?]*)""", rewritten, xml)


def write_lowered(project: Path, copy: Path, moved: Collection[str]) -> bool:
    """Write a .qgz for a subfolder, unless it needs no change or cannot be read."""
    with suppress(zipfile.BadZipFile, UnicodeDecodeError):
        with zipfile.ZipFile(project) as archive:
            members = {name: archive.read(name) for name in archive.namelist()}
        texts = {name: data.decode() for name, data in members.items() if name.endswith(".qgs")}
        fresh = {name: lowered(text, project.parent, moved) for name, text in texts.items()}
        if fresh != texts:
            with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as archive:
                for name, data in members.items():
                    archive.writestr(name, fresh.get(name, data))
            return True
    return False

"""QUake-MD's tables of weighted laws: I = C1 + C2·M + β·log D + γ·D, with D hypocentral."""

from __future__ import annotations

import math
import re
from pathlib import Path

from ..base.errors import InputError
from ..readers.formats.decoding import decode
from .law import Law


def read_branches(path: Path) -> list[tuple[Law, float]]:
    """Each law with its weight. Lines before the first of five numbers are its title."""
    try:
        lines = decode(path.read_bytes())[0].splitlines()
    except OSError as error:
        raise InputError.saying(
            "Cannot read {path}: {cause}.",
            remedy="Check its name.",
            path=path,
            cause=error.strerror,
        ) from error
    except InputError as error:
        raise InputError.saying(
            "Cannot read {path}: it is not text.", remedy="Give a table of laws.", path=path
        ) from error
    found: list[tuple[Law, float]] = []
    for number, line in enumerate(lines, 1):
        try:
            weight, *terms = (float(word) for word in line.split())
        except ValueError:
            if not (line.strip() and (found or re.match(r"\s*[\d.,]+\s+[-\d]", line))):
                continue
            weight, terms = math.nan, []
        if not (len(terms) == 4 and math.isfinite(sum(terms)) and 0 <= weight < math.inf):
            raise InputError.saying(
                "Line {number} of {path} is not a law. Write: weight C1 C2 β γ.",
                number=number,
                path=path,
            )
        values = dict(zip(("constant", "size", "log_d", "d"), terms))
        name = f"{path.stem}_{len(found) + 1}"
        found.append((Law(name, name, "log_linear", values, distance="hypocentral"), weight))
    if not any(weight for _, weight in found):
        raise InputError.saying(
            "{path} has no law with a weight.",
            remedy="Write on each line: weight C1 C2 β γ.",
            path=path,
        )
    return found

"""Law files: JSON, format 1. Built-in and fitted laws share it, and nothing in it is executed."""

from __future__ import annotations

import dataclasses
import json
import math
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..base.errors import InputError
from ..base.files import write_text
from ..base.messages import listing, say
from ..readers.formats.decoding import decode
from .domain import KINDS, Domain
from .forms import FORMS
from .law import Law

FORMAT = 1
_MAX_BYTES = 1_000_000
DISTANCE_KINDS = ("epicentral", "hypocentral", "rupture", "projection")
_TEXTS = ("id", "name", "form", "size", "distance", "scale", "citation", "notes")
_SIGMAS = ("sigma", "sigma_between", "sigma_within")
_LATER = ("applies", "strongest", "reported_from")  # unknown to release 0.1.0, so left out if null
_RANGES = ("size_range", "distance_range")


def write_law(law: Law, path: str | Path) -> None:
    """Save a law so that every algorithm can take it as ``LAW_FILE``.

    Args:
        law: A law, or its id.
        path: The file.
    """
    write_text(path, law_text(law))


def law_text(law: Law) -> str:
    values = dataclasses.asdict(law).items()
    content = {"format": FORMAT, **{k: v for k, v in values if v is not None or k not in _LATER}}
    return json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def read_law(path: str | Path, warn: Callable[[str], object] = lambda text: None) -> Law:
    """Open and check a law file. ``warn`` is told if its encoding had to be guessed.

    Args:
        path: The file.
        warn: Is called with any warning.
    """
    file = Path(path)
    try:
        if file.stat().st_size > _MAX_BYTES:
            raise InputError.saying(
                "It is far larger than any law.", remedy="Choose the law's .json file."
            )
        text, doubts = decode(file.read_bytes(), remedy=say("save it as UTF-8"))
        for doubt in doubts:
            warn(f"{file.name}: {doubt}")
        return _from_json(_load(text), file.stem)
    except OSError as error:
        raise InputError.saying(
            "Cannot read the law file {file}: {cause}.", file=file, cause=error.strerror
        ) from error
    except InputError as error:
        raise InputError.saying(
            "The law file {file} cannot be used. {error}", file=file, error=error
        ) from error


def _load(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise InputError.saying(
            "It is not JSON ({error}).", remedy="Mend it there.", error=error
        ) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content: dict[str, Any] = {}
    for key, value in pairs:
        if key in content:
            raise InputError.saying("'{key}' is given twice.", remedy="Keep one.", key=key)
        content[key] = value
    return content


def _number(name: str, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not abs(value) < 1e300:
        raise InputError.saying(
            "'{name}' is {value}.",
            remedy="Write a number, without quotes.",
            name=name,
            value=repr(value),
        )
    return float(value)


def _from_json(content: Any, stem: str) -> Law:
    if not isinstance(content, dict) or "format" not in content:
        raise InputError.saying(
            'It has no "format": {format}.',
            remedy="Start from a copy of a built-in law.",
            format=FORMAT,
        )
    if _number("format", content["format"]) != FORMAT:
        raise InputError.saying(
            "Its format is {format} and this version reads format {known}.",
            remedy="Update Macroseis.",
            format=repr(content["format"]),
            known=FORMAT,
        )
    known = [f.name for f in dataclasses.fields(Law)]
    if unknown := sorted(set(content) - {"format", *known}):
        raise InputError.saying(
            "It has the unknown keys {unknown}.",
            remedy="Use {known}.",
            unknown=listing(unknown),
            known=listing(known, 20),
        )
    values = {k: v for k, v in content.items() if k != "format" and v is not None}
    values = {"id": stem, "name": values.get("id", stem), **values}
    for key in _TEXTS:
        if not isinstance(values.get(key, ""), str):
            raise InputError.saying("'{key}' must be text, in quotes.", key=key)
    if values.get("form") not in FORMS:
        raise InputError.saying(
            "Its form is {get}.",
            remedy="Use one of {forms}.",
            get=repr(values.get("form")),
            forms=listing(FORMS),
        )
    if "size" not in values:
        raise InputError.saying(
            "It does not say what its size is.", remedy='Add "size": "Mw" or "size": "I0".'
        )
    if values["size"].strip().upper() in ("I0", "IO"):
        values["size"] = "I0"
    if values.get("distance", "epicentral") not in DISTANCE_KINDS:
        raise InputError.saying(
            "'distance' must be one of {distance_kinds}.",
            distance_kinds=listing(DISTANCE_KINDS),
        )
    values["coefficients"] = _coefficients(values["form"], values.get("coefficients"))
    for key in (*_SIGMAS, "r0_km", "strongest", "reported_from"):
        if key in values and (_number(key, values[key]) < 0 or (key, values[key]) == ("sigma", 0)):
            raise InputError.saying(
                "'{key}' must be positive, or null where it is unknown.", key=key
            )
    for key in _RANGES:
        if key in values:
            values[key] = _range(key, values[key])
    if "applies" in values:
        values["applies"] = _domain(values["applies"])
    return _checked(Law(**values))


def _domain(given: Any) -> Domain:
    known = [f.name for f in dataclasses.fields(Domain)]
    if not isinstance(given, dict) or not isinstance(given.get("region"), str):
        raise InputError.saying('\'applies\' must name a region: {{"region": "Algarve", ...}}.')
    if unknown := sorted(set(given) - set(known)):
        raise InputError.saying(
            "'applies' has the unknown keys {unknown}.",
            remedy="Use {known}.",
            unknown=listing(unknown),
            known=listing(known),
        )
    values = {key: value for key, value in given.items() if value is not None}
    if "data" in values and values["data"] not in list(KINDS):
        raise InputError.saying(
            "'data' must be one of {kinds}, or null for any.", kinds=listing(KINDS)
        )
    if not isinstance(values.get("second_opinion", ""), str):
        raise InputError.saying("'second_opinion' must be the id of a law, in quotes.")
    for key in {"deepest_km", "rank"} & values.keys():
        _number(key, values[key])
    try:
        rings = [np.array(ring, dtype=float) for ring in values.get("outline", ())]
    except (TypeError, ValueError):
        rings = [np.empty(0)]
    if not all(r.shape[1:] == (2,) and len(r) > 2 and np.isfinite(r).all() for r in rings):
        raise InputError.saying(
            "'outline' must be a list of rings: [[[lon, lat], [lon, lat], ...]]."
        )
    return Domain(**{**values, "outline": tuple(tuple(map(tuple, r.tolist())) for r in rings)})


def _coefficients(form_name: str, given: Any) -> dict[str, float]:
    form = FORMS[form_name]
    given = given if isinstance(given, dict) else {}
    missing = [name for name in form.required if name not in given]
    unknown = [name for name in given if name not in form.required + form.optional]
    if missing or unknown:
        if missing:
            raise InputError.saying(
                "Its coefficients lack {names}. The form is {equation}.",
                names=listing(missing),
                equation=form.equation,
            )
        raise InputError.saying(
            "Its coefficients have the unknown {names}. The form is {equation}.",
            names=listing(unknown),
            equation=form.equation,
        )
    return {name: _number(name, value) for name, value in given.items()}


def _range(name: str, value: Any) -> tuple[float, float]:
    if isinstance(value, list) and len(value) == 2:
        low, high = (_number(name, end) for end in value)
        if low <= high:
            return low, high
    raise InputError.saying(
        "'{name}' must be [lowest, highest], or null where it is unknown.", name=name
    )


def _checked(law: Law) -> Law:
    low, high = law.size_range or (5.0, 7.0)
    middle = (low + high) / 2
    with np.errstate(all="ignore"):
        small, large = law.as_measured().formula([middle - 0.25, middle + 0.25], 30.0)
    if not (math.isfinite(small) and math.isfinite(large) and large > small):
        raise InputError.saying(
            "Its prediction does not rise with size.", remedy="Check the coefficients' signs."
        )
    return law

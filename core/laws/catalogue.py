"""The built-in laws: every file in ``resources/laws``."""

from __future__ import annotations

from functools import cache

from ..base.errors import InputError
from ..base.files import RESOURCES
from .law import Law
from .lawfile import read_law

DEFAULT_LAW = "le_goff_2014"
GLOBAL_LAW = "allen_2012"


@cache
def _built_in() -> tuple[Law, ...]:
    laws = map(read_law, (RESOURCES / "laws").glob("*.json"))
    return tuple(sorted(laws, key=lambda law: law.id))


def catalogue(quantity: str | None = None) -> dict[str, Law]:
    """The built-in laws by id; only those of ``"intensity"`` or ``"psa"`` if that is given."""
    return {law.id: law for law in _built_in() if quantity in (None, law.quantity)}


def get_law(law_id: str) -> Law:
    """A built-in law.

    Args:
        law_id: As ``docs/laws.md`` lists them.
    """
    laws = catalogue()
    if law_id not in laws:
        raise InputError.saying(
            "There is no built-in law '{law_id}'.",
            remedy="Choose from {laws}.",
            law_id=law_id,
            laws=", ".join(laws),
        )
    return laws[law_id]

"""The output that both locators have."""

from __future__ import annotations

from .. import parameters as p


def centre_parameter() -> p.Parameter:
    about = (
        "A point for each earthquake, with its size mi, the 95 % interval mi_low to mi_high, "
        "its law and any warning. One with too few points has a row with no geometry."
    )
    return p.sink("CENTRE", "Intensity centre", about, p.POINT)

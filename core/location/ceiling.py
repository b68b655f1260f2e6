"""A size that is only the greatest that its law can tell."""

from __future__ import annotations

from ..base.messages import say
from ..laws.law import Law

_LEAST_RISE = 0.03  # degrees, for 0.3 of a magnitude
_AT_CEILING = say(
    "The size is at the law's ceiling, where a greater one would shake no more.",
    remedy="Try another {LAW}.",
    kind="ceiling",
    several="The sizes of {count:,} earthquakes are at the law's ceiling.",
)


def ceiling_warnings(law: Law, size: float, depth_km: float) -> list[str]:
    rise = law.formula(size + 0.3, 50, depth_km) - law.formula(size, 50, depth_km)
    return [_AT_CEILING] if rise < _LEAST_RISE else []

"""The account of an input's rows: each is used, or set aside for a reason."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass
class Books:
    read: int = 0
    used: int = 0
    set_aside: Counter[str] = field(default_factory=Counter)

    def open(self, count: int) -> None:
        """Rows that are screened again, as for another field, have been counted."""
        if not self.read or count > self.used:
            self.read, self.used, self.set_aside = count, count, Counter()

    def close(self, used: int, set_aside: Mapping[str, int]) -> None:
        self.used = used
        self.set_aside.update(set_aside)

"""Whose each table of a study is, and what the user has done to ours."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import chain, count
from pathlib import Path

from ...core.analysis.register import TABLES
from ...core.base.errors import InputError
from ...core.base.messages import listing, say
from ...core.folders.ledger import UNKNOWN, Written, as_it_stands, fields_in, is_edited
from ...core.folders.record import table_digest
from ..job import Job
from ..layers.containers import drop_table, made_by_us, tables_in

GEOLOGY = "geology"
"""The table of the user's polygons as they styled them, beside the basins' results."""
_BY_ROW = ("basins", "faults", "isoseismals", "outlines")


class Tables:
    """Ours go by their roles, which are their names unless a table of the user's has that name.

    ``written`` are those of the earlier study, in ``earlier``. ``edited`` are the roles of those
    that the user has changed; and ``kept``, of those that this run leaves as they are.
    """

    def __init__(
        self, earlier: Path | None = None, ledger: dict[str, Written] | None = None
    ) -> None:
        self.earlier = earlier or Path()
        present = tables_in(earlier) if earlier else []
        self.written = {role: own for role, own in (ledger or {}).items() if own.table in present}
        self.edited = {role for role, own in self.written.items() if is_edited(self.earlier, own)}
        self.kept: set[str] = set()
        self._names = {role: own.table for role, own in self.written.items()}
        self._theirs = {name.lower() for name in present if name not in self._names.values()}
        self._noted: dict[str, Written] = {}

    def name(self, role: str) -> str:
        if role not in self._names:
            names = chain([role], (f"{role}_{number}" for number in count(2)))
            self._names[role] = next(name for name in names if name not in self._theirs)
        return self._names[role]

    def source(self, role: str) -> str:
        """In the earlier study."""
        return f"{self.earlier}|layername={self.name(role)}"

    def clear(self, package: Path) -> None:
        """Drop from a copy of the earlier GeoPackage all of ours that is to be made again."""
        for role in self.written.keys() - self.kept:
            drop_table(package, self.name(role))

    def note(self, package: Path, roles: Collection[str]) -> None:
        """Record some tables as they have just been written."""
        for role in set(roles) - self.kept:
            self._noted[role] = as_it_stands(package, self.name(role), by_row=role in _BY_ROW)

    def ledger(self) -> dict[str, Written]:
        return {**{role: self.written[role] for role in self.kept}, **self._noted}

    def check_fields(self, job: Job) -> None:
        """The analysis reads a table of data by the names that we gave its fields."""
        for role, own in self.written.items():
            if role not in TABLES or not TABLES[role].is_data:
                continue
            present = set(map(str.lower, fields_in(self.earlier, own.table)))
            gone = [name for name in own.fields if name.lower() not in present]
            if role == "points" and "intensity" not in present:
                raise InputError.saying(
                    "The study's table '{table}' no longer has the field 'intensity'.",
                    remedy="If you renamed it, give it that name again.",
                    table=own.table,
                )
            if gone:
                job.alert(
                    say(
                        "The study's table '{table}' no longer has the fields {names}, so they are "
                        "not read.",
                        table=own.table,
                        names=listing(gone),
                    )
                )


def presumed(package: Path, shown: Collection[str], digests: dict[str, str]) -> dict[str, Written]:
    """The ledger of a study of a release that kept none.

    Ours are the tables that have our metadata, and those that the figures added, which its project
    has ``shown``. Release 0.4.0 had ``digests`` of the few that it let the user edit.
    """
    found = {}
    for table in tables_in(package):
        is_extra = table in shown and re.fullmatch(r"geology|land|labels\w*|mark_\d+", table)
        if is_extra or (table in TABLES and made_by_us(package, table)):
            is_as_written = table not in digests or table_digest(package, table) == digests[table]
            found[table] = Written(table, digest=UNKNOWN if is_as_written else "edited")
    return found

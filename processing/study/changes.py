"""What has changed between a study and its update: the data, the settings and the answers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...core.base.messages import from_record, listing, option, say
from ..reports.study import Changes
from .contents import Contents
from .edits import edits
from .memory import Memory


@dataclass(frozen=True)
class Earlier:
    """``where`` is the filter of its reports. ``renewed`` are the inputs that were given anew, and
    ``redrawn`` the tables of results that are now inputs."""

    memory: Memory
    where: str
    renewed: list[str]
    redrawn: list[str]

    def changes(self, memory: Memory, contents: Contents) -> Changes:
        """The new ``memory`` goes on from this one: it keeps the data as they were imported."""
        is_imported_anew = "points" not in contents.tables.kept
        for role, imported in self.memory.imported.items():
            if role in contents.tables.kept or (role == "earthquakes" and not is_imported_anew):
                now, memory.imported[role] = memory.imported.get(role, {}), imported
                memory.latest[role] = {k: row for k, row in now.items() if row != imported.get(k)}
        done = list(edits(memory.imported, contents.package, contents.tables, self.where))
        before, now = from_record(self.memory.answers), from_record(memory.answers)
        return Changes(done, list(self._settings(memory)), before, now)

    def _settings(self, memory: Memory) -> Iterator[str]:
        before, now = self.memory.settings, memory.settings
        for name in sorted(before.keys() | now.keys()):
            old, new = (str(own.get(name, "")).lower() for own in (before, now))
            if old != new and name not in self.renewed:
                old, new = (str(own.get(name, "")) or say("not set") for own in (before, now))
                yield say(
                    "{name} was {old}, and is now {new}.", name=option(name), old=old, new=new
                )
        if self.renewed:
            yield say("Given anew: {names}.", names=listing(map(option, self.renewed), 20))
        if self.redrawn:
            yield say("Taken as you have redrawn them: {names}.", names=listing(self.redrawn))
        if self.memory.laws and memory.laws and self.memory.laws != memory.laws:
            old, new = listing(self.memory.laws), listing(memory.laws)
            yield say("The law was {old}, and is now {new}.", old=old, new=new)

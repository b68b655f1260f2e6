"""The places that a name may mean, within whatever municipality, province or country is stated."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.values import fold
from ..geometry.gazetteer import Entry, by_spelling, shipped, spellings
from ..geometry.geodesy import earth_centred
from ..geometry.provinces import MUNICIPALITY, territory

Within = tuple[tuple[str, str], ...]
"""The level and the name of each area that a place is said to be in, the smallest first."""
_BRACKETED = re.compile(r"\s*([^(\[,]+?)\s*[(\[,]\s*([^)\]]+?)\s*[)\]]?\s*")
_QUALIFIED = re.compile(r"(?i)(\w{7,}) del? .+")
_STATED = 1e3  # how much likelier a place is for lying where it is said to


class Candidates(NamedTuple):
    """``weight`` is how likely each is to be named. One ``is_exact`` if that is its own name."""

    entries: list[Entry]
    xyz: np.ndarray
    weight: np.ndarray
    is_exact: np.ndarray

    def weighed(self, factors: np.ndarray) -> Candidates:
        """Those whose factor is zero are ruled out."""
        kept = np.flatnonzero(factors)
        entries = [self.entries[k] for k in kept]
        return Candidates(
            entries, self.xyz[kept], (self.weight * factors)[kept], self.is_exact[kept]
        )


def with_brackets(name: str, within: Within) -> Within:
    """A province or a country may follow a name, in brackets or after a comma."""
    found = _BRACKETED.fullmatch(name)
    return (("", found[2]), *within) if found and territory(found[2]) else within


def _forms(name: str) -> list[list[str]]:
    """Alhama (Granada) is also written Alhama de Granada, and Caravaca de la Cruz, Caravaca."""
    forms, found = spellings(name), _BRACKETED.fullmatch(name)
    if found and forms:
        forms.insert(1, [fold(f"{found[1]} {of} {found[2]}") for of in ("de", "do", "da", "di")])
    if short := _QUALIFIED.fullmatch(name):
        forms.append([fold(short[1])])
    return forms


class Namesakes:
    """Looks up some names at once. The user's ``own`` gazetteer prevails over the bundled one."""

    def __init__(self, names: Collection[str], own: Sequence[Entry]) -> None:
        self._forms = {name: _forms(name) for name in names}
        wanted = {key for sets in self._forms.values() for keys in sets for key in keys}
        self._index = {**by_spelling(shipped(wanted)), **by_spelling(own)}
        self._own = set(map(id, own))
        every = {id(entry): entry for entries in self._index.values() for entry in entries}
        self._row = {key: row for row, key in enumerate(every)}
        self._xyz = earth_centred(*np.reshape([e[2:4] for e in every.values()], (-1, 2)).T)
        self._known: dict[tuple[str, Within], Candidates] = {}

    def _spelt(self, keys: list[str]) -> Candidates:
        entries = list({id(e): e for key in keys for e in self._index.get(key, ())}.values())
        is_own = np.array([id(entry) in self._own for entry in entries], dtype=bool)
        is_exact = is_own | np.array([e.spellings[0] in keys for e in entries], dtype=bool)
        people = np.array([max(entry.people, 500) for entry in entries])
        weight = (people / 1000) ** tuned.PEOPLE_POWER * np.where(is_exact, 1, tuned.OTHER_NAME)
        weight *= 1 + people.clip(max=10 * tuned.FAR_TOWN) / tuned.FAR_TOWN
        xyz = self._xyz[[self._row[id(entry)] for entry in entries]]
        return Candidates(entries, xyz, weight * np.where(is_own, 1e4, 1), is_exact)

    def candidates(self, name: str, within: Within = ()) -> Candidates:
        """Under the most literal spelling that has any there."""
        if (name, within) not in self._known:
            found = self._spelt([])
            for keys in self._forms[name]:
                found = self._spelt(keys)
                for k in range(len(within)):
                    found = found.weighed(self._factors(found, within[k:])) if found[0] else found
                if found.entries:
                    break
            self._known[name, within] = found
        return self._known[name, within]

    def _factors(self, found: Candidates, within: Within) -> np.ndarray:
        """For lying in the first of those areas."""
        level, text = within[0]
        is_own = np.array([id(entry) in self._own for entry in found.entries])
        if is_own.any():
            is_in = np.array([fold(entry.region) == fold(text) for entry in found.entries])
            return is_in * 1.0 if is_in.any() else np.ones(len(is_in))
        near, km = self._near_seat(found, text, within[1:])
        if level == MUNICIPALITY:
            return np.ones(len(km)) if np.isinf(km).all() else near * (km < tuned.REGION_KM)
        if not (stated := territory(text, level)):
            # An area that we do not know is mostly named for a town, unless that is by chance.
            return near + 1e-6 if near.max() > 0.1 else np.ones(len(km))
        is_in = np.array([stated.holds(entry) for entry in found.entries])
        has_none = np.array([entry.region not in stated.provinces for entry in found.entries])
        return np.where(is_in, _STATED, near * has_none * (km < tuned.REGION_KM))

    def _near_seat(
        self, found: Candidates, text: str, within: Within
    ) -> tuple[np.ndarray, np.ndarray]:
        """A factor for each candidate, and its distance from the nearest town of that name."""
        seats = self.candidates(text, within)
        if not seats.entries:
            return np.zeros(len(found.entries)), np.full(len(found.entries), np.inf)
        km = np.linalg.norm(found.xyz[:, None] - seats.xyz, axis=-1)
        near = (1 + (km / tuned.REGION_KM) ** 4) ** -2 @ seats.weight / seats.weight.max()
        return 100 * np.nan_to_num(near), np.nan_to_num(km, nan=np.inf).min(axis=1)

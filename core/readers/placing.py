"""Reports that have a place's name and no coordinates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.messages import joined, listing, say
from ..base.progress import Progress
from ..base.values import fold
from ..geometry.gazetteer import Entry, by_spelling, shipped, spellings
from ..geometry.geodesy import earth_centred
from .homonyms import probabilities
from .records import Imported, Options, Rejected

_REMEDY = say("Give their coordinates or a {REGION_COLUMN}, or a {GAZETTEER} that has them.")
_UNKNOWN: str = say("the gazetteer has no place of that name", kind="unplaced")


def _in_doubt(names: str) -> str:
    return say("its place is in doubt: {names}", kind="doubt", names=names)


def is_unplaced(reason: str) -> bool:
    """Whether a row of a table of rejected ones is there for want of a place."""
    return reason.startswith((_UNKNOWN, _in_doubt("")))


def placed_by_name(count: int, lost: int) -> str:
    return say(
        "{count:,} reports were placed by their names, and {lost:,} could not be.",
        remedy="{advice}" if lost else "",
        kind="by_name",
        count=count,
        lost=lost,
        advice=_REMEDY,
    )


class _Candidates(NamedTuple):
    entries: list[Entry]
    xyz: np.ndarray
    weight: np.ndarray


def _xyz(entries: Sequence[Entry]) -> np.ndarray:
    return earth_centred(*np.reshape([(e.lon, e.lat) for e in entries], (-1, 2)).T)


def _candidates(
    asked: set[tuple[str, str]], own: Sequence[Entry]
) -> dict[tuple[str, str], _Candidates]:
    """For each name and region. A name that the user's gazetteer has is looked up there alone."""
    forms = {text: spellings(text) for text in {t for a, b in asked for t in (a, *b.split(";"))}}
    wanted = {key for sets in forms.values() for keys in sets for key in keys}
    index = {**by_spelling(shipped(wanted)), **by_spelling(own)}
    theirs = set(own)
    every = list({id(entry): entry for entries in index.values() for entry in entries}.values())
    xyz, row = _xyz(every), {id(entry): k for k, entry in enumerate(every)}

    @cache
    def named(text: str) -> _Candidates:
        keys = next((keys for keys in forms[text] if any(map(index.__contains__, keys))), [])
        entries = list(dict.fromkeys(entry for key in keys for entry in index.get(key, ())))
        weight = [
            (max(e.people, 500) / 1000) ** tuned.PEOPLE_POWER
            * (1e4 if e in theirs else 1 if e.spellings[0] in keys else tuned.OTHER_NAME)
            for e in entries
        ]
        return _Candidates(entries, xyz[[row[id(e)] for e in entries]], np.array(weight))

    def within(name: str, region: str) -> _Candidates:
        found = named(name)
        if not (region and found.entries):
            return found
        is_in = np.array([fold(e.region) == fold(region) for e in found.entries])
        if is_in.any():
            return found._replace(weight=found.weight * np.where(is_in, 1e3, 1e-6))
        for seats in map(named, region.split(";")):  # a district is mostly named for a town
            if seats.entries:
                km = np.linalg.norm(found.xyz[:, None] - seats.xyz, axis=-1)
                near = (1 + (km / tuned.REGION_KM) ** 4) ** -2 @ seats.weight / seats.weight.max()
                if near.max() > 1e-3:  # or else it is a region that has a town's name by chance
                    return found._replace(weight=found.weight * (100 * near + 1e-6))
        return found

    return {pair: within(*pair) for pair in asked}


def _described(entries: Sequence[Entry]) -> str:
    return joined((f"{e.name} ({e.region} {e.lon:.3f} {e.lat:.3f})" for e in entries[:4]), "; ")


def _choices(
    names: Sequence[_Candidates], known: np.ndarray, settled: np.ndarray | None
) -> Iterator[tuple[Entry | None, list[Entry]]]:
    """For each name of one earthquake: its place, if that is sure; and the likeliest others."""
    sizes = [len(each.entries) for each in names]
    entries, name = [e for each in names for e in each.entries], np.repeat(range(len(names)), sizes)
    xyz, weight = np.concatenate([c.xyz for c in names]), np.concatenate([c.weight for c in names])
    chances = probabilities(xyz, name, weight, known, settled)
    order, starts = np.lexsort((-chances, name)), np.cumsum([0, *sizes[:-1]])
    is_same = np.linalg.norm(xyz - xyz[order[starts]][name], axis=1) < tuned.ONE_PLACE_KM
    is_sure = np.bincount(name, chances * is_same) >= tuned.SURE_PLACE
    ranked, is_other = order.tolist(), (~(is_same & is_sure[name])).tolist()
    for start, size, sure in zip(starts.tolist(), sizes, is_sure.tolist()):
        others = [entries[k] for k in ranked[start : start + min(size, 5)] if is_other[k]]
        yield entries[ranked[start]] if sure else None, others


def place_by_name(
    points: Imported, regions: Sequence[str], options: Options, progress: Progress
) -> Imported:
    """Rows whose ``lon`` is NaN get their place's; those that stay in doubt are rejected."""
    ids, rows = points.fields["event_id"], np.flatnonzero(np.isnan(points.lon)).tolist()
    pairs = {k: (points.fields["place"][k] or "", regions[k]) for k in rows}
    candidates = _candidates(set(pairs.values()), options.gazetteer)
    known: dict[str | None, list[np.ndarray]] = {}
    for table in filter(None, (points, points.events)):
        xyz = earth_centred(table.lon, table.lat)
        for k in np.flatnonzero(np.isfinite(table.lon)).tolist():
            known.setdefault(table.fields["event_id"][k], []).append(xyz[k])
    asked: dict[str | None, dict[tuple[str, str], _Candidates]] = {}
    for k, pair in pairs.items():
        if candidates[pair].entries:
            asked.setdefault(ids[k], {})[pair] = candidates[pair]
    alone = [own.xyz[0] for _, own in sorted(candidates.items()) if len(own.entries) == 1]
    settled, chosen = np.reshape(alone, (-1, 3)) if len(asked) > 1 else None, {}
    for count, (key, names) in enumerate(asked.items()):
        progress(count / len(asked))
        found = _choices(list(names.values()), np.reshape(known.get(key, []), (-1, 3)), settled)
        chosen.update({(key, pair): choice for pair, choice in zip(names, found)})
    return _placed(points, {k: chosen.get((ids[k], pair), (None, [])) for k, pair in pairs.items()})


def _placed(points: Imported, chosen: dict[int, tuple[Entry | None, list[Entry]]]) -> Imported:
    matched: list[str | None] = [None] * len(points)
    doubts, lost = list(matched), []
    for k, (entry, others) in chosen.items():
        if entry:
            points.lon[k], points.lat[k], matched[k] = entry.lon, entry.lat, entry.name
            doubts[k] = "; ".join(f"{e.name} ({e.region})" for e in others[:3]) or None
            continue
        reason, name = _UNKNOWN, points.fields["place"][k] or ""
        if others:
            reason = _in_doubt(_described(others))
        text = f"{name}\t{points.fields['i_text'][k] or ''}"
        points.rejected.append(Rejected(points.lines[k], reason, text))
        lost.append(name)
    if len(lost) == len(points):
        raise InputError.saying(
            "It has names and no coordinates, and none of the names can be placed: {names}.",
            remedy="{advice}",
            names=listing(dict.fromkeys(lost), 5),
            advice=_REMEDY,
        )
    points.rejected.sort()
    points.fields.update(placed_as=matched, doubt=doubts)
    points.warnings.append(placed_by_name(len(chosen) - len(lost), len(lost)))
    return points.take(np.flatnonzero(np.isfinite(points.lon)).tolist())

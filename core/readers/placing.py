"""Reports that have a place's name and no coordinates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .. import tuned
from ..base.errors import InputError
from ..base.messages import joined, listing, say
from ..base.progress import Progress
from ..base.values import is_blank
from ..felt.intensity import parse_intensity
from ..geometry.gazetteer import Entry
from ..geometry.geodesy import earth_centred
from .homonyms import probabilities, real_rivals
from .namesakes import Candidates, Namesakes, Within, with_brackets
from .records import Imported, Options, Rejected

UNPLACED = "none_placed"
"""The kind of the refusal of a file of which no name could be placed."""
_REMEDY = say("Give their coordinates or a {REGION_COLUMN}, or a {GAZETTEER} that has them.")
_UNKNOWN: str = say("the gazetteer has no place of that name", kind="unplaced")


def _in_doubt(names: str) -> str:
    return say("its place is in doubt: {names}", kind="doubt", names=names)


def is_unplaced(reason: str) -> bool:
    """Whether a row of a table of rejected ones is there for want of a place."""
    return reason.startswith((_UNKNOWN, _in_doubt("")))


def placed_by_name(count: int, lost: Sequence[tuple[str, str]], degrees: np.ndarray) -> str:
    """``lost`` are names with their degrees as written, and ``degrees`` those of the placed."""
    said = say(
        "{count:,} reports were placed by their names, and {lost:,} could not be.",
        remedy="{advice}" if lost else "",
        kind="by_name",
        count=count,
        lost=len(lost),
        advice=_REMEDY,
    )
    own = np.nan_to_num([parse_intensity(text).value for _, text in lost])
    highest = max(np.nan_to_num([0, *own, *degrees]))
    order = np.argsort(-own, kind="stable")
    strong = ["{} ({})".format(*lost[k]) for k in order if own[k] >= max(highest - 1, 1)]
    if not strong:
        return said
    missed = say("Among the strongest, these have no place: {names}.", names=listing(strong, 8))
    return joined([missed, said]).changed(kind="by_name")


def _described(entries: Sequence[Entry]) -> str:
    return joined((f"{e.name} ({e.region} {e.lon:.3f} {e.lat:.3f})" for e in entries[:4]), "; ")


def _choices(
    names: Sequence[Candidates], known: np.ndarray, settled: np.ndarray | None
) -> Iterator[tuple[Entry | None, list[Entry]]]:
    """For each name of one earthquake: its place, if that is sure; and its real rivals."""
    sizes = [len(each.entries) for each in names]
    entries, name = [e for each in names for e in each.entries], np.repeat(range(len(names)), sizes)
    xyz, weight, is_exact = (np.concatenate([each[k] for each in names]) for k in (1, 2, 3))
    chances = probabilities(xyz, name, weight, known, settled)
    is_rival = real_rivals(xyz, name, is_exact, chances, known)
    chances = chances * is_rival / (1 - np.bincount(name, chances * ~is_rival)[name] + 1e-12)
    order, starts = np.lexsort((-chances, name)), np.cumsum([0, *sizes[:-1]])
    is_same = np.linalg.norm(xyz - xyz[order[starts]][name], axis=1) < tuned.ONE_PLACE_KM
    is_sure = np.bincount(name, chances * is_same) >= tuned.SURE_PLACE
    ranked, is_other = order.tolist(), (is_rival & ~(is_same & is_sure[name])).tolist()
    for start, size, sure in zip(starts.tolist(), sizes, is_sure.tolist()):
        others = [entries[k] for k in ranked[start : start + min(size, 5)] if is_other[k]]
        yield entries[ranked[start]] if sure else None, others


def _known(points: Imported, options: Options) -> dict[str | None, list[np.ndarray]]:
    """By earthquake, the positions that are sure. A lone epicentre is a lone earthquake's."""
    known: dict[str | None, list[np.ndarray]] = {}
    for table in filter(None, (points, points.events)):
        xyz = earth_centred(table.lon, table.lat)
        for k in np.flatnonzero(np.isfinite(table.lon)).tolist():
            known.setdefault(table.fields["event_id"][k], []).append(xyz[k])
    ids = set(points.fields["event_id"])
    for key, place in options.epicentres.items():
        for own in ids if len(ids) == len(options.epicentres) == 1 else ids & {key}:
            known.setdefault(own, []).append(earth_centred(*map(np.atleast_1d, place))[0])
    return known


def place_by_name(
    points: Imported,
    areas: Sequence[tuple[str, Sequence[str]]],
    options: Options,
    progress: Progress,
) -> Imported:
    """Rows whose ``lon`` is NaN get their place's; those that stay in doubt are rejected.

    ``areas`` are the columns that say where each is, with their levels, the smallest first.
    """
    ids, places = points.fields["event_id"], points.fields["place"]
    pairs = {}
    for k in np.flatnonzero(np.isnan(points.lon)).tolist():
        within = tuple((level, cells[k]) for level, cells in areas if not is_blank(cells[k]))
        if not places[k]:  # it is of the whole municipality
            places[k], within = within[0][1], within[1:]
        pairs[k] = places[k], with_brackets(places[k], within)
    texts = {name for name, _ in pairs.values()}
    texts.update(text for _, within in pairs.values() for _, text in within)
    namesakes = Namesakes(texts, options.gazetteer)
    candidates = {pair: namesakes.candidates(*pair) for pair in sorted(set(pairs.values()))}
    reasons = {pair: _objection(namesakes, *pair) for pair in candidates}
    asked: dict[str | None, dict[tuple[str, Within], Candidates]] = {}
    for k, pair in pairs.items():
        if not reasons[pair]:
            asked.setdefault(ids[k], {})[pair] = candidates[pair]
    alone = [
        c.xyz[0] for pair, c in candidates.items() if len(c.entries) == 1 and not reasons[pair]
    ]
    settled, chosen = np.reshape(alone, (-1, 3)) if len(asked) > 1 else None, {}
    known = _known(points, options)
    for count, (key, names) in enumerate(asked.items()):
        progress(count / len(asked))
        found = _choices(list(names.values()), np.reshape(known.get(key, []), (-1, 3)), settled)
        chosen.update({(key, pair): choice for pair, choice in zip(names, found)})
    if faults := [entry.fault for entry in options.gazetteer if entry.fault]:
        points.warnings.append(say("In the gazetteer, {faults}.", faults=joined(faults[:5], "; ")))
    choices = {k: chosen.get((ids[k], pair), (None, [])) for k, pair in pairs.items()}
    return _placed(points, choices, {k: reasons[pair] for k, pair in pairs.items()})


def _objection(namesakes: Namesakes, name: str, within: Within) -> str:
    """Why a name has no candidate; empty if it has some."""
    entries = namesakes.candidates(name, within).entries
    if fault := next((entry.fault for entry in entries if entry.fault), ""):
        return _in_doubt(fault)
    if entries:
        return ""
    if within and namesakes.candidates(name).entries:
        areas = ", ".join(text for _, text in within)
        return say(
            "the gazetteer has no place of that name in {areas}", kind="unplaced_there", areas=areas
        )
    return _UNKNOWN


def _placed(
    points: Imported, chosen: dict[int, tuple[Entry | None, list[Entry]]], reasons: dict[int, str]
) -> Imported:
    matched: list[str | None] = [None] * len(points)
    doubts, lost = list(matched), []
    for k, (entry, others) in chosen.items():
        if entry:
            points.lon[k], points.lat[k], matched[k] = entry.lon, entry.lat, entry.name
            doubts[k] = "; ".join(f"{e.name} ({e.region})" for e in others[:3]) or None
            continue
        reason, name = reasons[k] or _UNKNOWN, points.fields["place"][k] or ""
        if others:
            reason = _in_doubt(_described(others))
        text = f"{name}\t{points.fields['i_text'][k] or ''}"
        points.rejected.append(Rejected(points.lines[k], reason, text))
        lost.append((name, points.fields["i_text"][k] or ""))
    if len(lost) == len(points):
        raise InputError.saying(
            "It has names and no coordinates, and none of the names can be placed: {names}.",
            remedy="{advice}",
            kind=UNPLACED,
            names=listing(dict(lost), 5),
            advice=_REMEDY,
        )
    points.rejected.sort()
    points.fields.update(placed_as=matched, doubt=doubts)
    degrees = np.array(points.fields["intensity"], dtype=float)
    points.warnings.append(placed_by_name(len(chosen) - len(lost), lost, degrees))
    return points.take(np.flatnonzero(np.isfinite(points.lon)).tolist())

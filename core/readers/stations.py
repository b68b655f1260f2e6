"""The one rule for a station, applied after any format is parsed.

An instrument or a flagged station is no observation. Some numbers are codes. A report's responses,
σ, quality and scale are kept, and a scale that is not of twelve degrees gives no intensity.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from ..base.messages import listing, say
from ..base.values import fold, is_blank, is_doubtful, parse_number
from ..felt.intensity import CODE, DEGREE, OTHER_SCALE, UNREADABLE, Intensity, parse_intensity
from ..felt.scales import has_twelve_degrees, is_jma, mixture_warnings, scale_in
from .columns import Columns
from .guesses import guessed
from .names import candidates, words
from .records import Imported, Options, Table

INSTRUMENT = say("an instrument, not an observation")
MARKS = ("station_type", "network", "instrument")
MEASURES = ("nresp", "i_sd", "scale", "quality")
_MOST_CORRECTED = 10.0  # EMSC's correction runs past the scale, and its older files stop it here
_ONLINE = re.compile(r"\b(dyfi|ciim|emsc|hsit|internet|online|web)\b|did you feel", re.IGNORECASE)
_OBSERVER_NETWORKS = ("intensity", "mmi", "ciim", "dyfi")
# AHEAD's letter codes as numbers. The meanings of the last four are not confirmed.
_AHEAD_CODES = {3.9: "felt", 6.4: "damage", 8.6: "heavy_damage"}
_CFTI_CODES = {4.6: "felt", 5.1: "felt", 0: "not_felt"}
_CFTI_CODES.update(dict.fromkeys((-1, 0.1, 0.2, 6.1, 6.6, 8.1, 8.2, 9.1), CODE))
_AHEAD_CODES.update(dict.fromkeys((1.8, 2.9, 5.1, 5.6), CODE))


@lru_cache(maxsize=256)
def is_observation(station_type: str, network: str, instrument: str) -> bool:
    """Instruments carry an intensity too, but it is computed from their ground motion."""
    if station_type:
        return fold(station_type) == "macroseismic"
    return fold(network) in _OBSERVER_NETWORKS or fold(instrument) == "observed"


@lru_cache(maxsize=256)
def _names_an_instrument(kind: str) -> bool:
    return bool(
        re.match("instrum|strument|seismic$|(seismo|sismo|acc?elero)[gm]|strongm", fold(kind))
    )


class StationRule:
    """Finds a table's columns that qualify a report, and judges its rows by them."""

    def __init__(self, table: Table, columns: Columns, options: Options) -> None:
        self._table, self._columns, self._options = table, columns, options
        listed = table.format.startswith("ShakeMap")
        self._marks = [columns.find(role, keep=not listed) for role in MARKS]
        self._is_corrected = fold(columns.title("intensity")) == "icorr"
        self._flag = columns.find("flag")
        for role in MEASURES:
            k = columns.find(role, keep=not listed)
            if k is not None and table.header[k].lower() == role and not listed:
                columns.taken[role] = columns.seen.pop(role)  # or it would stand twice
        # In a table of one's own, such columns may mean something else.
        marks = [self._marks_of(cells) for cells in table.sample()]
        self._typed = listed or any(is_observation(*m) or fold(m[0]) == "seismic" for m in marks)
        self._row_type = None if self._typed else self._column_of_types()

    def _column_of_types(self) -> int | None:
        """One that calls some rows instrumental, unless that is said of whole earthquakes."""
        header, sample, columns = self._table.header, self._table.sample(), self._columns
        found = {**columns.taken, **columns.seen}
        keys = [found[role] for role in ("event", "date", "year") if role in found][:1]
        for k in (k for k in candidates(header, "row_type") if k not in found.values()):
            kinds: dict[tuple[str, ...], set[bool]] = {}
            for row in (row for row in sample if len(row) > max([k, *keys])):
                event = tuple(row[key] for key in keys)
                kinds.setdefault(event, set()).add(_names_an_instrument(row[k]))
            if any(len(own) > 1 for own in kinds.values()):
                guess = say("'{column}' tells instruments from observers.", column=header[k])
                self._table.warnings.append(guessed(guess, say("If not, rename that column.")))
                columns.seen["row_type"] = k
                return k
        return None

    def _marks_of(self, cells: Sequence[str]) -> list[str]:
        return ["" if k is None or k >= len(cells) else cells[k] for k in self._marks]

    def objection(self, cells: Sequence[str]) -> str:
        """Why a row is no observation; empty if it is one."""
        if self._typed and not is_observation(*self._marks_of(cells)):
            return INSTRUMENT
        if self._row_type is not None and _names_an_instrument(cells[self._row_type]):
            return INSTRUMENT
        flag = "" if self._flag is None else fold(cells[self._flag])
        if flag.strip("0") not in ("", "false", "no", "null"):
            return say("flagged as suspect in the file")
        value = cells[self._columns.taken["intensity"]]
        if self._is_corrected and parse_number(value) > _MOST_CORRECTED:
            return ""
        if parse_intensity(value).kind == UNREADABLE and parse_number(value) not in _CFTI_CODES:
            return say(
                "intensity '{value}' cannot be read: write I to XII as 7, 7.5, VII or VII-VIII "
                "(spreadsheets turn 7-8 into a date unless the cell is text)",
                value=value,
            )
        return ""

    def fields(self, points: Imported, texts: dict[str, list[str]]) -> dict[str, list[Any]]:
        """``intensity``, ``kind``, and the measures of each row that was kept."""
        blank, written = [""] * len(points), texts["intensity"]
        title = self._columns.title("intensity")
        usual = scale_in(title) or scale_in(" ".join(words(title))) or self._table.scale
        usual = usual or ("JMA" if is_jma(set(written)) else "")

        @cache
        def scale(cell: str, own: str) -> str | None:
            return (
                scale_in(cell) or scale_in(own) or ("" if is_blank(own) else own) or usual or None
            )

        scales = list(map(scale, written, texts.get("scale", blank)))
        meaning, other = self._meanings(written, points), Intensity(math.nan, OTHER_SCALE)
        if has_twelve_degrees(usual or "MMI"):
            meaning.update(_shades(meaning, points))
        foreign = {name for name in set(scales) if name and not has_twelve_degrees(name)}
        read = [other if s in foreign else meaning[text] for text, s in zip(written, scales)]
        for name in sorted(foreign):
            points.warnings.append(
                say(
                    "{count:,} points are on the scale {name}, which is not of twelve degrees. "
                    "They have no intensity until you convert them.",
                    count=scales.count(name),
                    name=name,
                )
            )
        points.warnings += mixture_warnings(s for s in scales if s not in foreign)
        single = "1" * (fold(self._columns.title("intensity")) in ("icorr", "iraw"))
        found: dict[str, list[Any]] = {
            "intensity": [value for value, _ in read],
            "kind": [kind for _, kind in read],
            "nresp": _counts(texts.get("nresp") or [single] * len(points)),
            "i_sd": list(map(_spread, texts.get("i_sd", blank))),
            "scale": scales,
        }
        if any(texts.get("quality", ())):
            found["quality"] = [text or None for text in texts["quality"]]
        return found

    def _has_cftis_codes(self, counts: Counter[str], decimals: dict[str, float]) -> bool:
        """Whether all the odd decimals are CFTI's, among degrees that are mostly whole or half."""
        values = set(decimals.values())
        if self._options.decimal_codes is False or self._table.from_ahead:
            return False
        if not (values - set(_AHEAD_CODES) and values <= set(_CFTI_CODES)):
            return False
        plain = sum(n for text, n in counts.items() if parse_number(text) % 0.5 == 0)
        odd = sum(map(counts.__getitem__, decimals))
        is_theirs = fold(self._columns.title("intensity")) == "is" or self._options.decimal_codes
        return bool(is_theirs) or (plain >= odd and (len(values) > 1 or odd >= 3))

    def _meanings(self, texts: list[str], points: Imported) -> dict[str, Intensity]:
        """What each distinct text means in this file, where some numbers may be codes."""
        counts, from_ahead = Counter(texts), self._table.from_ahead
        meaning = {text: parse_intensity(text) for text in counts}
        if fold(self._columns.title("intensity")) == "iobs":  # SisFrance
            felt = Intensity(math.nan, "felt")
            meaning.update({text: felt for text in counts if parse_number(text) == -1})
        if self._is_corrected:
            strong = [text for text in counts if parse_number(text) > _MOST_CORRECTED]
            meaning.update(dict.fromkeys(strong, Intensity(_MOST_CORRECTED, DEGREE)))
        decimals = {t: m.value for t, m in meaning.items() if m.kind == DEGREE and m.value % 0.5}
        meaning.update(
            {
                text: Intensity(math.nan, CODE)
                for text, own in meaning.items()
                if own.kind == UNREADABLE
            }
        )
        if self._has_cftis_codes(counts, decimals):
            codes = {text: _CFTI_CODES.get(parse_number(text)) for text in counts}
            meaning.update(
                {text: Intensity(math.nan, kind) for text, kind in codes.items() if kind}
            )
            points.warnings.append(
                say(
                    "The decimals {names} are those that CFTI uses as codes, and are read as "
                    "codes.",
                    remedy="To change that, set {DECIMAL_CODES}.",
                    names=listing(sorted(decimals)),
                )
            )
            return meaning
        listed = {text: value for text, value in decimals.items() if value in _AHEAD_CODES}
        coded, like_codes = self._options.decimal_codes, sum(map(counts.__getitem__, listed))
        if coded is None:
            # True decimals take many values; a long list with hardly any but AHEAD's is no chance.
            alike = bool(listed) and like_codes >= 0.8 * sum(map(counts.__getitem__, decimals))
            halves = sum(n for t, n in counts.items() if meaning[t].value % 0.5 == 0)
            coded = from_ahead or (alike and len(texts) >= 20 and like_codes >= 5 and halves > 0)
            if alike and not from_ahead:
                points.warnings.append(
                    say(
                        "The decimals {names} are those that AHEAD uses as codes. They are read "
                        "as {meaning}.",
                        remedy="To change that, set {DECIMAL_CODES}.",
                        names=listing(sorted(listed)),
                        meaning=say("codes") if coded else say("intensities"),
                    )
                )
                decimals = listed
        if coded:
            for text, value in decimals.items():
                meaning[text] = Intensity(math.nan, _AHEAD_CODES.get(value, CODE))
            # These archives never assign degree I, which every scale defines as not felt.
            ones = [text for text in counts if parse_number(text) == 1]
            meaning.update(dict.fromkeys(ones, Intensity(math.nan, "not_felt")))
            if marks := sorted([*decimals, *ones]):
                points.notes.append(
                    say(
                        "AHEAD's codes, not degrees: {codes}.",
                        several="{count:,} files have AHEAD's codes, which are not degrees.",
                        codes=listing(marks),
                    )
                )
        return meaning


def _shades(meaning: dict[str, Intensity], points: Imported) -> dict[str, Intensity]:
    """In a column of such marks, 3+ and 4- are III–IV. A lone + near the top is a bound."""
    signed = {
        text: parse_intensity(text[:-1]).value + (0.5 if text[-1] == "+" else -0.5)
        for text, own in meaning.items()
        if own.kind == CODE
        and text[-1:] in ("+", "-")
        and parse_intensity(text[:-1]).value % 1 == 0
    }
    top = max((own.value for own in meaning.values() if own.kind == DEGREE), default=0)
    if not (len(signed) > 1 or any(value < top - 1 for value in signed.values())):
        return {}
    points.warnings.append(
        say(
            "Degrees such as '{text}' are read as half a degree more (+) or less (−).",
            text=min(signed),
        )
    )
    return {text: Intensity(min(max(value, 1), 12), DEGREE) for text, value in signed.items()}


def surveys(texts: dict[str, list[str]], listed: bool) -> list[str | None]:
    """Each row's survey: a column of that name, or its source where the sources are surveys.

    They are in an agency's station list, and wherever some are on the internet and some not. In
    other tables a source is more often one report's document.
    """
    sources = texts.get("source", [""] * len(texts["intensity"]))
    online = {bool(_ONLINE.search(source)) for source in set(sources)}
    own = texts.get("survey") or (sources if listed or len(online) > 1 else [""] * len(sources))
    return [text or None for text in own]


def _counts(texts: list[str]) -> list[int | None]:
    """A count is whole, so the mark in 1,200 sets off thousands, unless every cell has decimals."""
    distinct = set(texts) - {""}
    padded = all(re.fullmatch(r"\d+[.,]000", text) for text in distinct)
    numbers = {
        text: parse_number(re.sub("[.,]", "", text) if is_doubtful(text) and not padded else text)
        for text in distinct
    }
    counts = {text: int(number) for text, number in numbers.items() if number >= 1}
    return list(map(counts.get, texts))


def _spread(text: str) -> float:
    number = parse_number(text) if text else math.nan
    return number if 0 <= number <= 6 else math.nan

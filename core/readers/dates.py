"""Dates and times in a table: in one column, or split over several with short, doubtful names."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..base.errors import InputError
from ..base.messages import say, term
from ..base.values import event_key, fold, is_blank, parse_number, tidy
from .names import BRACKETS, words

# For each part: names that mean nothing else, names that might, and its least and greatest value.
_PARTS = {
    "year": ("year|yr|yyyy|aaaa|jjjj|ano|anno|annee|jahr", "yy|aa|y|a|an|jj|j", -3000, 2200),
    "month": ("month|mes|mois|mese|monat|mon|mnth|mo", "mm|m", 0, 12),
    "day": ("day|dia|jour|giorno|tag|dd|gg|tt|dy", "d|da|jj|j|g|t", 0, 31),
    "hour": ("hours?|hr|hh|horas?|heures?|or[ae]|stunde", "h|ho|std", 0, 24),
    "minute": ("minutes?|minut[oi]s?|minuten", "min|mi|mn|mm|m", 0, 60),
    "second": ("seconds?|segundos?|second[eio]s?|sekunden?", "sec|seg|sek|ss|s|se", 0, 61),
}
_WHOLE = {
    "date": "date|data|fecha|datum|datetime|dateheure|datahora|fechahora|yyyymmdd[a-z]*|time|ot",
    "time": "time|hora|heure|ora|zeit|uhrzeit|hhmm(ss)?",
    "month_day": "md|mmdd",
}
_QUALIFIERS = re.compile("utc|gmt|ut|ev|evt|eq|event|evento|origin|earthquake|sismo|d[aeiou]l?|of")
_DAY_FIRST = ("data", "fecha", "datum", "datahora", "fechahora", "dateheure")
_CLOCK = r"(?:[T _]+(\d{1,2})[:h.](\d\d).*|[T ]+-.*)?"
_YEAR_FIRST = re.compile(rf"(\d{{3,4}})(?:[-/. ](\d\d?|--)(?:[-/. ](\d\d?|--))?)?-*{_CLOCK}Z?")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/. ](\d\d?)[-/. ](\d{{3,4}}){_CLOCK}")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:_?(\d\d)(\d\d)(?:\d\d)?)?(?:_\d+)?")
_MONTH_NAME = re.compile(r"[^\W\d_]{3,}")
_MONTHS = (
    *("jan|ene|gen", "fe[bv]", "ma[er]", "a[pbv]r", "ma[yig]", "jun|juin|giu", "jul|juil|lug"),
    *("aug|ago|aou", "se[pt]", "o[ckut]t", "nov", "d[ei][cz]"),
)
_TIME = re.compile(r"(\d{1,2})[:h](\d\d).*")

Sample = Sequence[Sequence[str]]


def _bare(name: str) -> str:
    kept = [word for word in words(BRACKETS.sub("", name)) if not _QUALIFIERS.fullmatch(word)]
    return "".join(kept) or fold(name)


def filled(sample: Sample, k: int) -> list[str]:
    """A column's cells that are not blank."""
    return [row[k] for row in sample if k < len(row) and not is_blank(row[k])]


def _year(text: str) -> float:
    """A spreadsheet may have set off its thousands."""
    return parse_number(re.sub(r"(?<=^[12])[.,](?=\d{3}$)", "", text))


def _within(cells: list[str], part: str) -> bool:
    low, high = _PARTS[part][2:]
    numbers = map(_year if part == "year" else parse_number, cells)
    fitting = [
        n in (-1, 99) or (low <= n <= high and (part == "second" or n % 1 == 0)) for n in numbers
    ]
    # A row of units or of totals must not hide a column.
    return fitting.count(False) <= max(0.1 * len(cells), len(cells) > 2)


def find_date(header: Sequence[str], sample: Sample, barred: Sequence[int] = ()) -> dict[str, int]:
    """The columns of ``date``, ``time``, ``year``, ``month`` and so on.

    A short name such as MM or H is a part of the date only where its values and the other
    columns leave a place for it.
    """
    names = ["" if k in barred else _bare(name) for k, name in enumerate(header)]
    found: dict[str, int] = {}

    def options(pattern: str, part: str = "") -> list[int]:
        free = (k for k, name in enumerate(names) if re.fullmatch(pattern, name))
        return [
            k
            for k in free
            if k not in found.values()
            if not part or _within(filled(sample, k), part)
        ]

    for role, pattern in _WHOLE.items():
        for k in options(pattern):
            cells = filled(sample, k)
            test: Any = {"date": _parts, "time": _TIME.fullmatch}.get(role, bool)
            sure = role == "date" and names[k] not in ("time", "ot")  # even if it cannot be read
            read = sum(bool(test(tidy(c)) or (sure and re.search(r"\d{2}", c))) for c in cells)
            if role not in found and read > len(cells) / 2:
                found[role] = k
    for part, (pattern, *_) in _PARTS.items():
        if columns := options(pattern, part):
            found[part] = columns[0]

    def settle(part: str, *between: str) -> None:
        if part in found or not (columns := options(_PARTS[part][1], part)):
            return
        if part == "year":
            years = [
                k for k in columns if min(map(parse_number, filled(sample, k)), default=0) > 99
            ]
            columns = years or columns
        # Of several, it is the one that has the parts on either side of it for neighbours.
        sides = [[found[p]] if p in found else options(_PARTS[p][1], p) for p in between]
        beside = [k for k in columns if all({k - 1, k + 1} & set(side) for side in sides if side)]
        if part == "month" and len(beside) == 1 and could_be("hour") and "minute" not in found:
            # If the one passed over must be the minute, it has to stand by the hour.
            hours = [found["hour"]] if "hour" in found else options(_PARTS["hour"][1], "hour")
            minutes = [k for k in options(_PARTS["minute"][1], "minute") if k != beside[0]]
            if minutes and set(minutes) <= set(columns):
                beside *= any(abs(k - hour) == 1 for k in minutes for hour in hours)
        if len(columns) > 1 and len(beside) != 1:
            first, second = (
                say("'{column}' (column {number})", column=header[k], number=k + 1)
                for k in columns[:2]
            )
            raise InputError.saying(
                "The {part} could be {first} or {second}.",
                remedy="Rename the one that it is.",
                part=term(part),
                first=first,
                second=second,
            )
        found[part] = columns[0] if len(columns) == 1 else beside[0]

    def could_be(part: str) -> bool:
        return part in found or bool(options(_PARTS[part][1], part))

    if "date" not in found and could_be("month") and could_be("day"):
        settle("year", "month")
    if "year" in found and "month_day" not in found:
        settle("day", "month")
        settle("month", "year", "day")
    dated = bool({"date", "day", "month_day"} & found.keys()) and "time" not in found
    if dated and ("hour" in found or (could_be("hour") and could_be("minute"))):
        settle("hour", "day", "minute")
        settle("minute", "hour", "second")
        settle("second", "minute")
    return found


def _parts(text: str, month_first: bool = False) -> tuple[str, ...] | None:
    """Year, month, day, hour and minute as written; empty where unknown."""
    if named := _MONTH_NAME.search(text):
        which = next((k for k, m in enumerate(_MONTHS, 1) if re.match(m, fold(named[0]))), 0)
        numbers = sorted(re.findall(r"(?<![:\d])\d+(?![:\d])", text), key=len, reverse=True)
        if which and numbers and len(numbers[0]) == 4:
            return numbers[0], str(which), "".join(numbers[1:2]), "", ""
    if match := _COMPACT.fullmatch(text) or _YEAR_FIRST.fullmatch(text):
        return match.groups("")
    if match := _YEAR_LAST.fullmatch(text):
        day, month, *rest = match.groups("")
        return (rest[0], day, month, *rest[1:]) if month_first else (rest[0], month, day, *rest[1:])
    return None


def _written(year: str, month: str, day: str, hour: str, minute: str) -> tuple[str, str]:
    """An ISO date, as far as it is known, and a time."""
    y, (m, d, h, n) = _year(year), map(parse_number, (month, day, hour, minute))
    if not 100 <= y <= 2200 or 12 < m < 99:  # of two digits, the century is unknown
        return "", ""
    date = f"{y:04.0f}" + (f"-{m:02.0f}" + f"-{d:02.0f}" * (1 <= d <= 31)) * (1 <= m <= 12)
    return date, f"{h:02.0f}:{n if 0 <= n <= 60 else 0:02.0f}" if 0 <= h <= 24 else ""


def _from_serials(rows: list[dict[str, str]]) -> list[str]:
    """Rewrite dates that a spreadsheet has left as its count of days."""
    dated = [cells for cells in rows if not is_blank(cells.get("date"))]
    days = [parse_number(cells["date"]) for cells in dated]
    if not (all(60 < day < 80_000 for day in days) and max(days, default=0) > 2200):
        return []
    for cells, day in zip(dated, days):
        cells["date"] = str(datetime.date(1899, 12, 30) + datetime.timedelta(day))
    return [say("The dates are read as a spreadsheet's days since 1900.", remedy="Check them.")]


def moments(
    texts: Mapping[str, Sequence[str]], title: str = ""
) -> tuple[list[tuple[str, str]], list[str]]:
    """Each row's date and time, from the cells of ``find_date``'s columns; and any warning."""
    used = [role for role in (*_WHOLE, *_PARTS) if role in texts]
    rows = list(zip(*(texts[role] for role in used)))
    distinct = {row: dict(zip(used, map(tidy, row))) for row in set(rows)}
    warnings = _from_serials(list(distinct.values()))
    pairs = [m for c in distinct.values() if (m := _YEAR_LAST.fullmatch(c.get("date", "")))]
    month_first = any(int(m[2]) > 12 for m in pairs)
    doubtful = [m[0] for m in pairs if m[1] != m[2] and "." not in m[0][:6]]
    if doubtful and not (
        month_first or _bare(title) in _DAY_FIRST or any(int(m[1]) > 12 for m in pairs)
    ):
        warnings.append(
            say(
                "Dates such as '{min}' are read with the day first.",
                remedy="If the month is first, write them as 1909-04-23.",
                min=min(doubtful),
            )
        )

    def moment(cells: dict[str, str]) -> tuple[str, str]:
        year, month, day, hour, minute = _parts(cells.get("date", ""), month_first) or [""] * 5
        if joined := cells.get("month_day"):
            digits = event_key(joined).zfill(4)
            month, day = joined.split("/")[:2] if "/" in joined else (digits[:2], digits[2:])
        if clock := _TIME.fullmatch(cells.get("time", "")):
            hour, minute = clock.groups()
        found = zip(_PARTS, (year, month, day, hour, minute))
        return _written(*(cells.get(part) or value for part, value in found))

    known = {row: moment(cells) for row, cells in distinct.items()}
    typed = (distinct[row].get("date") for row, (date, _) in known.items() if not date)
    if unread := sorted(text for text in typed if text and not is_blank(text)):
        warnings.append(
            say(
                "Dates such as '{text}' cannot be read, and are left empty.",
                remedy="Write them as 1909-04-23.",
                text=unread[0],
            )
        )
    return [known[row] for row in rows], warnings


def date_ids(texts: Mapping[str, Sequence[str]], dates: Sequence[str]) -> list[str]:
    """Dates as ids, with zeros for what is unknown; as typed, where they could not be read."""
    typed = [role for role in ("date", "year", "month", "day", "month_day") if role in texts]
    return [
        (f"{date}-00-00"[:10] if date else "-".join(event_key(c).zfill(2) for c in cells if c))
        for date, cells in zip(dates, zip(*(texts[role] for role in typed)))
    ]

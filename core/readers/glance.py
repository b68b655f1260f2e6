"""A look at some files before a study: what they are taken for, and how they begin."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..base.errors import InputError
from ..base.messages import kind_of, message_of, say
from ..base.progress import Progress, silent
from .archives import is_archive
from .collection import read_many
from .contents import EPICENTRES, POINTS, RADII, contents
from .formats.recognition import open_table
from .guesses import GUESS, told
from .outlines import ISOSEISMALS
from .records import Imported, Options

_ROWS, _WARNINGS = 4, 2
_OTHERS = {
    ISOSEISMALS: say("It holds isoseismals, which give radii and a tendency."),
    RADII: say("It holds radii of isoseismals, which give tendencies and regions."),
    EPICENTRES: say("It holds epicentres alone.", remedy="Give it in {EVENTS}, beside reports."),
}


@dataclass(frozen=True)
class Glance:
    """``header`` is the file's own, and ``columns`` has the one that was taken for each role.

    ``rows``, under ``titles``, are the first as they were understood, or else as they stand.
    """

    said: Sequence[str]
    refused: bool = False
    header: Sequence[str] = ()
    columns: dict[str, str] = field(default_factory=dict)
    titles: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()


def glance(paths: Sequence[Path], options: Options, progress: Progress = silent) -> Glance:
    """A refusal is not raised, but told."""
    seen = Glance([])
    if len(paths) == 1 and paths[0].is_file() and not is_archive(paths[0]):
        with suppress(InputError, OSError):
            table = open_table(paths[0], options, "intensity")
            first = [list(map(str, row)) for row in table.sample()[:_ROWS]]
            seen = Glance([], header=table.header, titles=table.header, rows=first)
        if (kind := contents(paths[0], options)) != POINTS:
            return replace(seen, said=[_OTHERS[kind]], refused=kind == EPICENTRES)
    try:
        points = read_many(paths, options, progress)
    except (InputError, OSError) as error:
        return replace(seen, said=[message_of(error)], refused=True)
    names = [n for n in ("event_id", "place", "i_text", "intensity") if any(points.fields[n])]
    rows = [
        [_cell(points.fields[name][k]) for name in names]
        + [f"{points.lon[k]:.4f}", f"{points.lat[k]:.4f}"]
        for k in range(min(len(points), _ROWS))
    ]
    titles = [*names, "lon", "lat"]
    return replace(seen, said=_counts(points), columns=points.columns, titles=titles, rows=rows)


def _cell(value: object) -> str:
    return "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def _counts(points: Imported) -> list[str]:
    counts = say(
        "Points: {count:,}, of which {degrees:,} have a degree. Earthquakes: {earthquakes:,}. "
        "Rejected: {rejected:,}.",
        count=len(points),
        degrees=sum(value is not None and value > 0 for value in points.fields["intensity"]),
        earthquakes=len(set(points.fields["event_id"])),
        rejected=len(points.rejected),
    )
    reasons = Counter(row.reason for row in points.rejected).most_common(1)
    chief = [say("The commonest reason: {reason}", reason=reason) for reason, _ in reasons]
    guesses = [text for text in points.warnings if kind_of(text) == GUESS]
    others = [text for text in points.warnings if text not in guesses]
    return [counts, *guesses, *others[:_WARNINGS], *chief, *told(points)[:_ROWS]]

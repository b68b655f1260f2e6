"""The one way in: reports, origins, ruptures, isoseismals and radii, from files or tables."""

from __future__ import annotations

import csv
import math
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..base.errors import InputError, wrong_type
from ..base.messages import listing, message_of, say
from ..base.progress import Progress, silent
from ..readers.archives import is_archive, is_data, members_of
from ..readers.collection import read_many
from ..readers.contents import EPICENTRES, POINTS, RADII, contents
from ..readers.formats.recognition import cause_of
from ..readers.outlines import ISOSEISMALS
from ..readers.records import ORIGIN_ROLES, Options
from ..readers.ruptures import read_rupture, rupture_in
from .books import Books
from .drawn import drawn_table
from .importing import ImportedEvents, ImportedPoints
from .log import Listener, Log
from .ruptures import rupture_table
from .shapes import shapes_from
from .table import Table


@dataclass(frozen=True, eq=False)
class Reports:
    """What is known of one earthquake or of a catalogue. Make it with ``read`` or ``from_table``.

    Args:
        points: The felt reports.
        origins: The earthquakes' given epicentres and sizes.
        ruptures: Their ruptures.
        isoseismals: Isoseismals that were drawn.
        radii: Epicentres with the radii of their isoseismals.
        rejected: The rows of the files that could not be read, each with its reason.
        books: By each import's title, how many rows it read and used.
        skipped: By their titles, why some of the files gave nothing.
    """

    points: Table | None = None
    origins: Table | None = None
    ruptures: Table | None = None
    isoseismals: Table | None = None
    radii: Table | None = None
    rejected: Table | None = None
    books: Mapping[str, Books] = field(default_factory=dict)
    skipped: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(
        cls, *paths: str | Path, origins: Any = None, ruptures: Any = None, **options: Any
    ) -> Reports:
        """From files, folders or ZIPs of reports, of isoseismals or of their radii.

        Args:
            paths: Each is recognised by its content.
            origins: A file or a table of the earthquakes, in place of any that the reports give.
            ruptures: A rupture file of ShakeMap's, or any shapes.
            options: ``columns`` names a column for any of the roles ``lon``, ``lat``,
                ``intensity``, ``event``, ``place``, ``region``, ``magnitude``, ``depth`` and
                ``i0``. ``west_positive``, ``encoding``, ``event_id`` and ``decimal_codes`` are as
                in the importers.
        """
        for path in paths or [None]:
            if not isinstance(path, (str, Path)):
                raise wrong_type("paths", path, say("a path; for a table, use Reports.from_table"))
        if unknown := sorted(set(options) - set(vars(Options()))):
            raise InputError.saying("There is no option '{name}'.", name=unknown[0])
        reader = Reader(Options(**options))
        given = list(map(Path, paths))
        if isinstance(origins, (str, Path)):
            origins = reader.origins(Path(origins))
        elif origins is not None:
            with _as_file(origins, "origins") as file:
                origins = reader.origins(file)
        if isinstance(ruptures, (str, Path)) and rupture_in(Path(ruptures)):
            ruptures = reader.ruptures([Path(ruptures)])
        elif ruptures is not None:
            ruptures = shapes_from(ruptures, "ruptures")
        return reader.reports(given, origins, ruptures)

    @classmethod
    def from_table(
        cls, table: Any, origins: Any = None, ruptures: Any = None, **options: Any
    ) -> Reports:
        """From a DataFrame, or a mapping of columns, which is read as its file would be.

        Args:
            table: Reports, or epicentres with radii. Messages count its first row as line 2.
            origins: As for ``read``.
            ruptures: As for ``read``.
            options: As for ``read``.
        """
        with _as_file(table, "table") as file:
            return cls.read(file, origins=origins, ruptures=ruptures, **options)

    def earthquakes(self) -> set[str]:
        """The ids that the points name."""
        return set(self.points.keys("event_id")) - {""} if self.points else set()


@contextmanager
def _as_file(table: Any, name: str) -> Iterator[Path]:
    if not hasattr(table, "items"):
        raise wrong_type(name, table, say("a DataFrame, or a mapping of columns"))
    if getattr(table, "crs", None) is not None and hasattr(table, "to_crs"):
        table = table.to_crs(4326)
    columns = {}
    for title, values in table.items():
        if isinstance(values, str) or not hasattr(values, "__len__"):
            raise wrong_type(f"{name}[{title!r}]", values, say("a column of values"))
        columns[str(title)] = list(values)
    if len(set(map(len, columns.values()))) > 1:
        raise InputError.saying("The columns of '{name}' differ in length.", name=name)
    if (shapes := columns.pop("geometry", None)) is not None:
        middles = [None if each is None or each.is_empty else each.centroid for each in shapes]
        columns["lon"] = [None if middle is None else middle.x for middle in middles]
        columns["lat"] = [None if middle is None else middle.y for middle in middles]
    with tempfile.TemporaryDirectory(prefix="macroseis-") as scratch:
        file = Path(scratch, f"{name}.csv")
        with file.open("w", encoding="utf-8", newline="") as stream:
            writer = csv.writer(stream)
            writer.writerow(columns)
            writer.writerows(map(_cell, row) for row in zip(*columns.values()))
        try:
            yield file
        except InputError as error:
            if message_of(error).figures.get("path") != str(file):
                raise
            raise InputError.saying(
                "Cannot import {path}. {error}", path=f"'{name}'", error=cause_of(error)
            ) from error


def _cell(value: Any) -> str:
    if isinstance(value, (float, np.floating)):
        return str(value) if np.isfinite(value) else ""
    return "" if value is None or str(value) in ("<NA>", "NaT") else str(value)


class Reader:
    """Reads the files of one study. ``read_shapes`` gives the lines or polygons of a file."""

    def __init__(
        self,
        options: Options,
        listener: Listener | None = None,
        progress: Progress = silent,
        read_shapes: Callable[[Path], Table] = lambda path: shapes_from(path, path.name),
    ) -> None:
        self._options, self._listener = options, listener or Listener()
        self._progress, self._read_shapes = progress, read_shapes
        self._books: dict[str, Books] = {}

    def _log(self, source: str, title: str = "") -> Log:
        log = Log(self._listener, source, self._progress)
        if title:
            self._books[title] = log.books
        return log

    def _columns(self, of_origins: bool) -> dict[str, str]:
        named = self._options.columns.items()
        return {role: name for role, name in named if (role in ORIGIN_ROLES) == of_origins}

    def origins(self, path: Path, options: Options | None = None) -> Table:
        """What is said of the reports' file does not hold for this one, but for its own columns."""
        options = replace(options or Options(), columns=self._columns(of_origins=True))
        imported = read_many([path], options, self._progress, events_only=True)
        return ImportedEvents(self._log("importevents", "Origins"), imported).output

    def ruptures(self, paths: Sequence[Path]) -> Table:
        log = self._log("importruptures")
        stems = [path.stem for path in paths]
        files = {}
        for path in paths:
            name = path.stem if stems.count(path.stem) == 1 else f"{path.parent.name}/{path.stem}"
            files[name] = read_rupture(path)
        return rupture_table(log, files)

    def reports(
        self, paths: Sequence[Path], origins: Table | None = None, ruptures: Table | None = None
    ) -> Reports:
        with tempfile.TemporaryDirectory(prefix="macroseis-") as scratch:
            files = self._by_contents(paths, Path(scratch))
            reports = Reports(origins=origins, ruptures=ruptures, books=self._books)
            if POINTS in files:
                reports = self._with_points(reports, paths)
            try:
                if RADII in files:
                    imported = read_many(files[RADII], self._options, self._progress, True)
                    radii = ImportedEvents(self._log("importevents", "Radii"), imported).output
                    reports = replace(reports, radii=radii)
                if ISOSEISMALS in files:
                    reports = self._with_isoseismals(reports, files[ISOSEISMALS])
            except InputError as error:
                if not (reports.points or reports.radii):
                    raise
                reports = replace(reports, skipped={"Radii": message_of(error)})
        return reports

    def _by_contents(self, paths: Sequence[Path], scratch: Path) -> dict[str, list[Path]]:
        """The files by what they hold. A ZIP's are unpacked into a scratch folder."""
        found: dict[str, list[Path]] = {}
        for member in members_of(paths, scratch):
            self._progress(0)
            is_table = member.path in paths or is_data(member.path)
            if (
                is_table
                and not member.fault
                and not is_archive(member.path)
                and not rupture_in(member.path)
            ):
                found.setdefault(contents(member.path, self._options), []).append(member.path)
        if set(found) == {EPICENTRES}:
            raise InputError.saying(
                "{names} holds epicentres, and no intensities or isoseismals.",
                remedy="Give it in {EVENTS} beside your reports; or import it with "
                "{tool[importevents]}, and use {tool[scenario]}, {tool[maximumintensity]} or "
                "{tool[placehistory]}, which need only origins.",
                names=listing((path.name for path in found[EPICENTRES]), 3),
            )
        return found or {POINTS: []}

    def _with_points(self, reports: Reports, paths: Sequence[Path]) -> Reports:
        options = self._options
        if reports.origins is not None:
            places = zip(reports.origins.lon.tolist(), reports.origins.lat.tolist())
            known = zip(reports.origins.keys("event_id"), places)
            epicentres = {key: place for key, place in known if not math.isnan(place[0])}
            options = replace(options, columns=self._columns(False), epicentres=epicentres)
        log = self._log("importintensities", "Import")
        imported = ImportedPoints(log, read_many(paths, options, self._progress), (ISOSEISMALS,))
        origins = imported.origins if reports.origins is None else reports.origins
        reports = replace(
            reports, points=imported.output, origins=origins, rejected=imported.rejected
        )
        if origins and reports.ruptures is None:
            files = _ruptures_beside(log, paths, set(origins.keys("event_id")))
            reports = replace(reports, ruptures=self.ruptures(files) if files else None)
        return reports

    def _with_isoseismals(self, reports: Reports, paths: Sequence[Path]) -> Reports:
        ids = reports.earthquakes()
        only = ids.pop() if len(ids) == 1 else ""
        files = {path: self._read_shapes(path) for path in paths}
        drawn = drawn_table(self._log("isoseismalradii"), files, self._options, only)
        return replace(reports, isoseismals=drawn)


def _ruptures_beside(log: Log, paths: Sequence[Path], ids: set[str]) -> list[Path]:
    """A folder's own, for each of its earthquakes that has just one."""
    found: dict[str, list[Path]] = {}
    for file in sorted(file for folder in filter(Path.is_dir, paths) for file in folder.rglob("*")):
        if (rupture := rupture_in(file)) and rupture.rings and rupture.event_id in ids:
            found.setdefault(rupture.event_id, []).append(file)
    if several := [key for key, paths in found.items() if paths[1:]]:
        log.warn(
            say(
                "{names}: several ruptures, so none is used.",
                remedy="Give {RUPTURES}.",
                names=listing(several),
            )
        )
    return [files[0] for files in found.values() if not files[1:]]

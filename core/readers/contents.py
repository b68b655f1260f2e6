"""What a file holds, told by its columns before it is read in full."""

from __future__ import annotations

from pathlib import Path

from ..base.errors import InputError
from ..base.messages import kind_of
from ..felt.observations import RADIUS_FIELDS
from .columns import Columns
from .derived import derive_intensity
from .formats.recognition import open_table
from .names import candidates
from .outlines import ISOSEISMALS
from .pairs import coordinate_pairs
from .records import Options, Table

POINTS, RADII, EPICENTRES = "points", "radii", "epicentres"


def contents(path: Path, options: Options) -> str:
    """One of the above, or ``ISOSEISMALS``. The importer of points explains what cannot be read."""
    try:
        return _of_table(open_table(path, options, "intensity"), options)
    except InputError as error:
        kind = kind_of(error.args[0])
        return kind if kind in (ISOSEISMALS, EPICENTRES) else POINTS
    except OSError:
        return POINTS


def _of_table(table: Table, options: Options) -> str:
    header, sample = table.header, table.sample()
    if table.origins or "intensity" in options.columns or len(coordinate_pairs(header)) > 1:
        return POINTS
    columns = Columns(header, options.columns, sample)
    for role in ("lon", "lat", "i0"):
        columns.find(role)
    columns.find_radii()
    if len(set(RADIUS_FIELDS) & set(columns.taken)) >= 2:
        return RADII
    derive_intensity(table, options)
    sizes = candidates(header, "magnitude")
    if not (candidates(header, "intensity") or "intensity" in table.columns):
        return EPICENTRES if sizes or "i0" in columns.taken else POINTS
    # Reports repeat their earthquake's magnitude and its date or id; a catalogue's rows do not.
    keys = [*sizes, *candidates(header, "event"), *columns.seen.values()]
    distinct = {tuple(row[k] for k in keys if k < len(row)) for row in sample}
    varied = sizes and len({row[sizes[0]] for row in sample if sizes[0] < len(row)}) > 1
    return EPICENTRES if varied and len(distinct) > 0.8 * len(sample) else POINTS

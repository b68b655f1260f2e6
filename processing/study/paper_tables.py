"""The tables of a paper, in the report's language: as CSV files, and as one workbook."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...core.analysis.analysis import Analysis
from ...core.analysis.felt import SET_ASIDE, screened
from ...core.analysis.log import Listener
from ...core.analysis.provenance import SIMULATED
from ...core.analysis.table import Table
from ...core.analysis.work import Work
from ...core.base.messages import say
from ...core.exports.sheets import csv_text, workbook
from ...core.surface.basins import VERDICTS
from ..reports.sensitivity import source_name, variant_name
from ..translation import tr
from .folder import TABLES

# By field, its heading and its decimals.
_COLUMNS: dict[str, tuple[str, int]] = {
    "event_id": (say("earthquake"), 0),
    "date": (say("date"), 0),
    "name": (say("name"), 0),
    "place": (say("place"), 0),
    "caption": (say("basin or unit"), 0),
    "fault": (say("fault"), 0),
    "variant": (say("variant"), 0),
    "law": (say("law"), 0),
    "n": (say("reports"), 0),
    "lon": (say("longitude"), 3),
    "lat": (say("latitude"), 3),
    "loc_from": (say("origin from"), 0),
    "radius_km": (say("95 % radius, km"), 0),
    "i_text": (say("degree as written"), 0),
    "intensity": (say("intensity"), 1),
    "dist_km": (say("distance, km"), 1),
    "residual": (say("residual"), 2),
    "why": (say("why it is set aside"), 0),
    "imax": ("Imax", 1),
    "i0": ("I0", 1),
    "prob": (say("probability"), 3),
    "mi": (say("size"), 2),
    "mw": ("Mw", 2),
    "mw_sd": (say("σ of Mw"), 2),
    "mw_low": (say("95 % from"), 2),
    "mw_high": (say("to"), 2),
    "mw_from": (say("Mw from"), 0),
    "mw_given": (say("given size"), 2),
    "quality": (say("quality"), 0),
    "apart_km": (say("km apart"), 1),
    "contrast": (say("contrast"), 2),
    "se": (say("standard error"), 2),
    "p_holm": (say("p, adjusted"), 4),
    "verdict": (say("verdict"), 0),
}
_OF_SOURCES = (
    "event_id date name n lon lat loc_from radius_km imax i0 mw mw_sd mw_from mw_given quality law"
)
_SHEETS = {
    "reports": (say("Reports"), "", "event_id place lon lat i_text intensity dist_km residual why"),
    "sources": (say("Sources"), "catalogue", _OF_SOURCES),
    "basins": (say("Basins"), "basins", "caption n contrast se p_holm verdict"),
    "faults": (say("Faults"), "faults", "event_id fault prob mw mw_low mw_high"),
    "sensitivity": (
        say("Sensitivity"),
        "sensitivity",
        "variant law n lon lat mi apart_km verdict fault",
    ),
}
_OUR_WORDS: dict[str, Callable[[str], str]] = {"variant": variant_name}
_OUR_WORDS.update(
    verdict=lambda verdict: tr(VERDICTS.get(verdict, "")), loc_from=source_name, mw_from=source_name
)


def _reports(analysis: Analysis, words: Callable[[str], str]) -> Table:
    """Every report, used or not; or every cell, where witnesses were averaged in cells."""
    felt = screened(Work(analysis.outcome("residuals").work.case, Listener()))
    rows, measured = felt.rows, analysis.result("residuals") if analysis.has("residuals") else None
    marks = rows.keys(SET_ASIDE)
    columns: dict[str, Any] = {"lon": (float, rows.lon), "lat": (float, rows.lat)}
    columns["why"] = str, [why and (mark or words(why)) for why, mark in zip(felt.reasons, marks)]
    for name in ("dist_km", "residual") if isinstance(measured, Table) else ():
        assert isinstance(measured, Table)  # nosec B101
        known = dict(zip(measured.ids.tolist(), measured.numbers(name).tolist()))
        columns[name] = float, [known.get(key, math.nan) for key in rows.ids.tolist()]
    own = {
        n: c for n, c in rows.columns.items() if n in ("event_id", "place", "i_text", "intensity")
    }
    return replace(rows, columns=own, stored=None).adding(columns).as_given()


def _cells(table: Table, name: str, words: Callable[[str], str]) -> Sequence[object]:
    if name in _OUR_WORDS:
        return table.column(name, lambda text: text and _OUR_WORDS[name](text))
    if not table.is_numeric(name) or name == "event_id":
        return table.column(name, lambda text: words(text) if isinstance(text, str) else text)
    values, decimals = np.round(table.numbers(name), _COLUMNS[name][1]), _COLUMNS[name][1]
    return [v if decimals or math.isnan(v) else int(v) for v in (values + 0.0).tolist()]


def write_paper_tables(analysis: Analysis, folder: Path, words: Callable[[str], str]) -> None:
    """Simulated data are called so in a column of every table."""
    sheets: dict[str, list[Sequence[object]]] = {}
    is_simulated = analysis.record("points").simulated
    for stem, (title, role, fields) in _SHEETS.items():
        if not analysis.is_filled(role or "points"):
            continue
        table = analysis.result(role) if role else _reports(analysis, words)
        assert isinstance(table, Table)  # nosec B101
        if role == "basins":  # those that have reports
            table = table.take(np.flatnonzero(table.numbers("n") > 0))
        names = list(filter(table.has, fields.split()))
        header = [tr(_COLUMNS[name][0]) for name in names] + [tr("note")] * is_simulated
        columns = [_cells(table, name, words) for name in names]
        columns += [[words(SIMULATED)] * len(table)] * is_simulated
        sheets[tr(title)] = rows = [header, *zip(*columns)]
        (folder / TABLES).mkdir(exist_ok=True)
        (folder / TABLES / f"{stem}.csv").write_bytes(csv_text(rows).encode("utf-8-sig"))
    if sheets:
        (folder / TABLES / "tables.xlsx").write_bytes(workbook(sheets))

"""Runs ``study`` with no options on every real data set, and checks what must always hold.

    scripts/python benchmarks/sweep.py FOLDER [WORDS OF A SET'S NAME]

The studies are left in FOLDER, and the head of each report is printed, to be read.
"""

from __future__ import annotations

import html
import re
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from macroseis.benchmarks.catalogues import DATA
from macroseis.core import tuned
from macroseis.core.base.parallel import in_parallel

_CATALOGUES = "dyfi-catalogue", "emsc-catalogue", "strong-catalogue", "italy"
SETS = {
    **{name: [f"{name}/points.csv", f"EVENTS={DATA / name}/events.csv"] for name in _CATALOGUES},
    **{name: [name] for name in ("ahead-iberia", "ahead-europe", "el-mayor", "lorca")},
    "italy-instrumental": [
        "italy/points.csv",
        f"EVENTS={DATA}/italy-instrumental/origins.csv",
    ],
    "aqaba": ["aqaba-isoseismals"],
    "atlas": ["australia-atlas/atlas.zip", "INTENSITY_COLUMN=INTERP_MMI"],  # it has two
    "australia": ["australia/australian_test_data.csv"],
    "france": ["france/Obs_FRextended.txt", f"EVENTS={DATA}/france/FRinstru01.txt"],
    "norcia": ["norcia/macro.xml"],
    "northridge": ["northridge/northridge_stations_dat.xml"],
    "puebla": ["mexico-city/puebla-2017", f"BASINS={DATA}/mexico-city/lake.geojson"],
    "tennessee": ["dyfi/cdi_geo.txt"],
}
_LIMITS = {
    r"mi(_low|_high)?": (1, tuned.LARGEST_SIZE),
    r"intensity|i_pred|i_obs|i_low|i_high|i0(_low|_high)?": (1, 12),
    r"[ps]_(v?high|medium|v?low)|on_data|p_value|p_holm": (0, 1 + 1e-9),
}


def tables(folder: Path) -> dict[str, list[dict[str, Any]]]:
    with closing(sqlite3.connect(folder / "study.gpkg")) as store:
        store.row_factory = sqlite3.Row
        names = [row[0] for row in store.execute("SELECT table_name FROM gpkg_contents")]
        return {name: list(map(dict, store.execute(f'SELECT * FROM "{name}"'))) for name in names}


def _row_faults(row: dict[str, Any]) -> Iterator[str]:
    numbers = {name: value for name, value in row.items() if isinstance(value, (int, float))}
    for name, value in numbers.items():
        for pattern, (low, high) in _LIMITS.items():
            if re.fullmatch(pattern, name) and not low <= value <= high:
                yield f"{name} is impossible"
        stem = "i" if name == "intensity" else name
        low, high = (numbers.get(f"{stem}_{end}", value) for end in ("low", "high"))
        if name != "n" and not low <= value <= high:  # n_low and n_high count classes
            yield f"{name} is outside its interval"
    if row.get("verdict") in ("none", "amplifies", "attenuates"):
        low, high = (row["contrast"] + side * 1.959 * row["se"] for side in (-1, 1))
        holds = {"none": low > -0.5 and high < 0.5, "amplifies": low > 0, "attenuates": high < 0}
        if not holds[row["verdict"]]:
            yield "a verdict disagrees with its interval"


def faults(folder: Path) -> set[str]:
    made = tables(folder)
    found = {f"{name}: {fault}" for name in made for r in made[name] for fault in _row_faults(r)}
    for ours, classic in zip(made.get("centre", ()), made.get("classic_centre", ())):
        if None not in (ours["mi"], classic["mi_low"]):
            found |= {"the sizes disagree"} if classic["mi_high"] < ours["mi"] else set()
            found |= {"the sizes disagree"} if classic["mi_low"] > ours["mi"] else set()
    page = (folder / "report.html").read_text("utf-8").partition("What became of the rows")[2]
    for row in re.findall("<tr>(.*?)</tr>", page.partition("</table>")[0], re.S)[1:]:
        step, *counts = re.findall(r"<t[dh][^>]*>(.*?)</t", row, re.S)[:4]
        read, used, set_aside = (int(re.sub(r"\D", "", count)) for count in counts)
        found |= {f"the books of {step} do not balance"} if read != used + set_aside else set()
    return found


def head(folder: Path) -> str:
    page = (folder / "report.html").read_text("utf-8").partition("</style>")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page.partition("<img")[0])).split())


def check(name: str) -> bool:
    folder, (source, *more) = Path(sys.argv[1], name), SETS[name]
    command = [sys.executable, "-m", "macroseis", "run", "study", f"OUTPUT={folder}", *more]
    command.append(f"{'FOLDER' if (DATA / source).is_dir() else 'INPUT'}={DATA / source}")
    done = subprocess.run(command, capture_output=True, text=True)
    found = {done.stderr[-400:]} if done.returncode else faults(folder)
    text = "" if done.returncode else head(folder)
    print(f"## {name}: {'; '.join(sorted(found)) or 'all holds'}\n{text}\n", flush=True)
    return not found


if __name__ == "__main__":
    chosen = [name for name in SETS if not sys.argv[2:] or name in sys.argv[2:]]
    sys.exit(not all(in_parallel(check, chosen)))

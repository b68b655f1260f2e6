"""Seeded one-line errors in the product, and whether the tests catch each. See scripts/mutate.

The copy has no third-party data beside it, so only simulated and analytic cases can catch one.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
_PYTEST = "import pytest; raise SystemExit(pytest.console_main())"


class Error(NamedTuple):
    """``right`` becomes ``wrong`` in a file of core/; ``tests`` are those that should notice."""

    name: str
    file: str
    right: str
    wrong: str
    tests: str


# fmt: off
ERRORS = (
    Error("no fold is left out for the skill", "model/many_earthquakes.py",
          "kept = fold[:, None] != np", "kept = fold[:, None] + 99 != np", "core/catalogue"),
    Error("a history's kriged residual has the wrong sign", "model/prediction.py",
          "coefficients + bands[:, 0], covariance", "coefficients - bands[:, 0], covariance",
          "core/shaking processing/test_history.py"),
    Error("a history's interval is halved", "shaking/history.py",
          "side * mean, sd, least", "side * mean, sd / 2, least", "processing/test_history.py"),
    Error("the attenuation's error is a variance", "catalogue/attenuation.py",
          "error = np.sqrt(np.mean(draws", "error = np.abs(np.mean(draws", "core/catalogue"),
    Error("the ground's variance is a tenth", "model/many_earthquakes.py",
          "        return sds, upper", "        return sds / 10**0.5, upper", "core/catalogue"),
    Error("the tendency loses its prior on I0", "tendency/points.py",
          "/ doubt) ** 2 / 2", "/ doubt) ** 2 * 0", "core/tendency"),
    Error("the map ignores the trend's error", "model/prediction.py",
          "covariance += unexplained @", "covariance += 0 * unexplained @", "core/shaking"),
    Error("Holm's adjustment is Bonferroni's", "surface/basins.py",
          "np.arange(tested, 0, -1)", "tested", "core/surface/test_basins.py"),
    Error("a stack's error does not fall with its count", "catalogue/stack.py",
          "/ freedom / count)", "/ freedom)", "core/catalogue/test_stack.py"),
    Error("a size's interval is of 80 %", "model/size.py",
          "_ENDS = 0.025, 0.975", "_ENDS = 0.1, 0.9", "core/location/test_locate.py"),
    Error("a law's depth is left out of its distance", "laws/law.py",
          '(self.distance == "hypocentral"))', '(self.distance == ""))', "core/laws"),
    Error("a decimal logarithm is taken as natural", "laws/forms.py",
          'c.get("log_d", 0.0) / LN10', 'c.get("log_d", 0.0)', "core/laws"),
    Error("the confidence contours hold half their share", "location/confidence.py",
          "level / 100 /", "level / 200 /", "core/location/test_bakun_wentworth.py"),
    Error("the fast grid's sizes fall with distance", "location/sizes.py",
          "own *= per_log / 2", "own *= -per_log / 2", "core/location/test_bakun_wentworth.py"),
    Error("radii are of rings, not of all that they enclose", "tendency/radii.py",
          "unary_union([reached, *(", "unary_union([*(", "core/tendency"),
    Error("a zone's skill keeps the event that is left out", "tendency/regions.py",
          "seen[index].sum(axis=0) - seen[index]", "seen[index].sum(axis=0)", "core/tendency"),
    Error("a weak report's absence is not allowed for", "shaking/field.py",
          "value = value - excess", "value = value + excess", "core/shaking"),
    Error("sequences are ignored", "model/many_earthquakes.py",
          "known.sequence_codes if known else self.event", "self.event", "core/catalogue"),
    Error("a basin's verdict has the wrong sign", "surface/basins.py",
          "AMPLIFIES if own.contrast > 0", "AMPLIFIES if own.contrast < 0",
          "core/surface/test_verdicts.py"),
    Error("the depth's likelihood loses its σ", "sources/depth.py",
          "- level) / sd) ** 2", "- level) * sd) ** 2", "core/sources/test_depth.py"),
    Error("a fault dips to the wrong side", "sources/fault_planes.py",
          "[line] if towards > 0.2 else [line[::-1]]", "[line[::-1]] if towards > 0.2 else [line]",
          "core/sources/test_faults.py"),
    Error("a repeated fault counts twice", "sources/fault_odds.py",
          "count += likeness", "count += 0 * likeness", "core/sources/test_faults.py"),
    Error("an export's nlon and nlat are swapped", "exports/shakemap.py",
          '"{grid.cols}" nlat="{grid.rows}"', '"{grid.rows}" nlat="{grid.cols}"',
          "core/test_exports.py"),
    Error("an export's values and their σ are swapped", "exports/shakemap.py",
          "(lon, lat, value, sd)", "(lon, lat, sd, value)", "core/test_exports.py"),
    Error("an export's weights are reversed", "exports/openquake.py",
          "zip(branches, weights)", "zip(branches, weights[::-1])", "core/test_exports.py"),
    Error("an export's weights are not shares", "exports/openquake.py",
          "round(weight / total, 6)", "round(weight, 6)", "core/test_exports.py"),
    Error("a reader's name prefers any region but its own", "readers/placing.py",
          "np.where(is_in, 1e3, 1e-6)", "np.where(is_in, 1e-6, 1e3)", "core/readers"),
    Error("a reader takes oeste for east", "readers/coordinates.py",
          '"O": -1', '"O": 1', "core/readers"),
    Error("a reader takes minutes for hundredths", "readers/coordinates.py",
          "number / 60**k", "number / 100**k", "core/readers"),
    Error("a reader flips a lettered longitude", "readers/coordinates.py",
          "if flip and not lettered:", "if flip:", "core/readers"),
    Error("a reader swaps day and month", "readers/dates.py",
          "*rest[1:]) if month_first else", "*rest[1:]) if not month_first else", "core/readers"),
    Error("a reader takes instruments for observers", "readers/stations.py",
          'fold(station_type) == "macroseismic"', "True", "core/readers"),
    Error("a reader takes AHEAD's felt for damage", "readers/stations.py",
          '{3.9: "felt",', '{3.9: "damage",', "core/readers"),
    Error("an update forgets whose work it carried", "folders/draft.py",
          "users_files(folder) or []", "[]", "processing/test_users_work.py"),
    Error("an update sees no edit of a result", "folders/ledger.py",
          "digest != written.digest", "digest == UNKNOWN", "processing/test_users_work.py"),
    Error("an update keeps a project's stale record", "folders/merging.py",
          "return _metadata(base, theirs, new)", "return theirs", "processing/test_users_work.py"),
    Error("an update measures its own isoseismal", "analysis/fields.py",
          "self.redrawn or with_", "with_", "processing/test_users_work.py"),
)
# fmt: on


def is_caught(error: Error) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "macroseis")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "docs", "__pycache__"))
        file = copy / "core" / error.file
        text = file.read_text(encoding="utf-8")
        if text.count(error.right) != 1:
            raise SystemExit(f"core/{error.file} has changed: bring '{error.name}' up to date.")
        file.write_text(text.replace(error.right, error.wrong), encoding="utf-8")
        command = [sys.executable, "-I", "-c", _PYTEST, "-x"]
        command += [f"tests/{path}" for path in error.tests.split()]
        environment = {**os.environ, "CI": "", "OPENBLAS_NUM_THREADS": "1"}
        done = subprocess.run(command, cwd=copy, env=environment, capture_output=True)
    print("caught" if done.returncode == 1 else "MISSED", error.name, flush=True)
    return done.returncode == 1


if __name__ == "__main__":
    chosen = [error for error in ERRORS if " ".join(sys.argv[1:]) in error.name]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        caught = sum(pool.map(is_caught, chosen))
    print(f"{caught} of {len(chosen)} caught")
    sys.exit(caught < len(chosen))

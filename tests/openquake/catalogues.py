"""Reads a revised catalogue with ObsPy and OpenQuake's toolkit. See scripts/test-catalogues."""

import csv
import sys
from pathlib import Path

from obspy import read_events
from obspy.io.quakeml.core import _validate
from openquake.hmtk.parsers.catalogue.csv_catalogue_parser import CsvCatalogueParser

folder = Path(sys.argv[1])
with (folder / "revised.csv").open(encoding="utf-8") as stream:
    expected = [
        (int(row["date"][:4]), round(float(row["lon"]), 4), round(float(row["mw"]), 2))
        for row in csv.DictReader(stream)
    ]
assert _validate(str(folder / "quakeml.xml"), verbose=True)
origins = [
    (e.preferred_origin(), e.preferred_magnitude()) for e in read_events(folder / "quakeml.xml")
]
assert [(origin.time.year, origin.longitude, size.mag) for origin, size in origins] == expected
table = CsvCatalogueParser(str(folder / "hmtk.csv")).read_file().data
assert list(zip(table["year"], table["longitude"], table["magnitude"])) == expected
print(f"ObsPy and OpenQuake both read {len(expected)} earthquakes.")

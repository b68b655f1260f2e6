from __future__ import annotations

from pathlib import Path

from ....core.analysis.ruptures import rupture_table
from ....core.base.errors import InputError
from ....core.base.messages import message_of
from ....core.readers.ruptures import ORDERS, RuptureFile, read_rupture
from ... import parameters as p
from ...base import Algorithm
from ...job import Job
from ...layers.writing import add_layer
from ...styles import location as styles


class ImportRuptures(Algorithm):
    """Reads ShakeMap's rupture.json and fault text files, as polygons with depths.

    Give the result as `RUPTURES` wherever earthquakes are asked for, and distances are measured
    from the fault. Z is the depth in km. A vertical fault has no area seen from above, so QGIS may
    call its polygon invalid; it works all the same.
    """

    title = "Import ruptures"

    def define(self) -> list[p.Parameter]:
        order = (
            "Of a text file: ShakeMap 4 puts longitude first, and 3.5 latitude. 'auto' goes by the "
            "values and by an event.xml beside the file, and warns if neither tells."
        )
        key = "For one file. By default, the id that it or its event.xml gives, or else its name."
        fields = "Fields event_id, name (the file's), top_km, bottom_km and reference."
        return [
            p.files("INPUT", "Rupture file", "Or several, in a script.", "Ruptures (*.json *.txt)"),
            p.folder("FOLDER", "Or a folder", "Every .json and *fault*.txt in it and below it."),
            p.text("EVENT_ID", "Its earthquake's id", key),
            *p.advanced(p.choice("ORDER", "Order of the columns", order, ORDERS)),
            p.sink("OUTPUT", "Ruptures", fields, p.POLYGON),
        ]

    def compute(self, job: Job) -> None:
        given = job.parameters.get("INPUT")
        paths = list(map(job.protect, given)) if isinstance(given, list) else []
        paths = paths or ([job.file("INPUT")] if job.given("INPUT") else [])
        if job.given("FOLDER"):
            inside = (
                x
                for kind in ("*.json", "*fault*.txt")
                for x in Path(job.text("FOLDER")).rglob(kind)
            )
            paths += [job.protect(str(path)) for path in sorted(inside)]
        if not paths:
            raise InputError.saying(
                "Give a rupture file in {INPUT}, or a {FOLDER} that holds some."
            )
        if job.given("EVENT_ID") and len(paths) > 1:
            raise InputError.saying(
                "{EVENT_ID} names one earthquake, and there are {count} files.",
                count=len(paths),
            )
        found: dict[str, RuptureFile] = {}
        stems = [path.stem for path in paths]
        for k, path in enumerate(paths):
            job.progress(0, 80)(k / len(paths))
            name = path.stem if stems.count(path.stem) == 1 else f"{path.parent.name}/{path.stem}"
            try:
                found[name] = own = read_rupture(path, job.choice("ORDER"))
            except InputError as error:
                if len(paths) == 1:
                    raise
                job.warn(message_of(error))
                continue
            own.event_id = job.text("EVENT_ID") or own.event_id
        if not found:
            raise InputError.saying(
                "None of the {count} files is a rupture. The log says why.", count=len(paths)
            )
        add_layer(job, "OUTPUT", rupture_table(job, found), styles.ruptures)

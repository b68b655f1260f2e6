from __future__ import annotations

import re

from ....core.analysis.importing import ImportedPoints
from ....core.analysis.ruptures import rupture_table
from ....core.base.errors import InputError
from ....core.base.messages import listing, message_of, say
from ....core.readers.collection import joined
from ....core.readers.records import Imported, Rejected
from ....core.services.protocol import Download, ServiceError, UnreachableError
from ... import parameters as p
from ...base import Algorithm
from ...inputs import files
from ...job import Job
from ...layers.reading import read_rows
from ...layers.results import add_results
from ...layers.writing import add_layer
from ...network.client import Client, network_parameters, service_parameter
from ...styles import location as styles

_MOST_SILENCES = 3


class DownloadIntensities(Algorithm):
    """Fetches the intensity points of earthquakes from AHEAD, ASMI, the USGS or EMSC.

    The layers are those of `importintensities`. From the USGS it also brings the rupture, where
    there is one; EMSC's single witnesses are averaged in cells of 5 km. Each layer carries the
    credit, the licence and the date of retrieval, and so does any figure made from it.

    An earthquake that fails is listed among the rejected rows, and stops nothing. Replies are kept
    in your profile, so a rerun works offline.
    """

    title = "Download intensities"

    def define(self) -> list[p.Parameter]:
        listed = "The output of 'findearthquakes'. Tick 'Selected features only' for some."
        typed = (
            "With commas between, such as 17551101_0930_000 for AHEAD or ci3144585 for the USGS."
        )
        return [
            service_parameter(),
            p.source("EVENTS", "Earthquakes", listed, p.TABLE, optional=True),
            p.text("EVENT_ID", "Or their ids", typed),
            *p.advanced(
                p.field(
                    "EVENTS_ID_FIELD", "Id field", "The service's ids.", "EVENTS", "event_id", True
                )
            ),
            *network_parameters(),
            p.sink("OUTPUT", "Intensities", "As from 'importintensities'.", p.POINT),
            p.sink("ORIGINS", "Earthquakes", "The origins that the service gives.", p.POINT),
            p.sink("RUPTURES", "Ruptures", "As from 'importruptures'.", p.POLYGON),
            files.rejected_parameter(),
        ]

    def compute(self, job: Job) -> None:
        keys, client = _wanted(job), Client(job)
        found: dict[str, Download] = {}
        failed: dict[str, str] = {}
        silences = 0
        for k, key in enumerate(keys):
            client.progress = job.progress(80 * k / len(keys), 80 * (k + 1) / len(keys))
            client.progress(0)
            client.offline = silences >= _MOST_SILENCES
            try:
                found[key] = client.service.download(key, client)
                silences = silences * client.offline
            except ServiceError as error:
                failed[key] = message_of(error)
                silences = silences + 1 if isinstance(error, UnreachableError) else 0
        if not found:
            raise InputError.saying(
                "Cannot download {keys}. {error}",
                keys=listing(keys, 4),
                error=next(iter(failed.values())),
            )
        for key, own in found.items():
            for table in filter(None, (own.points, own.points.events)):
                table.fields["event_id"] = [key] * len(table)
            if own.rupture:
                own.rupture.event_id = key
        table = _together({key: own.points for key, own in found.items()})
        table.rejected += [Rejected(0, why, "", key) for key, why in failed.items()]
        ruptures = {
            key: own.rupture for key, own in found.items() if own.rupture and own.rupture.rings
        }
        studies = [text for own in found.values() for text in own.credits]
        studies += [f"Rupture: {own.reference}" for own in ruptures.values() if own.reference]
        job.provenance.credits += dict.fromkeys([client.credit(), *studies])
        add_results(job, ImportedPoints(job, table), "importintensities", ORIGINS="epicentres")
        add_layer(job, "RUPTURES", rupture_table(job, ruptures), styles.ruptures)


def _wanted(job: Job) -> list[str]:
    keys = re.split(r"\s*[,;\n]\s*", job.text("EVENT_ID"))
    if job.given("EVENTS"):
        rows = read_rows(job, "EVENTS")
        others = set(rows.keys("service") if rows.has("service") else ()) - {
            "",
            job.choice("SERVICE"),
        }
        if others:
            raise InputError.saying(
                "{layer} comes from {others}.",
                remedy="Set {SERVICE} to that.",
                layer=rows.label,
                others=listing(others),
            )
        own = rows.keys(job.required_field("EVENTS_ID_FIELD", rows))
        if blank := [k for k, key in enumerate(own) if not key]:
            job.remark(
                say("{layer} has no id in {rows}.", layer=rows.label, rows=rows.mention(blank))
            )
        keys += own
    if not any(keys):
        raise InputError.saying("Give earthquakes in {EVENTS}, or their ids in {EVENT_ID}.")
    return list(dict.fromkeys(filter(None, keys)))


def _together(tables: dict[str, Imported]) -> Imported:
    if len(tables) == 1:
        return next(iter(tables.values()))
    whole, origins = joined(tables), {key: own.events for key, own in tables.items() if own.events}
    whole.events = joined(origins, extras=False) if origins else None
    return whole

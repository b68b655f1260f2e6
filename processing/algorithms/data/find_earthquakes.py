from __future__ import annotations

from ....core.analysis.importing import table_of
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.services.protocol import Search, as_table, moment
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import extent_parameter, read_bounds
from ...job import Job
from ...layers.writing import add_layer
from ...network.client import Client, network_parameters, service_parameter
from ...styles import intensities as styles


class FindEarthquakes(Algorithm):
    """Lists the earthquakes for which AHEAD, ASMI, the USGS or EMSC has intensities.

    Select some in the result, and give them to `downloadintensities`. This uses the network, with
    QGIS's proxy settings. Replies are kept in your profile, so a rerun works offline.
    """

    title = "Find earthquakes online"

    def define(self) -> list[p.Parameter]:
        day = "A year from 1000, a month or a day: 1755, 1755-11 or 1755-11-01."
        extent = extent_parameter()
        extent.setHelp("Where the epicentres lie, in any CRS. By default, anywhere.")
        fields = "Fields event_id, magnitude, mag_type, depth_km, date, name, reports and service."
        return [
            service_parameter(),
            extent,
            p.text("START", "From", day),
            p.text("END", "To", f"{day} It is included."),
            p.number("MIN_MAGNITUDE", "Least magnitude", "By default, any.", most=10),
            *network_parameters(),
            p.sink("OUTPUT", "Earthquakes", fields, p.POINT),
        ]

    def compute(self, job: Job) -> None:
        start, end = (
            moment(job.text(n), n == "END") if job.given(n) else "" for n in ("START", "END")
        )
        if end and start > end:
            raise InputError.saying("{START} is after {END}.", remedy="Swap them.")
        client = Client(job)
        search = Search(read_bounds(job), start, end, job.optional_number("MIN_MAGNITUDE"))
        found = list({row.event_id: row for row in client.service.find(search, client)}.values())
        job.info(say("{count:,} earthquakes have intensities.", count=len(found)))
        if not found:
            job.warn(
                say(
                    "{title} lists no such earthquake.",
                    remedy="Widen the search.",
                    title=client.service.title,
                )
            )
        job.provenance.credits.append(client.credit())
        table = as_table(found)
        table.fields["service"] = [job.choice("SERVICE")] * len(found)
        add_layer(job, "OUTPUT", table_of(job, table), styles.epicentres)

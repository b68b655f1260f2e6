from __future__ import annotations

import json
import re

import numpy as np

from ....core.analysis.laws import with_sigma
from ....core.base.errors import InputError
from ....core.base.messages import say
from ....core.exports.openquake import ANY_REGION, Branches, openquake_files
from ....core.tendency.classify import TENDENCIES, tendency_law
from ... import parameters as p
from ...base import Algorithm
from ...inputs.areas import read_areas
from ...inputs.law import given_law, law_parameters, sigma_parameter
from ...inputs.sources import weights_of, zones_parameter
from ...job import Job
from ...layers.destinations import add_files


class ExportOpenQuake(Algorithm):
    """Writes a law, or regions with their logic-tree weights, as a folder that OpenQuake runs.

    The folder has the law files, `gmpe_logic_tree.xml`, any regions as GeoJSON, a small class that
    the engine reads them with, and a page on how. Each region is a tectonic region type.

    A law of I0 needs a relation to magnitude. The page states the one that is used.
    """

    title = "Export to OpenQuake"

    def define(self) -> list[p.Parameter]:
        kind = "That of your sources, for one law. With zones, that of sources outside them all."
        return [
            *law_parameters(),
            zones_parameter(),
            *p.advanced(sigma_parameter()),
            p.new_folder("OUTPUT", "Folder", "For the engine."),
            p.text("REGION_TYPE", "Tectonic region type", kind, ANY_REGION),
        ]

    def compute(self, job: Job) -> None:
        law = given_law(job)
        if (law is None) != job.given("ZONES"):
            raise InputError.saying(
                "Name a law in {LAW} or {LAW_FILE}, or give {ZONES}; one of them."
            )
        kind = job.text("REGION_TYPE") or ANY_REGION
        regions, more = ({kind: [(law, 1.0)]}, {}) if law else _zones(job, kind)
        texts = {**openquake_files(regions), **more}
        job.progress(0, 80)(1)
        if law is None or law.takes_i0:
            job.warn(
                say(
                    "I0 is taken from the engine's Mw through mb, by Johnston (1996) and López "
                    "Casado et al. (2000).",
                    remedy="To use another relation, see the folder's README.md.",
                )
            )
        add_files(job, "OUTPUT", {name: text.encode("utf-8") for name, text in texts.items()})


def _zones(job: Job, elsewhere: str) -> tuple[dict[str, Branches], dict[str, str]]:
    """Each zone's branches; then, for all other ground, the mean of their weights."""
    from shapely.geometry import mapping

    zones = read_areas(job, "ZONES")
    if zones is None:
        return {}, {}
    laws = [with_sigma(tendency_law(name), job.optional_number("SIGMA")) for name in TENDENCIES]
    job.provenance.use(*laws)
    weights = weights_of(zones.rows, np.arange(len(zones.names))).tolist()
    names = [re.sub(r"[^\w ()#-]", " ", name) for name in zones.names]
    if len(set(names)) < len(names):
        names = [f"{name} {k}" for k, name in enumerate(names, 1)]
    features = [
        {
            "type": "Feature",
            "properties": {"trt": name, **dict(zip(TENDENCIES, own))},
            "geometry": mapping(shape),
        }
        for name, own, shape in zip(names, weights, zones.polygons)
    ]
    outlines = json.dumps({"type": "FeatureCollection", "features": features})
    regions: dict[str, Branches] = {n: list(zip(laws, own)) for n, own in zip(names, weights)}
    regions.setdefault(elsewhere, list(zip(laws, np.mean(weights, axis=0).tolist())))
    return regions, {"regions.geojson": outlines}

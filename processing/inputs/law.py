"""The law: chosen for each earthquake, built in, or from a file."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
)

from ...core.analysis.laws import with_sigma
from ...core.base.messages import say
from ...core.laws.catalogue import catalogue, get_law
from ...core.laws.law import Law
from ...core.laws.lawfile import read_law
from .. import parameters as p
from ..dialogs import AUTO, LawList
from ..job import Job


def law_parameters(quantity: str | None = "intensity") -> list[p.Parameter]:
    built_in = (
        "'auto' picks for each earthquake the law that suits its place, its size and its kind of "
        "data, and says which and why. Or name one of the catalogue: some take a magnitude as the "
        "size, and some the epicentral intensity I0."
    )
    own = "A law of your own, fitted or typed. It overrides LAW."
    law = p.choice("LAW", "Law", built_in, (AUTO, *catalogue(quantity)))
    law.setMetadata({"widget_wrapper": {"class": f"{LawList.__module__}.{LawList.__name__}"}})
    return [law, p.file("LAW_FILE", "Law file, instead", own, p.LAW_FILTER, optional=True)]


def several_laws_parameters(ids: Iterable[str], built_in: str, files: str) -> list[p.Parameter]:
    many = {"options": list(ids), "allowMultiple": True, "usesStaticStrings": True}
    any_file = {"layerType": QgsProcessing.SourceType.TypeFile}
    return [
        p.define(
            QgsProcessingParameterEnum, "LAWS", "Built-in laws", built_in, optional=True, **many
        ),
        p.define(
            QgsProcessingParameterMultipleLayers,
            "LAW_FILES",
            "Law files",
            files,
            optional=True,
            **any_file,
        ),
    ]


def law_names(job: Job) -> list[str]:
    value = job.parameters.get("LAWS") if job.given("LAWS") else []
    names = value if isinstance(value, list) else job.text("LAWS").split(",")
    return list(dict.fromkeys(name.strip() for name in names))


def law_files(job: Job) -> list[Path]:
    files = job.algorithm.parameterAsFileList(job.parameters, "LAW_FILES", job.context)
    return [job.protect(file) for file in files if file]


def sigma_parameter(
    when: str = "It replaces the law's, and is needed if it has none.",
) -> p.Parameter:
    help_text = f"In degrees, or in log10 for PSA. {when}"
    return p.number("SIGMA", "σ of one observation", help_text, least=0.01, most=10)


def given_law(job: Job, any_quantity: bool = False) -> Law | None:
    """The law that the user named; None for ``auto``."""
    if job.given("LAW_FILE"):
        warnings: list[str] = []
        law = read_law(job.file("LAW_FILE"), warnings.append)
        job.warn(*warnings)
    elif (job.text("LAW") or AUTO) == AUTO:
        return None
    else:
        law = get_law(job.text("LAW"))
    if not any_quantity:
        law.require_intensity()
    job.info(
        say("Law: {law} ({name}), whose size is {size}.", law=law.id, name=law.name, size=law.size)
    )
    job.provenance.use(law)
    return with_sigma(law, job.optional_number("SIGMA"))


def read_name(job: Job) -> str:
    return job.text("NAME") or "fitted"


def name_parameter() -> p.Parameter:
    return p.text("NAME", "Name of the law", "How reports and maps call the fitted law.", "fitted")


def labelled(job: Job, law: Law) -> Law:
    """A fitted law that says so if its data were simulated."""
    if not job.provenance.simulated:
        return law
    return dataclasses.replace(law, citation=f"{law.citation} (simulated data)")


def prior_parameter() -> p.Parameter:
    about = (
        "For a magnitude that the reports must give. By default it is that of the region and the "
        "kind of record; 'none' removes it; or give a magnitude and its σ, such as 6.2, 0.5."
    )
    return p.advanced(p.text("SIZE_PRIOR", "Prior on the magnitude", about))[0]


def other_laws_parameters() -> list[p.Parameter]:
    about = "Ids with commas between. The table of variants tries them, beside those that suit."
    return p.advanced(p.later(p.text("LAWS", "Other laws to try", about)))


def read_other_laws(job: Job) -> list[Law]:
    laws = list(map(get_law, law_names(job)))
    for law in laws:
        law.require_intensity()
    return laws

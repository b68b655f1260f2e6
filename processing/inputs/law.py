"""The law: chosen for each earthquake, built in, or from a file."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
)

from ...core.base.messages import listing, say, term
from ...core.felt.observations import Events, Paths, groups
from ...core.laws.catalogue import catalogue, get_law
from ...core.laws.domain import SURVEY, kind_of_data
from ...core.laws.law import Law
from ...core.laws.lawfile import read_law
from ...core.laws.source import point_law_warning
from ...core.model.law_choice import Choice, for_origin
from ...core.model.size_prior import SizePrior, parse_prior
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
    return with_sigma(job, law)


def announce(job: Job, choices: Mapping[str, Choice]) -> None:
    """Say which laws were chosen, for which earthquakes, and why."""
    alike: dict[tuple[str, str], list[str]] = {}
    for name, choice in choices.items():
        alike.setdefault((choice.law.id, choice.reason), []).append(name)
        job.provenance.use(choice.law)
    for (law_id, reason), names in alike.items():
        figures: dict[str, Any] = {
            "law": law_id,
            "name": term(get_law(law_id).name),
            "reason": reason,
        }
        if len(choices) == 1:
            job.explain(say("Law: {law} ({name}), since {reason}.", **figures))
        else:
            job.explain(
                say(
                    "Law for {names}: {law} ({name}), since {reason}.",
                    names=listing(map(job.title, names), 4),
                    **figures,
                )
            )


def laws_for(job: Job, named: Law | None, events: Events, paths: Paths | None = None) -> list[Law]:
    """A law for each earthquake. Given ``paths``, only those that have points are judged."""
    used = dict(groups(paths.event)) if paths else dict.fromkeys(range(len(events)))
    if named:
        job.warn(*named.region_warnings(events.lon[list(used)], events.lat[list(used)]))
        if any(events.ruptures) and not named.is_finite:
            job.warn(point_law_warning(named))
        return [named] * len(events)
    chosen = {
        k: for_origin(events.one(k), kind_of_data(paths.intensity[rows]) if paths else SURVEY)
        for k, rows in used.items()
    }
    announce(job, {events.ids[k] or f"#{k + 1}": choice for k, choice in chosen.items()})
    spare = next(iter(chosen.values()))
    return [with_sigma(job, chosen.get(k, spare).law) for k in range(len(events))]


def with_sigma(job: Job, law: Law) -> Law:
    return dataclasses.replace(law, sigma=job.number("SIGMA")) if job.given("SIGMA") else law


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


def given_prior(job: Job) -> SizePrior | None:
    return parse_prior(job.text("SIZE_PRIOR")) if job.definition("SIZE_PRIOR") else None

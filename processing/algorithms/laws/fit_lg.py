from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterFolderDestination

from ....core.analysis import table as tables
from ....core.analysis.screening import objections, usable
from ....core.base.errors import InputError, InsufficientDataError
from ....core.base.messages import listing, say
from ....core.felt.observations import groups
from ....core.fitting.lg import MOTIONS, Spectra, as_acceleration, fit_lg
from ... import parameters as p
from ...base import Algorithm
from ...inputs.law import labelled
from ...job import Job
from ...layers import reading
from ...layers.destinations import add_law, add_laws
from ...layers.writing import add_layer
from ...reports.lg import lg_report
from ...reports.page import add_report

_POOLED = "all"
_FIELDS = {
    "EVENT": ("event_id", "Event field", "Which earthquake each record is of."),
    "DISTANCE": ("dist_km", "Distance field", "Epicentral, in km."),
    "FREQUENCY": ("frequency", "Frequency field", "In Hz."),
    "AMPLITUDE": ("amplitude", "Amplitude field", "Fourier amplitude: cm/s for PSA in cm/s²."),
    "MAGNITUDE": ("magnitude", "Magnitude field", "Needed for the PSA relation alone."),
    "REGION": ("region", "Region field", "Each region is fitted, and also all of them together."),
}
_OPTIONAL = ("MAGNITUDE", "REGION")


class FitLg(Algorithm):
    """Fits Lg-wave attenuation and a PSA law to spectral amplitudes (García-Fernández and Canas).

    The table has a row for each record and frequency. At each frequency, ln(F·√r) = B − γ·r, with
    B each earthquake's own; then γ(f) = γ0·f^N; then, with PSA ≈ 2πf·FA,
    log PSA = c0 + c1·M − 0.5·log r − γ·log(e)·r. The law file works in Scenario.
    """

    title = "Fit Lg attenuation"

    def define(self) -> list[p.Parameter]:
        table = "A row for each region and frequency: gamma, se, n, gamma0, exponent, c0 and c1."
        return [
            p.source("INPUT", "Spectral amplitudes", "A table, or any layer.", p.TABLE),
            *(
                p.field(f"{name}_FIELD", label, about, "INPUT", default, name in _OPTIONAL)
                for name, (default, label, about) in _FIELDS.items()
            ),
            *p.advanced(
                p.choice("MOTION", "Amplitudes are of", "What the spectra measure.", MOTIONS),
                p.number(
                    "PSA_FREQUENCY", "Frequency of the PSA (Hz)", "One in the table.", 5, 0.01
                ),
                p.text("REGION", "Region of the law file", "By default, all regions together."),
            ),
            p.sink("OUTPUT", "Lg attenuation", table, p.TABLE),
            p.new_file("OUTPUT_LAW", "PSA law file", "The law of REGION.", p.LAW_FILTER),
            p.define(
                QgsProcessingParameterFolderDestination,
                "LAW_FOLDER",
                "Folder of law files",
                "A PSA law for every region.",
                createByDefault=False,
            ),
            p.report("γ against frequency, and the fits."),
        ]

    def compute(self, job: Job) -> None:
        spectra, regions = _read_spectra(job)
        sets = {str(key): spectra.take(own) for key, own in groups(regions) if key}
        sets = sets if len(sets) == 1 and all(regions) else {_POOLED: spectra, **sets}
        wanted = job.text("REGION") or next(iter(sets))
        if wanted not in sets:
            raise InputError.saying(
                "There is no region '{wanted}'.",
                remedy="Set {REGION} to one of {sets}.",
                wanted=wanted,
                sets=listing(sets),
            )
        fits, progress = {}, job.progress(30, 70)
        for k, (name, own) in enumerate(sets.items()):
            progress(k / len(sets))
            fits[name] = fit_lg(own, job.number("PSA_FREQUENCY"), f"lg_{name}")
            job.warn(
                *(
                    say("Region {name}: {warning}", name=name, warning=warning)
                    for warning in fits[name].warnings
                )
            )
        rows = [(name, fit, decay) for name, fit in fits.items() for decay in fit.decays]
        if all(np.isnan(decay.gamma) for _, _, decay in rows):
            raise InsufficientDataError.saying(
                "There are too few records to fit γ: some earthquakes must be recorded at "
                "several distances at one frequency.",
                remedy="Check {EVENT_FIELD}, or add records.",
            )
        names, owners, decays = zip(*rows)
        columns = {"region": (str, names), "n": (int, [decay.records for decay in decays])}
        columns.update(tables.attributes(decays, frequency=float, gamma=float, se=float))
        columns.update(tables.attributes(owners, gamma0=float, gamma0_se=float, exponent=float))
        columns["exp_se"] = float, [fit.exponent_se for fit in owners]
        for field, term in (("c0", "constant"), ("c1", "size")):
            columns[field] = float, [fit.law and fit.law.coefficients[term] for fit in owners]
        add_layer(job, "OUTPUT", tables.plain_rows(len(rows)).adding(columns))
        laws = {name: labelled(job, fit.law) for name, fit in fits.items() if fit.law}
        if wanted in laws:
            add_law(job, "OUTPUT_LAW", laws[wanted])
        elif job.given("OUTPUT_LAW"):
            job.warn(
                say(
                    "{OUTPUT_LAW} is not written, since region {wanted} has no PSA relation.",
                    wanted=wanted,
                )
            )
        add_laws(job, "LAW_FOLDER", list(laws.values()))
        add_report(job, lg_report, sets, fits)


def _read_spectra(job: Job) -> tuple[Spectra, np.ndarray]:
    rows = reading.read_rows(job, "INPUT", job.progress(0, 30))
    field = {name: job.field_of(f"{name}_FIELD", rows) for name in _FIELDS}
    event, regions = (np.array(rows.keys(field[name])) for name in ("EVENT", "REGION"))
    names = "MAGNITUDE", "DISTANCE", "FREQUENCY", "AMPLITUDE"
    magnitude, km, hertz, amplitude = (
        rows.numbers(name) if name else np.full(len(rows), np.nan) for name in map(field.get, names)
    )
    tests = [
        (~(v > 0), say("no positive {lower}", lower=n.lower()))
        for n, v in zip(names[1:], (km, hertz, amplitude))
    ]
    index = usable(job, rows, objections(len(rows), (event == "", say("no event")), *tests))
    amplitude = as_acceleration(amplitude, hertz, job.choice("MOTION"))
    return Spectra(event, magnitude, km, hertz, amplitude).take(index), regions[index]

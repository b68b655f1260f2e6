from __future__ import annotations

import io
from pathlib import Path

import numpy as np

from ....core.analysis.felt import degree, degrees_only
from ....core.analysis.laws import laws_for
from ....core.analysis.origins import join
from ....core.analysis.provenance import SIMULATED
from ....core.analysis.radii import radii_in, tendency_position
from ....core.analysis.screening import objections, usable
from ....core.analysis.sources import completed_origins, of_the_file
from ....core.base.errors import InputError
from ....core.base.files import replacing
from ....core.base.messages import say
from ....core.felt.observations import Paths
from ....core.fitting.radius_laws import radii_rows
from ....core.laws.catalogue import catalogue, get_law
from ....core.laws.law import Law
from ....core.laws.lawfile import read_law
from ....core.tendency.classify import TENDENCIES, tendency_law
from ... import parameters as p
from ...base import Algorithm
from ...inputs.base_map import language_parameter, width_parameter
from ...inputs.case import begin
from ...inputs.events import events_parameters
from ...inputs.law import law_files, law_names, several_laws_parameters
from ...inputs.points import points_parameters
from ...job import Job
from ...layers import reading
from ...layers.destinations import add_file
from ...printing.export import FILTER, FORMATS
from ...printing.layout import WIDTHS
from ...reports import plots
from ...reports.laws import LawPlot, usual_sizes
from ...reports.page import Page, add_report

_MM_PER_INCH, _MOST_SIZES = 25.4, 8


class PlotLaws(Algorithm):
    """Draws laws against distance, at the sizes that you choose, as a figure for a paper.

    Each has its band of ±σ, and is dashed beyond its range. Given intensity points with their
    earthquakes, or radii of isoseismals, it draws the laws over them, and observed against
    predicted. With no law named, it takes those that suit the points, or else the five tendencies.
    """

    title = "Plot laws"

    def define(self) -> list[p.Parameter]:
        sizes = "Magnitudes or I0, with commas between. By default they span the data."
        radii = "Points with fields r_2 to r_12. A field 'tendency' colours them."
        i0 = "The epicentral intensity: 8, 7.5 or VIII."
        return [
            *several_laws_parameters(catalogue(None), "All of one kind of size.", "Your own laws."),
            p.text("SIZES", "Sizes", sizes),
            *points_parameters(optional=True),
            *events_parameters(several=True, without=("RUPTURES",)),
            p.source("RADII", "Or epicentres with radii", radii, p.POINT, optional=True),
            *p.advanced(p.field("I0_FIELD", "I0 field", i0, "RADII", "i0", optional=True)),
            width_parameter(),
            language_parameter(),
            p.new_file("OUTPUT", "Figure", "A PDF, an SVG, a PNG or a TIFF.", FILTER),
            p.report("the figure, with its caption and the laws' sources."),
        ]

    def compute(self, job: Job) -> None:
        file = Path(self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context))
        if file.suffix.lower() not in FORMATS:
            raise InputError.saying(
                "{OUTPUT} is written as PDF or PNG, or SVG or TIFF.",
                remedy="End its name in .pdf, .png, .svg or .tif.",
            )
        plot = _plot(job)
        job.provenance.use(*plot.laws)
        job.progress(0, 60)(1)
        image = _drawn(job, plot, file.suffix.lower()[1:])

        def write(path: Path) -> None:
            with replacing(path) as scratch:
                scratch.write_bytes(image)

        add_file(job, "OUTPUT", write)
        add_report(job, _report, plot)


def _report(page: Page, plot: LawPlot) -> None:
    plot.add_to(page)


def _plot(job: Job) -> LawPlot:
    laws = [*map(get_law, law_names(job)), *map(read_law, law_files(job))]
    if len({(law.takes_i0, law.quantity) for law in laws}) > 1:
        raise InputError.saying(
            "The laws take different kinds of size, or give different quantities.",
            remedy="Plot one kind at a time.",
        )
    if job.given("POINTS") and job.given("RADII"):
        raise InputError.saying("Give {POINTS} or {RADII}; not both.")
    paths, classes = None, None
    if job.given("POINTS"):
        paths, laws = _reports(job, laws)
    laws = laws or list(map(tendency_law, TENDENCIES))
    if job.given("RADII"):
        paths, classes = _radii(job, laws[0])
    is_relative = job.given("RADII")
    sizes = job.numbers("SIZES", degree) or usual_sizes(laws[0], None if is_relative else paths)
    if len(sizes) > _MOST_SIZES:
        raise InputError.saying("{SIZES} takes at most {most}.", most=_MOST_SIZES)
    depth = job.number("DEPTH_KM") if paths is None else float(np.median(paths.depth_km))
    return LawPlot(laws, sizes, paths, depth, is_relative, classes)


def _reports(job: Job, laws: list[Law]) -> tuple[Paths, list[Law]]:
    for law in laws:
        law.require_intensity()
    work = begin(job, law=laws[0] if laws else None)
    felt = degrees_only(work)
    joined = join(work, felt, completed_origins(work, felt, of_the_file(work)))
    suiting = laws or laws_for(work, joined.events, joined.paths)
    return joined.paths, laws or list({law.id: law for law in suiting}.values())


def _radii(job: Job, law: Law) -> tuple[Paths, np.ndarray | None]:
    if not law.takes_i0:
        raise InputError.saying("Radii go with laws of I0.", remedy="Choose those in {LAWS}.")
    rows = reading.read_rows(job, "RADII")
    i0, table = radii_in(job, rows)
    tests = (np.isnan(i0), say("no I0")), ((table > 0).sum(axis=1) == 0, say("no radii"))
    usable(job, rows, objections(len(rows), *tests))
    radii = radii_rows(i0, table)
    depths = np.full(len(radii.km), job.number("DEPTH_KM"))
    classes = np.array(rows.column("tendency", tendency_position)) if rows.has("tendency") else None
    paths = Paths(radii.event, radii.i0, depths, radii.km, radii.degree)
    return paths, None if classes is None else classes[radii.event]


def _drawn(job: Job, plot: LawPlot, kind: str) -> bytes:
    (cols, rows), width = plot.shape, WIDTHS[job.choice("WIDTH")] / _MM_PER_INCH
    if job.choice("WIDTH") == "one_column":
        cols, rows = 1, cols * rows
    figure, panels = plots.new_figure(
        cols, rows, (width, rows * min(max(0.8 * width / cols, 2.6), 4))
    )
    plot.draw(panels)
    if job.provenance.simulated:
        figure.suptitle(job.words(SIMULATED), fontsize=9)
    plots.localise_ticks(figure)
    image = io.BytesIO()
    figure.savefig(image, format=kind, dpi=300)
    return image.getvalue()

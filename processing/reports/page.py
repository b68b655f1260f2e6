"""The page that every report is made of. All text is escaped, and plots are embedded."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Any, Callable

from ... import __version__
from ...core.analysis.provenance import SIMULATED
from ...core.analysis.questions import Question, findings_for
from ...core.base.messages import is_of_some
from ..job import Job
from ..layers.destinations import add_files, add_text
from ..layers.metadata import settings
from ..references import IN_FULL
from ..translation import language, tr
from ..wording import Wording
from .plots import localise_ticks, new_figure

_STYLE = """
body { font: 15px/1.5 sans-serif; color: #222; max-width: 56em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.15em; margin-top: 1.8em }
.lead, .warning { padding: .6em 1em; border-left: 4px solid #0072b2; background: #eef5fa }
.caveat { color: #a84300 }
.lead { font-size: 1.1em } .warning { border-color: #d55e00; background: #fdf3ec; margin: .4em 0 }
.table { overflow-x: auto } table { border-collapse: collapse; margin: .8em 0; font-size: .92em }
th, td { padding: .25em .7em; border-bottom: 1px solid #ddd; text-align: right }
th { border-bottom: 2px solid #888 } td { white-space: nowrap }
.text { text-align: left; white-space: normal }
pre { white-space: pre-wrap; background: #f4f4f4; padding: .7em } summary { cursor: pointer }
figure { margin: 1em 0 } img { max-width: 100% }
figcaption, footer { color: #555; font-size: .88em }
footer { margin-top: 3em; border-top: 1px solid #ddd; overflow-wrap: anywhere }
"""
_MOST_WARNINGS = 6


def figures(value: float | None, pattern: str = ".2f") -> str:
    """A number for a table; a dash where there is none."""
    return "–" if value is None or math.isnan(value) else Wording().number(value, pattern)


def plus_minus(value: float, error: float) -> str:
    """A value to the same decimals as two digits of its error."""
    if not error > 1e-9:
        return figures(value + 0.0, ".4g")
    decimals = max(1 - math.floor(math.log10(error)), 0)
    return f"{figures(value + 0.0, f'.{decimals}f')} ± {figures(error, f'.{decimals}f')}"


class Page:
    def __init__(self, job: Job, with_vectors: bool = False) -> None:
        """``with_vectors``, each plot is kept in ``vectors`` as an SVG, by its name."""
        self._job, self._with_vectors = job, with_vectors
        self._parts: list[str] = []
        self._lead = self._closing = ""
        self.title = job.algorithm.displayName()
        self.vectors: list[tuple[str, bytes]] = []
        self._sources = [
            f"{IN_FULL.get(source, tr(source))} ({', '.join(ids)})" if ids else source
            for source, ids in job.provenance.sources().items()
        ]
        self._cited = {IN_FULL.get(source, source) for source in job.provenance.sources()}
        self._sources += job.provenance.credits
        self._words, self._answered = Wording(job.algorithm), False

    def lead(self, text: str) -> None:
        """The finding, which stands at the top."""
        self._lead += f'<p class="lead">{self._text(text)}</p>'

    def findings(self, *kinds: str) -> None:
        """Lead with this run's findings of some kinds."""
        for finding in findings_for([Question("", kinds, ())], self._job.provenance.findings):
            self.lead(finding)

    def answer(self, question: str, findings: Sequence[str], caveats: Sequence[str]) -> None:
        """A part of the head. A page that has these keeps its other warnings for the notes."""
        said, doubts = escape(" ".join(findings)), escape(" ".join(caveats))
        doubts = f' <span class="caveat">{doubts}</span>' if doubts else ""
        self._lead += f'<p class="lead"><b>{escape(question)}.</b> {said}{doubts}</p>'
        self._answered = True

    def _text(self, value: object) -> str:
        return escape(self._words(value) if isinstance(value, str) else str(value))

    def text(self, message: str) -> str:
        """In the reader's words, for a plot."""
        return self._words(message)

    def earthquake(self, key: str) -> str:
        return self._job.title(key)

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{self._text(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{self._text(text)}</p>")

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[object]], prose: bool = False
    ) -> None:
        """The first column, and any headed "note", are text; the rest are figures, or ``prose``."""
        kinds = [
            ' class="text"' * (prose or k == 0 or name == tr("note"))
            for k, name in enumerate(header)
        ]

        def line(tag: str, cells: Sequence[object]) -> str:
            marked = (f"<{tag}{c}>{self._text(cell)}</{tag}>" for c, cell in zip(kinds, cells))
            return f"<tr>{''.join(marked)}</tr>"

        lines = "\n".join([line("th", header), *(line("td", row) for row in rows)])
        self._parts.append(f'<div class="table"><table>{lines}</table></div>')

    @contextmanager
    def plot(
        self,
        caption: str,
        cols: int = 1,
        rows: int = 1,
        height: float = 3.6,
        name: str = "",
        **options: Any,
    ) -> Iterator[Any]:
        """Yield one matplotlib axes, or a flat array of them. ``name`` is for a study's file."""
        self._job.cancel_check()
        figure, axes = new_figure(cols, rows, (8.6, height), **options)
        yield axes
        self._job.cancel_check()
        localise_ticks(figure)
        image = io.BytesIO()
        if self._with_vectors:  # then the page shows that same drawing
            figure.savefig(image, format="svg", dpi=170, metadata={"Creator": None, "Date": None})
            self.vectors.append((name, image.getvalue()))
            self.picture(image.getvalue(), caption, "svg+xml")
        else:
            figure.savefig(image, format="png", dpi=130, metadata={"Software": None})
            self.picture(image.getvalue(), caption)

    def picture(
        self, image: bytes, caption: str, kind: str = "png", captioned: bool = True
    ) -> None:
        data = base64.b64encode(image).decode()
        under = f"<figcaption>{escape(caption)}</figcaption>" if captioned else ""
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="data:image/{kind};base64,{data}">'
            f"{under}</figure>"
        )

    def fold(self, title: str, other: Page, is_open: bool = False) -> None:
        """The body of another of our reports, folded away under a title."""
        body = "\n".join(other._parts)
        tag = "<details open>" if is_open else "<details>"
        self._parts.append(f"{tag}<summary>{escape(title)}</summary>{body}</details>")

    def closing(self, title: str, text: str) -> None:
        """Text to copy, such as a command, which stands after the sources."""
        self._closing = f"<h2>{escape(title)}</h2><pre>{escape(text)}</pre>"

    def cite(self, *sources: str) -> None:
        self._sources += [source for source in sources if source not in self._cited]

    def _notes(self, title: str, messages: Sequence[str]) -> list[str]:
        rows = "".join(f'<tr><td class="text">{self._text(m)}</td></tr>' for m in messages)
        return [f"<h2>{escape(title)}</h2><table>{rows}</table>"] if messages else []

    def html(self) -> str:
        job, title = self._job, escape(self.title)
        own = job.provenance
        above = (
            []
            if self._answered
            else [m for m in own.warnings if not is_of_some(m)][:_MOST_WARNINGS]
        )
        below = [message for message in own.warnings if message not in above]
        if own.simulated:
            above.insert(0, SIMULATED)
        used = "; ".join(f"{name} = {value}" for name, value in settings(job).items())
        lines = [
            f'<!DOCTYPE html><html lang="{language()}"><head><meta charset="utf-8">',
            f"<title>{title}</title><style>{_STYLE}</style></head><body><h1>{title}</h1>",
            self._lead,
            *(f'<p class="warning">{self._text(warning)}</p>' for warning in above),
            f"<main>{chr(10).join(self._parts)}</main>",
            *self._notes(tr("Warnings in full"), below),
            *self._notes(tr("Rows and files"), own.remarks),
            *self._notes(tr("Chosen for you"), own.choices),
            f"<h2>{escape(tr('Sources'))}</h2><ul>",
            *(f"<li>{self._text(source)}</li>" for source in dict.fromkeys(self._sources)),
            f"</ul>{self._closing}<footer>",
            f"<p>Macroseis {__version__}, {job.algorithm.id()}</p>",
            f"<p>{escape(used)}</p></footer></body></html>",
        ]
        return "\n".join(lines)


def add_report(job: Job, fill: Callable[..., None], *results: Any) -> None:
    """Queue REPORT and PLOTS, if the user asked. ``fill`` takes the page and the results."""
    if job.wants_report():
        page = Page(job, job.given("PLOTS"))
        fill(page, *results)
        add_text(job, "REPORT", page.html())
        name = job.algorithm.name()
        plots = list(enumerate(page.vectors, 1))
        add_files(job, "PLOTS", {f"{name}_{k}.svg": image for k, (_, image) in plots})

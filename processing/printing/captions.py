"""What a figure says in words: its title, the facts of its earthquake, and its caption."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.analysis.provenance import LOCATED, SIMULATED, Provenance
from ...core.analysis.questions import (
    ATTENUATION,
    CLASSIC,
    FAULT,
    FELT,
    GROUND,
    REVISED,
    WHERE,
    Question,
    caveats_for,
    findings_for,
)
from ...core.base.messages import joined, kind_of, say
from ...core.felt.observations import event_title
from ...core.geometry.geodesy import azimuth, distance_km
from ...core.geometry.grid import Bounds
from ...core.geometry.towns import town_near
from ..layers.metadata import origin, provenance_of
from ..translation import tr
from ..wording import Wording
from .frame import inside


class Subject(NamedTuple):
    """What an algorithm's figure is called, what it ``shows``, and the question that it answers."""

    title: str
    shows: str = ""
    question: Question | None = None


_TENDENCIES = "Attenuation tendencies"
_SUBJECTS = {
    "attenuationmap": Subject(
        "Attenuation of intensity",
        "The degrees lost over the first 50 km from a source on such ground. The legend names the "
        "nearest of López Casado's five tendencies. Ground that the paths do not resolve is blank.",
        Question("", ("attenuation",), ()),
    ),
    "revisecatalogue": Subject(
        "The catalogue, revised",
        "Each earthquake at its preferred origin. Quality A is instrumental, and B to E have ever "
        "fewer reports.",
        REVISED,
    ),
    "rankfaults": Subject(
        "Which fault it was",
        "Each fault's probability of being the source, from the intensities. A barb points down "
        "the dip, and the dashed outline is the likeliest rupture.",
        FAULT,
    ),
    "bakunwentworth": Subject(
        "Intensity centre and rms[MI]",
        "After Bakun and Wentworth (1997). The purple lines hold the epicentre with 50, 80 and "
        "95 % confidence; solid ones are contours of rms[MI]. Grey contours are MI.",
        CLASSIC,
    ),
    "locate": Subject(
        "Epicentre from intensities",
        "The epicentre that the intensities alone give, and the regions that hold the true one "
        "with 50, 80 and 95 % probability.",
        WHERE,
    ),
    "scenario": Subject(
        "Predicted shaking",
        "The shaking that a law predicts; nothing here was observed.",
        Question("", (), GROUND.caveats),
    ),
    "maximumintensity": Subject(
        "Maximum intensity felt",
        "The greatest intensity among these earthquakes; hatched where it is inferred from a law. "
        "A low value may be a gap in the record; this is no map of hazard.",
        FELT,
    ),
    "intensitymap": Subject(
        "Intensities and isoseismals",
        "Each isoseismal encloses the ground where the shaking rounds to its degree or more. A "
        "dashed line is inferred from the decay, with no report near.",
        FELT,
    ),
    "interpolateresiduals": Subject(
        "Residuals from the law",
        "Intensity less the law, after Le Goff et al. (2014): red shook more, and blue less. Edged "
        "bands differ from zero at 95 %.",
        GROUND,
    ),
    "residuals": Subject(
        "Intensity residuals",
        "Each report less the law: red shook more than it predicts, and blue less.",
        GROUND,
    ),
    "regionalise": Subject(
        _TENDENCIES,
        "Each earthquake's attenuation tendency, and the one that prevails around it. Ground "
        "with no more than one earthquake near it is left blank.",
        ATTENUATION,
    ),
    "classifytendency": Subject(
        _TENDENCIES,
        "Each earthquake's attenuation tendency, from its isoseismal radii.",
        ATTENUATION,
    ),
    "tendencyfrompoints": Subject(
        _TENDENCIES,
        "Each earthquake's likeliest attenuation tendency, from its reports.",
        ATTENUATION,
    ),
}
_SUBJECTS["isoseismalradii"] = Subject(
    "Isoseismals as drawn", "The isoseismals that were given.", Question("", ("drawn",), ())
)
_GROUND = Subject(
    "The ground that repeats",
    "The degrees that the ground adds in every earthquake: red shakes more, and blue less. Edged "
    "bands differ from zero at 95 %.",
    GROUND,
)
_DETRENDED = Subject(
    "Detrended residuals",
    "Intensity less the earthquake's own decay: red shook more, and blue less. Edged bands differ "
    "from zero at 95 %.",
    GROUND,
)
_STACKED = Subject(
    "Mean residual of each place",
    "Each dot is the mean residual of a place's n earthquakes: red shook more, and blue less. "
    "Ringed ones differ from zero at 95 %.",
    GROUND,
)
_SHADED = Subject(
    "Intensity centre and rms[MI]",
    "After Bakun and Wentworth (1997). The shading is the misfit rms[MI], and grey contours are "
    "MI. Any purple regions are Locate's, and hold the epicentre with the stated probability.",
    CLASSIC,
)
_REPORTS = Subject("Intensities", "", FELT)
_LOCATED = Subject(
    "Epicentres from intensities",
    "The epicentres that the intensities alone give, each joined to the catalogue's.",
    WHERE,
)
_ZERO = Question("", ("zero",), ())
_MOST_WORDS, _MOST_CREDITS = 80, 5
_ALWAYS_TOLD = ("by_hand", "unclosed")
_DOUBT_OF_SIZES = {"MI": 1, LOCATED: 2}


def subject_of(layers: Sequence[Any], record: Provenance) -> Subject:
    makers = {origin(layer)[0] for layer in layers}
    maker = next((name for name in _SUBJECTS if name in makers), "")
    if maker == "bakunwentworth" and any(origin(x)[1] in ("RMS_BANDS", "GRID") for x in layers):
        return _SHADED
    if maker == "locate" and record.event.get("count", 1) > 1:
        return _LOCATED
    if maker == "interpolateresiduals":
        if any(origin(layer)[1] == "STACK" for layer in layers):
            return _STACKED
        if record.event.get("repeating"):
            return _GROUND
        if record.event.get("detrended"):
            return _DETRENDED
    return _SUBJECTS.get(maker, _REPORTS)


def record_of(layers: Sequence[Any]) -> Provenance:
    """The layers' records as one. A given origin prevails over one that was located."""
    record = Provenance()
    for own in sorted(
        map(provenance_of, layers), key=lambda r: _DOUBT_OF_SIZES.get(r.event.get("size", ""), 0)
    ):
        record.inherit(own)
    return record


def event_name(event: dict[str, Any]) -> str:
    """Such as "Lisbon, 1755-11-01"; empty for a catalogue, or if nothing is known."""
    if event.get("count", 1) != 1:
        return ""
    name, date, key = (str(event.get(part) or "") for part in ("name", "date", "id"))
    is_code = not re.search(r"[^\W\d_]{4}", key)  # such as an agency gives
    if (
        not (name or date)
        and is_code
        and "lon" in event
        and (town := town_near(event["lon"], event["lat"]))
    ):
        return tr("The earthquake near {town}", town=town)
    return event_title(name, date, key)


def headings(subject: Subject, record: Provenance, title: str) -> tuple[str, str]:
    """The title, and a line of facts under it."""
    event, about = record.event, tr(subject.title)
    name, facts = event_name(event), []
    title = title or (f"{name}: {about[0].lower()}{about[1:]}" if name else about)
    if record.simulated and "simula" not in title.lower():
        title = tr("{title} (simulated data)", title=title)
    if event.get("count", 1) > 1 and "classified" in event:
        return title, tr("{count:,} classified earthquakes", count=event["classified"])
    if event.get("count", 1) > 1:
        facts.append(tr("{count:,} earthquakes", count=event["count"]))
    elif "magnitude" in event and event.get("size") == LOCATED:
        facts.append(tr("M {value:.1f} from the intensities", value=event["magnitude"]))
    elif "magnitude" in event:
        facts.append(
            tr("{size} {value:.1f}", size=event.get("size", "M"), value=event["magnitude"])
        )
    if event.get("points"):
        facts.append(tr("{count:,} points with a degree", count=event["points"]))
    if event.get("scale"):
        facts.append(tr("scale {scale}", scale=event["scale"]))
    elif event.get("points"):
        facts.append(tr("scale not stated"))
    if subject.question is GROUND:
        for zero in findings_for([_ZERO], record.findings):
            said = Wording(in_print=True)(zero).rstrip(".")
            facts.append(f"{said[0].lower()}{said[1:]}")
    return title, "; ".join(facts)


def beyond_the_frame(event: dict[str, Any], bounds: Bounds) -> list[str]:
    """Where the epicentre is, if the map does not show it."""
    if "lon" not in event or event.get("count", 1) != 1:
        return []
    if inside(bounds, np.array(event["lon"]), np.array(event["lat"])):
        return []
    ends = (bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2, event["lon"], event["lat"]
    return [
        say(
            "The epicentre is {km:.0f} km from the middle of the map, on a bearing of "
            "{bearing:.0f}°.",
            km=float(distance_km(*ends)),
            bearing=float(azimuth(*ends)) % 360,
        )
    ]


def _credits(record: Provenance) -> list[str]:
    found = record.credits[:_MOST_CREDITS]
    if more := len(record.credits[_MOST_CREDITS:]):
        found.append(say("The layers' metadata credit {count:,} more sources.", count=more))
    if sources := [tr(source).rstrip(".") for source in record.sources()]:
        laws = joined(sources, "; ")
        found.append(
            say("Laws: {laws}.", laws=laws) if sources[1:] else say("Law: {law}.", law=laws)
        )
    return found


def caption(
    subject: Subject,
    record: Provenance,
    note: str,
    beyond: int,
    base: str,
    drawn: Sequence[str] = (),
) -> list[str]:
    """Paragraphs: what is shown and, as far as there is room, found; its gravest limit; credits.

    ``beyond`` points lie off the map, and ``drawn`` says how it was drawn. Layers of earlier
    releases have texts of no kind, which count for any question.
    """
    asked = [subject.question] if subject.question else []
    findings = findings_for(asked, record.findings) + [t for t in record.findings if not kind_of(t)]
    caveats = caveats_for(asked, record.warnings) + [t for t in record.warnings if not kind_of(t)]
    caveats, lesser = caveats[:1], caveats[1:2]
    if beyond == 1:
        caveats.append(say("1 point lies outside the frame."))
    elif beyond:
        caveats.append(say("{count:,} points lie outside the frame.", count=beyond))
    words = Wording(in_print=True)
    shown = [SIMULATED if record.simulated else "", tr(subject.shows), *drawn, *findings[:1]]

    def has_room(more: str) -> bool:
        return sum(len(words(text).split()) for text in (*shown, *caveats, more)) <= _MOST_WORDS

    for finding in findings[1:]:
        if has_room(finding) or kind_of(finding) in _ALWAYS_TOLD:
            shown.append(finding)
    caveats[1:1] = list(filter(has_room, lesser))
    shown.insert(0, note)
    paragraphs = (
        " ".join(words(t) for t in texts if t)
        for texts in (shown, caveats, [*_credits(record), base])
    )
    return [text.replace(" %", "\u00a0%") for text in paragraphs if text]

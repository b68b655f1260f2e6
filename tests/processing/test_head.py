"""What a study's report says first, and what its captions say, on real files."""

import html
import re
from pathlib import Path

import numpy as np
import pytest

from macroseis.processing.runner import create
from macroseis.tests.layers import points, rows

pytestmark = pytest.mark.usefixtures("undrawn")

QUESTIONS = "What was felt", "Where and how large", "What the ground does", "How it attenuates"


def head(study):
    page = Path(study["HTML"]).read_text(encoding="utf-8")
    top = page[page.index("<body>") : page.index("<figure>")]
    return " ".join(html.unescape(re.sub("<.*?>", " ", top)).split())


def is_plain(text):
    """It has no parameter's id, row number or earthquake's id."""
    study = create("study")
    ids = {each.name() for each in study.parameterDefinitions()} - {"DEM", "CRS"}
    return not ids & set(re.findall(r"\w+", text)) and not re.search(
        r"[A-Z]+_[A-Z]+|\b(line|row|feature)s? \d|\d{8}_\d", text
    )


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("ahead-iberia/15310126_0000_001", "IX, at Azambuja.*no check.*fitted to this same"),
        ("lorca", "VIII, at .*Lorca.*95 % interval"),
        ("ahead-iberia", "largest misses are .* km \\(\\w.*no check"),
    ],
)
def test_the_head_answers_each_question_once_and_briefly(run, outside, tmp_path, source, expected):
    study = run("study", FOLDER=outside / source, OUTPUT=tmp_path)
    text = head(study)
    assert [text.count(f"{question}.") for question in QUESTIONS] == [1] * 4
    assert re.search(expected, text), text
    assert len(text.split()) <= 250
    assert Path(study["HTML"]).stat().st_size < 5e6
    figures = sorted((tmp_path / "figures").glob("*.png"))
    maps = [file for file in figures if not file.name.startswith("plot_")]
    captions = [file.with_suffix(".txt").read_text(encoding="utf-8") for file in maps]
    assert len(captions) > 3
    assert all(map(is_plain, [text, *captions])), [text, *captions]


def test_random_degrees_give_no_radii_and_no_tendency(run, tmp_path):
    rng = np.random.default_rng(3)
    felt = points(*rng.normal([[15], [49]], 0.4, (2, 300)), intensity=rng.integers(2, 6, 300))
    text = head(run("study", POINTS=felt, OUTPUT=tmp_path))
    assert "show no decay" in text
    assert not re.search("reached|most likely", text)


def test_i0_is_no_less_than_an_isoseismal_that_surely_exists(run):
    lon, lat = np.random.default_rng(0).uniform([-72, -38], [-69, -34], (80, 2)).T
    km = np.hypot((lon + 73.5) * 90, (lat + 36) * 111)
    felt = points(lon, lat, intensity=np.round(2 * (22.5 - 2.9 * np.log(km))) / 2)
    origin = {"EPICENTRE": "-73.5,-36 [EPSG:4326]", "SIZE": 7}
    (row,) = rows(run("intensitymap", "RADII", POINTS=felt, CELL_KM=20, **origin)["RADII"])
    top = max(k for k in range(2, 13) if (row[f"r_{k}_low"] or 0) > 1)
    assert top - 0.5 <= row["i0_low"] <= row["i0"] <= row["i0_high"]


def test_a_caption_can_be_left_off_the_image(run, tmp_path):
    from qgis.PyQt.QtGui import QImage

    felt = points([-4, -4.2, -4], [40, 40, 40.4], intensity=[7, 6, 4])
    given = {"LAYERS": [run("locate", POINTS=felt)["CENTRE"]], "DPI": 40}
    run("printlayout", OUTPUT=tmp_path / "a.png", **given)
    run(
        "printlayout",
        OUTPUT=tmp_path / "b.png",
        CAPTIONED=False,
        CAPTION=tmp_path / "b.txt",
        **given,
    )
    assert QImage(str(tmp_path / "b.png")).height() < QImage(str(tmp_path / "a.png")).height()
    assert "only 3 have a degree" in (tmp_path / "b.txt").read_text(encoding="utf-8")

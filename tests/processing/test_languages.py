import re
import runpy
from pathlib import Path

import pytest

from macroseis.core.base.files import RESOURCES
from macroseis.processing import translation
from macroseis.processing.translation import LANGUAGES, retranslated, speaking, tr
from macroseis.tests.layers import column, rows
from macroseis.tests.recipes import BASINS, BENAVENTE, ORIGIN


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_text_is_translated_with_the_same_fields(qgis, code):
    needed = runpy.run_path(str(RESOURCES.parent / "scripts" / "update_translations.py"))["texts"]()
    known = translation.read_translations(translation.file_of(code))
    assert set(needed) == set(known), "run scripts/update_translations.py"
    assert [source for source, text in known.items() if not text] == []
    assert [s for s, text in known.items() if not translation.has_same_fields(s, text)] == []


def test_numbers_take_the_decimal_comma_and_the_users_text_does_not(qgis):
    with speaking("pt"):
        assert tr("{count:,} earthquakes", count=12345) == "12\u00a0345 sismos"
        assert tr("{km:.1f} ({name})", km=1.5, name="v1.2 {x}") == "1,5 (v1.2 {x})"
        assert [retranslated(t) for t in ("tiembla más", "+0.25 to +0.75", "Zone 1.2")] == [
            *("treme mais", "+0,25 a +0,75", "Zone 1.2")
        ]
    assert tr("{km:.1f}", km=1.5) == "1.5"


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_study_speaks_its_language_and_stores_english(run, tmp_path, code):
    found = run("study", INPUT=BENAVENTE, BASINS=BASINS, OUTPUT=tmp_path, LANGUAGE=code, **ORIGIN)
    page = Path(found["HTML"]).read_text("utf-8")
    assert f'lang="{code}"' in page
    prose = re.sub(r"<style>.*?</style>|<ul>.*|<[^>]*>", " ", page, flags=re.S)
    prose += " ".join(file.read_text("utf-8") for file in tmp_path.glob("figures/*.txt"))
    prose = re.sub(r"Macroseis [\d.]+|CC BY 4.0", "", prose)
    assert re.findall(r".{0,30}(?:\b(?:the|of|and|with|is)\b|\d\.\d).{0,30}", prose) == []
    verdicts = set(column(f"{tmp_path}/study.gpkg|layername=basins", "verdict"))
    assert verdicts <= {"amplifies", "attenuates", "none", "cannot_tell"}


def test_a_figure_has_its_own_language_and_the_users_towns(run, tmp_path):
    from qgis.core import QgsProject

    from macroseis.tests.layers import points

    felt = run("importintensities", INPUT=BENAVENTE)["OUTPUT"]
    towns = points([-8.6], [39.0], name=["Nossa Terra"])
    caption = tmp_path / "caption.txt"
    run("printlayout", LAYERS=[felt], LANGUAGE="es", TOWNS=towns, CAPTION=caption)
    assert "Datos simulados" in caption.read_text("utf-8")
    shown = QgsProject.instance().layoutManager().layouts()[-1].referenceMap().layers()
    names = [row["name"] for x in shown if "name" in x.fields().names() for row in rows(x)]
    assert "Nossa Terra" in names
    assert not {"Lisboa", "Lisbon"} & set(names)

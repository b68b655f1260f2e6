"""The laws in view, the papers' figures, and the exports."""

import json
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject

from macroseis.core import get_law
from macroseis.core.base.files import RESOURCES
from macroseis.core.geometry.geodesy import distance_km
from macroseis.processing.runner import create
from macroseis.tests.layers import box, iberian_radii, layer, rows
from macroseis.tests.openquake import export
from macroseis.tests.recipes import BENAVENTE, ORIGIN, destinations, recipes

PAGE = (RESOURCES.parent / "docs/papers.md").read_text("utf-8")
ENTRIES = re.findall(r"^\| (.*?) \| `(\w+)` \| (.*) \|$", PAGE, re.M)


def halves():
    return layer("Polygon", [box(-20, 30, -5, 45), box(-5, 30, 6, 45)], name=["West", "East"])


def test_every_entry_of_the_page_is_made(run, tmp_path):
    inputs = recipes(tmp_path)[0]
    classes = inputs["regionalise"]["INPUT"]
    assert len(ENTRIES) > 20
    for number, (entry, name, settings) in enumerate(ENTRIES):
        values = {} if name == "plotlaws" and "points" not in settings else dict(inputs[name])
        values.update(re.findall(r"`(\w+)=(.*?)`", settings))
        if isinstance(values.get("LAWS"), str):
            values["LAWS"] = values["LAWS"].split(",")
        values.update({"RADII": classes} if "`RADII`" in settings else {})
        values.update({"ZONES": halves()} if "`ZONES`" in settings else {})
        first = next(iter(destinations(create(name), tmp_path / f"entry{number}").items()))
        assert Path(run(name, **values, **dict([first]))[first[0]]).stat().st_size, entry


def test_the_curves_are_the_laws_and_are_dashed_beyond_their_range(qgis):
    from macroseis.processing.reports.laws import LawPlot
    from macroseis.processing.reports.plots import new_figure

    axes = new_figure(1, 1, (4, 3))[1]
    LawPlot([get_law("le_goff_2014")], [6, 7]).draw(axes)
    within, beyond = (line for line in axes.lines if not line.get_label().startswith("_"))
    assert np.interp([30, 100], *within.get_data()) == pytest.approx([8.41, 6.07], abs=0.01)
    assert (within.get_linestyle(), beyond.get_linestyle()) == ("-", "--")


def test_laws_of_two_kinds_are_not_drawn_together(run):
    with pytest.raises(QgsProcessingException, match="one kind at a time"):
        run("plotlaws", LAWS=["allen_2012", "lopez_casado_2000_low"])


def test_two_step_is_judged_where_it_was_fitted(run):
    classes = run("classifytendency", INPUT=iberian_radii())["OUTPUT"]
    found = run("fitradiuslaws", "TABLE", INPUT=classes, FORM="two_step")
    row = next(
        r for r in rows(found["TABLE"]) if (r["group"], r["form"]) == ("very_high", "two_step")
    )
    assert row["sigma"] == pytest.approx(0.49, abs=0.1)  # the paper's
    law = json.loads(Path(found["OUTPUT"], "very_high_two_step.json").read_text("utf-8"))
    assert law["size_range"][0] == 6


def test_each_zone_gets_its_law(run):
    found = run("fitradiuslaws", INPUT=iberian_radii(), ZONES=halves(), FORM="shukla_2")
    assert {f.stem for f in Path(found["OUTPUT"]).iterdir()} == {"West_shukla_2", "East_shukla_2"}


def test_two_laws_contours_print_side_by_side(run):
    felt, names = run("importintensities", INPUT=BENAVENTE)["OUTPUT"], ("CENTRE", "CONFIDENCE")
    runs = [
        run("bakunwentworth", *names, POINTS=felt, LAW=x) for x in ("bakun_2006", "le_goff_2014")
    ]
    name = run("printlayout", LAYERS=[own[n] for own in runs for n in names], DPI=40)["LAYOUT"]
    layout = QgsProject.instance().layoutManager().layoutByName(name)
    assert layout.itemById("panel_2").text().startswith("b  Le Goff et al. (2014): MI ")
    for item in ("map", "map_2"):
        ours = [x for x in layout.itemById(item).layers() if "mi" in x.fields().names()]
        assert len(ours) == 1


def test_a_scenarios_grid_has_the_law_and_its_sigma(run, tmp_path):
    run("scenario", **ORIGIN, LAW="le_goff_2014", CELL_KM=20, SHAKEMAP=tmp_path / "grid.xml")
    text = (tmp_path / "grid.xml").read_text()
    lon, lat, value, sd = np.loadtxt(
        re.search("<grid_data>(.*)</grid_d", text, re.S)[1].split("\n")
    ).T
    expected = -1.9438 * np.log(distance_km(-8.8, 38.9, lon, lat).clip(1)) + 4.1 * 6 - 9.5763
    assert value == pytest.approx(expected.clip(1, 12), abs=0.011)
    assert set(sd) == {0.63}
    assert len(lon) == np.prod(
        list(map(int, re.search(r'nlon="(\d+)" nlat="(\d+)', text).groups()))
    )


def test_the_exported_laws_give_what_the_engine_recorded(run, tmp_path):
    recorded = json.loads(Path(export.__file__).with_name("recorded.json").read_text())
    code = (
        "import sys, numpy as np, macroseis_law as m; law = m.read(sys.argv[1]);"
        "km = np.hypot([3, 30, 150], 12 * (law['distance'] == 'hypocentral'));"
        "print([np.array(m.mean_and_sigma(law, np.full(3, s), km, 12)).tolist() for s in (5, 6.5)])"
    )
    for law in export.one_of_each_form():
        export.export_law(law, tmp_path)
        command = [sys.executable, "-c", code, f"{law.id}.json"]
        said = subprocess.run(command, cwd=tmp_path / law.id, capture_output=True, check=True)
        for values in (json.loads(said.stdout), [export.ours(law, m) for m in export.MAGNITUDES]):
            assert np.array(values) == pytest.approx(np.array(recorded[law.id]), abs=0.001)

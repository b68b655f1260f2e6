"""The maps of rms[MI] and of residuals on basins say what is so, and every figure fits its page."""

from itertools import combinations

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QRectF

from macroseis.core import Reports, analyse, get_law
from macroseis.core.felt.strongest import strongest_report
from macroseis.core.geometry.polygons import parts
from macroseis.processing.layers.containers import copy_layer
from macroseis.processing.layers.metadata import origin
from macroseis.tests.layers import TEMP, box, layer, opened
from macroseis.tests.recipes import BASINS, BENAVENTE, ORIGIN
from macroseis.tests.studies import caption, layout_of, project_of, simulated_study

LISBON_1531, LISBON_1755, ARENAS = (
    f"ahead-iberia/{key}" for key in ("15310126_0000_001", "17551101_0930_000", "18841225_2108_000")
)
FILL, GEOLOGY, RELIEF = (
    f"spain-ground/{name}" for name in ("basin_fill.geojson", "geology.tif", "dem.tif")
)


def rms_by_the_paper(law, reports, lon, lat):
    """Bakun and Wentworth's equations 3 to 5."""
    x, y, degree = reports
    km = Geod(ellps="WGS84").inv(np.full(len(x), lon), np.full(len(x), lat), x, y)[2] / 1000
    sizes = law.invert(degree, km, 10.0)
    weights = np.where(km < 150, 0.1 + np.cos(km / 150 * np.pi / 2), 0.1)
    return np.sqrt(np.sum((weights * (sizes.mean() - sizes)) ** 2) / np.sum(weights**2))


def share_at_its_label(file, law):
    analysis = analyse(Reports.read(file), law=law)
    rows, centre = analysis.table("points"), analysis.table("classic_centre")
    given = zip(rows["geometry"], rows["intensity"])
    reports = np.array(sorted({(p.x, p.y, degree) for p, degree in given if degree >= 2})).T
    assert centre["n"][0] == reports.shape[1]
    least = rms_by_the_paper(get_law(law), reports, centre["lon"][0], centre["lat"][0])
    lines, lengths, is_near = analysis.table("classic_lines"), [], []
    for shape, value, closing in zip(lines["geometry"], lines["rms_mi"], lines["closing"]):
        assert np.isnan(value) == bool(closing)
        for line in parts(shape, "LineString") if not closing else ():
            count = len(line.coords) // 3 + 1
            for share in (np.arange(count) + 0.4) / count:
                at = line.interpolate(share, normalized=True)
                found = rms_by_the_paper(get_law(law), reports, at.x, at.y) - least
                lengths.append(line.length / count)
                is_near.append(abs(found - value) <= max(0.15 * value, 0.003))
    return np.average(is_near, weights=lengths)


@pytest.mark.parametrize("name", [LISBON_1531, LISBON_1755, ARENAS])
def test_a_labelled_line_has_its_value(outside, name):
    assert share_at_its_label(outside / name, "macroseis_iberia_large") >= 0.97


def test_a_labelled_line_has_its_value_on_simulated_reports():
    assert share_at_its_label(BENAVENTE, "bakun_2006") >= 0.97


def assert_tidy(layout):
    """No part leaves the page, and none covers another. The inset and the scale lie on a map."""
    page, boxes = layout.pageCollection().page(0).rect(), {}
    for item in (own for own in layout.items() if isinstance(own, QgsLayoutItem) and own.id()):
        size = item.rect().size()
        if isinstance(item, QgsLayoutItemLegend):
            size = QgsLegendRenderer(item.model(), item.legendSettings()).minimumSize()
        own = QRectF(item.pos(), size).adjusted(0.1, 0.1, -0.1, -0.1)
        assert page.contains(own), (layout.name(), item.id())
        if item.id() not in ("locator", "scale"):
            boxes[item.id()] = own
    for one, other in combinations(boxes, 2):
        assert not boxes[one].intersects(boxes[other]), (layout.name(), one, other)


def drawn(view):
    return {origin(own)[1] for own in view.layers()}


REAL = {
    "1531": ("one_column", {"FOLDER": LISBON_1531}),
    "1755": ("two_column", {"FOLDER": LISBON_1755}),
    "basins": ("two_column", {"FOLDER": ARENAS, "BASINS": FILL}),
    "geology": ("one_column", {"FOLDER": ARENAS, "UNITS": GEOLOGY, "HILLSHADE": RELIEF}),
    "northridge": (
        "one_column",
        {"INPUT": "northridge/northridge_stations_dat.xml", "BASINS": "northridge/basins.geojson"},
    ),
    "puebla": (
        "two_column",
        {"FOLDER": "mexico-city/puebla-2017", "BASINS": "mexico-city/zones.geojson"},
    ),
    "iberia": ("one_column", {"FOLDER": "ahead-iberia"}),
}


@pytest.mark.parametrize("name", REAL)
@pytest.mark.usefixtures("undrawn")
def test_real_figures(run, outside, tmp_path, name):
    width, files = REAL[name]
    run("study", OUTPUT=tmp_path, WIDTH=width, **{k: str(outside / v) for k, v in files.items()})
    with project_of(tmp_path, save=False) as project:
        for layout in project.layoutManager().printLayouts():
            assert_tidy(layout)
            before_credits = layout.itemById("notes").text().rpartition("\n")[0]
            assert len(before_credits.split()) < 110, before_credits
        if name == "1755":
            shown = drawn(layout_of(project, "rms").itemById("map"))
            assert {"RMS_BANDS", "CONFIDENCE"} <= shown and "CONFIDENCE_LINES" not in shown
            assert "does not close" in caption(tmp_path, "rms")
        if name == "basins":
            shown = drawn(layout_of(project, "rms").itemById("map"))
            assert "CONFIDENCE_LINES" in shown and not {"RMS_BANDS", "CONFIDENCE"} & shown
            assert "4 reports outside the basins, against 45 inside" in caption(
                tmp_path, "residuals"
            )


@pytest.mark.usefixtures("undrawn")
def test_basins_are_compared_on_two_maps_and_an_added_layer_fits_the_legend(run, tmp_path):
    study = simulated_study(tmp_path, BASINS=BASINS, WIDTH="one_column", **ORIGIN)
    copy_layer(layer("Polygon", [box(-8.4, 38.6, -8.2, 38.8)]), study / "quarry.gpkg", "quarry")
    with project_of(study) as project:
        first, second = map(layout_of(project, "residuals").itemById, ("map", "map_2"))
        assert first.extent() == second.extent()
        assert {"BASIN_STATS", "MAPPED"} <= drawn(first) - {"BANDS"} and "BANDS" not in drawn(first)
        assert {"BASIN_STATS", "BANDS"} <= drawn(second) and "MAPPED" not in drawn(second)
        project.addMapLayer(opened(str(study / "quarry.gpkg"), "The old quarries of the valley"))
    run("updatestudy", STUDY=study)
    with project_of(study, save=False) as project:
        for layout in project.layoutManager().printLayouts():
            assert (
                layout.itemById("legend").model().rootGroup().findLayers()[-1].name()[:7]
                == "The old"
            )
            assert_tidy(layout)


def test_two_laws_are_named_by_their_authors_with_their_own_magnitudes(run):
    felt, layers, sizes = run("importintensities", INPUT=BENAVENTE)["OUTPUT"], [], []
    outputs = dict.fromkeys(("CENTRE", "CONFIDENCE_LINES", "RMS_CONTOURS"), TEMP)
    for law in ("le_goff_2014", "atkinson_boore_1997"):
        found = run("bakunwentworth", POINTS=felt, LAW=law, WEIGHTING="none", **outputs)
        layers += [found[name] for name in outputs]
        sizes.append(next(found["CENTRE"].getFeatures())["mi"])
    name = run("printlayout", LAYERS=layers, OUTPUT=TEMP)["LAYOUT"]
    layout = QgsProject.instance().layoutManager().layoutByName(name)
    assert [layout.itemById(f"panel_{k}").text() for k in (1, 2)] == [
        f"a  Le Goff et al. (2014): MI {sizes[0]:.1f}",
        f"b  Atkinson and Boore (1997): MI {sizes[1]:.1f}",
    ]
    names = [node.name() for node in layout.itemById("legend").model().rootGroup().findLayers()]
    assert len(set(names)) == len(names)
    assert_tidy(layout)


def test_each_degree_and_kind_has_a_mark_of_its_own_even_in_grey(run, tmp_path):
    written = "VII", "VII-VIII", "VIII", "D", "HD", "F", "NF"
    lines = (f"-4.{k},37.{k},{text}" for k, text in enumerate(written))
    (tmp_path / "kinds.csv").write_text("\n".join(["lon,lat,intensity", *lines]))
    felt = run("importintensities", INPUT=tmp_path / "kinds.csv", OUTPUT=str(tmp_path / "a.gpkg"))
    felt = opened(str(tmp_path / "a.gpkg"))
    renderer, context, marks = felt.renderer().clone(), QgsRenderContext(), set()
    renderer.startRender(context, felt.fields())
    for row in felt.getFeatures():
        context.expressionContext().setFeature(row)
        mark = renderer.symbolForFeature(row, context).symbolLayer(0)
        marks.add((mark.shape(), mark.color().lightness() // 16))
    renderer.stopRender(context)
    assert len(marks) == len(written)
    name = run("printlayout", LAYERS=[felt], NUMERALS=True, OUTPUT=TEMP)["LAYOUT"]
    view = QgsProject.instance().layoutManager().layoutByName(name).itemById("map")
    assert any(
        "VII–VIII" in style and "<labeling" in style
        for style in view.layerStyleOverrides().values()
    )


def test_many_nameless_places_of_the_greatest_degree_are_counted():
    felt = {"lon": [-4, -4.1, -4.2, -4.3], "lat": [37, 37.1, 37.2, 37.3], "intensity": [4, 4, 4, 3]}
    (finding,) = strongest_report(*map(np.array, felt.values()), [""] * 4)
    assert "IV, at 3 places" in finding

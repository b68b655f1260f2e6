"""Sensitivity, the revised catalogue and the tables of a paper, mostly on simulated reports."""

import csv
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from macroseis.core import Reports, analyse, get_law
from macroseis.core.geometry.geodesy import destination, distance_km
from macroseis.tests.layers import TEMP, column, points, rows
from macroseis.tests.recipes import BASINS, ORIGIN
from macroseis.tests.studies import edit, own, simulated_study

BORDER = Path(__file__).parent.parent / "cases" / "guesses" / "beyond_the_border.csv"


def simulated(rng, count, size=6.0, at=(-4.0, 40.0), law="allen_2012", habit=0.0):
    km = rng.uniform(3, 11, count) ** 2
    lon, lat = destination(*at, rng.uniform(0, 360, count), km)
    degree = get_law(law).predict(size + habit, km) + rng.normal(0, 0.5, count)
    return {"lon": lon, "lat": lat, "intensity": ((2 * degree).round() / 2).clip(2)}


def centre(reports, **settings):
    table = analyse(reports, **settings).table("centre")
    return [table[name][0] for name in ("lon", "lat", "mi")]


def test_each_variant_is_a_plain_rerun():
    felt = simulated(np.random.default_rng(0), 70)
    felt["intensity"][0], felt["quality"] = 11, np.array(["A"] * 60 + ["D"] * 10)
    table = analyse(felt, laws=["bakun_2006"]).table("sensitivity")
    names = [law if name == "law" else name for name, law in zip(table["variant"], table["law"])]
    found = dict(zip(names, zip(table["lon"], table["lat"], table["mi"])))
    assert found["all"] == pytest.approx(centre(felt))
    for law in ("bakun_2006", "allen_2012"):
        assert found[law] == pytest.approx(centre(felt, law=law))
    assert found["without poor reports"] == pytest.approx(
        centre({k: v[:60] for k, v in felt.items()})
    )
    for name, whole in (("down", np.floor), ("up", np.ceil)):
        expected = centre({**felt, "intensity": whole(felt["intensity"])})
        assert found[f"half degrees {name}"] == pytest.approx(expected)
    assert table["n"][names.index("without outliers")] in range(66, 70)


def test_influence_agrees_with_leaving_each_report_out():
    felt = simulated(np.random.default_rng(1), 40)
    table, whole = analyse(felt).table("influence"), centre(felt)
    without = np.array(
        [centre({k: np.delete(v, row) for k, v in felt.items()}) for row in range(40)]
    )
    km, size = distance_km(*whole[:2], *without.T[:2]), without[:, 2] - whole[2]
    is_rerun = np.array(table["rerun"]) == 1
    assert table["shift_km"][is_rerun] == pytest.approx(km[is_rerun])
    assert table["shift_mi"][is_rerun] == pytest.approx(size[is_rerun])
    assert np.abs(table["shift_km"] - km).max() < 1.5
    assert np.abs(table["shift_mi"] - size).max() < 0.03
    assert np.corrcoef(table["shift_mi"], size)[0, 1] > 0.7


def test_i0_shares_the_doubt_of_an_epicentre_beyond_a_border():
    """The source is at −5.2, 40.2, with I0 about 6."""
    analysis = analyse(BORDER)
    radii = analysis.table("radii")
    assert radii["i0_low"][0] <= 6 <= radii["i0_high"][0]
    assert "one-sided" in str(analysis)


def test_alsdorf_is_one_sided_and_its_i0_holds_that_from_the_true_epicentre(outside):
    reports = Reports.read(outside / "alsdorf")
    analysis = analyse(Reports(reports.points))
    assert analysis.table("radii")["i0_high"][0] >= 5.1
    assert "one-sided" in str(analysis)


def test_a_size_at_a_laws_ceiling_is_said_to_be():
    felt = simulated(np.random.default_rng(2), 60)
    for step, is_at_ceiling in ((0, False), (5, True)):
        stronger = {**felt, "intensity": (felt["intensity"] + step).clip(max=12)}
        warnings = analyse(stronger, law="atkinson_boore_1997").record("centre").warnings
        assert any("ceiling" in text for text in warnings) == is_at_ceiling


@pytest.fixture
def catalogue(run):
    """Twelve instrumental earthquakes and four old ones, all rated 0.5 of a magnitude too high."""
    rng, sizes = np.random.default_rng(3), np.tile([5.2, 5.6, 6.0, 6.4], 4)
    each = [simulated(rng, 50, size, (-4 + k / 10, 40), habit=0.5) for k, size in enumerate(sizes)]
    each += [simulated(rng, 1), simulated(rng, 2)]
    ids = [f"q{k}" for k, own in enumerate(each) for _ in own["lon"]]
    lon, lat, degree = (np.concatenate([own[name] for own in each]) for name in each[0])
    dates = [f"{1990 - 200 * (k > 11)}-03-{k + 1:02}" for k in range(17)]
    events = points(
        -4 + np.arange(17) / 10,
        [40] * 17,
        event_id=[f"q{k}" for k in range(17)],
        magnitude=[*sizes[:12].tolist(), *[7.0] * 5],
        date=dates,
        name=["=Vale <1>\x0c"] * 17,
    )
    return {"POINTS": points(lon, lat, intensity=degree, event_id=ids), "EVENTS": events}, sizes


def test_every_earthquake_is_revised_and_the_instrumental_ones_calibrate_the_rest(run, catalogue):
    given, sizes = catalogue
    found = run("revisecatalogue", LAW="allen_2012", QUAKEML=TEMP, HMTK=TEMP, **given)
    table = {row["event_id"]: row for row in rows(found["OUTPUT"])}
    assert [table[f"q{k}"]["mw"] for k in range(12)] == list(sizes[:12])
    assert [table[f"q{k}"]["mw"] for k in range(12, 16)] == pytest.approx(sizes[12:], abs=0.25)
    assert np.mean([table[f"q{k}"]["mw_macro"] - sizes[k] for k in range(12, 16)]) > 0.35
    described = [
        (table[key]["loc_from"], table[key]["quality"]) for key in ("q0", "q12", "q16", "q17")
    ]
    assert described == [("instrumental", "A"), ("given", "B"), ("given", "E"), ("strongest", "E")]
    assert all(row["mw_sd"] > 0 and row["i0"] > 1 for row in table.values())
    events = ElementTree.parse(found["QUAKEML"]).findall(".//{*}event")
    assert len(events) == 17
    assert events[-1].find(".//{*}mag/{*}value").text == "6.40"
    assert events[-1].find(".//{*}longitude/{*}value").text == "-2.9000"
    assert events[-1].find("{*}description/{*}text").text.strip() == "=Vale <1>"
    *_, last = csv.DictReader(Path(found["HMTK"]).read_text("utf-8").splitlines())
    assert [last[name] for name in ("year", "month", "day", "magnitude")] == [
        "1990",
        "3",
        "12",
        "6.4",
    ]
    none = run("revisecatalogue", LAW="allen_2012", INSTRUMENTAL="magnitude > 9", **given)["OUTPUT"]
    assert column(none, "mw") == column(none, "mw_macro")
    with pytest.raises(QgsProcessingException, match="INSTRUMENTAL cannot be evaluated"):
        run("revisecatalogue", INSTRUMENTAL='"century" > 19', **given)


def test_all_of_iberias_earthquakes_have_a_size_and_1761_that_from_its_given_place(outside):
    analysis = analyse(outside / "ahead-iberia")
    table = analysis.table("catalogue")
    assert len(table["mw"]) == 41 and np.isfinite(table["mw"]).all()
    assert table["mw"][[date[:4] for date in table["date"]].index("1761")] > 6.7
    assert "only group each earthquake's own decay" in str(analysis)


@pytest.mark.usefixtures("undrawn")
def test_a_study_says_how_sure_it_is_keeps_a_variant_and_writes_its_tables(run, tmp_path):
    study = simulated_study(tmp_path, BASINS=BASINS, **ORIGIN)
    page = (study / "report.html").read_text("utf-8")
    assert "other laws and choices of reports move" in page and "verdict changes in" in page
    (before,) = column(own(study, "centre"), "mi")
    edit(study, "points", 1, place="=SUM(A1)", set_aside="a doubtful source")
    run("updatestudy", STUDY=study, KEEP_AS="With every report")
    run("updatestudy", STUDY=study, LANGUAGE="es")
    kept = rows(own(study, "sensitivity"))[-1]
    assert (kept["variant"], kept["n"], kept["mi"]) == ("With every report", 60, before)
    first, second, *rest = csv.DictReader(
        (study / "tables/reports.csv").read_text("utf-8-sig").splitlines()
    )
    assert (first["localidad"], first["motivo de exclusión"]) == ("'=SUM(A1)", "a doubtful source")
    assert (first["residuo"], len(rest)) == ("", 58)
    assert float(second["residuo"]) == round(column(own(study, "residuals"), "residual")[0], 2)
    assert "simula" in second["nota"]
    book = ogr.Open(str(study / "tables/tables.xlsx"))
    assert book.GetLayerCount() == len(list(study.glob("tables/*.csv"))) == 4
    assert "=SUM(A1)" in [value for row in book.GetLayer(0) for value in row.items().values()]

"""Ranking faults, as an algorithm and in a study."""

from pathlib import Path

import pytest

from macroseis.tests.layers import TEMP, column, layer, rows
from macroseis.tests.recipes import BENAVENTE, ORIGIN
from macroseis.tests.studies import caption, layout_of, move, own, project_of, simulated_study

NEAR, FAR = "LINESTRING(-8.87 38.82, -8.72 38.98)", "LINESTRING(-8.2 38.3, -8 38.4)"


def test_1884_was_on_the_zafarraya_fault_and_its_rupture_goes_on(run, outside):
    imported = run(
        "importintensities", FOLDER=outside / "ahead-iberia/18841225_2108_000", EVENTS=TEMP
    )
    given = {"POINTS": imported["OUTPUT"], "EVENTS": imported["EVENTS"]}
    faults = str(outside / "faults/efsm20_iberia.geojson")
    found = run("rankfaults", FAULTS=faults, RUPTURE=TEMP, REPORT=TEMP, **given)
    first = rows(found["OUTPUT"])[0]
    assert first["fault"] == first["idfs"] == "ESCF00T"
    assert "20 km apart" in Path(found["REPORT"]).read_text("utf-8")
    residuals = run("residuals", RUPTURES=found["RUPTURE"], **given)["OUTPUT"]
    assert min(column(residuals, "rjb_km")) < 2


def test_each_earthquake_of_a_catalogue_is_ranked_and_a_bad_fault_is_listed(run, tmp_path):
    header, *lines = Path(BENAVENTE).read_text().splitlines()[:121]
    twice = [f"{line},{'ab'[k % 2]}" for k, line in enumerate(lines)]
    (tmp_path / "two.csv").write_text("\n".join([f"{header},part", *twice]))
    felt = run("importintensities", INPUT=tmp_path / "two.csv", EVENT_COLUMN="part")["OUTPUT"]
    faults = layer(
        "LineString", [NEAR, FAR, FAR], title=["near", "far", "bad"], steep=["60", "", "x"]
    )
    found = rows(
        run("rankfaults", POINTS=felt, FAULTS=faults, NAME_FIELD="title", DIP_FIELD="steep")[
            "OUTPUT"
        ]
    )
    assert [(row["event_id"] or "", row["fault"]) for row in found] == [
        *((key, name) for key in "ab" for name in ("near", "far")),
        ("", "bad"),
    ]
    assert (found[-1]["prob"], found[-1]["reason"]) == (None, "'x' is no dip")


@pytest.mark.usefixtures("undrawn")
def test_a_study_ranks_its_faults_again_when_one_is_redrawn_and_nothing_else_changes(run, tmp_path):
    faults = layer("LineString", [NEAR, FAR], name=["Vila Franca", "Évora"])
    study = simulated_study(tmp_path, count=150, FAULTS=faults, **ORIGIN)
    assert column(own(study, "faults"), "fault") == ["Vila Franca", "Évora"]
    assert "Vila Franca" in caption(study, "faults")
    with project_of(study, save=False) as project:
        assert "none of these" in layout_of(project, "faults").itemById("ranking").text()
    move(study, "faults", 1, "LINESTRING(-8.2 39.5, -8 39.6)")
    move(study, "faults", 2, NEAR)
    for _ in range(2):
        run("updatestudy", STUDY=study)
        assert max(rows(own(study, "faults")), key=lambda row: row["prob"])["fault"] == "Évora"
    assert not list(study.glob("earlier-*"))
    (tmp_path / "plain").mkdir()
    plain = simulated_study(tmp_path / "plain", count=150, **ORIGIN)
    for name in ("centre", "radii", "residuals"):
        assert rows(own(study, name)) == rows(own(plain, name))

"""The two promises: what each release let users write or store still works."""

import json
import shutil
from functools import cache
from pathlib import Path

import pytest

from macroseis.core.laws.lawfile import read_law, write_law

RELEASES = sorted((Path(__file__).parent / "releases").iterdir())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
# The one default that was changed, as the correction of a wrong result.
CORRECTED = {("LAW", "le_goff_2014"): "auto"}


def recorded(release, part):
    return json.loads((release / f"{part}.json").read_text())


@pytest.fixture(scope="module")
def inputs(qgis, tmp_path_factory):
    from macroseis.tests.recipes import recipes

    algorithms, models = recipes(tmp_path_factory.mktemp("inputs"))
    return {**algorithms, **models}


@each_release
def test_parameters_keep_their_names_types_defaults_and_options(qgis, release):
    from macroseis.tests.interface import parameters

    today = parameters()
    for name, then in recorded(release, "algorithms").items():
        now = today[name]["parameters"]
        assert set(then["results"]) <= set(today[name]["results"]), name
        for key, old in then["parameters"].items():
            new, where = now[key], (name, key)
            assert new["type"] == old["type"], where
            corrected = CORRECTED.get((key, old["default"]), old["default"])
            assert new["default"] in (old["default"], corrected), where
            assert new["optional"] >= old["optional"], where
            assert set(old.get("options", ())) <= set(new.get("options", ())), where
        for key in now.keys() - then["parameters"].keys():
            assert now[key]["optional"], (name, key)


@pytest.mark.usefixtures("undrawn")
def test_outputs_keep_the_fields_of_every_release(run, inputs, tmp_path):
    from macroseis.tests.interface import fields

    today = cache(lambda name: fields(name, inputs[name], tmp_path / name))
    for release in RELEASES:
        for name, outputs in recorded(release, "fields").items():
            for output, then in outputs.items():
                assert then.items() <= today(name)[output].items(), (release.name, name, output)


@each_release
def test_the_public_core_takes_the_same_calls(qgis, release):
    from macroseis.tests.interface import find, members

    for path, then in recorded(release, "core").items():
        now, count = members(find(path)), len(then["arguments"])
        assert len(now["arguments"]) >= count, path
        for old, new in zip(then["arguments"], now["arguments"]):
            assert new in (old, f"{old}="), path
        assert all(name.endswith("=") for name in now["arguments"][count:]), path
        assert set(then["attributes"]) <= set(now["attributes"]), path


@each_release
def test_a_fitted_law_opens_whole_and_is_saved_as_it_was(run, inputs, tmp_path, release):
    from macroseis.tests.layers import rows

    file = release / "simulated_law.json"
    write_law(read_law(file), tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_text()) == recorded(release, "simulated_law")
    row = rows(run("residuals", **inputs["fitlaw"], LAW_FILE=file)["OUTPUT"])[0]
    c, size = recorded(release, "simulated_law")["coefficients"], read_law(file).size_range
    low, high = (read_law(file).predict(end, row["dist_km"]) for end in size)
    assert c["size"] > 0
    assert low <= row["i_pred"] <= high


@each_release
@pytest.mark.usefixtures("undrawn")
def test_saved_models_still_run(run, inputs, tmp_path, release):
    import processing
    from qgis.core import QgsProcessingModelAlgorithm

    from macroseis.tests.recipes import destinations

    for file in sorted((release / "models").iterdir()):
        model = QgsProcessingModelAlgorithm()
        assert model.fromFile(str(file))
        assert model.validate() == (True, []), file.name
        outputs = destinations(model, tmp_path / file.stem)
        processing.run(model, {**inputs[model.name()], **outputs})
        assert all(Path(made).stat().st_size for made in outputs.values()), file.name


@each_release
def test_a_saved_project_opens_with_its_layers_styles_and_layout(run, tmp_path, release):
    from qgis.core import QgsProject

    folder, project = shutil.copytree(release, tmp_path / "copy"), QgsProject.instance()
    assert project.read(str(folder / "simulated.qgz"))
    (centre,) = (x for x in project.mapLayers().values() if "simulated_centre" in x.source())
    assert centre.isValid()
    assert centre.labelsEnabled()
    (layout,) = project.layoutManager().layouts()
    assert centre in layout.itemById("map").layers()
    name = run("printlayout", LAYERS=[centre], DPI=30)["LAYOUT"]
    notes = project.layoutManager().layoutByName(name).itemById("notes").text()
    assert "Le Goff" in notes
    assert "Simulated" in notes

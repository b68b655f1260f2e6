from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

from macroseis.processing.base import Algorithm
from macroseis.processing.runner import create
from macroseis.tests.layers import Log, opened
from macroseis.tests.recipes import destinations, recipes

pytestmark = pytest.mark.usefixtures("unprinted")

# What users' scripts and models rely on. A name may be added here, and never taken away.
POINTS = "POINTS INTENSITY_FIELD EVENT_FIELD MIN_INTENSITY"
EVENTS = "EVENTS EVENTS_ID_FIELD EVENTS_SIZE_FIELD EVENTS_DEPTH_FIELD EPICENTRE SIZE DEPTH_KM"
LAW = "LAW LAW_FILE"
NAMES = {
    "importintensities": "INPUT OUTPUT EVENTS REJECTED",
    "importevents": "INPUT OUTPUT REJECTED",
    "isoseismalradii": "INPUT INTENSITY_FIELD EVENT_FIELD OUTPUT",
    "aggregatewitnesses": f"{POINTS} CELL_KM OUTPUT",
    "convertmagnitudes": "INPUT MAGNITUDE_FIELD TYPE_FIELD OUTPUT",
    "classifytendency": "INPUT I0_FIELD OUTPUT",
    "intensitymap": f"{POINTS} {EVENTS} {LAW} EXTENT CELL_KM LAND_ONLY MASK SURFACE ISOSEISMALS "
    "RADII REPORT",
    "maximumintensity": f"{POINTS} {EVENTS} {LAW} EXTENT CELL_KM LAND_ONLY MASK SURFACE ZONES "
    "REPORTED",
    "placehistory": f"{POINTS} {EVENTS} {LAW} PLACES OUTPUT REPORT",
    "attenuationmap": f"{POINTS} {EVENTS} {LAW} EXTENT CELL_KM LAND_ONLY MASK SURFACE REGIONS "
    "REPORT",
    "tendencyfrompoints": f"{POINTS} EVENTS I0_FIELD OUTPUT",
    "regionalise": "INPUT ZONES OUTPUT",
    "fitradiuslaws": "INPUT I0_FIELD GROUP_FIELD FORM OUTPUT REPORT",
    "residuals": f"{POINTS} {EVENTS} {LAW} OUTPUT",
    "interpolateresiduals": "POINTS VALUE_FIELD BASINS METHOD EXTENT CELL_KM SURFACE BANDS "
    "BASIN_STATS REPORT",
    "residualprofile": "POINTS VALUE_FIELD LINE DEM BASINS OUTPUT REPORT",
    "sitecorrections": "POINTS BASINS OUTPUT",
    "bakunwentworth": f"{POINTS} {LAW} DEPTH_KM WEIGHTING EXTENT CELL_KM RESAMPLES SEED CENTRE "
    "RMS_CONTOURS MI_CONTOURS CONFIDENCE GRID",
    "locate": f"{POINTS} {LAW} DEPTH_KM CENTRE CONFIDENCE REPORT",
    "findearthquakes": "SERVICE EXTENT START END MIN_MAGNITUDE SERVICE_URL OUTPUT",
    "downloadintensities": "SERVICE EVENTS EVENT_ID SERVICE_URL OUTPUT ORIGINS RUPTURES REJECTED",
    "study": "INPUT FOLDER POINTS EVENTS BASINS DEM OUTPUT",
    "updatestudy": "STUDY BASINS LAW",
    "importruptures": "INPUT OUTPUT",
    "sourcebox": f"{POINTS} {EVENTS} {LAW} METHOD BOX REPORT",
    "rankfaults": f"{POINTS} {EVENTS} {LAW} FAULTS NAME_FIELD DIP_FIELD DIP_DIR_FIELD TOP_FIELD "
    "BOTTOM_FIELD OUTPUT RUPTURE REPORT",
    "revisecatalogue": f"{POINTS} {EVENTS} {LAW} INSTRUMENTAL OUTPUT QUAKEML HMTK REPORT",
    "estimatedepth": f"{POINTS} EVENTS LAWS LAW_FILES OUTPUT REPORT",
    "fitlaw": f"{POINTS} {EVENTS} METHOD OUTPUT_LAW REPORT",
    "fitlg": "INPUT OUTPUT OUTPUT_LAW REPORT",
    "validatelaw": f"{POINTS} {EVENTS} {LAW} OUTPUT REPORT",
    "ranklaws": f"{POINTS} {EVENTS} LAWS LAW_FILES OUTPUT REPORT",
    "scenario": f"{EVENTS} {LAW} ISOSEISMALS SURFACE",
    "plotlaws": f"LAWS LAW_FILES SIZES {POINTS} EVENTS RADII OUTPUT REPORT",
    "exportopenquake": f"{LAW} ZONES OUTPUT",
    "printlayout": "LAYERS TITLE OUTPUT PROJECT",
}
every = pytest.mark.parametrize("name", NAMES)


@pytest.fixture(scope="module")
def inputs(qgis, tmp_path_factory):
    return recipes(tmp_path_factory.mktemp("inputs"))[0]


def test_the_list_above_is_complete(qgis):
    found = QgsApplication.processingRegistry().providerById("macroseis").algorithms()
    assert {a.name() for a in found if isinstance(a, Algorithm)} == set(NAMES)


@every
def test_names_help_and_choices(qgis, name):
    algorithm = create(name)
    parameters = algorithm.parameterDefinitions()
    assert set(NAMES[name].split()) <= {p.name() for p in parameters}
    assert len(algorithm.shortHelpString()) > 150
    assert all(p.help() for p in parameters)
    assert all(p.usesStaticStrings() for p in parameters if p.type() == "enum")
    outputs = algorithm.destinationParameterDefinitions()
    assert [bool(p.flags() & p.Flag.FlagOptional) for p in outputs] == [
        k > 0 for k in range(len(outputs))
    ]


@every
def test_five_runs_in_a_row_as_a_background_task(run, inputs, tmp_path, name):
    for attempt in range(5):
        folder = tmp_path / str(attempt)
        outputs = destinations(create(name), folder)
        context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"macroseis:{name}")
        task = QgsProcessingAlgRunnerTask(algorithm, {**inputs[name], **outputs}, context, log)
        task.executed.connect(lambda *done, o=outcome, stop=loop.quit: (o.extend(done), stop()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert outcome[0], log.lines
        assert {key: outcome[1].get(key) for key in outputs} == outputs, log.lines
        assert all(Path(file).exists() for file in outputs.values())
    for file in folder.glob("*.gpkg"):
        assert max(map(len, opened(str(file)).fields().names())) <= 10


@every
@pytest.mark.usefixtures("undrawn")
def test_progress_only_rises_and_cancelling_leaves_nothing(run, inputs, tmp_path, name):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run(name, feedback=log, **inputs[name])
    at_once = list(seen)
    QgsApplication.processEvents()
    assert seen == sorted(at_once)  # none comes late, from another thread
    assert seen[-1] >= 85
    log = Log()
    log.progressChanged.connect(lambda percent: percent >= 50 and log.cancel())
    assert run(name, feedback=log, **inputs[name], **destinations(create(name), tmp_path)) == {}
    assert not [file for file in tmp_path.rglob("*") if file.is_file()]


@pytest.mark.parametrize("name", [name for name in NAMES if name != "updatestudy"])
@pytest.mark.usefixtures("undrawn")
def test_outputs_left_blank_in_batch_mode_are_skipped(run, inputs, tmp_path, name):
    algorithm = create(name)
    first, *rest = algorithm.destinationParameterDefinitions()
    layers = [p.name() for p in rest if p.type() in ("sink", "rasterDestination")]
    blank = {key: QgsProcessingOutputLayerDefinition("") for key in layers}
    wanted = destinations(algorithm, tmp_path)[first.name()]
    found = run(name, **inputs[name], **blank, **{first.name(): wanted})
    assert Path(wanted).exists()
    assert not set(found) & set(blank)

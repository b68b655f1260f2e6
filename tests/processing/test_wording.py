from qgis.core import QgsLayerMetadata

from macroseis.core.base.messages import say
from macroseis.processing.layers.metadata import provenance_in, provenance_of
from macroseis.processing.runner import create
from macroseis.processing.wording import Wording
from macroseis.tests.layers import points

LARGE = say("The grid is too large.", remedy="Raise {CELL_KM}, or use {tool[locate]}.")


def test_a_remedy_names_a_parameter_as_its_reader_knows_it(qgis):
    scenario = create("scenario")
    assert Wording(scenario, labelled=False)(LARGE) == LARGE
    label = scenario.parameterDefinition("CELL_KM").description()
    assert Wording(scenario)(LARGE).endswith(f"Raise ‘{label}’, or use ‘Locate earthquake’.")
    assert Wording(scenario, in_print=True)(LARGE) == "The grid is too large."


def test_a_parameter_that_the_algorithm_lacks_comes_with_one_that_has_it(qgis):
    words = Wording(create("importevents"), labelled=False)
    assert "CELL_KM (an option of 'intensitymap')" in words(LARGE.changed(source="intensitymap"))
    assert "CELL_KM (an option of '" in words(LARGE)


def test_messages_travel_with_a_layer(run):
    felt = points([-4, -4.2, -4], [40, 40, 40.4], intensity=[7, 6, 4])
    warnings = provenance_of(run("locate", POINTS=felt)["CENTRE"]).warnings
    few = next(message for message in warnings if message.kind == "few_points")
    assert (few.figures, few.source) == ({"count": 3}, "locate")


def test_a_layer_of_an_earlier_release_keeps_its_warnings(qgis):
    metadata = QgsLayerMetadata()
    metadata.setKeywords({"macroseis": ["locate", "CENTRE"], "macroseis:warnings": ["Few {x}."]})
    assert provenance_in(metadata).warnings == ["Few {x}."]
    metadata.addKeywords("macroseis:messages", ["[{broken"])
    assert provenance_in(metadata).warnings == ["Few {x}."]

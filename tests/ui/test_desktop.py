from pathlib import Path

import pytest

from macroseis.tests.ui.desktop import drive


def test_a_new_users_first_minutes(plugin_zip, tmp_path):
    errors = drive(Path(__file__).with_name("walkthrough.py"), plugin_zip, tmp_path)
    assert not errors, "\n".join(errors)


@pytest.mark.parametrize("part", ["dialog", "batch", "builder"])
def test_every_way_in_works(plugin_zip, tmp_path, part):
    errors = drive(Path(__file__).with_name("every_way.py"), plugin_zip, tmp_path, part=part)
    assert not errors, "\n".join(errors)


def test_the_tutorials_can_be_followed(plugin_zip, tmp_path, outside):
    errors = drive(Path(__file__).with_name("tutorials.py"), plugin_zip, tmp_path, outside=outside)
    assert not errors, "\n".join(errors)


def test_the_study_dialog_shows_a_file_and_lets_a_column_be_chosen(plugin_zip, tmp_path):
    cases = Path(__file__).parents[1] / "cases" / "files"
    errors = drive(Path(__file__).with_name("preview.py"), plugin_zip, tmp_path, cases=cases)
    assert not errors, "\n".join(errors)


def test_a_study_is_revised_with_one_button(plugin_zip, tmp_path):
    errors = drive(Path(__file__).with_name("revising.py"), plugin_zip, tmp_path)
    assert not errors, "\n".join(errors)


def test_reports_are_placed_and_isoseismals_drawn_in_the_map(plugin_zip, tmp_path):
    errors = drive(Path(__file__).with_name("by_hand.py"), plugin_zip, tmp_path)
    assert not errors, "\n".join(errors)

from pathlib import Path

from macroseis.tests.ui.desktop import drive


def test_a_new_users_first_minutes(plugin_zip, tmp_path):
    errors = drive(Path(__file__).with_name("walkthrough.py"), plugin_zip, tmp_path)
    assert not errors, "\n".join(errors)

import json

import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.laws.catalogue import catalogue
from macroseis.core.laws.lawfile import read_law, write_law

# Users keep such files: every later version must read this one unchanged.
FORMAT_1 = {
    "format": 1,
    "id": "mine",
    "name": "My region",
    "form": "log_linear",
    "coefficients": {"constant": 1, "size": 1.5, "log_d": -3},
    "size": "Mw",
    "distance": "hypocentral",
    "r0_km": 0,
    "scale": "EMS-98",
    "sigma": 0.5,
    "sigma_between": 0.3,
    "sigma_within": 0.4,
    "size_range": [4, 7],
    "distance_range": [0, 300],
    "citation": "",
    "notes": "",
    "fit": {"events": 12},
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_format_1_opens_whole(tmp_path, encoding):
    (tmp_path / "in.json").write_text(json.dumps(FORMAT_1), encoding=encoding)
    law = read_law(tmp_path / "in.json")
    assert law.predict(6, 0, 10) == pytest.approx(7)
    write_law(law, tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text()) == FORMAT_1


@pytest.mark.parametrize("law", catalogue().values(), ids=lambda law: law.id)
def test_built_in_laws_survive_saving(tmp_path, law):
    write_law(law, tmp_path / "law.json")
    assert read_law(tmp_path / "law.json") == law
    assert law.citation


@pytest.mark.parametrize(
    "change, message",
    [
        ({"format": 2}, "Update Macroseis"),
        ({"form": "__import__('os')"}, "Use one of"),
        ({"coefficients": {"constant": 1}}, "lack size"),
        ({"coefficients": {"constant": "1+1", "size": 1}}, "Write a number"),
        ({"coefficients": {"constant": 1, "size": -1}}, "does not rise"),
        ({"sigma": -1}, "must be positive"),
        ({"sigmaa": 1}, "unknown keys sigmaa"),
        ({"size_range": [7, 4]}, "lowest, highest"),
    ],
)
def test_a_bad_file_is_named_with_its_remedy(tmp_path, change, message):
    (tmp_path / "bad.json").write_text(json.dumps({**FORMAT_1, **change}))
    with pytest.raises(InputError, match=f"bad.json.*{message}"):
        read_law(tmp_path / "bad.json")

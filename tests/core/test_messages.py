import copy
import json
import pickle

import numpy as np
import pytest

from macroseis.core.base.errors import InputError
from macroseis.core.base.messages import (
    Reader,
    from_record,
    listing,
    merged,
    message_of,
    say,
    to_record,
)


class Print(Reader):
    in_print = True


def few(count):
    return say("Only {n} points.", several="{count} earthquakes have few points.", n=count)


def test_a_message_is_a_string_that_keeps_its_parts():
    found = say("{n:,} cells.", kind="large", remedy="Raise {CELL_KM}.", n=np.int64(12000))
    assert found == "12,000 cells. Raise CELL_KM."
    assert (found.kind, found.figures) == ("large", {"n": 12000})
    assert Print()(found) == "12,000 cells."
    for twin in (copy.deepcopy(found), pickle.loads(pickle.dumps(found))):
        assert (twin, twin.kind) == (found, "large")


def test_a_users_text_is_never_a_template():
    assert say("At {place}.", place="{CELL_KM} {0.__class__}") == "At {CELL_KM} {0.__class__}."


def test_an_error_carries_its_message_into_another():
    inner = InputError(say("It is empty.", remedy="Name one in {SHEET}."))
    outer = say("Cannot import {path}. {error}", path="a.xlsx", error=inner)
    assert outer == "Cannot import a.xlsx. It is empty. Name one in SHEET."
    assert outer.figures["error"] is message_of(inner)


def test_like_messages_merge_by_kind_and_print_without_their_subjects():
    (found,) = merged({"a": [few(3)], "b": [few(4)]}, "earthquakes")
    assert found.subjects == ("a", "b")
    assert "a, b" in found
    assert Print()(found) == "2 earthquakes have few points."
    assert len(merged({"a": ["Only 3 points."], "b": ["Only 4 points."]}, "earthquakes")) == 2


def test_a_record_gives_the_message_back():
    (found,) = merged({"a": [few(3)], "b": [few(4)]}, "earthquakes")
    nested = say("{first} Rows {rows}.", first=found, rows=listing(range(20)), remedy="See {LAW}.")
    back = from_record(json.loads(json.dumps(to_record(nested))))
    assert (back, Print()(back)) == (nested, Print()(nested))


@pytest.mark.parametrize("template", ["{x.__class__}", "{x:999999999}", "{", "{0}"])
def test_an_edited_record_is_refused(template):
    with pytest.raises(ValueError):
        from_record({"template": template, "figures": {"x": 1}})

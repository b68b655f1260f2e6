import math
import random

import pytest

from macroseis.core.base.values import event_key, parse_number
from macroseis.core.felt.intensity import ROMAN, parse_intensity


@pytest.mark.parametrize(
    "text, value",
    [
        *((7, 7), ("7", 7), ("7,5", 7.5), ("vii", 7), ("VII-VIII", 7.5), ("7-8", 7.5)),
        *(("VII – VIII", 7.5), ("3.9", 3.9), ("Х", 10), ("Ш", 3), ("Vll", 7), ("VI (MSK)", 6)),
    ],
)
def test_degrees(text, value):
    assert parse_intensity(text) == (value, "degree")


@pytest.mark.parametrize(
    "text",
    ["F", "NF", "HF", "SD", "D", "HD", None, "", "null", 0, -1, -999, "XIII", 13, ">VI", "3-9"],
)
def test_codes_are_never_degrees(text):
    value, kind = parse_intensity(text)
    assert math.isnan(value)
    assert kind != "degree"


def test_any_spelling_of_a_range_is_its_midpoint():
    rng = random.Random(1)
    for _ in range(2000):
        low = rng.randint(1, 11)
        write = rng.choice([str, lambda k: ROMAN[k - 1], lambda k: ROMAN[k - 1].lower()])
        pad = rng.choice(["", " ", "\xa0"])
        text = f"{pad}{write(low)}{pad}{rng.choice('-‐–—−/')}{pad}{write(low + 1)}{pad}"
        assert parse_intensity(text).value == low + 0.5, text


def test_any_text_gives_a_degree_on_the_scale_or_none():
    rng = random.Random(2)
    for _ in range(5000):
        text = "".join(rng.choices("IVXivxlF0179-–.,/ ()+e?²Ⅶ", k=rng.randint(0, 7)))
        value, kind = parse_intensity(text)
        assert 1 <= value <= 12 if kind == "degree" else math.isnan(value), text


def test_a_blank_is_never_zero():
    assert all(math.isnan(parse_number(value)) for value in (None, "", " ", "NULL", "inf", True))


def test_ids_match_across_types_and_keep_what_tells_them_apart():
    assert event_key(640001.0) == event_key("640001.0") == event_key(640001)
    assert len({event_key(key) for key in ("007", "7", "7.5", "7a")}) == 4

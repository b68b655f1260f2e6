import math
import random

import pytest

from macroseis.core.felt.intensity import ROMAN, parse_intensity

PREFIXES = [
    "",
    "Intensity: ",
    "Grado ",
    "I=",
    "MM",
    "MMI ",
    "EMS-98 ",
    "Intensité ",
    "at least ",
    "M",
    "No. ",
]
LABELS = [
    *(
        "",
        " - Slightly damaging",
        " (largely observed)",
        " Weak",
        ": forte",
        " Sehr stark",
        " сильное",
    ),
    *(" or more", "-Aug", " de mayo", " km", " (V in town)", " - 3 houses", "+", " and VIII"),
]


def test_a_dressed_degree_is_the_same_or_refused():
    rng, read = random.Random(0), 0
    for _ in range(3000):
        degree = rng.randint(1, 12)
        written, value = rng.choice([(str(degree), degree), (ROMAN[degree - 1], degree)])
        if degree < 12 and rng.random() < 0.3:
            written, value = f"{ROMAN[degree - 1]}-{ROMAN[degree]}", degree + 0.5
        text = rng.choice(PREFIXES) + written + rng.choice(LABELS)
        if text.startswith(("MMI-", "MMI -")):  # MM and I have made another prefix
            continue
        found = parse_intensity(text).value
        assert found == value or math.isnan(found), (text, found)
        read += found == value
    assert read > 900


@pytest.mark.parametrize(
    "text", ["7-Aug", "7 de agosto", "VI or more", "I felt it", "5 lower", "6 km", "at least VI"]
)
def test_a_label_that_changes_the_meaning_gives_no_degree(text):
    assert math.isnan(parse_intensity(text).value)

import random

import pytest

from macroseis.core.readers.coordinates import parse_coordinate


def test_any_spelling_of_degrees_minutes_and_seconds():
    rng = random.Random(0)
    for _ in range(3000):
        axis, letters = rng.choice([("lat", "NS"), ("lon", "EW"), ("lon", "EO")])
        d, m, s, negative = (
            rng.randrange(89),
            rng.randrange(60),
            rng.randrange(599) / 10,
            rng.randrange(2),
        )
        value = d + m / 60 + s / 3600
        body = rng.choice(
            [
                f"{d}°{m}'{s}\"",
                f"{d}º {m}′ {s}″",
                f"{d}:{m}:{s}",
                f"{d} {m + s / 60:.6f}",
                f"{value:.8f}",
            ]
        ).replace(".", rng.choice(".,"))
        letter = rng.choice([str.upper, str.lower])(letters[negative])
        text = rng.choice([f"{body}{letter}", f"{letter} {body}", f"{'−' * negative}{body}"])
        assert parse_coordinate(text, axis) == pytest.approx(value * (-1) ** negative, abs=1e-7), (
            text
        )


def test_any_text_is_on_the_earth_or_refused():
    rng = random.Random(1)
    for _ in range(5000):
        text = "".join(rng.choices("0159.,-+°' NSEWOe²", k=rng.randint(0, 8)))
        try:
            assert abs(parse_coordinate(text, "lat")) <= 90, text
        except ValueError as error:
            assert "latitude" in str(error), text


@pytest.mark.parametrize("text", ["", "38°75'N", "8°30'W", "-38 N", "91"])
def test_an_impossible_latitude_is_refused(text):
    with pytest.raises(ValueError, match="latitude"):
        parse_coordinate(text, "lat")


def test_west_positive_leaves_lettered_values_alone():
    assert [parse_coordinate(text, "lon", flip=True) for text in ("8", "8 W", "8 E")] == [-8, -8, 8]

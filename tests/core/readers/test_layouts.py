"""Seeded tables in historians' layouts, alone and in folders and ZIPs, against the clean table."""

import random
import zipfile
from collections import Counter

import pytest

from macroseis.core.readers.collection import read_many

POSITIONS = {
    "lon;lat": lambda lon, lat: f"{lon};{lat}",
    "WKT": lambda lon, lat: f"POINT ({lon} {lat})",
    "Coordenadas": lambda lon, lat: f"{lat}, {lon}",
    "Longitud (Madrid);Latitud": lambda lon, lat: f"{lon + 3.687375:.6f};{lat}",
    "Lon (deg.min);Lat (deg.min)": lambda *at: ";".join(
        f"{int(x)}.{round(abs(x) % 1 * 60):02}" for x in at
    ),
}


def catalogue(rng):
    def report(k):
        lon, lat = rng.randrange(-180, -120) / 20, rng.randrange(740, 800) / 20
        return f"Vila {k}", lon, lat, rng.randrange(6, 17) / 2

    return [
        (f"{1801 + 7 * k}-03-{10 + k}", -8 + k / 10, list(map(report, range(rng.randint(4, 9)))))
        for k in range(rng.randint(2, 4))
    ]


def written(rng, events):
    """A table's text, and the count of its rows under the header."""
    position, layout = rng.choice(list(POSITIONS)), rng.choice(["names", "first", "titles", "typo"])
    first = {"titles": "", "typo": "Sismo;Data;epi_lon;epi_lat;"}.get(layout, "Sismo;Data;")
    position, lines = "lon;lat" if layout == "typo" else position, []
    for date, lon, reports in events:
        lines += [f"Sismo de {date}"] * (layout == "titles")
        odd = rng.randrange(len(reports))
        for k, (place, x, y, degree) in enumerate(reports):
            start = {"titles": "", "typo": f"Vale;{date};{lon + 0.4 * (k == odd):.2f};39;"}
            start["first"] = ";;" if k else f"Vale;{date};"
            own = start.get(layout, f"Vale;{date};")
            lines.append(f"{own}{place};{POSITIONS[position](x, y)};{degree}")
        if rng.random() < 0.3:
            lines.append(lines[-1].rpartition(";")[0] + ";illegible")
    units = [";" * (first.count(";") + 1) + "(graus)"] * (rng.random() < 0.3)
    return "\n".join([f"{first}Local;{position};Intensidade", *units, *lines]), len(lines)


@pytest.mark.parametrize("seed", range(60))
def test_the_books_balance_and_the_earthquakes_are_the_clean_tables(tmp_path, seed):
    rng = random.Random(seed)
    events = catalogue(rng)
    text, count = written(rng, events)
    (tmp_path / "in").mkdir()
    (tmp_path / "in/table.csv").write_text(text)
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("data/table.csv", text)
    found = read_many([tmp_path / rng.choice(["in/table.csv", "in", "in.zip"])])
    assert len(found) + len(found.rejected) == count
    clean = [report for _, _, reports in events for report in reports]
    assert list(Counter(found.fields["event_id"]).values()) == [len(e[2]) for e in events]
    assert found.fields["intensity"] == [report[3] for report in clean]
    assert found.lon == pytest.approx([report[1] for report in clean], abs=1e-5)
    assert found.lat == pytest.approx([report[2] for report in clean], abs=1e-5)

"""No parameter of a study is ignored: another value changes what it makes, or is refused."""

import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from macroseis.core.base.files import RESOURCES
from macroseis.processing.runner import create
from macroseis.tests.layers import box, layer, points, run_algorithm

FELT = Path(__file__).parent.parent / "cases" / "files" / "felt_with_origin.csv"
DRAWN = ("NOTE", "LANGUAGE", "WIDTH", "CAPTIONED", "COAST", "FAULTS", "TOWNS", "HILLSHADE")
OF_NAMES = "GAZETTEER", "REGION_COLUMN"  # which bear on rows with no coordinates
NAMES = (
    "place,where,intensity\nToledo,Toledo,7\nTalavera de la Reina,Toledo,6\nOurs,Toledo,6\n"
    "Aranjuez,Madrid,5\nTorrent,Girona,3\nMieres,Girona,3\n"
)
_LINE = "LINESTRING(-4.2 39.9, -3.8 40.1)"


def others(folder):
    file = str(folder / "heights.tif")
    heights = gdal.GetDriverByName("GTiff").Create(file, 40, 40, 1, gdal.GDT_Int16)
    heights.SetGeoTransform((-8, 0.2, 0, 44, 0, -0.2))
    heights.SetProjection("EPSG:4326")
    values = np.add.outer(np.arange(40) // 20, np.arange(40) // 10).astype("int16") * 300 + 1
    heights.WriteRaster(0, 0, 40, 40, values.tobytes())
    del heights
    area = layer("Polygon", [box(-4.3, 39.7, -3.5, 40.3)], name=["a"])
    return {
        "FOLDER": str(FELT.parent),
        **dict.fromkeys(("DEM", "COVARIATE", "HILLSHADE", "UNITS"), file),
        **dict.fromkeys(("BASINS", "COAST"), area),
        **dict.fromkeys(("FAULTS", "RUPTURES"), layer("LineString", [_LINE])),
        **dict.fromkeys(("POINTS", "TOWNS"), points([-4.1], [40.2], name=["Ours"])),
        **dict.fromkeys(("NAME_FIELD", "UNIT_FIELD", "REFERENCE", "SHEET", "NOTE"), "name"),
        **dict.fromkeys(("INTENSITY_COLUMN", "INTENSITY_FIELD", "NRESP_FIELD"), "revised"),
        **dict.fromkeys(("PLACE_COLUMN", "MAGNITUDE_COLUMN", "DEPTH_COLUMN"), "revised"),
        **dict.fromkeys(("I0_COLUMN", "EVENT_COLUMN", "EVENT_FIELD", "SURVEY_FIELD"), "revised"),
        **dict.fromkeys(("EVENTS_SIZE_FIELD", "EVENTS_ID_FIELD", "EVENTS_DEPTH_FIELD"), "other"),
        "EVENTS": points([-4.3], [40.1], magnitude=[6.1]),
        "GAZETTEER": points([-4.1], [40.2], name=["Ours"]),
        "REGION_COLUMN": "where",
        "SIZE_PRIOR": "none",
        "EDGE_KM": 5,
        "LANGUAGE": "es",
        "LON_COLUMN": "epi_lon",
        "LAT_COLUMN": "epi_lat",
        "CRS": "EPSG:4230",
        "WEST_POSITIVE": True,
        "ENCODING": "utf-16",
        "EVENT_ID": "ours",
        "DECIMAL_CODES": "codes",
        "MIN_INTENSITY": 5,
        "EPICENTRE": "-4.2,40.1 [EPSG:4326]",
        "SIZE": 6.5,
        "DEPTH_KM": 25,
        "LAW": "allen_2012",
        "LAW_FILE": str(RESOURCES / "laws" / "bakun_2006.json"),
        "COLOURS": "shakemap",
        "WIDTH": "one_column",
        "CAPTIONED": False,
        "REMOVE_TREND": False,
    }


class ChangedError(Exception):
    pass


def tables(package):
    with closing(sqlite3.connect(package)) as base:
        names = base.execute("SELECT table_name FROM gpkg_contents WHERE data_type = 'features'")
        return {name: base.execute(f'SELECT * FROM "{name}"').fetchall() for (name,) in list(names)}


def made(folder, drawn, usual=None, text="", **values):
    """The first figure, or the tables after each step. To save time, it stops at a change."""
    from macroseis.processing.study import figures, steps

    found, real = [], steps.Steps.run

    def step(self, title, *rest, **given):
        if drawn and "isoseismals" in self.made:
            return False
        worked = real(self, title, *rest, **given)
        if not drawn:
            found.append(tables(self.package))
            if usual and found != usual[: len(found)]:
                raise ChangedError
        return worked

    folder.mkdir()
    (file := folder / "felt.csv").write_text(
        text or FELT.read_text() + "Q,40.3,-4.4,3.9,5,40.0,-4.0,5.8\n"
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(figures, "FIGURES", figures.FIGURES[:drawn])
        patch.setattr(steps.Job, "wants_report", lambda job: False)
        patch.setattr(steps.Steps, "run", step)
        try:
            run_algorithm("study", INPUT=file, OUTPUT=folder / "study", **values)
        except QgsProcessingException as error:
            if "ChangedError" not in str(error):
                raise
    return (folder / "study" / "figures" / "isoseismals.png").read_bytes() if drawn else found


def test_each_optional_parameter_changes_the_result_or_is_refused(run, tmp_path):
    values = others(tmp_path)
    study = create("study")
    names = {each.name() for each in study.parameterDefinitions()} - {"INPUT", "OUTPUT"}
    assert names == set(values)
    usual = [made(tmp_path / f"usual{drawn}", drawn) for drawn in (0, 1)]
    assert usual == [made(tmp_path / f"again{drawn}", drawn) for drawn in (0, 1)]
    named = made(tmp_path / "names", 0, text=NAMES)
    ignored = [
        name
        for name in OF_NAMES
        if made(tmp_path / name, 0, named, NAMES, **{name: values.pop(name)}) == named
    ]
    for name, value in values.items():
        drawn = int(name in (*DRAWN, "COLOURS"))
        try:
            if made(tmp_path / name, drawn, usual[drawn], **{name: value}) == usual[drawn]:
                ignored.append(name)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), name
    assert ignored == []

"""Run by the engine's own Python: checks both exports, and records its values for the tests."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np

JOB = """[general]
calculation_mode = classical
sites = -8.5 39.0
rupture_mesh_spacing = 5
width_of_mfd_bin = 0.5
reference_vs30_type = measured
reference_vs30_value = 760
source_model_file = source.xml
gsim_logic_tree_file = gmpe_logic_tree.xml
investigation_time = 50
intensity_measure_types_and_levels = {"MMI": [4.5, 5.5, 6.5, 7.5]}
truncation_level = 3
maximum_distance = 300
"""
SOURCE = """<nrml xmlns="http://openquake.org/xmlns/nrml/0.4" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="simulated"><pointSource id="1" name="simulated" tectonicRegion="{}">
<pointGeometry><gml:Point><gml:pos>-8.8 38.9</gml:pos></gml:Point>
<upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>20</lowerSeismoDepth></pointGeometry>
<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1</ruptAspectRatio>
<truncGutenbergRichterMFD aValue="3" bValue="1" minMag="5" maxMag="7"/>
<nodalPlaneDist><nodalPlane probability="1" strike="0" dip="90" rake="0"/></nodalPlaneDist>
<hypoDepthDist><hypoDepth probability="1" depth="10"/></hypoDepthDist>
</pointSource></sourceModel></nrml>"""


def of_law(folder):
    """As the engine gives them, through the exported logic tree."""
    from openquake.hazardlib.contexts import simple_cmaker
    from openquake.hazardlib.gsim_lt import GsimLogicTree

    gsims = next(iter(GsimLogicTree(str(folder / "gmpe_logic_tree.xml")).values.values()))
    maker, found = simple_cmaker(gsims, ["MMI"]), []
    for magnitude in (5.0, 6.5):
        rows, km = maker.new_ctx(3), np.array([3.0, 30, 150])
        rows.mag, rows.hypo_depth, rows.rhypo = magnitude, 12, np.hypot(km, 12)
        rows.repi = rows.rrup = rows.rjb = km
        found.append(maker.get_mean_stds([rows])[:2, 0, 0].round(5).tolist())
    return found


def at_sites(file, sites):
    from openquake.hazardlib.shakemap.maps import get_sitecol_shakemap
    from openquake.hazardlib.site import SiteCollection

    places = SiteCollection.from_points(*sites[:, :2].T, req_site_params=["vs30"])
    grid = {"kind": "usgs_xml", "grid_url": str(file)}
    return get_sitecol_shakemap(grid, ["MMI"], places, 5)[1]["val"]["MMI"]


def hazard(folder):
    region = json.loads((folder / "regions.geojson").read_text())["features"][0]["properties"]
    (folder / "job.ini").write_text(JOB)
    (folder / "source.xml").write_text(SOURCE.format(region["trt"]))
    for words in (["job.ini"], ["engine", "--export-outputs", "1", "curves"]):
        subprocess.run([sys.executable, "run.py", *words], cwd=folder, check=True)
    assert list((folder / "curves").glob("hazard_curve*"))


def in_mapio(file):
    from mapio.shake import ShakeGrid

    grid = ShakeGrid.load(str(file), adjust="res")
    assert 1 < grid.getEventDict()["magnitude"] < 10
    return grid.getLayer("mmi")


def parts_of_sigma(folder):
    from openquake.hazardlib.contexts import simple_cmaker

    law = json.loads((folder / "macroseis_america_west.json").read_text())
    gsim = sys.modules["macroseis_gsim"].MacroseisLaw(law="macroseis_america_west.json")
    maker = simple_cmaker([gsim], ["MMI"])
    rows = maker.new_ctx(1)
    rows.mag = 6
    rows.hypo_depth = rows.rhypo = rows.repi = rows.rrup = rows.rjb = 10
    _, total, between, within = maker.get_mean_stds([rows])[:, 0, 0, 0]
    expected = law["sigma_between"], total
    np.testing.assert_allclose([between, np.hypot(between, within)], expected, atol=0.001)


def main(folder):
    expected, recorded = json.loads((folder / "expected.json").read_text()), {}
    for name in expected["laws"]:  # the class finds its laws beside itself
        shutil.copy(folder / name / f"{name}.json", folder / "zones")
    sys.path.insert(0, str(folder / "zones"))
    __import__("macroseis_gsim")
    for name, ours in expected["laws"].items():
        recorded[name] = of_law(folder / name)
        np.testing.assert_allclose(recorded[name], ours, atol=0.001, err_msg=name)
    for name, sites in expected["maps"].items():
        found = at_sites(folder / f"{name}.xml", np.array(sites))
        np.testing.assert_allclose(found, np.array(sites)[:, 2], atol=0.1, err_msg=name)
        layer = in_mapio(folder / f"{name}.xml")
        found = [float(layer.getValue(lat, lon)) for lon, lat, _ in sites]
        np.testing.assert_allclose(found, np.array(sites)[:, 2], atol=0.1, err_msg=name)
    shutil.copy(folder / "parts" / "macroseis_america_west.json", folder / "zones")
    parts_of_sigma(folder / "zones")
    hazard(folder / "zones")
    Path(__file__).with_name("recorded.json").write_text(json.dumps(recorded) + "\n")
    print(f"The engine agrees on {len(recorded)} laws and both maps, and runs the regions.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

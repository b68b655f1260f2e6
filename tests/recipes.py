"""Working parameters, on small files, for every algorithm and model."""

from functools import cache

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from macroseis.core.geometry.geodesy import destination
from macroseis.core.geometry.polygons import disc
from macroseis.tests import simulate
from macroseis.tests.layers import EXAMPLE, layer, run_algorithm, table
from macroseis.tests.server import Server

ORIGIN = {"EPICENTRE": "-8.8,38.9 [EPSG:4326]", "SIZE": 6}
BENAVENTE, BASINS = (
    str(EXAMPLE / "benavente_simulated.csv"),
    str(EXAMPLE / "basins_schematic.geojson"),
)


@cache
def server():
    return Server()


def recipes(folder):
    """The inputs of each algorithm, and of each model. All the data are simulated or shipped."""

    def saved(name, source):
        path, options = str(folder / f"{name}.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(
            source, path, QgsCoordinateTransformContext(), options
        )
        return path

    def made(name, algorithm, **values):
        return run_algorithm(algorithm, OUTPUT=folder / f"{name}.gpkg", **values)["OUTPUT"]

    rng = np.random.default_rng(0)
    paths, s = simulate.catalogue(rng, 6, 30), simulate.spectra(rng, 6)
    lon, lat = destination(-8, 39, np.tile(np.arange(30) * 12, 6), paths.distance_km)
    lines = map("{},{},{},{:.1f}".format, paths.event, lon, lat, paths.intensity.clip(2, 12))
    (folder / "many.csv").write_text("\n".join(["event,lon,lat,intensity", *lines]))
    lines = (f"{k},-8,39,{size},mb" for k, size in enumerate(paths.size[::30]))
    (folder / "events.csv").write_text("\n".join(["event,lon,lat,mag,magtype", *lines]))
    (folder / "fault.txt").write_text("-8.9 38.8 1\n-8.7 39 1\n-8.65 38.98 12\n-8.85 38.78 12\n")
    (folder / "few.csv").write_text("lon,lat,intensity\n-4,40,7\n-4.2,40,6\n-4,40.4,4\n")
    (folder / "one").mkdir()
    (folder / "one" / "many.csv").write_text((folder / "many.csv").read_text())
    files = {"INPUT": str(folder / "many.csv"), "EVENTS": str(folder / "events.csv")}
    many = {
        "POINTS": made("many", "importintensities", INPUT=files["INPUT"]),
        "EVENTS": made("events", "importevents", INPUT=files["EVENTS"]),
    }
    felt = made("felt", "importintensities", INPUT=BENAVENTE)
    radii = made("radii", "importevents", INPUT=EXAMPLE / "isoseismal_radii.csv")
    classified = made("classified", "classifytendency", INPUT=radii)
    values = {"POINTS": made("values", "residuals", POINTS=felt, **ORIGIN), "BASINS": BASINS}
    discs = [disc(k / 2 - 8, 39, km * (1 + k / 3)).wkt for k in range(12) for km in (8, 20)]
    isoseismals = layer(
        "Polygon", discs, intensity=[7, 5] * 12, event_id=np.repeat(np.arange(12), 2)
    )
    section = {
        "LINE": saved("line", layer("LineString", ["LINESTRING(-9.3 38.9,-7.5 39)"])),
        "DEM": run_algorithm("scenario", SURFACE=folder / "dem.tif", CELL_KM=5, **ORIGIN)[
            "SURFACE"
        ],
    }
    columns = {
        "event_id": s.event,
        "magnitude": s.magnitude,
        "dist_km": s.km,
        "frequency": s.frequency,
    }
    algorithms = {
        "study": {"INPUT": str(folder / "few.csv")},
        "importintensities": {"INPUT": BENAVENTE},
        "findearthquakes": {"SERVICE": "emsc", "SERVICE_URL": server().url},
        "downloadintensities": {"EVENT_ID": "simulated", "SERVICE_URL": server().url},
        "importevents": {"INPUT": files["EVENTS"]},
        "isoseismalradii": {
            "INPUT": saved("isoseismals", isoseismals),
            "INTENSITY_FIELD": "intensity",
        },
        "aggregatewitnesses": {"POINTS": felt, "CELL_KM": 20},
        "convertmagnitudes": {"INPUT": many["EVENTS"]},
        "classifytendency": {"INPUT": radii},
        "intensitymap": {"POINTS": felt, **ORIGIN, "CELL_KM": 5},
        "maximumintensity": {**many, "CELL_KM": 10},
        "tendencyfrompoints": many,
        "attenuationmap": {**many, "CELL_KM": 20},
        "placehistory": many,
        "regionalise": {"INPUT": classified, "CELL_KM": 20},
        "fitradiuslaws": {"INPUT": classified, "GROUP_FIELD": None},
        "residuals": {"POINTS": felt, "EPICENTRE": "-58000,-85000 [EPSG:3763]", "SIZE": 6},
        "interpolateresiduals": {**values, "CELL_KM": 4},
        "residualprofile": {**values, **section},
        "sitecorrections": {"POINTS": made("all", "residuals", **many), "BASINS": BASINS},
        "bakunwentworth": {"POINTS": felt, "CELL_KM": 4},
        "locate": {"POINTS": felt},
        "importruptures": {"INPUT": str(folder / "fault.txt"), "ORDER": "lon_lat"},
        "sourcebox": {"POINTS": felt, **ORIGIN},
        "rankfaults": {
            "POINTS": felt,
            "FAULTS": saved("faults", layer("LineString", ["LINESTRING(-8.9 38.8, -8.7 39)"])),
        },
        "revisecatalogue": many,
        "estimatedepth": many,
        "fitlaw": many,
        "fitlg": {"INPUT": saved("spectra", table(**columns, amplitude=s.amplitude))},
        "validatelaw": many,
        "ranklaws": {**many, "LAWS": ["allen_2012", "le_goff_2014"]},
        "scenario": {**ORIGIN, "THRESHOLD": 7, "CELL_KM": 10},
        "plotlaws": {**many, "LAWS": ["allen_2012"]},
        "exportopenquake": {"LAW": "le_goff_2014"},
        "printlayout": {"LAYERS": [felt], "DPI": 40},
    }
    run_algorithm("study", **algorithms["study"], OUTPUT=folder / "to_update")
    algorithms["updatestudy"] = {"STUDY": str(folder / "to_update")}
    models = {
        "Map of attenuation tendencies": {"INPUT": str(EXAMPLE / "isoseismal_radii.csv")},
        "Map of residuals on basins": {"INPUT": BENAVENTE, "BASINS": BASINS},
        "Map of rms[MI] contours": {"INPUT": BENAVENTE},
        "Isoseismals to regions": {**algorithms["isoseismalradii"], "EVENT_FIELD": "event_id"},
        "Folder to tendencies and regions": {"FOLDER": str(folder / "one"), "ZONES": BASINS},
        "File to basins and profile": {"INPUT": BENAVENTE, "BASINS": BASINS, **ORIGIN, **section},
        "File to location and residuals": {"INPUT": BENAVENTE},
        "Catalogue to validated law": files,
    }
    return algorithms, models


def destinations(algorithm, folder):
    """A file in the folder for every output."""
    return {
        p.name(): str(folder / f"{k}.{p.defaultFileExtension()}".rstrip("."))
        for k, p in enumerate(algorithm.destinationParameterDefinitions())
    }

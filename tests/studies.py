"""Working on a study as its user does."""

from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsGeometry, QgsPrintLayout, QgsProject
from qgis.PyQt.QtGui import QColor, QImage

from macroseis.processing.compat import make_field
from macroseis.processing.study.looks import figure_of
from macroseis.tests.layers import opened, run_algorithm
from macroseis.tests.recipes import BENAVENTE


def blank(layout, dpi, *paths):
    """In place of a layout's export."""
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    image.fill(0)
    for path in paths:
        image.save(str(path), "PNG")
    yield


def pixels(file, colour):
    image = QImage(str(file)).convertToFormat(QImage.Format.Format_RGB32)
    return (
        image.constBits()
        .asstring(image.sizeInBytes())
        .count(bytes(QColor(colour).getRgb()[2::-1]) + b"\xff")
    )


def reports_in(project):
    return next(x for x in project.mapLayers().values() if "layername=points" in x.source())


def layout_of(project, stem):
    return next(x for x in project.layoutManager().printLayouts() if figure_of(x) == stem)


def recolour(layer, colour):
    renderer = layer.renderer()
    for k, category in enumerate(renderer.categories()):
        symbol = category.symbol().clone()
        symbol.setColor(QColor(colour))
        renderer.updateCategorySymbol(k, symbol)


def own(folder, name):
    return opened(f"{folder}/study.gpkg|layername={name}", name)


def edit(folder, name, key, /, **values):
    edited = own(folder, name)
    changes = {edited.fields().lookupField(field): value for field, value in values.items()}
    assert edited.dataProvider().changeAttributeValues({key: changes})


def move(folder, name, key, wkt):
    assert own(folder, name).dataProvider().changeGeometryValues({key: QgsGeometry.fromWkt(wkt)})


@contextmanager
def project_of(folder, save=True):
    project = QgsProject()
    assert project.read(str(folder / "study.qgz"))
    try:
        yield project
        assert not save or project.write()
    finally:
        project.clear()


def new_layout(project, name, has_page=True):
    layout = QgsPrintLayout(project)
    if has_page:
        layout.initializeDefaults()
    layout.setName(name)
    project.layoutManager().addLayout(layout)


def caption(folder, stem):
    return (folder / "figures" / f"{stem}.txt").read_text("utf-8")


def simulated_study(folder, count=60, **given):
    """Of the first reports of the example."""
    lines = Path(BENAVENTE).read_text().splitlines()[: count + 1]
    (folder / "felt.csv").write_text("\n".join(lines))
    run_algorithm("study", INPUT=folder / "felt.csv", OUTPUT=folder / "study", **given)
    return folder / "study"


def add_field(folder, name, field):
    edited = own(folder, name)
    assert edited.dataProvider().addAttributes([make_field(field, str)])

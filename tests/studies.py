"""Working on a study as its user does."""

from qgis.PyQt.QtGui import QColor, QImage

from macroseis.processing.study.looks import figure_of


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

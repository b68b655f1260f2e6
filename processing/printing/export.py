"""A layout as a file."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsLayoutExporter, QgsPrintLayout
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ...core.base.files import replacing
from ..threads import spare_thread

FORMATS = (".pdf", ".svg", ".png", ".tif", ".tiff")
FILTER = "PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg);;TIFF files (*.tif *.tiff)"
_QUICK = 65  # Qt's "quality" of a PNG, which only sets how hard it is packed


class ExportError(OSError):
    """QGIS does not say whether the layout or the disk is at fault."""


def export(layout: QgsPrintLayout, dpi: float, *paths: Path) -> None:
    """Write each file in one of ``FORMATS``, by its name's ending."""
    for _ in exporting(layout, dpi, *paths):
        pass


def exporting(layout: QgsPrintLayout, dpi: float, *paths: Path) -> Iterator[None]:
    """The same, with a pause after each drawing."""
    exporter, packing = QgsLayoutExporter(layout), []
    drawings = [path for path in paths if path.suffix.lower() in (".pdf", ".svg")]
    with ThreadPoolExecutor(1) as packer:  # an image is packed while the vectors are drawn
        for path in (path for path in paths if path not in drawings):
            with spare_thread():
                # exportToImage would try to georeference the image, and log a GDAL error.
                image = exporter.renderPageToImage(0, QSize(), dpi)
                rgb = image.convertToFormat(QImage.Format.Format_RGB888)
            packing.append(packer.submit(_pixels, rgb, path, dpi))
            yield
        for path in drawings:
            with spare_thread():
                _vectors(exporter, path, dpi)
            yield
    for each in packing:
        each.result()


def _vectors(exporter: QgsLayoutExporter, path: Path, dpi: float) -> None:
    is_pdf = path.suffix.lower() == ".pdf"
    settings = exporter.PdfExportSettings() if is_pdf else exporter.SvgExportSettings()
    settings.dpi, settings.forceVectorOutput = dpi, True
    if is_pdf:
        settings.appendGeoreference = False
    write = exporter.exportToPdf if is_pdf else exporter.exportToSvg
    with replacing(path) as scratch:
        if write(str(scratch), settings) != exporter.ExportResult.Success:
            raise ExportError(f"QGIS could not export {path}")


def _pixels(rgb: QImage, path: Path, dpi: float) -> None:
    is_png = path.suffix.lower() == ".png"
    with replacing(path) as scratch:
        if not (rgb.save(str(scratch), "PNG", _QUICK) if is_png else _tiff(rgb, scratch, dpi)):
            raise ExportError(f"QGIS could not export {path}")


def _tiff(rgb: QImage, path: Path, dpi: float) -> bool:
    """By GDAL, since not every Qt has its TIFF plugin."""
    width, height, row = rgb.width(), rgb.height(), rgb.bytesPerLine()
    if rgb.isNull():
        return False
    memory = gdal.GetDriverByName("MEM").Create("", width, height, 3, gdal.GDT_Byte)
    spacing = {"buf_pixel_space": 3, "buf_line_space": row, "buf_band_space": 1}
    memory.WriteRaster(0, 0, width, height, rgb.constBits().asstring(row * height), **spacing)
    memory.SetMetadata(
        {"TIFFTAG_RESOLUTIONUNIT": "2", **{f"TIFFTAG_{a}RESOLUTION": str(dpi) for a in "XY"}}
    )
    options = ["COMPRESS=LZW", "PHOTOMETRIC=RGB"]
    return gdal.GetDriverByName("GTiff").CreateCopy(str(path), memory, options=options) is not None

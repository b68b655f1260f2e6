"""The Study dialog's preview, in Spanish, run in the desktop by test_desktop.py."""

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings


def steps(desktop):
    QgsSettings().setValue("locale/userLocale", "es_ES")
    desktop.install()
    file = Path(desktop.settings["cases"], "two_scales.csv")
    assert (
        QgsApplication.processingRegistry().algorithmById("macroseis:study").group()[2:]
        == "Empiece aquí"
    )
    dialog = desktop.dialog("study")
    preview = dialog.extras.preview
    desktop.fill(dialog, INPUT=str(file))
    desktop.wait(lambda: preview.isVisible() and not preview.is_busy())
    assert "podría ser cualquiera" in preview.summary.text()
    box = preview.columns["intensity"]
    box.setCurrentIndex(box.findText("IntensityEMS"))
    box.activated.emit(box.currentIndex())
    desktop.wait(lambda: not preview.is_busy())
    assert preview.summary.text().startswith("Puntos: 20,")
    assert preview.columns["lon"].currentText() == "MunicipalityLongitude"
    assert dialog.createProcessingParameters()["INTENSITY_COLUMN"] == "IntensityEMS"
    desktop.picture(dialog, "preview")
    assert preview.width() < dialog.mainWidget().width()
    dialog.close()
    without_the_factory(desktop)


def without_the_factory(desktop):
    """Later versions of QGIS 4 have none."""
    from processing.gui import wrappers

    from macroseis.processing.dialogs import LawList

    dialog = desktop.dialog("locate")
    factory = vars(wrappers).pop("WidgetWrapperFactory")
    try:
        wrapper = LawList(dialog.algorithm().parameterDefinition("LAW"), dialog)
    finally:
        wrappers.WidgetWrapperFactory = factory
    box = wrapper.createWrappedWidget(dialog.mainWidget().processing_context)
    desktop.wait()
    assert box.itemText(box.findData("bakun_2006")).startswith("bakun_2006: Sur de California")
    desktop.picture(dialog, "locate")

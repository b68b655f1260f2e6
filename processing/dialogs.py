"""The one change that we make to Processing's dialogs: laws are listed by name, region and range.

A parameter's options are the ids that scripts and models store, and QGIS shows options as they
are. So it is left to make its usual widget, whose entries are then given new texts.
"""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QTimer

from ..core.laws.catalogue import catalogue
from .compat import member
from .translation import tr

AUTO = "auto"
AS_THEY_ARE = ("LAW", "LAWS", "LANGUAGE", "SERVICE", "FORM", "BINNING", "SCALE", "TYPE")
"""Lists whose choices are names or codes, and no words to translate."""


def law_labels() -> dict[str, str]:
    """What to show for each id."""
    labels = {
        key: f"{key}: {law.label.replace(law.name, tr(law.name))}"
        for key, law in catalogue().items()
    }
    return {AUTO: tr("auto: the law that suits each earthquake's place, size and data"), **labels}


def relabel_laws(widget: Any) -> None:
    relabel(widget, law_labels())


def relabel(widget: Any, labels: dict[str, str]) -> None:
    from qgis.PyQt.QtWidgets import QComboBox

    if widget is None:
        return
    for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
        for k in range(box.count()):
            if isinstance(box.itemData(k), str) and box.itemData(k) in labels:
                box.setItemText(k, labels[box.itemData(k)])
                box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)


def _usual_wrapper(parameter: Any, dialog: Any) -> Any:
    try:
        from processing.gui.wrappers import WidgetWrapperFactory
    except ImportError:
        from qgis.gui import QgsGui, QgsProcessingGui

        kind = member("Standard", (QgsProcessingGui, "WidgetType"), (Qgis, "ProcessingMode"))
        return QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, kind)
    return WidgetWrapperFactory.create_wrapper(parameter, dialog)


class LawList:
    """Processing calls this as a widget wrapper's class, and gets its own wrapper back.

    Later versions of QGIS 4 have no such classes, and pass it by. Our dialogs then relabel their
    own lists; the builder and batch mode show the ids.
    """

    def __new__(cls, parameter: Any, dialog: Any, *_: Any, **__: Any) -> Any:
        usual = parameter.clone()
        usual.setMetadata({})
        wrapper = _usual_wrapper(usual, dialog)
        wrapper.definition_in_use = usual  # which the wrapper points to, and does not own
        shown = getattr(wrapper, "wrappedWidget", lambda: wrapper)
        once = QTimer(wrapper)  # the widget is made after the wrapper, and may never be
        once.setSingleShot(True)
        once.timeout.connect(lambda: relabel_laws(shown()))
        once.start(0)
        return wrapper

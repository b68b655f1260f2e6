"""Running algorithms from Python, with or without the desktop."""

from __future__ import annotations

import os
import sys
from functools import cache
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QFont, QFontInfo

from ..core.base.messages import say
from .provider import MacroseisProvider


def platform_for(system: str) -> str:
    """On Windows, Qt's offscreen platform has no fonts, and its own needs no screen."""
    return "windows" if system == "win32" else "offscreen"


@cache
def start() -> tuple[Any, ...]:
    """Start QGIS with no window unless it is running, and register the algorithms.

    The cache keeps both alive: QGIS crashes if it is shut down while layers exist.
    """
    application = QgsApplication.instance()
    if application is None:
        os.environ.setdefault("QT_QPA_PLATFORM", platform_for(sys.platform))
        application = QgsApplication([], True)
        application.initQgis()
        if not QFontInfo(QFont()).family():
            print("Warning: Qt has no fonts, so figures will have boxes for text.", file=sys.stderr)
    provider = MacroseisProvider()
    if QgsApplication.processingRegistry().providerById(provider.id()) is None:
        QgsApplication.processingRegistry().addProvider(provider)
    return application, provider


def create(name: str) -> Any:
    """An algorithm by its id, with or without ``macroseis:``."""
    found = QgsApplication.processingRegistry().createAlgorithmById(
        f"macroseis:{name.split(':')[-1]}"
    )
    if found is None:
        raise QgsProcessingException(
            say("There is no algorithm '{name}'. 'macroseis list' names them.", name=name)
        )
    return found


def run(
    name: str,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None = None,
) -> dict[str, Any]:
    """Run an algorithm in this thread. A user's mistake raises QgsProcessingException."""
    algorithm = create(name)
    acceptable, message = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise QgsProcessingException(message)
    return algorithm.run(parameters, context, feedback or QgsProcessingFeedback(), {}, False)[0]

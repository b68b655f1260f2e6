"""Running algorithms from Python, with or without the desktop."""

from __future__ import annotations

import os
from functools import cache
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ..core.base.messages import say
from .provider import MacroseisProvider


@cache
def start() -> tuple[Any, ...]:
    """Start QGIS with no window unless it is running, and register the algorithms.

    The cache keeps both alive: QGIS crashes if it is shut down while layers exist.
    """
    application = QgsApplication.instance()
    if application is None:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        application = QgsApplication([], True)
        application.initQgis()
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

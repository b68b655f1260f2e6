"""The plugin as QGIS sees it: a Processing provider and, on the desktop, a menu."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .core.base.errors import import_failure


class MacroseisPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        """All that ``qgis_process`` needs."""
        if self.provider is not None:
            return
        try:
            from .processing.provider import MacroseisProvider

            provider = MacroseisProvider()
        except ImportError as error:
            self._tell(import_failure(error))
            return
        if QgsApplication.processingRegistry().addProvider(provider):
            self.provider = provider

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is not None and self.iface is not None:
            try:
                from .ui.menu import Menu

                self.menu = Menu(self.iface, self.provider)
            except (ImportError, AttributeError, TypeError) as error:
                self._tell(f"The menu does not work in this QGIS ({error}). Use the toolbox.")

    def _tell(self, message: str) -> None:
        QgsMessageLog.logMessage(message, "Macroseis", Qgis.MessageLevel.Critical)
        if self.iface is not None:
            self.iface.messageBar().pushCritical("Macroseis", message)

    def unload(self) -> None:
        if self.provider is not None:
            from .processing.running import stop_all

            stop_all([algorithm.displayName() for algorithm in self.provider.algorithms()])
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None

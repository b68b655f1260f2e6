"""The plugin as QGIS sees it: a Processing provider and, on the desktop, a menu."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .core.errors import missing_package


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
        except ModuleNotFoundError as error:
            message = missing_package(error.name)
            QgsMessageLog.logMessage(message, "Macroseis", Qgis.MessageLevel.Critical)
            if self.iface is not None:
                self.iface.messageBar().pushCritical("Macroseis", message)
            return
        if QgsApplication.processingRegistry().addProvider(provider):
            self.provider = provider

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is not None and self.iface is not None:
            from .ui.menu import Menu

            self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None

"""Macroseis: felt intensities in QGIS.

QGIS is imported only when QGIS asks for the plugin, so ``macroseis.core`` works without it.
"""

from __future__ import annotations

from typing import Any

__version__ = "0.4.0"


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin import MacroseisPlugin

    return MacroseisPlugin(iface)

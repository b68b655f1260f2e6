"""Labels in the user's language."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import say


def tr(text: str, /, **figures: Any) -> str:
    """A label; with figures, a template that is filled in."""
    text = QCoreApplication.translate("Macroseis", text)
    return str(say(text, **figures)) if figures else text

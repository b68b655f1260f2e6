"""Opening our models in the model builder, which QGIS offers only for the user's own."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any, Callable

from qgis import gui
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm

from ..core.base.files import RESOURCES
from ..processing.translation import tr

_PROVIDER = "macroseis"


def _designer(model: QgsProcessingModelAlgorithm) -> Any:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # from QGIS 4.4, the dialog needs no subclass
        dialog = gui.QgsModelDesignerDialog()
        dialog.setModel(model)
        return dialog
    return ModelerDialog.create(model)


def edit_model(model_id: str) -> Any:
    """Open a copy, so that saving it cannot change the plugin's file."""
    registry, copy = QgsApplication.processingRegistry(), QgsProcessingModelAlgorithm()
    copy.loadVariant(registry.algorithmById(model_id).toVariant())
    # The builder's Run crashes QGIS on a model with no provider.
    copy.setProvider(registry.providerById("model") or registry.providerById(_PROVIDER))
    try:
        dialog = _designer(copy)
    except (AttributeError, TypeError) as error:
        raise QgsProcessingException(
            f"In this QGIS, open the model in the builder from {RESOURCES / 'models'}."
        ) from error
    dialog.show()
    return dialog


def register_model_action() -> Callable[[], None]:
    """Add an entry to the toolbox's context menu, if there is one. The result removes it."""
    for register in (_register_with_qgis, _register_with_processing):
        with suppress(ImportError, AttributeError, TypeError):
            return register(tr("Edit a Copy of the Model…"))
    return lambda: None


def _is_ours(algorithm: Any) -> bool:
    return isinstance(algorithm, QgsProcessingModelAlgorithm) and algorithm.id().startswith(
        f"{_PROVIDER}:"
    )


def _register_with_qgis(name: str) -> Callable[[], None]:
    """From QGIS 4.4."""
    new: Any = gui

    class EditCopy(new.QgsProcessingToolboxContextAction):
        def isCompatibleWithAlgorithm(self, provider: str, algorithm: str) -> bool:
            registry = QgsApplication.processingRegistry()
            return _is_ours(registry.algorithmById(f"{provider}:{algorithm}"))

        def trigger(self, context: Any) -> None:
            self.dialog = edit_model(f"{context.providerId()}:{context.algorithmName()}")

    actions = new.QgsGui.processingGuiRegistry()
    remove = partial(actions.deregisterProviderToolboxContextActions, _PROVIDER)
    actions.registerProviderToolboxContextAction(_PROVIDER, EditCopy(name))
    return remove


def _register_with_processing(name: str) -> Callable[[], None]:
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions

    class EditCopy(ContextAction):
        def isEnabled(self) -> bool:
            return _is_ours(self.itemData)

        def execute(self) -> None:
            edit_model(self.itemData.id())

    def remove() -> None:
        with suppress(ValueError):  # Processing may have unloaded first, and emptied its list
            ProviderContextMenuActions.deregisterProviderContextMenuActions([action])

    action = EditCopy()
    action.name = name
    ProviderContextMenuActions.registerProviderContextMenuActions([action])
    return remove

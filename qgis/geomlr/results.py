"""Gives results their styles as QGIS loads them."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)

from .call import file_of
from .styles import Classes, Style


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, classes: Classes) -> None:
        super().__init__()
        self._style = style
        self._classes = classes

    def postProcessLayer(self, layer: QgsMapLayer, _: QgsProcessingContext, __: QgsProcessingFeedback) -> None:
        self._style(layer, self._classes)
        layer.triggerRepaint()
        _waiting.discard(self)


# QGIS does not keep the Python half of a post-processor alive.
_waiting: set[_Styler] = set()


def style_when_loaded(path: str, style: Style, classes: Classes, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(path):
        styler = _Styler(style, classes)
        _waiting.add(styler)
        context.layerToLoadOnCompletionDetails(path).setPostProcessor(styler)


def store_style(path: str, style: Style, classes: Classes) -> None:
    """A GeoPackage keeps its style and its form, for whoever opens it later."""
    if Path(path).suffix.lower() == ".gpkg":
        layer = QgsVectorLayer(path, "", "ogr")
        style(layer, classes)
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        save("geomlr", "", True, "")


def refresh_replaced(path: str, style: Style, classes: Classes, project: QgsProject) -> None:
    """A layer that showed the file before it was replaced would go on showing the old pixels, under the old names."""
    for layer in project.mapLayers().values():
        shown = file_of(layer)
        if shown is not None and shown.samefile(path) and not layer.isEditable():
            layer.reload()
            style(layer, classes)
            layer.triggerRepaint()

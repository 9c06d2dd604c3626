"""Gives results their styles as QGIS loads them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from .call import file_of
from .styles import CHECK_POINTS, MAP, ROLE, SUGGESTIONS, Classes, Style


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, classes: Classes) -> None:
        super().__init__()
        self._style = style
        self._classes = classes

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        self._style(layer, self._classes)
        layer.triggerRepaint()
        if context.project() is not None:
            _number_if_name_is_taken(layer, context.project())
            _arrange(layer, context.project())
        _waiting.discard(self)


def _number_if_name_is_taken(layer: QgsMapLayer, project: QgsProject) -> None:
    taken = {other.name() for other in project.mapLayers().values() if other is not layer}
    if layer.name() in taken:
        layer.setName(next(name for n in count(2) if (name := f"{layer.name()} {n}") not in taken))


def _arrange(layer: QgsMapLayer, project: QgsProject) -> None:
    """QGIS adds a layer beside the selected one, where an older map may cover it, or it may cover the points."""
    points = [
        other
        for other in project.layerTreeRoot().layerOrder()
        if other.customProperty(ROLE) in (SUGGESTIONS, CHECK_POINTS)
    ]
    if layer in points:
        _move_to_top(layer, project)
    elif layer.customProperty(ROLE) == MAP:
        for each in (layer, *reversed(points)):
            _move_to_top(each, project)


def _move_to_top(layer: QgsMapLayer, project: QgsProject) -> None:
    node = project.layerTreeRoot().findLayer(layer)
    if node is not None and node.parent().children()[0] is not node:
        node.parent().insertChildNode(0, node.clone())
        node.parent().removeChildNode(node)


# QGIS does not keep the Python half of a post-processor alive.
_waiting: set[_Styler] = set()


@dataclass(frozen=True)
class Result:
    """`layer` names it within a GeoPackage that holds other things too."""

    file: str
    layer: str | None
    style: Style
    classes: Classes

    @property
    def source(self) -> str:
        return self.file if self.layer is None else f"{self.file}|layername={self.layer}"

    def store_style(self) -> None:
        """A GeoPackage keeps its style and its form, for whoever opens it later."""
        if Path(self.file).suffix.lower() == ".gpkg":
            layer = QgsVectorLayer(self.source, "", "ogr")
            self.style(layer, self.classes)
            save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
            # A new name each time, or QGIS would ask whether to replace the older style.
            save(f"geomlr {layer.listStylesInDatabase()[0] + 1}", "", True, "")

    def load(self, details: QgsProcessingContext.LayerDetails, context: QgsProcessingContext) -> None:
        styler = _Styler(self.style, self.classes)
        _waiting.add(styler)
        context.addLayerToLoadOnCompletion(self.source, details)
        context.layerToLoadOnCompletionDetails(self.source).setPostProcessor(styler)

    def refresh_replaced(self, project: QgsProject) -> None:
        """A layer that showed the file before it was replaced would go on showing old pixels, under old names."""
        for layer in project.mapLayers().values():
            if self._is_shown_by(layer) and not layer.isEditable():
                layer.reload()
                self.style(layer, self.classes)
                layer.triggerRepaint()

    def _is_shown_by(self, layer: QgsMapLayer) -> bool:
        file = file_of(layer)
        name = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("layerName")
        return file is not None and file.samefile(self.file) and self.layer in (None, name)

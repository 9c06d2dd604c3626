"""Gives results their styles as QGIS loads them."""

from __future__ import annotations

from dataclasses import dataclass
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

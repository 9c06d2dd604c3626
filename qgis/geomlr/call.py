"""The values of one run of an algorithm, on their way to becoming arguments."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from . import rasters, vectors
from .scratch import Scratch


@dataclass
class Call:
    algorithm: QgsProcessingAlgorithm
    values: dict[str, Any]
    context: QgsProcessingContext
    scratch: Scratch = field(default_factory=Scratch)
    outputs: dict[str, str] = field(default_factory=dict)
    to_load: dict[str, QgsProcessingContext.LayerDetails] = field(default_factory=dict)
    _layer_files: list[Path] = field(default_factory=list)

    def value(self, name: str) -> object:
        """As it was given, but with an expression worked out. Empty values are None."""
        value = self.values.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        is_null = type(value).__name__ == "QVariant" and not value
        return None if is_null or value in ("", []) else value

    def of(self, name: str) -> tuple[dict[str, Any], str, QgsProcessingContext]:
        """The arguments of the algorithm's `parameterAs` methods."""
        return self.values, name, self.context

    def layer(self, layer: QgsMapLayer) -> str:
        """A whole layer as an argument."""
        self.reads(layer)
        if isinstance(layer, QgsRasterLayer):
            return rasters.argument(layer, self.scratch)
        if not isinstance(layer, QgsVectorLayer):
            raise QgsProcessingException(f"“{layer.name()}” is neither a raster nor a vector layer.")
        snapshot = QgsVectorLayerFeatureSource(layer)
        return vectors.own_geopackage(layer) or self.scratch.plan(
            layer.name(), "gpkg", vectors.geopackage(snapshot.getFeatures, layer.fields(), layer.crs())
        )

    def reads(self, layer: QgsMapLayer) -> None:
        if path := file_of(layer):
            self._layer_files.append(path)

    def refuse_to_overwrite_inputs(self) -> None:
        """geomlr cannot see to that for a layer of which it gets a copy."""
        for output in map(Path, self.outputs.values()):
            if output.exists() and any(output.samefile(path) for path in self._layer_files):
                raise QgsProcessingException(
                    f"{output} is an input of this run, and would be overwritten. Give the output another name."
                )


def file_of(layer: QgsMapLayer) -> Path | None:
    path = Path(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")
    return path if layer.providerType() != "memory" and path.is_file() else None

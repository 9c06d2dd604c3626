"""What a layer is to geomlr, and so which parameter it fills when a dialog opens from the menu."""

from __future__ import annotations

from typing import Any, Sequence

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from .commands import Command
from .parameters import Features, Layers, Raster
from .styles import CHECK_POINTS, MAP, ROLE, SUGGESTIONS

_IMAGE = "image"
_LABELS = "labels"


def role(layer: QgsMapLayer) -> str:
    """Results carry theirs from their style."""
    if given := layer.customProperty(ROLE):
        return str(given)
    if isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.dataProvider().xSize() > 0:
        return MAP if layer.renderer().type() == "paletted" else _IMAGE
    return _LABELS if isinstance(layer, QgsVectorLayer) and layer.isSpatial() else ""


def values_for(command: Command, selected: Sequence[QgsMapLayer], project: Sequence[QgsMapLayer]) -> dict[str, Any]:
    """The selected layers where they fit. Otherwise those of the project, given from the top, that leave no doubt."""

    def among(layers: Sequence[QgsMapLayer], *roles: str) -> list[str]:
        return [layer.id() for layer in layers if role(layer) in roles]

    def selected_or_only(wanted: str) -> list[str]:
        candidates = among(project, wanted)
        return among(selected, wanted) or (candidates if len(candidates) == 1 else [])

    # Check points never become training labels, nor training labels the reference, without the user's choosing.
    waiting = {
        "training": selected_or_only(_LABELS) + among(project, SUGGESTIONS),
        "reference": among(selected, CHECK_POINTS, _LABELS) or among(project, CHECK_POINTS)[:1],
    }
    values: dict[str, Any] = {}
    for parameter in command.parameters:
        kind, layers = parameter.kind, waiting.get(parameter.flag)
        if parameter.name == "INPUT" and isinstance(kind, Raster):
            values["INPUT"] = next(iter(among(selected, MAP) + among(project, MAP)), None)
        elif parameter.name == "INPUT":
            values["INPUT"] = selected_or_only(_IMAGE)
        elif layers and isinstance(kind, Features):
            values[parameter.name] = layers.pop(0)
        elif layers and isinstance(kind, Layers):
            values[parameter.name] = layers
    return {name: value for name, value in values.items() if value}

"""The provider "geomlr" in the Processing Toolbox."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import settings
from .algorithm import Algorithm
from .commands import JOBS
from .page import Page, PageAlgorithm


class Provider(QgsProcessingProvider):
    """Offers the labelling page only if someone will take charge of it."""

    def __init__(self, page_started: Callable[[Page], None] | None = None) -> None:
        super().__init__()
        self._page_started = page_started

    def id(self) -> str:
        return "geomlr"

    def name(self) -> str:
        return "geomlr"

    def icon(self) -> QIcon:
        return settings.icon()

    def load(self) -> bool:
        settings.register()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for command in JOBS:
            self.addAlgorithm(Algorithm(command))
        if self._page_started is not None:
            self.addAlgorithm(PageAlgorithm(self._page_started))

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg", "shp", "geojson", "csv"]

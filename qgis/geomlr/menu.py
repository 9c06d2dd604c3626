"""Raster > geomlr: each algorithm, opened on the layers that are selected in the Layers panel."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Sequence

import processing
from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from . import settings
from .call import file_of
from .commands import COMMANDS, Command
from .page import Page
from .parameters import Features, Layers, Raster


class Menu:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._page: Page | None = None
        self._menu = iface.rasterMenu().addMenu(settings.icon(), "geomlr")
        for command in COMMANDS:
            self._menu.addAction(f"{command.title}…", partial(self._open, command))
        self._stop = self._menu.addAction("Stop the labelling page", self._finish_page)
        self._stop.setEnabled(False)

    def remove(self) -> None:
        if self._page is not None:
            self._page.stop()
        self._iface.rasterMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _open(self, command: Command) -> None:
        chosen = self._iface.layerTreeView().selectedLayers()
        dialog = processing.createAlgorithmDialog(f"geomlr:{command.name}", values_for(command, chosen))
        dialog.show()
        dialog.exec()

    def show_page(self, page: Page) -> None:
        self._finish_page()
        self._page = page
        self._stop.setEnabled(True)
        bar = self._iface.messageBar()
        message = bar.createMessage("geomlr", f'Label at <a href="{page.address}">{page.address}</a>')
        button = QPushButton("Stop, and show the labels")
        button.clicked.connect(self._finish_page)
        button.clicked.connect(lambda: bar.popWidget(message))
        message.layout().addWidget(button)
        bar.pushWidget(message)
        QDesktopServices.openUrl(QUrl(page.address))

    def _finish_page(self) -> None:
        page, self._page = self._page, None
        self._stop.setEnabled(False)
        if page is None:
            return
        page.stop()
        layers = QgsProject.instance().mapLayers().values()
        showing = [layer for layer in layers if (file := file_of(layer)) and file.samefile(page.file)]
        for layer in showing:
            layer.reload()
            layer.triggerRepaint()
        if not showing:
            self._iface.addVectorLayer(page.file, Path(page.file).stem, "ogr")


def values_for(command: Command, chosen: Sequence[QgsMapLayer]) -> dict[str, Any]:
    """Rasters are the input. The first vector layer is the labels, and any others are more labels."""
    rasters = [layer.id() for layer in chosen if isinstance(layer, QgsRasterLayer)]
    # Points that geomlr drew come last, since their class field needs no choosing.
    features = sorted(
        (layer for layer in chosen if isinstance(layer, QgsVectorLayer)),
        key=lambda layer: "rank" in layer.fields().names(),
    )
    vectors = [layer.id() for layer in features]
    values: dict[str, Any] = {}
    for parameter in command.parameters:
        if parameter.name == "INPUT" and rasters:
            values["INPUT"] = rasters[0] if isinstance(parameter.kind, Raster) else rasters
        elif parameter.flag in ("training", "reference") and vectors:
            if isinstance(parameter.kind, Features):
                values[parameter.name] = vectors.pop(0)
            elif isinstance(parameter.kind, Layers):
                values[parameter.name] = vectors
    return values

"""Raster > geomlr: each algorithm with its layers filled in, the tool that answers points, and the page."""

from __future__ import annotations

from functools import partial
from itertools import count
from pathlib import Path

import processing
from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsMessageBarItem
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from . import settings
from .answering import AnswerTool
from .call import file_of
from .commands import COMMANDS, LABEL, PAGE_FILE, PAGE_LABELS, Command
from .page import Page
from .roles import values_for
from .vectors import own_geopackage

# Wide enough for the tables in the log.
_DIALOG_WIDTH = 1000


class Menu:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._page: Page | None = None
        self._message: QgsMessageBarItem | None = None
        self._menu = iface.rasterMenu().addMenu(settings.icon(), "geomlr")
        for command in COMMANDS:
            self._menu.addAction(f"{command.title}…", partial(self._open, command))
        self._stop = self._menu.addAction("Stop the labelling page", self._finish_page)
        self._stop.setEnabled(False)
        self._menu.addSeparator()
        self._tool = AnswerTool(iface)
        answer = self._menu.addAction("Answer points", lambda: iface.mapCanvas().setMapTool(self._tool))
        answer.setCheckable(True)
        self._tool.setAction(answer)

    def remove(self) -> None:
        if self._page is not None:
            self._page.stop()
        self._iface.mapCanvas().unsetMapTool(self._tool)
        self._iface.rasterMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _open(self, command: Command) -> None:
        layers = QgsProject.instance().layerTreeRoot().layerOrder()
        selected = self._iface.layerTreeView().selectedLayers()
        values = values_for(command, [layer for layer in layers if layer in selected], layers)
        if command is LABEL:
            labels = QgsProject.instance().mapLayer(values.get(PAGE_LABELS.name, ""))
            if labels is None or own_geopackage(labels, all_geometries=True) is None:
                values[PAGE_FILE.name] = _free_name(Path(QgsProject.instance().homePath() or Path.home()))
        dialog = processing.createAlgorithmDialog(f"geomlr:{command.name}", values)
        dialog.show()
        dialog.resize(max(dialog.width(), _DIALOG_WIDTH), dialog.height())
        dialog.exec()

    def show_page(self, page: Page) -> None:
        self._finish_page()
        self._page = page
        self._stop.setEnabled(True)
        bar = self._iface.messageBar()
        message = self._message = bar.createMessage("geomlr", f'Label at <a href="{page.address}">{page.address}</a>')
        button = QPushButton("Stop, and show the labels")
        button.clicked.connect(self._finish_page)
        message.layout().addWidget(button)
        bar.pushWidget(message)
        QDesktopServices.openUrl(QUrl(page.address))

    def _finish_page(self) -> None:
        page, self._page = self._page, None
        self._stop.setEnabled(False)
        if page is None:
            return
        page.stop()
        if self._message in self._iface.messageBar().items():
            self._iface.messageBar().popWidget(self._message)
        layers = QgsProject.instance().mapLayers().values()
        showing = [layer for layer in layers if (file := file_of(layer)) and file.samefile(page.file)]
        for layer in showing:
            layer.reload()
            layer.triggerRepaint()
        kinds_shown = {layer.geometryType() for layer in showing}
        QgsProject.instance().addMapLayers([new for new in page.layers() if new.geometryType() not in kinds_shown])


def _free_name(folder: Path) -> str:
    files = (folder / ("labels.gpkg" if n == 1 else f"labels-{n}.gpkg") for n in count(1))
    return str(next(file for file in files if not file.exists()))

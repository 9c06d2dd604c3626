"""What QGIS loads: the provider and, where there is a window, the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .menu import Menu


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._menu: Menu | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider(self._menu.show_page if self._menu else None)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .menu import Menu

        self._menu = Menu(self._iface)
        self.initProcessing()

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._menu = self._provider = None

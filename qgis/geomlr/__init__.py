"""geomlr in QGIS: a Processing provider that runs geomlr's command line."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    from .plugin import Plugin

    return Plugin(iface)

"""The provider's settings, under Settings > Options > Processing > Providers."""

from __future__ import annotations

from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.PyQt.QtGui import QIcon

PLACE = "Settings > Options > Processing > Providers > geomlr"
FOLDER = "GEOMLR_FOLDER"
JAVA_HOME = "GEOMLR_JAVA_HOME"
JAVA_OPTS = "GEOMLR_JAVA_OPTS"

LABELS = {
    FOLDER: "geomlr folder",
    JAVA_HOME: "Java folder (JAVA_HOME)",
    JAVA_OPTS: "Java options (JAVA_OPTS), such as -Xmx4g",
}


def icon() -> QIcon:
    return QIcon(str(Path(__file__).with_name("icon.svg")))


def register() -> None:
    ProcessingConfig.settingIcons["geomlr"] = icon()
    for name, label in LABELS.items():
        kind = Setting.STRING if name == JAVA_OPTS else Setting.FOLDER
        ProcessingConfig.addSetting(Setting("geomlr", name, label, "", valuetype=kind))
    ProcessingConfig.readSettings()


def unregister() -> None:
    for name in LABELS:
        ProcessingConfig.removeSetting(name)


def value(name: str) -> str:
    return str(ProcessingConfig.getSetting(name) or "").strip()

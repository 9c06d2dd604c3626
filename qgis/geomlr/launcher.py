"""Where geomlr is, and what it is started with."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException

from . import settings

WINDOWS = sys.platform == "win32"
SCRIPT = "geomlr.cmd" if WINDOWS else "geomlr"
OWN_COPY = Path(__file__).parent


def find() -> Path:
    """By the setting, the variable GEOMLR, the path, or else the copy in the plug-in's zip."""
    for named, origin in (
        (settings.value(settings.FOLDER), f"“{settings.LABELS[settings.FOLDER]}” in {settings.PLACE}"),
        (os.environ.get("GEOMLR", ""), "The environment variable GEOMLR"),
    ):
        if named:
            script = _script_in(Path(named))
            if script is None:
                raise QgsProcessingException(
                    f"{origin} is {named}, which holds no {Path('bin', SCRIPT)}. Correct it, or leave it empty."
                )
            return script
    script = _script_in(Path(shutil.which(SCRIPT) or OWN_COPY))
    if script is None:
        raise QgsProcessingException(
            "This copy of the plug-in has no geomlr in it. Install the plug-in from its zip, "
            f"or set “{settings.LABELS[settings.FOLDER]}” in {settings.PLACE}."
        )
    return script


def _script_in(place: Path) -> Path | None:
    return next((path.absolute() for path in (place, place / "bin" / SCRIPT, place / SCRIPT) if path.is_file()), None)


def command(script: Path) -> str | list[str]:
    """The call that makes geomlr read its arguments from standard input."""
    if WINDOWS:
        return f'"{os.environ.get("COMSPEC", "cmd.exe")}" /d /s /c ""{script}" --stdin"'
    # QGIS unpacks a zip without the files' permissions.
    return [str(script), "--stdin"] if os.access(script, os.X_OK) else ["bash", str(script), "--stdin"]


def environment() -> dict[str, str]:
    chosen = {"JAVA_HOME": settings.value(settings.JAVA_HOME), "JAVA_OPTS": settings.value(settings.JAVA_OPTS)}
    # geomlr hands rare formats to gdal_translate, which on macOS lies in QGIS's own folder.
    path = os.pathsep.join([os.environ.get("PATH", os.defpath), str(Path(QgsApplication.prefixPath(), "bin"))])
    return {**os.environ, "PATH": path, **{name: value for name, value in chosen.items() if value}}


def how_to_install_java(platform: str = sys.platform) -> str:
    temurin = "install the Temurin JRE, version 17 or 21, from https://adoptium.net"
    how = {
        "win32": f"Run “winget install EclipseAdoptium.Temurin.17.JRE” in a terminal, or {temurin} (the .msi).",
        "darwin": f"Run “brew install --cask temurin@17” in a terminal, or {temurin} (the .pkg).",
    }.get(platform, f"On Debian or Ubuntu, run “sudo apt install openjdk-17-jre-headless”. Elsewhere, {temurin}.")
    return (
        f"geomlr needs Java 17 or later, and found none. {how} "
        f"If you have it already, set “{settings.LABELS[settings.JAVA_HOME]}” in {settings.PLACE}."
    )

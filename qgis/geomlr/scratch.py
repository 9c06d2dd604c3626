"""Copies of what QGIS holds and geomlr cannot open."""

from __future__ import annotations

import re
import shutil
import tempfile
from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingFeedback, QgsProcessingUtils

Writer = Callable[[Path, QgsProcessingFeedback], None]


class Scratch:
    """Copies are planned on QGIS's main thread, where layers may be touched, and written in the background."""

    def __init__(self) -> None:
        self._folder: Path | None = None
        self._planned: list[tuple[Path, str, Writer]] = []

    def plan(self, layer_name: str, extension: str, write: Writer) -> str:
        """Returns the path that the copy will have."""
        if self._folder is None:
            self._folder = Path(tempfile.mkdtemp(prefix="geomlr-", dir=QgsProcessingUtils.tempFolder()))
        stem = re.sub(r"[^\w .-]", "_", layer_name)[:60].strip(" .") or "layer"
        path = self._folder / str(len(self._planned)) / f"{stem}.{extension}"
        self._planned.append((path, layer_name, write))
        return str(path)

    def write(self, feedback: QgsProcessingFeedback) -> None:
        for path, layer_name, write in self._planned:
            if not feedback.isCanceled():
                feedback.setProgressText(f"Reading {layer_name}")
                path.parent.mkdir()
                write(path, feedback)

    def with_layer_names(self, text: str) -> str:
        """A message about copies, with the names that the user knows."""
        names = {spelt: name for path, name, _ in self._planned for spelt in (str(path), path.name)}
        if not names:
            return text
        pattern = "|".join(re.escape(spelt) for spelt in sorted(names, key=len, reverse=True))
        return re.sub(rf"(?<![\w/\\-])(?:{pattern})", lambda found: f"“{names[found.group()]}”", text)

    def delete(self) -> None:
        if self._folder is not None:
            shutil.rmtree(self._folder, ignore_errors=True)

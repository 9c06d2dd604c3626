"""The labelling page: an algorithm that starts it, and leaves it running until the user stops it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from .algorithm import Algorithm
from .commands import LABEL, PAGE_FILE, PAGE_LABELS
from .parameters import Features
from .process import Process
from .scratch import Scratch, Writer


@dataclass(frozen=True)
class Page:
    address: str
    file: str
    process: Process
    scratch: Scratch

    def layers(self) -> list[QgsVectorLayer]:
        """The labels, as one layer for each kind of geometry."""
        found = QgsProviderRegistry.instance().querySublayers(self.file, Qgis.SublayerQueryFlag.ResolveGeometryType)
        layers = [QgsVectorLayer(part.uri(), Path(self.file).stem, "ogr") for part in found]
        return [layer for layer in layers if layer.isSpatial()]

    def stop(self) -> None:
        self.process.stop()
        self.scratch.delete()


class PageAlgorithm(Algorithm):
    """`started` gets the running page on the main thread, and must stop it."""

    def __init__(self, started: Callable[[Page], None]) -> None:
        super().__init__(LABEL)
        self._started = started
        self._first_labels: tuple[Path, Writer] | None = None
        self._page: Page | None = None

    def createInstance(self) -> PageAlgorithm:
        return PageAlgorithm(self._started)

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        flag = QgsProcessingAlgorithm.Flag
        return (
            super().flags() | flag.FlagHideFromModeler | flag.FlagNotAvailableInStandaloneTool
        ) & ~flag.FlagSupportsBatch

    def arguments(self) -> list[str]:
        file = self._file()
        self.call.values = {**self.call.values, PAGE_LABELS.name: None, PAGE_FILE.name: None}
        return [*super().arguments(), "--training", file, "--no-browser"]

    def _file(self) -> str:
        """The page saves each click, so it needs a file that outlives the run."""
        has_layer = self.call.value(PAGE_LABELS.name) is not None
        if self.call.value(PAGE_FILE.name) is None:
            own = Features.own_file(PAGE_LABELS.name, self.call, all_geometries=True) if has_layer else None
            if own is None:
                raise QgsProcessingException(
                    f"The page needs a GeoPackage to save to. Name one as “{PAGE_FILE.label}”."
                )
            return own
        file = str(self.parameterAsFileOutput(*self.call.of(PAGE_FILE.name)))
        if has_layer:
            if Path(file).exists():
                raise QgsProcessingException(
                    f"{file} exists, and may hold labels. To continue it, leave “{PAGE_LABELS.label}” empty. "
                    "Otherwise give another name."
                )
            self._first_labels = Path(file), Features.copy(PAGE_LABELS.name, self.call)[1]
        return file

    def processAlgorithm(
        self, _: dict[str, Any], __: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._first_labels is not None:
            path, write = self._first_labels
            # Never cancelled, since a part of the labels would later pass for all.
            write(path, QgsProcessingFeedback())
        process = self.start(feedback)
        try:
            event = self.follow(process, "page", feedback)
        except QgsProcessingException:
            process.stop()
            self.call.scratch.delete()
            raise
        self._page = Page(event["address"], event["file"], process, self.call.scratch)
        feedback.pushInfo(f"The page is at {self._page.address}, and saves each label to {self._page.file}.")
        return {PAGE_FILE.name: self._page.file}

    def postProcessAlgorithm(self, context: QgsProcessingContext, _: QgsProcessingFeedback) -> dict[str, Any]:
        if self._page is not None:
            self._started(self._page)
        return {}

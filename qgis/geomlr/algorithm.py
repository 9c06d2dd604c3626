"""One command of geomlr as a Processing algorithm."""

from __future__ import annotations

import shlex
from pathlib import Path
from typing import Any, Iterator

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread
from qgis.PyQt.QtGui import QIcon

from . import results, settings, wording
from .call import Call
from .commands import Command
from .parameters import Output
from .process import Event, Process
from .styles import MapClass, Style


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, command: Command) -> None:
        super().__init__()
        self.command = command
        self._arguments: list[str] = []
        self._refusal: QgsProcessingException | None = None
        self._results: dict[str, results.Result] = {}

    def createInstance(self) -> Algorithm:
        return type(self)(self.command)

    def name(self) -> str:
        return self.command.name

    def displayName(self) -> str:
        return self.command.title

    def shortHelpString(self) -> str:
        return self.command.help

    def tags(self) -> list[str]:
        return ["land cover", "classification", "supervised", "remote sensing", self.command.name]

    def icon(self) -> QIcon:
        return settings.icon()

    def initAlgorithm(self, _: dict[str, Any] | None = None) -> None:
        for parameter in self.command.parameters:
            self.addParameter(parameter.define())

    def checkParameterValues(self, values: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        call = Call(self, values, context)
        for flag in self.command.needs:
            ways = [parameter for parameter in self.command.parameters if parameter.flag == flag]
            if all(call.value(parameter.name) is None for parameter in ways):
                return False, "Choose " + " or ".join(f"“{parameter.label}”" for parameter in ways) + "."
        areas = [p for p in self.command.parameters if p.flag == "area" and call.value(p.name) is not None]
        if len(areas) > 1:
            return False, f"Choose “{areas[0].label}” or “{areas[1].label}”, and not both."
        sound, why_not = super().checkParameterValues(values, context)
        return sound, why_not

    def prepareAlgorithm(self, values: dict[str, Any], context: QgsProcessingContext, _: QgsProcessingFeedback) -> bool:
        self.call = Call(self, values, context)
        try:
            self._arguments = self.arguments()
            self.call.refuse_to_overwrite_inputs()
        except QgsProcessingException as refusal:
            # Raised here, its text would reach the log but not a calling script.
            self._refusal = refusal
        return True

    def arguments(self) -> list[str]:
        parts = [parameter.operands_and_options(self.call) for parameter in self.command.parameters]
        operands = [operand for operands, _ in parts for operand in operands]
        return [self.command.name, *operands, *(option for _, options in parts for option in options)]

    def processAlgorithm(
        self, _: dict[str, Any], __: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            process = self.start(feedback)
            try:
                result = self.follow(process, "result", feedback)
            finally:
                process.stop()
        finally:
            self.call.scratch.delete()
        feedback.pushConsoleInfo(_with_columns_kept(self.call.scratch.with_layer_names(result["summary"])))
        classes = [MapClass(c["code"], c["name"], c.get("color", "#999999")) for c in result["classes"]]
        layers = {Path(file): layer for file, layer in result["layers"].items()}
        values = dict(self.call.outputs)
        for name, style in self._styles():
            self._results[name] = results.Result(values[name], layers.get(Path(values[name])), style, classes)
            self._results[name].store_style()
            values[name] = self._results[name].source
        self._advise(feedback)
        return values

    def postProcessAlgorithm(self, context: QgsProcessingContext, _: QgsProcessingFeedback) -> dict[str, Any]:
        on_main_thread = QThread.currentThread() == QCoreApplication.instance().thread()
        for name, result in self._results.items():
            if name in self.call.to_load:
                result.load(self.call.to_load[name], context)
            if on_main_thread and context.project() is not None:
                result.refresh_replaced(context.project())
        return {}

    def start(self, feedback: QgsProcessingFeedback) -> Process:
        if self._refusal is not None:
            raise self._refusal
        self.call.scratch.write(feedback)
        _raise_if_cancelled(feedback)
        feedback.pushCommandInfo(shlex.join(["geomlr", *self._arguments]))
        feedback.setProgressText("Starting geomlr")
        return Process(self._arguments)

    def follow(self, process: Process, until: str, feedback: QgsProcessingFeedback) -> Event:
        """Shows geomlr's messages, and returns the first of the type `until`."""
        tasks = set()
        for event in process.events(feedback.isCanceled):
            if event["type"] == until:
                return event
            if event["type"] == "progress":
                # Each text is also a line of the log, and tasks alternate.
                if event["task"] not in tasks:
                    tasks.add(event["task"])
                    feedback.setProgressText(event["task"][:1].upper() + event["task"][1:])
                feedback.setProgress(100 * event["fraction"])
            elif event["type"] == "note":
                feedback.pushInfo(f"Note: {self._spell(event)}")
            elif event["type"] == "warning":
                feedback.pushWarning(f"Warning: {self._spell(event)}")
            elif event["type"] == "error":
                # A stack trace may follow.
                list(process.events(feedback.isCanceled))
                feedback.pushDebugInfo(process.other_output())
                raise QgsProcessingException(self._spell(event))
        _raise_if_cancelled(feedback)
        raise QgsProcessingException(process.failure())

    def _spell(self, event: Event) -> str:
        return self.call.scratch.with_layer_names(wording.spell(event, self.command))

    def _styles(self) -> Iterator[tuple[str, Style]]:
        for parameter in self.command.parameters:
            if isinstance(parameter.kind, Output) and parameter.kind.style and parameter.name in self.call.outputs:
                yield parameter.name, parameter.kind.style

    def _advise(self, feedback: QgsProcessingFeedback) -> None:
        if self.command.next_step:
            feedback.pushInfo(self.command.next_step)
            if Path(QgsProcessingUtils.tempFolder()) in Path(self.call.outputs["OUTPUT"]).parents:
                feedback.pushWarning(
                    "The points are in a temporary file, which goes when QGIS closes. "
                    "To keep your answers, save the layer with Layer > Save As."
                )


def _with_columns_kept(summary: str) -> str:
    """The log is HTML, in which spaces collapse. The rows of tables are indented."""
    return "\n".join(line.replace(" ", "\u00a0") if line.startswith(" ") else line for line in summary.splitlines())


def _raise_if_cancelled(feedback: QgsProcessingFeedback) -> None:
    if feedback.isCanceled():
        raise QgsProcessingException("Cancelled.")

"""Runs algorithms and commands, and reads what they wrote."""

from __future__ import annotations

import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

import processing
from osgeo import gdal
from processing.gui.Postprocessing import handleAlgorithmResults
from processing.tools import dataobjects
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from geomlr import launcher

DATA = Path(__file__).parents[2] / "test-data"
IMAGE = str(DATA / "simulated-image.tif")
TRAINING = str(DATA / "simulated-training.gpkg")
VALIDATION = str(DATA / "simulated-validation.gpkg")
TRUTH = str(DATA / "simulated-truth.tif")


class Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self.warnings: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    pushConsoleInfo = setProgressText = pushInfo


class Case(unittest.TestCase):
    """Each test has an empty project, and a folder with an awkward name."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="forêt & 水 ")
        self.addCleanup(folder.cleanup)
        self.addCleanup(QgsProject.instance().clear)
        self.folder = Path(folder.name)
        self.log = Log()

    def file(self, name: str) -> str:
        return str(self.folder / name)

    def run_algorithm(self, name: str, **values: object) -> dict[str, Any]:
        return dict(processing.run(f"geomlr:{name}", values, feedback=self.log))

    def load(self, name: str, **values: object) -> dict[str, Any]:
        """Runs in the background as the dialog does, and returns the project's layers by their files' names."""
        algorithm = QgsApplication.processingRegistry().algorithmById(f"geomlr:{name}")
        context = dataobjects.createContext(self.log)
        for output in algorithm.destinationParameterDefinitions():
            if output.name() in values and output.type() != "fileDestination":
                values[output.name()] = QgsProcessingOutputLayerDefinition(values[output.name()], context.project())
        task = QgsProcessingAlgRunnerTask(algorithm, values, context, self.log)
        outcome, loop = [], QEventLoop()
        task.executed.connect(lambda succeeded, _: outcome.append(succeeded))
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        self.assertEqual(outcome, [True], self.log.textLog())
        handleAlgorithmResults(algorithm, context, self.log)
        layers = QgsProject.instance().mapLayers().values()
        return {Path(layer.source().split("|")[0]).name: layer for layer in layers}


def geomlr(*arguments: object) -> str:
    call = [str(launcher.find()), *map(str, arguments)]
    done = subprocess.run(call, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def added(layer: QgsMapLayer) -> Any:
    assert layer.isValid(), layer.source()
    return QgsProject.instance().addMapLayer(layer)


def pixels(path: str) -> bytes:
    return bytes(gdal.Open(path).ReadRaster())


def rows(path: str) -> list[tuple[str, list[object]]]:
    return [(row.geometry().asWkt(), row.attributes()) for row in QgsVectorLayer(path).getFeatures()]

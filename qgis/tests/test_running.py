"""Finding, starting and cancelling geomlr."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import unittest
import urllib.request
import zipfile
from pathlib import Path
from unittest import mock

import processing
from osgeo import gdal
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsVectorLayer,
)

from geomlr import launcher, settings
from geomlr.page import Page, PageAlgorithm

from .support import IMAGE, TRAINING, TRUTH, Case, Log, added, rows

ZIP = Path(os.environ.get("GEOMLR_PLUGIN_ZIP", ""))
# Debian 12's wrapper adds an option that the program refuses.
QGIS_PROCESS = shutil.which("qgis_process")
if QGIS_PROCESS and Path(f"{QGIS_PROCESS}.bin").exists():
    QGIS_PROCESS += ".bin"


def children() -> list[str]:
    return [pid for tasks in Path("/proc/self/task").glob("*/children") for pid in tasks.read_text().split()]


class CancelsWhileMapping(Log):
    def __init__(self) -> None:
        super().__init__()
        self.running: list[str] = []

    def setProgressText(self, text: str) -> None:
        if text.startswith("Mapping"):
            self.running = children()
            self.cancel()


class RunningTest(Case):
    def set_setting(self, name: str, value: str) -> None:
        ProcessingConfig.setSettingValue(name, value)
        self.addCleanup(ProcessingConfig.setSettingValue, name, "")

    def script(self, name: str) -> Path:
        script = self.folder / name / "bin" / launcher.SCRIPT
        script.parent.mkdir(parents=True)
        script.touch(0o755)
        return script

    def test_the_setting_comes_first_then_the_variable_the_path_and_the_own_copy(self) -> None:
        with mock.patch.dict(os.environ, PATH="", GEOMLR=""), mock.patch.object(
            launcher, "OWN_COPY", self.folder / "a"
        ):
            self.assertRaisesRegex(QgsProcessingException, "Install the plug-in from its zip", launcher.find)
            self.assertEqual(self.script("a"), launcher.find())
            os.environ["PATH"] = self.file("b/bin")
            self.assertEqual(self.script("b"), launcher.find())
            os.environ["GEOMLR"] = self.file("c/bin/geomlr")
            self.assertEqual(self.script("c"), launcher.find())
            (self.folder / "d").mkdir()
            self.set_setting(settings.FOLDER, self.file("d"))
            self.assertRaisesRegex(QgsProcessingException, "“geomlr folder” in Settings", launcher.find)
            self.assertEqual(self.script("d"), launcher.find())

    def test_with_no_java_or_an_old_one_it_says_what_to_install(self) -> None:
        self.set_setting(settings.JAVA_HOME, str(self.folder))
        with self.assertRaisesRegex(QgsProcessingException, "needs Java 17.*install.*Java folder"):
            self.run_algorithm("sample", INPUT=TRUTH, COUNT=9, OUTPUT=self.file("points.gpkg"))
        java = self.folder / "bin" / "java"
        java.parent.mkdir()
        java.write_text("#!/bin/sh\necho 'Unrecognized option: --enable-native-access=ALL-UNNAMED' >&2\nexit 1\n")
        java.chmod(0o755)
        with self.assertRaisesRegex(QgsProcessingException, "needs Java 17.*install.*Java folder"):
            self.run_algorithm("sample", INPUT=TRUTH, COUNT=9, OUTPUT=self.file("points.gpkg"))

    @unittest.skipUnless(sys.platform == "linux", "lists processes by /proc")
    def test_cancel_leaves_no_java_and_no_file(self) -> None:
        gdal.Translate(self.file("large.tif"), IMAGE, options="-outsize 4000 4000 -b 1 -b 2")
        outputs = self.folder / "outputs"
        outputs.mkdir()
        self.log = log = CancelsWhileMapping()
        with self.assertRaisesRegex(QgsProcessingException, "Cancelled"):
            job = {"INPUT": self.file("large.tif"), "LABELS": TRAINING, "METHOD": "mlr", "KERNEL": "linear"}
            self.run_algorithm("classify", **job, OUTPUT=str(outputs / "map.tif"), POLYGONS=str(outputs / "map.gpkg"))
        self.assertTrue(log.running)
        self.assertEqual(children(), [])
        self.assertEqual(list(outputs.iterdir()), [])

    def test_a_product_or_an_extent_reaches_geomlr(self) -> None:
        archive = shutil.make_archive(self.file("product"), "zip", Path(IMAGE).parent, Path(IMAGE).name)
        extent = "500100,500400,5399500,5399700 [EPSG:32632]"
        job = {"LABELS": TRAINING, "METHOD": "mlr", "OUTPUT": self.file("map.tif")}
        self.run_algorithm("classify", PRODUCTS=[archive], EXTENT=extent, **job)
        self.assertEqual(gdal.Info(self.file("map.tif"), format="json")["size"], [30, 20])
        shutil.unpack_archive(archive, self.file("unpacked"))
        self.run_algorithm("info", PRODUCT_FOLDER=self.file("unpacked"))
        self.assertIn("6 bands", "".join(self.log.lines))

    def test_a_model_passes_a_map_on(self) -> None:
        source = QgsProcessingModelChildParameterSource
        model = QgsProcessingModelAlgorithm()
        steps: dict[str, dict[str, object]] = {
            "classify": {"INPUT": [IMAGE], "LABELS": TRAINING, "METHOD": "mlr"},
            "sample": {"COUNT": 30},
        }
        for name, values in steps.items():
            step = QgsProcessingModelChildAlgorithm(f"geomlr:{name}")
            step.setChildId(name)
            for key, value in values.items():
                step.addParameterSources(key, [source.fromStaticValue(value)])
            if name == "sample":
                step.addParameterSources("INPUT", [source.fromChildOutput("classify", "OUTPUT")])
            model.addChildAlgorithm(step)
        results = processing.run(model, {}, feedback=self.log)
        self.assertEqual(len(rows(results["CHILD_RESULTS"]["sample"]["OUTPUT"])), 30)

    def test_the_page_starts_from_a_filtered_layer_and_stops(self) -> None:
        labels = added(QgsVectorLayer(TRAINING + "|subset=fid > 2"))
        pages: list[Page] = []
        algorithm = PageAlgorithm(pages.append).create()
        with self.assertRaisesRegex(QgsProcessingException, "Name one as “Save labels to”"):
            processing.run(algorithm, {"INPUT": IMAGE, "LABELS": labels}, feedback=self.log)
        values = {"INPUT": IMAGE, "LABELS": labels, "OUTPUT": self.file("page.gpkg")}
        processing.run(algorithm, values, feedback=self.log)
        (page,) = pages
        self.addCleanup(page.stop)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(page.address) as reply:
            self.assertIn(b"geomlr", reply.read())
        page.stop()
        self.assertFalse(page.process.is_running())
        self.assertEqual(sum(layer.featureCount() for layer in page.layers()), len(rows(TRAINING)) - 2)
        with self.assertRaisesRegex(QgsProcessingException, "may hold labels"):
            processing.run(algorithm, values, feedback=self.log)

    @unittest.skipUnless(ZIP.is_file() and QGIS_PROCESS, "needs GEOMLR_PLUGIN_ZIP and qgis_process")
    def test_the_zip_runs_its_own_copy_in_qgis_process(self) -> None:
        with zipfile.ZipFile(ZIP) as archive:
            archive.extractall(self.folder / "profiles/default/python/plugins")
        environment = {**os.environ, "GEOMLR": "", "QGIS_CUSTOM_CONFIG_PATH": str(self.folder)}

        def qgis_process(*arguments: str) -> str:
            done = subprocess.run(
                [str(QGIS_PROCESS), *arguments], env=environment, cwd=self.folder, capture_output=True, text=True
            )
            self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
            return done.stdout

        qgis_process("plugins", "enable", "geomlr")
        job = (f"--INPUT={IMAGE}", f"--LABELS={TRAINING}", "--METHOD=mlr", "--OUTPUT=map.tif")
        reply = json.loads(qgis_process("--json", "run", "geomlr:classify", *job))
        self.assertEqual(gdal.Open(self.file(reply["results"]["OUTPUT"])).RasterXSize, gdal.Open(IMAGE).RasterXSize)

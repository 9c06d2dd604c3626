"""Each algorithm gives the command line's result, and loads it ready for use."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

from qgis.core import QgsFillSymbol, QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from .support import IMAGE, TRAINING, TRUTH, VALIDATION, Case, added, geomlr, pixels, rows


def drop_down(layer: QgsVectorLayer) -> list[str]:
    widget = layer.editorWidgetSetup(layer.fields().indexOf("class"))
    assert widget.type() == "ValueMap"
    return [name for entry in widget.config()["map"][1:] for name in entry]


def class_names(map_layer: QgsRasterLayer) -> list[str]:
    return [entry.label for entry in map_layer.renderer().classes()]


class AlgorithmsTest(Case):
    def test_classify_and_then_sample(self) -> None:
        geomlr("classify", IMAGE, "-t", TRAINING, "-o", self.file("cli.tif"), "--confidence", self.file("cli-c.tif"))
        loaded = self.load(
            "classify",
            INPUT=[IMAGE],
            LABELS=TRAINING,
            VALIDATION=VALIDATION,
            OUTPUT=self.file("map.tif"),
            CONFIDENCE=self.file("sure.tif"),
            UNFAMILIAR=self.file("strange.tif"),
            POLYGONS=self.file("map.gpkg"),
            ACCURACY_LAYER=self.file("errors.shp"),
            REPORT=self.file("map.html"),
        )
        self.assertEqual(pixels(self.file("map.tif")), pixels(self.file("cli.tif")))
        self.assertEqual(pixels(self.file("sure.tif")), pixels(self.file("cli-c.tif")))
        self.assertEqual(self.log.warnings, [])
        names = class_names(QgsRasterLayer(self.file("cli.tif")))
        self.assertIn("water", map(str.lower, names))
        self.assertEqual(class_names(loaded["map.tif"]), names)
        self.assertEqual([c.label() for c in loaded["map.gpkg"].renderer().categories()], names)
        self.assertEqual(loaded["sure.tif"].renderer().classificationMax(), 1)
        self.assertEqual(loaded["strange.tif"].renderer().type(), "singlebandpseudocolor")
        self.assertEqual(loaded["errors.shp"].renderer().categories()[0].label(), "right")
        self.assertIn("<html", Path(self.file("map.html")).read_text())

        geomlr("sample", self.file("cli.tif"), "-n", 40, "--seed", 3, "-o", self.file("cli.gpkg"))
        points = self.load("sample", INPUT=loaded["map.tif"], COUNT=40, SEED=3, OUTPUT=self.file("check.gpkg"))
        self.assertEqual(rows(self.file("check.gpkg")), rows(self.file("cli.gpkg")))
        check = points["check.gpkg"]
        self.assertEqual(drop_down(check), names)
        self.assertEqual(check.editorWidgetSetup(check.fields().indexOf("map_name")).type(), "Hidden")

    def test_train_predict_and_segment(self) -> None:
        model, odds = self.file("cli.json"), self.file("odds.tif")
        geomlr("train", IMAGE, "-t", TRUTH, "--method", "mlr", "--kernel", "linear", "--bands", "1-4", "-o", model)
        geomlr("predict", IMAGE, "-m", model, "--mu", 1.5, "-o", self.file("cli.tif"), "--probabilities", odds)
        geomlr("segment", odds, "--neighbors", 8, "-o", self.file("cli-smooth.tif"))

        trained = self.run_algorithm(
            "train",
            INPUT=IMAGE,
            MORE_LABELS=[TRUTH],
            METHOD="mlr",
            KERNEL="linear",
            BANDS="1-4",
            OUTPUT="TEMPORARY_OUTPUT",
        )
        mapped = self.run_algorithm("predict", INPUT=IMAGE, MODEL=trained["OUTPUT"], MU=1.5, OUTPUT="TEMPORARY_OUTPUT")
        smooth = self.run_algorithm("segment", INPUT=odds, NEIGHBORS="8", OUTPUT="TEMPORARY_OUTPUT")
        self.assertEqual(pixels(mapped["OUTPUT"]), pixels(self.file("cli.tif")))
        self.assertEqual(pixels(smooth["OUTPUT"]), pixels(self.file("cli-smooth.tif")))

    def test_suggest_and_classify_with_answers_that_are_not_saved(self) -> None:
        geomlr("suggest", IMAGE, "-t", TRAINING, "-n", 3, "--method", "mlr", "-o", self.file("cli.gpkg"))
        job = {"INPUT": IMAGE, "LABELS": TRAINING, "METHOD": "mlr"}
        points = self.load("suggest", **job, COUNT=3, OUTPUT=self.file("next.gpkg"))["next.gpkg"]
        self.assertEqual(rows(self.file("next.gpkg")), rows(self.file("cli.gpkg")))
        self.assertEqual(drop_down(QgsVectorLayer(self.file("next.gpkg"))), drop_down(points))

        first = next(points.getFeatures())
        answer = next(name for name in drop_down(points) if name not in (first["best"], first["second"]))
        points.startEditing()
        self.addCleanup(points.rollBack)
        points.changeAttributeValue(first.id(), points.fields().indexOf("class"), answer)
        mapped = self.load("classify", **job, MORE_LABELS=[points], OUTPUT=self.file("map.tif"))["map.tif"]
        code, _ = mapped.dataProvider().sample(first.geometry().asPoint(), 1)
        self.assertEqual({entry.value: entry.label for entry in mapped.renderer().classes()}[code], answer)

    def test_with_no_labels_the_class_is_typed(self) -> None:
        loaded = self.load("suggest", INPUT=IMAGE, COUNT=4, OUTPUT=self.file("a.gpkg"), PATCHES=self.file("b.gpkg"))
        patches = loaded["b.gpkg"]
        self.assertEqual((loaded["a.gpkg"].featureCount(), patches.featureCount()), (4, 4))
        self.assertEqual(patches.editorWidgetSetup(patches.fields().indexOf("class")).config(), {"Editable": True})
        self.assertIsInstance(patches.renderer().categories()[0].symbol(), QgsFillSymbol)

    def test_points_that_join_a_geopackage_load_as_their_own_layer(self) -> None:
        package = shutil.copy(TRAINING, self.file("survey.gpkg"))
        points = self.load("sample", INPUT=TRUTH, COUNT=16, OUTPUT=package)["survey.gpkg"]
        self.assertEqual(points.featureCount(), 16)
        self.assertEqual(len(drop_down(points)), 8)
        again = self.run_algorithm("sample", INPUT=TRUTH, COUNT=24, OUTPUT=package)
        self.assertEqual(again["OUTPUT"], f"{package}|layername=survey")
        self.assertEqual(len(list(points.getFeatures())), 24)

    def test_assess(self) -> None:
        geomlr("assess", TRUTH, "-r", TRUTH, "--json", self.file("cli.json"))
        done = self.run_algorithm("assess", INPUT=TRUTH, MORE_REFERENCE=[TRUTH], JSON="TEMPORARY_OUTPUT")
        figures = json.loads(Path(done["JSON"]).read_text())
        self.assertEqual(figures, json.loads(Path(self.file("cli.json")).read_text()))
        self.assertEqual(figures["overall_accuracy"], 1)

    def test_a_layer_whose_file_is_replaced_shows_the_new_map(self) -> None:
        table = self.folder / "classes.csv"
        job = {"INPUT": IMAGE, "LABELS": TRAINING, "METHOD": "mlr", "OUTPUT": self.file("map.tif")}
        old = self.load("classify", **job)["map.tif"]
        names = class_names(old)
        table.write_text("code,name\n" + "".join(f"{50 + i},{name}\n" for i, name in enumerate(names)))
        self.run_algorithm("classify", **job, CLASSES=str(table))
        self.assertEqual(old.renderer().classes()[0].value, 50)
        self.assertGreaterEqual(old.dataProvider().sample(old.extent().center(), 1)[0], 50)

    def test_errors_name_the_parameters_as_the_dialog_does(self) -> None:
        with self.assertRaisesRegex(QgsProcessingException, "“Smallest polygon, in pixels” applies to “Map as poly"):
            self.run_algorithm("segment", INPUT=IMAGE, MIN_PIXELS=5, OUTPUT="TEMPORARY_OUTPUT")

    def test_errors_name_a_layer_and_not_its_copy(self) -> None:
        labels = added(QgsVectorLayer("Point?crs=EPSG:32632&field=kind:string", "my/labels", "memory"))
        with self.assertRaisesRegex(QgsProcessingException, "“my/labels”"):
            self.run_algorithm("train", INPUT=IMAGE, LABELS=labels, OUTPUT="TEMPORARY_OUTPUT")

    def test_a_missing_image_is_refused_before_anything_runs(self) -> None:
        with self.assertRaisesRegex(QgsProcessingException, "Choose “Image” or “Product files"):
            self.run_algorithm("classify", LABELS=TRAINING, OUTPUT="TEMPORARY_OUTPUT")

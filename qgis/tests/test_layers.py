"""geomlr gets each layer as QGIS shows it."""

from __future__ import annotations

import shutil
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from .support import IMAGE, TRAINING, Case, added, geomlr, pixels

ALL = list(QgsVectorLayer(TRAINING).getFeatures())


def classes(path: str) -> dict[int, str]:
    package = ogr.Open(path)
    return {row.GetFID(): row["class"] for row in package.GetLayer(0)}


class LayersTest(Case):
    def given(self, **values: object) -> dict[str, str]:
        """The arguments that geomlr would get, by flag, with their files written."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("geomlr:classify")
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        algorithm.prepareAlgorithm({"INPUT": IMAGE, "LABELS": TRAINING, **values}, context, self.log)
        arguments = algorithm.arguments()
        algorithm.call.scratch.write(self.log)
        self.addCleanup(algorithm.call.scratch.delete)
        return {"image": arguments[1], **{flag[2:]: value for flag, value in zip(arguments[2::2], arguments[3::2])}}

    def labels(self) -> QgsVectorLayer:
        return added(QgsVectorLayer(shutil.copy(TRAINING, self.file("labels.gpkg")), "labels"))

    def image(self) -> QgsRasterLayer:
        return added(QgsRasterLayer(shutil.copy(IMAGE, self.file("image.tif")), "image"))

    def test_plain_files_are_not_copied(self) -> None:
        given = self.given(INPUT=[self.image()], LABELS=self.labels())
        self.assertEqual(given, {"image": self.file("image.tif"), "training": self.file("labels.gpkg")})

    def test_a_scratch_layer_on_an_image_with_an_assigned_system_gives_the_files_map(self) -> None:
        gdal.Translate(self.file("wrong.tif"), IMAGE, outputSRS="EPSG:32633")
        image = added(QgsRasterLayer(self.file("wrong.tif"), "image"))
        image.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
        scratch = added(QgsVectorLayer("MultiPolygon?crs=EPSG:32632&field=espèce:string", "drawn", "memory"))
        scratch.startEditing()
        self.addCleanup(scratch.rollBack)
        for label in ALL:
            drawn = QgsFeature(scratch.fields())
            drawn.setGeometry(label.geometry())
            drawn[0] = label["class"]
            scratch.addFeature(drawn)
        self.run_algorithm("classify", INPUT=[image], LABELS=scratch, FIELD="espèce", OUTPUT=self.file("map.tif"))
        geomlr("classify", IMAGE, "-t", TRAINING, "-o", self.file("cli.tif"))
        self.assertEqual(pixels(self.file("map.tif")), pixels(self.file("cli.tif")))

    def test_unsaved_edits(self) -> None:
        layer = self.labels()
        layer.startEditing()
        self.addCleanup(layer.rollBack)
        layer.deleteFeature(ALL[0].id())
        layer.changeAttributeValue(ALL[1].id(), layer.fields().indexOf("class"), "changed")
        bow_tie = QgsFeature(layer.fields())
        bow_tie.setGeometry(QgsGeometry.fromWkt("POLYGON((0 0, 9 9, 9 0, 0 9, 0 0))"))
        bow_tie["class"] = "new"
        layer.addFeature(bow_tie)
        expected = {label.id(): label["class"] for label in ALL[2:]}
        expected.update({ALL[1].id(): "changed", ALL[-1].id() + 1: "new"})
        self.assertEqual(classes(self.given(LABELS=layer)["training"]), expected)
        self.assertEqual(classes(self.given(LABELS=None, MORE_LABELS=[layer])["training"]), expected)

    def test_selected_features_only(self) -> None:
        layer = self.labels()
        layer.selectByIds([ALL[2].id(), ALL[4].id()])
        given = self.given(LABELS=QgsProcessingFeatureSourceDefinition(layer.id(), True))
        self.assertEqual(set(classes(given["training"])), {ALL[2].id(), ALL[4].id()})

    def test_a_filter(self) -> None:
        layer = self.labels()
        layer.setSubsetString(f"class = '{ALL[0]['class']}'")
        self.assertEqual(set(classes(self.given(LABELS=layer)["training"]).values()), {ALL[0]["class"]})

    def test_a_system_that_was_assigned_to_the_labels(self) -> None:
        layer = self.labels()
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
        self.assertEqual(QgsVectorLayer(self.given(LABELS=layer)["training"]).crs().authid(), "EPSG:25832")

    def test_a_database_layer(self) -> None:
        database = self.file("labels.sqlite")
        gdal.VectorTranslate(database, TRAINING, options="-f SQLite -dsco SPATIALITE=YES -nln t -lco GEOMETRY_NAME=g")
        layer = added(QgsVectorLayer(f"dbname='{database}' table=\"t\" (g)", "table", "spatialite"))
        self.assertEqual(list(classes(self.given(LABELS=layer)["training"]).values()), [f["class"] for f in ALL])

    def test_one_layer_of_several_in_a_geopackage(self) -> None:
        shutil.copy(TRAINING, self.file("labels.gpkg"))
        gdal.VectorTranslate(self.file("labels.gpkg"), TRAINING, options="-update -nln two -limit 2")
        self.assertEqual(len(classes(self.given(LABELS=self.file("labels.gpkg|layername=two"))["training"])), 2)

    def test_the_empty_cells_of_a_batch_are_not_passed(self) -> None:
        empty = {"CONFIDENCE": QgsProcessingOutputLayerDefinition(""), "REPORT": "", "PRODUCTS": [], "MU": NULL}
        self.assertEqual(set(self.given(**empty, METHOD="default", STACK=False)), {"image", "training"})

    def test_an_extent_keeps_its_system(self) -> None:
        area = QgsVectorLayer(self.given(EXTENT="9,9.5,48,49 [EPSG:4326]")["area"])
        self.assertEqual((area.crs().authid(), area.extent().toString(1)), ("EPSG:4326", "9.0,48.0 : 9.5,49.0"))

    def test_no_data_that_was_set_in_the_layers_properties(self) -> None:
        image = self.image()
        for band in range(1, image.bandCount() + 1):
            image.dataProvider().setUseSourceNoDataValue(band, False)
            image.dataProvider().setUserNoDataValue(band, [QgsRasterRange(7, 7)])
        copy = gdal.Open(self.given(INPUT=[image])["image"])
        self.assertEqual(copy.GetRasterBand(2).GetNoDataValue(), 7)

    def test_a_range_of_no_data(self) -> None:
        image = self.image()
        value = image.dataProvider().sample(image.extent().center(), 1)[0]
        image.dataProvider().setUserNoDataValue(1, [QgsRasterRange(value - 5, value + 5)])
        copy = QgsRasterLayer(self.given(INPUT=[image])["image"])
        self.assertEqual((copy.extent(), copy.width()), (image.extent(), image.width()))
        self.assertFalse(copy.dataProvider().sample(image.extent().center(), 1)[1])
        self.assertTrue(copy.dataProvider().sample(image.extent().center(), 2)[1])

    def test_a_raster_inside_a_zip(self) -> None:
        archive = shutil.make_archive(self.file("image"), "zip", Path(IMAGE).parent, Path(IMAGE).name)
        layer = added(QgsRasterLayer(f"/vsizip/{archive}/{Path(IMAGE).name}", "zipped"))
        self.assertEqual(pixels(self.given(INPUT=[layer])["image"]), pixels(IMAGE))

    def test_a_web_map_is_refused(self) -> None:
        tiles = added(QgsRasterLayer("type=xyz&url=file:///absent/{z}/{x}/{y}.png", "basemap", "wms"))
        with self.assertRaisesRegex(QgsProcessingException, "“basemap” is a web map"):
            self.run_algorithm("classify", INPUT=[tiles], LABELS=TRAINING, OUTPUT=self.file("map.tif"))

    def test_the_file_of_a_copied_layer_is_not_overwritten(self) -> None:
        layer = self.labels()
        layer.setSubsetString("fid > 1")
        with self.assertRaisesRegex(QgsProcessingException, "is an input of this run"):
            self.run_algorithm("suggest", INPUT=IMAGE, LABELS=layer, COUNT=1, OUTPUT=self.file("labels.gpkg"))

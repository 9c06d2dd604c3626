"""What the menu does with the project's layers."""

from __future__ import annotations

from typing import Any

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from geomlr import answering, roles, styles
from geomlr.commands import COMMANDS

from .support import IMAGE, TRAINING, TRUTH, Case, added

CLASSES = [styles.MapClass(1, "forest", "#117733"), styles.MapClass(2, "water", "#332288")]


class MenuTest(Case):
    def points(self, name: str, style: styles.Style) -> Any:
        table = self.folder / f"{name}.csv"
        table.write_text("WKT,rank,class,map_name\nPOINT(1 1),1,,forest\n")
        gdal.VectorTranslate(self.file(f"{name}.gpkg"), str(table))
        layer = added(QgsVectorLayer(self.file(f"{name}.gpkg"), name))
        style(layer, CLASSES)
        return layer

    def test_results_fill_the_parameters_that_they_are_for(self) -> None:
        image, labels, mapped = added(QgsRasterLayer(IMAGE)), added(QgsVectorLayer(TRAINING)), QgsRasterLayer(TRUTH)
        styles.land_cover(mapped, CLASSES)
        asked, check = self.points("asked", styles.suggestions), self.points("check", styles.check_points)
        project = [check, asked, mapped, labels, image]

        def values(name: str, *selected: QgsMapLayer) -> dict[str, Any]:
            return roles.values_for(next(c for c in COMMANDS if c.name == name), selected, project)

        job = {"INPUT": [image.id()], "LABELS": labels.id(), "MORE_LABELS": [asked.id()]}
        self.assertEqual(values("classify", mapped, check), job)
        self.assertEqual(values("assess", asked), {"INPUT": mapped.id(), "REFERENCE": check.id()})
        project.append(other := QgsRasterLayer(IMAGE))
        self.assertNotIn("INPUT", values("classify"))
        self.assertEqual(values("classify", other)["INPUT"], [other.id()])

    def test_an_answer_is_saved_and_a_new_class_joins_the_drop_down(self) -> None:
        points = self.points("asked", styles.suggestions)
        point = next(points.getFeatures()).id()
        self.assertTrue(answering.answer(points, point, "sand"))
        self.assertEqual(QgsVectorLayer(points.source()).getFeature(point)["class"], "sand")
        self.assertTrue(answering.answer(points, point, None))
        self.assertEqual(answering.classes(points), ["forest", "water", "sand"])
        self.assertFalse(points.isEditable())

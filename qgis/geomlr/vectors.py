"""Features as QGIS shows them, in a file that geomlr reads."""

from __future__ import annotations

from pathlib import Path
from typing import Callable, Iterable

from osgeo import ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from .scratch import Writer


def own_geopackage(layer: QgsVectorLayer, all_geometries: bool = False) -> str | None:
    """The layer's file, if that holds this layer alone and exactly as QGIS shows it.

    QGIS shows a table of points and polygons as two layers. With `all_geometries`, either stands for the table.
    """
    provider = layer.dataProvider()
    if (
        layer.providerType() != "ogr"
        or provider.storageType() != "GPKG"
        or layer.isModified()
        or layer.subsetString()
        or ("|geometrytype=" in layer.source() and not all_geometries)
        or layer.crs() != provider.crs()
        or layer.fields().names() != provider.fields().names()
    ):
        return None
    path = str(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"])
    if not Path(path).is_file():
        return None
    return path if sum(table.GetGeomType() != ogr.wkbNone for table in _tables(path)) == 1 else None


def _tables(path: str) -> Iterable[ogr.Layer]:
    package = ogr.Open(path)
    for index in range(package.GetLayerCount()):
        yield package.GetLayer(index)


def geopackage(
    features: Callable[[], Iterable[QgsFeature]], fields: QgsFields, crs: QgsCoordinateReferenceSystem
) -> Writer:
    """Features keep their ids, by which geomlr's messages name them."""

    def write(path: Path, feedback: QgsProcessingFeedback) -> None:
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        if package is None:
            raise QgsProcessingException(f"{path} cannot be written. Check its folder and the free space.")
        options = ["FID=qgis_feature_id", "GEOMETRY_NAME=qgis_geometry", "SPATIAL_INDEX=NO"]
        table = package.CreateLayer(path.stem, _reference(crs), ogr.wkbUnknown, options)
        columns = _add_columns(table, fields)
        table.StartTransaction()
        # Unsaved features have negative ids, and take new ones after all the others.
        for feature in sorted(features(), key=lambda feature: feature.id() < 0):
            if feedback.isCanceled():
                break
            if table.CreateFeature(_row(feature, table, columns)) != ogr.OGRERR_NONE:
                raise QgsProcessingException(f"Feature {feature.id()} cannot be copied to {path}.")
        table.CommitTransaction()

    return write


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference | None:
    if not crs.isValid():
        return None
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
    return reference


def _add_columns(table: ogr.Layer, fields: QgsFields) -> list[int]:
    """Returns the fields that were taken: a GeoPackage cannot tell names apart by their case."""
    taken: dict[str, int] = {}
    for index, field in enumerate(fields):
        if taken.setdefault(field.name().lower(), index) == index:
            table.CreateField(ogr.FieldDefn(field.name(), ogr.OFTReal if field.isNumeric() else ogr.OFTString))
    return list(taken.values())


def _row(feature: QgsFeature, table: ogr.Layer, columns: list[int]) -> ogr.Feature:
    row = ogr.Feature(table.GetLayerDefn())
    if feature.id() >= 0:
        row.SetFID(feature.id())
    if feature.hasGeometry():
        row.SetGeometry(ogr.CreateGeometryFromWkb(bytes(feature.geometry().asWkb())))
    values = feature.attributes()
    for column, index in enumerate(columns):
        if isinstance(values[index], (int, float, str)):
            row.SetField(column, str(values[index]))
    return row

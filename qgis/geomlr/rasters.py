"""A raster layer as QGIS shows it, in a form that geomlr opens."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRasterBlockFeedback,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
)

from .scratch import Scratch, Writer

_ADDRESS = "/vsicurl/"


def argument(layer: QgsRasterLayer, scratch: Scratch) -> str:
    """The layer's own file or address. A copy if it has neither, or if its properties override the file."""
    provider = layer.dataProvider()
    if provider.xSize() <= 0:
        raise QgsProcessingException(
            f"“{layer.name()}” is a web map, and has no pixels of its own. "
            "Save the part that you need with Layer > Save As, and use that."
        )
    no_data = _no_data_override(layer)
    if layer.providerType() != "gdal" or no_data is None or "|" in layer.source():
        return scratch.plan(layer.name(), "tif", _through_qgis(layer))
    options = no_data + (["-a_srs", layer.crs().toWkt()] if _has_assigned_crs(layer) else [])
    source = str(layer.source())
    if not options and source.startswith(_ADDRESS):
        return source[len(_ADDRESS) :]
    if not options and Path(source).is_file():
        return str(Path(source).absolute())
    return scratch.plan(layer.name(), "tif", _through_gdal(source, options))


def _has_assigned_crs(layer: QgsRasterLayer) -> bool:
    return bool(layer.crs().isValid() and layer.crs() != layer.dataProvider().crs())


def _no_data_override(layer: QgsRasterLayer) -> list[str] | None:
    """The layer's no-data settings as gdal_translate's options, or None if one value cannot express them."""
    provider = layer.dataProvider()
    in_use: set[frozenset[tuple[float, float]]] = set()
    changed = False
    for band in range(1, layer.bandCount() + 1):
        added = {(span.min(), span.max()) for span in provider.userNoDataValues(band)}
        in_file = {provider.sourceNoDataValue(band)} if provider.sourceHasNoDataValue(band) else set()
        kept = in_file if provider.useSourceNoDataValue(band) else set()
        changed |= bool(added) or len(kept) != len(in_file)
        in_use.add(frozenset(added | {(value, value) for value in kept}))
    if not changed:
        return []
    values = {end for spans in in_use for span in spans for end in span}
    if len(in_use) > 1 or len(values) > 1:
        return None
    return ["-a_nodata", repr(values.pop()) if values else "none"]


def _through_gdal(source: str, options: list[str]) -> Writer:
    """Keeps the bands' names, wavelengths, scales and masks."""

    def write(path: Path, feedback: QgsProcessingFeedback) -> None:
        def progress(fraction: float, *_: object) -> bool:
            feedback.setProgress(100 * fraction)
            return not feedback.isCanceled()

        try:
            copied = gdal.Translate(str(path), source, options=["-co", "TILED=YES", *options], callback=progress)
        except RuntimeError:
            copied = None
        if copied is None and not feedback.isCanceled():
            raise QgsProcessingException(f"{source} cannot be copied for geomlr: {gdal.GetLastErrorMsg()}")

    return write


def _through_qgis(layer: QgsRasterLayer) -> Writer:
    provider, crs, name = layer.dataProvider().clone(), layer.crs(), layer.name()
    transforms = layer.transformContext()

    def write(path: Path, feedback: QgsProcessingFeedback) -> None:
        pipe = QgsRasterPipe()
        pipe.set(provider)
        blocks = QgsRasterBlockFeedback()
        blocks.progressChanged.connect(lambda _: blocks.cancel() if feedback.isCanceled() else None)
        error = QgsRasterFileWriter(str(path)).writeRaster(
            pipe, provider.xSize(), provider.ySize(), provider.extent(), crs, transforms, blocks
        )
        if error != QgsRasterFileWriter.WriterError.NoError and not feedback.isCanceled():
            raise QgsProcessingException(f"“{name}” cannot be copied for geomlr. {' '.join(blocks.errors())}")

    return write

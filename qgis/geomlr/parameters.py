"""The kinds of parameter. Each says how QGIS asks for it, and what it adds to the command line."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
)

from . import vectors
from .call import Call
from .scratch import Writer
from .styles import Style

_SOURCE = QgsProcessing.SourceType


class Kind(ABC):
    @abstractmethod
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition: ...

    @abstractmethod
    def values(self, name: str, call: Call) -> list[str]:
        """One for each time that the flag is given. Called only if the parameter is set."""


@dataclass(frozen=True)
class Parameter:
    """A row of the table of commands. `flag` has no dashes, and is empty for the command's operands."""

    name: str
    flag: str
    label: str
    kind: Kind
    help: str = ""
    required: bool = False
    advanced: bool = True

    def define(self) -> QgsProcessingParameterDefinition:
        definition = self.kind.define(self.name, self.label)
        flags = definition.flags()
        if not self.required and not isinstance(self.kind, Switch):
            flags |= QgsProcessingParameterDefinition.Flag.FlagOptional
        if self.advanced and not self.required:
            flags |= QgsProcessingParameterDefinition.Flag.FlagAdvanced
        definition.setFlags(flags)
        definition.setHelp(self.help)
        return definition

    def operands_and_options(self, call: Call) -> tuple[list[str], list[str]]:
        values = [] if call.value(self.name) is None else self.kind.values(self.name, call)
        if not self.flag:
            return values, []
        if isinstance(self.kind, Switch):
            return [], [f"--{self.flag}" for _ in values]
        return [], [word for value in values for word in (f"--{self.flag}", value)]


class Switch(Kind):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(name, label, defaultValue=False)

    def values(self, name: str, call: Call) -> list[str]:
        return [""] if call.algorithm.parameterAsBoolean(*call.of(name)) else []


class Text(Kind):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(name, label)

    def values(self, name: str, call: Call) -> list[str]:
        return [call.algorithm.parameterAsString(*call.of(name))]


@dataclass(frozen=True)
class Number(Kind):
    whole: bool = False
    least: float = 0
    most: float | None = None
    default: int | None = None

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        types = QgsProcessingParameterNumber.Type
        number = QgsProcessingParameterNumber(name, label, types.Integer if self.whole else types.Double, self.default)
        number.setMinimum(self.least)
        if self.most is not None:
            number.setMaximum(self.most)
        return number

    def values(self, name: str, call: Call) -> list[str]:
        number = call.algorithm.parameterAsDouble(*call.of(name))
        return [str(round(number) if self.whole else number)]


class Choice(Kind):
    """By name and not by position, so that saved models outlive a new choice."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(name, label, ["default", *self.names], False, "default", False, True)

    def values(self, name: str, call: Call) -> list[str]:
        chosen = str(call.value(name))
        return [] if chosen == "default" else [chosen]


@dataclass(frozen=True)
class Field(Text):
    of: str

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(name, label, parentLayerParameterName=self.of)


@dataclass(frozen=True)
class File(Kind):
    filter: str

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(name, label, fileFilter=f"{self.filter};;All files (*.*)")

    def values(self, name: str, call: Call) -> list[str]:
        return [call.algorithm.parameterAsFile(*call.of(name))]


class Folder(Kind):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(name, label, QgsProcessingParameterFile.Behavior.Folder)

    def values(self, name: str, call: Call) -> list[str]:
        return [call.algorithm.parameterAsFile(*call.of(name))]


class Files(Kind):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(name, label, _SOURCE.TypeFile)

    def values(self, name: str, call: Call) -> list[str]:
        return list(call.algorithm.parameterAsFileList(*call.of(name)))


class Raster(Kind):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(name, label)

    def values(self, name: str, call: Call) -> list[str]:
        layer = call.algorithm.parameterAsRasterLayer(*call.of(name))
        if layer is None:
            raise QgsProcessingException(call.algorithm.invalidRasterError(call.values, name))
        return [call.layer(layer)]


@dataclass(frozen=True)
class Layers(Kind):
    rasters_only: bool = False

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        kind = _SOURCE.TypeRaster if self.rasters_only else _SOURCE.TypeMapLayer
        return QgsProcessingParameterMultipleLayers(name, label, kind)

    def values(self, name: str, call: Call) -> list[str]:
        return [call.layer(layer) for layer in call.algorithm.parameterAsLayerList(*call.of(name))]


@dataclass(frozen=True)
class Features(Kind):
    polygons_only: bool = False

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        kind = _SOURCE.TypeVectorPolygon if self.polygons_only else _SOURCE.TypeVectorAnyGeometry
        return QgsProcessingParameterFeatureSource(name, label, [kind])

    def values(self, name: str, call: Call) -> list[str]:
        layer_name, writer = self.copy(name, call)
        return [self.own_file(name, call) or call.scratch.plan(layer_name, "gpkg", writer)]

    @staticmethod
    def own_file(name: str, call: Call, all_geometries: bool = False) -> str | None:
        given = call.value(name)
        is_part = isinstance(given, QgsProcessingFeatureSourceDefinition)
        values = {name: given.source if is_part else given}  # type: ignore[attr-defined]
        layer = call.algorithm.parameterAsVectorLayer(values, name, call.context)
        if layer is None:
            return None
        call.reads(layer)
        return None if is_part else vectors.own_geopackage(layer, all_geometries)

    @staticmethod
    def copy(name: str, call: Call) -> tuple[str, Writer]:
        source = call.algorithm.parameterAsSource(*call.of(name))
        if source is None:
            raise QgsProcessingException(call.algorithm.invalidSourceError(call.values, name))
        # geomlr repairs invalid polygons, and says so.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return source.sourceName(), vectors.geopackage(
            lambda: source.getFeatures(QgsFeatureRequest(), unchecked), source.fields(), source.sourceCrs()
        )


class Extent(Kind):
    """Passed as a polygon, which keeps its own coordinate system."""

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(name, label)

    def values(self, name: str, call: Call) -> list[str]:
        box = QgsFeature()
        box.setGeometry(QgsGeometry.fromRect(call.algorithm.parameterAsExtent(*call.of(name))))
        crs = call.algorithm.parameterAsExtentCrs(*call.of(name))
        return [call.scratch.plan("the extent", "gpkg", vectors.geopackage(lambda: [box], QgsFields(), crs))]


@dataclass(frozen=True)
class Output(Kind):
    """A file that is no layer."""

    filter: str = ""
    by_default: bool = False
    style: Style | None = None

    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(name, label, self.filter, createByDefault=self.by_default)

    def values(self, name: str, call: Call) -> list[str]:
        call.outputs[name] = call.algorithm.parameterAsFileOutput(*call.of(name))
        return [call.outputs[name]]


class LayerOutput(Output):
    def values(self, name: str, call: Call) -> list[str]:
        path = call.outputs[name] = call.algorithm.parameterAsOutputLayer(*call.of(name))
        # QGIS forgets, after a run in the background, what it was told to load before the run.
        to_load = call.context.layersToLoadOnCompletion()
        if path in to_load:
            call.to_load[name] = to_load.pop(path)
            call.context.setLayersToLoadOnCompletion(to_load)
        return [path]


class RasterOutput(LayerOutput):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(name, label, createByDefault=self.by_default)


class VectorOutput(LayerOutput):
    def define(self, name: str, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterVectorDestination(name, label, createByDefault=self.by_default)

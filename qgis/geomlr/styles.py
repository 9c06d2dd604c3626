"""How each kind of result looks, and the forms in which points are answered."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

ANSWER = "class"
NO_ANSWER = "(no answer)"

# A layer's property that says which kind of result it is, and its values.
ROLE = "geomlr/role"
MAP, SUGGESTIONS, CHECK_POINTS, _OTHER_RESULT = "map", "suggestions", "check points", "result"

_VIRIDIS = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")


@dataclass(frozen=True)
class MapClass:
    code: int
    name: str
    color: str


Classes = Sequence[MapClass]
Style = Callable[[QgsMapLayer, Classes], None]


def land_cover(layer: QgsRasterLayer, classes: Classes) -> None:
    entries = [QgsPalettedRasterRenderer.Class(c.code, QColor(c.color), c.name) for c in classes]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, entries))
    layer.setCustomProperty(ROLE, MAP)


def unfamiliar(layer: QgsRasterLayer, _: Classes) -> None:
    """geomlr writes this style beside the file."""
    layer.loadDefaultStyle()
    layer.setCustomProperty(ROLE, _OTHER_RESULT)


def probability(layer: QgsRasterLayer, _: Classes) -> None:
    stops = [(index / (len(_VIRIDIS) - 1), QColor(color)) for index, color in enumerate(_VIRIDIS)]
    ramp = QgsColorRampShader(0, 1)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(at, color, f"{at:g}") for at, color in stops])
    ramp.setSourceColorRamp(ramp.createColorRamp())
    shader = QgsRasterShader(0, 1)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(1)
    layer.setRenderer(renderer)
    layer.setCustomProperty(ROLE, _OTHER_RESULT)


def polygons(layer: QgsVectorLayer, classes: Classes) -> None:
    categories = [
        QgsRendererCategory(c.code, QgsFillSymbol.createSimple({"color": c.color, "outline_style": "no"}), c.name)
        for c in classes
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("class", categories))
    layer.setCustomProperty(ROLE, _OTHER_RESULT)


def accuracy(layer: QgsVectorLayer, _: Classes) -> None:
    layer.setCustomProperty(ROLE, _OTHER_RESULT)
    categories = []
    for name, color in (
        ("right", "#0072b2"),
        ("partly right", "#e69f00"),
        ("wrong", "#d50032"),
        ("not scored", "#999999"),
    ):
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        if symbol is None:
            return
        symbol.setColor(QColor(color))
        categories.append(QgsRendererCategory(name, symbol, name))
    verdict = """CASE WHEN "right" >= 0.9 THEN 'right' WHEN "right" >= 0.5 THEN 'partly right'
        WHEN "right" >= 0 THEN 'wrong' ELSE 'not scored' END"""
    layer.setRenderer(QgsCategorizedSymbolRenderer(verdict, categories))


def suggestions(layer: QgsVectorLayer, classes: Classes) -> None:
    _questions(layer, [c.name for c in classes], (), "circle")
    layer.setCustomProperty(ROLE, SUGGESTIONS)


def check_points(layer: QgsVectorLayer, classes: Classes) -> None:
    """The map's own class is hidden, since seeing it would sway the answer."""
    mapped = layer.uniqueValues(layer.fields().indexOf("map_name"))
    names = [c.name for c in classes] or sorted(map(str, mapped), key=lambda code: (len(code), code))
    hidden = [field for field in layer.fields().names() if field not in ("rank", ANSWER)]
    _questions(layer, names, hidden, "square")
    layer.setCustomProperty(ROLE, CHECK_POINTS)


def _questions(layer: QgsVectorLayer, names: Sequence[str], hidden: Sequence[str], shape: str) -> None:
    form, table = layer.editFormConfig(), layer.attributeTableConfig()
    unseen = {"fid", *hidden}
    for index, field in enumerate(layer.fields().names()):
        form.setReadOnly(index, field != ANSWER)
        if field in unseen:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
    layer.setEditFormConfig(form)
    table.update(layer.fields())
    for index, column in enumerate(table.columns()):
        table.setColumnHidden(index, column.hidden or column.name in unseen)
    layer.setAttributeTableConfig(table)
    layer.setEditorWidgetSetup(layer.fields().indexOf(ANSWER), drop_down(names))
    layer.setDisplayExpression(f"""concat("rank", ': ', coalesce("{ANSWER}", '?'))""")

    state = f"""if(coalesce("{ANSWER}", '') = '', 'to answer', 'answered')"""
    is_patches = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    rings = [
        QgsRendererCategory(name, _outline(color) if is_patches else _ring(shape, color), name)
        for name, color in (("to answer", "#ffe100"), ("answered", "#00e5ff"))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(state, rings))
    _number(layer)


def drop_down(names: Sequence[str]) -> QgsEditorWidgetSetup:
    """With no classes yet, each name that is typed joins the list."""
    if not names:
        return QgsEditorWidgetSetup("UniqueValues", {"Editable": True})
    choices = [{NO_ANSWER: QgsValueMapFieldFormatter.NULL_VALUE}, *({name: name} for name in names)]
    return QgsEditorWidgetSetup("ValueMap", {"map": choices})


def _ring(shape: str, color: str) -> QgsMarkerSymbol:
    """Hollow, so that the pixel in question shows, and edged, so that the ring shows on any image."""

    def outlined(outline: str, width: str) -> QgsMarkerSymbol:
        return QgsMarkerSymbol.createSimple(
            {"name": shape, "color": "0,0,0,0", "outline_color": outline, "outline_width": width, "size": "4"}
        )

    ring, inner = outlined("#000000", "1"), outlined(color, "0.5")
    ring.appendSymbolLayer(inner.symbolLayer(0).clone())
    return ring


def _outline(color: str) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"style": "no", "outline_color": color, "outline_width": "0.5"})


def _number(layer: QgsVectorLayer) -> None:
    text = QgsTextFormat()
    halo = text.buffer()
    halo.setEnabled(True)
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.fieldName = "rank"
    labels.dist = 2.5
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)

"""A map tool that answers suggested points and check points: click a point, then its class."""

from __future__ import annotations

from qgis.core import QgsEditorWidgetSetup, QgsFeature, QgsValueMapFieldFormatter, QgsVectorLayer
from qgis.gui import QgisInterface, QgsMapMouseEvent, QgsMapToolIdentify
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QInputDialog, QMenu

from .roles import role
from .styles import ANSWER, CHECK_POINTS, NO_ANSWER, SUGGESTIONS, drop_down

_CLEAR_OF_THE_POINT = QPoint(14, 14)
_REASON = "why_asked"


class AnswerTool(QgsMapToolIdentify):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mapCanvas())
        self._iface = iface

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        layers = [layer for layer in self.canvas().layers() if role(layer) in (SUGGESTIONS, CHECK_POINTS)]
        at, mode = event.pixelPoint(), QgsMapToolIdentify.IdentifyMode.TopDownStopAtFirst
        hits = self.identify(at.x(), at.y(), layers, mode) if layers else []
        if hits:
            self._ask(hits[0].mLayer, hits[0].mFeature)
        else:
            self._iface.statusBarIface().showMessage("Click a suggested point or a check point.", 3000)

    def _ask(self, layer: QgsVectorLayer, point: QgsFeature) -> None:
        menu, current = QMenu(), point[ANSWER]
        if _REASON in point.fields().names() and point[_REASON]:
            menu.addAction(f"Asked because: {point[_REASON]}").setEnabled(False)
        names = {menu.addAction(name.replace("&", "&&")): name for name in classes(layer)}
        for action, name in names.items():
            action.setCheckable(name == current)
            action.setChecked(name == current)
        menu.addSeparator()
        another, none = menu.addAction("Another class…"), menu.addAction(NO_ANSWER)
        chosen = menu.exec(QCursor.pos() + _CLEAR_OF_THE_POINT)
        if chosen is another:
            typed, confirmed = QInputDialog.getText(self.canvas(), "geomlr", "Name of the class")
            if confirmed and typed.strip():
                names[another] = typed.strip()
        if (chosen is none or chosen in names) and not answer(layer, point.id(), names.get(chosen)):
            self._iface.messageBar().pushCritical("geomlr", f"The answer could not be saved in “{layer.name()}”.")


def classes(layer: QgsVectorLayer) -> list[str]:
    """Those of the drop-down, then any others that were given as answers."""
    index = layer.fields().indexOf(ANSWER)
    widget: QgsEditorWidgetSetup = layer.editorWidgetSetup(index)
    listed = [name for entry in widget.config().get("map", []) for name in entry.values()]
    given = sorted(name for name in layer.uniqueValues(index) if isinstance(name, str) and name)
    return [name for name in dict.fromkeys(listed + given) if name != QgsValueMapFieldFormatter.NULL_VALUE]


def answer(layer: QgsVectorLayer, point: int, name: str | None) -> bool:
    """Saves the answer at once, unless the user is editing the layer and so decides when."""
    index, was_editing = layer.fields().indexOf(ANSWER), layer.isEditable()
    if not (was_editing or layer.startEditing()) or not layer.changeAttributeValue(point, index, name):
        return False
    if layer.editorWidgetSetup(index).type() == "ValueMap":
        layer.setEditorWidgetSetup(index, drop_down(classes(layer)))
    layer.triggerRepaint()
    return bool(was_editing or layer.commitChanges())

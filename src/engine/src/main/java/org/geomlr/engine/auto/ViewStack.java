package org.geomlr.engine.auto;

import java.util.EnumMap;
import java.util.Map;

/** Some views of every pixel in a window, each by plane, row and column. */
record ViewStack(Map<View, float[][][]> views, boolean[][] valid) {
    /** The pixels of one row, shared and not copied. */
    Points row(int y) {
        Map<View, float[][]> row = new EnumMap<>(View.class);
        views.forEach((view, planes) -> row.put(view, Planes.row(planes, y)));
        return new Points(row, valid[y].length);
    }

    /** A copy of one pixel. */
    Points pixel(int x, int y) {
        return row(y).select(new int[] {x});
    }
}

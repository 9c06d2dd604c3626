package org.geomlr.engine.views;

import java.util.EnumMap;
import java.util.Map;
import org.geomlr.engine.filter.HalfGrid;

/**
 * The views that need a pixel's neighbours, over the cells of a half grid.
 *
 * @param planes each view by plane, row and column
 */
public record WideViews(HalfGrid grid, Map<View, float[][][]> planes, boolean[][] valid) {
    /** One row of cells, shared and not copied. */
    public Points row(int row) {
        return Points.row(planes, row, grid.width());
    }

    /** The own views of some columns in a row of the grid's window, with these views added. */
    public Points complete(Points own, int[] columns, int y) {
        Map<View, float[][]> all = new EnumMap<>(own.views());
        planes.forEach((view, values) -> all.put(view, grid.at(values, valid, columns, y)));
        return new Points(all, own.size());
    }
}

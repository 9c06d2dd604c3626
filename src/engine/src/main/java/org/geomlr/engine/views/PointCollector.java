package org.geomlr.engine.views;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Keeps the own views of some columns of each row, until the wide views are there to complete them. */
public final class PointCollector implements ViewExtractor.OwnViews {
    private final IntFunction<int[]> columns;
    private final Map<Integer, Points> kept = new HashMap<>();

    /** Rows and columns are counted from the corner of the grid's window. */
    public PointCollector(IntFunction<int[]> columns) {
        this.columns = columns;
    }

    @Override
    public void accept(int y, Points row, boolean[] valid) {
        int[] wanted = columns.apply(y);
        if (wanted.length > 0) {
            kept.put(y, row.select(wanted));
        }
    }

    /** Gives up a row that has columns. */
    public Points row(int y, WideViews wide) {
        return wide.complete(Objects.requireNonNull(kept.remove(y)), columns.apply(y), y);
    }
}

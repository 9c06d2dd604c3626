package org.geomlr.engine.views;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geomlr.engine.math.Planes;

/** Some pixels in some views, each view with one row a component and one column a pixel. */
public record Points(Map<View, float[][]> views, int size) {
    /** One row of each view's planes, shared and not copied. */
    public static Points row(Map<View, float[][][]> planes, int y, int width) {
        Map<View, float[][]> row = new EnumMap<>(View.class);
        planes.forEach((view, values) -> row.put(view, Planes.row(values, y)));
        return new Points(row, width);
    }

    /** One after another. There is at least one part, and all have the same views. */
    public static Points join(List<Points> parts) {
        int size = parts.stream().mapToInt(Points::size).sum();
        Map<View, float[][]> views = new EnumMap<>(View.class);
        parts.get(0).views.forEach((view, first) -> {
            float[][] joined = new float[first.length][size];
            int at = 0;
            for (Points part : parts) {
                float[][] components = part.in(view);
                for (int c = 0; c < joined.length; c++) {
                    System.arraycopy(components[c], 0, joined[c], at, part.size);
                }
                at += part.size;
            }
            views.put(view, joined);
        });
        return new Points(views, size);
    }

    public float[][] in(View view) {
        return Objects.requireNonNull(views.get(view));
    }

    public Points select(int[] indices) {
        Map<View, float[][]> selected = new EnumMap<>(View.class);
        views.forEach((view, components) -> {
            float[][] columns = new float[components.length][indices.length];
            for (int c = 0; c < columns.length; c++) {
                for (int i = 0; i < indices.length; i++) {
                    columns[c][i] = components[c][indices[i]];
                }
            }
            selected.put(view, columns);
        });
        return new Points(selected, indices.length);
    }
}

package org.geomlr.engine.auto;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Some pixels in some views, each view with one row a component and one column a pixel. */
record Points(Map<View, float[][]> views, int size) {
    /** One after another. There is at least one part, and all have the same views. */
    static Points join(List<Points> parts) {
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

    float[][] in(View view) {
        return Objects.requireNonNull(views.get(view));
    }

    Points select(int[] indices) {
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

    Points thinned(int most) {
        return select(Spread.indices(size, most));
    }
}

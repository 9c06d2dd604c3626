package org.geomlr.engine.auto;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geomlr.engine.auto.Reduction.Components;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.State;

/**
 * Computes the views of an image. It holds the statistics of the scene that it was fitted to, and needs no label.
 *
 * @param edge the distance between neighbours that three quarters of that scene's stay below
 * @param roughness the mean difference between its neighbours in the leading component
 */
record ViewExtractor(Reduction reduction, float edge, float roughness) {
    /** Pixels further away than this hardly change a view. */
    static final int MARGIN = 28;

    private static final double FIELD_RADIUS = 96;

    /** The near view has an eighth of that radius. */
    private static final int NEAR_HALVINGS = 3;

    private static final double TEXTURE_RADIUS = 15;

    /** The later components would add more noise than edges. */
    private static final int EDGE_COMPONENTS = 12;

    private static final double EDGE_QUANTILE = 0.75;
    private static final float EDGE_STEP = 10;
    private static final float TEXTURE_FLOOR = 0.1f;

    static ViewExtractor fit(Reduction reduction, List<Components> patches) {
        double[] edges = patches.stream()
                .map(ViewExtractor::contrasts)
                .flatMap(links -> Stream.of(links.right(), links.down()))
                .flatMapToDouble(ViewExtractor::positive)
                .sorted()
                .toArray();
        double roughness = patches.stream()
                .map(ViewExtractor::gradient)
                .flatMapToDouble(ViewExtractor::positive)
                .average()
                .orElse(1);
        double edge = edges.length == 0 ? 1 : edges[(int) (EDGE_QUANTILE * edges.length)];
        return new ViewExtractor(reduction, (float) edge, (float) roughness);
    }

    static ViewExtractor restore(State state) {
        ViewExtractor extractor = new ViewExtractor(
                Reduction.restore(state), (float) state.number("edge"), (float) state.number("roughness"));
        State.require(extractor.edge > 0 && Float.isFinite(extractor.edge), "edge");
        State.require(extractor.roughness > 0 && Float.isFinite(extractor.roughness), "roughness");
        return extractor;
    }

    State state() {
        return reduction.state().with("edge", edge).with("roughness", roughness);
    }

    int components(View view) {
        return switch (view) {
            case SPECTRUM -> reduction.spectrum().size();
            case SHAPE -> reduction.shape().size();
            case NEAR, FIELD -> reduction.denoised().size();
            case TEXTURE -> 1;
        };
    }

    ViewStack extract(Image image, Window window, Set<View> wanted) {
        return extract(reduction.read(image, window, wanted), wanted);
    }

    /** Uses up the components. */
    ViewStack extract(Components components, Set<View> wanted) {
        Map<View, float[][][]> views = new EnumMap<>(View.class);
        views.put(View.SPECTRUM, components.spectrum());
        views.put(View.SHAPE, components.shape());
        if (wanted.contains(View.TEXTURE)) {
            views.put(View.TEXTURE, texture(components));
        }
        if (wanted.contains(View.NEAR) || wanted.contains(View.FIELD)) {
            DomainTransform filter = DomainTransform.over(steps(components), FIELD_RADIUS);
            float[][][] denoised = components.denoised();
            if (wanted.contains(View.NEAR)) {
                float[][][] near = wanted.contains(View.FIELD) ? Planes.copy(denoised) : denoised;
                filter.smooth(near, NEAR_HALVINGS);
                views.put(View.NEAR, near);
            }
            if (wanted.contains(View.FIELD)) {
                filter.smooth(denoised, 0);
                views.put(View.FIELD, denoised);
            }
        }
        views.keySet().retainAll(wanted);
        return new ViewStack(views, components.valid());
    }

    /** How far apart neighbours are for the filter: 1 where they are alike, and steeply more across an edge. */
    private Links steps(Components components) {
        Links steps = contrasts(components);
        steps.forEachRow(row -> {
            Rows.affine(row, 1 / edge, 0, row, row.length);
            Rows.multiply(row, row, row.length);
            Rows.multiply(row, row, row.length);
            Rows.affine(row, EDGE_STEP, 1, row, row.length);
        });
        steps.setAroundMissing(components.valid(), Links.WALL);
        return steps;
    }

    /** The local mean gradient, under an eighth root: nearly a logarithm, and far cheaper. */
    private float[][][] texture(Components components) {
        float[][][] texture = {gradient(components)};
        DomainTransform.blur(texture, components.valid(), TEXTURE_RADIUS);
        for (float[] row : texture[0]) {
            Rows.affine(row, 1 / roughness, TEXTURE_FLOOR, row, row.length);
            for (int root = 0; root < 3; root++) {
                Rows.sqrt(row, row.length);
            }
        }
        return texture;
    }

    private static Links contrasts(Components components) {
        return Links.distances(leading(components, EDGE_COMPONENTS), components.valid())
                .averagedAlongEdges();
    }

    private static float[][] gradient(Components components) {
        Links differences = Links.distances(leading(components, 1), components.valid());
        float[][] gradient = differences.right();
        int last = gradient.length - 1;
        for (int y = 0; y <= last; y++) {
            float[] row = gradient[y];
            // The last column and row have no neighbour beyond them, and must not look smooth for that.
            row[row.length - 1] = row[Math.max(0, row.length - 2)];
            Rows.multiply(row, row, row.length);
            Rows.addSquares(row, differences.down()[y < last ? y : Math.max(0, y - 1)], row.length);
            Rows.sqrt(row, row.length);
        }
        return gradient;
    }

    private static float[][][] leading(Components components, int most) {
        return Arrays.copyOf(components.denoised(), Math.min(most, components.denoised().length));
    }

    private static DoubleStream positive(float[][] rows) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (float[] row : rows) {
            for (float value : row) {
                if (value > 0) {
                    values.add(value);
                }
            }
        }
        return values.build();
    }
}

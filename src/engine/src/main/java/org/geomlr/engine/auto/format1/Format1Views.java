package org.geomlr.engine.auto.format1;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geomlr.engine.filter.DomainTransform;
import org.geomlr.engine.filter.Links;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.ImageRows;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Planes;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Channels;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.Projection;
import org.geomlr.engine.views.View;

/**
 * The five views of format 1, all at full resolution. The format does not store the constants, so they are frozen here.
 *
 * @param edge the distance between neighbours that three quarters of the training scene's stay below
 * @param roughness the mean difference between its neighbours in the leading component
 */
record Format1Views(
        Channels channels, Projection spectrum, Projection shape, Projection denoised, float edge, float roughness) {
    static final int MARGIN = 28;

    private static final double FIELD_RADIUS = 96;
    private static final int NEAR_HALVINGS = 3;
    private static final double TEXTURE_RADIUS = 15;
    private static final int EDGE_COMPONENTS = 12;
    private static final float EDGE_STEP = 10;
    private static final float TEXTURE_FLOOR = 0.1f;

    static Format1Views restore(State state) {
        Channels channels = Channels.restore(state);
        Format1Views views = new Format1Views(
                channels,
                Projection.restore(state.child("spectrum"), channels.size()),
                Projection.restore(state.child("shape"), channels.size()),
                Projection.restore(state.child("denoised"), channels.size()),
                state.positive("edge"),
                state.positive("roughness"));
        State.require(views.denoised.size() > 0, "denoised");
        return views;
    }

    State state() {
        return State.EMPTY
                .with("gains", channels.gains())
                .with("spectrum", spectrum.state())
                .with("shape", shape.state())
                .with("denoised", denoised.state())
                .with("edge", edge)
                .with("roughness", roughness);
    }

    int components(View view) {
        return switch (view) {
            case SPECTRUM -> spectrum.size();
            case SHAPE -> shape.size();
            case NEAR, FIELD -> denoised.size();
            case TEXTURE -> 1;
            case MIXTURE -> 0;
        };
    }

    /** The views of some pixels that have no neighbours, but for the texture. Uses up the bands. */
    Points alone(float[][] bands, int n) {
        float[][] row = channels.apply(bands, n);
        float[][] own = spectrum.of(row, n);
        float[][] components = denoised.of(row, n);
        Channels.toUnitLength(row, n);
        return new Points(
                Map.of(View.SPECTRUM, own, View.SHAPE, shape.of(row, n), View.NEAR, components, View.FIELD, components),
                n);
    }

    /** Each view by plane, row and column. Also says which pixels are valid. */
    Map<View, float[][][]> extract(Image image, Window window, boolean[][] valid) {
        Map<View, float[][][]> views = new EnumMap<>(View.class);
        for (View view : List.of(View.SPECTRUM, View.SHAPE, View.FIELD)) {
            views.put(view, new float[components(view)][window.height()][]);
        }
        ImageRows.read(image, window, (y, bands, own) -> {
            valid[y] = own.clone();
            Points row = alone(bands, own.length);
            views.forEach((view, planes) -> {
                for (int c = 0; c < planes.length; c++) {
                    planes[c][y] = row.in(view)[c];
                }
            });
        });
        float[][][] field = Objects.requireNonNull(views.get(View.FIELD));
        views.put(View.TEXTURE, texture(field[0], valid));
        DomainTransform filter = DomainTransform.over(steps(field, valid), FIELD_RADIUS);
        float[][][] near = Planes.copy(field);
        filter.smooth(near, NEAR_HALVINGS);
        views.put(View.NEAR, near);
        filter.smooth(field, 0);
        return views;
    }

    private Links steps(float[][][] components, boolean[][] valid) {
        PlanePool pool = new PlanePool(valid.length, valid[0].length);
        Links steps = Links.distances(Planes.leading(components, EDGE_COMPONENTS), valid, pool)
                .averagedAlongEdges(pool);
        steps.forEachRow(row -> {
            Rows.affine(row, 1 / edge, 0, row, row.length);
            Rows.multiply(row, row, row.length);
            Rows.multiply(row, row, row.length);
            Rows.affine(row, EDGE_STEP, 1, row, row.length);
        });
        steps.setAroundMissing(valid, Links.WALL);
        return steps;
    }

    private float[][][] texture(float[][] leading, boolean[][] valid) {
        Links differences =
                Links.distances(new float[][][] {leading}, valid, new PlanePool(valid.length, valid[0].length));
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
        float[][][] texture = {gradient};
        DomainTransform.blur(texture, valid, TEXTURE_RADIUS);
        for (float[] row : gradient) {
            Rows.affine(row, 1 / roughness, TEXTURE_FLOOR, row, row.length);
            for (int root = 0; root < 3; root++) {
                Rows.sqrt(row, row.length);
            }
        }
        return texture;
    }
}

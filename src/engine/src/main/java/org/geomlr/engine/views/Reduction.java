package org.geomlr.engine.views;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.geomlr.engine.Workers;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Covariances;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;

/** From any number of bands to three small sets of components, pixel by pixel. */
record Reduction(Channels channels, Tails tails, Projection spectrum, Projection shape, Projection denoised) {
    private static final int PRINCIPAL_COMPONENTS = 12;
    private static final int DENOISED_COMPONENTS = 20;
    private static final int MAX_SPECTRA = 6000;
    private static final int MAX_DIFFERENCES = 12_000;

    static Reduction fit(SceneSample sample, Workers workers) {
        float[][] bands = sample.spectra(MAX_SPECTRA);
        int n = bands[0].length;
        Channels channels = Channels.fit(bands);
        float[][] plain = channels.apply(bands, n);
        Tails tails = Tails.fit(plain);
        float[][] compressed = new float[plain.length][n];
        tails.compress(plain, compressed);
        var projections = workers.map("Measuring the image", 3, part -> switch (part) {
            case 0 ->
                NoiseFraction.fit(
                        FloatMatrices.transpose(compressed),
                        halfDifferences(sample, channels, tails),
                        DENOISED_COMPONENTS);
            case 1 -> {
                tails.bound(plain);
                yield principal(plain);
            }
            default -> {
                float[][] shapes = FloatMatrices.copy(compressed);
                Channels.toUnitLength(shapes, n);
                yield principal(shapes);
            }
        });
        return new Reduction(channels, tails, projections.get(1), projections.get(2), projections.get(0));
    }

    private static Projection principal(float[][] columns) {
        float[][] pixels = FloatMatrices.transpose(columns);
        float[] mean = Covariances.mean(pixels);
        return Projection.principal(mean, Eigenbasis.of(Covariances.about(mean, pixels)), PRINCIPAL_COMPONENTS);
    }

    private static float[][] halfDifferences(SceneSample sample, Channels channels, Tails tails) {
        float[][][] pairs = sample.neighbours(MAX_DIFFERENCES);
        int n = pairs[0][0].length;
        float[][][] compressed = new float[2][channels.size()][n];
        for (int side = 0; side < 2; side++) {
            tails.compress(channels.apply(pairs[side], n), compressed[side]);
        }
        for (int c = 0; c < channels.size(); c++) {
            Rows.affine(compressed[0][c], 0.5f, 0, compressed[0][c], n);
            Rows.addScaled(compressed[0][c], -0.5f, compressed[1][c], n);
        }
        return FloatMatrices.transpose(compressed[0]);
    }

    static Reduction restore(State state) {
        Channels channels = Channels.restore(state);
        Projection denoised = Projection.restore(state.child("denoised"), channels.size());
        State.require(denoised.size() > 0, "denoised");
        return new Reduction(
                channels,
                Tails.restore(state.child("tails"), channels.size()),
                Projection.restore(state.child("spectrum"), channels.size()),
                Projection.restore(state.child("shape"), channels.size()),
                denoised);
    }

    State state() {
        return State.EMPTY
                .with("gains", channels.gains())
                .with("tails", tails.state())
                .with("spectrum", spectrum.state())
                .with("shape", shape.state())
                .with("denoised", denoised.state());
    }

    /** Room for the components of one row of pixels. For one thread. */
    final class Row {
        private final float[][] compressed;
        private final Points own;

        /** With those of the own views that are wanted. */
        Row(int width, Set<View> wanted) {
            compressed = new float[channels.size()][width];
            Map<View, float[][]> views = new EnumMap<>(View.class);
            views.put(View.SPECTRUM, new float[spectrum.size()][width]);
            views.put(View.SHAPE, new float[shape.size()][width]);
            views.keySet().retainAll(wanted);
            own = new Points(views, width);
        }

        /** Uses up the bands, and writes the denoised components. Returns the own views, until the next call. */
        Points reduce(float[][] bands, float[][] components) {
            int width = own.size();
            float[][] plain = channels.unbounded(bands, width);
            tails.compress(plain, compressed);
            denoised.apply(compressed, components, width);
            if (own.views().containsKey(View.SPECTRUM)) {
                tails.bound(plain);
                spectrum.apply(plain, own.in(View.SPECTRUM), width);
            }
            if (own.views().containsKey(View.SHAPE)) {
                Channels.toUnitLength(compressed, width);
                shape.apply(compressed, own.in(View.SHAPE), width);
            }
            return own;
        }
    }
}

package org.geomlr.engine.auto;

import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;

/** From any number of bands to three small sets of components, pixel by pixel. */
record Reduction(Channels channels, Projection spectrum, Projection shape, Projection denoised) {
    private static final int PRINCIPAL_COMPONENTS = 12;
    private static final int DENOISED_COMPONENTS = 20;
    private static final int MAX_SPECTRA = 6000;
    private static final int MAX_DIFFERENCES = 12_000;

    /** The components over a window, each by plane, row and column. Those that were not asked for have no plane. */
    record Components(float[][][] spectrum, float[][][] shape, float[][][] denoised, boolean[][] valid) {}

    static Reduction fit(SceneSample sample, Workers workers) {
        float[][] spectra = sample.spectra(MAX_SPECTRA);
        Channels channels = Channels.fit(spectra);
        float[][] pixels = channels.of(spectra);
        float[] mean = Covariances.mean(pixels);
        DMatrixRMaj covariance = Covariances.about(mean, pixels);
        var projections = workers.map("Measuring the image", 3, part -> switch (part) {
            case 0 ->
                NoiseFraction.fit(
                        mean, covariance, channels.of(sample.halfDifferences(MAX_DIFFERENCES)), DENOISED_COMPONENTS);
            case 1 -> Projection.principal(mean, Eigenbasis.of(covariance), PRINCIPAL_COMPONENTS);
            default -> shapeOf(pixels);
        });
        return new Reduction(channels, projections.get(1), projections.get(2), projections.get(0));
    }

    private static Projection shapeOf(float[][] pixels) {
        float[][] columns = FloatMatrices.transpose(pixels);
        Channels.toUnitLength(columns, pixels.length);
        float[][] shapes = FloatMatrices.transpose(columns);
        float[] mean = Covariances.mean(shapes);
        return Projection.principal(mean, Eigenbasis.of(Covariances.about(mean, shapes)), PRINCIPAL_COMPONENTS);
    }

    static Reduction restore(State state) {
        Channels channels = Channels.restore(state);
        Projection denoised = Projection.restore(state.child("denoised"), channels.size());
        State.require(denoised.size() > 0, "denoised");
        return new Reduction(
                channels,
                Projection.restore(state.child("spectrum"), channels.size()),
                Projection.restore(state.child("shape"), channels.size()),
                denoised);
    }

    State state() {
        return State.EMPTY
                .with("gains", channels.gains())
                .with("spectrum", spectrum.state())
                .with("shape", shape.state())
                .with("denoised", denoised.state());
    }

    /** Reads a window a few rows at a time, so that its bands are never all held. */
    Components read(Image image, Window window, Set<View> wanted) {
        int height = window.height();
        int width = window.width();
        Components out = new Components(
                new float[wanted.contains(View.SPECTRUM) ? spectrum.size() : 0][height][width],
                new float[wanted.contains(View.SHAPE) ? shape.size() : 0][height][width],
                new float[denoised.size()][height][width],
                new boolean[height][width]);
        float[][] bands = new float[channels.bands()][width];
        for (Window chunk : image.chunks(window)) {
            Tile pixels = image.read(chunk);
            for (int row = 0; row < chunk.height(); row++) {
                int y = chunk.y() - window.y() + row;
                System.arraycopy(pixels.valid(), row * width, out.valid[y], 0, width);
                for (int b = 0; b < bands.length; b++) {
                    System.arraycopy(pixels.planes()[b], row * width, bands[b], 0, width);
                }
                reduce(channels.apply(bands, width), out, y);
            }
        }
        return out;
    }

    private void reduce(float[][] row, Components out, int y) {
        int width = row[0].length;
        denoised.apply(row, Planes.row(out.denoised, y), width);
        if (out.spectrum.length > 0) {
            spectrum.apply(row, Planes.row(out.spectrum, y), width);
        }
        if (out.shape.length > 0) {
            Channels.toUnitLength(row, width);
            shape.apply(row, Planes.row(out.shape, y), width);
        }
    }
}

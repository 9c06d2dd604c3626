package org.geomlr.engine.shift;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;

/**
 * Which values an image has. Another mix of the same covers has other means and spreads, but each of its pixels is still
 * like some pixel of the first. So images are compared by how many pixels are like none, and not by their histograms.
 * Rows are pixels, with NaN in their gaps.
 */
public final class ValueDistribution {
    /** Spectra are compared in at most so many bands, evenly spread. */
    private static final int MOST_BANDS = 24;

    /** A pixel is like none beyond so many of the prototypes' radii. */
    private static final double REMOTE = 2;

    /** Or beyond a band's extremes by so much of its spread. */
    private static final double BEYOND = 0.25;

    /** An image is unlike with this share of such pixels; with twice as many, if the first may have covers unseen. */
    private static final double STRANGE = 0.3;

    /** Half that share is enough, if matching each band leaves less than this part of it. */
    private static final double EXPLAINED = 0.2;

    /** No cover is so many times darker and flatter than a scene: such values are in other units. */
    private static final double OTHER_UNITS = 50;

    private static final int MOST_COMPARED = 1000;

    private final List<Quantiles> bands;
    private final Prototypes prototypes;
    private final double shareSeen;

    private ValueDistribution(List<Quantiles> bands, Prototypes prototypes, double shareSeen) {
        this.shareSeen = shareSeen;
        this.bands = bands;
        this.prototypes = prototypes;
    }

    /** @param shareSeen the share of the image over which the rows were drawn */
    public static ValueDistribution of(float[][] rows, int bandCount, double shareSeen) {
        List<Quantiles> bands = IntStream.range(0, bandCount)
                .mapToObj(b -> Quantiles.of(rows, b))
                .toList();
        return new ValueDistribution(bands, Prototypes.of(standardised(bands, rows)), shareSeen);
    }

    /** Also knows these pixels, such as labelled ones that the sample missed. Means and spreads stay as they are. */
    public ValueDistribution including(float[][] rows) {
        List<Quantiles> wide = IntStream.range(0, bands.size())
                .mapToObj(b -> bands.get(b).values()[1] < bands.get(b).values()[Quantiles.COUNT - 2]
                        ? bands.get(b).widened(Quantiles.of(rows, b))
                        : bands.get(b))
                .toList();
        return new ValueDistribution(wide, prototypes.including(standardised(bands, rows)), shareSeen);
    }

    public Quantiles band(int band) {
        return bands.get(band);
    }

    /** Whether some pixels differ from this image's in a way that another mix of its covers would not explain. */
    public boolean isUnlike(float[][] rows) {
        double strange = strangeShare(rows);
        double limit = shareSeen < 0.5 ? 2 * STRANGE : STRANGE;
        return strange > limit
                || (strange > limit / 2 && strangeShare(matched(rows)) < EXPLAINED * strange)
                || IntStream.range(0, bands.size())
                                .filter(b -> isTiny(Quantiles.of(rows, b), bands.get(b)))
                                .count()
                        > bands.size() / 2;
    }

    private static boolean isTiny(Quantiles found, Quantiles own) {
        return OTHER_UNITS * Math.hypot(found.centre(), found.spread()) < own.spread();
    }

    /** The rows with each band brought to this image's mean and spread. */
    public float[][] matched(float[][] rows) {
        float[][] matched = new float[rows.length][bands.size()];
        for (int b = 0; b < bands.size(); b++) {
            double[] line = Quantiles.of(rows, b).lineTo(bands.get(b));
            for (int i = 0; i < rows.length; i++) {
                matched[i][b] = (float) (rows[i][b] * line[0] + line[1]);
            }
        }
        return matched;
    }

    /** The share of some pixels that are like none of this image's; 0 if there are none. */
    double strangeShare(float[][] rows) {
        int step = rows.length / MOST_COMPARED + 1;
        float[][] some = IntStream.range(0, rows.length)
                .filter(i -> i % step == 0)
                .mapToObj(i -> rows[i])
                .toArray(float[][]::new);
        float[][] standard = standardised(bands, some);
        double[] margins =
                bands.stream().mapToDouble(band -> BEYOND * band.spread()).toArray();
        long strange = IntStream.range(0, some.length)
                .filter(i -> prototypes.remoteness(standard[i]) > REMOTE || isBeyond(some[i], margins))
                .count();
        return strange / (double) Math.max(1, some.length);
    }

    private boolean isBeyond(float[] row, double[] margins) {
        return IntStream.range(0, row.length)
                .anyMatch(b -> row[b] < bands.get(b).low() - margins[b]
                        || row[b] > bands.get(b).high() + margins[b]);
    }

    private static int[] compared(int bands) {
        int count = Math.min(bands, MOST_BANDS);
        return IntStream.range(0, count)
                .map(i -> (2 * i + 1) * bands / (2 * count))
                .toArray();
    }

    /** In thousandths of a spread, which keeps a model's text short. */
    private static float[][] standardised(List<Quantiles> bands, float[][] rows) {
        int[] compared = compared(bands.size());
        float[][] standard = new float[rows.length][compared.length];
        for (int c = 0; c < compared.length; c++) {
            double centre = bands.get(compared[c]).centre();
            double spread = bands.get(compared[c]).spread();
            for (int i = 0; i < rows.length; i++) {
                standard[i][c] = spread > 0
                        ? (float) (Math.rint((rows[i][compared[c]] - centre) / spread * 1000) / 1000)
                        : Float.NaN;
            }
        }
        return standard;
    }

    public State state() {
        int width = compared(bands.size()).length;
        float[] spectra = new float[prototypes.radii().length * width];
        for (int k = 0; k < prototypes.radii().length; k++) {
            System.arraycopy(prototypes.spectra().get(k), 0, spectra, k * width, width);
        }
        return State.EMPTY
                .with(
                        "quantiles",
                        floats(bands.stream()
                                .flatMapToDouble(band -> Arrays.stream(band.values()))
                                .toArray()))
                .with("prototypes", spectra)
                .with("radii", floats(prototypes.radii()))
                .with("share_seen", shareSeen);
    }

    public static ValueDistribution of(State state, int bandCount) {
        float[] quantiles = floats(state.doubles("quantiles"));
        float[] spectra = floats(state.doubles("prototypes"));
        float[] radii = state.floats("radii");
        int width = compared(bandCount).length;
        State.require(
                quantiles.length == bandCount * Quantiles.COUNT && spectra.length == (long) radii.length * width,
                "distribution");
        return new ValueDistribution(
                IntStream.range(0, bandCount)
                        .mapToObj(b -> new Quantiles(doubles(quantiles, b * Quantiles.COUNT, Quantiles.COUNT)))
                        .toList(),
                new Prototypes(
                        IntStream.range(0, radii.length)
                                .mapToObj(k -> Arrays.copyOfRange(spectra, k * width, (k + 1) * width))
                                .toList(),
                        doubles(radii, 0, radii.length)),
                state.number("share_seen"));
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        IntStream.range(0, values.length).forEach(i -> floats[i] = (float) values[i]);
        return floats;
    }

    private static double[] doubles(float[] values, int from, int count) {
        return IntStream.range(from, from + count).mapToDouble(i -> values[i]).toArray();
    }
}

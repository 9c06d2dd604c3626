package org.geomlr.geo.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.shift.Quantiles;
import org.geomlr.engine.shift.ValueDistribution;
import org.geomlr.geo.Context;
import org.geomlr.geo.text.Words;

/** Compares a sample of an image with the training image, and says how they differ. */
final class ImageComparison {
    /** Bands whose changes lie within this share of their median change are said to change alike. */
    private static final double ALIKE = 0.25;

    private static final int LISTED = 3;

    private final ValueDistribution training;
    private final float[][] sample;
    private final int[] bands;
    private final List<Quantiles> found;

    /** @param bands those of the image in the sample's columns */
    ImageComparison(ValueDistribution training, float[][] sample, int[] bands) {
        this.training = training;
        this.sample = sample;
        this.bands = bands;
        this.found = IntStream.range(0, bands.length)
                .mapToObj(b -> Quantiles.of(sample, b))
                .toList();
    }

    void warnIfUnlike(String image, Context context) {
        if (training.isUnlike(sample)) {
            context.warn(
                    image + " is unlike the training image: " + how() + ". The map is probably wrong, whatever its"
                            + " confidence. Check the order and units of the bands. If it shows the same covers in about the same shares, ",
                    Message.setting("normalize"),
                    " matches each band to the training image; otherwise train on this image.");
        }
    }

    /** Gives each band the training image's mean and spread. */
    BandMatch normalize(String image, Context context) {
        double[] gains = new double[bands.length];
        double[] shifts = new double[bands.length];
        for (int b = 0; b < bands.length; b++) {
            double[] line = found.get(b).lineTo(training.band(b));
            gains[b] = line[0];
            shifts[b] = line[1];
        }
        context.notice("Each band of " + image + " is matched to the training image's mean and spread. That is right if"
                + " both show the same covers in about the same shares.");
        if (training.isUnlike(training.matched(sample))) {
            context.warn(
                    "Even with ",
                    Message.setting("normalize"),
                    ", " + image
                            + " is unlike the training image, so the map is probably wrong. Check the order of the bands, or train on this image.");
        }
        return new BandMatch(bands, gains, shifts);
    }

    private String how() {
        int[] known = IntStream.range(0, bands.length)
                .filter(b -> Double.isFinite(change(b)) && training.band(b).spread() > 0)
                .toArray();
        double shift = median(known, this::change);
        double factor =
                median(known, b -> found.get(b).centre() / training.band(b).centre());
        double stretch =
                median(known, b -> found.get(b).spread() / training.band(b).spread());
        if (Math.abs(Math.log(factor)) > 0.1
                && Math.abs(Math.log(stretch / factor)) < Math.abs(Math.log(factor)) / 2
                && mostly(
                        known,
                        b -> Math.abs(found.get(b).centre() / training.band(b).centre() / factor - 1)
                                < 2 * ALIKE * Math.min(1, Math.abs(Math.log(factor))))) {
            return "its values are about " + rough(Math.max(factor, 1 / factor)) + " times "
                    + (factor > 1 ? "larger" : "smaller");
        }
        if (shift != 0 && mostly(known, b -> Math.abs(change(b) / shift - 1) < ALIKE)) {
            return "each band is " + (shift > 0 ? "higher" : "lower") + " by about " + rough(Math.abs(shift));
        }
        return Arrays.stream(known)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        b -> -Math.abs(change(b)) / training.band(b).spread()))
                .limit(LISTED)
                .sorted()
                .map(b -> "band " + (bands[b] + 1) + " is near "
                        + rough(found.get(b).centre()) + " and was near "
                        + rough(training.band(b).centre()))
                .collect(Collectors.joining(", "));
    }

    private double change(int band) {
        return found.get(band).centre() - training.band(band).centre();
    }

    private static boolean mostly(int[] bands, IntPredicate test) {
        return Arrays.stream(bands).filter(test).count() > 0.8 * bands.length;
    }

    private static double median(int[] bands, IntToDoubleFunction value) {
        return bands.length == 0
                ? Double.NaN
                : Quantile.of(Arrays.stream(bands).mapToDouble(value).toArray(), 0.5);
    }

    /** To two digits. */
    private static String rough(double value) {
        double rounded = Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue()
                : value;
        return Math.abs(rounded) >= 1000 ? Words.decimal(rounded, 0) : Words.plain(rounded);
    }
}

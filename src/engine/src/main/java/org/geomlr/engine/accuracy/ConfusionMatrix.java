package org.geomlr.engine.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Counts of test pixels: rows are the map's classes, columns the reference's. A figure with no pixels behind it is NaN. */
public final class ConfusionMatrix {
    private final long[][] counts;

    /** From a square table, which is copied. */
    public ConfusionMatrix(long[][] counts) {
        this.counts = Arrays.stream(counts).map(long[]::clone).toArray(long[][]::new);
    }

    /** The number of rows, and of columns. Classes are counted from 0. */
    public int classes() {
        return counts.length;
    }

    /** The pixels of one reference class that were mapped as some class. */
    public long count(int mapped, int reference) {
        return counts[mapped][reference];
    }

    /** The sum of a row. */
    public long mappedTotal(int k) {
        return Arrays.stream(counts[k]).sum();
    }

    /** The sum of a column. */
    public long referenceTotal(int k) {
        return Arrays.stream(counts).mapToLong(row -> row[k]).sum();
    }

    /** The number of test pixels. */
    public long total() {
        return IntStream.range(0, classes()).mapToLong(this::mappedTotal).sum();
    }

    /** The share of the test pixels that are right, from 0 to 1. */
    public double overallAccuracy() {
        return IntStream.range(0, classes()).mapToLong(k -> counts[k][k]).sum() / (double) total();
    }

    /** The mean producer's accuracy of the classes that the reference has. */
    public double averageAccuracy() {
        return IntStream.range(0, classes())
                .mapToDouble(this::producersAccuracy)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** Cohen's kappa. */
    public double kappa() {
        double total = (double) total();
        double chance = IntStream.range(0, classes())
                .mapToDouble(k -> mappedTotal(k) / total * (referenceTotal(k) / total))
                .sum();
        return (overallAccuracy() - chance) / (1 - chance);
    }

    /** The share of the pixels mapped as a class that truly are of it. */
    public double usersAccuracy(int k) {
        return counts[k][k] / (double) mappedTotal(k);
    }

    /** The share of a class's pixels that the map found. */
    public double producersAccuracy(int k) {
        return counts[k][k] / (double) referenceTotal(k);
    }

    /** The harmonic mean of a class's user's and producer's accuracy. */
    public double f1(int k) {
        return 2.0 * counts[k][k] / (mappedTotal(k) + referenceTotal(k));
    }
}

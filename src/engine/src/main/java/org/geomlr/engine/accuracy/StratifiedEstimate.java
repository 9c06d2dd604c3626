package org.geomlr.engine.accuracy;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * True areas and accuracy from a random sample stratified by mapped class (Olofsson et al. 2014). A stratum with no
 * sample is taken as rightly mapped, and one with fewer than two adds no variance; the caller should say so.
 */
public final class StratifiedEstimate {
    private static final double Z_95 = 1.96;

    /** An estimate and the half-width of its 95 % confidence interval. */
    public record Interval(double value, double halfWidth) {}

    private final ConfusionMatrix sample;
    private final double[] mappedAreas;

    /** From the sample and the mapped area of each class, in any unit. */
    public StratifiedEstimate(ConfusionMatrix sample, double[] mappedAreas) {
        this.sample = sample;
        this.mappedAreas = mappedAreas.clone();
    }

    /** The true area of a class, in the unit of the mapped areas. */
    public Interval area(int k) {
        return sumOverStrata(stratum -> k, 1);
    }

    /** The share of the mapped area that is right. */
    public Interval overallAccuracy() {
        return sumOverStrata(stratum -> stratum, Arrays.stream(mappedAreas).sum());
    }

    private Interval sumOverStrata(IntUnaryOperator trueClass, double unit) {
        double sum = 0;
        double variance = 0;
        for (int stratum = 0; stratum < sample.classes(); stratum++) {
            long n = sample.mappedTotal(stratum);
            int k = trueClass.applyAsInt(stratum);
            double share = n > 0 ? sample.count(stratum, k) / (double) n : (k == stratum ? 1 : 0);
            double weight = mappedAreas[stratum] / unit;
            sum += weight * share;
            variance += n > 1 ? weight * weight * share * (1 - share) / (n - 1) : 0;
        }
        return new Interval(sum, Z_95 * Math.sqrt(variance));
    }
}

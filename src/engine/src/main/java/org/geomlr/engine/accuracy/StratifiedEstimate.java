package org.geomlr.engine.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * True areas and accuracy from a random sample stratified by mapped class (Olofsson et al. 2014). A stratum with no
 * sample is taken as rightly mapped, and one with fewer than two adds no variance; the caller should say so.
 */
public final class StratifiedEstimate {
    /** An estimate and the half-width of its 95 % confidence interval. */
    public record Interval(double value, double halfWidth) {}

    private final SurveyEstimator estimator;
    private final double total;

    /** From the sample and the mapped area of each class, in any unit. */
    public StratifiedEstimate(ConfusionMatrix sample, double[] mappedAreas) {
        List<SurveyEstimator.SampleCell> cells = new ArrayList<>();
        for (int mapped = 0; mapped < sample.classes(); mapped++) {
            for (int k = 0; k < sample.classes(); k++) {
                cells.add(new SurveyEstimator.SampleCell(
                        mapped, SurveyEstimator.NONE, mapped, k, sample.count(mapped, k)));
            }
        }
        this.estimator = SurveyEstimator.byMappedClass(cells, mappedAreas);
        this.total = Arrays.stream(mappedAreas).sum();
    }

    /** The true area of a class, in the unit of the mapped areas. */
    public Interval area(int k) {
        return total == 0 ? new Interval(0, 0) : interval(estimator.share(k), total);
    }

    /** The share of the mapped area that is right. */
    public Interval overallAccuracy() {
        return interval(estimator.overallAccuracy(), 1);
    }

    private static Interval interval(SurveyEstimator.Share estimate, double unit) {
        return new Interval(estimate.value() * unit, estimate.halfWidth() * unit);
    }
}

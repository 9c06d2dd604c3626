package org.geomlr.engine.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geomlr.engine.Internal;

/**
 * A map's accuracy and true class shares from a stratified sample, whose strata need not be the map's classes (Stehman
 * 2014), and whose pixels may come in clusters. Every figure is a ratio of two weighted counts, and its variance is that
 * of the linearised ratio. With single pixels and the map's classes as strata, these are the formulas of Olofsson et al.
 * (2014). A stratum with no sample is left out, and one with a single sampling unit adds no variance.
 */
@Internal
public final class SurveyEstimator {
    /** The cluster of pixels that were each drawn alone, and the class of those where the map has none. */
    public static final int NONE = -1;

    private static final double Z_95 = 1.96;

    /** Some sampled pixels that are alike in every respect. Strata and classes count from 0. */
    public record SampleCell(int stratum, int cluster, int mapped, int reference, long count) {}

    /**
     * A share, with the half-width of its usual, symmetric 95 % interval. That is too narrow where errors are rare,
     * because a sample with few of them also shows little variance.
     *
     * @param low the lower end of a 95 % score interval, which allows for that
     */
    public record Share(double value, double halfWidth, double low, double high) {
        public static final Share UNKNOWN = new Share(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** Whether the score interval reaches further than so many half-widths to either side. */
        public boolean reachesBeyond(double halfWidths) {
            return Math.max(high - value, value - low) > halfWidths * halfWidth;
        }
    }

    private final SampleCell[] cells;
    private final double[] sizes;
    private final long[] sampled;

    /** For each cell, the pixels that its sampling unit has in its stratum. */
    private final long[] unitPixels;

    private final long[] unitsOfStratum;
    private final long units;
    private final int clusters;

    /** From the sample and the size of each stratum, in any unit. */
    public SurveyEstimator(List<SampleCell> sample, double[] sizes) {
        this.cells = sample.stream()
                .filter(cell -> cell.count() > 0)
                .sorted(Comparator.comparingInt(SampleCell::cluster)
                        .thenComparingInt(SampleCell::stratum)
                        .thenComparingInt(SampleCell::mapped)
                        .thenComparingInt(SampleCell::reference))
                .toArray(SampleCell[]::new);
        this.sizes = sizes.clone();
        sampled = new long[sizes.length];
        unitsOfStratum = new long[sizes.length];
        unitPixels = new long[cells.length];
        long alone = 0;
        for (int from = 0, to = 0; from < cells.length; from = to) {
            SampleCell first = cells[from];
            long pixels = 0;
            while (to < cells.length
                    && cells[to].cluster() == first.cluster()
                    && cells[to].stratum() == first.stratum()) {
                pixels += cells[to++].count();
            }
            boolean single = first.cluster() == NONE;
            Arrays.fill(unitPixels, from, to, single ? 1 : pixels);
            sampled[first.stratum()] += pixels;
            unitsOfStratum[first.stratum()] += single ? pixels : 1;
            alone += single ? pixels : 0;
        }
        clusters = (int) Arrays.stream(cells)
                .mapToInt(SampleCell::cluster)
                .filter(cluster -> cluster != NONE)
                .distinct()
                .count();
        units = alone + clusters;
    }

    /** For a sample whose strata are the map's classes. A class with no sample is taken as rightly mapped. */
    public static SurveyEstimator byMappedClass(List<SampleCell> sample, double[] mappedAreas) {
        List<SampleCell> cells = new ArrayList<>();
        boolean[] seen = new boolean[mappedAreas.length];
        for (SampleCell cell : sample) {
            if (cell.mapped() != NONE && cell.count() > 0) {
                cells.add(new SampleCell(cell.mapped(), cell.cluster(), cell.mapped(), cell.reference(), cell.count()));
                seen[cell.mapped()] = true;
            }
        }
        IntStream.range(0, seen.length)
                .filter(k -> !seen[k] && mappedAreas[k] > 0)
                .forEach(k -> cells.add(new SampleCell(k, NONE, k, k, 1)));
        return new SurveyEstimator(cells, mappedAreas);
    }

    public int clusters() {
        return clusters;
    }

    /** How many clusters and single pixels a stratum has in the sample. */
    public long units(int stratum) {
        return unitsOfStratum[stratum];
    }

    /** The share of the mapped area that is right. */
    public Share overallAccuracy() {
        return ratio(cell -> cell.mapped() == cell.reference(), cell -> cell.mapped() != NONE, false);
    }

    /** The share of the mapped area that truly is of a class. */
    public Share share(int k) {
        return ratio(cell -> cell.reference() == k, cell -> cell.mapped() != NONE, false);
    }

    public Share usersAccuracy(int k) {
        return ratio(cell -> cell.reference() == k, cell -> cell.mapped() == k, false);
    }

    public Share producersAccuracy(int k) {
        return ratio(cell -> cell.mapped() == k, cell -> cell.mapped() != NONE && cell.reference() == k, true);
    }

    /**
     * The share of a domain's area that is a hit.
     *
     * @param hidden whether the domain may have pixels that the sample missed wherever the map has no hit
     */
    private Share ratio(Predicate<SampleCell> hit, Predicate<SampleCell> domain, boolean hidden) {
        double[] hits = new double[sizes.length];
        double[] members = new double[sizes.length];
        boolean[] mayHide = new boolean[sizes.length];
        for (SampleCell cell : cells) {
            mayHide[cell.stratum()] |= hidden && cell.mapped() != NONE && !hit.test(cell);
            if (domain.test(cell)) {
                members[cell.stratum()] += cell.count();
                hits[cell.stratum()] += hit.test(cell) ? cell.count() : 0;
            }
        }
        double area = total(members);
        double ratio = total(hits) / area;
        if (Double.isNaN(ratio)) {
            return Share.UNKNOWN;
        }
        double[] residuals = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int h = cells[i].stratum();
            double own = domain.test(cells[i]) ? (hit.test(cells[i]) ? 1 : 0) - ratio : 0;
            residuals[i] = sizes[h] / sampled[h] / area * (own - (hits[h] - ratio * members[h]) / sampled[h]);
        }
        Spread spread = spread(residuals);
        // How fast the variance would grow if the truth lay higher or lower, were the difference in the worst stratum.
        double up = Double.NEGATIVE_INFINITY;
        double down = Double.NEGATIVE_INFINITY;
        for (int h = 0; h < sizes.length; h++) {
            double independent = Math.max((double) unitsOfStratum[h], sampled[h] / spread.designEffect());
            double step = sizes[h] / area / (independent + Z_95 * Z_95);
            if (members[h] > 0) {
                up = Math.max(up, step * (1 - 2 * hits[h] / members[h]));
                down = Math.max(down, step * (2 * hits[h] / members[h] - 1));
            }
            down = mayHide[h] ? Math.max(down, step * ratio) : down;
        }
        double fall = spread.reach(down);
        // Hidden pixels enlarge the domain and leave the hits, so the ratio falls ever more slowly.
        double low = hidden && ratio > 0 ? ratio * ratio / (ratio + fall) : Math.max(0, ratio - fall);
        return new Share(ratio, spread.reach(0), low, Math.min(1, ratio + spread.reach(up)));
    }

    private double total(double[] counts) {
        return IntStream.range(0, sizes.length)
                .filter(h -> sampled[h] > 0)
                .mapToDouble(h -> sizes[h] * counts[h] / sampled[h])
                .sum();
    }

    /**
     * The variance of an estimate.
     *
     * @param designEffect how many times larger it is for the clusters; infinite if the sample cannot tell
     */
    private record Spread(double variance, double quantile, double designEffect) {
        /** The distance d at which d² = quantile² (variance + slope d), as in Wilson's interval. */
        double reach(double slope) {
            double shift = quantile * quantile * slope / 2;
            return shift + Math.sqrt(quantile * quantile * variance + shift * shift);
        }
    }

    /**
     * Sums the residuals of each sampling unit. A unit pulls its stratum's mean towards itself, which the factor of Bell
     * and McCaffrey (2002) undoes; for a single pixel it is the usual n / (n - 1).
     */
    private Spread spread(double[] residuals) {
        double squares = 0;
        double fourths = 0;
        double unclustered = 0;
        double ofCluster = 0;
        for (int i = 0; i < cells.length; i++) {
            SampleCell cell = cells[i];
            double others = 1 - unitPixels[i] / (double) sampled[cell.stratum()];
            double residual = others > 0 ? residuals[i] / Math.sqrt(others) : 0;
            unclustered += cell.count() * residuals[i] * residuals[i];
            if (cell.cluster() == NONE) {
                squares += cell.count() * residual * residual;
                fourths += cell.count() * Math.pow(residual, 4);
                continue;
            }
            ofCluster += cell.count() * residual;
            if (i + 1 == cells.length || cells[i + 1].cluster() != cell.cluster()) {
                squares += ofCluster * ofCluster;
                fourths += Math.pow(ofCluster, 4);
                ofCluster = 0;
            }
        }
        if (clusters == 0 || squares == 0) {
            return new Spread(squares, Z_95, clusters == 0 ? 1 : Double.POSITIVE_INFINITY);
        }
        // Satterthwaite's degrees of freedom: few, where a few clusters hold most of the variance.
        double freedom = 2 / Math.max(Double.MIN_NORMAL, fourths / (squares * squares) - 1.0 / units);
        return new Spread(
                squares, student(Math.max(1, Math.min(freedom, units - 1.0))), Math.max(1, squares / unclustered));
    }

    /** The 97.5 % point of Student's t by Fisher's expansion, which is within 1 % from two degrees of freedom. */
    static double student(double freedom) {
        return Z_95 + (2.3723 + (2.8225 + (2.5558 + 1.5895 / freedom) / freedom) / freedom) / freedom;
    }
}

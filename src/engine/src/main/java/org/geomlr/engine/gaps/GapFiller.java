package org.geomlr.engine.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Rows;

/** The arithmetic of filling gaps. Two matrix products serve all pixels; only a small one depends on the gaps. */
final class GapFiller {
    static final int BATCH = 512;

    /** A pixel of which a larger share of the bands' variance stays unknown is missing. */
    private static final double MOST_UNKNOWN = 0.65;

    /** The doubt of a pixel, for each part of its variance that is unknown, and of its bands that are missing. */
    private static final double DOUBT_BY_VARIANCE = 0.5;

    private static final double DOUBT_BY_BANDS = 0.05;

    /** A product of fewer columns would go without vectors, and take longer. */
    private static final int LEAST_COLUMNS = 32;

    /** Bounds the memory, at about a kilobyte each. */
    private static final int MAX_PATTERNS = 20_000;

    /** For one pattern of gaps; with no covariance if it leaves the pixel missing. */
    private record Solution(float[][] covariance, float doubt) {}

    private final FactorModel model;
    private final float[][] weights;
    private final double[][] outerProducts;
    private final Map<Long, Solution> solutions = new ConcurrentHashMap<>();

    GapFiller(FactorModel model) {
        this.model = model;
        weights = model.weights();
        outerProducts = model.outerProducts();
    }

    FactorModel model() {
        return model;
    }

    private Solution solve(long pattern, float[][] planes, int pixel) {
        Solution known = solutions.get(pattern);
        if (known != null) {
            return known;
        }
        BitSet missing = new BitSet();
        IntStream.range(0, planes.length)
                .filter(b -> Float.isNaN(planes[b][pixel]))
                .forEach(missing::set);
        FactorModel.Conditional given = model.given(missing, outerProducts);
        double doubt = DOUBT_BY_VARIANCE * given.unknown() + DOUBT_BY_BANDS * missing.cardinality() / planes.length;
        Solution solution = given.unknown() > MOST_UNKNOWN
                ? new Solution(new float[0][], 0)
                : new Solution(FloatMatrices.narrow(given.covariance()), (float) doubt);
        if (solutions.size() >= MAX_PATTERNS) {
            solutions.clear();
        }
        solutions.put(pattern, solution);
        return solution;
    }

    /** Fills one tile, a batch of pixels at a time. */
    static final class Batch {
        private final float[][] planes;
        private final boolean[] valid;
        private final Supplier<GapFiller> filler;

        /** A pattern of gaps is known by the sum of these over its bands. */
        private final long[] keys;

        private final long whole;
        private final long[] patterns = new long[BATCH];

        /** For each band, the starts and ends of its runs of gaps in the batch. */
        private final short[][] runs;

        private final int[] ends;
        private final float[] marks = new float[BATCH + 2];
        private float[] doubt = new float[0];
        private float[][] bands = new float[0][];

        Batch(float[][] planes, boolean[] valid, Supplier<GapFiller> filler) {
            this.planes = planes;
            this.valid = valid;
            this.filler = filler;
            keys = new Random(1).longs(planes.length).toArray();
            whole = Arrays.stream(keys).sum();
            runs = new short[planes.length][BATCH + 2];
            ends = new int[planes.length];
        }

        float[] doubt() {
            return doubt;
        }

        void fill(int from) {
            int n = Math.min(BATCH, valid.length - from);
            findGaps(from, n);
            Map<Long, List<int[]>> partial = new HashMap<>();
            for (int start = 0, end = 1; start < n; start = end++) {
                while (end < n && patterns[end] == patterns[start]) {
                    end++;
                }
                Arrays.fill(valid, from + start, from + end, patterns[start] == 0);
                if (patterns[start] != 0 && patterns[start] != whole) {
                    partial.computeIfAbsent(patterns[start], unused -> new ArrayList<>())
                            .add(new int[] {start, end});
                }
            }
            if (!partial.isEmpty()) {
                estimate(from, n, partial, filler.get());
            }
            for (int b = 0; b < planes.length; b++) {
                for (int r = 0; r < ends[b]; r += 2) {
                    if (partial.isEmpty()) {
                        Arrays.fill(planes[b], from + runs[b][r], from + runs[b][r + 1], 0);
                    } else {
                        System.arraycopy(
                                bands[b], runs[b][r], planes[b], from + runs[b][r], runs[b][r + 1] - runs[b][r]);
                    }
                }
            }
        }

        private void findGaps(int from, int n) {
            Arrays.fill(patterns, 0);
            for (int b = 0; b < planes.length; b++) {
                ends[b] = findRuns(planes[b], from, n, runs[b]);
                // As differences, which are summed below.
                for (int r = 0; r < ends[b] && runs[b][r] < n; r++) {
                    patterns[runs[b][r]] += r % 2 == 0 ? keys[b] : -keys[b];
                }
            }
            for (int j = 1; j < n; j++) {
                patterns[j] += patterns[j - 1];
            }
        }

        private int findRuns(float[] plane, int from, int n, short[] runs) {
            // Each value becomes 0 or NaN, after a first 0, so that the JDK's quick comparison finds the changes.
            System.arraycopy(plane, from, marks, 1, n);
            for (int j = 0; j <= n; j++) {
                marks[j] -= marks[j];
            }
            marks[n + 1] = 0;
            int count = 0;
            for (int j = 0; j <= n; j++) {
                int same = Arrays.mismatch(marks, j, n + 1, marks, j + 1, n + 2);
                if (same < 0) {
                    break;
                }
                j += same;
                runs[count++] = (short) j;
            }
            return count;
        }

        /** Leaves an estimate of every band with a gap in {@code bands}. */
        private void estimate(int from, int n, Map<Long, List<int[]>> partial, GapFiller filler) {
            FactorModel model = filler.model;
            if (bands.length == 0) {
                bands = new float[planes.length + 3 * model.factors()][BATCH];
                doubt = new float[valid.length];
            }
            for (int b = 0; b < planes.length; b++) {
                System.arraycopy(planes[b], from, bands[b], 0, n);
                Rows.affine(
                        bands[b], 1 / model.deviations()[b], -model.means()[b] / model.deviations()[b], bands[b], n);
                Rows.clamp(bands[b], model.lows()[b], model.highs()[b], n);
                for (int r = 0; r < ends[b]; r += 2) {
                    Arrays.fill(bands[b], runs[b][r], runs[b][r + 1], 0);
                }
            }
            float[][] factors = spare(0, model);
            Loops.best().multiply(filler.weights, bands, factors, n);
            partial.forEach((pattern, spans) -> {
                Solution solution = filler.solve(pattern, planes, from + spans.get(0)[0]);
                if (solution.covariance.length > 0) {
                    multiply(solution.covariance, factors, spans, spare(1, model), spare(2, model));
                    for (int[] span : spans) {
                        Arrays.fill(valid, from + span[0], from + span[1], true);
                        Arrays.fill(doubt, from + span[0], from + span[1], solution.doubt);
                    }
                }
            });
            int[] lacking =
                    IntStream.range(0, planes.length).filter(b -> ends[b] > 0).toArray();
            Loops.best()
                    .multiply(
                            FloatMatrices.rows(model.loadings(), lacking),
                            factors,
                            FloatMatrices.rows(bands, lacking),
                            n);
            for (int b : lacking) {
                Rows.clamp(bands[b], model.lows()[b], model.highs()[b], n);
                Rows.affine(bands[b], model.deviations()[b], model.means()[b], bands[b], n);
            }
        }

        /** One of three sets of rows, one row a factor, which follow the bands. */
        private float[][] spare(int set, FactorModel model) {
            int first = planes.length + set * model.factors();
            return Arrays.copyOfRange(bands, first, first + model.factors());
        }

        /** Multiplies some spans of columns by a matrix, in place. */
        private static void multiply(float[][] matrix, float[][] rows, List<int[]> spans, float[][] in, float[][] out) {
            int count = 0;
            for (int[] span : spans) {
                for (int f = 0; f < rows.length; f++) {
                    System.arraycopy(rows[f], span[0], in[f], count, span[1] - span[0]);
                }
                count += span[1] - span[0];
            }
            Loops.best().multiply(matrix, in, out, Math.max(count, LEAST_COLUMNS));
            count = 0;
            for (int[] span : spans) {
                for (int f = 0; f < rows.length; f++) {
                    System.arraycopy(out[f], count, rows[f], span[0], span[1] - span[0]);
                }
                count += span[1] - span[0];
            }
        }
    }
}

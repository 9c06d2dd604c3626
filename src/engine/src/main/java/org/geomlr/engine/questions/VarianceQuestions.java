package org.geomlr.engine.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geomlr.engine.auto.AutoClassifier;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.kernel.Posterior;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.select.Uncertainty;
import org.geomlr.engine.views.Points;

/** The criterion {@code variance}: the pixels whose labels would remove most uncertainty from the rest of the image. */
final class VarianceQuestions {
    /** The covariance is held among so many pixels. */
    private static final int MAX_POINTS = 1000;

    private static final double COVERING_RIDGE = 0.05;

    /** The ridge allows for mixed and mislabelled pixels. A pixel that could be answered is cleaner. */
    private static final double ANSWER_NOISE = 0.3;

    /** Once the model is sure of everything, its variance alone decides. */
    private static final float LEAST_DOUBT = 0.01f;

    /** Ground that is unlike every label is doubtful, however sure the model is of it. */
    private static final float UNFAMILIAR_DOUBT = 0.5f;

    /** Of an even share, added to each class's so that none is ruled out. */
    private static final double LEAST_SHARE = 0.2;

    private final PixelPool pool;
    private final float[] answerable;
    private final long seed;

    VarianceQuestions(PixelPool pool, float[] answerable, long seed) {
        this.pool = pool;
        this.answerable = answerable;
        this.seed = seed;
    }

    /** Pixels that stand for the kinds of ground that the known ones leave out. It needs no model. */
    List<Pixel> covering(GroundKernel kernel, Points known, int count) {
        float[] weights = answerable.clone();
        int[] kept = thin(weights, count);
        Points points = Points.join(List.of(pool.points().select(kept), known));
        VarianceReduction design = new VarianceReduction(kernel.between(points, points), COVERING_RIDGE);
        IntStream.range(kept.length, points.size()).forEach(design::take);
        return take(design, kept, at(answerable, kept), Arrays.copyOf(at(weights, kept), points.size()), count);
    }

    /** Pixels that would settle most of what a classifier doubts, given the pixels that it has learnt from. */
    List<Pixel> teaching(AutoClassifier classifier, Points labelled, int count) {
        Posterior posterior = classifier.familiarity().posterior().given(labelled);
        float[][] probabilities =
                FloatMatrices.transpose(favouringCommonClasses(classifier.probabilities(pool.points())));

        float[] best = new float[pool.size()];
        for (int i = 0; i < best.length; i++) {
            best[i] = probabilities[i][FloatMatrices.argmax(probabilities[i])];
        }
        float[] unfamiliarity = classifier.familiarity().unfamiliarity(pool.points(), best);
        float[] worth = new float[pool.size()];
        for (int i = 0; i < worth.length; i++) {
            float strange = unfamiliarity[i] > Estimate.UNFAMILIAR ? UNFAMILIAR_DOUBT * unfamiliarity[i] : 0;
            worth[i] = answerable[i] * (LEAST_DOUBT + Math.max((float) Uncertainty.tie(probabilities[i]), strange));
        }
        float[] weights = worth.clone();
        int[] kept = thin(weights, count);
        VarianceReduction design = new VarianceReduction(
                posterior.covariance(pool.points().select(kept)), ANSWER_NOISE * posterior.ridge());
        return take(design, kept, at(worth, kept), at(weights, kept), count);
    }

    /**
     * @param worth how much each kept pixel is worth as a question
     * @param targets how much the variance counts at each point of the design
     */
    private List<Pixel> take(VarianceReduction design, int[] kept, float[] worth, float[] targets, int count) {
        List<Pixel> picked = new ArrayList<>();
        while (picked.size() < count) {
            picked.add(pool.pixels().get(kept[design.takeBest(i -> worth[i] * design.gain(i, targets))]));
        }
        return picked;
    }

    /**
     * Priority sampling (Duffield, Lund and Thorup, 2007): keeps the heavy pixels and a few of the light ones, whose
     * weights it raises to stand for the others.
     */
    private int[] thin(float[] weights, int count) {
        int most = Math.max(count, MAX_POINTS);
        if (weights.length <= most) {
            return IntStream.range(0, weights.length).toArray();
        }
        SplittableRandom random = new SplittableRandom(seed);
        double[] priorities = new double[weights.length];
        Arrays.setAll(priorities, i -> weights[i] / (1 - random.nextDouble()));
        int[] order = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -priorities[i]))
                .mapToInt(i -> i)
                .toArray();
        Rows.clamp(weights, (float) priorities[order[most]], Float.MAX_VALUE, weights.length);
        return Arrays.copyOf(order, most);
    }

    /** As the map does, so that doubt is found where the map has it. One row a class, changed in place. */
    private static float[][] favouringCommonClasses(float[][] probabilities) {
        int n = probabilities[0].length;
        float[][] factors = new float[probabilities.length][n];
        for (int k = 0; k < factors.length; k++) {
            float[] row = probabilities[k];
            double share = IntStream.range(0, n).mapToDouble(i -> row[i]).sum() / n;
            Arrays.fill(factors[k], (float) Math.sqrt(share + LEAST_SHARE / factors.length));
        }
        Rows.multiplyAndNormalise(probabilities, factors);
        return probabilities;
    }

    private static float[] at(float[] values, int[] indices) {
        float[] selected = new float[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = values[indices[i]];
        }
        return selected;
    }
}

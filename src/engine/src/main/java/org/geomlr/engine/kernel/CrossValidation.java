package org.geomlr.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.math.Bfgs;

/** What the scores of polygons, each left out in turn, say: their classes, and how far scores can be trusted. */
public final class CrossValidation {
    private static final double USUAL_LOG_SHARPNESS = StrictMath.log(6);
    private static final double TOLERANCE = 1e-4;

    /** @param weight such that each polygon counts once */
    private record Trial(int pixel, double[] scores, double weight) {}

    private final GroupedLabels labels;
    private final List<Trial> trials = new ArrayList<>();

    public CrossValidation(KernelRidge regression, GroupedLabels labels) {
        this.labels = labels;
        for (int[] group : labels.testableGroups()) {
            double[][] scores = regression.heldOut(group);
            for (int a = 0; a < group.length; a++) {
                trials.add(new Trial(group[a], scores[a], 1.0 / group.length));
            }
        }
    }

    /** The class predicted for each labelled pixel, or -1 where its class has no other group. */
    public int[] predictions() {
        int[] predictions = new int[labels.size()];
        Arrays.fill(predictions, -1);
        for (Trial trial : trials) {
            predictions[trial.pixel] = best(trial.scores);
        }
        return predictions;
    }

    /** The best probability of each labelled pixel at some sharpness; a half where its class has no other group. */
    public double[] confidences(double sharpness) {
        double[] confidences = new double[labels.size()];
        Arrays.fill(confidences, 0.5);
        for (Trial trial : trials) {
            double top = trial.scores[best(trial.scores)];
            confidences[trial.pixel] = 1
                    / Arrays.stream(trial.scores)
                            .map(score -> StrictMath.exp(sharpness * (score - top)))
                            .sum();
        }
        return confidences;
    }

    /** The factor that turns scores into the log-odds that best predict the labels, under a weak prior. */
    public double sharpness() {
        return StrictMath.exp(Bfgs.minimise(this::loss, new double[] {USUAL_LOG_SHARPNESS}, TOLERANCE)[0]);
    }

    private double loss(double[] x, double[] gradient) {
        double sharpness = StrictMath.exp(x[0]);
        gradient[0] = x[0] - USUAL_LOG_SHARPNESS;
        double loss = gradient[0] * gradient[0] / 2;
        for (Trial trial : trials) {
            double top = trial.scores[best(trial.scores)];
            double sum = 0;
            double moment = 0;
            for (double score : trial.scores) {
                double odds = StrictMath.exp(sharpness * (score - top));
                sum += odds;
                moment += odds * score;
            }
            double own = trial.scores[labels.classOf(trial.pixel)];
            loss += trial.weight * (StrictMath.log(sum) + sharpness * (top - own));
            gradient[0] += trial.weight * sharpness * (moment / sum - own);
        }
        return loss;
    }

    private static int best(double[] scores) {
        int best = 0;
        for (int k = 1; k < scores.length; k++) {
            best = scores[k] > scores[best] ? k : best;
        }
        return best;
    }
}

package org.geomlr.process.options;

import java.util.List;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.text.Words;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.Setting;

/** One method, with its learning and spatial settings. */
public final class LearningInputs {
    private static final Learning DEFAULTS = Learning.DEFAULTS;

    private static final Input<Method> METHOD = Input.choice(
                    "method",
                    "Method",
                    "auto is the recommended recipe; the others are published methods.",
                    Method.class)
            .orElse(DEFAULTS.method());
    private static final Input<Integer> UNLABELED = Input.whole(
                    "unlabeled",
                    "Unlabelled pixels",
                    "How many unlabelled pixels graph, soft, em, self and svm-self take. By default, as the method has it.")
            .between(0, 5000);
    private static final Input<Criterion> CRITERION = Input.choice(
            "criterion",
            "Criterion",
            "Which pixels are taken first. By default, as the method has it.",
            Criterion.class);
    private static final Input<Kernel> KERNEL = Input.choice(
                    "kernel", "Kernel", "The features of the published methods.", Kernel.class)
            .orElse(DEFAULTS.kernel());
    private static final Input<Double> SIGMA = Input.number(
                    "sigma",
                    "Kernel width",
                    "Relative to the spread of the training pixels. By default, as the method has it.")
            .between(0.01, 100.0);
    private static final Input<Double> LAMBDA = Input.number(
                    "lambda", "Sparsity", "The weight of the sparsity prior. By default, as the method has it.")
            .between(0.0, 1e6);
    private static final Input<Boolean> HARD_LABELS = Input.flag(
                    "hardLabels", "Hard labels", "Rounds the soft labels of the method soft to one class.")
            .orElse(DEFAULTS.hardLabels());
    public static final Input<String> BANDS =
            Input.text("bands", "Bands", "The bands to use, such as 1-5,7. By default, all that carry data.");
    private static final Input<Long> SEED =
            Input.seed("The seed of every random choice.").orElse(DEFAULTS.seed());

    public static final List<Input<?>> ALL = Input.join(
            List.of(LabelInputs.GROUP, METHOD, UNLABELED, CRITERION, KERNEL, SIGMA, LAMBDA, HARD_LABELS, BANDS, SEED),
            SpatialInputs.ALL);

    private LearningInputs() {}

    public static boolean isAuto(Run run) {
        return run.arguments().get(METHOD) == Method.AUTO;
    }

    public static TrainOptions read(Run run) {
        Arguments given = run.arguments();
        Learning learning = DEFAULTS.withMethod(given.get(METHOD))
                .withUnlabeled(given.orNull(UNLABELED))
                .withCriterion(given.orNull(CRITERION))
                .withKernel(given.get(KERNEL))
                .withSigma(given.orNull(SIGMA))
                .withLambda(given.orNull(LAMBDA))
                .withHardLabels(given.get(HARD_LABELS))
                .withSeed(given.get(SEED));
        int unlabeled = learning.unlabeled().orElse(0);
        Setting.MAX_SAMPLES.require(unlabeled, "The input unlabeled is " + unlabeled, "Lower it");
        int most = Setting.MAX_SAMPLES.intValue();
        if (most < Methods.maxSamples(learning)) {
            run.context()
                    .notice("This server trains on " + Words.count(most, "labelled pixel") + " at most ("
                            + Setting.MAX_SAMPLES.key() + "), which is fewer than the method would take.");
        }
        return TrainOptions.DEFAULTS
                .withLearning(learning)
                .withBands(given.orNull(BANDS))
                .withSmoothing(SpatialInputs.read(run))
                .withMaxSamples(most);
    }
}

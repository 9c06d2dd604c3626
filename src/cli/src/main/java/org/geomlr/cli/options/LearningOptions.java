package org.geomlr.cli.options;

import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to learn, apart from the choice of method. */
public final class LearningOptions {
    @Option(
            names = "--unlabeled",
            paramLabel = "U",
            description = "How many unlabelled pixels graph, soft, em, self and svm-self take.")
    private @Nullable Integer unlabeled;

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            description =
                    "Which pixels are taken first: variance (questions with auto), bt, mbt, ms, entropy, mi, neqb or random.")
    private @Nullable Criterion criterion;

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "The features of the papers' methods: rbf (default) or linear.")
    private Kernel kernel = Learning.DEFAULTS.kernel();

    @Option(
            names = "--sigma",
            paramLabel = "X",
            description = "The kernel's width, relative to the spread of the training pixels.")
    private @Nullable Double sigma;

    @Option(names = "--lambda", paramLabel = "X", description = "The weight of the sparsity prior.")
    private @Nullable Double lambda;

    @Option(names = "--hard-labels", description = "Rounds the soft labels of the method soft to one class.")
    private boolean hardLabels;

    @Option(
            names = "--bands",
            paramLabel = "LIST",
            description = "The bands to use, such as 1-5,7 (default: all that carry data).")
    private @Nullable String bands;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default: 1).")
    private long seed = Learning.DEFAULTS.seed();

    public Learning learning(Method method) {
        return Learning.DEFAULTS
                .withMethod(method)
                .withUnlabeled(unlabeled)
                .withCriterion(criterion)
                .withKernel(kernel)
                .withSigma(sigma)
                .withLambda(lambda)
                .withHardLabels(hardLabels)
                .withSeed(seed);
    }

    public @Nullable String bands() {
        return bands;
    }
}

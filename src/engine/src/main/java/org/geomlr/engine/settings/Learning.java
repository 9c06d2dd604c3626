package org.geomlr.engine.settings;

import java.util.Optional;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.jspecify.annotations.Nullable;

/** How to learn. Immutable. A setting that is not given takes the method's own default. */
public final class Learning {
    /** {@link Method#AUTO} with seed 1. */
    public static final Learning DEFAULTS = new Learning();

    private static final int MAX_UNLABELED = 5000;

    private Method method = Method.AUTO;
    private Kernel kernel = Kernel.RBF;
    private @Nullable Integer unlabeled;
    private @Nullable Criterion criterion;
    private @Nullable Double sigma;
    private @Nullable Double lambda;
    private boolean hardLabels;
    private long seed = 1;

    private Learning() {}

    /** {@link Method#AUTO} unless it was set. */
    public Method method() {
        return method;
    }

    /** {@link Kernel#RBF} unless it was set. */
    public Kernel kernel() {
        return kernel;
    }

    /** How many unlabelled pixels a semi-supervised method takes. */
    public Optional<Integer> unlabeled() {
        return Optional.ofNullable(unlabeled);
    }

    /** Which pixels active learning and self-learning take first. */
    public Optional<Criterion> criterion() {
        return Optional.ofNullable(criterion);
    }

    /** The RBF kernel's width, relative to the root mean squared distance among the training pixels. */
    public Optional<Double> sigma() {
        return Optional.ofNullable(sigma);
    }

    /** The weight of the sparsity prior. */
    public Optional<Double> lambda() {
        return Optional.ofNullable(lambda);
    }

    /** Whether {@link Method#SOFT} rounds its soft labels to one class. */
    public boolean hardLabels() {
        return hardLabels;
    }

    /** The same input, settings and seed give the same pixels. */
    public long seed() {
        return seed;
    }

    /** A copy with another method. The other settings stay, also those that it ignores. */
    public Learning withMethod(Method value) {
        return changed(copy -> copy.method = value);
    }

    /** A copy with other features for logistic regression. */
    public Learning withKernel(Kernel value) {
        return changed(copy -> copy.kernel = value);
    }

    /**
     * A copy with another {@link #unlabeled}; null for the method's own.
     *
     * @throws InputException unless it is from 0 to 5,000
     */
    public Learning withUnlabeled(@Nullable Integer value) {
        if (value != null && (value < 0 || value > MAX_UNLABELED)) {
            throw new InputException("unlabeled must be from 0 to " + MAX_UNLABELED + ", not " + value + ".");
        }
        return changed(copy -> copy.unlabeled = value);
    }

    /** A copy with another {@link #criterion}; null for the method's own. */
    public Learning withCriterion(@Nullable Criterion value) {
        return changed(copy -> copy.criterion = value);
    }

    /**
     * A copy with another {@link #sigma}; null for the method's own.
     *
     * @throws InputException unless it is from 0.01 to 100
     */
    public Learning withSigma(@Nullable Double value) {
        if (value != null && !(value >= 0.01 && value <= 100)) {
            throw new InputException("sigma must be from 0.01 to 100, not " + value + ".");
        }
        return changed(copy -> copy.sigma = value);
    }

    /**
     * A copy with another {@link #lambda}; null for the method's own.
     *
     * @throws InputException unless it is from 0 to 1,000,000
     */
    public Learning withLambda(@Nullable Double value) {
        if (value != null && !(value >= 0 && value <= 1e6)) {
            throw new InputException("lambda must be from 0 to 1000000, not " + value + ".");
        }
        return changed(copy -> copy.lambda = value);
    }

    /** A copy with {@link #hardLabels} on or off. */
    public Learning withHardLabels(boolean value) {
        return changed(copy -> copy.hardLabels = value);
    }

    /** A copy with another {@link #seed}. Any value will do. */
    public Learning withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    private Learning changed(Consumer<Learning> change) {
        Learning copy = new Learning();
        copy.method = method;
        copy.kernel = kernel;
        copy.unlabeled = unlabeled;
        copy.criterion = criterion;
        copy.sigma = sigma;
        copy.lambda = lambda;
        copy.hardLabels = hardLabels;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }
}

package org.geomlr.engine.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.kernel.CrossValidation;
import org.geomlr.engine.kernel.Evidence;
import org.geomlr.engine.kernel.Familiarity;
import org.geomlr.engine.kernel.GroupedLabels;
import org.geomlr.engine.kernel.KernelExpansion;
import org.geomlr.engine.kernel.KernelRidge;
import org.geomlr.engine.kernel.KernelWeights;
import org.geomlr.engine.kernel.TermSelection;
import org.geomlr.engine.kernel.ViewKernel;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.SceneViews;
import org.geomlr.engine.views.View;
import org.jspecify.annotations.Nullable;

/** The default method: kernel ridge regression on several views of each pixel, which the labels themselves weigh. */
public final class AutoLearner implements Learner {
    /** The regression is exact, and takes time by the cube of this. */
    public static final int MAX_SAMPLES = 2000;

    /** A view that counts less is not worth computing. */
    private static final double LEAST_WEIGHT = 0.05;

    private static final double SLIGHT_WEIGHT = 0.1;

    /** The rest of an image is noisier than its labels show. */
    private static final double RIDGE_FACTOR = 2;

    /** More noise than this flattens the scores until the commonest class wins everywhere. */
    private static final double MAX_RIDGE = 1.2;

    /** At 1, a polygon would count as one pixel, and at 0 as all that it has. */
    private static final double REPEAT_POWER = 0.4;

    /** Labels are easier than the rest of a map, so the odds that suit them are too sure elsewhere. */
    private static final double CAUTION = 0.8;

    /** Polygons are drawn in the purest ground, and take that much more. */
    private static final double POLYGON_CAUTION = 0.2;

    /** Labels lie in pure ground, where the mixture tells the classes apart better than it does elsewhere. */
    private static final double MIXTURE_TRUST = 0.5;

    /** The variance of an error that all pixels of one small polygon have in common. */
    private static final double POLYGON_ERROR = 0.03;

    private static final double MU = 0.56;

    private final Image image;
    private final long seed;
    private @Nullable SceneViews scene;
    private @Nullable SceneViews fitted;

    public AutoLearner(Image image, long seed) {
        this.image = image;
        this.seed = seed;
    }

    /** The views that the last fit used; before any, those that need no label. */
    public SceneViews views(Workers workers) {
        return fitted != null ? fitted : measured(workers);
    }

    private SceneViews measured(Workers workers) {
        if (scene == null) {
            scene = SceneViews.measure(image, new Random(seed), workers);
        }
        return scene;
    }

    @Override
    public Fit fit(TrainingSet training, Workers workers) {
        SceneViews views =
                workers.timed("image statistics", () -> measured(workers).covering(training.pixels(), workers));
        fitted = views;
        Points points = workers.timed("views of the labels", () -> views.at(training.pixels(), workers));
        GroupedLabels labels = new GroupedLabels(training);
        List<ViewKernel> kernels = Arrays.stream(View.values())
                .flatMap(view -> ViewKernel.fit(view, points, labels, views.probes()).stream())
                .toList();
        workers.report("Learning", 0);
        KernelWeights weights = weigh(kernels, labels);
        KernelRidge regression = new KernelRidge(kernels, weights, POLYGON_ERROR * labels.inPolygons(), labels);
        workers.report("Learning", 0.8);
        CrossValidation validation = new CrossValidation(regression, labels);
        double sharpness = (CAUTION - POLYGON_CAUTION * labels.inPolygons()) * validation.sharpness();
        workers.report("Learning", 1);
        KernelExpansion expansion = TermSelection.shorten(
                regression.expansion(sharpness), Points.join(List.of(views.probes(), points)), workers);
        AutoClassifier classifier = new AutoClassifier(
                views.extractor(),
                expansion,
                Veto.fit(points, labels).orElse(null),
                Surroundings.fit(expansion.probabilities(views.probes())),
                Familiarity.fit(
                        kernels,
                        withoutIdleViews(kernels, weights, expansion),
                        points,
                        labels,
                        validation.confidences(sharpness)));
        return new Fit(classifier, MU, List.of(describe(kernels, weights.weights())), validation.predictions());
    }

    private KernelWeights weigh(List<ViewKernel> kernels, GroupedLabels labels) {
        KernelWeights evident = Evidence.choose(kernels, labels, new Random(seed));
        double[] trusted = IntStream.range(0, kernels.size())
                .mapToDouble(v -> evident.weights()[v] * (kernels.get(v).view() == View.MIXTURE ? MIXTURE_TRUST : 1))
                .toArray();
        KernelWeights chosen = new KernelWeights(trusted, evident.ridge()).withoutWeightsBelow(LEAST_WEIGHT);
        // The ridge was chosen for one pixel a polygon, and a polygon's other pixels partly repeat that one.
        double repeats = StrictMath.pow(labels.size() / (double) labels.groups().size(), REPEAT_POWER);
        return new KernelWeights(chosen.weights(), Math.min(MAX_RIDGE, RIDGE_FACTOR * chosen.ridge() * repeats));
    }

    /** A slight view that the map does without is not computed for unfamiliarity alone. */
    private static KernelWeights withoutIdleViews(
            List<ViewKernel> kernels, KernelWeights weights, KernelExpansion expansion) {
        double[] kept = IntStream.range(0, kernels.size())
                .mapToDouble(
                        v -> expansion.views().contains(kernels.get(v).view()) || weights.weights()[v] > SLIGHT_WEIGHT
                                ? weights.weights()[v]
                                : 0)
                .toArray();
        return new KernelWeights(kept, weights.ridge()).withoutWeightsBelow(LEAST_WEIGHT);
    }

    private static String describe(List<ViewKernel> kernels, double[] weights) {
        if (kernels.isEmpty()) {
            return "Nothing in the image tells the labelled pixels apart.";
        }
        return IntStream.range(0, weights.length)
                .filter(v -> weights[v] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -weights[v]))
                .map(v -> kernels.get(v).view().phrase() + " " + Math.round(100 * weights[v]) + " %")
                .collect(Collectors.joining(", ", "What counts for a pixel's class: ", "."));
    }
}

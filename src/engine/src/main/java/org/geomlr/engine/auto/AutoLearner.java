package org.geomlr.engine.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.TrainingSet;
import org.jspecify.annotations.Nullable;

/** The default method: kernel ridge regression on several views of each pixel, which the labels themselves weigh. */
public final class AutoLearner implements Learner {
    /** The regression is exact, and takes time by the cube of this. */
    public static final int MAX_SAMPLES = 2000;

    /** A view that counts less is not worth computing. */
    private static final double LEAST_WEIGHT = 0.02;

    /** More noise than this flattens the scores until the commonest class wins everywhere. */
    private static final double MAX_RIDGE = 0.3;

    /** Labels are easier than the rest of a map, so the odds that suit them are too sure elsewhere. */
    private static final double CAUTION = 0.8;

    private static final double MU = 0.56;

    private final Image image;
    private final long seed;
    private @Nullable SceneViews scene;

    public AutoLearner(Image image, long seed) {
        this.image = image;
        this.seed = seed;
    }

    @Override
    public Fit fit(TrainingSet training, Workers workers) {
        if (scene == null) {
            scene = SceneViews.measure(image, new Random(seed), workers);
        }
        Points points = scene.at(training.pixels(), workers);
        Labels labels = new Labels(training);
        List<ViewKernel> kernels = kernels(points, scene.probes(), labels);

        workers.report("Learning", 0);
        Mixture mixture = mixture(kernels, points, labels);
        KernelRidge regression = new KernelRidge(kernels, mixture, points, labels);
        workers.report("Learning", 0.8);
        CrossValidation validation = new CrossValidation(regression, labels);
        KernelExpansion exact = regression.expansion(CAUTION * validation.sharpness());
        workers.report("Learning", 1);

        Points probes = Points.join(List.of(scene.probes(), points));
        KernelExpansion shorter = TermSelection.shorten(exact, probes, workers);
        return new Fit(
                new AutoClassifier(scene.extractor(), shorter),
                MU,
                List.of(describe(kernels, mixture.weights())),
                validation.predictions());
    }

    private static List<ViewKernel> kernels(Points points, Points probes, Labels labels) {
        return Arrays.stream(View.values())
                .flatMap(view -> ViewKernel.fit(view, points, probes, view.width(labels.inPolygons())).stream())
                .toList();
    }

    private Mixture mixture(List<ViewKernel> kernels, Points points, Labels labels) {
        Mixture chosen =
                Evidence.choose(kernels, points, labels, new Random(seed)).withoutWeightsBelow(LEAST_WEIGHT);
        // The ridge was chosen for one pixel a polygon, and a polygon's other pixels partly repeat that one.
        double repeats =
                Math.sqrt(Math.sqrt(labels.size() / (double) labels.groups().size()));
        return new Mixture(chosen.weights(), Math.min(MAX_RIDGE, chosen.ridge() * repeats));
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

package org.geomlr.cli.options;

import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.geo.jobs.TrainOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One method, with its learning and spatial settings. */
public final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "auto (default), or a published method: mlr, graph, subspace, soft, em, self, svm or svm-self.")
    private Method method = Learning.DEFAULTS.method();

    @Mixin
    private final LearningOptions learning = new LearningOptions();

    @Mixin
    private final SpatialOptions spatial = new SpatialOptions();

    public TrainOptions options() {
        return TrainOptions.DEFAULTS
                .withLearning(learning.learning(method))
                .withBands(learning.bands())
                .withSmoothing(spatial.smoothing());
    }
}

package org.geomlr.cli.options;

import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The spatial prior. */
public final class SpatialOptions {
    @Option(
            names = "--spatial",
            paramLabel = "KIND",
            description =
                    "How neighbours are made to agree: map (graph cuts, the default), mpm (belief propagation) or none.")
    private @Nullable Inference inference;

    @Option(
            names = "--mu",
            paramLabel = "X",
            description = "How strongly; more is smoother (default: the method's own).")
    private @Nullable Double mu;

    @Option(names = "--neighbors", paramLabel = "4|8", description = "How many neighbours a pixel has (default: 4).")
    private @Nullable Integer neighbors;

    public Smoothing smoothing() {
        return new Smoothing(inference, mu, neighbors);
    }
}

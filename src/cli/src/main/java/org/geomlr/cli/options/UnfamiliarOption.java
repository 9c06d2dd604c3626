package org.geomlr.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The output that only a map made from labels can have. */
public final class UnfamiliarOption {
    @Option(
            names = "--unfamiliar",
            paramLabel = "F.tif",
            description =
                    "Also write how unlike every label each pixel is, from 0 to 1, with styles beside it. Above 0.5 its class is a guess.")
    private @Nullable Path unfamiliar;

    public @Nullable Path path() {
        return unfamiliar;
    }
}

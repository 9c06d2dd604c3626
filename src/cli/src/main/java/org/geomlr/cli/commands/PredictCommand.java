package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.cli.options.SpatialOptions;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.cli.run.Run;
import org.geomlr.formats.Models;
import org.geomlr.geo.jobs.Predict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code geomlr predict}. */
@Command(
        customSynopsis = "geomlr predict IMAGE... -m MODEL.json -o MAP.tif [OPTIONS]",
        description = "Make a map with a saved model.")
public final class PredictCommand extends JobCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "IMAGE",
            description = "An image with the bands and units that the model was trained on.")
    private List<Path> images;

    @Option(
            names = {"-m", "--model"},
            required = true,
            paramLabel = "MODEL.json",
            description = "A model from geomlr train.")
    private Path modelFile;

    @Mixin
    private final MapOptions map = new MapOptions();

    @Mixin
    private final SpatialOptions spatial = new SpatialOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.concat(images.stream(), Stream.of(modelFile)).toList();
    }

    @Override
    protected String run(Run run) {
        return map.make(
                run,
                outputs -> Predict.run(
                        run.image(images), Models.read(modelFile), spatial.smoothing(), outputs, run.context()));
    }
}

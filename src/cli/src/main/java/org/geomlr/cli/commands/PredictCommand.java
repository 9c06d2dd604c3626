package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.options.ImageArguments;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.cli.options.SpatialOptions;
import org.geomlr.cli.options.UnfamiliarOption;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.formats.Models;
import org.geomlr.geo.jobs.Predict;
import org.geomlr.geo.jobs.PredictOptions;
import org.geomlr.geo.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr predict}. */
@Command(
        customSynopsis = "geomlr predict IMAGE... -m MODEL.json -o MAP.tif [OPTIONS]",
        description = "Make a map with a saved model.")
public final class PredictCommand extends JobCommand {
    @Mixin
    private final ImageArguments images = new ImageArguments();

    @Option(
            names = {"-m", "--model"},
            required = true,
            paramLabel = "MODEL.json",
            description = "A model from geomlr train.")
    private Path modelFile;

    @Option(
            names = "--normalize",
            description = "Give each band the mean and spread that it had in the training image.")
    private boolean normalize;

    @Mixin
    private final MapOptions map = new MapOptions();

    @Mixin
    private final UnfamiliarOption unfamiliar = new UnfamiliarOption();

    @Mixin
    private final SpatialOptions spatial = new SpatialOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.concat(images.inputs().stream(), Stream.of(modelFile)).toList();
    }

    @Override
    protected String run(CommandRun run) {
        Model model = Models.read(modelFile);
        return map.make(
                run,
                unfamiliar.path(),
                outputs -> Predict.run(
                        images.open(run, model),
                        model,
                        PredictOptions.DEFAULTS
                                .withSmoothing(spatial.smoothing())
                                .withNormalize(normalize),
                        outputs,
                        run.context()));
    }
}

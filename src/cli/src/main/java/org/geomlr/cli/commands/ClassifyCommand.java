package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.cli.options.LabelPaths;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.cli.options.MethodOptions;
import org.geomlr.cli.options.TrainingInputs;
import org.geomlr.cli.options.UnfamiliarOption;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.engine.InputException;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.jobs.Classify;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr classify}. */
@Command(
        customSynopsis = "geomlr classify IMAGE... -t LABELS [-f FIELD] -o MAP.tif [OPTIONS]",
        description = "Make a map from an image and a few labels.")
public final class ClassifyCommand extends JobCommand {
    @Mixin
    private final TrainingInputs training = new TrainingInputs();

    @Mixin
    private final MapOptions map = new MapOptions();

    @Mixin
    private final UnfamiliarOption unfamiliar = new UnfamiliarOption();

    @Option(
            names = "--validation",
            converter = LabelPaths.class,
            paramLabel = "FILE",
            description = "Score the map against these other labels, leaving out pixels that were trained on.")
    private @Nullable Path validation;

    @Option(names = "--json", paramLabel = "F.json", description = "Write the validation's figures as JSON.")
    private @Nullable Path json;

    @Option(
            names = "--layer",
            paramLabel = "FILE",
            description = "Write each validation feature with what the map says of it.")
    private @Nullable Path layer;

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.concat(training.inputs().stream(), Stream.ofNullable(validation))
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        if (validation == null && (json != null || layer != null)) {
            throw new InputException("--json and --layer describe a validation. Give its labels with --validation.");
        }
        TrainOptions options = method.options();
        return map.make(run, unfamiliar.path(), outputs -> {
            Consumer<String> figures = run.textTarget(json);
            VectorTarget accuracy = layer == null ? null : run.vectorTarget(layer);
            MapOutputs all = validation == null
                    ? outputs
                    : outputs.withValidation(training.reading().read(List.of(validation), run), accuracy);
            MapResult result = Classify.run(training.image(run), training.labels(run), options, all, run.context());
            result.assessment().map(Assessment::toJson).ifPresent(figures);
            return result;
        });
    }
}

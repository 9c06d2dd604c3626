package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.cli.options.ImageArguments;
import org.geomlr.cli.options.LabelOptions;
import org.geomlr.cli.options.LabelPaths;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.geo.jobs.Info;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr info}. */
@Command(
        customSynopsis = "geomlr info IMAGE... [-t LABELS] [--json F.json] [OPTIONS]",
        description = "Show the grid, bands, gaps and labelled pixels that a job would see.")
public final class InfoCommand extends JobCommand {
    @Mixin
    private final ImageArguments images = new ImageArguments();

    @Option(
            names = {"-t", "--training"},
            paramLabel = "LABELS",
            parameterConsumer = LabelPaths.class,
            description = "Labels whose pixels to count by class. May be repeated.")
    private List<Path> training = new ArrayList<>();

    @Mixin
    private final LabelOptions reading = new LabelOptions();

    @Option(names = "--bands", paramLabel = "LIST", description = "Use only these bands, such as 1-5,7.")
    private @Nullable String bands;

    @Option(names = "--json", paramLabel = "F.json", description = "Write the same as JSON, with every band.")
    private @Nullable Path json;

    @Override
    protected List<Path> inputs() {
        return Stream.of(images.inputs(), training, reading.inputs())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        Consumer<String> file = run.textTarget(json);
        Info info = Info.run(
                images.open(run), bands, training.isEmpty() ? null : reading.read(training, run), run.context());
        file.accept(info.toJson());
        return info.summary();
    }
}

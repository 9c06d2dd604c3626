package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.geomlr.cli.options.MethodOptions;
import org.geomlr.cli.options.TrainingInputs;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.geo.jobs.Train;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.report.Summaries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr train}. */
@Command(
        customSynopsis = "geomlr train IMAGE... -t LABELS [-f FIELD] -o MODEL.json [OPTIONS]",
        description = "Learn a model and save it for predict.")
public final class TrainCommand extends JobCommand {
    @Mixin
    private final TrainingInputs training = new TrainingInputs();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL.json",
            description = "The model.")
    private Path output;

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Override
    protected List<Path> inputs() {
        return training.inputs();
    }

    @Override
    protected String run(CommandRun run) {
        TrainOptions options = method.options();
        Consumer<String> file = run.textTarget(output);
        Model model = Train.run(training.image(run), training.labels(run), options, run.context());
        file.accept(model.toJson());
        return Summaries.of(model);
    }
}

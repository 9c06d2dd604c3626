package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.options.LabelOptions;
import org.geomlr.cli.options.MethodOptions;
import org.geomlr.cli.options.TrainingInputs;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.geo.jobs.Suggest;
import org.geomlr.geo.jobs.Suggestions;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr suggest}. */
@Command(
        customSynopsis = "geomlr suggest IMAGE... [-t LABELS] [-f FIELD] [-n 10] -o POINTS [OPTIONS]",
        description = "Find the pixels whose labels would improve the map most, or with no labels, where to start.")
public final class SuggestCommand extends JobCommand {
    @Mixin
    private final TrainingInputs training = new TrainingInputs();

    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "How many points (default: 10).")
    private int count = 10;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "POINTS",
            description = "The points (.gpkg, .shp, .geojson or .csv).")
    private Path output;

    @Option(
            names = "--patches",
            paramLabel = "POLYGONS",
            description = "Also write the small even patch around each point, to fill in instead.")
    private @Nullable Path patches;

    @Option(
            names = "--within",
            paramLabel = "AREA",
            description = "Suggest only inside these polygons, or where this raster is not 0 or no-data.")
    private @Nullable Path within;

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.concat(training.inputs().stream(), Stream.ofNullable(within))
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        TrainOptions options = method.options();
        VectorTarget target = run.vectorTarget(output);
        VectorTarget patchTarget = patches == null ? null : run.vectorTarget(patches);
        Labels area = within == null ? null : new LabelOptions().read(List.of(within), run);
        RasterSource image = training.image(run);
        Labels labels = training.isGiven() ? training.labels(run) : null;
        Suggestions suggestions = Suggest.ask(image, labels, options, count, area, run.context());
        Layer points = suggestions.points();
        points.writeTo(target);
        if (patchTarget != null) {
            suggestions.patches().writeTo(patchTarget);
        }
        run.classes(suggestions::classes);
        run.advise(
                output,
                name -> "Fill in the field \"class\" where you can, then add -t " + name + " to your next command.");
        return Suggest.summary(points);
    }
}

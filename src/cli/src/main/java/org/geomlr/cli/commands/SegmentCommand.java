package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.cli.options.SpatialOptions;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.formats.ClassTables;
import org.geomlr.geo.jobs.Segment;
import org.geomlr.geo.legend.Legend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code geomlr segment}. */
@Command(
        customSynopsis = "geomlr segment PROBABILITIES.tif -o MAP.tif [OPTIONS]",
        description = "Turn any tool's class probabilities into a smooth map.")
public final class SegmentCommand extends JobCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PROBABILITIES",
            description = "One band a class: probabilities, percentages or votes.")
    private List<Path> probabilities;

    @Mixin
    private final MapOptions map = new MapOptions();

    @Option(
            names = "--classes",
            paramLabel = "CSV",
            description = "The code, name and colour of each band's class, in the order of the codes.")
    private @Nullable Path classes;

    @Mixin
    private final SpatialOptions spatial = new SpatialOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.concat(probabilities.stream(), Stream.ofNullable(classes)).toList();
    }

    @Override
    protected String run(CommandRun run) {
        Legend table = classes == null ? Legend.EMPTY : ClassTables.read(classes, null, run.context()::notice);
        return map.make(
                run,
                null,
                outputs -> Segment.run(run.image(probabilities), table, spatial.smoothing(), outputs, run.context()));
    }
}

package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.formats.ClassTables;
import org.geomlr.geo.jobs.SampleMap;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code geomlr sample}. */
@Command(
        customSynopsis = "geomlr sample MAP.tif [-n 300] -o POINTS [OPTIONS]",
        description = "Draw random validation points from each class of a map.")
public final class SampleCommand extends JobCommand {
    @Parameters(paramLabel = "MAP", description = "A classified raster.")
    private Path map;

    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "How many points (default: 300).")
    private int count = 300;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "POINTS",
            description = "The points (.gpkg, .shp, .geojson or .csv).")
    private Path output;

    @Option(
            names = "--min-per-class",
            paramLabel = "N",
            description = "The fewest points for a rare class (default: 30, or half an equal share if that is less).")
    private @Nullable Integer minimum;

    @Option(
            names = "--classes",
            paramLabel = "CSV",
            description = "A class table that names the map's codes. A 0 that it names is sampled as a class.")
    private @Nullable Path classTable;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the draw (default: 1).")
    private long seed = 1;

    @Override
    protected List<Path> inputs() {
        return Stream.concat(Stream.of(map), Stream.ofNullable(classTable)).toList();
    }

    @Override
    protected String run(CommandRun run) {
        VectorTarget target = run.vectorTarget(output);
        RasterSource classes = run.raster(map);
        Legend table = classTable == null ? Legend.EMPTY : ClassTables.read(classTable, null, run.context()::notice);
        Layer points = SampleMap.run(classes, count, minimum, seed, table, run.context());
        points.writeTo(target);
        run.classes(() -> classTable == null ? classes.legend() : table);
        run.advise(
                output,
                name -> "Fill in the field \"class\" with each point's true class, then run: geomlr assess " + map
                        + " -r " + name);
        return SampleMap.summary(points);
    }
}

package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.cli.options.LabelOptions;
import org.geomlr.cli.options.LabelPaths;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.assess.SampleDesign;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code geomlr assess}. */
@Command(
        customSynopsis = "geomlr assess MAP.tif -r REFERENCE [-f FIELD] [OPTIONS]",
        description = "Measure a map's accuracy, and estimate its classes' true areas.")
public final class AssessCommand extends JobCommand {
    @Parameters(paramLabel = "MAP", description = "A classified raster, from any tool.")
    private Path mapFile;

    @Option(
            names = {"-r", "--reference"},
            required = true,
            paramLabel = "REFERENCE",
            parameterConsumer = LabelPaths.class,
            description = "The true classes: a vector file or a raster. May be repeated.")
    private List<Path> reference;

    @Mixin
    private final LabelOptions reading = new LabelOptions();

    @Option(
            names = "--cluster",
            paramLabel = "FIELD",
            description = "The attribute that the points of one plot share, if they were drawn in clusters.")
    private @Nullable String cluster;

    @Option(
            names = "--strata",
            paramLabel = "F.tif",
            description = "The map in whose classes the points were drawn, if it is another and they do not store it.")
    private @Nullable Path strata;

    @Option(names = "--json", paramLabel = "F.json", description = "Write the figures as JSON.")
    private @Nullable Path json;

    @Option(names = "--report", paramLabel = "F.html", description = "Write a report, as one HTML page.")
    private @Nullable Path report;

    @Option(
            names = "--layer",
            paramLabel = "FILE",
            description = "Write each reference feature with what the map says of it (.shp, .gpkg, .geojson or .csv).")
    private @Nullable Path layer;

    @Option(
            names = "--confidence",
            paramLabel = "F.tif",
            description = "The map's confidence, for that layer to average.")
    private @Nullable Path confidence;

    @Override
    protected List<Path> inputs() {
        return Stream.of(
                        Stream.of(mapFile),
                        reference.stream(),
                        reading.inputs().stream(),
                        Stream.ofNullable(strata),
                        Stream.ofNullable(confidence))
                .flatMap(paths -> paths)
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        Consumer<String> figures = run.textTarget(json);
        Consumer<String> page = run.textTarget(report);
        VectorTarget accuracy = layer == null ? null : run.vectorTarget(layer);
        RasterSource map = run.raster(mapFile);
        Assessment assessment = Assess.run(
                map,
                reading.read(reference, run),
                SampleDesign.DEFAULTS.withCluster(cluster).withStrata(strata == null ? null : run.raster(strata)),
                confidence == null ? null : run.raster(confidence),
                accuracy,
                run.context());
        figures.accept(assessment.toJson());
        if (report != null) {
            page.accept(Assess.report(map, assessment, run.context()));
        }
        return Assess.summary(assessment);
    }
}

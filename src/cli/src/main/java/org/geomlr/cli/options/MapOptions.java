package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.formats.output.SideFiles;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapStyles;
import org.geomlr.geo.picture.RampStyles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The map, and the other files that come with it. */
public final class MapOptions {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MAP.tif",
            description = "The map. An SLD and a QGIS style are written beside it.")
    private Path map;

    @Option(
            names = "--confidence",
            paramLabel = "F.tif",
            description = "Also write the probability of each pixel's mapped class.")
    private @Nullable Path confidence;

    @Option(
            names = "--probabilities",
            paramLabel = "F.tif",
            description = "Also write one band of probabilities a class.")
    private @Nullable Path probabilities;

    @Option(
            names = "--polygons",
            paramLabel = "FILE",
            description = "Also write the map as polygons (.gpkg, .shp or .geojson).")
    private @Nullable Path polygons;

    @Option(
            names = "--min-pixels",
            paramLabel = "N",
            description = "The polygons' minimum mapping unit: smaller patches join a neighbour.")
    private int minPixels = 1;

    @Option(names = "--report", paramLabel = "F.html", description = "Also write a report, as one HTML page.")
    private @Nullable Path report;

    @Option(names = "--reject", paramLabel = "P", description = "Leave pixels with a confidence under P unclassified.")
    private double reject;

    /** Stages every output, runs the job, and returns its summary. */
    public String make(CommandRun run, @Nullable Path unfamiliar, Function<MapOutputs, MapResult> job) {
        if (polygons == null && minPixels != 1) {
            throw InputException.of(
                    Message.setting("min-pixels"),
                    " applies to ",
                    Message.setting("polygons"),
                    " alone. For a smoother raster, raise ",
                    Message.setting("mu"),
                    ".");
        }
        MapOutputs outputs = MapOutputs.to(run.rasterTarget(map))
                .withConfidence(confidence == null ? null : run.rasterTarget(confidence))
                .withProbabilities(probabilities == null ? null : run.rasterTarget(probabilities))
                .withUnfamiliar(unfamiliar == null ? null : run.rasterTarget(unfamiliar))
                .withPolygons(polygons == null ? null : run.vectorTarget(polygons), minPixels)
                .withReject(reject);
        Consumer<Legend> styles = stageStyles(run.outputs(), map);
        if (unfamiliar != null) {
            run.outputs().stageText(SideFiles.withExtension(unfamiliar, "sld")).accept(RampStyles.UNFAMILIAR.sld());
            run.outputs().stageText(SideFiles.withExtension(unfamiliar, "qml")).accept(RampStyles.UNFAMILIAR.qml());
        }
        Consumer<String> page = run.textTarget(report);
        MapResult result = job.apply(report == null ? outputs : outputs.withReport());
        styles.accept(result.legend());
        run.classes(result::legend);
        result.report().ifPresent(page);
        return result.summary();
    }

    /** Stages the SLD and the QGIS style that lie beside a map. */
    public static Consumer<Legend> stageStyles(OutputSet outputs, Path map) {
        Consumer<String> sld = outputs.stageText(SideFiles.withExtension(map, "sld"));
        Consumer<String> qml = outputs.stageText(SideFiles.withExtension(map, "qml"));
        return legend -> {
            sld.accept(MapStyles.sld(legend));
            qml.accept(MapStyles.qml(legend));
        };
    }
}

package org.geomlr.process.options;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.legend.MapStyles;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Results;
import org.geomlr.process.run.Run;

/** The map, and the other results that come with it. */
public final class MapResults {
    /** Past this size, the results that cost most are made only for a request that names them. */
    private static final long SMALL_IMAGE = 4_000_000;

    public static final Input<Double> REJECT = Input.number(
                    "reject", "Least confidence", "Pixels with less confidence than this stay unclassified.")
            .between(0.0, 1.0)
            .orElse(0.0);
    private static final Input<Integer> MIN_PIXELS = Input.whole(
                    "minPixels", "Minimum mapping unit", "In polygons, patches of fewer pixels join a neighbour.")
            .orElse(1);

    public static final List<Input<?>> INPUTS = List.of(REJECT, MIN_PIXELS);

    private MapResults() {}

    /** The results of a process that makes a map, with its own before the summary. */
    public static List<Output> with(Output... own) {
        return Stream.of(
                        Stream.of(Output.CLASSIFIED, Output.CONFIDENCE, Output.PROBABILITIES, Output.POLYGONS),
                        Stream.of(own),
                        Stream.of(Output.REPORT, Output.STYLE, Output.SUMMARY))
                .flatMap(outputs -> outputs)
                .toList();
    }

    /**
     * Runs a job on an image, and keeps the results that are wanted.
     *
     * @param knowsUnfamiliarity if the model does not, that result is an error only for a request that names it
     */
    public static MapResult make(
            RasterSource image, boolean knowsUnfamiliarity, Run run, Function<MapOutputs, MapResult> job) {
        Results results = run.results();
        if (image.grid().crs() == null) {
            run.context().notice("The image has no CRS, so GeoServer writes its rasters with no georeferencing.");
        }
        MapOutputs outputs = MapOutputs.to(results.raster(Output.CLASSIFIED))
                .withConfidence(results.wants(Output.CONFIDENCE) ? results.raster(Output.CONFIDENCE) : null)
                .withProbabilities(
                        affords(Output.PROBABILITIES, image, run) ? results.raster(Output.PROBABILITIES) : null)
                .withUnfamiliar(
                        (knowsUnfamiliarity || results.names(Output.UNFAMILIAR))
                                        && affords(Output.UNFAMILIAR, image, run)
                                ? results.raster(Output.UNFAMILIAR)
                                : null)
                .withPolygons(
                        affords(Output.POLYGONS, image, run) ? results.layer(Output.POLYGONS) : null,
                        run.arguments().get(MIN_PIXELS))
                .withReject(run.arguments().get(REJECT));
        MapResult result = job.apply(results.wants(Output.REPORT) ? outputs.withReport() : outputs);
        results.text(Output.REPORT, () -> result.report().orElseThrow());
        results.text(Output.STYLE, () -> MapStyles.sld(result.legend()));
        result.model().ifPresent(model -> SpatialInputs.report(model, run));
        return result;
    }

    private static boolean affords(Output output, RasterSource image, Run run) {
        Results results = run.results();
        boolean small = (long) image.grid().width() * image.grid().height() <= SMALL_IMAGE;
        if (results.wants(output) && !results.names(output) && !small) {
            run.context()
                    .notice("The result " + output.key() + " is left out. For an image of more than "
                            + Words.count(SMALL_IMAGE, "pixel") + ", name it in the input outputs.");
            return false;
        }
        return results.wants(output);
    }
}

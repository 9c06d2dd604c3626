package org.geomlr.process.server;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.image.util.ImageUtilities;

/**
 * Frees the coverages that GeoServer overlooks, whose files would otherwise stay open until a garbage collection. A
 * caller other than GeoServer owns its coverages, and they are left alone.
 */
public final class Leftovers {
    private static final String STYLE_FUNCTIONS = "org.geotools.process.function";

    private Leftovers() {}

    /** Call it when a process ends, however it ends. */
    public static void free(Map<String, Object> inputs, Map<String, Object> results, ProgressListener listener) {
        if (!GeoServerWps.isPresent()) {
            return;
        }
        if (listener.getClass().getPackageName().equals(STYLE_FUNCTIONS)) {
            // The renderer closes its input by way of our result's sources, and our result has none.
            coverages(inputs.values().stream()).forEach(input -> ImageUtilities.disposeImage(input.getRenderedImage()));
        } else {
            // WPS disposes of single inputs, but not of repeated ones, nor of results.
            Stream<Object> repeated = inputs.values().stream()
                    .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.empty());
            coverages(Stream.concat(repeated, results.values().stream())).forEach(Leftovers::disposeAfterResponse);
        }
    }

    private static List<GridCoverage2D> coverages(Stream<Object> values) {
        return values.filter(GridCoverage2D.class::isInstance)
                .map(GridCoverage2D.class::cast)
                .toList();
    }

    private static void disposeAfterResponse(GridCoverage2D coverage) {
        Host manager = WpsRequest.resources();
        if (manager.call("getCurrentExecutionId").isPresent()) {
            Host.create("org.geoserver.wps.resource.GridCoverageResource", coverage)
                    .as(Object.class)
                    .ifPresent(resource -> manager.call("addResource", resource));
        }
    }
}

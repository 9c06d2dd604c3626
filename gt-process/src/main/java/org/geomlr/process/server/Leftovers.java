package org.geomlr.process.server;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridCoverage;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.image.util.ImageUtilities;
import org.geotools.util.logging.Logging;

/**
 * Frees the coverages that GeoServer overlooks, whose files would otherwise stay open until a garbage collection. A
 * caller other than GeoServer owns its coverages, and they are left alone.
 */
public final class Leftovers {
    private static final String STYLE_FUNCTIONS = "org.geotools.process.function";
    private static final String RESOURCES = "org.geoserver.wps.resource.";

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
        try {
            Class<?> type = Class.forName(RESOURCES + "WPSResourceManager");
            Object manager = Class.forName("org.geoserver.platform.GeoServerExtensions")
                    .getMethod("bean", Class.class)
                    .invoke(null, type);
            if (manager != null && type.getMethod("getCurrentExecutionId").invoke(manager) != null) {
                Object resource = Class.forName(RESOURCES + "GridCoverageResource")
                        .getConstructor(GridCoverage.class)
                        .newInstance(coverage);
                type.getMethod("addResource", Class.forName(RESOURCES + "WPSResource"))
                        .invoke(manager, resource);
            }
        } catch (ReflectiveOperationException e) {
            Logging.getLogger(Leftovers.class).log(Level.FINE, "A coverage is left to the garbage collector.", e);
        }
    }
}

package org.geomlr.geo.coverage;

import java.awt.image.RenderedImage;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** A coverage's no-data value, mask and metadata. Their classes are JAI's up to GeoTools 33 and ImageN's after: hence reflection. */
final class ImagingProperties {
    private ImagingProperties() {}

    /** NaN if the band declares none. */
    static double noData(GridCoverage2D coverage, int band) {
        Object declared = coverage.getProperty("GC_NODATA");
        if (declared instanceof Number number) {
            return number.doubleValue();
        }
        if (call(declared, "getAsArray").orElse(null) instanceof double[] values && values.length > 0) {
            return values[values.length == coverage.getNumSampleDimensions() ? band : 0];
        }
        double[] values = coverage.getSampleDimension(band).getNoDataValues();
        return values == null || values.length == 0 ? Double.NaN : values[0];
    }

    /** An image that is 0 where the coverage has no data. It need not span the coverage. */
    static Optional<RenderedImage> mask(GridCoverage2D coverage) {
        return call(coverage.getProperty("GC_ROI"), "getAsImage").map(RenderedImage.class::cast);
    }

    /** The GDAL metadata of the first band, where the reader has passed them on. */
    static Map<String, String> metadata(GridCoverage2D coverage) {
        Map<String, String> items = new HashMap<>();
        if (call(coverage.getProperty("PamDataset"), "getPAMRasterBand").orElse(null) instanceof List<?> bands
                && !bands.isEmpty()
                && call(bands.get(0), "getMetadata")
                                .flatMap(all -> call(all, "getMDI"))
                                .orElse(null)
                        instanceof List<?> found) {
            for (Object item : found) {
                call(item, "getValue")
                        .ifPresent(value ->
                                items.put(call(item, "getKey").orElse("").toString(), value.toString()));
            }
        }
        return items;
    }

    private static Optional<Object> call(@Nullable Object property, String getter) {
        if (property == null || property == java.awt.Image.UndefinedProperty) {
            return Optional.empty();
        }
        Class<?> type = property.getClass();
        while (!Modifier.isPublic(type.getModifiers())) {
            type = type.getSuperclass();
        }
        try {
            return Optional.ofNullable(type.getMethod(getter).invoke(property));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A coverage's " + type.getName() + " did not answer " + getter + ".", e);
        }
    }
}

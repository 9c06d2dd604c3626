package org.geomlr.geo.labels;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Labelled places, for training or as a reference: any number of layers and rasters, which add up.
 *
 * @param field the attribute that holds the class, in any case; null to take the one plausible field
 * @param rasters class codes, of which 0 and no-data are no label
 * @param classes codes, names and colours that the user has fixed; often empty
 */
public record Labels(
        List<Layer> layers,
        List<RasterSource> rasters,
        @Nullable String field,
        Legend classes) {
    public Labels {
        layers = List.copyOf(layers);
        rasters = List.copyOf(rasters);
    }

    public static Labels of(Layer layer, @Nullable String field) {
        return new Labels(List.of(layer), List.of(), field, Legend.EMPTY);
    }

    public static Labels of(RasterSource raster) {
        return new Labels(List.of(), List.of(raster), null, Legend.EMPTY);
    }

    public Labels withClasses(Legend table) {
        return new Labels(layers, rasters, field, table);
    }

    /** What to call the labels in messages. */
    public String name() {
        return Stream.concat(
                        layers.stream().map(layer -> layer.schema().name()),
                        rasters.stream().map(RasterSource::name))
                .collect(Collectors.joining(", "));
    }
}

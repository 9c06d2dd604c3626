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
 * @param rasters one band of class codes, or red, green and blue with a colour for each class
 * @param classes codes, names and colours that the user has fixed; often empty
 * @param noData the values that mean "no label", parted by commas: numbers, names or colours such as {@code #ffffff}.
 *     {@code none} says that there is no such value. With null, the labels themselves decide about 0, -1 and black. A
 *     raster's own no-data value is never a label.
 * @param group the attribute whose value is shared by training labels that are left out together; null to find
 *     clusters of points by their distances
 */
public record Labels(
        List<Layer> layers,
        List<RasterSource> rasters,
        @Nullable String field,
        Legend classes,
        @Nullable String noData,
        @Nullable String group) {
    /** Copies the lists. The labels themselves are checked by the job that takes them. */
    public Labels {
        layers = List.copyOf(layers);
        rasters = List.copyOf(rasters);
    }

    /** With no {@code noData} and no {@code group}. */
    public Labels(List<Layer> layers, List<RasterSource> rasters, @Nullable String field, Legend classes) {
        this(layers, rasters, field, classes, null, null);
    }

    /** One layer, with the attribute that holds the class; null to take the one plausible field. */
    public static Labels of(Layer layer, @Nullable String field) {
        return new Labels(List.of(layer), List.of(), field, Legend.EMPTY);
    }

    /** One raster of class codes or colours, which must stay open while a job uses it. */
    public static Labels of(RasterSource raster) {
        return new Labels(List.of(), List.of(raster), null, Legend.EMPTY);
    }

    /** A copy with another {@link #field()}. */
    public Labels withField(@Nullable String name) {
        return new Labels(layers, rasters, name, classes, noData, group);
    }

    /** A copy with other {@link #classes()}. */
    public Labels withClasses(Legend table) {
        return new Labels(layers, rasters, field, table, noData, group);
    }

    /** A copy with another {@link #noData()}. */
    public Labels withNoData(@Nullable String values) {
        return new Labels(layers, rasters, field, classes, values, group);
    }

    /** A copy with another {@link #group()}. */
    public Labels withGroup(@Nullable String name) {
        return new Labels(layers, rasters, field, classes, noData, name);
    }

    /** What to call the labels in messages. */
    public String name() {
        return Stream.concat(
                        layers.stream().map(layer -> layer.schema().name()),
                        rasters.stream().map(RasterSource::name))
                .collect(Collectors.joining(", "));
    }
}

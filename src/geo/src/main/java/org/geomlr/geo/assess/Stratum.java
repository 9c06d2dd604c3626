package org.geomlr.geo.assess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.geomlr.engine.Internal;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;

/**
 * The class in which a point was drawn, as a sample stores it with each point.
 *
 * @param pixels NaN if the sample does not say, and so {@code hectares}
 */
@Internal
public record Stratum(String name, double pixels, double hectares) {
    private static final String NAME = "stratum";
    private static final String PIXELS = "stratum_px";
    private static final String HECTARES = "stratum_ha";

    /** The fields of a sample, for the stratum's code, its pixels and its hectares. */
    public static final List<Field> FIELDS = List.of(Field.integer(NAME), Field.integer(PIXELS), Field.real(HECTARES));

    /** Where a sample holds the class of the map on which it was drawn: ours, release 0.1.0's, ArcGIS's and SEPAL's. */
    private static final List<String> NAME_FIELDS = List.of(NAME, "map_code", "Classified", "map_class");

    boolean hasSize() {
        return pixels > 0 || hectares > 0;
    }

    /** Reads the stratum of each feature of a layer, if it has one. */
    static Function<Feature, Optional<Stratum>> reader(Schema schema) {
        OptionalInt name = NAME_FIELDS.stream()
                .flatMapToInt(field -> ClassField.find(schema, field).stream())
                .findFirst();
        OptionalInt pixels = ClassField.find(schema, PIXELS);
        OptionalInt hectares = ClassField.find(schema, HECTARES);
        return feature -> name.isEmpty()
                ? Optional.empty()
                : ClassLabel.of(feature.values().get(name.getAsInt()))
                        .map(label -> new Stratum(label.text(), size(feature, pixels), size(feature, hectares)));
    }

    private static double size(Feature feature, OptionalInt field) {
        Object value = field.isPresent() ? feature.values().get(field.getAsInt()) : null;
        try {
            double size = value instanceof Number number
                    ? number.doubleValue()
                    : value == null
                            ? Double.NaN
                            : Double.parseDouble(value.toString().replace(',', '.'));
            return size > 0 && Double.isFinite(size) ? size : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}

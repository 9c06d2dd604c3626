package org.geomlr.cli.label.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * The layout of a label file that geomlr edits: a layer of any geometry whose first fields are the class's code and its
 * name. That is all that {@code classify} needs to give a map the same codes and names. Later fields are the user's.
 */
final class Columns {
    private static final String NAME = "class_name";

    private Columns() {}

    static Schema schema(Path file, @Nullable Crs crs, @Nullable String classField) {
        String code = classField == null || classField.equalsIgnoreCase(NAME) ? ClassField.ANSWER : classField;
        return new Schema(file.toString(), crs, Schema.Shape.MIXED, List.of(Field.integer(code), Field.text(NAME)));
    }

    /** Whether a layer has this layout, with its classes in the field that the user asked for, if any. */
    static boolean fit(Schema schema, @Nullable String classField) {
        return schema.shape() == Schema.Shape.MIXED
                && hasFields(schema)
                && (classField == null
                        || classField.equalsIgnoreCase(classField(schema))
                        || classField.equalsIgnoreCase(NAME));
    }

    /** Refuses a layer to whose fields another program has done more than add. */
    static void require(Schema schema) {
        if (!hasFields(schema)) {
            throw new InputException("The layer in " + schema.name() + " has to start with two fields: the code of the"
                    + " class, as a whole number, and the text " + NAME + ". Put them back to go on.");
        }
    }

    private static boolean hasFields(Schema schema) {
        List<Field> fields = schema.fields();
        return fields.size() >= 2
                && fields.get(0).type() == Field.Type.INTEGER
                && fields.get(1).equals(Field.text(NAME));
    }

    static String classField(Schema schema) {
        return schema.fields().get(0).name();
    }

    static Optional<Integer> code(Feature feature) {
        return ClassLabel.of(feature.values().get(0))
                .filter(value -> !value.isName())
                .map(ClassLabel::code);
    }

    /** A point with no class stands for a question that was left empty, as in the files of {@code suggest}. */
    static boolean isSkipped(Feature feature) {
        return feature.geometry() instanceof Point
                && !feature.geometry().isEmpty()
                && ClassLabel.of(feature.values().get(0)).isEmpty();
    }

    static List<@Nullable Object> empty(Schema schema) {
        return Arrays.asList(new Object[schema.fields().size()]);
    }

    static Optional<String> name(Feature feature) {
        return ClassLabel.of(feature.values().get(1)).filter(ClassLabel::isName).map(ClassLabel::text);
    }

    /** The values of a new feature. */
    static List<@Nullable Object> values(Schema schema, MapClass of) {
        return withClass(empty(schema), of);
    }

    static Feature withClass(Feature feature, MapClass of) {
        return new Feature(feature.id(), feature.geometry(), withClass(feature.values(), of));
    }

    private static List<@Nullable Object> withClass(List<@Nullable Object> values, MapClass of) {
        List<@Nullable Object> changed = new ArrayList<>(values);
        changed.set(0, (long) of.code());
        changed.set(1, of.name());
        return changed;
    }
}

package org.geomlr.formats.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.Schema.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Collects what a reader finds. Files do not always hold the types that they declare, so a field widens from integer to
 * real to text until it fits all its values.
 */
public final class LayerBuilder {
    private static final int SHARED_VALUES = 4096;

    private final String name;
    private final PackedFeatures features = new PackedFeatures();
    private final List<Notice> notices = new ArrayList<>();
    private final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    private final Map<Object, Object> shared = new HashMap<>();

    public LayerBuilder(String name) {
        this.name = name;
    }

    /** What to call the layer in messages. */
    public String name() {
        return name;
    }

    /** The number of features so far. */
    public int size() {
        return features.size();
    }

    public void notice(String sentence) {
        tell(Notice.note(sentence));
    }

    public void tell(Notice notice) {
        notices.add(notice);
    }

    /** Takes over the values: one for each field, each null or a {@code String}, {@code Long} or {@code Double}. */
    public void add(long id, Geometry geometry, @Nullable Object[] values) {
        LayerLimits.check(name, features.size() + 1L, values.length);
        Arrays.setAll(values, i -> share(values[i]));
        if (!geometry.isEmpty()) {
            shapes.add(Geometries.shapeOf(geometry));
        }
        features.append(id, geometry, values);
    }

    /**
     * The layer, to which nothing more may be added.
     *
     * @param shapeIfEmpty the kind of geometry that the file declares, which counts if it holds none
     */
    public Layer build(@Nullable Crs crs, Shape shapeIfEmpty, List<Field> declared) {
        List<Field> fields = new ArrayList<>();
        for (Field field : declared) {
            fields.add(new Field(field.name(), settle(fields.size(), field.type())));
        }
        Shape shape = shapes.stream().reduce((one, other) -> Shape.MIXED).orElse(shapeIfEmpty);
        return new Layer(new Schema(name, crs, shape, fields), features).withNotices(notices);
    }

    /** Class names repeat, and a million copies of one would fill a small heap. */
    private @Nullable Object share(@Nullable Object value) {
        if (!(value instanceof String)) {
            return value;
        }
        return shared.size() < SHARED_VALUES
                ? shared.computeIfAbsent(value, v -> v)
                : shared.getOrDefault(value, value);
    }

    private Field.Type settle(int column, Field.Type declared) {
        Field.Type type = declared;
        for (@Nullable Object[] row : features.rows()) {
            if (row[column] instanceof String) {
                type = Field.Type.TEXT;
            } else if (row[column] instanceof Double && type == Field.Type.INTEGER) {
                type = Field.Type.REAL;
            }
        }
        for (@Nullable Object[] row : features.rows()) {
            if (type == Field.Type.TEXT && row[column] instanceof Number number) {
                row[column] = FieldValues.format(number);
            } else if (type == Field.Type.REAL && row[column] instanceof Long whole) {
                row[column] = whole.doubleValue();
            }
        }
        return type;
    }
}

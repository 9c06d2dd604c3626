package org.geomlr.geo.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Copies a feature collection into a layer. */
final class CollectionReader {
    private static final Pattern NUMBERED = Pattern.compile("(?:.*\\.)?(\\d{1,18})");
    private static final Set<Class<?>> WHOLE = Set.of(Byte.class, Short.class, Integer.class, Long.class);
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final AffineTransformation SWAP = new AffineTransformation(0, 1, 0, 1, 0, 0);

    private final String name;
    private final List<Field> fields;
    private @Nullable CoordinateReferenceSystem system;

    CollectionReader(@Nullable SimpleFeatureType type, String name) {
        if (type == null) {
            throw new InputException(name + " has no features. Check its layer and filter.");
        }
        this.name = name;
        system = type.getCoordinateReferenceSystem();
        fields = type.getAttributeDescriptors().stream()
                .flatMap(attribute -> field(attribute).stream())
                .toList();
    }

    Layer read(SimpleFeatureCollection collection, IntConsumer observer) {
        List<Feature> features = new ArrayList<>();
        try (SimpleFeatureIterator iterator = collection.features()) {
            while (iterator.hasNext()) {
                if (features.size() == Layer.MAX_FEATURES) {
                    throw new InputException(name + " has more than " + Words.count(Layer.MAX_FEATURES, "feature")
                            + ", which is the limit. Give a sample of them.");
                }
                features.add(copy(iterator.next(), features.size() + 1L));
                observer.accept(features.size());
            }
        }
        if (Placement.isNorthingFirst(system)) {
            features.forEach(feature -> feature.geometry().apply(SWAP));
        }
        return new Layer(
                new Schema(
                        name,
                        Placement.crs(system),
                        Schema.Shape.of(features.stream().map(Feature::geometry)),
                        fields),
                List.copyOf(features));
    }

    private static Optional<Field> field(AttributeDescriptor attribute) {
        Class<?> type = attribute.getType().getBinding();
        if (Geometry.class.isAssignableFrom(type) || Envelope.class.isAssignableFrom(type)) {
            return Optional.empty();
        }
        Field.Type kind = WHOLE.contains(type)
                ? Field.Type.INTEGER
                : Number.class.isAssignableFrom(type) ? Field.Type.REAL : Field.Type.TEXT;
        return Optional.of(new Field(attribute.getLocalName(), kind));
    }

    private Feature copy(SimpleFeature feature, long place) {
        Matcher id = NUMBERED.matcher(Objects.toString(feature.getID(), ""));
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(
                    feature.getAttribute(fields.get(i).name()), fields.get(i).type());
        }
        return Feature.of(id.matches() ? Long.parseLong(id.group(1)) : place, geometry(feature), values);
    }

    private static @Nullable Object value(@Nullable Object value, Field.Type type) {
        if (value instanceof Number number && type == Field.Type.INTEGER) {
            return number.longValue();
        }
        if (value instanceof Number number && type == Field.Type.REAL) {
            return number.doubleValue();
        }
        return value == null || type != Field.Type.TEXT ? null : value.toString();
    }

    /** Parsed GML may keep its geometry in another attribute than the default, and its system on the geometry alone. */
    private Geometry geometry(SimpleFeature feature) {
        Optional<Geometry> given = Stream.concat(
                        Stream.ofNullable(feature.getDefaultGeometry()), feature.getAttributes().stream())
                .filter(Geometry.class::isInstance)
                .map(Geometry.class::cast)
                .findFirst();
        if (system == null && given.map(Geometry::getUserData).orElse(null) instanceof CoordinateReferenceSystem own) {
            system = own;
        }
        return given.map(FACTORY::createGeometry).orElseGet(FACTORY::createPoint);
    }
}

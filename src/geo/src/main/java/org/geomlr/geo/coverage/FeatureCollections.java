package org.geomlr.geo.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.geomlr.engine.Internal;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Feature collections to and from the layers of the jobs. {@link CollectionTarget} catches a job's output as one. */
public final class FeatureCollections {
    /** GML cannot be written for a type that has no namespace. */
    private static final String NAMESPACE = "urn:geomlr";

    private FeatureCollections() {}

    /**
     * A copy of a collection, whatever its order of axes.
     *
     * @param name what to call the layer in messages
     */
    public static Layer layer(SimpleFeatureCollection features, String name) {
        return layer(features, name, count -> {});
    }

    /** Also tells an observer the count of features as it rises. It may stop the copy by throwing. */
    @Internal
    public static Layer layer(SimpleFeatureCollection features, String name, IntConsumer observer) {
        return new CollectionReader(features.getSchema(), name).read(features, observer);
    }

    /**
     * A copy of a layer in a form that comes out right as a shapefile, GeoJSON or GML: the geometry is {@code the_geom},
     * lines and polygons are multi-part, and whole numbers are {@code Integer} where they fit.
     */
    public static SimpleFeatureCollection of(Layer layer) {
        SimpleFeatureType type = type(layer);
        SimpleFeatureBuilder builder = new SimpleFeatureBuilder(type);
        List<SimpleFeature> features = new ArrayList<>();
        for (Feature feature : layer.features()) {
            builder.add(as(type.getGeometryDescriptor().getType().getBinding(), feature.geometry()));
            feature.values().forEach(builder::add);
            features.add(builder.buildFeature(type.getTypeName() + "." + feature.id()));
        }
        return new ListFeatureCollection(type, features);
    }

    private static SimpleFeatureType type(Layer layer) {
        Schema schema = layer.schema();
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(schema.name().replaceAll("\\W", "_"));
        type.setNamespaceURI(NAMESPACE);
        type.add("the_geom", geometryType(layer), Placement.system(schema.crs()));
        for (int i = 0; i < schema.fields().size(); i++) {
            Field field = schema.fields().get(i);
            Class<?> binding =
                    switch (field.type()) {
                        case TEXT -> String.class;
                        case INTEGER -> fitsInteger(layer, i) ? Integer.class : Long.class;
                        case REAL -> Double.class;
                    };
            type.add(field.name(), binding);
        }
        return type.buildFeatureType();
    }

    private static boolean fitsInteger(Layer layer, int field) {
        return layer.features().stream()
                .noneMatch(feature -> feature.values().get(field) instanceof Long value && value != value.intValue());
    }

    private static Class<? extends Geometry> geometryType(Layer layer) {
        return switch (layer.schema().shape()) {
            case POINT ->
                layer.features().stream().anyMatch(feature -> feature.geometry() instanceof MultiPoint)
                        ? MultiPoint.class
                        : Point.class;
            case LINE -> MultiLineString.class;
            case POLYGON -> MultiPolygon.class;
            case MIXED -> Geometry.class;
        };
    }

    private static @Nullable Geometry as(Class<?> type, Geometry geometry) {
        if (geometry.isEmpty()) {
            return null;
        }
        if (type.isInstance(geometry)) {
            return geometry;
        }
        GeometryFactory factory = geometry.getFactory();
        if (type == MultiPolygon.class) {
            return factory.createMultiPolygon(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(geometry)));
        }
        if (type == MultiLineString.class) {
            return factory.createMultiLineString(
                    GeometryFactory.toLineStringArray(LineStringExtracter.getLines(geometry)));
        }
        return type == Point.class
                ? geometry.getInteriorPoint()
                : factory.createMultiPointFromCoords(geometry.getCoordinates());
    }
}

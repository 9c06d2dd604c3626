package org.geomlr.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Degrees;
import org.geomlr.formats.layers.FieldNames;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes GeoJSON by RFC 7946, in WGS 84, one feature a line. A layer that is not tied to the earth keeps its coordinates, and
 * says so with a {@code crs} of null.
 */
public final class GeoJsonWriter {
    /** Reprojected degrees are rounded to a tenth of a millimetre. */
    private static final double STEPS_PER_DEGREE = 1e9;

    private final JsonGenerator json;
    private final Reprojection toDegrees;
    private final List<String> names;

    private GeoJsonWriter(JsonGenerator json, Reprojection toDegrees, Schema schema) {
        this.json = json;
        this.toDegrees = toDegrees;
        names = FieldNames.unique(schema.fields().stream().map(Field::name).toList());
    }

    public static void write(Path file, Schema schema, Iterable<Feature> features) throws IOException {
        Crs crs = schema.crs();
        Reprojection toDegrees;
        try {
            toDegrees = Reprojection.between(crs, Degrees.WGS84);
        } catch (InputException e) {
            throw notInDegrees(schema, e);
        }
        if (toDegrees.doubt(schema.name()).isPresent()) {
            throw notInDegrees(schema, null);
        }
        boolean onEarth =
                !toDegrees.isIdentity() || (crs != null && crs.declaredCode().equals(Degrees.WGS84.declaredCode()));
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newBufferedWriter(file))) {
            GeoJsonWriter writer = new GeoJsonWriter(json, toDegrees, schema);
            json.setRootValueSeparator(null);
            json.writeRaw("{\"type\":\"FeatureCollection\"," + (onEarth ? "" : "\"crs\":null,") + "\"features\":[");
            String separator = "\n";
            for (Feature feature : features) {
                json.writeRaw(separator);
                writer.feature(
                        toDegrees.apply(feature.geometry()).orElseThrow(() -> notInDegrees(schema, null)),
                        feature.values());
                separator = ",\n";
            }
            json.writeRaw("\n]}\n");
        }
    }

    private static InputException notInDegrees(Schema schema, @Nullable InputException cause) {
        Crs crs = schema.crs();
        String message = "GeoJSON is in WGS 84, and these coordinates cannot be brought there from "
                + (crs == null ? "their system" : crs.name()) + ". Write a .gpkg or .shp file.";
        return cause == null ? new InputException(message) : new InputException(message, cause);
    }

    private void feature(Geometry geometry, List<@Nullable Object> values) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (int i = 0; i < names.size(); i++) {
            json.writeFieldName(names.get(i));
            json.writeObject(values.get(i));
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (geometry.isEmpty()) {
            json.writeNull();
        } else {
            geometry(geometry);
        }
        json.writeEndObject();
    }

    private void geometry(Geometry geometry) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (Geometry part : Geometries.parts(geometry)) {
                geometry(part);
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(geometry);
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry geometry) throws IOException {
        if (geometry instanceof Point) {
            position(geometry.getCoordinate());
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString) {
            for (Coordinate vertex : geometry.getCoordinates()) {
                position(vertex);
            }
        } else {
            for (Geometry part : geometry instanceof Polygon polygon
                    ? Geometries.anticlockwiseRings(polygon)
                    : Geometries.parts(geometry)) {
                coordinates(part);
            }
        }
        json.writeEndArray();
    }

    private void position(Coordinate vertex) throws IOException {
        json.writeStartArray();
        for (double value : new double[] {vertex.x, vertex.y}) {
            json.writeNumber(FieldValues.format(
                    toDegrees.isIdentity() ? value : Math.rint(value * STEPS_PER_DEGREE) / STEPS_PER_DEGREE));
        }
        json.writeEndArray();
    }
}

package org.geomlr.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.layers.MalformedGeometry;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Hands on the features of a GeoJSON text one at a time. Members may come in any order, and foreign ones are skipped. */
final class GeoJsonParser {
    static final int MAX_DEPTH = 64;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .build();

    /** A feature. Its id is its own if that is a whole number, and else its position, from 0. */
    record Item(long position, long id, Geometry geometry, Map<String, @Nullable Object> properties) {}

    /** The members of any GeoJSON object, but for features, which are not held. */
    private static final class Members {
        String type = "";

        @Nullable
        Long id;

        @Nullable
        Geometry geometry;

        @Nullable
        Coordinates coordinates;

        boolean hasFeatures;
        final List<Geometry> geometries = new ArrayList<>();
        final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    }

    private final JsonParser json;
    private final String file;
    private final @Nullable Runnable counter;
    private final Consumer<Item> items;
    private long position;
    private final CrsMembers crs = new CrsMembers();

    private GeoJsonParser(JsonParser json, String file, @Nullable Runnable counter, Consumer<Item> items) {
        this.counter = counter;
        this.json = json;
        this.file = file;
        this.items = items;
    }

    /**
     * Returns what the text says of its coordinate system.
     *
     * @param counter if given, it is run for each vertex, and the geometries are left empty
     */
    static CrsMembers parse(Reader text, String file, @Nullable Runnable counter, Consumer<Item> items)
            throws IOException {
        try (JsonParser json = JSON.createParser(text)) {
            GeoJsonParser parser = new GeoJsonParser(json, file, counter, items);
            parser.document();
            return parser.crs;
        }
    }

    private void document() throws IOException {
        try {
            if (json.nextToken() == null) {
                throw new InputException(file + " is empty. Export the layer again.");
            }
            do {
                if (json.hasToken(JsonToken.START_ARRAY)) {
                    features();
                } else {
                    feature();
                }
            } while (json.nextToken() != null);
        } catch (StreamConstraintsException e) {
            throw invalid("it is nested more than " + MAX_DEPTH + " deep, or a value is too long");
        } catch (JsonProcessingException e) {
            // What follows the first clause speaks of the parser's settings.
            throw invalid(e.getOriginalMessage().split(": | \\(|\n", 2)[0]);
        } catch (MalformedGeometry e) {
            throw e.in(file + ", line " + json.currentLocation().getLineNr() + ",", position);
        }
    }

    private void features() throws IOException, MalformedGeometry {
        expect(JsonToken.START_ARRAY, "a list of features");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            feature();
        }
    }

    private void feature() throws IOException, MalformedGeometry {
        Members object = members();
        if (object.hasFeatures) {
            return;
        }
        Geometry geometry = object.geometry;
        if (geometry == null) {
            geometry = object.type.equalsIgnoreCase("Feature") ? Geometries.NONE : geometryOf(object);
        }
        items.accept(new Item(position, object.id == null ? position : object.id, geometry, object.properties));
        position++;
    }

    private Members members() throws IOException, MalformedGeometry {
        expect(JsonToken.START_OBJECT, "an object");
        Members object = new Members();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.VALUE_NULL || name.equals("crs")) {
                member(name, object);
                json.skipChildren();
            }
        }
        return object;
    }

    private void member(String name, Members object) throws IOException, MalformedGeometry {
        switch (name) {
            case "type" -> object.type = json.getText();
            case "id" -> object.id = value() instanceof Long whole ? whole : null;
            case "geometry" -> object.geometry = geometryOf(members());
            case "coordinates" -> object.coordinates = Coordinates.read(json, counter);
            case "properties" -> properties(object.properties);
            case "crs" -> crs.add(crsName(), json.getParsingContext().getNestingDepth());
            case "features" -> {
                object.hasFeatures = true;
                features();
            }
            case "geometries" -> {
                expect(JsonToken.START_ARRAY, "a list of geometries");
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    object.geometries.add(geometryOf(members()));
                }
            }
            case "spatialReference", "arcs" ->
                throw new InputException(
                        file + " is Esri JSON or TopoJSON, not GeoJSON. Convert it: ogr2ogr converted.gpkg \"" + file
                                + "\"");
            default -> {}
        }
    }

    private Geometry geometryOf(Members object) throws MalformedGeometry {
        if (object.type.equalsIgnoreCase("GeometryCollection")) {
            return Geometries.collection(object.geometries);
        }
        if (object.coordinates == null) {
            throw invalid("an object is neither a feature nor a geometry with coordinates");
        }
        return counter == null ? object.coordinates.as(object.type) : Geometries.NONE;
    }

    private void properties(Map<String, @Nullable Object> into) throws IOException {
        // PHP writes an empty object as an empty list.
        if (json.hasToken(JsonToken.START_ARRAY) && json.nextToken() == JsonToken.END_ARRAY) {
            return;
        }
        expect(JsonToken.START_OBJECT, "an object of properties");
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            into.put(name, value());
            LayerLimits.check(file, 0, into.size());
        }
    }

    /** Flags, lists and objects are kept as their text. */
    private @Nullable Object value() throws IOException {
        if (json.currentToken().isStructStart()) {
            StringWriter text = new StringWriter();
            try (JsonGenerator copy = JSON.createGenerator(text)) {
                copy.copyCurrentStructure(json);
            }
            return text.toString();
        }
        if (json.currentToken().isNumeric()) {
            return FieldValues.parse(json.getText());
        }
        return json.hasToken(JsonToken.VALUE_NULL) ? null : json.getText();
    }

    /** Empty for null. */
    private String crsName() throws IOException {
        if (json.currentToken().isScalarValue()) {
            return FieldValues.text(value());
        }
        expect(JsonToken.START_OBJECT, "a coordinate system");
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            if (name.equals("properties")) {
                properties(properties);
            }
            json.skipChildren();
        }
        return Stream.of("name", "code", "urn", "href")
                .map(key -> FieldValues.text(properties.get(key)))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElseThrow(() -> invalid("its crs member names no coordinate system"));
    }

    private void expect(JsonToken token, String what) {
        if (!json.hasToken(token)) {
            throw invalid("expected " + what);
        }
    }

    private InputException invalid(String reason) {
        return new InputException(file + " is not valid GeoJSON at line "
                + json.currentLocation().getLineNr() + ": " + reason + ". Mend it there, or export the layer again.");
    }
}

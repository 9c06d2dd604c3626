package org.geomlr.formats.geojson;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.geojson.GeoJsonParser.Item;
import org.geomlr.formats.layers.Degrees;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads GeoJSON: a collection, a single feature or geometry, or a sequence of them. The fields are all the properties that
 * occur. A first pass finds those and checks the limits while holding nothing.
 */
public final class GeoJsonReader {
    private final Path file;
    private final @Nullable Charset encoding;

    /** Whether each property ever has a value, in the order of first sight. */
    private final Map<String, Boolean> filled = new LinkedHashMap<>();

    private GeoJsonReader(Path file, @Nullable Charset encoding) {
        this.file = file;
        this.encoding = encoding;
    }

    public static Layer read(Path file, @Nullable Charset encoding) throws IOException {
        return new GeoJsonReader(file, encoding).read();
    }

    /** The geometry that a text holds, alone or as a feature; nothing if it holds anything else. */
    public static Optional<Geometry> geometry(String text) {
        List<Geometry> found = new ArrayList<>();
        try {
            GeoJsonParser.parse(new StringReader(text), "", null, item -> found.add(item.geometry()));
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Layer read() throws IOException {
        LayerBuilder layer = new LayerBuilder(file.toString());
        long[] vertices = {0};
        parse(layer::tell, () -> LayerLimits.checkVertices(file, ++vertices[0]), item -> {
            item.properties().forEach((name, value) -> filled.merge(name, value != null, Boolean::logicalOr));
            LayerLimits.check(file, item.position() + 1, filled.size());
        });
        CrsMembers declared = parse(
                notice -> {},
                null,
                item -> layer.add(
                        item.id(),
                        item.geometry(),
                        filled.keySet().stream().map(item.properties()::get).toArray()));
        List<Field> fields = filled.entrySet().stream()
                .map(entry -> entry.getValue() ? Field.integer(entry.getKey()) : Field.text(entry.getKey()))
                .toList();
        Crs crs = declared.system(layer);
        Layer read = layer.build(Degrees.WGS84.equals(crs) ? null : crs, Shape.MIXED, fields);
        return Degrees.WGS84.equals(crs) ? Degrees.assume(read) : read;
    }

    private CrsMembers parse(Consumer<Notice> notices, @Nullable Runnable counter, Consumer<Item> items)
            throws IOException {
        try (Reader text = TextFiles.open(file, LayerLimits.MAX_BYTES, encoding, notices)) {
            return GeoJsonParser.parse(text, file.toString(), counter, items);
        }
    }
}

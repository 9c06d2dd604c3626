package org.geomlr.formats.layers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small layers, and ways to look at them, for the tests of all vector formats. */
public final class Fixtures {
    public static final List<Field> FIELDS = List.of(Field.text("class"), Field.integer("pixels"), Field.real("area"));

    private Fixtures() {}

    public static Geometry geometry(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    /** Holes, parts, accents, a formula, nulls and a feature with no geometry. */
    public static Layer polygons() {
        Geometry parts = geometry(
                "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1)), ((20 0, 29 0, 29 9, 20 0)))");
        return new Layer(
                new Schema("test", Crs.epsg(4326), Schema.Shape.POLYGON, FIELDS),
                List.of(
                        Feature.of(1, parts, "Forêt, \"dense\"", 12_345_678_901L, 0.1),
                        Feature.of(2, geometry("POLYGON ((0 0, 9 0, 9 9, 0 0))"), "=1+1", null, null),
                        Feature.of(3, geometry("POLYGON EMPTY"), null, -3L, 1.25e-9)));
    }

    /** One feature for each name, at (1, 0), (2, 0) and so on. */
    public static Layer points(String... names) {
        List<Feature> features = IntStream.rangeClosed(1, names.length)
                .mapToObj(i -> Feature.of(i, geometry("POINT (" + i + " 0)"), names[i - 1]))
                .toList();
        return new Layer(
                new Schema("test", Crs.epsg(32633), Schema.Shape.POINT, List.of(Field.text("class"))), features);
    }

    public static Path write(Layer layer, Path file) {
        layer.writeTo(Vectors.target(file));
        return file;
    }

    /** Each feature as its geometry and values. */
    public static List<String> lines(Layer layer) {
        return layer.features().stream()
                .map(feature ->
                        (feature.geometry().isEmpty() ? "-" : feature.geometry().toText()) + " " + feature.values())
                .toList();
    }

    public static List<Object> firstValues(Layer layer) {
        return layer.features().stream().map(feature -> feature.values().get(0)).toList();
    }

    public static List<String> fileNames(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    public static void patch(Path file, int offset, int... values) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (int i = 0; i < values.length; i++) {
            bytes[offset + i] = (byte) values[i];
        }
        Files.write(file, bytes);
    }

    public static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> Vectors.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file.getFileName().toString())
                .hasMessageContainingAll(words);
    }

    /** A zip file, from names and texts in turn. */
    public static Path zip(Path file, String... namesAndTexts) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}

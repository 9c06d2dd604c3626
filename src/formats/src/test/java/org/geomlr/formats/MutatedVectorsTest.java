package org.geomlr.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.polygons;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Coordinate;

/** However a valid file is damaged, reading gives a sound layer or our own error. */
class MutatedVectorsTest {
    private static final List<String> FILES = List.of(
            "a.shp",
            "a.shx",
            "a.dbf",
            "a.cpg",
            "a.prj",
            "a.zip",
            "b.gpkg",
            "c.geojson",
            "d.csv",
            "e.csv",
            "classes.csv");
    private static final byte[] TELLING = "\0\1\177\r\n\"',;.-[]{}():e90 ".getBytes(UTF_8);

    private static ScratchFolder scratch;

    @BeforeContainer
    static void writeValidFiles() throws IOException {
        scratch = ScratchFolder.create();
        Path folder = scratch.folder();
        write(polygons(), folder.resolve("a.shp"));
        List<String> parts = fileNames(folder);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            for (String part : parts) {
                zip.putNextEntry(new ZipEntry(part));
                Files.copy(folder.resolve(part), zip);
            }
        }
        List.of("b.gpkg", "c.geojson", "d.csv").forEach(name -> write(polygons(), folder.resolve(name)));
        Files.writeString(folder.resolve("e.csv"), "sep=;\nlon;lat;class;n\n13,5;52,25;\"a;b\";1.234,5\n14;53;é;2\n");
        Files.writeString(
                folder.resolve("classes.csv"), "code,name,color,r,g,b\n1,a,#008800\n2,b,,1,2,3\n3,c,\"1,2,3\"\n");
    }

    @AfterContainer
    static void removeFiles() throws IOException {
        scratch.close();
    }

    @Property(seed = "7", tries = 500)
    void dataOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path file = scratch.folder().resolve(FILES.get(random.nextInt(FILES.size())));
        byte[] valid = Files.readAllBytes(file);
        byte[] damaged = valid;
        for (int left = random.nextInt(4); left >= 0 && damaged.length > 0; left--) {
            damaged = mutate(damaged, random);
        }
        Files.write(file, damaged);
        try {
            if (file.endsWith("classes.csv")) {
                assertThat(ClassTables.read(file).classes())
                        .extracting(MapClass::code)
                        .isNotEmpty()
                        .doesNotHaveDuplicates();
            } else {
                assertSound(Vectors.read(file));
            }
        } catch (InputException e) {
            assertThat(e.getMessage()).contains(scratch.folder().toString());
        } finally {
            Files.write(file, valid);
        }
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        // Most of a database is empty space.
        for (int tries = 0; tries < 20 && bytes.length > 4096 && bytes[at] == 0; tries++) {
            at = random.nextInt(bytes.length);
        }
        int length = Math.min(1 + random.nextInt(8), bytes.length - at);
        byte[] changed = bytes.clone();
        switch (random.nextInt(10)) {
            case 0 -> changed = Arrays.copyOf(bytes, at);
            case 1 ->
                changed = ByteBuffer.allocate(bytes.length - length)
                        .put(bytes, 0, at)
                        .put(bytes, at + length, bytes.length - at - length)
                        .array();
            case 2 ->
                changed = ByteBuffer.allocate(bytes.length + length)
                        .put(bytes, 0, at + length)
                        .put(bytes, at, bytes.length - at)
                        .array();
            case 3 -> Arrays.fill(changed, at, at + length, (byte) 0xFF);
            case 4, 5, 6 -> changed[at] = (byte) random.nextInt();
            default -> changed[at] = TELLING[random.nextInt(TELLING.length)];
        }
        return changed;
    }

    private static void assertSound(Layer layer) {
        for (Feature feature : layer.features()) {
            assertThat(feature.geometry().getCoordinates()).allMatch(Coordinate::isValid);
            assertThat(feature.values()).zipSatisfy(layer.schema().fields(), (value, field) -> {
                Class<?> type =
                        switch (field.type()) {
                            case TEXT -> String.class;
                            case INTEGER -> Long.class;
                            case REAL -> Double.class;
                        };
                assertThat(value == null || type.isInstance(value))
                        .as("%s in %s", value, field)
                        .isTrue();
            });
        }
    }
}

package org.geomlr.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final Map<String, byte[]> FILES =
            Map.of("a.bin", noise(300_000), "deep/".repeat(25) + "b.bin", noise(5), "empty", noise(0));

    @TempDir
    Path folder;

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    private static byte[] packed(String kind, Map<String, byte[]> files) throws IOException {
        return switch (kind) {
            case "tar" -> ProductFixtures.tar(files);
            case "tgz" -> ProductFixtures.gzip(ProductFixtures.tar(files));
            default -> ProductFixtures.zip(files, kind.equals("deflated"));
        };
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("archive"), bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored", "deflated", "tar", "tgz"})
    void readsEntriesByPositionEvenAfterItIsClosed(String kind) throws IOException {
        Path file = write(packed(kind, FILES));
        List<Location> entries;
        try (Archive archive = Archive.open(Location.of(file))) {
            entries = archive.files();
        }
        assertThat(entries).hasSize(FILES.size());
        for (Location entry : entries) {
            byte[] expected = FILES.get(entry.name().substring(file.toString().length() + 1));
            try (ByteSource bytes = entry.open()) {
                int half = expected.length / 2;
                assertThat(bytes.read(half, expected.length - half))
                        .isEqualTo(Arrays.copyOfRange(expected, half, expected.length));
                assertThat(bytes.read(0, (int) bytes.size())).isEqualTo(expected);
            }
        }
        assertThat(entries.get(1).sibling("../".repeat(25) + "a.bin")).isPresent();
        assertThat(entries.get(0).sibling("../archive")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored", "deflated", "tar", "tgz"})
    void namesACutDownloadAndAnEntryThatPointsOutside(String kind) throws IOException {
        Opened.assertRefused(
                write(Arrays.copyOf(packed(kind, FILES), 200_000)), "archive", "download that was cut off");
        for (String path : List.of("a/../../b.tif", "/b.tif", "..\\b.tif", "C:\\b.tif")) {
            Opened.assertRefused(write(packed(kind, Map.of(path, noise(3)))), "points outside", path);
        }
    }

    @Test
    void refusesTooManyEntriesBytesAndLevelsFromTheListAlone() throws IOException {
        byte[] zip = packed("stored", Map.of("a", noise(1)));
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putChar(zip.length - 12, (char)
                (RasterLimits.MAX_ENTRIES + 1));
        Opened.assertRefused(write(zip), "more than 50000 entries");
        String claim = "21 size=" + (RasterLimits.MAX_EXPANDED + 1) + "\n";
        byte[] huge = ByteBuffer.allocate(3 * 512)
                .put(ProductFixtures.tarHeader("header", 'x', claim.length()))
                .put(claim.getBytes(StandardCharsets.UTF_8))
                .put(1024, ProductFixtures.tarHeader("a", '0', 0))
                .array();
        Opened.assertRefused(write(ProductFixtures.gzip(huge)), "more than 64 GB");
        byte[] nested = packed("stored", FILES);
        for (int level = 0; level < 2; level++) {
            nested = packed("stored", Map.of("inner.zip", nested));
        }
        Opened.assertRefused(write(nested), "within 2 other archives");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored", "deflated"})
    void noticesAChangedByte(String kind) throws IOException {
        byte[] zip = packed(kind, Map.of("a.tif", noise(500)));
        zip[300] ^= 1;
        Opened.assertRefused(write(zip), "a.tif", "checksum");
    }
}

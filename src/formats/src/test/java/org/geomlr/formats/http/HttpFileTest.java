package org.geomlr.formats.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Sources;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.testing.FileServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpFileTest {
    private static final Timeouts BRIEF = new Timeouts(Duration.ofMillis(400), 5, Duration.ofMillis(1));

    @TempDir
    Path folder;

    private FileServer server;

    @BeforeEach
    void serve() throws IOException {
        server = new FileServer(folder);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Path noise(int side) throws IOException {
        Random random = new Random(1);
        return ProductFixtures.write(
                folder.resolve("a b.tif"), ProductFixtures.grid(side, side, 10), 1, (band, i) -> random.nextInt(50));
    }

    private List<ImageSource> open(String path) {
        return Sources.at(List.of(new HttpFile(HttpFile.parse(server.address(path)), BRIEF)), Context.quiet());
    }

    private float[][] pixels(String path) {
        try (ImageSource source = open(path).get(0)) {
            return RasterFixtures.readAll(source.rasters().get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"503", "429", "cut", "silent"})
    void givesTheFilesPixelsThoughRequestsFail(String fault) throws IOException {
        try (RasterSource local = Rasters.open(noise(600))) {
            server.faults = number -> number % 3 == 1 ? fault : "";
            assertThat(pixels("moved/a b.tif")).isDeepEqualTo(RasterFixtures.readAll(local));
            assertThat(server.requests).hasValueGreaterThan(4);
        }
    }

    @Test
    void downloadsOnceFromAServerThatSendsNoRanges() throws IOException {
        try (RasterSource local = Rasters.open(noise(600))) {
            server.faults = number -> "whole";
            assertThat(pixels("a b.tif")).isDeepEqualTo(RasterFixtures.readAll(local));
            assertThat(server.requests).hasValue(1);
        }
    }

    @Test
    void fetchesOnlyTheBlocksOfAWindow() throws IOException {
        long size = Files.size(noise(2048));
        try (ImageSource source = open("a b.tif").get(0)) {
            source.rasters().get(0).read(new Window(600, 1100, 100, 100), new int[] {0});
        }
        assertThat(server.sent.get()).isLessThan(size / 10);
        assertThat(server.requests).hasValueLessThan(4);
    }

    @Test
    void aSignatureReachesTheServerAsGivenAndNoMessage() throws IOException {
        noise(20);
        String query = "sig=a%2Bb/c%3D&se=2030-01-01T00%3A00Z&x=a+b";
        assertThat(Opened.of(server.address("a%20b.tif?" + query)).tidy().name())
                .isEqualTo(server.address("a%20b.tif"));
        assertThat(server.queries).containsExactly(query);
        Map.of("403", "expired", "404", "does not exist", "500", "after 5 attempts")
                .forEach((status, words) -> {
                    server.faults = number -> status;
                    assertThatThrownBy(() -> open("a.tif?" + query))
                            .hasMessageContainingAll("a.tif", words)
                            .hasMessageNotContaining("sig=");
                });
    }

    @Test
    void refusesALoopAndAFileThatChanges() throws IOException {
        Opened.assertRefused(server.address("loop"), "redirects");
        noise(600);
        try (ImageSource source = open("a b.tif").get(0)) {
            noise(601);
            assertThatThrownBy(() -> RasterFixtures.readAll(source.rasters().get(0)))
                    .hasMessageContaining("changed on the server");
        }
    }

    @Test
    void opensAProductByItsArchiveOrItsMetadata() throws IOException {
        Path product = ProductFixtures.landsat(folder.resolve("scene"));
        Files.write(folder.resolve("a.zip"), ProductFixtures.zip(ProductFixtures.contents(product), true));
        Opened.Read local = Opened.of(product).tidy();
        assertThat(Opened.of(server.address("a.zip")).tidy()).isEqualTo(local);
        assertThat(Opened.of(server.address("scene/" + ProductFixtures.TM + "_MTL.txt"))
                        .tidy())
                .isEqualTo(local);
    }

    @Test
    void aRemoteItemLeadsToItsServersFilesAndToNoLocalOne() throws IOException {
        Path band = ProductFixtures.band(folder.resolve("data/a.tif"), 5);
        String item = "{\"assets\": {\"a\": {\"href\": \"%s\"}}}";
        for (String link : List.of("data/a.tif", "/data/a.tif", server.address("data/a.tif"))) {
            Files.writeString(folder.resolve("item"), item.formatted(link));
            assertThat(Opened.of(server.address("item")).tidy().spectrum()).containsExactly(5);
        }
        Files.writeString(folder.resolve("item"), item.formatted(band.toUri()));
        Opened.assertRefused(server.address("item"), "that can be found");
    }
}

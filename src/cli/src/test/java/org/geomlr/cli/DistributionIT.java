package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the checkout and started as a user starts it. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final Path DATA = SharedData.root().resolve("test-data");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Path.of(System.getProperty("geomlr.archive"));
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = folder.resolve("my programs").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        home = folder.resolve("my programs")
                .resolve(archive.getFileName().toString().replace(".zip", ""));
    }

    /** Runs a script from a file, so that its accents do not depend on this JVM's own locale. */
    private static Call shell(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", file.toString())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile());
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL",
                        "C",
                        "GEOMLR",
                        home.toString(),
                        "DATA",
                        DATA.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-Xmx256m"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Call(process.waitFor(), Files.readString(folder.resolve("out")), err);
    }

    @Test
    void accentsSurviveAnAsciiLocaleAndNothingIsSaidOnStandardError() throws Exception {
        Call call = shell("""
                mkdir forêt && trap 'rm -r forêt' EXIT
                cp "$DATA/simulated-image.tif" 'forêt/été 1.tif'
                printf 'x,y,espèce\\n500105,5399895,Pré\\n500905,5399095,水\\n' > forêt/é.csv
                bash "$GEOMLR/bin/geomlr" classify 'forêt/été 1.tif' -t forêt/é.csv -f ESPÈCE --labels-crs EPSG:32632 -o forêt/à.tif -q
                cat forêt/à.qml
                """);
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).contains("Wrote forêt/à.tif", "label=\"Pré\"", "label=\"水\"");
    }

    @Test
    void badInputExitsWithTwoAndOneLine() throws Exception {
        Call call = shell("bash \"$GEOMLR/bin/geomlr\" sample absent.tif -o points.gpkg");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).startsWith("Error: ").contains("absent.tif").hasLineCount(1);
    }

    @Test
    void theManualsLibraryExampleRuns() throws Exception {
        String manual = Files.readString(home.resolve("docs/library.md"));
        Files.writeString(folder.resolve("Example.java"), manual.split("```(java)?", -1)[1]);
        Call call = shell(
                "\"$JAVA_HOME/bin/java\" -cp \"$GEOMLR/lib/*\" Example.java \"$DATA/simulated-image.tif\" \"$DATA/simulated-training.gpkg\" example.tif");
        assertThat(call.out()).as(call.err()).contains("Mapped 20,480 pixels");
        Call.ok(
                "classify",
                DATA.resolve("simulated-image.tif"),
                "-t",
                DATA.resolve("simulated-training.gpkg"),
                "-o",
                folder.resolve("map.tif"));
        assertThat(Call.pixels(folder.resolve("example.tif"))).isEqualTo(Call.pixels(folder.resolve("map.tif")));
    }
}

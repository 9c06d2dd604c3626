package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that holds its own Java, on a machine whose own Java does not work. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "geomlr.withJava", matches = ".+", disabledReason = "Built by -Pwith-java")
class WithJavaIT {
    private static final Path DATA = SharedData.root().resolve("test-data");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Path.of(System.getProperty("geomlr.withJava"));
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve("my programs").resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
            }
        }
        home = folder.resolve("my programs")
                .resolve(archive.getFileName().toString().replace(".zip", ""));
    }

    @Test
    void itGivesTheSameMapAndSaysNothingOnStandardError() throws Exception {
        Path broken =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("java"), "exit 9");
        assertThat(broken.toFile().setExecutable(true)).isTrue();
        List<String> job = List.of(
                "classify",
                DATA + "/simulated-image.tif",
                "-t",
                DATA + "/simulated-training.gpkg",
                "-f",
                "class",
                "-q");
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/geomlr").toString())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.command().addAll(job);
        builder.command().addAll(List.of("-o", "map.tif", "--report", "map.html"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", broken.getParent() + ":" + System.getenv("PATH"));
        Process process = builder.start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();

        Call.ok(job, "-o", folder.resolve("expected.tif"));
        assertThat(Call.pixels(folder.resolve("map.tif"))).isEqualTo(Call.pixels(folder.resolve("expected.tif")));
        try (Stream<Path> lib = Files.list(home.resolve("lib"))) {
            assertThat(lib.filter(file -> file.toString().endsWith(".jsa")))
                    .singleElement()
                    .satisfies(classes -> assertThat(classes).isNotEmptyFile());
        }
    }

    @Test
    void theRuntimeHasEveryModuleThatGeomlrUses() throws IOException {
        StringWriter needed = new StringWriter();
        try (Stream<Path> lib = Files.list(home.resolve("lib"))) {
            Stream<String> jars = lib.filter(jar -> jar.getFileName().toString().startsWith("geomlr-"))
                    .map(Path::toString);
            String[] arguments = Stream.concat(Stream.of("--ignore-missing-deps", "--print-module-deps"), jars)
                    .toArray(String[]::new);
            ToolProvider.findFirst("jdeps")
                    .orElseThrow()
                    .run(new PrintWriter(needed), new PrintWriter(needed), arguments);
        }
        assertThat(Files.readString(home.resolve("runtime/release")).split("[\\s\"]"))
                .contains(needed.toString().strip().split(","));
    }
}

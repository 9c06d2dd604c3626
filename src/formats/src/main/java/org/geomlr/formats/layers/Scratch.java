package org.geomlr.formats.layers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of plain files, gone when closed. */
public record Scratch(Path folder) implements Closeable {
    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("geomlr"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}

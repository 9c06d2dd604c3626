package org.geomlr.formats.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of plain files, gone when closed. */
public record ScratchFolder(Path folder) implements Closeable {
    public static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("geomlr"));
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

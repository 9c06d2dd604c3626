package org.geomlr.formats.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.geomlr.formats.text.TextFiles;

/** A file on a file system that Java knows. */
record LocalFile(Path path) implements Location {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public ByteSource open() throws IOException {
        return FileSource.open(path);
    }

    @Override
    public String text() {
        return TextFiles.read(path, Limits.MAX_TEXT).content();
    }

    @Override
    public Optional<Location> sibling(String fileName) {
        Path sibling = path.resolveSibling(fileName);
        return Files.isRegularFile(sibling) ? Optional.of(new LocalFile(sibling)) : Optional.empty();
    }
}

package org.geomlr.formats.bytes;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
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
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path + " is a folder or a pipe, not a file. Name a file.");
        }
        return FileSource.open(path);
    }

    @Override
    public Optional<List<Location>> listing() throws IOException {
        if (!Files.isDirectory(path)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(path)) {
            return Optional.of(files.filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
                    .map(Location::of)
                    .toList());
        }
    }

    @Override
    public Optional<Path> localPath() {
        return Optional.of(path);
    }

    @Override
    public String text() throws IOException {
        try {
            return TextFiles.read(path, RasterLimits.MAX_TEXT).content();
        } catch (InputException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                // A description in an East Asian code page should not keep an image from being read.
                return Location.super.text();
            }
            throw e;
        }
    }

    @Override
    public Optional<Location> sibling(String fileName) {
        Path sibling = path.resolveSibling(fileName);
        return Files.isRegularFile(sibling) ? Optional.of(new LocalFile(sibling)) : Optional.empty();
    }
}

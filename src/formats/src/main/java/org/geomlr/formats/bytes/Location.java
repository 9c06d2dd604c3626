package org.geomlr.formats.bytes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A file or folder on some file system, in an archive or at an address, and the way to the side files next to it. */
public interface Location {
    static Location of(Path file) {
        return new LocalFile(file);
    }

    /** What to call the file in messages. */
    String name();

    /** The last part of its path. */
    String fileName();

    ByteSource open() throws IOException;

    /** The file of this name in the same folder, or at this path from that folder, if there is one. */
    Optional<Location> sibling(String fileName) throws IOException;

    /** If this is a folder, the files and folders in it. */
    default Optional<List<Location>> listing() throws IOException {
        return Optional.empty();
    }

    /** Its path, if other programs on this machine can open it. */
    default Optional<Path> localPath() {
        return Optional.empty();
    }

    /** The first bytes, or all if there are fewer. */
    default byte[] head(int length) throws IOException {
        try (ByteSource source = open()) {
            return source.read(0, (int) Math.min(source.size(), length));
        }
    }

    /** The file's name without its last extension. */
    default String stem() {
        int dot = fileName().lastIndexOf('.');
        return dot > 0 ? fileName().substring(0, dot) : fileName();
    }

    /** The first sibling named by a stem and one of the endings, in lower or upper case. */
    default Optional<Location> sideFile(String stem, String... endings) throws IOException {
        for (String ending : endings) {
            for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
                Optional<Location> found = sibling(stem + spelling);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The whole of a header or other small text file: as UTF-8, unless the file system knows better. */
    default String text() throws IOException {
        try (ByteSource bytes = open()) {
            RasterLimits.checkText(name(), bytes.size());
            return new String(bytes.read(0, (int) bytes.size()), StandardCharsets.UTF_8).replace("\uFEFF", "");
        }
    }
}

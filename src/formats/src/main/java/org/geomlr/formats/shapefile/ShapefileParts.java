package org.geomlr.formats.shapefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.formats.bytes.FileNames;

/** The files of one shapefile, known by any one of them. */
record ShapefileParts(Path any) {
    /** The extensions that reading looks at. */
    static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

    /** Where a part is written. */
    Path path(String extension) {
        return FileNames.extension(any).equals(extension) ? any : FileNames.sibling(any, extension);
    }

    /** A part that exists. Files from Windows differ in case, in their extensions and even in their stems. */
    Optional<Path> find(String extension) throws IOException {
        Path plain = path(extension);
        if (Files.isRegularFile(plain)) {
            return Optional.of(plain);
        }
        String stem = FileNames.stem(any);
        try (Stream<Path> siblings = Files.list(any.toAbsolutePath().resolveSibling(""))) {
            List<Path> alike = siblings.filter(file -> FileNames.extension(file).equals(extension))
                    .filter(file -> FileNames.stem(file).equalsIgnoreCase(stem))
                    .sorted()
                    .map(file -> any.resolveSibling(file.getFileName()))
                    .toList();
            return alike.stream()
                    .filter(file -> FileNames.stem(file).equals(stem))
                    .findFirst()
                    .or(() -> alike.stream().findFirst());
        }
    }
}

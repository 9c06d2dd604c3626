package org.geomlr.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find files: the checkout, and the published scenes that may lie beside it. */
public final class SharedData {
    private SharedData() {}

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("geomlr.root")).toAbsolutePath();
    }

    /** A file or folder under {@code ../shared/data}. Skips the calling test where that folder is absent. */
    public static Path path(String name) {
        Path data = root().resolveSibling("shared").resolve("data");
        assumeTrue(Files.isDirectory(data), "the published scenes are not in ../shared/data");
        return data.resolve(name);
    }
}

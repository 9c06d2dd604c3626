package org.geomlr.formats.layers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.crs.Crs;
import org.jspecify.annotations.Nullable;

/** The side file that holds the coordinate system of a shapefile or a CSV file. */
public final class PrjFile {
    private static final int MAX_BYTES = 1 << 16;

    private PrjFile() {}

    /** Text that is broken is not refused here, so that the user can still override it. */
    public static Optional<Crs> read(Path file) {
        String text = TextFiles.read(file, MAX_BYTES).content();
        return text.isBlank() ? Optional.empty() : Optional.of(Crs.parse(text));
    }

    /** With no system, an older file is removed. */
    public static void write(Path file, @Nullable Crs crs, Function<Crs, String> dialect) throws IOException {
        if (crs == null) {
            Files.deleteIfExists(file);
        } else {
            Files.writeString(file, dialect.apply(crs));
        }
    }
}

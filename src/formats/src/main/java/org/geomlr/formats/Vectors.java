package org.geomlr.formats;

import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** Reads and writes vector files. */
public final class Vectors {
    private Vectors() {}

    public static Layer read(Path file) {
        return read(file, null, null);
    }

    /**
     * Reads a layer.
     *
     * @param layerName which layer, where the file holds several
     * @param encoding the character set of text that declares none
     */
    public static Layer read(Path file, @Nullable String layerName, @Nullable String encoding) {
        throw new InputException(file + " is not in a vector format that geomlr reads.");
    }

    /** A file at this very path, with any side files beside it. Its extension picks the format, and is checked at once. */
    public static VectorTarget target(Path file) {
        throw new InputException(file + " is not in a vector format that geomlr writes.");
    }
}

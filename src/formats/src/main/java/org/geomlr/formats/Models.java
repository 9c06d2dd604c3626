package org.geomlr.formats;

import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.model.Model;

/** Reads model files. To write one, save {@link Model#toJson()} in UTF-8. */
public final class Models {
    private static final long MAX_BYTES = 128 << 20;

    private Models() {}

    /**
     * Reads a model of this or any earlier release.
     *
     * @throws InputException if the file is absent, damaged, over 128 MB or of a later format
     */
    public static Model read(Path file) {
        return Model.fromJson(TextFiles.read(file, MAX_BYTES).content(), file.toString());
    }
}

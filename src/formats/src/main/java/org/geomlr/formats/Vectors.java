package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.formats.geopackage.GeoPackageReader;
import org.geomlr.formats.layers.FileNames;
import org.geomlr.formats.shapefile.ShapefileReader;
import org.geomlr.formats.shapefile.ZippedShapefile;
import org.geomlr.formats.text.Encodings;
import org.geomlr.formats.text.TextFiles;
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
        Charset charset = encoding == null ? null : Encodings.named(encoding);
        try {
            return switch (FileNames.extension(file)) {
                case "shp", "shx", "dbf", "prj", "cpg" -> ShapefileReader.read(file, charset);
                case "zip", "shz" -> ZippedShapefile.read(file, layerName, charset);
                case "gpkg" -> GeoPackageReader.read(file, layerName);
                default -> throw new InputException(file + " is not in a vector format that geomlr reads.");
            };
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** A file at this very path, with any side files beside it. Its extension picks the format, and is checked at once. */
    public static VectorTarget target(Path file) {
        throw new InputException(file + " is not in a vector format that geomlr writes.");
    }
}

package org.geomlr.formats.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile from a zip file. Its parts are unpacked under names of our own, never those in the archive. */
public final class ZippedShapefile {
    private ZippedShapefile() {}

    public static boolean isShapefile(Location entry) {
        return entry.fileName().toLowerCase(Locale.ROOT).endsWith(".shp");
    }

    /** @param entries the files in the archive, among them at least one shapefile */
    public static List<Layer> read(Path file, List<Location> entries, LayerChoice choice, @Nullable Charset encoding)
            throws IOException {
        List<Location> shapes =
                entries.stream().filter(ZippedShapefile::isShapefile).toList();
        List<String> stems = shapes.stream().map(Location::stem).toList();
        List<String> names = Set.copyOf(stems).size() == stems.size()
                ? stems
                : shapes.stream()
                        .map(shp -> base(shp).substring(file.toString().length() + 1))
                        .toList();
        return choice.read(file, names, name -> read(file, entries, base(shapes.get(names.indexOf(name))), encoding));
    }

    private static String base(Location shp) {
        return shp.name().substring(0, shp.name().length() - ".shp".length());
    }

    private static Layer read(Path file, List<Location> entries, String base, @Nullable Charset encoding)
            throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            ShapefileParts parts = new ShapefileParts(scratch.folder().resolve("layer.shp"));
            long total = 0;
            for (String extension : ShapefileParts.EXTENSIONS) {
                Optional<Location> entry = entries.stream()
                        .filter(e -> e.name().equalsIgnoreCase(base + "." + extension))
                        .findFirst();
                if (entry.isEmpty()) {
                    continue;
                }
                try (ByteSource bytes = entry.get().open()) {
                    total += bytes.size();
                    if (total > LayerLimits.MAX_BYTES) {
                        throw new InputException(file + " unpacks to more than " + (LayerLimits.MAX_BYTES >> 20)
                                + " MB, the most that geomlr unpacks. Unzip it and give the .shp file.");
                    }
                    Files.copy(bytes.stream(0, bytes.size()), parts.path(extension));
                }
            }
            return ShapefileReader.read(parts.any(), file.toString(), encoding);
        }
    }
}

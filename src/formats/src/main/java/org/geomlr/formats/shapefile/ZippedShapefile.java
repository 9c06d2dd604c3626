package org.geomlr.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.formats.layers.Limits;
import org.geomlr.formats.layers.Scratch;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile from a zip file. Its parts are unpacked under names of our own, never those in the archive. */
public final class ZippedShapefile {
    private static final String SHP = ".shp";

    /** Of names that are not flagged as UTF-8. */
    private static final Charset ZIP_DEFAULT = Charset.forName("IBM437");

    private ZippedShapefile() {}

    public static Layer read(Path file, @Nullable String layerName, @Nullable Charset encoding) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ZIP_DEFAULT);
                Scratch scratch = Scratch.create()) {
            List<? extends ZipEntry> entries = entries(zip);
            String stem = choose(file, entries, layerName);
            Parts parts = new Parts(scratch.folder().resolve("layer" + SHP));
            long total = 0;
            for (String extension : Parts.EXTENSIONS) {
                Optional<? extends ZipEntry> entry = find(entries, stem + "." + extension);
                if (entry.isPresent()) {
                    total += Math.min(entry.get().getSize(), Limits.MAX_BYTES + 1);
                    if (total > Limits.MAX_BYTES) {
                        throw new InputException(file + " unpacks to more than " + (Limits.MAX_BYTES >> 20)
                                + " MB, the most that geomlr unpacks. Unzip it and give the .shp file.");
                    }
                    unpack(zip, entry.get(), parts.path(extension));
                }
            }
            return ShapefileReader.read(parts.any(), file.toString(), encoding);
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) throws ZipException {
        try {
            // macOS adds a shadow of each file, named "._" and the file's name.
            return zip.stream()
                    .filter(entry -> !baseName(entry.getName()).startsWith("._"))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new ZipException("its list of files is damaged");
        }
    }

    /** The path in the archive of the chosen shapefile, without its extension. */
    private static String choose(Path file, List<? extends ZipEntry> entries, @Nullable String layerName) {
        List<String> stems = entries.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(SHP))
                .map(name -> name.substring(0, name.length() - SHP.length()))
                .toList();
        if (stems.isEmpty()) {
            throw new InputException(file + " holds no shapefile. Unzip it and give the file that you mean.");
        }
        List<String> shortNames = stems.stream().map(ZippedShapefile::baseName).toList();
        List<String> names = shortNames.stream().distinct().count() == stems.size() ? shortNames : stems;
        return stems.get(names.indexOf(LayerChoice.of(file, names, layerName)));
    }

    private static Optional<? extends ZipEntry> find(List<? extends ZipEntry> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.getName().equalsIgnoreCase(name))
                .findFirst();
    }

    private static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Stops at the stated size, and checks the checksum, neither of which {@link ZipFile} does. */
    private static void unpack(ZipFile zip, ZipEntry entry, Path target) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.getSize();
            for (int count = in.read(buffer); count > 0 && left >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                left -= count;
            }
            if (left != 0 || checksum.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is damaged in the archive");
            }
        }
    }
}

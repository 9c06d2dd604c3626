package org.geomlr.formats.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.formats.bytes.FileNames;

/** The files that belong with a dataset. */
public final class SideFiles {
    private static final List<String> SHAPEFILE =
            List.of("shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", "qpj");

    private static final List<String> ENVI_DATA = List.of("img", "dat", "bsq", "bil", "bip", "raw", "bin");

    /** Files that take their coordinate system from a .prj. */
    private static final List<String> TABLES = List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods");

    private static final List<String> RASTERS =
            List.of("tif", "tiff", "png", "jpg", "jp2", "asc", "bil", "bip", "bsq", "flt");

    private SideFiles() {}

    /** The file of the same name with another extension. */
    public static Path withExtension(Path file, String extension) {
        return FileNames.sibling(file, extension);
    }

    /** The files that an input may consist of, whether or not they exist. */
    static List<Path> partsOf(Path input) {
        List<Path> parts = new ArrayList<>(suffixed(input, "", ".hdr", ".aux.xml", ".ovr", ".msk", ".vat.dbf", "-wal"));
        parts.add(withExtension(input, "hdr"));
        if (TABLES.contains(FileNames.extension(input))) {
            parts.addAll(List.of(withExtension(input, "prj"), withExtension(input, "csvt")));
        } else if (RASTERS.contains(FileNames.extension(input))
                && Stream.of("shp", "csv").noneMatch(other -> Files.exists(withExtension(input, other)))) {
            parts.add(withExtension(input, "prj"));
        }
        if (SHAPEFILE.contains(FileNames.extension(input))) {
            shapefileParts(input).forEach(parts::add);
        } else if (FileNames.extension(input).equals("hdr")) {
            ENVI_DATA.forEach(data -> parts.add(withExtension(input, data)));
        } else if (FileNames.extension(input).startsWith("mat:")) {
            parts.add(input.resolveSibling(name(input).substring(0, name(input).lastIndexOf(':'))));
        }
        return parts;
    }

    /** Files that describe an older dataset of this name, and would be misread as part of a new one. */
    static List<Path> outdatedBy(Path target) {
        return switch (FileNames.extension(target)) {
            case "shp" -> shapefileParts(target).toList();
            case "tif", "tiff" -> suffixed(target, ".aux.xml", ".ovr", ".msk");
            case "gpkg" -> suffixed(target, "-wal", "-shm", "-journal");
            case "csv" -> List.of(withExtension(target, "prj"), withExtension(target, "csvt"));
            default -> List.of();
        };
    }

    /** Another dataset whose {@code .prj} has the same name as the target's. */
    static Optional<Path> sharingPrjWith(Path target) {
        if (isShapefile(target) && !Files.exists(target) && Files.exists(withExtension(target, "prj"))) {
            return Stream.concat(TABLES.stream(), RASTERS.stream())
                    .map(other -> withExtension(target, other))
                    .filter(Files::exists)
                    .findFirst();
        }
        return FileNames.extension(target).equals("csv")
                ? Optional.of(withExtension(target, "shp")).filter(Files::exists)
                : Optional.empty();
    }

    static boolean isShapefile(Path file) {
        return FileNames.extension(file).equals("shp");
    }

    private static Stream<Path> shapefileParts(Path file) {
        return SHAPEFILE.stream()
                .flatMap(part ->
                        Stream.of(withExtension(file, part), withExtension(file, part.toUpperCase(Locale.ROOT))));
    }

    private static List<Path> suffixed(Path file, String... suffixes) {
        return Arrays.stream(suffixes)
                .map(suffix -> file.resolveSibling(name(file) + suffix))
                .toList();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}

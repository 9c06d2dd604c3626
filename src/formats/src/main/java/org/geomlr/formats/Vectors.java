package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.formats.archive.Archive;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.csv.CsvReader;
import org.geomlr.formats.csv.CsvWriter;
import org.geomlr.formats.csv.SheetReader;
import org.geomlr.formats.geojson.GeoJsonReader;
import org.geomlr.formats.geojson.GeoJsonWriter;
import org.geomlr.formats.geopackage.GeoPackageReader;
import org.geomlr.formats.geopackage.GeoPackageWriter;
import org.geomlr.formats.kml.KmlReader;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.formats.layers.LayerWriter;
import org.geomlr.formats.layers.SpoolingSink;
import org.geomlr.formats.shapefile.ShapefileReader;
import org.geomlr.formats.shapefile.ShapefileWriter;
import org.geomlr.formats.shapefile.ZippedShapefile;
import org.geomlr.formats.text.Encodings;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes vector files: shapefile, GeoPackage, GeoJSON and CSV. It also reads KML, KMZ and Excel workbooks, and
 * whatever GDAL's ogr2ogr reads if that is installed. A file's extension picks its format.
 */
public final class Vectors {
    /** Not .zip and .json, which may be images. */
    private static final String EXTENSIONS =
            "shp|shz|gpkg|geojson[ls]?|csv|tsv|km[lz]|xls[xm]?|ods|gml|gpx|fgb|gdb|mif";

    /** A file and one of its layers: after a colon, as QGIS names it, or as if the file were a folder. */
    private static final Pattern NAME =
            Pattern.compile("(?is)(.+\\.(?:" + EXTENSIONS + "|zip))(:|\\|layername=|[/\\\\])(.+)");

    private Vectors() {}

    /**
     * Reads a file's one layer, whole, into memory. What had to be assumed is in {@link Layer#notices()}.
     *
     * @throws InputException if the file cannot be read, is too large or needs a layer to be named
     */
    public static Layer read(Path file) {
        return read(file, null, null);
    }

    /**
     * Reads a layer.
     *
     * @param layerName which layer, where the file holds several
     * @param encoding the character set of the text; it overrides a shapefile's code page but not a byte-order mark
     */
    public static Layer read(Path file, @Nullable String layerName, @Nullable String encoding) {
        return layers(file, LayerChoice.exactly(layerName), encoding).get(0);
    }

    /**
     * Reads the layers of a file that were asked for among several files. The path may name a layer itself, as in {@code
     * project.gpkg:training}.
     */
    @Internal
    public static List<Layer> readAll(Path named, List<String> layerNames, @Nullable String encoding) {
        Matcher parts = NAME.matcher(named.toString());
        return fileOf(named).equals(named) || !parts.matches()
                ? layers(named, new LayerChoice(layerNames, true), encoding)
                : List.of(
                        read(fileOf(named), parts.group(3), encoding).withName(parts.group(1) + ":" + parts.group(3)));
    }

    /** The path for a file or one of its layers, also on Windows, whose paths hold no colon or bar. */
    @Internal
    public static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            Matcher parts = NAME.matcher(name);
            if (!parts.matches()) {
                throw e;
            }
            return Path.of(parts.group(1), parts.group(3));
        }
    }

    /** The file that a path names, without any layer. */
    @Internal
    public static Path fileOf(Path named) {
        Matcher parts = NAME.matcher(named.toString());
        return parts.matches() && !Files.exists(named) && Files.exists(Path.of(parts.group(1)))
                ? Path.of(parts.group(1))
                : named;
    }

    /** Whether a name is surely that of a vector file or of one of its layers. */
    @Internal
    public static boolean isVectorName(String name) {
        Matcher parts = NAME.matcher(name);
        return name.matches("(?is).+\\.(" + EXTENSIONS + ")/?")
                || (parts.matches() && Files.isRegularFile(Path.of(parts.group(1))));
    }

    private static List<Layer> layers(Path file, LayerChoice choice, @Nullable String encoding) {
        Charset charset = encoding == null ? null : Encodings.named(encoding);
        String extension = FileNames.extension(file);
        try {
            if (!Files.exists(file)) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.isDirectory(file) && !extension.equals("gdb")) {
                throw new InputException(file + " is a folder. Give the file in it that holds the layer.");
            }
            return switch (extension) {
                case "shp", "shx", "dbf", "prj", "cpg" -> List.of(ShapefileReader.read(file, charset));
                case "zip", "shz" -> zipped(file, choice, charset);
                case "gpkg" -> GeoPackageReader.read(file, choice);
                case "geojson", "json", "geojsonl", "geojsons", "ndjson" ->
                    ForeignVectors.isOtherJson(file)
                            ? ForeignVectors.read(file, choice)
                            : List.of(GeoJsonReader.read(file, charset));
                case "csv", "tsv", "txt" -> List.of(CsvReader.read(file, charset));
                case "kml", "kmz" -> List.of(KmlReader.read(file, charset));
                case "xlsx", "xlsm" -> SheetReader.read(file, file, choice);
                default -> ForeignVectors.read(file, choice);
            };
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static List<Layer> zipped(Path file, LayerChoice choice, @Nullable Charset charset) throws IOException {
        try (Archive archive = Archive.open(Location.of(file))) {
            List<Location> entries = archive.files();
            if (entries.stream().anyMatch(ZippedShapefile::isShapefile)) {
                return ZippedShapefile.read(file, entries, choice, charset);
            }
            if (entries.stream().anyMatch(KmlReader::isKml)) {
                return List.of(KmlReader.read(file, charset));
            }
            String geodatabase = entries.stream()
                    .map(entry -> entry.name().substring(file.toString().length()))
                    .filter(path -> path.contains(".gdb/"))
                    .map(path -> path.substring(0, path.indexOf(".gdb/")) + ".gdb")
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file + " holds no shapefile. Unzip it and give the file that you mean."));
            return ForeignVectors.read(file, "/vsizip/" + file.toAbsolutePath() + geodatabase, choice);
        }
    }

    /** A file at this very path, with any side files beside it. Its extension picks the format, and is checked at once. */
    public static VectorTarget target(Path file) {
        LayerWriter writer =
                switch (FileNames.extension(file)) {
                    case "shp" -> ShapefileWriter::write;
                    case "gpkg" -> GeoPackageWriter::write;
                    case "geojson", "json" ->
                        (path, schema, statistics, features) -> GeoJsonWriter.write(path, schema, features);
                    case "csv" -> CsvWriter::write;
                    default ->
                        throw new InputException(file.getFileName() + " is not in a vector format that geomlr writes."
                                + " End its name in .gpkg, .shp, .geojson or .csv.");
                };
        return schema -> new SpoolingSink(file, schema, writer);
    }
}

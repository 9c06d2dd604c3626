package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.formats.csv.CsvReader;
import org.geomlr.formats.csv.CsvWriter;
import org.geomlr.formats.geojson.GeoJsonReader;
import org.geomlr.formats.geojson.GeoJsonWriter;
import org.geomlr.formats.geopackage.GeoPackageReader;
import org.geomlr.formats.geopackage.GeoPackageWriter;
import org.geomlr.formats.layers.FileNames;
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

/** Reads and writes vector files: shapefile, GeoPackage, GeoJSON and CSV. A file's extension picks its format. */
public final class Vectors {
    private Vectors() {}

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
        Charset charset = encoding == null ? null : Encodings.named(encoding);
        try {
            if (!Files.exists(file)) {
                throw new NoSuchFileException(file.toString());
            }
            return switch (FileNames.extension(file)) {
                case "shp", "shx", "dbf", "prj", "cpg" -> ShapefileReader.read(file, charset);
                case "zip", "shz" -> ZippedShapefile.read(file, layerName, charset);
                case "gpkg" -> GeoPackageReader.read(file, layerName);
                case "geojson", "json", "geojsonl", "geojsons", "ndjson" -> GeoJsonReader.read(file, charset);
                case "csv", "tsv", "txt" -> CsvReader.read(file, charset);
                default -> throw unsupported(file);
            };
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** A file at this very path, with any side files beside it. Its extension picks the format, and is checked at once. */
    public static VectorTarget target(Path file) {
        LayerWriter writer =
                switch (FileNames.extension(file)) {
                    case "shp" -> ShapefileWriter::write;
                    case "gpkg" -> GeoPackageWriter::write;
                    case "geojson", "json" ->
                        (path, schema, census, features) -> GeoJsonWriter.write(path, schema, features);
                    case "csv" -> CsvWriter::write;
                    default ->
                        throw new InputException(file.getFileName() + " is not in a vector format that geomlr writes."
                                + " End its name in .gpkg, .shp, .geojson or .csv.");
                };
        return schema -> new SpoolingSink(file, schema, writer);
    }

    private static InputException unsupported(Path file) {
        String extension = FileNames.extension(file);
        if (Files.isDirectory(file) && !extension.equals("gdb")) {
            return new InputException(file + " is a folder. Give the file in it that holds the layer.");
        }
        String advice =
                switch (extension) {
                    case "xlsx", "xls", "ods" -> "Save the sheet as CSV, or convert it: ogr2ogr converted.csv";
                    default -> "Convert it: ogr2ogr converted.gpkg";
                };
        return new InputException(file + " is not a shapefile, GeoPackage, GeoJSON or CSV file, the vector formats that"
                + " geomlr reads. " + advice + " \"" + file + "\"");
    }
}

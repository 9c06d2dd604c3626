package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.formats.csv.SheetReader;
import org.geomlr.formats.gdal.GdalProgram;
import org.geomlr.formats.geopackage.GeoPackageReader;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.geo.vector.Layer;

/** Reads the vector formats that geomlr has no reader for, by way of GDAL's ogr2ogr where that is installed. */
final class ForeignVectors {
    private static final Pattern OTHER_JSON = Pattern.compile("\"(spatialReference|esriGeometry\\w+|Topology)\"");

    private ForeignVectors() {}

    /** Whether a JSON file is Esri's or TopoJSON. */
    static boolean isOtherJson(Path file) throws IOException {
        String head =
                Files.isRegularFile(file) ? new String(Location.of(file).head(4096), StandardCharsets.ISO_8859_1) : "";
        return OTHER_JSON.matcher(head).find() && !head.contains("\"Feature");
    }

    static List<Layer> read(Path file, LayerChoice choice) throws IOException {
        return read(file, file.toAbsolutePath().toString(), choice);
    }

    /** @param source what GDAL calls the file, or the part of it to read */
    static List<Layer> read(Path file, String source, LayerChoice choice) throws IOException {
        String extension = FileNames.extension(file);
        boolean sheets = extension.equals("ods") || extension.equals("xls");
        String kind = extension.contains("json")
                ? " is Esri JSON or TopoJSON, which geomlr does not read itself"
                : " is not a shapefile, GeoPackage, GeoJSON, KML, CSV or .xlsx file, the vector formats that geomlr reads itself";
        GdalProgram program = GdalProgram.find("ogr2ogr")
                .orElseThrow(() -> new InputException(file + kind + ". "
                        + (sheets
                                ? "Save the sheet as CSV or .xlsx."
                                : "Install GDAL, whose ogr2ogr geomlr then runs, or export it as a GeoPackage.")));
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path converted = scratch.folder().resolve(sheets ? "converted.xlsx" : "converted.gpkg");
            List<String> arguments = new ArrayList<>(
                    sheets
                            ? List.of(
                                    "-f",
                                    "XLSX",
                                    "--config",
                                    "OGR_ODS_HEADERS",
                                    "DISABLE",
                                    "--config",
                                    "OGR_XLS_HEADERS",
                                    "DISABLE")
                            : List.of(
                                    "-f",
                                    "GPKG",
                                    "-dim",
                                    "XY",
                                    "-lco",
                                    "SPATIAL_INDEX=NO",
                                    "-lco",
                                    "FID=converted_fid"));
            if (extension.equals("gml")) {
                arguments.addAll(List.of("-oo", "WRITE_GFS=NO", "-oo", "DOWNLOAD_SCHEMA=NO"));
            }
            arguments.addAll(List.of(converted.toString(), source));
            program.run(file + kind + ". GDAL's ogr2ogr fails on it too", arguments);
            return renamed(converted, file, sheets, choice);
        }
    }

    private static List<Layer> renamed(Path converted, Path file, boolean sheets, LayerChoice choice)
            throws IOException {
        if (sheets) {
            return SheetReader.read(converted, file, choice);
        }
        List<String> filled = GeoPackageReader.filledLayers(converted);
        if (filled.isEmpty()) {
            throw new InputException(file + " holds no features with a geometry. Export the layer again.");
        }
        return choice.read(
                file, filled, layer -> GeoPackageReader.read(converted, layer).withName(file.toString()));
    }
}

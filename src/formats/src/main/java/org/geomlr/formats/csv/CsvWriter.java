package org.geomlr.formats.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.layers.FieldNames;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.LayerStatistics;
import org.geomlr.formats.layers.PrjFile;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes CSV in UTF-8 that is safe to open in a spreadsheet. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Points go into x and y, and other geometries into WKT. The .csvt and .prj beside it tell GDAL and QGIS the rest. */
    public static void write(Path file, Schema schema, LayerStatistics statistics, Iterable<Feature> features)
            throws IOException {
        boolean points = statistics.shape() == Schema.Shape.POINT && !statistics.hasMultiParts();
        List<String> header = new ArrayList<>(points ? List.of("x", "y") : List.of("WKT"));
        List<String> types = new ArrayList<>(points ? List.of("CoordX", "CoordY") : List.of("WKT"));
        for (Field field : schema.fields()) {
            header.add(field.name());
            types.add(
                    switch (field.type()) {
                        case TEXT -> "String";
                        case INTEGER -> "Integer64";
                        case REAL -> "Real";
                    });
        }
        try (Writer out = open(file, FieldNames.unique(header), statistics.isAscii())) {
            for (Feature feature : features) {
                out.write(line(Stream.concat(place(feature.geometry(), points), feature.values().stream())));
            }
        }
        Files.writeString(FileNames.sibling(file, "csvt"), line(types.stream()));
        PrjFile.write(FileNames.sibling(file, "prj"), schema.crs(), WellKnownText::ogc);
    }

    /** A plain table of numbers, texts and nulls. */
    public static void write(Path file, List<String> header, List<? extends List<? extends @Nullable Object>> rows)
            throws IOException {
        try (Writer out = open(file, header, rows.stream().allMatch(CsvWriter::isAscii))) {
            for (List<? extends @Nullable Object> row : rows) {
                out.write(line(row.stream()));
            }
        }
    }

    /** Excel needs a byte-order mark to show accents, but scripts trip over it, so there is one only where it is needed. */
    private static Writer open(Path file, List<String> header, boolean asciiRows) throws IOException {
        Files.writeString(file, (asciiRows && isAscii(header) ? "" : "\uFEFF") + line(header.stream()));
        return Files.newBufferedWriter(file, StandardOpenOption.APPEND);
    }

    private static Stream<?> place(Geometry geometry, boolean point) {
        if (geometry.isEmpty()) {
            return point ? Stream.of("", "") : Stream.of("");
        }
        return point ? Stream.of(geometry.getCoordinate().x, geometry.getCoordinate().y) : Stream.of(geometry.toText());
    }

    private static String line(Stream<? extends @Nullable Object> values) {
        return values.map(Cells::format).collect(Collectors.joining(",", "", "\n"));
    }

    private static boolean isAscii(List<? extends @Nullable Object> values) {
        return values.stream()
                .map(FieldValues::text)
                .flatMapToInt(String::chars)
                .allMatch(c -> c < 0x80);
    }
}

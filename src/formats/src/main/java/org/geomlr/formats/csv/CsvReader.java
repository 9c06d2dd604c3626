package org.geomlr.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.layers.Degrees;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.layers.PrjFile;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Reads a layer from delimited text. A first pass checks the limits and learns how numbers are written, holding nothing.
 * Features are numbered from 1, as in GDAL.
 */
public final class CsvReader {
    private final DelimitedTable table;
    private final GeometryColumns place;
    private final RowGeometries locator;
    private final List<Attribute> attributes;
    private long rows;

    private CsvReader(DelimitedTable table, GeometryColumns place) {
        this.table = table;
        this.place = place;
        locator = new RowGeometries(table, place);
        attributes = IntStream.range(0, table.header().names().size())
                .filter(column -> !place.columns().contains(column))
                .mapToObj(column -> new Attribute(table.header(), column))
                .toList();
    }

    public static Layer read(Path file, @Nullable Charset encoding) throws IOException {
        LayerBuilder layer = new LayerBuilder(file.toString());
        return read(
                file,
                DelimitedTable.find(file, encoding, CsvReader::hasPlace, layer::tell)
                        .orElseThrow(() -> noPlace(file)),
                layer);
    }

    static boolean hasPlace(ColumnHeader header) {
        return !GeometryColumns.candidates(header, false).isEmpty();
    }

    static InputException noPlace(Path file) {
        return new InputException(file + " has no line that names its coordinates. Start it with a"
                + " header such as x,y,class or longitude,latitude,class or WKT,class.");
    }

    static Layer read(Path file, DelimitedTable table, LayerBuilder layer) throws IOException {
        Path prj = FileNames.sibling(file, "prj");
        Optional<Crs> crs = Files.isRegularFile(prj) ? PrjFile.read(prj) : Optional.empty();
        List<GeometryColumns> places = GeometryColumns.candidates(table.header(), crs.isPresent());
        GeometryColumns place = places.get(0);
        if (places.size() > 1) {
            layer.notice(file + " has several columns of coordinates; " + place.names(table.header())
                    + " were used. To use " + places.get(1).names(table.header()) + ", remove or rename those.");
        }
        CsvReader reader = new CsvReader(table, place);
        Layer plain = reader.read(layer);
        Optional<Crs> stated = reader.locator.stated();
        if (stated.isPresent()) {
            return plain.withCrs(stated.get());
        }
        // The .prj may be that of a shapefile with the same name, so it does not turn longitudes into metres.
        Layer inDegrees = reader.locator.isInDegrees() ? Degrees.assume(plain) : plain;
        boolean isOverruled = inDegrees.schema().crs() != null && Files.exists(FileNames.sibling(file, "shp"));
        return crs.isEmpty() || isOverruled ? inDegrees : plain.withCrs(crs.get());
    }

    private Layer read(LayerBuilder layer) throws IOException {
        table.forEachRow(row -> {
            LayerLimits.check(table.file(), ++rows, attributes.size());
            if (locator.survey(row)) {
                attributes.forEach(attribute -> attribute.survey(row));
            }
        });
        locator.reportStrays(layer);
        Notation notation = locator.notation();
        List<Attribute> kept =
                attributes.stream().filter(attribute -> !attribute.isBlank()).toList();
        rows = 0;
        table.forEachRow(row -> {
            rows++;
            if (!locator.isStray(row)) {
                layer.add(
                        rows,
                        locator.locate(row, notation),
                        kept.stream()
                                .map(attribute -> attribute.value(row, notation))
                                .toArray());
            }
        });
        return layer.build(
                null,
                place.isText() ? Shape.MIXED : Shape.POINT,
                kept.stream().map(attribute -> attribute.field(notation)).toList());
    }
}

package org.geomlr.formats.shapefile;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.LayerStatistics;
import org.geomlr.formats.layers.PrjFile;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;

/** Writes a shapefile in UTF-8, with its .shx, .dbf, .cpg and .prj. */
public final class ShapefileWriter {
    private static final int VERSION = 1000;

    private ShapefileWriter() {}

    public static void write(Path file, Schema schema, LayerStatistics statistics, Iterable<Feature> features)
            throws IOException {
        ShapefileParts parts = new ShapefileParts(file);
        ShapeType type = typeOf(file, statistics);
        long length = ShpFile.HEADER_BYTES;
        for (Feature feature : features) {
            length += ShpFile.ENTRY_BYTES + ShapeEncoder.encode(type, feature.geometry()).length;
        }
        if (length > Integer.MAX_VALUE) {
            throw new InputException(file.getFileName() + " would exceed the 2 GB of a shapefile. Write a .gpkg file.");
        }
        try (DataOutputStream shp = open(file);
                DataOutputStream shx = open(parts.path("shx"))) {
            shp.write(header(type, statistics, (int) length));
            shx.write(header(type, statistics, ShpFile.HEADER_BYTES + statistics.count() * ShpFile.ENTRY_BYTES));
            int number = 0;
            for (Feature feature : features) {
                byte[] record = ShapeEncoder.encode(type, feature.geometry());
                shx.writeInt(shp.size() / 2);
                shx.writeInt(record.length / 2);
                shp.writeInt(++number);
                shp.writeInt(record.length / 2);
                shp.write(record);
            }
        }
        try (DataOutputStream dbf = open(parts.path("dbf"))) {
            DbfWriter.write(dbf, schema.fields(), statistics, features);
        }
        Files.writeString(parts.path("cpg"), "UTF-8");
        PrjFile.write(parts.path("prj"), schema.crs(), WellKnownText::esri);
    }

    private static ShapeType typeOf(Path file, LayerStatistics statistics) {
        return switch (statistics.shape()) {
            case POINT -> statistics.hasMultiParts() ? ShapeType.MULTIPOINT : ShapeType.POINT;
            case LINE -> ShapeType.LINE;
            case POLYGON -> ShapeType.POLYGON;
            case MIXED -> {
                if (!statistics.extent().isNull()) {
                    throw new InputException(file.getFileName() + " would mix points, lines or polygons, which a"
                            + " shapefile cannot. Write a .gpkg or .geojson file.");
                }
                yield ShapeType.NULL;
            }
        };
    }

    private static byte[] header(ShapeType type, LayerStatistics statistics, int length) {
        ByteBuffer header = ByteBuffer.allocate(ShpFile.HEADER_BYTES).putInt(ShpFile.MAGIC);
        header.position(24)
                .putInt(length / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(VERSION)
                .putInt(type.code);
        if (!statistics.extent().isNull()) {
            ShapeEncoder.putBox(header, statistics.extent());
        }
        return header.array();
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }
}

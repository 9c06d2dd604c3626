package org.geomlr.formats.shapefile;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Census;
import org.geomlr.formats.layers.PrjFile;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;

/** Writes a shapefile in UTF-8, with its .shx, .dbf, .cpg and .prj. */
public final class ShapefileWriter {
    private static final int VERSION = 1000;

    private ShapefileWriter() {}

    public static void write(Path file, Schema schema, Census census, Iterable<Feature> features) throws IOException {
        Parts parts = new Parts(file);
        ShapeType type = typeOf(file, census);
        long length = ShpFile.HEADER_BYTES;
        for (Feature feature : features) {
            length += ShpFile.ENTRY_BYTES + ShapeEncoder.encode(type, feature.geometry()).length;
        }
        if (length > Integer.MAX_VALUE) {
            throw new InputException(file.getFileName() + " would exceed the 2 GB of a shapefile. Write a .gpkg file.");
        }
        try (DataOutputStream shp = open(file);
                DataOutputStream shx = open(parts.path("shx"))) {
            shp.write(header(type, census, (int) length));
            shx.write(header(type, census, ShpFile.HEADER_BYTES + census.count() * ShpFile.ENTRY_BYTES));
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
            DbfWriter.write(dbf, schema.fields(), census, features);
        }
        Files.writeString(parts.path("cpg"), "UTF-8");
        PrjFile.write(parts.path("prj"), schema.crs(), WellKnownText::esri);
    }

    private static ShapeType typeOf(Path file, Census census) {
        return switch (census.shape()) {
            case POINT -> census.hasMultiParts() ? ShapeType.MULTIPOINT : ShapeType.POINT;
            case LINE -> ShapeType.LINE;
            case POLYGON -> ShapeType.POLYGON;
            case MIXED -> {
                if (!census.extent().isNull()) {
                    throw new InputException(file.getFileName() + " would mix points, lines or polygons, which a"
                            + " shapefile cannot. Write a .gpkg or .geojson file.");
                }
                yield ShapeType.NULL;
            }
        };
    }

    private static byte[] header(ShapeType type, Census census, int length) {
        ByteBuffer header = ByteBuffer.allocate(ShpFile.HEADER_BYTES).putInt(ShpFile.MAGIC);
        header.position(24)
                .putInt(length / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(VERSION)
                .putInt(type.code);
        if (!census.extent().isNull()) {
            ShapeEncoder.putBox(header, census.extent());
        }
        return header.array();
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }
}

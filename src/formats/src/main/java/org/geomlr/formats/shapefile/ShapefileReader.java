package org.geomlr.formats.shapefile;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.formats.layers.PrjFile;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile, of whose parts only the .shp must exist. Features are numbered from 0, as in GDAL. */
public final class ShapefileReader {

    private ShapefileReader() {}

    /**
     * Reads the shapefile to which a file belongs.
     *
     * @param encoding overrides what the file declares
     */
    public static Layer read(Path anyPart, @Nullable Charset encoding) throws IOException {
        ShapefileParts parts = new ShapefileParts(anyPart);
        Path shp = parts.find("shp")
                .orElseThrow(() -> new InputException(anyPart + " is one part of a shapefile, but the geometry, "
                        + parts.path("shp") + ", is missing. Keep all the parts in one folder."));
        return read(shp, shp.toString(), encoding);
    }

    static Layer read(Path file, String name, @Nullable Charset encoding) throws IOException {
        ShapefileParts parts = new ShapefileParts(file);
        LayerBuilder layer = new LayerBuilder(name);
        try (FileChannel channel = FileChannel.open(file)) {
            ShpFile shp = new ShpFile(channel, parts.find("shx").orElse(null), name);
            DbfTable table = attributes(parts, shp.count(), encoding, layer);
            for (int i = table.deleted().nextClearBit(0);
                    i < shp.count();
                    i = table.deleted().nextClearBit(i + 1)) {
                try {
                    layer.add(
                            i, ShapeDecoder.decode(shp.record(i)), table.rows().get(i));
                } catch (MalformedGeometry e) {
                    throw e.in(name, i);
                }
            }
            if (!table.deleted().isEmpty()) {
                layer.notice("Features that " + name + " marks as deleted were skipped: "
                        + table.deleted().cardinality() + ".");
            }
            return layer.build(parts.find("prj").flatMap(PrjFile::read).orElse(null), shp.type().shape, table.fields());
        }
    }

    /** A dBASE table that stands alone, as features without geometry. */
    public static Layer table(Path dbf) throws IOException {
        LayerBuilder layer = new LayerBuilder(dbf.toString());
        DbfTable table = CodePages.read(new ShapefileParts(dbf), dbf, DbfHeader.read(dbf, layer.name()), null, layer);
        for (int i = table.deleted().nextClearBit(0);
                i < table.rows().size();
                i = table.deleted().nextClearBit(i + 1)) {
            layer.add(i, Geometries.NONE, table.rows().get(i));
        }
        return layer.build(null, Schema.Shape.MIXED, table.fields());
    }

    private static DbfTable attributes(ShapefileParts parts, int shapes, @Nullable Charset encoding, LayerBuilder layer)
            throws IOException {
        Optional<Path> dbf = parts.find("dbf");
        if (dbf.isEmpty()) {
            layer.notice(layer.name() + " has no .dbf file beside it, so its features have no attributes.");
            return new DbfTable(List.of(), Collections.nCopies(shapes, new Object[0]), new BitSet());
        }
        DbfHeader header = DbfHeader.read(dbf.get(), layer.name());
        if (header.rows() != shapes) {
            throw new InputException(layer.name() + " has " + shapes + " shapes but " + header.rows()
                    + " rows in its .dbf file, so they cannot be matched. Its parts may be of different versions, or"
                    + " the table was edited in a spreadsheet. Export the layer again.");
        }
        return CodePages.read(parts, dbf.get(), header, encoding, layer);
    }
}

package org.geomlr.formats.layers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * Keeps features on disk until the last has come, and only then writes the file. Formats begin with what is known only at
 * the end, such as the widths of fields and whether any geometry has several parts. Memory does not grow with the layer.
 */
public final class SpoolingSink implements FeatureSink {
    private final Path file;
    private final Schema schema;
    private final LayerWriter writer;
    private final LayerStatistics statistics;
    private final FileChannel spool;
    private final DataOutputStream out;

    public SpoolingSink(Path file, Schema schema, LayerWriter writer) {
        this.file = file;
        this.schema = schema;
        this.writer = writer;
        statistics = new LayerStatistics(schema);
        // Beside the output, as the system's temporary folder may be held in memory.
        Path path = file.resolveSibling(
                ".spool" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            spool = FileChannel.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failed(e);
        }
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool)));
    }

    @Override
    public void add(Feature feature) {
        if (feature.values().size() != schema.fields().size()) {
            throw new IllegalArgumentException("Feature " + feature.id() + " does not have one value for each field.");
        }
        statistics.add(feature);
        try {
            out.writeLong(feature.id());
            writeBytes(new WKBWriter().write(feature.geometry()));
            for (int i = 0; i < schema.fields().size(); i++) {
                writeValue(
                        schema.fields().get(i).type(),
                        FieldValues.finite(feature.values().get(i)));
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    @Override
    public void finish() {
        try {
            out.flush();
            writer.write(file, schema, statistics, this::replay);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private void writeValue(Field.Type type, @Nullable Object value) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
            switch (type) {
                case TEXT -> writeBytes(FieldValues.text(value).getBytes(UTF_8));
                case INTEGER -> out.writeLong(((Number) value).longValue());
                case REAL -> out.writeDouble(((Number) value).doubleValue());
            }
        }
    }

    private void writeBytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private Iterator<Feature> replay() {
        try {
            DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(spool.position(0))));
            return IntStream.range(0, statistics.count())
                    .mapToObj(i -> read(in))
                    .iterator();
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private Feature read(DataInputStream in) {
        try {
            long id = in.readLong();
            Geometry geometry = new WKBReader(Geometries.FACTORY).read(in.readNBytes(in.readInt()));
            @Nullable Object[] values = new Object[schema.fields().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readBoolean() ? readValue(schema.fields().get(i).type(), in) : null;
            }
            return Feature.of(id, geometry, values);
        } catch (IOException e) {
            throw failed(e);
        } catch (ParseException e) {
            throw failed(new IOException(e));
        }
    }

    private static Object readValue(Field.Type type, DataInputStream in) throws IOException {
        return switch (type) {
            case TEXT -> new String(in.readNBytes(in.readInt()), UTF_8);
            case INTEGER -> in.readLong();
            case REAL -> in.readDouble();
        };
    }

    private UncheckedIOException failed(IOException cause) {
        return new UncheckedIOException(
                file + " cannot be written: " + cause.getMessage()
                        + ". Check that its folder exists, is writable and has free space.",
                cause);
    }
}

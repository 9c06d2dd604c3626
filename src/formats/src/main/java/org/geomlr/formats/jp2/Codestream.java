package org.geomlr.formats.jp2;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.SampleType;

/** The main header of a codestream, and where its tiles are, which is found out only as far as they are needed (Annex A). */
final class Codestream {
    private static final int START_AND_SIZE = 0xff4fff51;
    private static final int START_OF_TILE = 0xff90;
    private static final int START_OF_DATA = 0xff93;
    private static final int END = 0xffd9;
    private static final int TILE_HEADER_BYTES = 12;

    /** A tile is decoded whole, in about 7 bytes for each sample. */
    private static final int MAX_TILE_SAMPLES = 1 << 24;

    private static final int MAX_PRECISION = 24;

    private final String name;
    private final ByteSource source;
    private final long end;
    private final BlockGrid tiles;
    private final int components;
    private final int depth;
    private final CodingParameters parameters = new CodingParameters(null);
    private final Map<Integer, List<TilePart>> parts = new HashMap<>();
    private final Map<Integer, Integer> partCounts = new HashMap<>();
    private long unexplored;

    /** What follows the marker that starts a part of a tile. */
    private record TilePart(long start, long end) {}

    /** How a tile is coded, and its packets. */
    record CodedTile(CodingParameters parameters, PacketBits packets) {}

    Codestream(String name, ByteSource source, long start, long end) throws IOException {
        this.name = name;
        this.source = source;
        this.end = end;
        ByteBuffer size = ByteBuffer.wrap(source.read(start, 42));
        if (size.getInt(0) != START_AND_SIZE) {
            throw Faults.damaged(name, "its JPEG 2000 codestream has no header");
        }
        components = size.getChar(40);
        int width = size.getInt(8);
        int height = size.getInt(12);
        RasterLimits.checkSize(name, width, height, components);
        byte[] described = source.read(start + 42, 3 * components);
        depth = described[0] & 0xff;
        for (int i = 0; i < described.length; i += 3) {
            if (described[i] != described[0] || described[i + 1] != 1 || described[i + 2] != 1) {
                throw Faults.unsupported(name, "is a JPEG 2000 whose bands differ in depth or size");
            }
        }
        if (size.getLong(16) != 0 || size.getLong(32) != 0 || size.getShort(6) < 0 || precision() > MAX_PRECISION) {
            throw Faults.unsupported(name, "is a JPEG 2000 with an offset, with extensions or with over 24 bits");
        }
        tiles = new BlockGrid(width, height, side(size.getInt(24), width), side(size.getInt(28), height), 1);
        if (tiles.blockWidth() == 0 || tiles.blockHeight() == 0 || tiles.count() > 0xffff) {
            throw Faults.damaged(name, "its tiles have an impossible size");
        }
        if ((long) tiles.blockWidth() * tiles.blockHeight() * components > MAX_TILE_SAMPLES) {
            throw Faults.unsupported(name, "is a JPEG 2000 with tiles of more than " + MAX_TILE_SAMPLES + " samples");
        }
        unexplored = readMarkers(start + 4 + size.getChar(4), START_OF_TILE, parameters);
        if (!source.isCostlyToSkip() && !hasEnd()) {
            throw Faults.cut(name, "its JPEG 2000 codestream has no end");
        }
    }

    private static int side(int tile, int image) {
        return (int) Math.min(Integer.toUnsignedLong(tile), image);
    }

    /** Some writers pad the file after the last marker. */
    private boolean hasEnd() throws IOException {
        int length = (int) Math.min(end, 64);
        ByteBuffer tail = ByteBuffer.wrap(source.read(end - length, length));
        return IntStream.range(0, length - 1).anyMatch(at -> tail.getChar(at) == END);
    }

    /** Reads up to a marker, and returns where that is. */
    private long readMarkers(long start, int last, CodingParameters into) throws IOException {
        long at = start;
        for (int marker = shortAt(at); marker != last; marker = shortAt(at)) {
            int length = shortAt(at + 2);
            if (marker < 0xff00 || length < 2) {
                throw new IOException("there is no marker at byte " + at);
            }
            into.read(name, marker, ByteBuffer.wrap(source.read(at + 4, length - 2)), components);
            at += 2 + length;
        }
        return at;
    }

    private int shortAt(long position) throws IOException {
        return ByteBuffer.wrap(source.read(position, 2)).getChar();
    }

    BlockGrid tiles() {
        return tiles;
    }

    int components() {
        return components;
    }

    int precision() {
        return (depth & 0x7f) + 1;
    }

    boolean isSigned() {
        return depth > 0x7f;
    }

    SampleType type() {
        if (precision() <= 8 && !isSigned()) {
            return SampleType.UINT8;
        }
        if (precision() <= 16) {
            return isSigned() ? SampleType.INT16 : SampleType.UINT16;
        }
        return isSigned() ? SampleType.INT32 : SampleType.UINT32;
    }

    /** The bytes of a row of a decoded tile, in which the components of a pixel follow each other. */
    int rowBytes() {
        return tiles.blockWidth() * components * Samples.size(type());
    }

    CodedTile read(int tile) throws IOException {
        CodingParameters own = new CodingParameters(parameters);
        List<TilePart> bodies = new ArrayList<>();
        long length = 0;
        for (TilePart part : partsOf(tile)) {
            long start = readMarkers(part.start(), START_OF_DATA, own) + 2;
            length += part.end() - start;
            if (start > part.end() || length > 8L * MAX_TILE_SAMPLES) {
                throw new IOException("tile " + tile + " has an impossible length");
            }
            bodies.add(new TilePart(start, part.end()));
        }
        byte[] packets = new byte[(int) length];
        int filled = 0;
        for (TilePart body : bodies) {
            source.read(body.start(), packets, filled, (int) (body.end() - body.start()));
            filled += (int) (body.end() - body.start());
        }
        return new CodedTile(own, new PacketBits(packets));
    }

    private synchronized List<TilePart> partsOf(int tile) throws IOException {
        List<TilePart> found = parts.computeIfAbsent(tile, unused -> new ArrayList<>());
        while (found.size() < partCounts.getOrDefault(tile, Integer.MAX_VALUE) && shortAt(unexplored) != END) {
            ByteBuffer header = ByteBuffer.wrap(source.read(unexplored, TILE_HEADER_BYTES));
            long length = Integer.toUnsignedLong(header.getInt(6));
            long next = length == 0 ? end - 2 : unexplored + length;
            if (header.getChar(0) != START_OF_TILE || next < unexplored + TILE_HEADER_BYTES) {
                throw new IOException("no tile starts at byte " + unexplored);
            }
            if (next > end) {
                throw new EOFException();
            }
            int owner = header.getChar(4);
            parts.computeIfAbsent(owner, unused -> new ArrayList<>())
                    .add(new TilePart(unexplored + TILE_HEADER_BYTES, next));
            if (header.get(11) != 0) {
                partCounts.put(owner, header.get(11) & 0xff);
            }
            unexplored = next;
        }
        if (found.isEmpty()) {
            throw new IOException("tile " + tile + " is missing");
        }
        return List.copyOf(found);
    }
}

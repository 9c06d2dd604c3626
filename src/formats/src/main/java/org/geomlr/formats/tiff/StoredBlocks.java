package org.geomlr.formats.tiff;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.InflateStream;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.DecodedBlocks;

/** Where an image's blocks are in the file, and how one is decoded. */
final class StoredBlocks implements DecodedBlocks.Decoder {
    /** Predictors work on whole rows, so a row must fit in memory. */
    private static final int MAX_ROW_BYTES = 1 << 25;

    private final Directory directory;
    private final BlockGrid grid;
    private final Encoding encoding;
    private final long[] offsets;
    private final long[] lengths;

    /** Checks that every block is there, so that a truncated file is refused before any work is done. */
    StoredBlocks(Directory directory, BlockGrid grid, Encoding encoding) throws IOException {
        this.directory = directory;
        this.grid = grid;
        this.encoding = encoding;
        boolean tiled = directory.has(Tag.TILE_OFFSETS);
        offsets = directory.numbers(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        lengths = directory.numbers(tiled ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
        int listed = Math.min(offsets.length, lengths.length);
        if (listed < grid.count()) {
            throw Faults.damaged(
                    directory.name(), "its size needs " + grid.count() + " blocks, and it lists " + listed);
        }
        for (int index = 0; index < grid.count(); index++) {
            check(index);
        }
        if (!isPlain() && encoding.rowBytes() > MAX_ROW_BYTES) {
            throw Faults.unsupported(
                    directory.name(), "has compressed rows of more than " + (MAX_ROW_BYTES >> 20) + " MB");
        }
    }

    private void check(int index) {
        if (isAbsent(index)) {
            return;
        }
        long length = lengths[grid.entry(index)];
        directory.requireRange(offset(index), length);
        long needed = grid.area(index).height() * encoding.storedRowBytes();
        if (offset(index) == 0 || !encoding.compression().canYield(length, needed)) {
            throw Faults.damaged(
                    directory.name(),
                    "a block of " + length + " bytes at " + offset(index) + " cannot hold its pixels");
        }
    }

    /** Whether samples can be read straight from the file. */
    boolean isPlain() {
        return encoding.compression() == Compression.NONE && !encoding.isPacked();
    }

    /** Whether a sparse file leaves the block out. */
    boolean isAbsent(int index) {
        return lengths[grid.entry(index)] == 0;
    }

    long offset(int index) {
        return offsets[grid.entry(index)];
    }

    @Override
    public long size(int index) {
        return grid.area(index).height() * encoding.rowBytes();
    }

    @Override
    public InputStream decode(int index) throws IOException {
        long length = lengths[grid.entry(index)];
        InputStream stored = directory.source().stream(offset(index), length);
        InputStream decompressed =
                switch (encoding.compression()) {
                    case NONE -> stored;
                    case PACKBITS -> new PackBitsStream(stored);
                    case LZW -> new LzwStream(stored, length);
                    case DEFLATE -> new InflateStream(stored, length);
                    case ZSTD -> new ZstdStream(stored);
                    case JPEG ->
                        new ByteArrayInputStream(JpegBlocks.decode(
                                directory, encoding, grid.area(index).height(), offset(index), length));
                };
        return RowStream.of(decompressed, encoding);
    }
}

package org.geomlr.formats.raster;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.geomlr.formats.bytes.BlockCache;
import org.geomlr.formats.bytes.BulkStream;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * The compressed blocks of one file, each decoded by one thread and then kept.
 *
 * <p>Blocks are kept in the shared {@link BlockCache}. If they are too large for it, or one is wanted again soon after
 * it was dropped, they also go to a scratch file. That file has a fixed number of slots, and a block's slot is its index
 * modulo that number, so a reader that moves down the image overwrites only what it has left behind.
 */
public final class DecodedBlocks implements Closeable {
    private static final int TRANSFER = 1 << 18;

    /** What all files together may still keep on disk beyond their usual slots: a quarter of the room, up to 16 GB. */
    private static final AtomicLong SPARE_DISK =
            new AtomicLong(Math.min(scratchFolder().toFile().getUsableSpace() / 4, 16L << 30));

    /** A file that decodes to less than this is left to the cache. */
    private static final long SMALL = 1 << 24;

    private final String name;
    private final Decoder decoder;
    private final long blockBytes;
    private final int slotCount;
    private final BlockCache cache;
    private final Map<Integer, Slot> slots = new ConcurrentHashMap<>();
    private volatile boolean spilling;
    private volatile boolean diskFailed;
    private long reserved;
    private @Nullable ScratchFile scratch;

    /** Where blocks come from. */
    public interface Decoder {
        /** The number of bytes in a decoded block. */
        long size(int index);

        /** The stream is closed once the block is {@link #isAtHand at hand}. */
        InputStream decode(int index) throws IOException;
    }

    /** Its monitor is held while any block of the slot is decoded, or read from the scratch file. */
    private static final class Slot {
        int lastDecoded = -1;
        volatile int onDisk = -1;
    }

    /**
     * @param blockBytes the size of the largest block
     * @param slotCount how many consecutive blocks a reader may come back to
     */
    public DecodedBlocks(String name, Decoder decoder, long blockBytes, int slotCount) {
        this(name, decoder, blockBytes, slotCount, BlockCache.SHARED);
    }

    DecodedBlocks(String name, Decoder decoder, long blockBytes, int slotCount, BlockCache cache) {
        this.name = name;
        this.decoder = decoder;
        this.blockBytes = blockBytes;
        this.slotCount = slotCount;
        this.cache = cache;
    }

    /**
     * For blocks that cost far more to decode than to read from disk. They go to the scratch file from the start, and if
     * there is room, all of them stay there, so that a job decodes none twice however often it goes over the image.
     */
    public static DecodedBlocks keeping(String name, Decoder decoder, long blockBytes, BlockGrid grid) {
        long whole = grid.count() * blockBytes;
        boolean fits = SPARE_DISK.getAndUpdate(spare -> spare >= whole ? spare - whole : spare) >= whole;
        DecodedBlocks blocks =
                new DecodedBlocks(name, decoder, blockBytes, fits ? (int) grid.count() : grid.revisited());
        blocks.reserved = fits ? whole : 0;
        blocks.spilling = whole > SMALL;
        return blocks;
    }

    /** Whether a block can be had without decoding it. This never waits. */
    public boolean isAtHand(int index) {
        Slot slot = slots.get(index % slotCount);
        return slot != null && (slot.onDisk == index || cache.get(this, index) != null);
    }

    /** The decoded bytes of a block. */
    public ByteSource block(int index) throws IOException {
        Slot slot = slots.computeIfAbsent(index % slotCount, unused -> new Slot());
        synchronized (slot) {
            byte[] cached = cache.get(this, index);
            if (cached != null) {
                return ByteSource.of(cached);
            }
            if (slot.onDisk == index || !cache.suits(blockBytes)) {
                return new Spilled(slot, index);
            }
            return ByteSource.of(decodeToMemory(slot, index));
        }
    }

    private byte[] decodeToMemory(Slot slot, int index) throws IOException {
        byte[] block = new byte[(int) decoder.size(index)];
        try (InputStream decoded = decoder.decode(index)) {
            BulkStream.readFully(decoded, block, block.length);
            cache.put(this, index, block);
        }
        if (slot.lastDecoded == index) {
            spilling = true;
        }
        slot.lastDecoded = index;
        if (spilling && !diskFailed) {
            slot.onDisk = -1;
            try {
                scratch().write(position(index), block, block.length);
                slot.onDisk = index;
            } catch (IOException e) {
                diskFailed = true; // Decoding again is slower, but gives the same pixels.
            }
        }
        return block;
    }

    private void decodeToDisk(Slot slot, int index) throws IOException {
        slot.onDisk = -1;
        long size = decoder.size(index);
        byte[] buffer = new byte[(int) Math.min(size, TRANSFER)];
        try (InputStream decoded = decoder.decode(index)) {
            for (long done = 0; done < size; done += buffer.length) {
                int length = (int) Math.min(buffer.length, size - done);
                BulkStream.readFully(decoded, buffer, length);
                spill(position(index) + done, buffer, length);
            }
            slot.onDisk = index;
        }
    }

    private void spill(long position, byte[] bytes, int length) {
        try {
            scratch().write(position, bytes, length);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    name + " has blocks too large for memory, and they cannot be unpacked in "
                            + scratchFolder() + ": " + e.getMessage()
                            + ". Free some space there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
    }

    private long position(int index) {
        return (index % slotCount) * blockBytes;
    }

    private synchronized ScratchFile scratch() throws IOException {
        if (scratch == null) {
            scratch = new ScratchFile(scratchFolder());
        }
        return scratch;
    }

    private static Path scratchFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    @Override
    public synchronized void close() throws IOException {
        cache.forget(this);
        SPARE_DISK.addAndGet(reserved);
        reserved = 0;
        if (scratch != null) {
            scratch.close();
        }
    }

    /** A block in the scratch file, which is decoded into its slot whenever another block has taken that. */
    private final class Spilled implements ByteSource {
        private final Slot slot;
        private final int index;

        Spilled(Slot slot, int index) {
            this.slot = slot;
            this.index = index;
        }

        @Override
        public long size() {
            return decoder.size(index);
        }

        @Override
        public void read(long position, byte[] into, int offset, int length) throws IOException {
            synchronized (slot) {
                if (slot.onDisk != index) {
                    decodeToDisk(slot, index);
                }
                scratch().read(position(index) + position, into, offset, length);
            }
        }
    }
}

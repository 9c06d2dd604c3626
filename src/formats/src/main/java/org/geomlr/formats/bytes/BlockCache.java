package org.geomlr.formats.bytes;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blocks of several files. When they exceed the budget, those that were used longest ago are dropped. */
public final class BlockCache {
    public static final BlockCache SHARED =
            new BlockCache(Math.min(Runtime.getRuntime().maxMemory() / 5, 1L << 30));

    /** What the map spends on an entry, which counts where blocks are tiny. */
    private static final int OVERHEAD = 96;

    private final long budget;
    private final Map<Key, byte[]> blocks = new LinkedHashMap<>(16, 0.75f, true);
    private long used;

    private record Key(Object owner, int index) {}

    public BlockCache(long budget) {
        this.budget = budget;
    }

    /** Whether blocks of this size leave room for the several that a window touches. */
    public boolean suits(long blockBytes) {
        return blockBytes <= budget / 6;
    }

    public synchronized byte @Nullable [] get(Object owner, int index) {
        return blocks.get(new Key(owner, index));
    }

    /** Adds a block, unless it is there. */
    public synchronized void put(Object owner, int index, byte[] block) {
        if (blocks.putIfAbsent(new Key(owner, index), block) != null) {
            return;
        }
        used += block.length + OVERHEAD;
        for (Iterator<byte[]> oldest = blocks.values().iterator(); used > budget; oldest.remove()) {
            used -= oldest.next().length + OVERHEAD;
        }
    }

    public synchronized void forget(Object owner) {
        blocks.keySet().removeIf(key -> key.owner().equals(owner));
        used = blocks.values().stream()
                .mapToLong(block -> block.length + OVERHEAD)
                .sum();
    }
}

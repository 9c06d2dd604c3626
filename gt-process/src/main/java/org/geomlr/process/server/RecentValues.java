package org.geomlr.process.server;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last few values that were costly to make. A caller waits only for the making of the value that it wants. */
public final class RecentValues<V> {
    private static final long POLL_MILLIS = 100;

    private static final class Entry<V> {
        final Lock making = new ReentrantLock();
        SoftReference<@Nullable V> value = new SoftReference<>(null);
        long madeAt;
    }

    private final int kept;
    private final Duration life;
    private final Map<Object, Entry<V>> entries;

    public RecentValues(int kept, Duration life) {
        this.kept = kept;
        this.life = life;
        entries = new LinkedHashMap<>(kept, 0.75f, true);
    }

    /** {@code waiting} is called while another thread makes the value, and gives up by throwing. */
    public V get(Object key, Supplier<V> maker, Runnable waiting) {
        Entry<V> entry = entry(key);
        try {
            while (!entry.making.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                waiting.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The job was interrupted.");
        }
        try {
            V value = entry.value.get();
            if (value == null || System.nanoTime() - entry.madeAt > life.toNanos()) {
                value = maker.get();
                entry.value = new SoftReference<>(value);
                entry.madeAt = System.nanoTime();
            }
            return value;
        } finally {
            entry.making.unlock();
        }
    }

    private synchronized Entry<V> entry(Object key) {
        Entry<V> entry = entries.computeIfAbsent(key, absent -> new Entry<>());
        if (entries.size() > kept) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}

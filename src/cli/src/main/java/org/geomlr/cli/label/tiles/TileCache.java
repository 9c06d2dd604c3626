package org.geomlr.cli.label.tiles;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The most recently used values. Threads that ask for one at the same time share its computation. */
final class TileCache<K, V> {
    private final int capacity;
    private final Map<K, CompletableFuture<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    TileCache(int capacity) {
        this.capacity = capacity;
    }

    V get(K key, Supplier<V> compute) {
        CompletableFuture<V> mine = new CompletableFuture<>();
        CompletableFuture<V> shared = claim(key, mine);
        if (shared != null) {
            return await(shared);
        }
        try {
            V value = compute.get();
            mine.complete(value);
            return value;
        } catch (RuntimeException | Error failure) {
            forget(key);
            mine.completeExceptionally(failure);
            throw failure;
        }
    }

    private synchronized @Nullable CompletableFuture<V> claim(K key, CompletableFuture<V> mine) {
        CompletableFuture<V> shared = values.putIfAbsent(key, mine);
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return shared;
    }

    private synchronized void forget(K key) {
        values.remove(key);
    }

    private V await(CompletableFuture<V> shared) {
        try {
            return shared.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }
}

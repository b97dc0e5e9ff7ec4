package dev.parley.internal.generation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Caches the results of a pure function, and is cleared when it is full. No lock is held while a value is computed. */
final class Cache<K, V> {
    private final Map<K, V> known = new ConcurrentHashMap<>();
    private final int capacity;

    Cache(int capacity) {
        this.capacity = capacity;
    }

    V get(K key, Function<K, V> maker) {
        V value = known.get(key);
        if (value == null) {
            value = maker.apply(key);
            if (known.size() >= capacity) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}

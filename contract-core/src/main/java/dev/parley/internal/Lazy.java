package dev.parley.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed on first use. Concurrent threads may each compute it, so that no lock is held while user
 * files are read.
 */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    @Override
    public T get() {
        T cached = value;
        return cached != null ? cached : setIfAbsent(supplier.get());
    }

    private synchronized T setIfAbsent(T computed) {
        T first = value;
        if (first != null) {
            return first;
        }
        value = computed;
        return computed;
    }
}

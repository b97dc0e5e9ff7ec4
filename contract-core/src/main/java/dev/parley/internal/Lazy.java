package dev.parley.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed on first use. Concurrent threads may each compute it, so that no lock is held while user
 * files are read.
 */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : keepFirst(maker.get());
    }

    private synchronized T keepFirst(T made) {
        T first = value;
        if (first != null) {
            return first;
        }
        value = made;
        return made;
    }
}

package dev.parley.junit5.internal;

import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** A resource that an extension context closes. JUnit needs the first interface before 5.13, then the second. */
interface ExtensionStoreResource extends CloseableResource, AutoCloseable {

    /** Returns this context's own resource of the type. A plain store lookup would also find those of its ancestors. */
    static <T extends ExtensionStoreResource> T getOrCreate(
            ExtensionContext context, Class<T> type, Function<ExtensionContext, T> factory) {
        return context.getStore(Namespace.create(type))
                .getOrComputeIfAbsent(context.getUniqueId(), id -> factory.apply(context), type);
    }

    static <T extends ExtensionStoreResource> Optional<T> find(ExtensionContext context, Class<T> type) {
        return Optional.ofNullable(context.getStore(Namespace.create(type)).get(context.getUniqueId(), type));
    }

    @Override
    void close();
}

package dev.parley.internal.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * All that a back end does. The rules for fixtures and results stand above it, so they are the same on each. A
 * document that cannot be read is an error, never a gap.
 */
public interface Store {
    Optional<Stored> read(Key key);

    /**
     * The selected documents, in no order. Some back ends cannot tell names apart by case, and then find more: each
     * document says what it belongs to.
     */
    List<Stored> find(Selection selection);

    /** A part of what {@link #find} gives. A back end with indexes reads no more than that part. */
    default Page page(Selection selection, Paging paging) {
        return paging.of(find(selection));
    }

    /**
     * Runs {@code work} as if there were no other writer, then applies its changes in order. Until then, reads do not
     * see them; if it throws, there are none. A back end may run it more than once, so it has no other effect.
     */
    <T> T change(Function<Changes, T> work);

    /**
     * Shows each document of a kind that something other than Parley may have damaged, such as a merge or an editor. A
     * back end that only Parley writes to shows none, so that no question costs more as the store grows.
     */
    default void inspect(String kind, Consumer<Stored> inspector) {}

    /** Whether each read is a request over the network. */
    default boolean isRemote() {
        return false;
    }

    /** Whether it is a registry, seen from either side: it serves many teams, and holds far more than a question needs. */
    default boolean isShared() {
        return isUrl(identity());
    }

    /** Whom the back end credits with a change, whatever name is given: a registry knows its keys' owners. */
    default Optional<String> actor() {
        return Optional.empty();
    }

    /** Where a person finds a document, whether or not it exists. */
    String locate(Key key);

    /** Where a person finds the store. */
    String location();

    /** What tells this store from any other, whatever the working directory. */
    String identity();

    /** Whether a value of {@code parley.store} is meant as a registry. */
    static boolean isUrl(String named) {
        return named.contains("://");
    }
}

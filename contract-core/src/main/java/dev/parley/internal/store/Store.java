package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Stores JSON documents by key. The rules for fixtures and results are built on this interface, so they are the same
 * for every back end. A document that cannot be read is an error; it is never skipped.
 */
public interface Store {
    Optional<StoredDocument> read(DocumentKey key);

    /**
     * Returns the selected documents, in no particular order. A case-insensitive back end may return extra documents,
     * so callers check the names inside each document.
     */
    List<StoredDocument> find(DocumentSelector selection);

    /** Returns one page of the result of {@link #find}. A back end with indexes reads only that page. */
    default DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        return paging.applyTo(find(selection));
    }

    /** The selected document with the lowest address. */
    default Optional<StoredDocument> findFirst(DocumentSelector selection) {
        return page(selection, DocumentPageRequest.byAddress("", 1)).items().stream()
                .findFirst();
    }

    /** Passes the selected documents to {@code reader} in address order, one page at a time. */
    default void forEach(DocumentSelector selection, Consumer<StoredDocument> reader) {
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            DocumentPage page = page(selection, DocumentPageRequest.byAddress(next.get(), 1_000));
            page.items().forEach(reader);
            next = page.next();
        }
    }

    /**
     * Runs {@code work} isolated from other writers, then applies its changes in order. Reads do not see the changes
     * before that, and none is applied if {@code work} throws. A back end may run {@code work} more than once, so it
     * must have no side effects.
     */
    <T> T change(Function<StoreChanges, T> work);

    /** Writes documents as one change. If there are none, the store is not locked. */
    default void putAll(Map<DocumentKey, ? extends JsonNode> documents) {
        if (!documents.isEmpty()) {
            change(changes -> {
                documents.forEach(changes::put);
                return documents;
            });
        }
    }

    /**
     * Passes each document of a kind to {@code inspector}, if something other than Parley, such as a merge or an
     * editor, may have damaged it. A back end that only Parley writes to passes none, so that queries do not get slower
     * as the store grows.
     */
    default void inspect(DocumentKind kind, Consumer<StoredDocument> inspector) {}

    /** Lists the kinds and protocols of one service's documents, without reading its history. */
    StoredKindsAndProtocols inventory(String service);

    /** Whether each read is a request over the network. */
    default boolean isRemote() {
        return false;
    }

    /** Whether this is a registry, as client or server. It serves many teams, so it holds more than a query needs. */
    default boolean isRegistry() {
        return isUrl(identity());
    }

    /** The user that is recorded for a change, whatever name the caller gives. A registry uses the API key's owner. */
    default Optional<String> authenticatedUser() {
        return Optional.empty();
    }

    /** The location of a document, for messages, whether or not the document exists. */
    String locate(DocumentKey key);

    /** The location of the store, for messages. */
    String location();

    /** A unique identifier of this store that does not depend on the working directory. */
    String identity();

    /** Whether a value of {@code parley.store} is the URL of a registry. */
    static boolean isUrl(String value) {
        return value.contains("://");
    }
}

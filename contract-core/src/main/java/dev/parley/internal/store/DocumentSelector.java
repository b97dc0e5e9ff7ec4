package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.file.SafeFileNames;
import org.jspecify.annotations.Nullable;

/**
 * Selects which documents of a kind to find. A null component matches anything.
 *
 * @param namePrefix lower-case letters, digits and dashes, or empty
 * @param status the required value of the document's {@code status} field
 * @param consumer the required value of the document's {@code consumer} field
 */
public record DocumentSelector(
        @Nullable String service,
        DocumentKind kind,
        @Nullable String group,
        String namePrefix,
        @Nullable String status,
        @Nullable String consumer) {

    public DocumentSelector(@Nullable String service, DocumentKind kind, @Nullable String group, String namePrefix) {
        this(service, kind, group, namePrefix, null, null);
    }

    public static DocumentSelector of(@Nullable String service, DocumentKind kind) {
        return new DocumentSelector(service, kind, null, "");
    }

    public static DocumentSelector of(@Nullable String service, DocumentKind kind, @Nullable String group) {
        return new DocumentSelector(service, kind, group, "");
    }

    public DocumentSelector withLocation(@Nullable String newService, @Nullable String newGroup) {
        return new DocumentSelector(newService, kind, newGroup, namePrefix, status, consumer);
    }

    public DocumentSelector withStatus(@Nullable String wanted) {
        return new DocumentSelector(service, kind, group, namePrefix, wanted, consumer);
    }

    public DocumentSelector withConsumer(@Nullable String wanted) {
        return new DocumentSelector(service, kind, group, namePrefix, status, wanted);
    }

    /** Returns a copy with its names encoded as in an {@link DocumentAddress}. */
    public DocumentSelector encoded() {
        return new DocumentSelector(
                encoded(service), kind, encoded(group), namePrefix, encoded(status), encoded(consumer));
    }

    /** Whether a document has the required status and consumer. */
    public boolean matches(JsonNode json) {
        return (status == null || status.equals(json.path("status").textValue()))
                && (consumer == null || consumer.equals(json.path("consumer").textValue()));
    }

    private static @Nullable String encoded(@Nullable String name) {
        return name == null ? null : SafeFileNames.of(name);
    }
}

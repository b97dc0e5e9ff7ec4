package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Selects which documents of a kind to find. A null component matches anything.
 *
 * @param namePrefix lower-case letters, digits and dashes, or empty
 * @param status the required value of the document's {@code status} field
 * @param consumer the required value of the document's {@code consumer} field
 */
public record Selection(
        @Nullable String service,
        String kind,
        @Nullable String group,
        String nameStart,
        @Nullable String status,
        @Nullable String consumer) {

    public Selection(@Nullable String service, String kind, @Nullable String group, String nameStart) {
        this(service, kind, group, nameStart, null, null);
    }

    public static Selection of(@Nullable String service, String kind) {
        return new Selection(service, kind, null, "");
    }

    public Selection withStatus(@Nullable String wanted) {
        return new Selection(service, kind, group, nameStart, wanted, consumer);
    }

    public Selection withConsumer(@Nullable String wanted) {
        return new Selection(service, kind, group, nameStart, status, wanted);
    }

    /** Returns a copy with its names encoded as in an {@link Address}. */
    public Selection safe() {
        return new Selection(safe(service), FileNames.of(kind), safe(group), nameStart, safe(status), safe(consumer));
    }

    /** Whether a document has the required status and consumer. */
    public boolean admits(JsonNode document) {
        return (status == null || status.equals(document.path("status").textValue()))
                && (consumer == null
                        || consumer.equals(document.path("consumer").textValue()));
    }

    private static @Nullable String safe(@Nullable String name) {
        return name == null ? null : FileNames.of(name);
    }
}

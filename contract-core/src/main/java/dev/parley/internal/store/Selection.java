package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Which documents of a kind to find. A part that is null may be anything.
 *
 * @param nameStart lower-case letters, digits and dashes, or empty
 * @param status what the document's own {@code status} must be
 * @param consumer what the document's own {@code consumer} must be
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

    /** The same, with its names spelled as in an {@link Address}. */
    public Selection safe() {
        return new Selection(safe(service), FileNames.of(kind), safe(group), nameStart, safe(status), safe(consumer));
    }

    /** Whether a document has the wanted status and consumer. */
    public boolean admits(JsonNode document) {
        return (status == null || status.equals(document.path("status").textValue()))
                && (consumer == null
                        || consumer.equals(document.path("consumer").textValue()));
    }

    private static @Nullable String safe(@Nullable String name) {
        return name == null ? null : FileNames.of(name);
    }
}

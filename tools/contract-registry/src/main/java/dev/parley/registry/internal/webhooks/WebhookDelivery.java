package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.time.Instant;
import java.util.Optional;

/** One notification for one webhook, with its last outcome. Every attempt has the same id, to detect duplicates. */
record WebhookDelivery(
        long serial,
        String id,
        String webhook,
        String event,
        String service,
        State state,
        int attempts,
        String outcome,
        Instant createdAt,
        Optional<Instant> dueAt) {
    enum State {
        /** A new version that has not been checked for breaking changes yet. */
        UNDECIDED,
        PENDING,
        DELIVERED,
        FAILED;
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("id", id).put("event", event).put("service", service);
        json.put("state", EnumNames.of(state == State.UNDECIDED ? State.PENDING : state));
        json.put("attempts", attempts).put("outcome", outcome).put("createdAt", createdAt.toString());
        return json.put("nextAttemptAt", dueAt.map(Instant::toString).orElse(null));
    }
}

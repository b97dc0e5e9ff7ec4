package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.ledger.Edit;
import dev.parley.registry.internal.ledger.Ledger;
import dev.parley.registry.internal.webhooks.Delivery.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Queues webhook notifications for a change to the store: one for each event and service. A notification names
 * fixtures, but never contains their requests or responses.
 *
 * @param publicUrl the configured URL; never the request's Host header, which the client controls
 */
record Notices(Subscriptions webhooks, Outbox outbox, Optional<String> publicUrl) implements Ledger.Observer {
    /** The maximum number of fixtures or changes in one notification. */
    static final int LISTED = 100;

    private record Subject(Topic topic, String service, String version) {}

    @Override
    public void changed(Store store, Caller by, List<Edit> edits) {
        Map<Subject, List<JsonNode>> happened = new LinkedHashMap<>();
        edits.forEach(edit -> subjectOf(edit)
                .ifPresent(subject -> happened.computeIfAbsent(subject, first -> new ArrayList<>())
                        .add(edit.after())));
        List<Webhook> all = happened.isEmpty() ? List.of() : webhooks.all();
        happened.forEach((subject, documents) -> {
            List<Webhook> hearers = all.stream()
                    .filter(webhook -> webhook.wants(subject.topic(), subject.service()))
                    .toList();
            if (!hearers.isEmpty()) {
                ObjectNode body = body(subject, documents, store, by);
                State state = subject.topic() == Topic.BREAKING_VERSION ? State.UNDECIDED : State.PENDING;
                hearers.forEach(webhook -> outbox.add(webhook, body, state));
            }
        });
    }

    /** Returns the properties that every notification has. */
    ObjectNode blank(String id, String event, Caller by) {
        return Json.object()
                .put("id", id)
                .put("event", event)
                .put("at", Instant.now().toString())
                .put("by", by.owner())
                .put("registry", publicUrl.orElse(null));
    }

    private static Optional<Subject> subjectOf(Edit edit) {
        JsonNode now = edit.after();
        String provider = now.path("provider").asText();
        return Optional.ofNullable(
                switch (edit.action()) {
                    case "draft" -> new Subject(Topic.DRAFT, provider, "");
                    case "approve" -> new Subject(Topic.APPROVAL, provider, "");
                    case "verify" ->
                        now.path("passed").asBoolean()
                                ? null
                                : new Subject(
                                        Topic.FAILED_VERIFICATION,
                                        provider,
                                        now.path("providerVersion").asText());
                    case "publish" ->
                        edit.address().kind().equals("versions") && now.hasNonNull("spec")
                                ? new Subject(
                                        Topic.BREAKING_VERSION,
                                        now.path("service").asText(),
                                        now.path("version").asText())
                                : null;
                    default -> null;
                });
    }

    private ObjectNode body(Subject subject, List<JsonNode> documents, Store store, Caller by) {
        ObjectNode body =
                blank(UUID.randomUUID().toString(), subject.topic().word(), by).put("service", subject.service());
        if (!subject.version().isEmpty()) {
            body.put("version", subject.version());
        }
        if (subject.topic() == Topic.BREAKING_VERSION) {
            new Breakage(store).baselines(subject.service(), subject.version()).forEach(body.putArray("against")::add);
            return body;
        }
        ArrayNode fixtures = body.put("count", documents.size()).putArray("fixtures");
        documents.stream()
                .limit(LISTED)
                .map(document -> subject.topic() == Topic.FAILED_VERIFICATION ? fixtureOf(document, store) : document)
                .forEach(fixture -> fixtures.addObject()
                        .put("id", fixture.path("id").asText())
                        .put("consumer", fixture.path("consumer").textValue())
                        .put("operation", fixture.path("operation").textValue()));
        return body;
    }

    /** If the fixture now exists only as a copy in a published version, only its id is returned. */
    private static JsonNode fixtureOf(JsonNode result, Store store) {
        String id = result.path("fixture").asText();
        return store
                .page(new Selection(result.path("provider").asText(), "fixtures", null, id), Paging.byAddress("", 1))
                .items()
                .stream()
                .findFirst()
                .map(Stored::value)
                .orElseGet(() -> Json.object().put("id", id));
    }
}

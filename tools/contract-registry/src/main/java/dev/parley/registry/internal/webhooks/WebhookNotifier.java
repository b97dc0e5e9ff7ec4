package dev.parley.registry.internal.webhooks;

import static dev.parley.registry.internal.webhooks.Webhook.EventType.BREAKING_VERSION;
import static dev.parley.registry.internal.webhooks.Webhook.EventType.FAILED_VERIFICATION;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.changes.DocumentEdit;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.webhooks.Webhook.EventType;
import dev.parley.registry.internal.webhooks.WebhookDelivery.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Queues webhook notifications for a change to the store: one for each event and service. A notification names
 * fixtures, but never contains their requests or responses.
 *
 * @param publicUrl the configured URL; never the request's Host header, which the client controls
 */
record WebhookNotifier(WebhookRepository webhooks, WebhookOutbox outbox, Optional<String> publicUrl)
        implements StoreChangeProcessor.ChangeListener {
    /** The maximum number of fixtures or changes in one notification. */
    static final int MAX_LISTED_ITEMS = 100;

    private record Subject(EventType type, String service, String version) {}

    @Override
    public void onChange(Store store, AuthenticatedCaller by, List<DocumentEdit> edits) {
        Map<Subject, List<JsonNode>> bySubject = new LinkedHashMap<>();
        for (DocumentEdit edit : edits) {
            Subject subject = subjectOf(edit);
            if (subject != null) {
                bySubject.computeIfAbsent(subject, first -> new ArrayList<>()).add(edit.after());
            }
        }
        List<Webhook> all = bySubject.isEmpty() ? List.of() : webhooks.all();
        bySubject.forEach((subject, documents) -> {
            List<Webhook> subscribers = all.stream()
                    .filter(webhook -> webhook.isSubscribedTo(subject.type(), subject.service()))
                    .toList();
            if (!subscribers.isEmpty()) {
                ObjectNode body = body(subject, documents, store, by);
                State state = subject.type() == BREAKING_VERSION ? State.UNDECIDED : State.PENDING;
                subscribers.forEach(webhook -> outbox.add(webhook, body, state));
            }
        });
    }

    /** Returns the properties that every notification has. */
    ObjectNode baseNotification(String id, String event, AuthenticatedCaller by) {
        ObjectNode json = Json.object().put("id", id).put("event", event);
        json.put("at", outbox.database().now().toString());
        return json.put("by", by.owner()).put("registry", publicUrl.orElse(null));
    }

    private static @Nullable Subject subjectOf(DocumentEdit edit) {
        JsonNode document = edit.after();
        String provider = document.path("provider").asText();
        String providerVersion = document.path("providerVersion").asText();
        String version = document.path("version").asText();
        boolean hasFailed = !document.path("passed").asBoolean();
        boolean hasSpec = edit.is(DocumentKind.VERSIONS) && document.hasNonNull("spec");
        return switch (edit.auditAction()) {
            case "draft" -> new Subject(EventType.DRAFT, provider, "");
            case "approve" -> new Subject(EventType.APPROVAL, provider, "");
            case "verify" -> hasFailed ? new Subject(FAILED_VERIFICATION, provider, providerVersion) : null;
            case "publish" ->
                hasSpec ? new Subject(BREAKING_VERSION, document.path("service").asText(), version) : null;
            default -> null;
        };
    }

    private ObjectNode body(Subject subject, List<JsonNode> documents, Store store, AuthenticatedCaller by) {
        ObjectNode body = baseNotification(UUID.randomUUID().toString(), EnumNames.of(subject.type()), by);
        body.put("service", subject.service());
        if (!subject.version().isEmpty()) {
            body.put("version", subject.version());
        }
        if (subject.type() == BREAKING_VERSION) {
            BreakingVersionDetector.baselines(store, subject.service(), subject.version())
                    .forEach(body.putArray("against")::add);
            return body;
        }
        ArrayNode fixtures = body.put("count", documents.size()).putArray("fixtures");
        documents.stream()
                .limit(MAX_LISTED_ITEMS)
                .map(document -> subject.type() == FAILED_VERIFICATION ? fixtureOf(document, store) : document)
                .forEach(fixture -> fixtures.addObject()
                        .put("id", fixture.path("id").asText())
                        .put("consumer", fixture.path("consumer").textValue())
                        .put("operation", fixture.path("operation").textValue()));
        return body;
    }

    /** If the fixture now exists only as a copy in a published version, only its id is returned. */
    private static JsonNode fixtureOf(JsonNode result, Store store) {
        String id = result.path("fixture").asText();
        String provider = result.path("provider").asText();
        return store.findFirst(new DocumentSelector(provider, DocumentKind.FIXTURES, null, id))
                .map(StoredDocument::value)
                .orElseGet(() -> Json.object().put("id", id));
    }
}

package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.changes.DocumentEdit;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.webhooks.WebhookDelivery.State;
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
record WebhookNotifier(WebhookRepository webhooks, WebhookOutbox outbox, Optional<String> publicUrl)
        implements StoreChangeProcessor.ChangeListener {
    /** The maximum number of fixtures or changes in one notification. */
    static final int MAX_LISTED_ITEMS = 100;

    private record Subject(WebhookEventType eventType, String service, String version) {}

    @Override
    public void onChange(Store store, AuthenticatedCaller by, List<DocumentEdit> edits) {
        Map<Subject, List<JsonNode>> documentsBySubject = new LinkedHashMap<>();
        edits.forEach(edit -> subjectOf(edit)
                .ifPresent(subject -> documentsBySubject
                        .computeIfAbsent(subject, first -> new ArrayList<>())
                        .add(edit.after())));
        List<Webhook> all = documentsBySubject.isEmpty() ? List.of() : webhooks.all();
        documentsBySubject.forEach((subject, documents) -> {
            List<Webhook> subscribers = all.stream()
                    .filter(webhook -> webhook.isSubscribedTo(subject.eventType(), subject.service()))
                    .toList();
            if (!subscribers.isEmpty()) {
                ObjectNode body = body(subject, documents, store, by);
                State state =
                        subject.eventType() == WebhookEventType.BREAKING_VERSION ? State.UNDECIDED : State.PENDING;
                subscribers.forEach(webhook -> outbox.add(webhook, body, state));
            }
        });
    }

    /** Returns the properties that every notification has. */
    ObjectNode baseNotification(String id, String event, AuthenticatedCaller by) {
        return Json.object()
                .put("id", id)
                .put("event", event)
                .put("at", Instant.now().toString())
                .put("by", by.owner())
                .put("registry", publicUrl.orElse(null));
    }

    private static Optional<Subject> subjectOf(DocumentEdit edit) {
        JsonNode document = edit.after();
        String provider = document.path("provider").asText();
        return Optional.ofNullable(
                switch (edit.auditAction()) {
                    case "draft" -> new Subject(WebhookEventType.DRAFT, provider, "");
                    case "approve" -> new Subject(WebhookEventType.APPROVAL, provider, "");
                    case "verify" ->
                        document.path("passed").asBoolean()
                                ? null
                                : new Subject(
                                        WebhookEventType.FAILED_VERIFICATION,
                                        provider,
                                        document.path("providerVersion").asText());
                    case "publish" ->
                        edit.address().kind().equals(DocumentKind.VERSIONS) && document.hasNonNull("spec")
                                ? new Subject(
                                        WebhookEventType.BREAKING_VERSION,
                                        document.path("service").asText(),
                                        document.path("version").asText())
                                : null;
                    default -> null;
                });
    }

    private ObjectNode body(Subject subject, List<JsonNode> documents, Store store, AuthenticatedCaller by) {
        ObjectNode body = baseNotification(
                        UUID.randomUUID().toString(), subject.eventType().eventName(), by)
                .put("service", subject.service());
        if (!subject.version().isEmpty()) {
            body.put("version", subject.version());
        }
        if (subject.eventType() == WebhookEventType.BREAKING_VERSION) {
            new BreakingVersionDetector(store)
                    .baselines(subject.service(), subject.version())
                    .forEach(body.putArray("against")::add);
            return body;
        }
        ArrayNode fixtures = body.put("count", documents.size()).putArray("fixtures");
        documents.stream()
                .limit(MAX_LISTED_ITEMS)
                .map(document -> subject.eventType() == WebhookEventType.FAILED_VERIFICATION
                        ? fixtureOf(document, store)
                        : document)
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
                .page(
                        new DocumentSelector(result.path("provider").asText(), DocumentKind.FIXTURES, null, id),
                        DocumentPageRequest.byAddress("", 1))
                .items()
                .stream()
                .findFirst()
                .map(StoredDocument::value)
                .orElseGet(() -> Json.object().put("id", id));
    }
}

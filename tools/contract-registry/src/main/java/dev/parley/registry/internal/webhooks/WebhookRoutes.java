package dev.parley.registry.internal.webhooks;

import static dev.parley.registry.internal.access.AccessScope.ADMIN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.registry.internal.webhooks.Webhook.EventType;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The admin routes for webhooks. Every write is idempotent. */
record WebhookRoutes(
        WebhookRepository webhooks, WebhookOutbox outbox, WebhookNotifier notifier, WebhookHostAllowlist hosts) {
    private static final String WEBHOOK_PATH = "/api/webhooks/{name}";
    private static final int MIN_SECRET_LENGTH = 16;
    private static final int MAX_SECRET_LENGTH = 200;

    List<HttpRoute> routes(RequestAuthenticator auth) {
        return List.of(
                auth.json("GET", "/api/webhooks", ADMIN, this::list),
                auth.json("PUT", WEBHOOK_PATH, ADMIN, this::add),
                auth.route("DELETE", WEBHOOK_PATH, ADMIN, this::remove),
                auth.json("GET", WEBHOOK_PATH + "/deliveries", ADMIN, this::deliveries),
                auth.json("POST", WEBHOOK_PATH + "/pings", ADMIN, this::ping),
                auth.json("POST", WEBHOOK_PATH + "/retries", ADMIN, this::retry));
    }

    private JsonNode list(AuthorizedRequest request) {
        return PaginatedJsonBuilder.ofNamed(request, webhooks.all(), Webhook::name, Webhook::toJson);
    }

    private JsonNode add(AuthorizedRequest request) {
        JsonBodyReader body = JsonBodyReader.of(request.body(), "url", "secret", "events", "services");
        WebhookUrl target = WebhookUrl.of(body.line("url"));
        String secret = body.line("secret");
        if (secret.length() < MIN_SECRET_LENGTH || secret.length() > MAX_SECRET_LENGTH) {
            throw new ParleyException("A webhook's secret has " + MIN_SECRET_LENGTH + " to " + MAX_SECRET_LENGTH
                    + " characters. Make one with `openssl rand -hex 24`.");
        }
        Set<EventType> eventTypes =
                body.lines("events").stream().map(EventType::of).collect(Collectors.toSet());
        Set<String> services = body.lines("services");
        if (services.contains("")) {
            throw new ParleyException("A service's name is empty. Leave \"services\" out to include all services.");
        }
        hosts.require(target);
        Set<EventType> events = eventTypes.isEmpty() ? Set.of(EventType.values()) : eventTypes;
        Instant now = request.project().now();
        Webhook requested = new Webhook(name(request), target, secret, events, services, now);
        return webhooks.add(requested, request.caller()).toJson();
    }

    private void remove(AuthorizedRequest request) {
        webhooks.remove(name(request), request.caller());
        request.context().status(204);
    }

    private JsonNode deliveries(AuthorizedRequest request) {
        Webhook webhook = findWebhook(request);
        PaginatedJsonBuilder.RowSource<WebhookDelivery> rows =
                (serial, size) -> outbox.listBefore(webhook, serial, size);
        return PaginatedJsonBuilder.ofRows(request, rows, WebhookDelivery::serial, WebhookDelivery::toJson);
    }

    private JsonNode ping(AuthorizedRequest request) {
        JsonBodyReader body = JsonBodyReader.of(request.body(), "id");
        String id = body.line("id");
        if (!id.matches("[\\w-]{8,64}")) {
            throw body.invalid("id", "8 to 64 letters, digits and dashes, and new for each ping");
        }
        ObjectNode ping = notifier.baseNotification(id, "ping", request.caller());
        queue(request, "ping-webhook", webhook -> outbox.add(webhook, ping, WebhookDelivery.State.PENDING));
        request.context().status(202);
        return Json.object().put("id", id);
    }

    private JsonNode retry(AuthorizedRequest request) {
        return Json.object().put("queued", queue(request, "retry-webhook", outbox::retryFailed));
    }

    /** Returns how many deliveries were queued. */
    private int queue(AuthorizedRequest request, String action, Function<Webhook, Integer> work) {
        return outbox.database().write(transaction -> {
            Webhook webhook = findWebhook(request);
            int queued = work.apply(webhook);
            if (queued > 0) {
                webhooks.writeAuditLog(request.caller(), action, webhook);
            }
            return queued;
        });
    }

    private Webhook findWebhook(AuthorizedRequest request) {
        String name = name(request);
        return webhooks.find(name).orElseThrow(() -> {
            String hint = NameSuggestions.hint(
                    name, webhooks.all().stream().map(Webhook::name).toList());
            return HttpProblemException.notFound(
                    "There is no webhook \"" + name + "\"." + hint + " See `parley webhooks list`.");
        });
    }

    private static String name(AuthorizedRequest request) {
        return WebhookService.validateName(request.context().pathParam("name"));
    }
}

package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.admin.AdminBodyReader;
import dev.parley.registry.internal.admin.AdminPagination;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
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

    List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return List.of(
                new HttpRoute(
                        "GET",
                        "/api/webhooks",
                        authenticator,
                        AccessScope.ADMIN,
                        request -> AdminPagination.respondFromList(
                                request, webhooks.all(), Webhook::name, Webhook::toJson)),
                new HttpRoute("PUT", WEBHOOK_PATH, authenticator, AccessScope.ADMIN, this::add),
                new HttpRoute("DELETE", WEBHOOK_PATH, authenticator, AccessScope.ADMIN, this::remove),
                new HttpRoute("GET", WEBHOOK_PATH + "/deliveries", authenticator, AccessScope.ADMIN, this::deliveries),
                new HttpRoute("POST", WEBHOOK_PATH + "/pings", authenticator, AccessScope.ADMIN, this::ping),
                new HttpRoute("POST", WEBHOOK_PATH + "/retries", authenticator, AccessScope.ADMIN, this::retry));
    }

    private void add(AuthorizedRequest request) {
        AdminBodyReader body = AdminBodyReader.of(request, "url", "secret", "events", "services");
        WebhookUrl target = WebhookUrl.of(body.text("url"));
        String secret = body.text("secret");
        if (secret.length() < MIN_SECRET_LENGTH || secret.length() > MAX_SECRET_LENGTH) {
            throw new ParleyException("A webhook's secret has " + MIN_SECRET_LENGTH + " to " + MAX_SECRET_LENGTH
                    + " characters. Make one with `openssl rand -hex 24`.");
        }
        Set<WebhookEventType> eventTypes =
                body.texts("events").stream().map(WebhookEventType::of).collect(Collectors.toSet());
        Set<String> services = body.texts("services");
        if (services.contains("")) {
            throw new ParleyException("A service's name is empty. Leave \"services\" out to include all services.");
        }
        hosts.require(target);
        Webhook requested = new Webhook(
                name(request),
                target,
                secret,
                eventTypes.isEmpty() ? Set.of(WebhookEventType.values()) : eventTypes,
                services,
                Instant.now());
        request.respond(webhooks.add(requested, request.caller()).toJson());
    }

    private void remove(AuthorizedRequest request) {
        webhooks.remove(name(request), request.caller());
        request.context().status(204);
    }

    private void deliveries(AuthorizedRequest request) {
        Webhook webhook = findWebhook(request);
        AdminPagination.respondNewestFirst(
                request,
                (serial, size) -> outbox.listBefore(webhook, serial, size),
                WebhookDelivery::serial,
                WebhookDelivery::toJson);
    }

    private void ping(AuthorizedRequest request) {
        String id = AdminBodyReader.of(request, "id").text("id");
        if (!id.matches("[\\w-]{8,64}")) {
            throw HttpProblemException.malformed(
                    "\"id\" must be 8 to 64 letters, digits and dashes, and new for each ping.");
        }
        queue(
                request,
                "ping-webhook",
                webhook -> outbox.add(
                                webhook,
                                notifier.baseNotification(id, "ping", request.caller()),
                                WebhookDelivery.State.PENDING)
                        ? 1
                        : 0);
        request.respond(202, Json.object().put("id", id));
    }

    private void retry(AuthorizedRequest request) {
        request.respond(Json.object().put("queued", queue(request, "retry-webhook", outbox::retryFailed)));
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
        return webhooks.find(name)
                .orElseThrow(() -> HttpProblemException.notFound("There is no webhook \"" + name + "\"."
                        + NameSuggestions.hint(
                                name, webhooks.all().stream().map(Webhook::name).toList())
                        + " See `parley webhooks list`."));
    }

    private static String name(AuthorizedRequest request) {
        return WebhookService.validateName(request.context().pathParam("name"));
    }
}

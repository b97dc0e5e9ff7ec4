package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import dev.parley.registry.internal.operations.Members;
import dev.parley.registry.internal.operations.Pages;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The admin routes for webhooks. Every write is idempotent. */
record WebhookRoutes(Subscriptions webhooks, Outbox outbox, Notices notices, AllowedHosts hosts) {
    private static final String ONE = "/api/webhooks/{name}";
    private static final int SHORTEST_SECRET = 16;
    private static final int LONGEST_SECRET = 200;

    List<Route> routes(Door door) {
        return List.of(
                new Route(
                        "GET",
                        "/api/webhooks",
                        door,
                        Scope.ADMIN,
                        visit -> Pages.ofAll(visit, webhooks.all(), Webhook::name, Webhook::json)),
                new Route("PUT", ONE, door, Scope.ADMIN, this::add),
                new Route("DELETE", ONE, door, Scope.ADMIN, this::remove),
                new Route("GET", ONE + "/deliveries", door, Scope.ADMIN, this::deliveries),
                new Route("POST", ONE + "/pings", door, Scope.ADMIN, this::ping),
                new Route("POST", ONE + "/retries", door, Scope.ADMIN, this::retry));
    }

    private void add(Visit visit) {
        Members body = Members.of(visit, "url", "secret", "events", "services");
        Target target = Target.of(body.text("url"));
        String secret = body.text("secret");
        if (secret.length() < SHORTEST_SECRET || secret.length() > LONGEST_SECRET) {
            throw new ParleyException("A webhook's secret has " + SHORTEST_SECRET + " to " + LONGEST_SECRET
                    + " characters. Make one with `openssl rand -hex 24`.");
        }
        Set<Topic> topics = body.texts("events").stream().map(Topic::of).collect(Collectors.toSet());
        Set<String> services = body.texts("services");
        if (services.contains("")) {
            throw new ParleyException("A service's name is empty. Leave \"services\" out to include all services.");
        }
        hosts.require(target);
        Webhook wanted = new Webhook(
                name(visit),
                target,
                secret,
                topics.isEmpty() ? Set.of(Topic.values()) : topics,
                services,
                Instant.now());
        visit.reply(webhooks.add(wanted, visit.caller()).json());
    }

    private void remove(Visit visit) {
        webhooks.remove(name(visit), visit.caller());
        visit.context().status(204);
    }

    private void deliveries(Visit visit) {
        Webhook webhook = named(visit);
        Pages.newestFirst(
                visit, (serial, size) -> outbox.before(webhook, serial, size), Delivery::serial, Delivery::json);
    }

    private void ping(Visit visit) {
        String id = Members.of(visit, "id").text("id");
        if (!id.matches("[\\w-]{8,64}")) {
            throw Problem.malformed("\"id\" must be 8 to 64 letters, digits and dashes, and new for each ping.");
        }
        queue(
                visit,
                "ping-webhook",
                webhook ->
                        outbox.add(webhook, notices.blank(id, "ping", visit.caller()), Delivery.State.PENDING) ? 1 : 0);
        visit.reply(202, Json.object().put("id", id));
    }

    private void retry(Visit visit) {
        visit.reply(Json.object().put("queued", queue(visit, "retry-webhook", outbox::retry)));
    }

    /** Returns how many deliveries were queued. */
    private int queue(Visit visit, String action, Function<Webhook, Integer> work) {
        return outbox.database().write(transaction -> {
            Webhook webhook = named(visit);
            int queued = work.apply(webhook);
            if (queued > 0) {
                webhooks.log(visit.caller(), action, webhook);
            }
            return queued;
        });
    }

    private Webhook named(Visit visit) {
        String name = name(visit);
        return webhooks.find(name)
                .orElseThrow(() -> Problem.notFound("There is no webhook \"" + name + "\"."
                        + Nearest.hint(
                                name, webhooks.all().stream().map(Webhook::name).toList())
                        + " See `parley webhooks list`."));
    }

    private static String name(Visit visit) {
        return Webhooks.checkedName(visit.context().pathParam("name"));
    }
}

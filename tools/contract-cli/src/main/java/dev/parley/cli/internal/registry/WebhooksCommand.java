package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.CommandGroup;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.webhooks.WebhookService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley webhooks}. */
@Command(
        name = "webhooks",
        description = {
            "Have a registry notify other systems of drafts, approvals and failures.",
            "It needs an admin key in PARLEY_TOKEN."
        },
        footer = {
            "  parley webhooks add castle-ci --url https://ci.example.org/hooks/parley --event approval",
            "  parley webhooks deliveries castle-ci"
        })
public final class WebhooksCommand extends CommandGroup {
    private static final String WEBHOOKS_PATH = "/api/webhooks";

    WebhooksCommand() {
        super(Add.class, ListAll.class, Remove.class, Ping.class, ListDeliveries.class, Retry.class);
    }

    /** A subcommand that acts on one webhook. */
    abstract static class NamedWebhookCommand extends AbstractAdminCommand {
        @Parameters(paramLabel = "NAME", description = "The webhook's name.")
        String name = "";

        final String path() {
            return WEBHOOKS_PATH + "/" + WebhookService.validateName(name);
        }
    }

    @Command(
            name = "add",
            description = {
                "Add a webhook.",
                "It signs with PARLEY_WEBHOOK_SECRET; without that, a secret is made and printed once."
            },
            footer =
                    "  parley webhooks add castle-ci --url https://ci.example.org/hooks/parley --service castle-service")
    static final class Add extends NamedWebhookCommand {
        @Option(
                names = "--url",
                required = true,
                paramLabel = "URL",
                description = "Where to send. `parley serve --webhook-host` must allow its host.")
        private String url = "";

        @Option(
                names = "--event",
                split = ",",
                paramLabel = "EVENT",
                description = "draft, approval, failed-verification or breaking-version. Default: all.")
        private List<String> events = new ArrayList<>();

        @Option(
                names = "--service",
                paramLabel = "NAME",
                description = "Only for this provider; repeat for more. Default: for all.")
        private List<String> services = new ArrayList<>();

        @Override
        public Integer call() {
            Optional<String> given = project().get(Setting.WEBHOOK_SECRET);
            String secret = given.orElseGet(() -> SecretTokens.random(24));
            ObjectNode body =
                    Json.object().put("url", requireNonBlank("--url", url)).put("secret", secret);
            body.set("events", requireNonBlank("--event", events));
            body.set("services", requireNonBlank("--service", services));
            ObjectNode webhook = (ObjectNode) client().call("PUT", path(), body);
            String message = "Webhook " + name + " notifies "
                    + webhook.path("target").asText() + " of " + join(webhook.path("events"), "") + ".";
            if (given.isPresent()) {
                return print(webhook, message);
            }
            console.printToStderr(message + " Give its secret to the receiver, since it is not shown again.");
            return print(webhook.put("secret", secret), secret);
        }
    }

    @Command(
            name = "list",
            description = "List the webhooks, without their secrets and paths.",
            footer = "  parley webhooks list")
    static final class ListAll extends AbstractAdminCommand {
        @Override
        public Integer call() {
            ArrayNode webhooks = fetchItems(WEBHOOKS_PATH, Integer.MAX_VALUE);
            TextTable table = new TextTable("NAME", "TO", "EVENTS", "SERVICES");
            webhooks.forEach(webhook -> table.addRow(
                    webhook.path("name").asText(),
                    webhook.path("target").asText(),
                    join(webhook.path("events"), ""),
                    join(webhook.path("services"), "all")));
            return print(webhooks, table, "There is no webhook. See `parley webhooks add --help`.");
        }
    }

    @Command(
            name = "remove",
            description = "Remove a webhook and its deliveries, the pending ones too.",
            footer = "  parley webhooks remove castle-ci")
    static final class Remove extends NamedWebhookCommand {
        @Override
        public Integer call() {
            // DELETE also succeeds for an unknown name, so only this request detects a typo.
            fetchItems(path() + "/deliveries", 1);
            client().call("DELETE", path(), null);
            return print(Json.object().put("removed", name), "Webhook " + name + " is removed.");
        }
    }

    @Command(
            name = "ping",
            description = "Send a signed test notification to the receiver.",
            footer = "  parley webhooks ping castle-ci")
    static final class Ping extends NamedWebhookCommand {
        @Override
        public Integer call() {
            JsonNode ping = Json.object().put("id", UUID.randomUUID().toString());
            JsonNode queued = client().call("POST", path() + "/pings", ping);
            return print(queued, "A ping is queued. See the result with `parley webhooks deliveries " + name + "`.");
        }
    }

    @Command(
            name = "deliveries",
            description = "List the sent and pending deliveries, newest first.",
            footer = "  parley webhooks deliveries castle-ci --limit 10")
    static final class ListDeliveries extends NamedWebhookCommand {
        @Option(names = "--limit", paramLabel = "N", description = "The most to show. Default: 50.")
        private int limit = 50;

        @Override
        public Integer call() {
            ArrayNode deliveries = fetchItems(path() + "/deliveries", limit);
            TextTable table = new TextTable("TIME", "EVENT", "SERVICE", "STATE", "ATTEMPTS", "NEXT", "OUTCOME");
            deliveries.forEach(delivery -> table.addRow(
                    formatTime(delivery.path("createdAt")),
                    delivery.path("event").asText(),
                    delivery.path("service").asText(),
                    delivery.path("state").asText(),
                    delivery.path("attempts").asText(),
                    formatTime(delivery.path("nextAttemptAt")),
                    delivery.path("outcome").asText()));
            String ifNone =
                    "Nothing has been queued for " + name + ". Try it with `parley webhooks ping " + name + "`.";
            return print(deliveries, table, ifNone);
        }
    }

    @Command(
            name = "retry",
            description = "Queue the failed deliveries again.",
            footer = "  parley webhooks retry castle-ci")
    static final class Retry extends NamedWebhookCommand {
        @Override
        public Integer call() {
            JsonNode response = client().call("POST", path() + "/retries", Json.object());
            return print(
                    response, "Queued " + Text.count(response.path("queued").asInt(), "notice") + " again.");
        }
    }
}

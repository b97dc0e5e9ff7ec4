package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.access.SecretTokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley webhooks add}. */
@Command(
        name = "add",
        sortOptions = false,
        description = {
            "Add a webhook.",
            "It signs with PARLEY_WEBHOOK_SECRET; without that, a secret is made and printed once."
        },
        footer = {
            "%nExample:",
            "  parley webhooks add castle-ci --url https://ci.example.org/hooks/parley --service castle-service"
        })
final class AddWebhookCommand extends WebhooksCommand.NamedWebhookSubcommand {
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
        Optional<String> given = options.project(console()).get(Setting.WEBHOOK_SECRET);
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
        console().printToStderr(message + " Give its secret to the receiver, since it is not shown again.");
        return print(webhook.put("secret", secret), secret);
    }
}

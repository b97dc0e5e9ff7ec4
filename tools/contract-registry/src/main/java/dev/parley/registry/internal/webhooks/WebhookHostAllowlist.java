package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The hosts that webhooks may call, compared as text. They are set at start-up, and no access key can add one. */
final class WebhookHostAllowlist {
    private final Set<String> hosts = new HashSet<>();

    WebhookHostAllowlist(List<String> given) {
        for (String entry : given) {
            String host = entry.strip().toLowerCase(Locale.ROOT);
            if (!host.matches("([a-z0-9.-]+|\\[[0-9a-f:]+])(:[1-9]\\d{0,4})?")) {
                // The message omits the entry, because it may be a full URL that contains a secret.
                throw new ParleyException(
                        "Each value of the option \"webhookHost\" must be like ci.example.org or ci.example.org:8443, with no scheme, path or wildcard.");
            }
            hosts.add(host);
        }
    }

    void require(WebhookUrl target) {
        if (!hosts.contains(target.authority()) && !hosts.contains(target.host() + ":" + target.port())) {
            throw new ParleyException("Webhooks may not go to " + target.authority()
                    + ". To allow it, start each server with `parley serve --webhook-host " + target.authority()
                    + "`.");
        }
    }
}

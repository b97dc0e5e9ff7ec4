package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.time.Instant;
import java.util.Set;

/**
 * A subscription: which URL is notified of which events.
 *
 * @param services the services whose events are sent; empty for all services
 */
record Webhook(
        String name,
        WebhookUrl target,
        String secret,
        Set<WebhookEventType> eventTypes,
        Set<String> services,
        Instant createdAt) {
    boolean isSubscribedTo(WebhookEventType eventType, String service) {
        return eventTypes.contains(eventType) && (services.isEmpty() || services.contains(service));
    }

    boolean hasSameSettings(Webhook other) {
        return equals(new Webhook(other.name, other.target, other.secret, other.eventTypes, other.services, createdAt));
    }

    /** Omits the secret and the URL's path. */
    ObjectNode toJson() {
        ObjectNode json = Json.object().put("name", name).put("target", target.toString());
        eventTypes.stream().sorted().map(EnumNames::of).forEach(json.putArray("events")::add);
        services.stream().sorted().forEach(json.putArray("services")::add);
        return json.put("createdAt", createdAt.toString());
    }

    @Override
    public String toString() {
        return name + " to " + target;
    }
}

package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.time.Instant;
import java.util.Set;

/** A subscription: which URL is notified of which events. Without services, it is notified for all. */
record Webhook(
        String name,
        WebhookUrl target,
        String secret,
        Set<EventType> eventTypes,
        Set<String> services,
        Instant createdAt) {
    /** A type of event that a webhook can subscribe to. */
    enum EventType {
        DRAFT,
        APPROVAL,
        FAILED_VERIFICATION,
        BREAKING_VERSION;

        static EventType of(String name) {
            return EnumNames.parse(EventType.class, name)
                    .orElseThrow(() -> new ParleyException("There is no event \"" + Text.shorten(name, 40)
                            + "\". Choose from draft, approval, failed-verification and breaking-version."));
        }
    }

    boolean isSubscribedTo(EventType eventType, String service) {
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

package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.time.Instant;
import java.util.Set;

/**
 * A subscription: which URL is notified of which events.
 *
 * @param services the services whose events are sent; empty for all services
 */
record Webhook(String name, Target target, String secret, Set<Topic> topics, Set<String> services, Instant createdAt) {
    boolean wants(Topic topic, String service) {
        return topics.contains(topic) && (services.isEmpty() || services.contains(service));
    }

    boolean isLike(Webhook other) {
        return equals(new Webhook(other.name, other.target, other.secret, other.topics, other.services, createdAt));
    }

    /** Omits the secret and the URL's path. */
    ObjectNode json() {
        ObjectNode json = Json.object().put("name", name).put("target", target.toString());
        topics.stream().sorted().map(Topic::word).forEach(json.putArray("events")::add);
        services.stream().sorted().forEach(json.putArray("services")::add);
        return json.put("createdAt", createdAt.toString());
    }

    @Override
    public String toString() {
        return name + " to " + target;
    }
}

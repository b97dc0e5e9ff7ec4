package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.time.Instant;
import java.util.Set;

/**
 * Who is told of what.
 *
 * @param services the only ones that it hears of; if empty, all
 */
record Webhook(String name, Target target, String secret, Set<Topic> topics, Set<String> services, Instant createdAt) {
    boolean wants(Topic topic, String service) {
        return topics.contains(topic) && (services.isEmpty() || services.contains(service));
    }

    boolean isLike(Webhook other) {
        return equals(new Webhook(other.name, other.target, other.secret, other.topics, other.services, createdAt));
    }

    /** All but its secrets. */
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

package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes the security schemes of one spec, and the security requirements of each operation. */
public final class Security {
    private final Traffic traffic;
    private final List<SecurityScheme> existing;
    private final Set<String> taken = new HashSet<>();
    private final Map<SecurityScheme, String> added = new HashMap<>();

    /** Reuses the spec's existing schemes where they match. */
    public Security(Traffic traffic, Collection<SecurityScheme> existing) {
        this.traffic = traffic;
        this.existing = List.copyOf(existing);
        existing.forEach(scheme -> taken.add(scheme.name()));
    }

    /**
     * Returns the security requirements that the operation's calls met. The array is empty if no call authenticated,
     * and starts with an empty requirement if only some did.
     */
    ArrayNode of(Observed operation) {

        Map<String, ObjectNode> ways = new TreeMap<>();
        for (Sample call : operation.accepted()) {
            ObjectNode way = Json.object();
            traffic.credentials().of(call).forEach(scheme -> way.putArray(nameOf(scheme)));
            ways.put(way.isEmpty() ? "" : Json.compact(way), way);
        }
        return ways.keySet().equals(Set.of("")) ? Json.array() : Json.array().addAll(ways.values());
    }

    /** Returns the schemes that the spec did not have yet, by name. */
    public Map<String, JsonNode> schemes() {
        Map<String, JsonNode> schemes = new TreeMap<>();
        added.forEach((scheme, name) -> schemes.put(
                name,
                scheme.prefix().isEmpty()
                        ? Json.object()
                                .put("type", "apiKey")
                                .put("in", scheme.place().name().toLowerCase(Locale.ROOT))
                                .put("name", scheme.key())
                        : Json.object()
                                .put("type", "http")
                                .put("scheme", scheme.prefix().toLowerCase(Locale.ROOT))));
        return schemes;
    }

    private String nameOf(SecurityScheme scheme) {
        if (scheme.place() == Place.COOKIE) {
            traffic.assumptions()
                    .add("A cookie is assumed to be the session in calls that had no other credential", scheme.key());
        }
        return existing.stream()
                .filter(known -> known.place() == scheme.place()
                        && known.key().equalsIgnoreCase(scheme.key())
                        && known.prefix().equalsIgnoreCase(scheme.prefix()))
                .map(SecurityScheme::name)
                .findFirst()
                .orElseGet(() -> added.computeIfAbsent(scheme, same -> Nouns.unique(taken, scheme.name())));
    }
}

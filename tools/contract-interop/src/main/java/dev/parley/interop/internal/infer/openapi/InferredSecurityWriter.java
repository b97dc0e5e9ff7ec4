package dev.parley.interop.internal.infer.openapi;

import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.reserveUniqueName;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.EnumNames;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Writes the security schemes of one spec, and the security requirements of each operation. */
final class InferredSecurityWriter {
    private final RecordedApiTraffic traffic;
    private final Collection<SecurityScheme> existing;
    private final Set<String> takenNames = new HashSet<>();
    private final Map<SecurityScheme, String> added = new HashMap<>();

    /** Reuses the spec's existing schemes where they match. */
    InferredSecurityWriter(RecordedApiTraffic traffic, Optional<OpenApiSpec> spec) {
        this.traffic = traffic;
        this.existing = spec.map(known -> known.securitySchemes().values()).orElse(List.of());
        existing.forEach(scheme -> takenNames.add(scheme.name()));
    }

    /**
     * Returns the security requirements that the operation's calls met. The array is empty if no call authenticated,
     * and starts with an empty requirement if only some did.
     */
    ArrayNode requirementsOf(ObservedOperation operation) {

        Map<String, ObjectNode> requirements = new TreeMap<>();
        for (TrafficSample call : operation.acceptedSamples()) {
            ObjectNode requirement = Json.object();
            traffic.credentials().schemesOf(call).forEach(scheme -> requirement.putArray(nameOf(scheme)));
            requirements.put(requirement.isEmpty() ? "" : Json.compact(requirement), requirement);
        }
        boolean isOpen = requirements.keySet().equals(Set.of(""));
        return isOpen ? Json.array() : Json.array().addAll(requirements.values());
    }

    /** Returns the schemes that the spec did not have yet, by name. */
    Map<String, JsonNode> addedSchemes() {
        Map<String, JsonNode> schemes = new TreeMap<>();
        added.forEach((scheme, name) -> schemes.put(name, toJson(scheme)));
        return schemes;
    }

    private static ObjectNode toJson(SecurityScheme scheme) {
        String prefix = scheme.prefix().toLowerCase(Locale.ROOT);
        String in = EnumNames.of(scheme.location());
        return prefix.isEmpty()
                ? Json.object().put("type", "apiKey").put("in", in).put("name", scheme.key())
                : Json.object().put("type", "http").put("scheme", prefix);
    }

    private String nameOf(SecurityScheme scheme) {
        if (scheme.location() == ParameterLocation.COOKIE) {
            traffic.assume("A cookie is assumed to be the session in calls that had no other credential", scheme.key());
        }
        return existing.stream()
                .filter(known -> known.location() == scheme.location()
                        && known.key().equalsIgnoreCase(scheme.key())
                        && known.prefix().equalsIgnoreCase(scheme.prefix()))
                .map(SecurityScheme::name)
                .findFirst()
                .orElseGet(() -> added.computeIfAbsent(scheme, same -> reserveUniqueName(takenNames, scheme.name())));
    }
}

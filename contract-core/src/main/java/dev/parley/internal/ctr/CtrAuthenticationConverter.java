package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Converts a CTR file's {@code authentication}, which applies to every endpoint, to an OpenAPI security scheme. */
final class CtrAuthenticationConverter {
    static final String SCHEME_NAME = "authentication";

    private CtrAuthenticationConverter() {}

    static Optional<ObjectNode> toSecurityScheme(CtrSection section) {
        section.allowOnly(List.of("type", "scheme", "token_location", "header_name"));
        String type = section.requiredText("type", true).toLowerCase(Locale.ROOT);
        if (!type.matches("bearer|basic|")) {
            section.addInvalidValue("type", "The authentication's type cannot be %s. Use bearer or basic.", true);
        }
        String location =
                section.has("token_location") ? section.text("token_location").toLowerCase(Locale.ROOT) : "header";
        if (!location.matches("header|query|cookie")) {
            String message = "\"token_location\" cannot be %s. Use header, query or cookie.";
            section.addInvalidValue("token_location", message, true);
            return Optional.empty();
        }
        boolean hasDefaultName = location.equals("header") && !section.has("header_name");
        String name = hasDefaultName ? "Authorization" : section.requiredText("header_name", true);
        if (!name.matches("[\\w!#$%&'*+.^`|~-]*")) {
            String message = "%s is not a name for a " + location + ". Write it as in Authorization.";
            section.addInvalidValue("header_name", message, true);
        }
        return type.matches("bearer|basic")
                ? Optional.of(toSecurityScheme(type, section.text("scheme"), location, name))
                : Optional.empty();
    }

    /** OpenAPI allows bearer and basic only in the Authorization header. Anywhere else they become an API key. */
    private static ObjectNode toSecurityScheme(String type, String format, String location, String name) {
        if (!location.equals("header") || !name.equalsIgnoreCase("Authorization")) {
            String bearer = "A bearer token" + (format.isEmpty() ? "" : " (" + format + ")");
            ObjectNode apiKey = Json.object().put("type", "apiKey").put("in", location);
            return apiKey.put("name", name).put("description", type.equals("basic") ? "Basic credentials" : bearer);
        }
        ObjectNode scheme = Json.object().put("type", "http").put("scheme", type);
        return type.equals("bearer") && !format.isEmpty() ? scheme.put("bearerFormat", format) : scheme;
    }
}

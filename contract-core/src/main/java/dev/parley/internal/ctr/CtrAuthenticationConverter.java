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
            section.addFatalProblem(
                    "invalid-value",
                    "type",
                    "The authentication's type cannot be " + section.displayValue("type") + ". Use bearer or basic.");
        }
        String location =
                section.has("token_location") ? section.text("token_location").toLowerCase(Locale.ROOT) : "header";
        if (!location.matches("header|query|cookie")) {
            section.addFatalProblem(
                    "invalid-value",
                    "token_location",
                    "\"token_location\" cannot be " + section.displayValue("token_location")
                            + ". Use header, query or cookie.");
            return Optional.empty();
        }
        String name = location.equals("header") && !section.has("header_name")
                ? "Authorization"
                : section.requiredText("header_name", true);
        if (!name.matches("[\\w!#$%&'*+.^`|~-]*")) {
            section.addFatalProblem(
                    "invalid-value",
                    "header_name",
                    section.displayValue("header_name") + " is not a name for a " + location
                            + ". Write it as in Authorization.");
        }
        return type.matches("bearer|basic")
                ? Optional.of(toSecurityScheme(type, section.text("scheme"), location, name))
                : Optional.empty();
    }

    /** OpenAPI allows bearer and basic only in the Authorization header. Anywhere else they become an API key. */
    private static ObjectNode toSecurityScheme(String type, String format, String location, String name) {
        if (!location.equals("header") || !name.equalsIgnoreCase("Authorization")) {
            return Json.object()
                    .put("type", "apiKey")
                    .put("in", location)
                    .put("name", name)
                    .put(
                            "description",
                            type.equals("basic")
                                    ? "Basic credentials"
                                    : "A bearer token" + (format.isEmpty() ? "" : " (" + format + ")"));
        }
        ObjectNode scheme = Json.object().put("type", "http").put("scheme", type);
        return type.equals("bearer") && !format.isEmpty() ? scheme.put("bearerFormat", format) : scheme;
    }
}

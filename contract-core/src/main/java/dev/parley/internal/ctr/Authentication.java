package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Converts a CTR file's {@code authentication}, which applies to every endpoint, to an OpenAPI security scheme. */
final class Authentication {
    static final String NAME = "authentication";

    private Authentication() {}

    static Optional<ObjectNode> scheme(Section given) {
        given.allowOnly(List.of("type", "scheme", "token_location", "header_name"));
        String type = given.required("type", true).toLowerCase(Locale.ROOT);
        if (!type.matches("bearer|basic|")) {
            given.refuse(
                    "invalid-value",
                    "type",
                    "The authentication's type cannot be " + given.shown("type") + ". Use bearer or basic.");
        }
        String place =
                given.has("token_location") ? given.text("token_location").toLowerCase(Locale.ROOT) : "header";
        if (!place.matches("header|query|cookie")) {
            given.refuse(
                    "invalid-value",
                    "token_location",
                    "\"token_location\" cannot be " + given.shown("token_location") + ". Use header, query or cookie.");
            return Optional.empty();
        }
        String name = place.equals("header") && !given.has("header_name")
                ? "Authorization"
                : given.required("header_name", true);
        if (!name.matches("[\\w!#$%&'*+.^`|~-]*")) {
            given.refuse(
                    "invalid-value",
                    "header_name",
                    given.shown("header_name") + " is not a name for a " + place + ". Write it as in Authorization.");
        }
        return type.matches("bearer|basic")
                ? Optional.of(scheme(type, given.text("scheme"), place, name))
                : Optional.empty();
    }

    /**
     * OpenAPI allows bearer and basic only in the Authorization header. A credential anywhere else becomes an API key.
     */
    private static ObjectNode scheme(String type, String format, String place, String name) {
        if (!place.equals("header") || !name.equalsIgnoreCase("Authorization")) {
            return Json.object()
                    .put("type", "apiKey")
                    .put("in", place)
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

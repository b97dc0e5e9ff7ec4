package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A Postman request's authentication. Only the credential's location is used; its value is just noted as a secret. */
record PostmanAuth(JsonNode auth, PostmanVariables variables) {
    private static final Map<String, String> AUTH_SCHEMES = Text.pairs(
            "basic=Basic, bearer=Bearer, oauth2=Bearer, jwt=Bearer, digest=Digest, oauth1=OAuth, ntlm=NTLM, hawk=Hawk");
    private static final Pattern SECRET_ATTRIBUTE =
            Pattern.compile("(?i)value|authKey|.*(token|password|secret|secretKey|accessKey|privateKey)");
    private static final String PLACEHOLDER = "{{credential}}";

    /** Returns the owner's settings, or the inherited ones if it has none or is set to inherit. */
    static JsonNode effectiveAuth(JsonNode owner, JsonNode inherited) {
        String type = typeOf(owner.path("auth"));
        return type.isEmpty() || type.equals("inherit") ? inherited : owner.path("auth");
    }

    Request addTo(Request request) {
        attributes().forEach((name, value) -> {
            if (SECRET_ATTRIBUTE.matcher(name).matches()) {
                variables.secrets().add(value);
            }
        });
        if (type().isEmpty() || type().equals("noauth")) {
            return request;
        }
        boolean isInQuery = attributes().getOrDefault("in", "").equals("query");
        ParameterLocation location = isInQuery ? ParameterLocation.QUERY : ParameterLocation.HEADER;
        String key = apiKeyName().orElse("Authorization");
        return new SecurityScheme("", location, key, AUTH_SCHEMES.getOrDefault(type(), "")).addTo(request, PLACEHOLDER);
    }

    /** Returns the name of the header or query parameter that contains the API key. */
    Optional<String> apiKeyName() {
        return Optional.of(PostmanKeyValueReader.oneLine(attributes().getOrDefault("key", "")))
                .map(name -> name.isEmpty() || name.contains("{{") ? "X-Api-Key" : name)
                .filter(name -> type().equals("apikey"));
    }

    private String type() {
        return typeOf(auth);
    }

    private static String typeOf(JsonNode auth) {
        return auth.path("type").asText("").strip().toLowerCase(Locale.ROOT);
    }

    /** The attributes are an object in format 2.0, and a key-value list in format 2.1. */
    private Map<String, String> attributes() {
        Map<String, String> all = new HashMap<>();
        JsonNode given = auth.path(type());
        if (given.isArray()) {
            given.forEach(line ->
                    all.put(line.path("key").asText(), line.path("value").asText("")));
        }
        Json.keys(given).forEach(key -> all.put(key, given.get(key).asText("")));
        all.replaceAll((name, value) -> variables.substitute(value));
        return all;
    }
}

package dev.parley.internal.spec;

import dev.parley.http.Request;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A security scheme: where in a request a credential is sent. Parley checks only that the credential is present.
 *
 * @param key the name of its header, query parameter or cookie; empty if it is not visible in a request, as with mutual
 *     TLS
 * @param prefix the scheme in an {@code Authorization} header, such as {@code Bearer}; otherwise empty
 */
public record SecurityScheme(String name, ParameterLocation location, String key, String prefix) {
    /** Returns the section of a spec that defines its schemes. */
    public static SpecNode definitions(SpecNode root) {
        SpecNode swagger = root.get("securityDefinitions");
        return swagger.exists() ? swagger : root.get("components").get("securitySchemes");
    }

    static Map<String, SecurityScheme> readAll(SpecNode root) {
        Map<String, SecurityScheme> schemes = new LinkedHashMap<>();
        for (SpecNode entry : definitions(root).members()) {
            try {
                schemes.put(entry.key(), read(entry.key(), entry.resolved()));
            } catch (InvalidSpecException alreadyReported) {
                // Operations that use this scheme log a warning that it is not checked.
            }
        }
        return Collections.unmodifiableMap(schemes);
    }

    private static SecurityScheme read(String name, SpecNode scheme) {
        return switch (scheme.text("type")) {
            case "apiKey" -> new SecurityScheme(name, ParameterLocation.of(scheme), scheme.text("name"), "");
            case "basic" -> authorization(name, "Basic");
            case "http" -> authorization(name, scheme.text("scheme").strip());
            case "oauth2", "openIdConnect" -> authorization(name, "Bearer");
            case "mutualTLS" -> new SecurityScheme(name, ParameterLocation.HEADER, "", "");
            default ->
                throw scheme.get("type")
                        .error("a security scheme's type must be apiKey, http, oauth2, openIdConnect or mutualTLS.");
        };
    }

    private static SecurityScheme authorization(String name, String authScheme) {
        String prefix = Text.capitalize(authScheme);
        return new SecurityScheme(name, ParameterLocation.HEADER, "Authorization", prefix);
    }

    /** Returns a copy that accepts any prefix, or none. */
    public SecurityScheme withAnyPrefix() {
        return new SecurityScheme(name, location, key, "");
    }

    public boolean isPresentIn(Request request) {
        List<String> values = switch (location) {
            case QUERY -> request.query(key);
            case COOKIE -> NameValuePairs.ofCookies(request.headers()).values(key);
            default -> request.headers().all(key);
        };
        for (String value : values) {
            String given = value.strip();
            boolean hasPrefix = given.regionMatches(true, 0, prefix, 0, prefix.length());
            if (prefix.isEmpty() ? !given.isEmpty() : hasPrefix && given.startsWith(" ", prefix.length())) {
                return true;
            }
        }
        return key.isEmpty();
    }

    /** Returns the request with this credential added. */
    public Request addTo(Request request, String credential) {
        if (key.isEmpty()) {
            return request;
        }
        return switch (location) {
            case QUERY ->
                request.withTarget(request.target() + (request.target().contains("?") ? "&" : "?")
                        + PercentEncoding.encode(key) + "=" + PercentEncoding.encode(credential));
            case COOKIE ->
                request.withHeader(
                        "Cookie",
                        request.headers().first("Cookie").map(old -> old + "; ").orElse("") + key + "=" + credential);
            default -> request.withHeader(key, prefix.isEmpty() ? credential : prefix + " " + credential);
        };
    }

    /** Such as "header Authorization: Bearer". */
    @Override
    public String toString() {
        return location.describe(key) + (prefix.isEmpty() ? "" : ": " + prefix);
    }
}

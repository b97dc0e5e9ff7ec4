package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Request;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Detects how each call authenticates. */
public final class CredentialDetector {
    private static final Pattern API_KEY_NAME = Pattern.compile(
            "(?i).*(api[-_]?(key|token|secret)|(access|auth|session|private|security|app|client)[-_]?(key|token)|subscription[-_]?key)|x-(token|auth|authorization)");
    private static final Pattern SESSION_COOKIE_NAME = Pattern.compile(
            "(?i)(?!_[^_]|.*[cx]srf|ajs_|amp_|mp_|ph_|intercom).*(sess(ion)?([-_]?id)?|(?<![a-z])sid|token|auth|jwt)");
    private static final List<String> AUTH_SCHEMES = List.of("Basic", "Bearer", "Digest", "Negotiate", "OAuth", "DPoP");

    /** The known credential names, each in the letter case in which it was first seen. */
    private final Map<String, String> knownNames = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    CredentialDetector(List<TrafficSample> samples, Optional<OpenApiSpec> spec) {
        spec.ifPresent(given ->
                given.securitySchemes().values().forEach(scheme -> knownNames.put(scheme.key(), scheme.key())));
        samples.stream()
                .flatMap(sample -> sample.hints().credentialNames().stream())
                .sorted()
                .forEach(name -> knownNames.putIfAbsent(name, name));
    }

    Set<String> names() {
        return knownNames.keySet();
    }

    /** Whether a header or query parameter with this name contains a credential. */
    public boolean isCredentialName(String name) {
        return knownNames.containsKey(name) || API_KEY_NAME.matcher(name).matches();
    }

    /**
     * Returns the security schemes that a call uses. A browser sends its cookies with every call, so a session cookie
     * counts only if there is no other credential.
     */
    public List<SecurityScheme> schemesOf(TrafficSample sample) {
        Request request = sample.request();
        List<SecurityScheme> found = new ArrayList<>(List.of(authorizationScheme(request)));
        request.headers().names().stream()
                .filter(name -> isCredentialName(name) && !name.equalsIgnoreCase("Authorization"))
                .forEach(name -> found.add(apiKeyScheme(ParameterLocation.HEADER, ApiHeaderNames.normalizeCase(name))));
        NameValuePairs.ofQuery(request.query()).names().stream()
                .filter(this::isCredentialName)
                .sorted()
                .forEach(name -> found.add(apiKeyScheme(ParameterLocation.QUERY, name)));
        found.removeIf(scheme -> scheme.key().isEmpty() || !scheme.isPresentIn(request));
        if (found.isEmpty()) {
            NameValuePairs.ofCookies(request.headers()).names().stream()
                    .filter(name -> !name.isEmpty()
                            && (isCredentialName(name)
                                    || SESSION_COOKIE_NAME.matcher(name).matches())
                            && !TextPatternClassifier.looksRandom(name))
                    .sorted()
                    .map(name -> apiKeyScheme(ParameterLocation.COOKIE, name))
                    .filter(scheme -> scheme.isPresentIn(request))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    /** An unknown first word in the header may be the secret itself, so it is never copied into the spec. */
    private static SecurityScheme authorizationScheme(Request request) {
        return AUTH_SCHEMES.stream()
                .map(authScheme -> new SecurityScheme(
                        authScheme.toLowerCase(Locale.ROOT) + "Auth",
                        ParameterLocation.HEADER,
                        "Authorization",
                        authScheme))
                .filter(scheme -> scheme.isPresentIn(request))
                .findFirst()
                .orElse(apiKeyScheme(ParameterLocation.HEADER, "Authorization"));
    }

    private static SecurityScheme apiKeyScheme(ParameterLocation location, String key) {
        String name = EnglishWordForms.toCamelCase(key.replaceFirst("(?i)^x-", ""))
                + (location == ParameterLocation.HEADER
                        ? ""
                        : location == ParameterLocation.QUERY ? "Query" : "Cookie");
        return new SecurityScheme(name.isEmpty() ? "apiKey" : name, location, key, "");
    }
}

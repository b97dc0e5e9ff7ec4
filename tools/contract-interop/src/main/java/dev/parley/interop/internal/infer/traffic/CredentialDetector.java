package dev.parley.interop.internal.infer.traffic;

import static dev.parley.internal.spec.ParameterLocation.HEADER;

import dev.parley.http.Request;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Detects how each call authenticates. */
public final class CredentialDetector {
    private static final Pattern API_KEY_NAME = Pattern.compile(
            "(?i).*(api[-_]?(key|token|secret)|(access|auth|session|private|security|app|client)[-_]?(key|token)|subscription[-_]?key)|x-(token|auth|authorization)");
    private static final Pattern SESSION_COOKIE_NAME = Pattern.compile(
            "(?i)(?!_[^_]|.*[cx]srf|ajs_|amp_|mp_|ph_|intercom).*(sess(ion)?([-_]?id)?|(?<![a-z])sid|token|auth|jwt)");
    private static final List<String> AUTH_SCHEMES = List.of("Basic", "Bearer", "Digest", "Negotiate", "OAuth", "DPoP");

    private final Set<String> knownNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    CredentialDetector(List<TrafficSample> samples, List<String> schemeKeys) {
        knownNames.addAll(schemeKeys);
        samples.forEach(sample -> knownNames.addAll(sample.hints().credentialNames()));
    }

    Set<String> names() {
        return knownNames;
    }

    /** Whether a header or query parameter with this name contains a credential. */
    public boolean isCredentialName(String name) {
        return knownNames.contains(name) || API_KEY_NAME.matcher(name).matches();
    }

    /** Returns a call's schemes. A browser always sends its cookies, so they count only without other credentials. */
    public List<SecurityScheme> schemesOf(TrafficSample sample) {
        Request request = sample.request();
        List<SecurityScheme> found = new ArrayList<>(List.of(authorizationScheme(request)));
        request.headers().names().stream()
                .filter(name -> isCredentialName(name) && !name.equalsIgnoreCase("Authorization"))
                .forEach(name -> found.add(apiKeyScheme(HEADER, ApiHeaderNames.normalizeCase(name))));
        NameValuePairs.ofQuery(request.query()).names().stream()
                .filter(this::isCredentialName)
                .sorted()
                .forEach(name -> found.add(apiKeyScheme(ParameterLocation.QUERY, name)));
        found.removeIf(scheme -> scheme.key().isEmpty() || !scheme.isPresentIn(request));
        if (found.isEmpty()) {
            NameValuePairs.ofCookies(request.headers()).names().stream()
                    .filter(name -> isCredentialName(name)
                            || SESSION_COOKIE_NAME.matcher(name).matches())
                    .filter(name -> !name.isEmpty() && !TextPatternClassifier.looksRandom(name))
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
                .map(type -> new SecurityScheme(type.toLowerCase(Locale.ROOT) + "Auth", HEADER, "Authorization", type))
                .filter(scheme -> scheme.isPresentIn(request))
                .findFirst()
                .orElse(apiKeyScheme(HEADER, "Authorization"));
    }

    private static SecurityScheme apiKeyScheme(ParameterLocation location, String key) {
        String suffix = location == HEADER ? "" : location == ParameterLocation.QUERY ? "Query" : "Cookie";
        String name = EnglishWordForms.toCamelCase(key.replaceFirst("(?i)^x-", "")) + suffix;
        return new SecurityScheme(name.isEmpty() ? "apiKey" : name, location, key, "");
    }
}

package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Request;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.wire.Pairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Detects how each call authenticates. */
public final class Credentials {
    private static final Pattern KEY = Pattern.compile(
            "(?i).*(api[-_]?(key|token|secret)|(access|auth|session|private|security|app|client)[-_]?(key|token)|subscription[-_]?key)|x-(token|auth|authorization)");
    private static final Pattern SESSION = Pattern.compile(
            "(?i)(?!_[^_]|.*[cx]srf|ajs_|amp_|mp_|ph_|intercom).*(sess(ion)?([-_]?id)?|(?<![a-z])sid|token|auth|jwt)");
    private static final List<String> WORDS = List.of("Basic", "Bearer", "Digest", "Negotiate", "OAuth", "DPoP");

    /** The known credential names, each in the letter case in which it was first seen. */
    private final Map<String, String> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Credentials(List<Sample> samples, Optional<OpenApi> spec) {
        spec.ifPresent(
                given -> given.securitySchemes().values().forEach(scheme -> known.put(scheme.key(), scheme.key())));
        samples.stream()
                .flatMap(sample -> sample.hints().keyNames().stream())
                .sorted()
                .forEach(name -> known.putIfAbsent(name, name));
    }

    Set<String> names() {
        return known.keySet();
    }

    /** Whether a header or query parameter with this name contains a credential. */
    public boolean isKey(String name) {
        return known.containsKey(name) || KEY.matcher(name).matches();
    }

    /**
     * Returns the security schemes that a call uses. A browser sends its cookies with every call, so a session cookie
     * counts only if there is no other credential.
     */
    public List<SecurityScheme> of(Sample sample) {
        Request request = sample.request();
        List<SecurityScheme> found = new ArrayList<>(List.of(authorization(request)));
        request.headers().names().stream()
                .filter(name -> isKey(name) && !name.equalsIgnoreCase("Authorization"))
                .forEach(name -> found.add(key(Place.HEADER, HeaderNames.spelled(name))));
        Pairs.ofQuery(request.query()).names().stream()
                .filter(this::isKey)
                .sorted()
                .forEach(name -> found.add(key(Place.QUERY, name)));
        found.removeIf(scheme -> scheme.key().isEmpty() || !scheme.isPresentIn(request));
        if (found.isEmpty()) {
            Pairs.ofCookies(request.headers()).names().stream()
                    .filter(name -> !name.isEmpty()
                            && (isKey(name) || SESSION.matcher(name).matches())
                            && !Tokens.isOpaque(name))
                    .sorted()
                    .map(name -> key(Place.COOKIE, name))
                    .filter(scheme -> scheme.isPresentIn(request))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    /** An unknown first word in the header may be the secret itself, so it is never copied into the spec. */
    private static SecurityScheme authorization(Request request) {
        return WORDS.stream()
                .map(word ->
                        new SecurityScheme(word.toLowerCase(Locale.ROOT) + "Auth", Place.HEADER, "Authorization", word))
                .filter(scheme -> scheme.isPresentIn(request))
                .findFirst()
                .orElse(key(Place.HEADER, "Authorization"));
    }

    private static SecurityScheme key(Place place, String key) {
        String name = Nouns.camel(key.replaceFirst("(?i)^x-", ""))
                + (place == Place.HEADER ? "" : place == Place.QUERY ? "Query" : "Cookie");
        return new SecurityScheme(name.isEmpty() ? "apiKey" : name, place, key, "");
    }
}

package dev.parley.mock.internal.response;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.fixture.ProviderStateParser;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code Prefer} and {@code Parley-State} headers, which a client can send instead of calling {@code on} and
 * {@code given}.
 *
 * @param request the request without these headers, because they are not part of the contract
 */
record MockControlHeaders(Request request, Map<String, String> preferences, List<Fixture.State> states) {
    private static final String PREFER = "Prefer";
    private static final String STATE = "Parley-State";
    private static final Set<String> SUPPORTED_PREFERENCES = Set.of("code", "example");
    private static final Pattern PREFERENCE = Pattern.compile("(?:[^,;\"]++|\"[^\"]*+\"?)++");

    static MockControlHeaders of(Request request) {
        Headers headers = request.headers();
        if (headers.first(PREFER).isEmpty() && headers.first(STATE).isEmpty()) {
            return new MockControlHeaders(request, Map.of(), List.of());
        }
        Map<String, String> preferences = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (Matcher found = PREFERENCE.matcher(String.join(",", headers.all(PREFER))); found.find(); ) {
            String preference = found.group();
            String name = Text.before(preference, '=').strip().toLowerCase(Locale.ROOT);
            if (SUPPORTED_PREFERENCES.contains(name)) {
                preferences.putIfAbsent(
                        name, Text.after(preference, '=').strip().replace("\"", ""));
            } else {
                others.add(preference.strip());
            }
        }
        if (!preferences.isEmpty()) {
            headers = others.isEmpty() ? headers.without(PREFER) : headers.with(PREFER, String.join(", ", others));
        }
        List<Fixture.State> states = headers.all(STATE).stream()
                .map(ProviderStateParser::parse)
                .filter(state -> !state.name().isEmpty())
                .toList();
        return new MockControlHeaders(request.withHeaders(headers.without(STATE)), preferences, states);
    }

    /** Throws if the operation has no such response. */
    Optional<ResponseOverride> toOverride(Endpoint endpoint) {
        String code = preferences.get("code");
        String example = preferences.get("example");
        String origin = "the Prefer header";
        if (code == null) {
            return Optional.ofNullable(example).map(name -> ResponseOverride.ofExample(endpoint, name, origin));
        }
        if (!code.matches("\\d{3}")) {
            throw new ParleyException("\"" + Text.shorten(code, 40) + "\" is not a status. Give one such as code=404.");
        }
        ResponseOverride override = ResponseOverride.of(Integer.parseInt(code), origin);
        return Optional.of(example == null ? override : override.withExample(example));
    }
}

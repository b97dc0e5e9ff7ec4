package dev.parley.internal.http;

import dev.parley.http.Headers;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The {@code name=value} pairs of a query, a form or a cookie header. Names are decoded, but values are not. */
public final class NameValuePairs {
    private static final int MAX_PAIRS = 100_000;

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private NameValuePairs() {}

    public static NameValuePairs ofQuery(String query) {
        return of(query, '&', PercentEncoding::decodeForm);
    }

    public static NameValuePairs ofCookies(Headers headers) {
        String cookies = String.join(";", headers.all("Cookie"));
        return of(cookies.replaceAll("\\s*;\\s*", ";").strip(), ';', UnaryOperator.identity());
    }

    public static NameValuePairs of(String text, char separator, UnaryOperator<String> decodeName) {
        NameValuePairs pairs = new NameValuePairs();
        int start = 0;
        for (int count = 0; start < text.length(); count++) {
            if (count == MAX_PAIRS) {
                throw new InputLimitException("the form has more fields than the limit of " + MAX_PAIRS);
            }
            int end = text.indexOf(separator, start);
            String pair = text.substring(start, end < 0 ? text.length() : end);
            if (!pair.isEmpty()) {
                String name = decodeName.apply(Text.before(pair, '='));
                pairs.values.computeIfAbsent(name, key -> new ArrayList<>(1)).add(Text.after(pair, '='));
            }
            start += pair.length() + 1;
        }
        return pairs;
    }

    /** The names, in order of first occurrence. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public List<String> values(String name) {
        return values.getOrDefault(name, List.of());
    }
}

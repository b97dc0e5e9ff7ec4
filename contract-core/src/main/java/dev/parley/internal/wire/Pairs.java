package dev.parley.internal.wire;

import dev.parley.http.Headers;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The {@code name=value} pairs of a query, a form or a cookie header. Names are decoded, but values are not. */
public final class Pairs {
    private static final int MOST = 100_000;

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private Pairs() {}

    public static Pairs ofQuery(String query) {
        return of(query, '&', Percent::decodeForm);
    }

    public static Pairs ofCookies(Headers headers) {
        return of(
                String.join(";", headers.all("Cookie"))
                        .replaceAll("\\s*;\\s*", ";")
                        .strip(),
                ';',
                UnaryOperator.identity());
    }

    static Pairs of(String text, char separator, UnaryOperator<String> decodeName) {
        Pairs pairs = new Pairs();
        int start = 0;
        for (int count = 0; start < text.length(); count++) {
            if (count == MOST) {
                throw new LimitExceeded("the form has more fields than the limit of " + MOST);
            }
            int end = text.indexOf(separator, start);
            String pair = text.substring(start, end < 0 ? text.length() : end);
            if (!pair.isEmpty()) {
                pairs.values
                        .computeIfAbsent(decodeName.apply(Text.before(pair, '=')), name -> new ArrayList<>(1))
                        .add(Text.after(pair, '='));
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

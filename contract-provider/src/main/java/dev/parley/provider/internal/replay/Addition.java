package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A header, query parameter or cookie that the provider's test sets on a request. */
public record Addition(Place place, String name, String value) {
    public Addition {
        requireNonNull(value, () -> "The value of " + place.describe(name) + " is null.");
        if (place != Place.QUERY && (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)) {
            throw new ParleyException("The value of " + place.describe(name) + " contains a line break. Remove it.");
        }
    }

    public Request addTo(Request request) {
        return switch (place) {
            case QUERY ->
                request.withTarget(request.path() + "?"
                        + replaced(request.query(), "&", Percent.encode(name), Percent.encode(value)));
            case COOKIE ->
                request.withHeader(
                        "Cookie", replaced(request.headers().first("Cookie").orElse(""), "; ", name, value));
            default -> request.withHeader(name, value);
        };
    }

    private static String replaced(String pairs, String separator, String key, String newValue) {
        List<String> kept = new ArrayList<>(Text.split(pairs, separator));
        kept.removeIf(pair -> pair.isEmpty() || Text.before(pair, '=').equals(key));
        kept.add(key + "=" + newValue);
        return String.join(separator, kept);
    }

    @Override
    public String toString() {
        return place.describe(name);
    }
}

package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A header, query parameter or cookie that the provider's test sets on a request. */
public record RequestParameterOverride(ParameterLocation location, String name, String value) {
    public RequestParameterOverride {
        requireNonNull(value, () -> "The value of " + location.describe(name) + " is null.");
        if (location != ParameterLocation.QUERY && (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)) {
            throw new ParleyException("The value of " + location.describe(name) + " contains a line break. Remove it.");
        }
    }

    public Request applyTo(Request request) {
        if (location == ParameterLocation.QUERY) {
            String key = PercentEncoding.encode(name);
            String query = replacePair(request.query(), "&", key, PercentEncoding.encode(value));
            return request.withTarget(request.path() + "?" + query);
        }
        if (location == ParameterLocation.COOKIE) {
            String cookies = request.headers().first("Cookie").orElse("");
            return request.withHeader("Cookie", replacePair(cookies, "; ", name, value));
        }
        return request.withHeader(name, value);
    }

    private static String replacePair(String pairs, String separator, String key, String newValue) {
        List<String> kept = new ArrayList<>(Text.split(pairs, separator));
        kept.removeIf(pair -> pair.isEmpty() || Text.before(pair, '=').equals(key));
        kept.add(key + "=" + newValue);
        return String.join(separator, kept);
    }

    @Override
    public String toString() {
        return location.describe(name);
    }
}

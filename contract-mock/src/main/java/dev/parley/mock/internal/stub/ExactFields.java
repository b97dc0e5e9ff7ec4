package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what {@code exactly} names among what was stubbed. */
final class ExactFields {
    private ExactFields() {}

    static Expects all(JsonNode fields) {
        if (fields.isMissingNode()) {
            throw new ParleyException(
                    "exactly() holds the provider to a stubbed body, but this answer has none. Give one to respond(...).");
        }
        return Expects.exactly(fields);
    }

    /** A field such as {@code rooms[0].name} or {@code rooms[*].name}, else a header. */
    static Expects named(String name, JsonNode fields, Headers headers) {
        String wanted =
                name.startsWith(JsonPath.ROOT) ? name : JsonPath.ROOT + (name.startsWith("[") ? "" : ".") + name;
        Pattern paths = Pattern.compile(
                Text.split(wanted, "[*]").stream().map(Pattern::quote).collect(Collectors.joining("\\[\\d+]")));
        Map<String, JsonNode> places = new LinkedHashMap<>();
        collect(JsonPath.ROOT, fields, places);
        return places.entrySet().stream()
                .filter(place -> paths.matcher(place.getKey()).matches()
                        || place.getKey().equals(JsonPath.member(JsonPath.ROOT, name)))
                .map(place -> Expects.exactly(place.getKey(), place.getValue()))
                .reduce(Expects::and)
                .or(() -> headers.first(name)
                        .map(any -> Expects.headerExactly(name, String.join(", ", headers.all(name)))))
                .orElseThrow(() -> new ParleyException("exactly(...) names \"" + name
                        + "\", which this answer does not stub." + Nearest.hint(wanted, places.keySet())));
    }

    private static void collect(String path, JsonNode value, Map<String, JsonNode> places) {
        if (!value.isMissingNode()) {
            places.put(path, value);
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            collect(path + "[" + i + "]", value.get(i), places);
        }
        value.properties().forEach(field -> collect(JsonPath.member(path, field.getKey()), field.getValue(), places));
    }
}

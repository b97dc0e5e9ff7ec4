package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.needs.Presence;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds the expectations for the stubbed fields and headers that {@code exactly} names. */
final class ExactFields {
    private ExactFields() {}

    static Expects all(JsonNode fields) {
        if (fields.isMissingNode()) {
            throw new ParleyException(
                    "exactly() needs a stubbed body, but this response has none. Give one to respond(...).");
        }
        return Expects.exactly(fields);
    }

    /** The name is a field, such as {@code rooms[0].name} or {@code rooms[*].name}, or else a header. */
    static Expects named(String name, JsonNode fields, Headers headers) {
        String wanted =
                name.startsWith(JsonPath.ROOT) ? name : JsonPath.ROOT + (name.startsWith("[") ? "" : ".") + name;
        Pattern paths = Pattern.compile(
                Text.split(wanted, "[*]").stream().map(Pattern::quote).collect(Collectors.joining("\\[\\d+]")));
        Map<String, JsonNode> places = new LinkedHashMap<>();
        collect(JsonPath.ROOT, fields, places);

        Map<String, JsonNode> found = new LinkedHashMap<>(places);
        found.keySet()
                .removeIf(place ->
                        !paths.matcher(place).matches() && !place.equals(JsonPath.member(JsonPath.ROOT, name)));
        if (wanted.contains("[*]") && !found.isEmpty()) {
            JsonNode first = found.values().iterator().next();
            if (isInEveryElement(wanted, fields)
                    && found.values().stream().allMatch(value -> Json.same(value, first))) {
                return Expects.exactly(wanted, first);
            }
            Warnings.once(
                    "exactly(\"" + name + "\") at " + CallSite.find()
                            + " matches the stub's elements by position, since their values differ. Further elements from the provider may have any value.");
        }
        return found.entrySet().stream()
                .map(place -> Expects.exactly(place.getKey(), place.getValue()))
                .reduce(Expects::and)
                .or(() -> headers.first(name)
                        .map(any -> Expects.headerExactly(name, String.join(", ", headers.all(name)))))
                .orElseThrow(() -> new ParleyException("exactly(...) names \"" + name
                        + "\", which this response does not stub." + Nearest.hint(wanted, places.keySet())));
    }

    private static boolean isInEveryElement(String path, JsonNode fields) {
        return Places.parse(path)
                .filter(steps -> Presence.of(fields, steps).extent() == Expects.Extent.EVERY)
                .isPresent();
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

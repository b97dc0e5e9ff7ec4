package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.expectations.FieldPresence;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds the expectations for the stubbed fields and headers that {@code exactly} names. */
final class ExactValueExpectations {
    private ExactValueExpectations() {}

    static ResponseExpectations all(JsonNode fields) {
        if (fields.isMissingNode()) {
            throw new ParleyException(
                    "exactly() needs a stubbed body, but this response has none. Give one to respond(...).");
        }
        return ResponseExpectations.exactly(fields);
    }

    /** The name is a field, such as {@code rooms[0].name} or {@code rooms[*].name}, or else a header. */
    static ResponseExpectations named(String name, JsonNode fields, Headers headers, ProjectContext project) {
        String wanted = JsonPath.withRoot(name);
        Pattern paths = Pattern.compile(
                Text.split(wanted, "[*]").stream().map(Pattern::quote).collect(Collectors.joining("\\[\\d+]")));
        Map<String, JsonNode> values = new LinkedHashMap<>();
        collect(JsonPath.ROOT_TEXT, fields, values);

        Map<String, JsonNode> found = new LinkedHashMap<>(values);
        String literal = JsonPath.member(JsonPath.ROOT_TEXT, name);
        found.keySet().removeIf(path -> !paths.matcher(path).matches() && !path.equals(literal));
        if (wanted.contains("[*]") && !found.isEmpty()) {
            JsonNode first = found.values().iterator().next();
            if (isInEveryElement(wanted, fields)
                    && found.values().stream().allMatch(value -> Json.equivalent(value, first))) {
                return ResponseExpectations.exactly(wanted, first);
            }
            project.warn(
                    "exactly(\"" + name + "\") at " + StubCallSite.find()
                            + " matches the stub's elements by position, since their values differ. Further elements from the provider may have any value.");
        }
        if (found.isEmpty() && headers.first(name).isPresent()) {
            return ResponseExpectations.headerExactly(name, String.join(", ", headers.all(name)));
        }
        return found.entrySet().stream()
                .map(match -> ResponseExpectations.exactly(match.getKey(), match.getValue()))
                .reduce(ResponseExpectations::and)
                .orElseThrow(() -> new ParleyException("exactly(...) names \"" + name
                        + "\", which this response does not stub." + NameSuggestions.hint(wanted, values.keySet())));
    }

    private static boolean isInEveryElement(String path, JsonNode fields) {
        return JsonPath.parse(path)
                .filter(steps -> FieldPresence.of(fields, steps).presence() == ResponseExpectations.Presence.EVERY)
                .isPresent();
    }

    private static void collect(String path, JsonNode value, Map<String, JsonNode> values) {
        if (!value.isMissingNode()) {
            values.put(path, value);
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            collect(JsonPath.member(path, i), value.get(i), values);
        }
        value.properties().forEach(field -> collect(JsonPath.member(path, field.getKey()), field.getValue(), values));
    }
}

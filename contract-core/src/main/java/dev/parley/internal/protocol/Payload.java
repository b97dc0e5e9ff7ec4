package dev.parley.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of a fixture that depends on its protocol. */
public interface Payload {
    /** The field that has it. Only HTTP has its own fields beside the envelope's. */
    String FIELD = "payload";

    /** One message for a reviewer. It has {@code headers}, and {@code body}, {@code text} or {@code base64}. */
    record Part(String label, String headline, JsonNode message) {}

    /** The id for the fixture's content. It is the same in every run. */
    String id();

    /** One line, such as {@code GET /castles/42}. */
    String summary();

    List<Part> parts();

    /** The result in a word, such as {@code 200}, or an empty string. */
    default String outcome() {
        return "";
    }

    /** Where the message goes, such as a path. A draft is more likely to replace a fixture with the same target. */
    default String target() {
        return summary();
    }

    /** What the consumer expects, by location. */
    default Map<String, String> expectations() {
        return Map.of();
    }

    /** The values, by label, that are compared with those of the fixture that it replaces. */
    default Map<String, JsonNode> comparedValues() {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        parts().forEach(part -> values.put(part.label(), part.message()));
        return values;
    }

    /** The names of the values that were not redacted, although they look like secrets. */
    default Set<String> suspectedSecrets() {
        return Set.of();
    }

    default Request request() {
        throw new ParleyException(summary() + " has no HTTP request.");
    }

    default Response response() {
        throw new ParleyException(summary() + " has no HTTP response.");
    }
}

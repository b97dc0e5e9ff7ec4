package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decodes to an array, and encodes, the bodies that are a sequence of items: JSON lines and server-sent events. */
final class StreamingBodyCodec {
    private static final String RECORD_SEPARATOR = "\u001E";
    private static final Set<String> EVENT_FIELDS = Set.of("event", "data", "id", "retry");

    private StreamingBodyCodec() {}

    static JsonNode readLines(String text) {
        Stream<String> records = text.startsWith(RECORD_SEPARATOR)
                ? Pattern.compile(RECORD_SEPARATOR).splitAsStream(text)
                : text.lines();
        LimitedArray items = new LimitedArray();
        records.filter(record -> !record.isBlank()).forEach(record -> items.add(Json.parse(record)));
        return items.array;
    }

    static String writeLines(MediaType type, JsonNode value) {
        String prefix = type.subtype().endsWith("json-seq") ? RECORD_SEPARATOR : "";
        StringBuilder text = new StringBuilder();
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            text.append(prefix).append(Json.compact(item)).append('\n');
        }
        return text.toString();
    }

    /** Parses the HTML standard's event stream. The schema decides if an item is a whole SSE event or only its data. */
    static JsonNode readEvents(String text, SchemaShape bodyShape) {
        SchemaShape item = bodyShape.mayBe("array") ? bodyShape.item(0) : bodyShape;
        LimitedArray items = new LimitedArray();
        Map<String, String> event = new LinkedHashMap<>();
        Stream.concat(text.lines(), Stream.of("")).forEach(line -> {
            String field = Text.before(line, ':');
            String value = Text.after(line, ':');
            if (EVENT_FIELDS.contains(field)) {
                String content = value.startsWith(" ") ? value.substring(1) : value;
                event.merge(field, content, (old, more) -> field.equals("data") ? old + "\n" + more : more);
            } else if (line.isEmpty()) {
                toItem(event, item).ifPresent(items::add);
                event.clear();
            }
        });
        return items.array;
    }

    private static Optional<JsonNode> toItem(Map<String, String> event, SchemaShape item) {
        if (!describesEvents(item)) {
            // Many APIs end a stream of JSON with this marker, and omit it from the schema.
            return Optional.ofNullable(event.get("data"))
                    .filter(data -> !data.equals("[DONE]"))
                    .map(data -> ScalarCodec.read(data, item));
        }
        ObjectNode object = Json.object();
        event.forEach((field, value) -> object.set(field, ScalarCodec.read(value, item.property(field))));
        return object.isEmpty() ? Optional.empty() : Optional.of(object);
    }

    static String writeEvents(JsonNode value, SchemaShape bodyShape) {
        boolean isEvent = describesEvents(bodyShape.mayBe("array") ? bodyShape.item(0) : bodyShape);
        StringBuilder text = new StringBuilder();
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            JsonNode event = isEvent ? item : Json.object().set("data", item);
            for (Map.Entry<String, JsonNode> field : event.properties()) {
                for (String line : Text.split(ScalarCodec.write(field.getValue()), "\n")) {
                    text.append(field.getKey() + ": " + line + "\n");
                }
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static boolean describesEvents(SchemaShape item) {
        Set<String> names = item.propertyNames();
        return (names.contains("data") || names.contains("event")) && EVENT_FIELDS.containsAll(names);
    }

    /** An array that enforces the limit on the total number of values in its items. */
    private static final class LimitedArray {
        final ArrayNode array = Json.array();
        private int valueCount;

        void add(JsonNode item) {
            count(item);
            array.add(item);
        }

        private void count(JsonNode value) {
            if (++valueCount > InputLimits.BODY_VALUES) {
                throw InputLimits.tooManyValues("the stream");
            }
            value.forEach(this::count);
        }
    }
}

package dev.parley.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Converts between JSON trees and the maps, lists, records and beans in users' code. */
public final class JavaJsonConverter {
    private JavaJsonConverter() {}

    /** Converts a Java value. A string becomes a JSON string and is not parsed. */
    public static JsonNode toJson(@Nullable Object value) {
        return toJson(value, 0);
    }

    private static JsonNode toJson(@Nullable Object value, int depth) {
        if (depth > InputLimits.DEPTH) {
            throw InputLimits.tooDeep("the value");
        }
        if (value instanceof Map<?, ?> map) {
            // The iteration order of Map.of() differs between JVM runs, which would change recorded files.
            Map<String, JsonNode> members = map instanceof LinkedHashMap ? new LinkedHashMap<>() : new TreeMap<>();
            map.forEach((key, member) -> members.put(String.valueOf(key), toJson(member, depth + 1)));
            return Json.object().setAll(members);
        }
        if (value instanceof Collection<?> collection) {
            List<JsonNode> items = new ArrayList<>();
            collection.forEach(item -> items.add(toJson(item, depth + 1)));
            if (value instanceof Set && !(value instanceof LinkedHashSet) && !(value instanceof TreeSet)) {
                items.sort(Comparator.comparing(Json::compact));
            }
            return Json.array().addAll(items);
        }
        return nonContainerToJson(value);
    }

    private static JsonNode nonContainerToJson(@Nullable Object value) {
        if (value == null) {
            return NullNode.instance;
        }
        if (value instanceof JsonNode tree) {
            return tree.deepCopy();
        }
        if (value instanceof Boolean bool) {
            return BooleanNode.valueOf(bool);
        }
        if (value instanceof Number number) {
            if (Double.isNaN(number.doubleValue()) || number.toString().endsWith("Infinity")) {
                throw new ParleyException("JSON has no number " + number + ". Use a finite one.");
            }
            return Json.number(number.toString());
        }
        boolean isText = value instanceof CharSequence || value instanceof UUID;
        return isText ? TextNode.valueOf(value.toString()) : JacksonMapper.toJson(value);
    }

    /** Converts a tree to unmodifiable maps and lists of strings, booleans, numbers and nulls. */
    public static @Nullable Object toJava(JsonNode value) {
        if (value.isObject()) {
            return toMap(value);
        }
        if (value.isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            value.forEach(item -> items.add(toJava(item)));
            return Collections.unmodifiableList(items);
        }
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isBoolean() ? (Object) value.booleanValue() : value.textValue();
    }

    public static Map<String, @Nullable Object> toMap(JsonNode object) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        object.properties().forEach(member -> members.put(member.getKey(), toJava(member.getValue())));
        return Collections.unmodifiableMap(members);
    }

    /** Converts any other object with Jackson. It is a separate class, so the mapper is created only when needed. */
    private static final class JacksonMapper {
        private static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .registerModule(new SimpleModule()
                        .addSerializer(TemporalAccessor.class, new JdkTypeSerializer())
                        .addSerializer(TemporalAmount.class, new JdkTypeSerializer())
                        .addSerializer(Optional.class, new JdkTypeSerializer()));

        static JsonNode toJson(Object value) {
            try {
                return Json.parse(MAPPER.writeValueAsString(value));
            } catch (JsonProcessingException e) {
                String problem =
                        "Jackson cannot write a " + value.getClass().getName() + " as JSON: " + e.getOriginalMessage();
                throw new ParleyException(problem + ". Give a map, a record or JSON text instead.", e);
            }
        }
    }

    /** Serializes times as RFC 3339 text and optionals as their content, without Jackson's extra modules. */
    private static final class JdkTypeSerializer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (value instanceof Optional<?> optional) {
                provider.defaultSerializeValue(optional.orElse(null), out);
            } else if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
                out.writeString(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((TemporalAccessor) value));
            } else {
                out.writeString(value.toString());
            }
        }
    }
}

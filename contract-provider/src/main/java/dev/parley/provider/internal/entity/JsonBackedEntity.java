package dev.parley.provider.internal.entity;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.provider.Entity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An {@link Entity} whose fields are stored as JSON. */
record JsonBackedEntity(String collection, String id, String parameter, Map<String, String> parents, JsonNode json)
        implements Entity {
    /** Creates the mapper only when a handler needs it. */
    private static final class MapperHolder {
        static final ObjectMapper MAPPER =
                new ObjectMapper().findAndRegisterModules().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        return JavaJsonConverter.toMap(json);
    }

    @Override
    public <T> T as(Class<T> type) {
        try {
            return MapperHolder.MAPPER.treeToValue(json, type);
        } catch (JsonProcessingException e) {
            String problem =
                    "Cannot create a " + type.getSimpleName() + " from " + this + ": " + e.getOriginalMessage();
            throw new ParleyException(problem + ". Use fields() instead.", e);
        }
    }

    @Override
    public String toString() {
        return collection + "/" + id;
    }
}

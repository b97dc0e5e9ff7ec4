package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.MemberSchemaFinder;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Copies the path and body values of a request into a generated response body, wherever the schema allows them. */
final class RequestValueEcho {
    private static final List<String> CROSS_PROPERTY_KEYWORDS =
            Text.words("oneOf anyOf not if enum const dependentSchemas dependencies unevaluatedProperties");

    private final DecodedBody template;
    private final Schema schema;
    private final GenerationMode mode;
    private final PathParameterEcho pathEcho;
    /** The schemas of each property, if the properties can be validated independently. Otherwise empty. */
    private final Map<String, List<Schema>> independentProperties = new HashMap<>();

    RequestValueEcho(DecodedBody template, Endpoint endpoint, int status, GenerationMode mode) {
        this.template = template;
        this.schema = template.content().schema();
        this.mode = mode;
        this.pathEcho = new PathParameterEcho(endpoint, status, template.value());
        AllOfSchemas parts = AllOfSchemas.of(List.of(schema));
        if (template.mediaType().isJson()
                && parts.withAny(CROSS_PROPERTY_KEYWORDS).isEmpty()) {
            for (Map.Entry<String, JsonNode> member : template.value().properties()) {
                independentProperties.put(member.getKey(), MemberSchemaFinder.ofProperty(parts, member.getKey()));
            }
        }
    }

    /** Returns the body with the request's values, or empty if there is nothing to copy. The template is unchanged. */
    Optional<JsonNode> apply(DecodedRequest request) {
        JsonNode sent = request.body().map(DecodedBody::value).orElse(MissingNode.getInstance());
        JsonNode value = template.value();
        if (sent.isObject() && value.isObject()) {
            value = withSentValues(independentProperties.isEmpty() ? templateForSentBranch(sent) : value, sent);
        }
        for (DecodedRequest.Argument argument : request.arguments()) {
            for (JsonNode changed : pathEcho.candidates(value, argument)) {
                if (isValid(changed, value)) {
                    value = changed;
                    break;
                }
            }
        }
        return isSameInstance(value, template.value()) ? Optional.empty() : Optional.of(value);
    }

    /** Generates a template for the schema branch that the request body matches, which may be a different one. */
    private JsonNode templateForSentBranch(JsonNode sent) {
        ObjectNode known = Json.object();
        for (String name : schema.shape().propertyNames()) {
            SchemaShape shape = schema.shape().property(name);
            if (sent.path(name).isValueNode()
                    && shape.allows(sent.get(name))
                    && shape.schemas().stream().noneMatch(Schema::isHidden)) {
                known.set(name, sent.get(name));
            }
        }
        try {
            SchemaValueGenerator generator = SchemaValueGenerator.of(mode);
            JsonNode completed = known.isEmpty() ? template.value() : generator.complete(schema, known);
            return isValid(completed, template.value()) ? completed : template.value();
        } catch (UnsatisfiableSchemaException e) {
            return template.value();
        }
    }

    private JsonNode withSentValues(JsonNode base, JsonNode sent) {
        JsonNode overlaid = overlay(base, sent, false);
        if (isValid(overlaid, base)) {
            return overlaid;
        }
        JsonNode value = base;
        for (Map.Entry<String, JsonNode> member : overlaid.properties()) {
            JsonNode changed = withProperty(value, member.getKey(), member.getValue());
            value = isValid(changed, value) ? changed : value;
        }
        return value;
    }

    /** Replaces only properties that the response has. A map with none of the request's keys is replaced whole. */
    private static JsonNode overlay(JsonNode base, JsonNode sent, boolean mayBeMap) {
        if (base.isArray() && sent.isArray() && !base.isEmpty()) {
            ArrayNode items = Json.array();
            sent.forEach(item -> items.add(overlay(base.get(Math.min(items.size(), base.size() - 1)), item, true)));
            return items;
        }
        if (!base.isObject() || !sent.isObject()) {
            return sent;
        }
        ObjectNode merged = Json.object();
        boolean isShared = false;
        for (Map.Entry<String, JsonNode> member : base.properties()) {
            String name = member.getKey();
            isShared |= sent.has(name);
            merged.set(name, sent.has(name) ? overlay(member.getValue(), sent.get(name), true) : member.getValue());
        }
        return isShared ? merged : mayBeMap && base.size() <= 1 ? sent : base;
    }

    static JsonNode withProperty(JsonNode object, String name, JsonNode value) {
        ObjectNode copy = Json.object();
        copy.setAll((ObjectNode) object);
        return copy.set(name, value);
    }

    /** Validates only the parts that differ from a value that is known to be valid. */
    private boolean isValid(JsonNode value, JsonNode before) {
        if (isSameInstance(value, before)) {
            return true;
        }
        if (independentProperties.isEmpty()) {
            return BodyGenerator.validateRoundTrip(template.withValue(value)).isEmpty();
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String name = member.getKey();
            if (!isSameInstance(member.getValue(), before.path(name))
                    && !AllOfSchemas.allAllow(requireNonNull(independentProperties.get(name)), member.getValue())) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSameInstance(JsonNode one, JsonNode other) {
        return one == other;
    }
}

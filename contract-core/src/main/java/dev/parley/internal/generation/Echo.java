package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Copies the path and body values of a request into a generated response body, wherever the schema allows them. */
final class Echo {
    private static final List<String> ENTANGLING = List.of(
            "oneOf",
            "anyOf",
            "not",
            "if",
            "enum",
            "const",
            "dependentSchemas",
            "dependencies",
            "unevaluatedProperties");

    private final Body template;
    private final Schema schema;
    private final Mode mode;
    private final PathEcho path;
    /** The schemas of each property, if the properties can be validated independently. Otherwise empty. */
    private final Map<String, Wanted> independent = new HashMap<>();

    Echo(Body template, Endpoint endpoint, int status, Mode mode) {
        this.template = template;
        this.schema = template.content().schema();
        this.mode = mode;
        this.path = new PathEcho(endpoint, status, template.value());
        Demand demand = new Demand();
        demand.add(schema);
        if (template.mediaType().isJson()
                && demand.parts.stream().noneMatch(part -> ENTANGLING.stream().anyMatch(part.node()::has))) {
            template.value()
                    .fieldNames()
                    .forEachRemaining(name -> independent.put(
                            name, Wanted.of(Members.ofProperty(demand, name), List.of(), MissingNode.getInstance())));
        }
    }

    /**
     * Returns the body with the request's values, or empty if there is nothing to copy. The template is never modified.
     */
    Optional<JsonNode> of(Call call) {
        JsonNode sent = call.body().map(Body::value).orElse(MissingNode.getInstance());
        JsonNode value = template.value();
        if (sent.isObject() && value.isObject()) {
            value = withSent(independent.isEmpty() ? branchMeantBy(sent) : value, sent);
        }
        for (Call.Argument argument : call.arguments()) {
            for (JsonNode changed : path.candidates(value, argument)) {
                if (fits(changed, value)) {
                    value = changed;
                    break;
                }
            }
        }
        return isSame(value, template.value()) ? Optional.empty() : Optional.of(value);
    }

    /**
     * The template may match a different schema branch than the request body, so this generates one for the request's
     * branch.
     */
    private JsonNode branchMeantBy(JsonNode sent) {
        ObjectNode known = Json.object();
        for (String name : schema.shape().propertyNames()) {
            Shape shape = schema.shape().property(name);
            if (sent.path(name).isValueNode()
                    && shape.admits(sent.get(name))
                    && shape.schemas().stream().noneMatch(Schema::isHidden)) {
                known.set(name, sent.get(name));
            }
        }
        try {
            JsonNode completed =
                    known.isEmpty() ? template.value() : Values.of(mode).complete(schema, known);
            return fits(completed, template.value()) ? completed : template.value();
        } catch (Unsatisfiable e) {
            return template.value();
        }
    }

    private JsonNode withSent(JsonNode base, JsonNode sent) {
        JsonNode whole = laidOver(base, sent, false);
        if (fits(whole, base)) {
            return whole;
        }
        JsonNode value = base;
        for (Map.Entry<String, JsonNode> member : whole.properties()) {
            JsonNode changed = with(value, member.getKey(), member.getValue());
            value = fits(changed, value) ? changed : value;
        }
        return value;
    }

    /**
     * Replaces only the properties that the response has. A map that has none of the request's keys is replaced as a
     * whole.
     */
    private static JsonNode laidOver(JsonNode base, JsonNode sent, boolean mayBeMap) {
        if (base.isArray() && sent.isArray() && !base.isEmpty()) {
            ArrayNode items = Json.array();
            sent.forEach(item -> items.add(laidOver(base.get(Math.min(items.size(), base.size() - 1)), item, true)));
            return items;
        }
        if (!base.isObject() || !sent.isObject()) {
            return sent;
        }
        ObjectNode merged = Json.object();
        boolean isShared = false;
        for (Map.Entry<String, JsonNode> member : base.properties()) {
            JsonNode over = sent.get(member.getKey());
            isShared |= over != null;
            merged.set(member.getKey(), over == null ? member.getValue() : laidOver(member.getValue(), over, true));
        }
        return isShared ? merged : mayBeMap && base.size() <= 1 ? sent : base;
    }

    static JsonNode with(JsonNode object, String name, JsonNode value) {
        ObjectNode copy = Json.object();
        copy.setAll((ObjectNode) object);
        return copy.set(name, value);
    }

    /** Validates only the parts that differ from a value that is known to be valid. */
    private boolean fits(JsonNode value, JsonNode before) {
        if (isSame(value, before)) {
            return true;
        }
        if (independent.isEmpty()) {
            return BodyValues.objectionTo(new Body(template.content(), template.mediaType(), template.kind(), value))
                    .isEmpty();
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            if (!isSame(member.getValue(), before.path(member.getKey()))
                    && !requireNonNull(independent.get(member.getKey())).admits(member.getValue())) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(JsonNode one, JsonNode other) {
        return one == other;
    }
}

package dev.parley.internal.generation;

import static dev.parley.internal.generation.RequestValueEcho.withProperty;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.DecodedRequest;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Copies each path parameter into the property of the response body that corresponds to it. */
final class PathParameterEcho {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,30}");

    /** A property of the response body, of each of its items, or of the object under {@code wrapperKey}. */
    private record Target(Optional<String> wrapperKey, String property) {}

    private final IdentityHashMap<Parameter, Target> targets = new IdentityHashMap<>();

    PathParameterEcho(Endpoint endpoint, int status, JsonNode template) {
        for (Parameter parameter : endpoint.parameters()) {
            if (parameter.location() == ParameterLocation.PATH) {
                List<String> names = candidatePropertyNames(
                        parameter.name(), endpoint.requestPath(), status == 201 || template.isArray());
                findProperty(template.isArray() ? template.path(0) : template, names)
                        .map(name -> new Target(Optional.empty(), name))
                        .or(() -> findWrappedTarget(template, names))
                        .ifPresent(target -> targets.put(parameter, target));
            }
        }
    }

    /**
     * In {@code /castles/{castleId}}, the parameter also corresponds to {@code id}. In
     * {@code /castles/{castleId}/rooms} it does not, because a room has its own id.
     */
    private static List<String> candidatePropertyNames(String parameter, String path, boolean isOtherResource) {
        String name = Text.normalizeName(parameter);
        boolean endsPath =
                path.substring(path.lastIndexOf('/', path.length() - 2) + 1).contains("{" + parameter + "}");
        boolean isLastVariable = path.lastIndexOf('{') == path.indexOf("{" + parameter + "}");
        for (String suffix : List.of("id", "name", "number", "slug")) {
            if (name.equals(suffix)) {
                return endsPath || (isLastVariable && !isOtherResource) ? List.of(name) : List.of();
            }
            if (name.endsWith(suffix) && endsPath) {
                return List.of(name, suffix);
            }
        }
        return List.of(name);
    }

    private static Optional<Target> findWrappedTarget(JsonNode template, List<String> names) {
        for (Map.Entry<String, JsonNode> member : template.properties()) {
            String key = member.getKey();
            if (template.size() == 1 || key.equals("data") || key.equals("result")) {
                return findProperty(member.getValue(), names).map(name -> new Target(Optional.of(key), name));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> findProperty(JsonNode object, List<String> names) {
        for (String name : names) {
            for (Map.Entry<String, JsonNode> member : object.properties()) {
                if (Text.normalizeName(member.getKey()).equals(name)) {
                    return Optional.of(member.getKey());
                }
            }
        }
        return Optional.empty();
    }

    /** Returns copies of the body with the parameter's value: first as it is, then as a string or a number. */
    List<JsonNode> candidates(JsonNode body, DecodedRequest.Argument argument) {
        Target target = targets.get(argument.parameter());
        if (target == null) {
            return List.of();
        }
        JsonNode value = argument.value();
        List<JsonNode> candidates = new ArrayList<>(List.of(withValueAt(body, target, value)));
        if (value.isNumber()) {
            candidates.add(withValueAt(body, target, TextNode.valueOf(Json.text(value))));
        } else if (value.isTextual() && INTEGER.matcher(value.textValue()).matches()) {
            candidates.add(withValueAt(body, target, Json.number(value.textValue())));
        }
        return candidates;
    }

    private static JsonNode withValueAt(JsonNode body, Target target, JsonNode value) {
        if (body.isArray()) {
            ArrayNode items = Json.array();
            body.forEach(item -> items.add(withValueAt(item, target, value)));
            return items;
        }
        Optional<String> wrapper = target.wrapperKey();
        JsonNode owner = wrapper.map(body::path).orElse(body);
        if (!owner.has(target.property())) {
            return body;
        }
        JsonNode changed = withProperty(owner, target.property(), value);
        return wrapper.map(key -> withProperty(body, key, changed)).orElse(changed);
    }
}

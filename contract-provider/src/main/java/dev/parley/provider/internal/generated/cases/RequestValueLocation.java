package dev.parley.provider.internal.generated.cases;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.DecodedRequest.Argument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The location of a value in a request: a parameter or the body, and the JSON path inside it.
 *
 * @param body gives the media type and schema of the body; its value is ignored
 */
public record RequestValueLocation(
        @Nullable Parameter parameter, @Nullable DecodedBody body, JsonPath path, SchemaShape shape) {
    private static final int MAX_LOCATIONS = 2_000;

    /** Returns all locations in a request, outermost first. Only the first item of each array is included. */
    public static List<RequestValueLocation> allIn(DecodedRequest request) {
        List<RequestValueLocation> locations = new ArrayList<>(roots(request));
        for (int i = 0; i < locations.size() && locations.size() < MAX_LOCATIONS; i++) {
            locations.addAll(locations.get(i).children(request, 1));
        }
        return locations;
    }

    public static List<RequestValueLocation> roots(DecodedRequest request) {
        List<RequestValueLocation> roots = new ArrayList<>();
        for (Argument argument : request.arguments()) {
            Parameter parameter = argument.parameter();
            roots.add(new RequestValueLocation(
                    parameter, null, JsonPath.ROOT, parameter.schema().shape()));
        }
        DecodedBody body = request.body().orElse(null);
        if (body != null && body.kind() == DecodedBody.Kind.WHOLE) {
            roots.add(new RequestValueLocation(
                    null, body, JsonPath.ROOT, body.content().schema().shape()));
        }
        return roots;
    }

    /** Returns the parameters of a request and the top-level fields of its body. */
    public static List<RequestValueLocation> parametersAndFields(DecodedRequest request) {
        return roots(request).stream()
                .flatMap(root -> root.parameter == null ? root.children(request, 0).stream() : Stream.of(root))
                .toList();
    }

    public List<RequestValueLocation> children(DecodedRequest request, int items) {
        JsonNode value = valueIn(request);
        List<RequestValueLocation> children = new ArrayList<>();
        value.fieldNames().forEachRemaining(name -> children.add(child(name)));
        for (int i = 0; value.isArray() && i < Math.min(items, value.size()); i++) {
            children.add(child(i));
        }
        return children;
    }

    /** The name of the parameter or field, or an empty string for the body itself. */
    public String name() {
        String rootName = parameter == null ? "" : parameter.name();
        return path.isRoot() ? rootName : path.last().toString();
    }

    public boolean isInPathParameter() {
        return parameter != null && parameter.location() == ParameterLocation.PATH;
    }

    /** Whether a value here keeps its JSON type when it is serialized. */
    boolean isInJsonBody() {
        return body != null && body.mediaType().isJson();
    }

    boolean isInside(RequestValueLocation outer) {
        return Objects.equals(parameter, outer.parameter) && path.startsWith(outer.path);
    }

    /** Returns a missing node if the request has no value here. */
    public JsonNode valueIn(DecodedRequest request) {
        return path.valueIn(rootIn(request));
    }

    /** Returns a copy with this value here, whose parent must exist. A missing node removes the value. */
    public DecodedRequest withValue(DecodedRequest request, JsonNode value) {
        JsonNode root = path.isRoot() ? value : rootIn(request).deepCopy();
        if (!path.isRoot()) {
            put(path.parent().valueIn(root), path.last(), value);
        }
        if (parameter == null) {
            DecodedBody old = requireNonNull(body);
            DecodedBody changed =
                    root.isMissingNode() ? null : new DecodedBody(old.content(), old.mediaType(), old.kind(), root);
            return new DecodedRequest(request.endpoint(), request.arguments(), Optional.ofNullable(changed));
        }
        List<Argument> arguments = new ArrayList<>(request.arguments());
        arguments.removeIf(argument -> argument.parameter().equals(parameter));
        if (!root.isMissingNode()) {
            arguments.add(new Argument(parameter, root));
        }
        List<Parameter> declared = request.endpoint().parameters();
        arguments.sort(Comparator.comparingInt(argument -> declared.indexOf(argument.parameter())));
        return new DecodedRequest(request.endpoint(), arguments, request.body());
    }

    /** Returns {@code base} with as little copied from {@code source} as is needed to have a value here. */
    public DecodedRequest copyMissingFrom(DecodedRequest base, DecodedRequest source) {
        for (int depth = 0; depth <= path.length(); depth++) {
            RequestValueLocation outer = new RequestValueLocation(parameter, body, path.prefix(depth), shape);
            if (outer.valueIn(base).getNodeType() != outer.valueIn(source).getNodeType()) {
                return outer.withValue(base, outer.valueIn(source));
            }
        }
        return base;
    }

    @Override
    public String toString() {
        return parameter == null && path.isRoot()
                ? "the body"
                : path.below(parameter == null ? JsonPath.ROOT_TEXT : parameter.toString());
    }

    private RequestValueLocation child(Object step) {
        return new RequestValueLocation(parameter, body, path.child(step), shape.at(step));
    }

    private JsonNode rootIn(DecodedRequest request) {
        Optional<JsonNode> root = body != null
                ? request.body()
                        .filter(given -> given.content().equals(body.content()))
                        .map(DecodedBody::value)
                : request.arguments().stream()
                        .filter(argument -> argument.parameter().equals(parameter))
                        .map(Argument::value)
                        .findFirst();
        return root.orElse(MissingNode.getInstance());
    }

    private static void put(JsonNode container, Object step, JsonNode value) {
        if (container instanceof ArrayNode array && step instanceof Integer index) {
            array.remove(index);
            if (!value.isMissingNode()) {
                array.insert(index, value);
            }
        } else if (container instanceof ObjectNode object && value.isMissingNode()) {
            object.remove(step.toString());
        } else if (container instanceof ObjectNode object) {
            object.set(step.toString(), value);
        }
    }
}

package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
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
record Site(@Nullable Parameter parameter, @Nullable Body body, List<Object> path, Shape shape) {
    private static final int MOST = 2_000;

    /** Returns all locations in a request, outermost first. Only the first item of each array is included. */
    static List<Site> in(Call call) {
        List<Site> sites = new ArrayList<>(roots(call));
        for (int i = 0; i < sites.size() && sites.size() < MOST; i++) {
            sites.addAll(sites.get(i).children(call, 1));
        }
        return sites;
    }

    static List<Site> roots(Call call) {
        List<Site> roots = new ArrayList<>();
        call.arguments()
                .forEach(argument -> roots.add(new Site(
                        argument.parameter(),
                        null,
                        List.of(),
                        argument.parameter().schema().shape())));
        call.body()
                .filter(body -> body.kind() == Body.Kind.WHOLE)
                .ifPresent(body -> roots.add(
                        new Site(null, body, List.of(), body.content().schema().shape())));
        return roots;
    }

    /** Returns the parameters of a request and the top-level fields of its body. */
    static List<Site> named(Call call) {
        return roots(call).stream()
                .flatMap(root -> root.parameter == null ? root.children(call, 0).stream() : Stream.of(root))
                .toList();
    }

    List<Site> children(Call call, int items) {
        JsonNode value = valueIn(call);
        List<Site> children = new ArrayList<>();
        value.fieldNames().forEachRemaining(name -> children.add(below(name)));
        for (int i = 0; value.isArray() && i < Math.min(items, value.size()); i++) {
            children.add(below(i));
        }
        return children;
    }

    /** The name of the parameter or field, or an empty string for the body itself. */
    String name() {
        return path.isEmpty()
                ? (parameter == null ? "" : parameter.name())
                : path.get(path.size() - 1).toString();
    }

    boolean isInPath() {
        return parameter != null && parameter.place() == Place.PATH;
    }

    /** Whether a value here keeps its JSON type when it is serialized. */
    boolean isTyped() {
        return body != null && body.mediaType().isJson();
    }

    boolean liesIn(Site outer) {
        return Objects.equals(parameter, outer.parameter)
                && path.size() >= outer.path.size()
                && path.subList(0, outer.path.size()).equals(outer.path);
    }

    /** Returns a missing node if the request has no value here. */
    JsonNode valueIn(Call call) {
        return at(rootIn(call), path);
    }

    /**
     * Returns a copy of the request with this value here. A missing node removes the value. The parent of this location
     * must exist.
     */
    Call with(Call call, JsonNode value) {
        JsonNode root = path.isEmpty() ? value : rootIn(call).deepCopy();
        if (!path.isEmpty()) {
            put(at(root, path.subList(0, path.size() - 1)), path.get(path.size() - 1), value);
        }
        if (parameter == null) {
            Body like = requireNonNull(body);
            return new Call(
                    call.endpoint(),
                    call.arguments(),
                    root.isMissingNode()
                            ? Optional.empty()
                            : Optional.of(new Body(like.content(), like.mediaType(), like.kind(), root)));
        }
        List<Call.Argument> arguments = new ArrayList<>(call.arguments());
        arguments.removeIf(argument -> argument.parameter().equals(parameter));
        if (!root.isMissingNode()) {
            arguments.add(new Call.Argument(parameter, root));
        }
        arguments.sort(
                Comparator.comparingInt(argument -> call.endpoint().parameters().indexOf(argument.parameter())));
        return new Call(call.endpoint(), arguments, call.body());
    }

    /** Returns {@code base} with as little copied from {@code source} as is needed to have a value here. */
    Call grafted(Call base, Call donor) {
        for (int depth = 0; depth <= path.size(); depth++) {
            Site outer = new Site(parameter, body, path.subList(0, depth), shape);
            if (outer.valueIn(base).getNodeType() != outer.valueIn(donor).getNodeType()) {
                return outer.with(base, outer.valueIn(donor));
            }
        }
        return base;
    }

    @Override
    public String toString() {
        return parameter == null && path.isEmpty()
                ? "the body"
                : JsonPath.of(parameter == null ? JsonPath.ROOT : parameter.toString(), path);
    }

    private Site below(Object step) {
        return new Site(
                parameter, body, Stream.concat(path.stream(), Stream.of(step)).toList(), shape.at(step));
    }

    private JsonNode rootIn(Call call) {
        Optional<JsonNode> root = body != null
                ? call.body()
                        .filter(given -> given.content().equals(body.content()))
                        .map(Body::value)
                : call.arguments().stream()
                        .filter(argument -> argument.parameter().equals(parameter))
                        .map(Call.Argument::value)
                        .findFirst();
        return root.orElse(MissingNode.getInstance());
    }

    private static JsonNode at(JsonNode root, List<Object> steps) {
        JsonNode value = root;
        for (Object step : steps) {
            value = step instanceof Integer index ? value.path(index) : value.path(step.toString());
        }
        return value;
    }

    private static void put(JsonNode holder, Object step, JsonNode value) {
        if (holder instanceof ArrayNode array && step instanceof Integer index) {
            array.remove(index);
            if (!value.isMissingNode()) {
                array.insert(index, value);
            }
        } else if (holder instanceof ObjectNode object && value.isMissingNode()) {
            object.remove(step.toString());
        } else if (holder instanceof ObjectNode object) {
            object.set(step.toString(), value);
        }
    }
}

package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Plurals;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.ScalarCodec;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the operations that create or list the resources that an id refers to, and finds such an id in their responses.
 */
final class ResourceIdFinder {

    private ResourceIdFinder() {}

    /**
     * Returns the path of the collection that the id at this location belongs to, without variable names. Empty if the
     * value is not an id.
     */
    static Optional<String> collectionOf(RequestValueLocation location, Endpoint endpoint) {
        if (!location.shape().allowedValues().isEmpty()) {
            return Optional.empty();
        }
        if (location.isInPathParameter()) {
            int at = endpoint.requestPath().indexOf("/{" + location.name() + "}");
            return at < 0
                    ? Optional.empty()
                    : Optional.of(PathTemplates.normalize(endpoint.requestPath().substring(0, at)));
        }
        if (!location.name().matches(".+([_-]id|Id|ID)")) {
            return Optional.empty();
        }
        String noun = normalizeName(location.name()).replaceFirst("id$", "");
        List<String> names = Plurals.candidates(noun);
        return endpoint.spec().operations().stream()
                .map(other -> PathTemplates.normalize(other.requestPath()))
                .filter(path -> !path.equals(PathTemplates.normalize(endpoint.requestPath()))
                        && names.contains(normalizeName(path.substring(path.lastIndexOf('/') + 1))))
                .min(Comparator.comparingInt(String::length));
    }

    static Optional<Endpoint> findOperation(OpenApiSpec spec, String method, String collection) {
        return spec.operations().stream()
                .filter(endpoint -> endpoint.method().equals(method)
                        && PathTemplates.normalize(endpoint.requestPath()).equals(collection))
                .findFirst();
    }

    /**
     * Tries, in order: a response field with the location's name, a field {@code id}, the end of the {@code Location}
     * header, and the request body.
     */
    static Optional<JsonNode> findId(TestCaseExchange exchange, RequestValueLocation location) {
        Response response = requireNonNull(exchange.response());
        List<JsonNode> resources = resourceObjects(response);
        Stream<JsonNode> fromLocationHeader = response.headers().first("Location").stream()
                .map(header -> Text.before(header, '?').replaceFirst("/$", ""))
                .map(path -> TextNode.valueOf(PercentEncoding.decode(path.substring(path.lastIndexOf('/') + 1))));
        String name = normalizeName(location.name());
        Stream<JsonNode> fromResponse = resources.stream()
                .flatMap(resource -> Stream.concat(
                        idFields(resource, name::equals),
                        idFields(resource, key -> key.equals("id") || (key.length() > 2 && name.endsWith(key)))));
        Stream<JsonNode> fromRequest = exchange.testCase().decodedRequest().body().stream()
                .flatMap(body -> idFields(body.value(), name::equals));
        return Stream.concat(Stream.concat(fromResponse, fromLocationHeader), fromRequest)
                .map(id -> ScalarCodec.read(Json.text(id), location.shape()))
                .filter(location.shape()::allows)
                .findFirst();
    }

    /** Returns the response's object or its first item, then the objects one level deeper. */
    private static List<JsonNode> resourceObjects(Response response) {
        try {
            JsonNode body = Json.parse(response.bodyText());
            List<JsonNode> resources = new ArrayList<>(List.of(body));
            if (body.isObject() && !body.has("id")) {
                body.forEach(resources::add);
            }
            return resources.stream()
                    .map(resource -> resource.isArray() ? resource.path(0) : resource)
                    .toList();
        } catch (MalformedTextException | LimitExceededException notJson) {
            return List.of();
        }
    }

    static Stream<JsonNode> idFields(JsonNode resource, Predicate<String> isWanted) {
        return resource.properties().stream()
                .filter(field -> isWanted.test(normalizeName(field.getKey())))
                .map(Map.Entry::getValue)
                .filter(value -> value.isTextual() || value.isIntegralNumber());
    }

    static String normalizeName(String name) {
        return name.replaceAll("[_-]", "").toLowerCase(Locale.ROOT);
    }
}

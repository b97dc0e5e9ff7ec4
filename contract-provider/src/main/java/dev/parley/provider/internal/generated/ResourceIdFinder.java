package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the operations that create or list the resources that an id refers to, and such an id in their responses. */
final class ResourceIdFinder {

    private ResourceIdFinder() {}

    /** Returns the path, without variable names, of the collection of this id. Empty if the value is not an id. */
    static Optional<String> collectionOf(RequestValueLocation location, Endpoint endpoint) {
        if (!location.shape().allowedValues().isEmpty()) {
            return Optional.empty();
        }
        String template = endpoint.requestPath();
        if (location.isInPathParameter()) {
            int at = template.indexOf("/{" + location.name() + "}");
            return at < 0 ? Optional.empty() : Optional.of(PathTemplates.normalize(template.substring(0, at)));
        }
        if (!isIdName(location.name())) {
            return Optional.empty();
        }
        String noun = normalizeName(location.name()).replaceFirst("id$", "");
        List<String> names = Plurals.candidates(noun);
        return endpoint.spec().operations().stream()
                .map(other -> PathTemplates.normalize(other.requestPath()))
                .filter(path -> !path.equals(PathTemplates.normalize(template)))
                .filter(path -> names.contains(normalizeName(path.substring(path.lastIndexOf('/') + 1))))
                .min(Comparator.comparingInt(String::length));
    }

    static Optional<Endpoint> findOperation(OpenApiSpec spec, String method, String collection) {
        return spec.operations().stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .filter(endpoint ->
                        PathTemplates.normalize(endpoint.requestPath()).equals(collection))
                .findFirst();
    }

    /** Tries a response field of that name, a field {@code id}, the {@code Location} header, then the request body. */
    static Optional<JsonNode> findId(TestCaseExchange exchange, RequestValueLocation location) {
        Response response = requireNonNull(exchange.response());
        String name = normalizeName(location.name());
        Predicate<String> isOwnId = key -> key.equals("id") || (key.length() > 2 && name.endsWith(key));
        Stream<JsonNode> fromResponse = resourceObjects(jsonBody(response))
                .flatMap(resource -> Stream.concat(idFields(resource, name::equals), idFields(resource, isOwnId)));
        Stream<JsonNode> fromLocationHeader = locationPath(response).map(path -> TextNode.valueOf(lastSegment(path)));
        Stream<JsonNode> fromRequest =
                exchange.request().body().stream().flatMap(body -> idFields(body.value(), name::equals));
        return Stream.concat(Stream.concat(fromResponse, fromLocationHeader), fromRequest)
                .map(id -> ScalarCodec.read(Json.text(id), location.shape()))
                .filter(location.shape()::allows)
                .findFirst();
    }

    /** Returns the response's object or its first item, then the objects one level deeper. */
    private static Stream<JsonNode> resourceObjects(JsonNode body) {
        Stream<JsonNode> nested = body.isObject() && !body.has("id") ? Json.values(body) : Stream.empty();
        return Stream.concat(Stream.of(body), nested).map(resource -> resource.isArray() ? resource.path(0) : resource);
    }

    /** Returns a missing node if the body is not JSON. */
    static JsonNode jsonBody(Response response) {
        try {
            return Json.parse(response.bodyText());
        } catch (MalformedTextException | InputLimitException notJson) {
            return MissingNode.getInstance();
        }
    }

    /** The {@code Location} header, if there is one, without its query or a trailing slash. */
    static Stream<String> locationPath(Response response) {
        return response.headers().first("Location").stream()
                .map(url -> Text.before(url, '?').replaceFirst("/$", ""));
    }

    static String lastSegment(String path) {
        return PercentEncoding.decode(path.substring(path.lastIndexOf('/') + 1));
    }

    static boolean isIdName(String name) {
        return name.matches(".+([_-]id|Id|ID)");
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

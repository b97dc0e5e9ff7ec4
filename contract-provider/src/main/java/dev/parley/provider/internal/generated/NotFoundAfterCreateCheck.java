package dev.parley.provider.internal.generated;

import static dev.parley.provider.internal.generated.ResourceIdFinder.lastSegment;
import static dev.parley.provider.internal.generated.ResourceIdFinder.normalizeName;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Detects that the provider returns 404 for a resource that it has just created, if nothing else explains the 404. */
final class NotFoundAfterCreateCheck {
    private static final Pattern ID_NAME = Pattern.compile("(?i:id)s?|.+([_-][iI]d|Id|ID)s?");
    private static final Pattern TRACING_NAME = Pattern.compile("(?i).*(request|trace|correlation).*");

    private NotFoundAfterCreateCheck() {}

    /** Checks only the first request, which was sent right after the resource was created and before any delete. */
    static Optional<RejectionDiagnosis> detect(List<TestCaseExchange> valid, TestDataSupplier testData) {
        TestCaseExchange first = valid.get(0);
        Endpoint endpoint = first.endpoint();
        Predicate<TestCaseExchange> foundIt =
                later -> later.wasAccepted() && path(later).equals(path(first));
        if ((first.status() != 404 && first.status() != 410) || valid.stream().anyMatch(foundIt)) {
            return Optional.empty();
        }
        // A sub-resource such as /castles/{id}/moat may correctly be missing.
        String template = endpoint.requestPath().replaceFirst("/$", "");
        return RequestValueLocation.roots(first.request()).stream()
                .filter(id -> id.isInPathParameter() && template.endsWith("/{" + id.name() + "}"))
                .findFirst()
                .flatMap(id -> testData.sourceOf(id).filter(source -> wasCreatedBy(source, first, id)))
                .filter(source -> RequestValueLocation.allIn(first.request()).stream()
                        .noneMatch(location -> mayIdentifyResource(location) && !testData.hasValueFor(location)))
                .map(source -> new RejectionDiagnosis(GeneratedTestViolationCodes.LOST, advice(source, endpoint)));
    }

    private static String advice(TestCaseExchange source, Endpoint lookup) {
        return "The provider's own " + source.status() + " to " + source.endpoint()
                + " had just given this id, and nothing deleted it. If new resources appear only after a delay, set "
                + Setting.GENERATED_WARN + "=lost@" + lookup.id() + ".";
    }

    /** A 202 does not count, because the resource may not exist yet. */
    private static boolean wasCreatedBy(
            TestCaseExchange source, TestCaseExchange lookup, RequestValueLocation location) {
        String path = path(lookup);
        return source.endpoint().method().equals("POST")
                && (source.status() == 201 || source.status() == 200)
                && path.substring(0, path.lastIndexOf('/')).equals(path(source))
                && returnsId(requireNonNull(source.response()), lastSegment(path(source)), location, lastSegment(path));
    }

    /** Requires an exact match. An {@code id} used as a {@code {slug}}, or a nested object's id, is only a guess. */
    private static boolean returnsId(Response response, String collection, RequestValueLocation location, String id) {
        String name = normalizeName(location.name());
        boolean isOwnId = name.endsWith("id") && isNameOfCollection(name.replaceFirst("id$", ""), collection);
        Predicate<String> isIdField = key -> key.equals(name) || (isOwnId && key.equals("id"));
        return ResourceIdFinder.locationPath(response)
                        .map(PercentEncoding::decode)
                        .anyMatch(path -> ("/" + path).endsWith("/" + collection + "/" + id))
                || resourceObjects(response, collection)
                        .flatMap(resource -> ResourceIdFinder.idFields(resource, isIdField))
                        .anyMatch(value -> Json.text(value).equals(id));
    }

    /** Returns the body and the objects that it wraps. */
    private static Stream<JsonNode> resourceObjects(Response response, String collection) {
        JsonNode body = ResourceIdFinder.jsonBody(response);
        Stream<JsonNode> wrapped = body.properties().stream()
                .filter(field ->
                        field.getKey().matches("data|result|item") || isNameOfCollection(field.getKey(), collection))
                .map(Map.Entry::getValue);
        return Stream.concat(Stream.of(body), wrapped);
    }

    private static boolean isNameOfCollection(String noun, String collection) {
        return normalizeName(collection).startsWith(normalizeName(noun).replaceFirst("y$", ""));
    }

    /** Whether a generated value at this location could be the cause of the 404. */
    private static boolean mayIdentifyResource(RequestValueLocation location) {
        Parameter parameter = location.parameter();
        String name = location.name();
        return location.isInPathParameter()
                || (parameter != null && parameter.location() == ParameterLocation.QUERY)
                || (ID_NAME.matcher(name).matches()
                        && !TRACING_NAME.matcher(name).matches());
    }

    private static String path(TestCaseExchange exchange) {
        return exchange.sent().request().path().replaceFirst("/$", "");
    }
}

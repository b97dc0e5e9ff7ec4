package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Detects that the provider returns 404 for a resource that it has just created, when nothing else can explain the 404.
 */
final class LostResourceDetector {
    private static final Pattern ID_NAME = Pattern.compile("(?i:id)s?|.+([_-][iI]d|Id|ID)s?");
    private static final Pattern TRACING_NAME = Pattern.compile("(?i).*(request|trace|correlation).*");

    private LostResourceDetector() {}

    /**
     * Checks only the first request. It was sent right after the resource was created, so nothing can have deleted the
     * resource.
     */
    static Optional<RejectionDiagnosis> detect(List<TestCaseExchange> valid, TestDataSupplier testData) {
        TestCaseExchange first = valid.get(0);
        Endpoint endpoint = first.sent().endpoint();
        if ((first.status() != 404 && first.status() != 410)
                || valid.stream()
                        .anyMatch(later -> later.wasAccepted() && path(later).equals(path(first)))) {
            return Optional.empty();
        }
        // A sub-resource such as /castles/{id}/moat may correctly be missing.
        return RequestValueLocation.roots(first.testCase().decodedRequest()).stream()
                .filter(location -> location.isInPathParameter()
                        && endpoint.requestPath().replaceFirst("/$", "").endsWith("/{" + location.name() + "}"))
                .findFirst()
                .flatMap(
                        location -> testData.sourceOf(location).filter(source -> wasCreatedBy(source, first, location)))
                .filter(source -> RequestValueLocation.allIn(first.testCase().decodedRequest()).stream()
                        .noneMatch(location -> mayIdentifyResource(location) && !testData.hasValueFor(location)))
                .map(source -> new RejectionDiagnosis(
                        GeneratedViolationCodes.LOST,
                        "The provider's own " + source.status() + " to "
                                + source.sent().endpoint()
                                + " had just given this id, and nothing deleted it. If new resources appear only after a delay, set "
                                + Setting.GENERATED_WARN + "=lost@"
                                + endpoint.id() + "."));
    }

    /** A 202 does not count, because the resource may not exist yet. */
    private static boolean wasCreatedBy(
            TestCaseExchange source, TestCaseExchange lookup, RequestValueLocation location) {
        String path = path(lookup);
        return source.sent().endpoint().method().equals("POST")
                && (source.status() == 201 || source.status() == 200)
                && path.substring(0, path.lastIndexOf('/')).equals(path(source))
                && returnsId(requireNonNull(source.response()), lastSegment(path(source)), location, lastSegment(path));
    }

    /**
     * Requires an exact match. Using an {@code id} as a {@code {slug}}, or the id of a nested object, is only a guess
     * and proves nothing.
     */
    private static boolean returnsId(Response response, String collection, RequestValueLocation location, String id) {
        String name = ResourceIdFinder.normalizeName(location.name());
        boolean isOwnId = name.endsWith("id") && isNameOfCollection(name.replaceFirst("id$", ""), collection);
        return response.headers().first("Location").stream()
                        .map(header ->
                                PercentEncoding.decode(Text.before(header, '?').replaceFirst("/$", "")))
                        .anyMatch(header -> ("/" + header).endsWith("/" + collection + "/" + id))
                || resourceObjects(response, collection)
                        .flatMap(resource -> ResourceIdFinder.idFields(
                                resource, key -> key.equals(name) || (isOwnId && key.equals("id"))))
                        .anyMatch(value -> Json.text(value).equals(id));
    }

    /** Returns the body and the objects that it wraps. */
    private static Stream<JsonNode> resourceObjects(Response response, String collection) {
        try {
            JsonNode body = Json.parse(response.bodyText());
            return Stream.concat(
                    Stream.of(body),
                    body.properties().stream()
                            .filter(field -> field.getKey().matches("data|result|item")
                                    || isNameOfCollection(field.getKey(), collection))
                            .map(Map.Entry::getValue));
        } catch (MalformedTextException | LimitExceededException notJson) {
            return Stream.empty();
        }
    }

    private static boolean isNameOfCollection(String noun, String collection) {
        return ResourceIdFinder.normalizeName(collection)
                .startsWith(ResourceIdFinder.normalizeName(noun).replaceFirst("y$", ""));
    }

    /** Whether a generated value at this location could be the cause of the 404. */
    private static boolean mayIdentifyResource(RequestValueLocation location) {
        Parameter parameter = location.parameter();
        return location.isInPathParameter()
                || (parameter != null && parameter.location() == ParameterLocation.QUERY)
                || (ID_NAME.matcher(location.name()).matches()
                        && !TRACING_NAME.matcher(location.name()).matches());
    }

    private static String path(TestCaseExchange exchange) {
        return exchange.sent().request().path().replaceFirst("/$", "");
    }

    private static String lastSegment(String path) {
        return PercentEncoding.decode(path.substring(path.lastIndexOf('/') + 1));
    }
}

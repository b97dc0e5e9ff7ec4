package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.ScalarCodec;
import dev.parley.provider.internal.generated.cases.BaselineTestCases;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Fills the requests of one operation with values that exist at the provider: the user's values, or else the ids of
 * resources that it creates. An id found in a list belongs to data from before the run, so it is used only for
 * read-only operations.
 */
final class TestDataSupplier {
    private final Endpoint testedEndpoint;
    private final OpenApiValidator validator;
    private final GeneratedTestSettings config;
    private final TestCaseSender caseSender;
    private final Map<String, JsonNode> params;
    private final UniqueStringGenerator uniqueStrings;

    /** For each collection, the exchange that returned one of its resources. */
    private final Map<String, Optional<TestCaseExchange>> sourceByCollection = new HashMap<>();

    TestDataSupplier(
            Endpoint testedEndpoint,
            OpenApiValidator validator,
            GeneratedTestSettings config,
            TestCaseSender caseSender,
            Map<String, JsonNode> params,
            UniqueStringGenerator uniqueStrings) {
        this.testedEndpoint = testedEndpoint;
        this.validator = validator;
        this.config = config;
        this.caseSender = caseSender;
        this.params = params;
        this.uniqueStrings = uniqueStrings;
    }

    /** Creates a full and a minimal resource before a list is read, because an empty list conforms to any schema. */
    void populateCollection() {
        if (testedEndpoint.method().equals("GET")) {
            baselineFor("POST", PathTemplates.normalize(testedEndpoint.requestPath()))
                    .ifPresent(baseline -> {
                        send(baseline.full());
                        send(baseline.minimal());
                    });
        }
    }

    boolean hasValueFor(RequestValueLocation location) {
        return location.path().size() <= (location.body() == null ? 0 : 1)
                && valueFor(location, testedEndpoint).isPresent();
    }

    /** Returns the exchange that supplied the id that is now used at this location. */
    Optional<TestCaseExchange> sourceOf(RequestValueLocation location) {
        return ResourceIdFinder.collectionOf(location, testedEndpoint)
                .flatMap(collection -> sourceByCollection.getOrDefault(collection, Optional.empty()));
    }

    GeneratedTestCase withExistingValues(GeneratedTestCase given) {
        DecodedRequest decodedRequest = given.decodedRequest();
        for (RequestValueLocation location : RequestValueLocation.parametersAndFields(given.decodedRequest())) {
            if (!given.overlaps(location)
                    || (given.location() != null
                            && given.location().body() != null
                            && given.location().path().isEmpty())) {
                Optional<JsonNode> value = valueFor(location, decodedRequest.endpoint());
                decodedRequest = value.isPresent() ? location.withValue(decodedRequest, value.get()) : decodedRequest;
            }
        }
        return given.withCall(decodedRequest);
    }

    /**
     * Forgets the known resources after a change, because the next case cannot use one that was deleted, cancelled or
     * renamed.
     */
    void invalidateAfter(TestCaseExchange exchange) {
        if (exchange.wasAccepted()
                && !GeneratedTestSettings.isSafe(testedEndpoint)
                && testedEndpoint.requestPath().contains("{")) {
            sourceByCollection.values().removeIf(Optional::isPresent);
        }
    }

    private Optional<JsonNode> valueFor(RequestValueLocation location, Endpoint endpoint) {
        JsonNode given = params.get(location.name());
        if (given != null) {
            return Optional.of(
                    location.shape().allows(given) || given.isContainerNode()
                            ? given
                            : ScalarCodec.read(Json.text(given), location.shape()));
        }
        return ResourceIdFinder.collectionOf(location, endpoint)
                .flatMap(this::createOrFindResource)
                .flatMap(exchange -> ResourceIdFinder.findId(exchange, location));
    }

    private Optional<TestCaseExchange> createOrFindResource(String collection) {
        Optional<TestCaseExchange> known = sourceByCollection.putIfAbsent(collection, Optional.empty());
        if (known != null) {
            return known;
        }
        Optional<TestCaseExchange> found = baselineFor("POST", collection)
                .flatMap(baseline -> Stream.concat(Stream.of(baseline.full()), baseline.all().stream())
                        .distinct()
                        .limit(4)
                        .map(this::send)
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(Function.identity()))
                .or(() -> GeneratedTestSettings.isSafe(testedEndpoint)
                        ? baselineFor("GET", collection).flatMap(baseline -> send(baseline.minimal()))
                        : Optional.empty());
        sourceByCollection.put(collection, found);
        return found;
    }

    private Optional<BaselineTestCases> baselineFor(String method, String collection) {
        try {
            return ResourceIdFinder.findOperation(validator.spec(), method, collection)
                    .filter(endpoint -> config.skipReason(endpoint).isEmpty())
                    .map(endpoint -> BaselineTestCases.of(validator, endpoint, config.seed()));
        } catch (UnsatisfiableSchemaException | InvalidSpecException reportedByItsOwnTest) {
            return Optional.empty();
        }
    }

    private Optional<TestCaseExchange> send(GeneratedTestCase given) {
        Optional<TestCaseExchange> exchange =
                caseSender.prepare(withExistingValues(given)).map(caseSender::send);
        if (exchange.filter(UniqueStringGenerator::mayBeDuplicate).isPresent()) {
            exchange = caseSender
                    .prepare(withExistingValues(uniqueStrings.withUniqueStrings(given)))
                    .map(caseSender::send);
        }
        return exchange.filter(TestCaseExchange::wasAccepted);
    }
}

package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.ScalarCodec;
import dev.parley.provider.internal.generated.cases.BaselineTestCases;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Fills the requests of one operation with values that exist at the provider: the user's values, or else the ids of
 * resources that it creates. An id found in a list belongs to data from before the run, so it is used only for
 * read-only operations.
 */
final class TestDataSupplier {
    private final Endpoint tested;
    private final GeneratedTestContext context;
    private final TestCaseSender sender;

    /** For each collection, the exchange that returned one of its resources. */
    private final Map<String, Optional<TestCaseExchange>> sourceByCollection = new HashMap<>();

    TestDataSupplier(Endpoint tested, GeneratedTestContext context, TestCaseSender sender) {
        this.tested = tested;
        this.context = context;
        this.sender = sender;
    }

    /** Creates a full and a minimal resource before a list is read, because an empty list conforms to any schema. */
    void populateCollection() {
        if (tested.method().equals("GET")) {
            baselineFor("POST", PathTemplates.normalize(tested.requestPath())).ifPresent(baseline -> {
                send(baseline.full());
                send(baseline.minimal());
            });
        }
    }

    boolean hasValueFor(RequestValueLocation location) {
        return location.path().length() <= (location.body() == null ? 0 : 1)
                && valueFor(location, tested).isPresent();
    }

    /** Returns the exchange that supplied the id that is now used at this location. */
    Optional<TestCaseExchange> sourceOf(RequestValueLocation location) {
        return ResourceIdFinder.collectionOf(location, tested)
                .flatMap(collection -> sourceByCollection.getOrDefault(collection, Optional.empty()));
    }

    GeneratedTestCase withExistingValues(GeneratedTestCase given) {
        RequestValueLocation underTest = given.location();
        boolean isWholeBody = underTest != null
                && underTest.body() != null
                && underTest.path().isRoot();
        GeneratedTestCase filled = given;
        for (RequestValueLocation location : RequestValueLocation.parametersAndFields(given.request())) {
            if (isWholeBody || !given.overlaps(location)) {
                Optional<JsonNode> value = valueFor(location, given.request().endpoint());
                filled = value.isPresent() ? filled.withValue(location, value.get()) : filled;
            }
        }
        return filled;
    }

    /** Forgets the known resources after a change, because one may have been deleted, cancelled or renamed. */
    void invalidateAfter(TestCaseExchange exchange) {
        boolean changesResource =
                !GeneratedTestSettings.isSafe(tested) && tested.requestPath().contains("{");
        if (changesResource && exchange.wasAccepted()) {
            sourceByCollection.values().removeIf(Optional::isPresent);
        }
    }

    private Optional<JsonNode> valueFor(RequestValueLocation location, Endpoint endpoint) {
        JsonNode given = context.options().params().get(location.name());
        if (given != null) {
            boolean isUsable = location.shape().allows(given) || given.isContainerNode();
            return Optional.of(isUsable ? given : ScalarCodec.read(Json.text(given), location.shape()));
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
        Optional<TestCaseExchange> found = baselineFor("POST", collection).flatMap(this::create);
        if (found.isEmpty() && GeneratedTestSettings.isSafe(tested)) {
            found = baselineFor("GET", collection).flatMap(baseline -> send(baseline.minimal()));
        }
        sourceByCollection.put(collection, found);
        return found;
    }

    private Optional<TestCaseExchange> create(BaselineTestCases baseline) {
        Stream<GeneratedTestCase> attempts = Stream.concat(Stream.of(baseline.full()), baseline.all().stream());
        return attempts.distinct()
                .limit(4)
                .map(this::send)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<BaselineTestCases> baselineFor(String method, String collection) {
        OpenApiValidator validator = context.validator();
        GeneratedTestSettings settings = context.settings();
        try {
            return ResourceIdFinder.findOperation(validator.spec(), method, collection)
                    .filter(endpoint -> settings.skipReason(endpoint).isEmpty())
                    .map(endpoint -> BaselineTestCases.of(validator, endpoint, settings.seed()));
        } catch (UnsatisfiableSchemaException | InvalidSpecException reportedByItsOwnTest) {
            return Optional.empty();
        }
    }

    private Optional<TestCaseExchange> send(GeneratedTestCase given) {
        Optional<TestCaseExchange> exchange = sendOnce(withExistingValues(given));
        if (exchange.filter(UniqueStringGenerator::mayBeDuplicate).isPresent()) {
            exchange = sendOnce(withExistingValues(context.uniqueStrings().withUniqueStrings(given)));
        }
        return exchange.filter(TestCaseExchange::wasAccepted);
    }

    private Optional<TestCaseExchange> sendOnce(GeneratedTestCase testCase) {
        return sender.prepare(testCase).map(prepared -> sender.send(testCase, prepared));
    }
}

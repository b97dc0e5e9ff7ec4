package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.tasks.internal.fixtures.AddFixtureTask;
import dev.parley.tasks.internal.fixtures.FixtureJson;
import dev.parley.tasks.internal.review.FixtureEdits;
import dev.parley.tasks.internal.review.FixtureFingerprint;
import dev.parley.tasks.internal.review.ReviewTask;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The routes that read, add, review and update fixtures. */
final class FixtureRoutes {
    private static final String[] NEW_FIXTURE = {
        "provider", "version", "consumer", "run", "request", "response", "states", "expects", "priority", "notes"
    };

    private FixtureRoutes() {}

    static JsonNode list(RestApiCall call) {
        DocumentSelector selection = DocumentSelector.of(null, DocumentKind.FIXTURES)
                .withLocation(
                        call.query("provider").orElse(null),
                        call.query("operation").orElse(null))
                .withConsumer(call.query("consumer").orElse(null))
                .withStatus(call.enumQuery("status", "draft", "approved", "rejected", "deprecated")
                        .orElse(null));
        Optional<String> source = call.enumQuery("source", "consumer", "provider", "manual");
        Optional<String> run = call.query("run");
        FixtureRepository fixtures = new FixtureRepository(call.store());
        return PaginatedJsonBuilder.ofDocuments(
                call.request(),
                selection,
                stored -> Optional.of(fixtures.read(stored))
                        .filter(fixture -> run.isEmpty() || run.equals(fixture.run()))
                        .filter(fixture -> source.isEmpty() || source.get().equals(EnumNames.of(fixture.source())))
                        .map(FixtureJson::of));
    }

    static JsonNode get(RestApiCall call) {
        return FixtureJson.of(call.lookup().fixture(call.path("id")));
    }

    static JsonNode add(RestApiCall call) {
        JsonBodyReader body = call.body(NEW_FIXTURE);
        NewFixture fixture = parseFixture(body);
        ContractSource spec = call.source(version(call, body.name("provider"), body.optionalName("version")));
        String author = call.caller().owner();
        NewFixture.AddOutcome added =
                AddFixtureTask.run(new AddFixtureTask.Request(fixture, spec, author), call.project());
        return call.created(added.isNew(), FixtureJson.of(added.fixture()));
    }

    /** Applies the decision to all fixtures, or to none if one has changed since the reviewer saw it. */
    static JsonNode decide(RestApiCall call) {
        JsonBodyReader body = call.body("status", "fixtures", "reason");
        String name = JsonBodyReader.requireOneOf("status", body.name("status"), "approved", "rejected", "deprecated");
        String reason = body.text("reason").orElse("");
        if (name.equals("approved") && !reason.isBlank()) {
            throw new ParleyException("An approval takes no \"reason\". Set the fixture's notes instead.");
        }
        List<Map.Entry<String, String>> contentById = body.nonEmptyObjects("fixtures", "id", "content").stream()
                .map(item -> Map.entry(item.name("id"), item.name("content")))
                .toList();
        List<FixtureFingerprint> seen = contentById.stream()
                .map(item -> FixtureFingerprint.ofContent(findForReview(item.getKey(), call), item.getValue()))
                .toList();
        Optional<Fixture.Status> status = EnumNames.parse(Fixture.Status.class, name);
        ReviewTask.Request request = new ReviewTask.Request(
                seen, FixtureEdits.NONE, status, reason, call.caller().owner());
        ObjectNode json = Json.object();
        // Read each fixture again, because the server sets the approval time when it writes the fixture.
        ReviewTask.run(request, call.project()).fixtures().stream()
                .map(decided -> new FixtureRepository(call.store())
                        .findByKey(decided.key())
                        .orElse(decided))
                .map(FixtureJson::of)
                .forEach(json.putArray("fixtures")::add);
        return json;
    }

    static JsonNode update(RestApiCall call) {
        JsonBodyReader body = call.body("priority", "notes", "environments");
        FixtureEdits edits = FixtureEdits.of(body.number("priority"), body.text("notes"), body.names("environments"));
        ReviewTask.Request request = ReviewTask.Request.update(findForReview(call.path("id"), call), edits);
        edits.environments().orElse(List.of()).forEach(call.lookup()::environment);
        return FixtureJson.of(ReviewTask.run(request, call.project()).fixtures().get(0));
    }

    private static StoredFixture findForReview(String id, RestApiCall call) {
        StoredFixture fixture = call.lookup().fixture(id);
        call.caller().require(AccessScope.APPROVE, fixture.provider());
        return fixture;
    }

    private static NewFixture parseFixture(JsonBodyReader body) {
        Exchange exchange = new Exchange(
                JsonExchangeParser.request(body).orElseThrow(() -> body.missing("request")),
                JsonExchangeParser.response(body).orElseThrow(() -> body.missing("response")));
        List<Fixture.State> states = body.objects("states", "name", "params").stream()
                .map(state -> new Fixture.State(state.name("name"), JavaJsonConverter.toMap(state.anyObject("params"))))
                .toList();
        String consumer = body.optionalName("consumer").orElse("");
        int priority = body.number("priority").orElse(NewFixture.DEFAULT_PRIORITY);
        String notes = body.text("notes").orElse("");
        return new NewFixture(body.name("provider"), consumer, exchange, states, priority, notes)
                .withTestAndRun("", body.optionalName("run").orElse(""))
                .expecting(body.anyObject("expects"));
    }

    private static PublishedVersion version(RestApiCall call, String provider, Optional<String> requested) {
        if (requested.isPresent()) {
            return call.lookup().version(provider, requested.get());
        }
        List<PublishedVersion> newest =
                new VersionRepository(call.store()).newest(call.lookup().service(provider), 1);
        if (newest.isEmpty()) {
            throw HttpProblemException.notFound(provider + " has no version left. Publish one with its spec.");
        }
        return newest.get(0);
    }
}

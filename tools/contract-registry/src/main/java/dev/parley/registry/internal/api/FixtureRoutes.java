package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.fixtures.AddFixtureTask;
import dev.parley.tasks.internal.fixtures.FixtureJson;
import java.util.List;
import java.util.Optional;

/** The routes that read fixtures and add drafts. */
final class FixtureRoutes {
    private FixtureRoutes() {}

    static JsonNode list(RestApiCall call) {
        DocumentSelector selection = new DocumentSelector(
                        call.optionalQuery("provider").orElse(null),
                        DocumentKind.FIXTURES,
                        call.optionalQuery("operation").orElse(null),
                        "")
                .withConsumer(call.optionalQuery("consumer").orElse(null))
                .withStatus(call.enumQuery("status", "draft", "approved", "rejected", "deprecated")
                        .orElse(null));
        Optional<String> source = call.enumQuery("source", "consumer", "provider", "manual");
        Optional<String> run = call.optionalQuery("run");
        FixtureRepository repository = new FixtureRepository(call.store());
        return ApiPagination.of(
                call.request(),
                selection,
                stored -> Optional.of(repository.read(stored))
                        .filter(fixture -> run.isEmpty() || run.equals(fixture.run()))
                        .filter(fixture -> source.isEmpty() || source.get().equals(EnumNames.of(fixture.source())))
                        .map(FixtureJson::of));
    }

    static JsonNode get(RestApiCall call) {
        return FixtureJson.of(call.lookup().fixture(call.pathParameter("id")));
    }

    static void add(RestApiCall call) {
        JsonBodyReader body = call.body(
                "provider",
                "version",
                "consumer",
                "run",
                "request",
                "response",
                "states",
                "expects",
                "priority",
                "notes");
        NewFixture newFixture = parseAddition(body);
        OpenApiSpec spec = call.lookup().spec(version(call, body.name("provider"), body.optionalName("version")));
        AddFixtureTask.Request request = new AddFixtureTask.Request(
                newFixture, spec, call.request().caller().owner());
        NewFixture.AddOutcome added = AddFixtureTask.run(request, call.project());
        call.request().respond(added.isNew() ? 201 : 200, FixtureJson.of(added.fixture()));
    }

    private static NewFixture parseAddition(JsonBodyReader body) {
        Exchange exchange = new Exchange(
                JsonExchangeParser.request(body).orElseThrow(() -> body.missing("request")),
                JsonExchangeParser.response(body).orElseThrow(() -> body.missing("response")));
        List<Fixture.State> states = body.objects("states", "name", "params").stream()
                .map(state -> new Fixture.State(
                        state.name("name"),
                        JavaJsonConverter.toMap(state.anyObject("params").orElseGet(Json::object))))
                .toList();
        return new NewFixture(
                        body.name("provider"),
                        body.optionalName("consumer").orElse(""),
                        exchange,
                        states,
                        body.number("priority").orElse(NewFixture.DEFAULT_PRIORITY),
                        body.text("notes").orElse(""))
                .withTestAndRun("", body.optionalName("run").orElse(""))
                .expecting(body.anyObject("expects").orElseGet(Json::object));
    }

    private static PublishedVersion version(RestApiCall call, String provider, Optional<String> requested) {
        return requested
                .map(version -> call.lookup().version(provider, version))
                .or(() -> new VersionRepository(call.store())
                        .newest(call.lookup().service(provider), 1).stream().findFirst())
                .orElseThrow(() ->
                        HttpProblemException.notFound(provider + " has no version left. Publish one with its spec."));
    }
}

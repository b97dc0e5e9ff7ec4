package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.FixtureJson;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Selection;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.http.Members;
import dev.parley.registry.internal.http.Problem;
import java.util.List;
import java.util.Optional;

/** The routes that read fixtures and add drafts. */
final class FixtureRoutes {
    private FixtureRoutes() {}

    static JsonNode list(Asked asked) {
        Selection selection = new Selection(
                        asked.optional("provider").orElse(null),
                        "fixtures",
                        asked.optional("operation").orElse(null),
                        "")
                .withConsumer(asked.optional("consumer").orElse(null))
                .withStatus(asked.oneOf("status", "draft", "approved", "rejected", "deprecated")
                        .orElse(null));
        Optional<String> source = asked.oneOf("source", "consumer", "provider", "manual");
        Optional<String> run = asked.optional("run");
        Shelf shelf = new Shelf(asked.store());
        return Pages.of(
                asked.visit(),
                selection,
                stored -> Optional.of(shelf.read(stored))
                        .filter(fixture -> run.isEmpty() || run.equals(fixture.run()))
                        .filter(fixture ->
                                source.isEmpty() || source.get().equals(StoredFixture.word(fixture.source())))
                        .map(FixtureJson::of));
    }

    static JsonNode get(Asked asked) {
        return FixtureJson.of(asked.known().fixture(asked.inPath("id")));
    }

    static void add(Asked asked) {
        Members body = asked.body(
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
        Addition addition = addition(body);
        OpenApi spec = asked.known().spec(version(asked, body.name("provider"), body.optionalName("version")));
        ObjectNode draft = addition.draft(Checker.of(spec, ProjectContext.ofProcess()));
        // Otherwise the draft would name the server's operating system user as its author.
        ((ObjectNode) draft.path("createdFrom"))
                .put("by", asked.visit().caller().owner());
        Addition.Added added = Addition.store(asked.store(), List.of(draft)).get(0);
        asked.visit().reply(added.isNew() ? 201 : 200, FixtureJson.of(added.fixture()));
    }

    private static Addition addition(Members body) {
        Exchange exchange = new Exchange(
                SentMessages.request(body).orElseThrow(() -> body.missing("request")),
                SentMessages.response(body).orElseThrow(() -> body.missing("response")));
        List<Fixture.State> states = body.objects("states", "name", "params").stream()
                .map(state -> new Fixture.State(
                        state.name("name"),
                        JavaValues.toMap(state.anyObject("params").orElseGet(Json::object))))
                .toList();
        return new Addition(
                        body.name("provider"),
                        body.optionalName("consumer").orElse(""),
                        exchange,
                        states,
                        body.number("priority").orElse(Addition.USUAL_PRIORITY),
                        body.text("notes").orElse(""))
                .createdFrom("", body.optionalName("run").orElse(""))
                .expecting(body.anyObject("expects").orElseGet(Json::object));
    }

    private static Published version(Asked asked, String provider, Optional<String> named) {
        return named.map(version -> asked.known().version(provider, version))
                .or(() -> new Versions(asked.store())
                        .newest(asked.known().service(provider), 1).stream().findFirst())
                .orElseThrow(() -> Problem.notFound(provider + " has no version left. Publish one with its spec."));
    }
}

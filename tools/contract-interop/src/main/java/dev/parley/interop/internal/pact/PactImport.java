package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.SpecFit;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.MediaType;
import dev.parley.interop.internal.Intake;
import dev.parley.interop.internal.Loss;
import dev.parley.interop.internal.Parties;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Creates consumer fixtures from Pact interactions. */
public final class PactImport {
    private final Checker checker;
    private final Parties parties;
    private final Intake intake;
    private final Completion completion = new Completion();

    public PactImport(Checker checker, Parties parties, Intake intake) {
        this.checker = checker;
        this.parties = parties;
        this.intake = intake;
    }

    public void take(List<PactFile> files) {
        Set<String> providers = files.stream().map(PactFile::provider).collect(Collectors.toCollection(TreeSet::new));
        if (providers.size() > 1 && !providers.contains(parties.provider())) {
            throw new ParleyException("These Pact files are for several providers: " + String.join(", ", providers)
                    + ". Name the one that " + checker.spec().name() + " describes with --provider.");
        }
        for (PactFile file : files) {
            if (providers.size() > 1 && !file.provider().equals(parties.provider())) {
                intake.lose(Loss.Kind.IGNORED, file.name(), "It is for another provider, " + file.provider() + ".");
                continue;
            }
            file.interactions().forEach(interaction -> take(file, interaction));
            file.others()
                    .forEach(subject ->
                            intake.lose(Loss.Kind.LEFT_OUT, subject, "It is a message, and Parley tests only HTTP."));
        }
    }

    private void take(PactFile file, PactInteraction interaction) {
        Set<String> notes = new LinkedHashSet<>();
        Request request = request(interaction);
        Optional<Endpoint> endpoint = checker.request(request).endpoint();
        List<Content> contents = endpoint.flatMap(found -> found.answer(interaction.status()))
                .map(Answer::contents)
                .orElse(List.of());
        Response example = example(interaction, contents);
        try {
            Expectation expectation = new Expectation(example, contents, interaction.rules(), notes);
            Response whole = endpoint.map(found -> completion.of(example, request, found, expectation::isPlaceholder))
                    .orElse(example);
            Generators generators = Generators.of(interaction, request, notes);
            Addition addition = new Addition(
                            parties.provider().isBlank() ? file.provider() : parties.provider(),
                            parties.consumer().isBlank() ? file.consumer() : parties.consumer(),
                            new Exchange(request, whole),
                            generators.states(),
                            1,
                            "Imported from Pact: " + interaction.description())
                    .from(Fixture.Source.CONSUMER)
                    .stubbed()
                    .expecting(expectation.rules());
            intake.offer(
                            interaction.subject(),
                            addition,
                            checker,
                            UnaryOperator.identity(),
                            fixture -> remarks(fixture, endpoint.orElseThrow(), generators))
                    .ifPresent(draft -> {
                        noteChanges(interaction, expectation.rules(), draft, notes);
                        notes.forEach(note -> intake.lose(Loss.Kind.CHANGED, interaction.subject(), note));
                    });
        } catch (ParleyException e) {
            intake.lose(Loss.Kind.LEFT_OUT, interaction.subject(), "Its response cannot be read: " + e.getMessage());
        }
    }

    /**
     * Runs the same checks as {@code fixtures check} and replay, so that the user learns of their problems during the
     * import.
     */
    private List<String> remarks(StoredFixture fixture, Endpoint endpoint, Generators generators) {
        Stream<String> misfits = SpecFit.of(fixture, checker).all().stream()
                .map(fault -> fault.place() + ": the spec does not allow this (" + Fault.message(fault)
                        + "), so `parley fixtures check` rejects the fixture. Fix the pact or the spec.");
        return Stream.concat(misfits, generators.unreplaced(Rerun.of(fixture, endpoint)).stream())
                .toList();
    }

    private Request request(PactInteraction interaction) {
        List<Content> contents = checker
                .spec()
                .router()
                .routes(interaction.method().toUpperCase(Locale.ROOT), Text.before(interaction.target(), '?'))
                .stream()
                .flatMap(route -> route.endpoint().requestBody().stream())
                .flatMap(body -> body.contents().stream())
                .toList();
        return Request.of(
                interaction.method(),
                interaction.target(),
                interaction.request().typedHeaders(contents),
                interaction.request().body());
    }

    private static Response example(PactInteraction interaction, List<Content> contents) {
        Headers headers = interaction.response().typedHeaders(contents).without("Content-Encoding");
        Response example = Response.of(
                interaction.status(), headers, interaction.response().body());
        if (example.hasBody() && MediaType.of(headers).filter(MediaType::isJson).isPresent()) {
            try {
                Json.parse(example.bodyText());
            } catch (Malformed | LimitExceeded e) {
                // A string body in the file is either JSON text or the value of a JSON string.
                boolean isString = !example.bodyText().matches("(?s)\\s*[{\\[].*");
                return isString
                        ? example.withBody(
                                headers.first("Content-Type").orElseThrow(),
                                Json.compact(TextNode.valueOf(example.bodyText())))
                        : example;
            }
        }
        return example;
    }

    /** Adds a warning for each thing that a fixture never stores. */
    private void noteChanges(PactInteraction interaction, ObjectNode rules, ObjectNode draft, Set<String> notes) {
        Set<String> kept = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        kept.addAll(List.of("Content-Type", "Content-Length", "Host"));
        draft.path("request").path("headers").fieldNames().forEachRemaining(kept::add);
        for (String name : interaction.request().headers().names()) {
            if (checker.secrets().isCredential(Place.HEADER, name)) {
                notes.add("request header " + name + ": a credential is not stored. Give one when you replay.");
            } else if (!kept.contains(name)) {
                notes.add("request header " + name + ": it is not sent, since the spec does not declare it.");
            }
        }
        for (Map.Entry<String, JsonNode> rule : rules.properties()) {
            JsonNode stored = draft.path("expects").path(rule.getKey());
            if (stored.isMissingNode()) {
                notes.add("response: a field whose name is secret is not checked.");
            } else if (!stored.equals(rule.getValue())) {
                notes.add(rule.getKey() + ": only its type is checked, since its value is secret.");
            }
        }
        if (Json.compact(draft.path("request")).contains("[redacted")) {
            notes.add("request: its secret values are not stored, and placeholders are sent instead.");
        }
        if (interaction.isPending()) {
            notes.add("It is pending. Leave its draft unapproved until the provider is ready.");
        }
    }
}

package dev.parley.interop.internal.pact;

import static dev.parley.interop.internal.ImportExportLoss.Kind.CHANGED;
import static dev.parley.interop.internal.ImportExportLoss.Kind.IGNORED;
import static dev.parley.interop.internal.ImportExportLoss.Kind.LEFT_OUT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.fixture.http.inspection.FixtureSpecViolations;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.interop.internal.FixtureImportOptions;
import dev.parley.interop.internal.ImportedDraftCollector;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Creates consumer fixtures from Pact interactions. */
public record PactImporter(OpenApiValidator validator, FixtureImportOptions options, ImportedDraftCollector collector) {

    public void importFiles(List<PactFile> files) {

        Set<String> providers = files.stream().map(PactFile::provider).collect(Collectors.toCollection(TreeSet::new));
        if (providers.size() > 1 && !providers.contains(options.provider())) {
            throw new ParleyException("These Pact files are for several providers: " + String.join(", ", providers)
                    + ". Name the one that " + validator.spec().name() + " describes with the option \"provider\".");
        }
        for (PactFile file : files) {
            if (providers.size() > 1 && !file.provider().equals(options.provider())) {
                collector.addLoss(IGNORED, file.name(), "It is for another provider, " + file.provider() + ".");
                continue;
            }
            file.interactions().forEach(interaction -> importInteraction(file, interaction));
            String reason = "It is a message, and Parley tests only HTTP.";
            file.nonHttp().forEach(subject -> collector.addLoss(LEFT_OUT, subject, reason));
        }
    }

    private void importInteraction(PactFile file, PactInteraction interaction) {
        String subject = interaction.subject();
        Set<String> warnings = new LinkedHashSet<>();
        Request request = toRequest(interaction);
        Optional<Endpoint> endpoint = validator.validateRequest(request).endpoint();
        List<DeclaredContent> contents = endpoint.map(found -> found.responseContents(interaction.status()))
                .orElse(List.of());
        Response example = toExampleResponse(interaction, contents);
        try {
            PactExpectationConverter expectations =
                    new PactExpectationConverter(example, contents, interaction.rules(), warnings);
            Response completed = endpoint.isEmpty()
                    ? example
                    : new PactResponseCompleter(endpoint.get(), expectations::isTypeOnly).complete(example, request);
            PactGeneratorConverter generators = PactGeneratorConverter.of(interaction, request, warnings);
            String provider = options.provider().isBlank() ? file.provider() : options.provider();
            String consumer = options.consumer().isBlank() ? file.consumer() : options.consumer();
            String notes = "Imported from Pact: " + interaction.description();
            Exchange exchange = new Exchange(request, completed);
            NewFixture fixture = new NewFixture(provider, consumer, exchange, generators.states(), 1, notes)
                    .withSource(Fixture.Source.CONSUMER)
                    .stubbed()
                    .expecting(expectations.rules());
            Function<StoredFixture, List<String>> checks = stored -> check(stored, endpoint.orElseThrow(), generators);
            Optional<ObjectNode> draft = collector.addDraft(subject, fixture, validator, text -> text, checks);
            if (draft.isPresent()) {
                warnAboutDroppedData(interaction, expectations.rules(), draft.get(), warnings);
                warnings.forEach(warning -> collector.addLoss(CHANGED, subject, warning));
            }
        } catch (ParleyException e) {
            collector.addLoss(LEFT_OUT, subject, "Its response cannot be read: " + e.getMessage());
        }
    }

    /** Runs the checks of {@code fixtures check} and replay, so that their problems show during the import. */
    private List<String> check(StoredFixture fixture, Endpoint endpoint, PactGeneratorConverter generators) {
        List<String> warnings = new ArrayList<>();
        for (Violation violation : FixtureSpecViolations.of(fixture, validator).all()) {
            warnings.add(violation.place() + ": the spec does not allow this (" + RuleViolation.message(violation)
                    + "), so `parley fixtures check` rejects the fixture. Fix the pact or the spec.");
        }
        warnings.addAll(generators.warningsForUnreplacedValues(ReplayableFixture.of(fixture, endpoint)));
        return warnings;
    }

    private Request toRequest(PactInteraction interaction) {
        String method = interaction.method().toUpperCase(Locale.ROOT);
        String path = Text.before(interaction.target(), '?');
        List<DeclaredContent> contents = validator.spec().router().routes(method, path).stream()
                .flatMap(route -> route.endpoint().requestBody().stream())
                .flatMap(body -> body.contents().stream())
                .toList();
        PactHttpMessage sent = interaction.request();
        return Request.of(method, interaction.target(), sent.headersWithContentType(contents), sent.body());
    }

    private static Response toExampleResponse(PactInteraction interaction, List<DeclaredContent> contents) {
        PactHttpMessage given = interaction.response();
        Headers headers = given.headersWithContentType(contents).without("Content-Encoding");
        Response example = Response.of(interaction.status(), headers, given.body());
        if (example.hasBody() && MediaType.of(headers).filter(MediaType::isJson).isPresent()) {
            try {
                Json.parse(example.bodyText());
            } catch (MalformedTextException | InputLimitException e) {
                // A string body in the file is either JSON text or the value of a JSON string.
                String text = example.bodyText();
                String type = headers.first("Content-Type").orElseThrow();
                boolean isString = !text.matches("(?s)\\s*[{\\[].*");
                return isString ? example.withBody(type, Json.compact(TextNode.valueOf(text))) : example;
            }
        }
        return example;
    }

    /** Adds a warning for each thing that a fixture never stores. */
    private void warnAboutDroppedData(
            PactInteraction interaction, ObjectNode rules, ObjectNode draft, Set<String> warnings) {
        Set<String> kept = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        kept.addAll(List.of("Content-Type", "Content-Length", "Host"));
        draft.path("request").path("headers").fieldNames().forEachRemaining(kept::add);
        for (String name : interaction.request().headers().names()) {
            if (validator.secrets().isCredential(ParameterLocation.HEADER, name)) {
                warnings.add("request header " + name + ": a credential is not stored. Give one when you replay.");
            } else if (!kept.contains(name)) {
                warnings.add("request header " + name + ": it is not sent, since the spec does not declare it.");
            }
        }
        for (String location : Json.keys(rules)) {
            JsonNode stored = draft.path("expects").path(location);
            if (stored.isMissingNode()) {
                warnings.add("response: a field whose name is secret is not checked.");
            } else if (!stored.equals(rules.get(location))) {
                warnings.add(location + ": only its type is checked, since its value is secret.");
            }
        }
        if (Json.compact(draft.path("request")).contains("[redacted")) {
            warnings.add("request: its secret values are not stored, and placeholders are sent instead.");
        }
        if (interaction.isPending()) {
            warnings.add("It is pending. Leave its draft unapproved until the provider is ready.");
        }
    }
}

package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.internal.Settings;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.replay.Setup;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley verify}. */
@Command(
        name = "verify",
        description = "Replay a provider's approved fixtures against the running service.",
        sortOptions = false,
        footer = {
            "%nExits with 1 if the provider is wrong, and with 2 if it is down.",
            "%nExample:",
            "  parley verify --provider castle-service --spec openapi.yaml --url http://localhost:8080 \\",
            "      --states-url http://localhost:8080/test/states --header \"Authorization: Bearer $TOKEN\""
        })
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--provider",
            required = true,
            paramLabel = "NAME",
            description = "The name under which consumers record it.")
    private String provider = "";

    @Option(names = "--spec", required = true, paramLabel = "SPEC", description = "Its own OpenAPI file or URL.")
    private String spec = "";

    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description = "Where it listens, with or without the spec's base path.")
    private String url = "";

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Its version. Results are stored under it; with none, nothing is.")
    private String version = "";

    @Option(
            names = "--states-url",
            paramLabel = "URL",
            description = "Where to post each state's set-up and teardown, as Pact's verifier does.")
    private @Nullable String statesUrl;

    @Option(
            names = {"-H", "--header"},
            paramLabel = "HEADER",
            description = "A header for each request, such as a credential: 'Name: value'.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--query",
            paramLabel = "NAME=VALUE",
            description = "A query parameter for each request, such as an API key.")
    private List<String> query = new ArrayList<>();

    @Option(
            names = "--base-path",
            paramLabel = "PATH",
            description = "The path that it serves under, in place of the spec's; / for none.")
    private String basePath = "";

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit of each request. Default: 30.")
    private String timeout = "";

    @Option(names = "--allow-empty", description = "Pass though there is no approved fixture.")
    private boolean allowEmpty;

    @Mixin
    private CommonOptions options = new CommonOptions();

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Address address = Address.ofProvider(url);
        Setup setup = setup();
        try (Session session = new Session(provider, Spec.load(spec), settings(), Advice.ON_THE_COMMAND_LINE)) {
            List<Outcome> outcomes = session.replayAll(address, setup, this::show);
            long passed = outcomes.stream().filter(Outcome::passed).count();
            long failed = outcomes.size() - passed;
            if (options.json()) {
                ObjectNode summary = Json.object().put("passed", passed).put("failed", failed);
                summary.putArray("results")
                        .addAll(outcomes.stream().map(VerifyCommand::toJson).toList());
                terminal.print(summary);
            } else {
                terminal.print(passed + " passed, " + failed + " failed"
                        + session.version()
                                .map(stored -> "; stored for " + provider + " " + stored)
                                .orElse(""));
            }
            return failed == 0 ? Exit.FINE : Exit.FINDING;
        }
    }

    private Settings settings() {
        Map<String, String> flags = Map.of(
                "parley.version",
                version,
                "parley.basePath",
                basePath,
                "parley.timeout",
                timeout,
                "parley.allowEmpty",
                allowEmpty ? "true" : "");
        return options.settings().overriddenBy(key -> Optional.ofNullable(flags.get(key)));
    }

    private Setup setup() {
        Setup setup = statesUrl == null ? Setup.NONE : Setup.NONE.withStatesUrl(statesUrl);
        Headers given = HeaderFlags.parse(headers);
        for (String name : given.names()) {
            setup = setup.with(
                    Place.HEADER, name, String.join(name.equalsIgnoreCase("Cookie") ? "; " : ", ", given.all(name)));
        }
        for (String pair : query) {
            if (pair.indexOf('=') < 1) {
                // The text is not shown: it is often a credential.
                throw new ParleyException("A query parameter must have the form NAME=VALUE.");
            }
            setup = setup.with(Place.QUERY, Text.before(pair, '='), Text.after(pair, '='));
        }
        return setup;
    }

    private void show(Outcome outcome) {
        String line = (outcome.passed() ? "passed  " : "FAILED  ") + Outcome.title(outcome.fixture());
        String text = outcome.passed() ? line : line + "\n\n" + outcome.message() + "\n";
        if (!options.json()) {
            terminal.print(text);
        } else if (!outcome.passed()) {
            terminal.tell(text);
        }
    }

    private static ObjectNode toJson(Outcome outcome) {
        Fixture fixture = outcome.fixture();
        ObjectNode result = Json.object()
                .put("id", fixture.id())
                .put("consumer", fixture.consumer().isEmpty() ? null : fixture.consumer())
                .put("operation", fixture.operation())
                .put("file", fixture.location())
                .put("passed", outcome.passed())
                .put("message", outcome.passed() ? null : outcome.message());
        return result.set("violations", ViolationJson.of(outcome.violations()));
    }
}

package dev.parley.cli.internal.mock;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.standalone.StandAloneMock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley mock}. */
@Command(
        name = "mock",
        description = {
            "Serve a mock of a spec: reject invalid requests, and respond to valid ones.",
            "It runs until stopped, and reloads a spec that changes."
        },
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley mock openapi.yaml --port 4010",
            "  parley mock openapi.yaml --provider castle-service --consumer castle-web",
            "  parley mock openapi.yaml --delay 100-500ms --error-rate 0.1",
            "  curl -H 'Prefer: code=404' -H 'Parley-State: no castles' http://127.0.0.1:4010/castles/42"
        })
public final class MockCommand implements Callable<Integer> {
    private final CommandConsole console;

    @Parameters(paramLabel = "SPEC", description = "The OpenAPI file or URL.")
    private String spec = "";

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port, or 0 for any free one. Default: 4010.")
    private int port = 4010;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
    private String host = "127.0.0.1";

    @Option(names = "--provider", paramLabel = "NAME", description = "Serve this provider's approved fixtures.")
    private String provider = "";

    @Option(
            names = "--consumer",
            paramLabel = "NAME",
            description = "Record each exchange at once, as a draft of this consumer. Needs --provider.")
    private String consumer = "";

    @Option(names = "--seed", paramLabel = "N", description = "Vary the generated data.")
    private long seed;

    @Option(
            names = "--minimal",
            description = "Omit everything that is optional, and send null wherever it is allowed.")
    private boolean minimal;

    @Option(
            names = "--stateful",
            description = "Keep what is created, changed and deleted, until the mock stops or reloads.")
    private boolean stateful;

    @Option(
            names = "--origin",
            paramLabel = "ORIGIN",
            description = "Let pages of this origin call the mock, or '*'. Pages on localhost always may.")
    private List<String> origins = new ArrayList<>();

    @Mixin
    private FaultInjectionFlags faults = new FaultInjectionFlags();

    @Option(
            names = "--quiet",
            description = "Print no line for each request; only rejected requests, drafts and reloads.")
    private boolean quiet;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public MockCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean records = !consumer.isBlank();
        if (records && provider.isBlank()) {
            throw new ParleyException("Recording needs the provider's name too. Add --provider.");
        }
        StandAloneMock.StandAloneOptions behaviour =
                new StandAloneMock.StandAloneOptions(records, quiet, faults.faults());
        if (records && faults.hasDelay()) {
            throw new ParleyException(
                    "An exchange with an injected fault is never recorded, and --delay affects every exchange. Leave out --delay or --consumer.");
        }
        try (StandAloneMock mock = StandAloneMock.start(mockOptions(), behaviour, console::printToStderr)) {
            printUrl(mock);
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.SUCCESS;
    }

    private MockOptions mockOptions() {
        MockOptions mock = new MockOptions(provider, options.project(console));
        mock.spec(spec);
        mock.set(Setting.CONSUMER.key(), consumer);
        mock.set(Setting.ORIGINS.key(), String.join(",", origins));
        mock.useFixtures = !provider.isBlank();
        mock.seed = seed;
        mock.minimal = minimal;
        mock.stateful = stateful;
        mock.host = host;
        mock.port = port;
        return mock;
    }

    private void printUrl(StandAloneMock mock) {
        int operations = mock.spec().operations().size();
        if (options.json()) {
            console.print(Json.object()
                    .put("url", mock.port().url())
                    .put("port", mock.port().number())
                    .put("operations", operations));
        } else {
            console.print("Serving " + Text.count(operations, "operation") + " of "
                    + mock.spec().name() + " at " + mock.port().url());
        }
    }
}

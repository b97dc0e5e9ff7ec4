package dev.parley.cli.internal.mock;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.standalone.StandAloneMock;
import dev.parley.mock.internal.standalone.StandAloneMock.StandAloneOptions;
import java.util.ArrayList;
import java.util.List;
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
        footer = {
            "  parley mock openapi.yaml --port 4010",
            "  parley mock openapi.yaml --provider castle-service --consumer castle-web",
            "  parley mock openapi.yaml --delay 100-500ms --error-rate 0.1",
            "  curl -H 'Prefer: code=404' -H 'Parley-State: no castles' http://127.0.0.1:4010/castles/42"
        })
public final class MockCommand extends AbstractCommand {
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

    @Option(names = "--minimal", description = "Omit everything optional, and send null wherever it is allowed.")
    private boolean minimal;

    @Option(names = "--stateful", description = "Remember created, changed and deleted data until a stop or reload.")
    private boolean stateful;

    @Option(
            names = "--origin",
            paramLabel = "ORIGIN",
            description = "Let pages of this origin call the mock, or '*'. Pages on localhost always may.")
    private List<String> origins = new ArrayList<>();

    @Mixin
    private FaultInjectionFlags faults = new FaultInjectionFlags();

    @Option(names = "--quiet", description = "Print only rejected requests, drafts and reloads, not each request.")
    private boolean quiet;

    @Override
    public Integer call() throws Exception {
        boolean records = !consumer.isBlank();
        rejectIf(records && provider.isBlank(), "Recording needs the provider's name too. Add --provider.");
        StandAloneOptions behaviour = new StandAloneOptions(records, quiet, faults.faults());
        rejectIf(
                records && faults.hasDelay(),
                "An exchange with an injected fault is never recorded, and --delay affects every exchange. Leave out --delay or --consumer.");
        StandAloneMock mock = StandAloneMock.start(mockOptions(), behaviour, console::printToStderr);
        String url = mock.port().url();
        int operations = mock.spec().operations().size();
        ObjectNode json = Json.object().put("url", url).put("port", mock.port().number());
        String served =
                Text.count(operations, "operation") + " of " + mock.spec().name();
        return serveUntilStopped(mock, json.put("operations", operations), "Serving " + served + " at " + url);
    }

    private MockOptions mockOptions() {
        MockOptions mock = new MockOptions(provider, project());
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
}

package dev.parley.mock.internal.standalone;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.recording.MockRecorder;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.server.HttpResponder;
import dev.parley.mock.internal.server.MockServerPort;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.List;
import java.util.function.Consumer;

/** A mock outside any test. It records each exchange at once and keeps none, so its memory use does not grow. */
public final class StandAloneMock implements HttpResponder, AutoCloseable {
    private final MockOptions options;
    private final StandAloneOptions standAlone;
    private final BackgroundLog log;
    private final MockServerPort port;
    private final SpecFileWatcher watcher;
    private volatile LoadedSpec loaded;

    /**
     * Options that only a stand-alone mock has.
     *
     * @param isQuiet whether to omit the log line for each request
     */
    public record StandAloneOptions(boolean records, boolean isQuiet, List<MockFault> faults) {}

    /** Everything that is recreated when the spec changes. */
    private record LoadedSpec(SocketlessMock mock, RequestLogFormatter logFormatter) {}

    private StandAloneMock(MockOptions options, StandAloneOptions standAlone, Consumer<String> sink) {
        long now = System.currentTimeMillis();
        this.options = options;
        this.standAlone = standAlone;
        this.loaded = load();
        this.log = new BackgroundLog(sink);
        try {
            this.port = MockServerPort.open(options.host, options.port, this, options.project());
        } catch (ParleyException e) {
            log.close();
            throw e;
        }
        this.watcher = new SpecFileWatcher(spec(), options.project(), now, this::switchSpec, log);
    }

    /** Starts the mock. {@code log} receives batches of lines about requests, rejections, new drafts and reloads. */
    public static StandAloneMock start(MockOptions options, StandAloneOptions standAlone, Consumer<String> log) {
        MockServerPort.warmUp();
        return new StandAloneMock(options, standAlone, log);
    }

    public MockServerPort port() {
        return port;
    }

    public OpenApiSpec spec() {
        return loaded.mock.components.spec();
    }

    @Override
    public ResponseDelivery respond(Request request) {
        LoadedSpec current = loaded;
        RequestOutcome outcome = current.mock.handle(request);
        logRequest(current, request, outcome);
        if (standAlone.records()) {
            outcome.recordableInteraction()
                    .ifPresent(interaction -> record(current.mock.components.recorder(), interaction));
        }
        return outcome.delivery();
    }

    @Override
    public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
        LoadedSpec current = loaded;
        RequestOutcome outcome = current.mock.components.handler().rejectUnreadable(head, status, violation);
        logRequest(current, head, outcome);
        return outcome.response();
    }

    @Override
    public void close() {
        watcher.close();
        port.close();
        log.close();
    }

    private String switchSpec(OpenApiSpec changed) {
        options.spec(changed);
        loaded = load();
        return options.stateful ? ". The state is empty again." : "";
    }

    private LoadedSpec load() {
        SocketlessMock mock = new SocketlessMock(options, standAlone.faults());
        return new LoadedSpec(mock, new RequestLogFormatter(mock.components.handler()));
    }

    private void logRequest(LoadedSpec current, Request request, RequestOutcome outcome) {
        if (!standAlone.isQuiet()) {
            log.accept(current.logFormatter().format(request, outcome));
        }
        outcome.problem().ifPresent(problem -> log.accept(problem.toString()));
    }

    private void record(MockRecorder recorder, RecordedInteraction interaction) {
        String operation = interaction.request().endpoint().orElseThrow().id();
        try {
            recorder.frozenFailures("", List.of(interaction)).forEach(log);
            if (recorder.record("", List.of(interaction)) > 0) {
                log.accept("A new draft of " + operation + ". Review it: " + recorder.reviewCommand());
            }
        } catch (RuntimeException e) {
            String cause =
                    e instanceof ParleyException ? e.getMessage() : e.getClass().getName();
            log.accept("An exchange with " + operation + " was not recorded: " + cause);
        }
    }
}

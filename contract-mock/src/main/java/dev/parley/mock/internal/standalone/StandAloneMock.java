package dev.parley.mock.internal.standalone;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.MockComponents;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.recording.MockRecorder;
import dev.parley.mock.internal.response.MockBehavior;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.server.HttpResponder;
import dev.parley.mock.internal.server.MockServerPort;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.List;
import java.util.function.Consumer;

/**
 * A mock that runs outside any test. It records each exchange immediately and keeps none, so its memory use does not
 * grow.
 */
public final class StandAloneMock implements HttpResponder, AutoCloseable {
    private final MockOptions options;
    private final StandAloneOptions standAloneOptions;
    private final BackgroundLog log;
    private final MockServerPort port;
    private final SpecFileWatcher watch;
    private volatile LoadedSpec loaded;

    /**
     * Options that only a stand-alone mock has.
     *
     * @param isQuiet whether to omit the log line for each request
     */
    public record StandAloneOptions(boolean records, boolean isQuiet, List<MockFault> faults) {}

    /** Everything that is recreated when the spec changes. */
    private record LoadedSpec(MockComponents components, MockBehavior behavior, RequestLogFormatter logFormatter) {}

    private StandAloneMock(MockOptions options, StandAloneOptions standAloneOptions, Consumer<String> sink) {
        long now = System.currentTimeMillis();
        this.options = options;
        this.standAloneOptions = standAloneOptions;
        this.loaded = load(MockComponents.of(options));
        this.log = BackgroundLog.start(sink);
        try {
            this.port = MockServerPort.open(options.host, options.port, this, options.project());
        } catch (ParleyException e) {
            log.close();
            throw e;
        }
        this.watch = SpecFileWatcher.start(spec(), options.project(), now, this::switchSpec, log);
    }

    /** Starts the mock. {@code log} receives batches of lines about requests, rejections, new drafts and reloads. */
    public static StandAloneMock start(MockOptions options, StandAloneOptions standAloneOptions, Consumer<String> log) {
        MockServerPort.warmUp();
        return new StandAloneMock(options, standAloneOptions, log);
    }

    public MockServerPort port() {
        return port;
    }

    public OpenApiSpec spec() {
        return loaded.components().spec();
    }

    @Override
    public ResponseDelivery respond(Request request) {
        LoadedSpec current = loaded;
        RequestOutcome outcome = current.components().handler().handle(request, current.behavior());
        logRequest(current, request, outcome);
        if (standAloneOptions.records()) {
            outcome.recordableInteraction()
                    .ifPresent(interaction -> record(current.components().recorder(), interaction));
        }
        return outcome.delivery();
    }

    @Override
    public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
        LoadedSpec current = loaded;
        RequestOutcome outcome = current.components().handler().rejectUnreadable(head, status, violation);
        logRequest(current, head, outcome);
        return outcome.response();
    }

    @Override
    public void close() {
        watch.close();
        port.close();
        log.close();
    }

    private String switchSpec(OpenApiSpec changed) {
        options.spec(changed);
        loaded = load(MockComponents.of(options));
        return options.stateful ? ". The state is empty again." : "";
    }

    private LoadedSpec load(MockComponents components) {
        return new LoadedSpec(
                components,
                new StandAloneMockBehavior(components, standAloneOptions.faults()),
                new RequestLogFormatter(components.handler()));
    }

    private void logRequest(LoadedSpec current, Request request, RequestOutcome outcome) {
        if (!standAloneOptions.isQuiet()) {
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
            log.accept("An exchange with " + operation + " was not recorded: "
                    + (e instanceof ParleyException
                            ? e.getMessage()
                            : e.getClass().getName()));
        }
    }
}

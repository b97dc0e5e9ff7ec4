package dev.parley.mock.internal;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Fault;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Script;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.server.Port;
import dev.parley.mock.internal.server.Responder;
import java.util.List;
import java.util.function.Consumer;

/**
 * A mock that runs outside any test. It records each exchange immediately and keeps none, so its memory use does not
 * grow.
 */
public final class StandAloneMock implements Responder, AutoCloseable {
    private final MockOptions options;
    private final Habits habits;
    private final BackgroundLog log;
    private final Port port;
    private final SpecWatch watch;
    private volatile Edition edition;

    /**
     * Options that only a stand-alone mock has.
     *
     * @param isQuiet whether to omit the log line for each request
     */
    public record Habits(boolean records, boolean isQuiet, List<MockFault> faults) {}

    /** Everything that is recreated when the spec changes. */
    private record Edition(Assembly assembly, Script script, RequestLines lines) {}

    private StandAloneMock(MockOptions options, Habits habits, Consumer<String> sink) {
        long now = System.currentTimeMillis();
        this.options = options;
        this.habits = habits;
        this.edition = editionOf(Assembly.of(options));
        this.log = BackgroundLog.to(sink);
        try {
            this.port = Port.open(options.host, options.port, this);
        } catch (ParleyException e) {
            log.close();
            throw e;
        }
        this.watch = SpecWatch.of(spec(), now, this::serve, log);
    }

    /** Starts the mock. {@code log} receives batches of lines about requests, rejections, new drafts and reloads. */
    public static StandAloneMock start(MockOptions options, Habits habits, Consumer<String> log) {
        Port.warmUp();
        return new StandAloneMock(options, habits, log);
    }

    public Port port() {
        return port;
    }

    public OpenApi spec() {
        return edition.assembly().spec();
    }

    @Override
    public Delivery deliver(Request request) {
        Edition current = edition;
        Outcome outcome = current.assembly().answering().answer(request, current.script());
        tell(current, request, outcome);
        if (habits.records()) {
            outcome.recordable()
                    .ifPresent(interaction -> record(current.assembly().tape(), interaction));
        }
        return outcome.delivery();
    }

    @Override
    public Response refuse(Request head, int status, Fault fault) {
        Edition current = edition;
        Outcome outcome = current.assembly().answering().refuse(head, status, fault);
        tell(current, head, outcome);
        return outcome.response();
    }

    @Override
    public void close() {
        watch.close();
        port.close();
        log.close();
    }

    private String serve(OpenApi changed) {
        options.spec(changed);
        edition = editionOf(Assembly.of(options));
        return options.stateful ? ". The state is empty again." : "";
    }

    private Edition editionOf(Assembly assembly) {
        return new Edition(assembly, new Unscripted(assembly, habits.faults()), new RequestLines(assembly.answering()));
    }

    private void tell(Edition current, Request request, Outcome outcome) {
        if (!habits.isQuiet()) {
            log.accept(current.lines().of(request, outcome));
        }
        outcome.problem().ifPresent(problem -> log.accept(problem.toString()));
    }

    private void record(Tape tape, Interaction interaction) {
        String operation = interaction.request().endpoint().orElseThrow().id();
        try {
            tape.objections("", List.of(interaction)).forEach(log);
            if (tape.record("", List.of(interaction)) > 0) {
                log.accept("A new draft of " + operation + ". Review it: " + tape.reviewCommand());
            }
        } catch (RuntimeException e) {
            log.accept("An exchange with " + operation + " was not recorded: "
                    + (e instanceof ParleyException
                            ? e.getMessage()
                            : e.getClass().getName()));
        }
    }
}
